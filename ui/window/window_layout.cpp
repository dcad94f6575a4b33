#include "ui/window/window_layout.h"

#include <QScreen>
#include <QSettings>
#include <QSplitter>

namespace gantry {
namespace {

constexpr auto kGeometryKey = "geometry";
constexpr auto kSplittersKey = "layout/splitters";
constexpr auto kHiddenPanesKey = "layout/hiddenPanes";

void takeFirstSize(QWidget& window) {
    constexpr QSize kComfortable(1366, 768);
    const QSize room = window.screen()->availableSize() * 0.9;
    window.resize(kComfortable.boundedTo(room));
    if (window.size() != kComfortable) {
        window.setWindowState(Qt::WindowMaximized);
    }
}

} // namespace

WindowLayout::WindowLayout(QWidget& window, const Actions& actions)
    : QObject(&window), window_(window),
      panes_{{"runs", actions.showRuns}, {"details", actions.showDetails}, {"bottom", actions.showBottomPane}} {
    for (QSplitter* splitter : window.findChildren<QSplitter*>()) {
        if (!splitter->objectName().isEmpty()) {
            firstStates_[splitter] = splitter->saveState();
            connect(splitter, &QSplitter::splitterMoved, this,
                    [this, splitter] { movedStates_[splitter->objectName()] = splitter->saveState(); });
        }
    }
    connect(actions.resetLayout, &QAction::triggered, this, &WindowLayout::reset);
    restore();
}

void WindowLayout::restore() {
    const QSettings settings;
    if (!window_.restoreGeometry(settings.value(kGeometryKey).toByteArray())) {
        takeFirstSize(window_);
    }
    movedStates_ = settings.value(kSplittersKey).toMap();
    for (const auto& [splitter, first] : firstStates_.asKeyValueRange()) {
        splitter->restoreState(movedStates_.value(splitter->objectName(), first).toByteArray());
    }
    const QStringList hidden = settings.value(kHiddenPanesKey).toStringList();
    for (const auto& [name, toggle] : panes_.asKeyValueRange()) {
        toggle->setChecked(!hidden.contains(name));
    }
}

void WindowLayout::reset() {
    movedStates_.clear();
    for (QAction* toggle : std::as_const(panes_)) {
        toggle->setChecked(true);
    }
    for (const auto& [splitter, first] : firstStates_.asKeyValueRange()) {
        splitter->restoreState(first);
    }
}

void WindowLayout::save() const {
    QStringList hidden = panes_.keys();
    hidden.removeIf([this](const QString& name) { return panes_[name]->isChecked(); });
    QSettings settings;
    settings.setValue(kGeometryKey, window_.saveGeometry());
    settings.setValue(kSplittersKey, movedStates_);
    settings.setValue(kHiddenPanesKey, hidden);
}

} // namespace gantry
