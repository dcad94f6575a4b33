#include "ui/window/pane_focus.h"

#include <QAbstractScrollArea>
#include <QTabBar>

namespace gantry {
namespace {

bool isPane(const QWidget& part) {
    return part.isVisible() && part.isEnabled() && (part.focusPolicy() & Qt::TabFocus) != 0 &&
           part.focusProxy() == nullptr &&
           (qobject_cast<const QAbstractScrollArea*>(&part) != nullptr ||
            qobject_cast<const QTabBar*>(&part) != nullptr);
}

} // namespace

void focusPane(QWidget& window, Towards direction) {
    QWidget* start = window.focusWidget() != nullptr ? window.focusWidget() : &window;
    // A cell's editor is at the end of the chain, far from its table.
    for (QWidget* outer = start; outer != nullptr; outer = outer->parentWidget()) {
        if (isPane(*outer)) {
            start = outer;
            break;
        }
    }
    const auto step = direction == Towards::Next ? &QWidget::nextInFocusChain : &QWidget::previousInFocusChain;
    for (QWidget* part = (start->*step)(); part != start; part = (part->*step)()) {
        if (isPane(*part) && part->window() == &window) {
            part->setFocus(Qt::ShortcutFocusReason);
            return;
        }
    }
}

} // namespace gantry
