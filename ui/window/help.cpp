#include "ui/window/help.h"

#include "ui/common/text/text.h"
#include "ui/common/widgets/notices.h"
#include "ui/common/widgets/widgets.h"
#include "ui/help/manual_window.h"
#include "ui/window/controls_page.h"
#include "ui/window/help_topics.h"

#include <QApplication>
#include <QKeyEvent>
#include <QWindow>

namespace gantry {

HelpCommands::HelpCommands(const Actions& actions, QMainWindow& window) : QObject(&window), window_(window) {
    connect(actions.manual, &QAction::triggered, this, [this] { showManual(helpTopicOf(window_)); });
    connect(actions.guide, &QAction::triggered, this, [this] { showManual("guide.md"); });
    connect(actions.controls, &QAction::triggered, this, [this] { showManual(kControlsPage); });
    connect(actions.about, &QAction::triggered, this, &HelpCommands::showAbout);
    connect(qApp, &QApplication::focusChanged, this, &HelpCommands::followDialogs);
}

void HelpCommands::followDialogs() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog != nullptr) {
        // The menu's shortcut does not reach into it.
        dialog->installEventFilter(this);
    }
    if (manual_ != nullptr && manual_->windowHandle() != nullptr) {
        // A modal dialog blocks every window but those that belong to it, and the guide leads through dialogs.
        manual_->windowHandle()->setTransientParent(dialog != nullptr ? dialog->windowHandle() : nullptr);
    }
}

bool HelpCommands::eventFilter(QObject* receiver, QEvent* event) {
    if (event->type() != QEvent::KeyPress || static_cast<QKeyEvent*>(event)->key() != Qt::Key_F1) {
        return false;
    }
    showManual(helpTopicOf(*static_cast<QWidget*>(receiver)));
    return true;
}

void HelpCommands::showManual(const QString& link) {
    if (manual_ == nullptr) {
        Manual pages = builtInManual();
        pages.insert(pages.begin() + 2, controlsPage(*window_.menuBar()));
        manual_ = new ManualWindow(std::move(pages), &window_);
        connect(manual_, &ManualWindow::exampleChosen, this, [this](const QString& path) {
            if (QApplication::activeModalWidget() == nullptr) {
                emit exampleChosen(path);
            }
        });
    }
    manual_->show();
    followDialogs();
    manual_->goTo(link);
    manual_->raise();
    manual_->activateWindow();
}

void HelpCommands::showAbout() {
    showNotice(&window_, Text::tr("About Gantry"),
               {headingLabel(Text::tr("Gantry %1").arg(GANTRY_VERSION), 1.5),
                plainLabel(Text::tr("A desktop scheduler for job shops.\n\n"
                                    "Free software under the GNU General Public License, version 3 or later.\n"
                                    "Made with Qt %1, Qt Charts and QCustomPlot.")
                               .arg(qVersion()))});
}

} // namespace gantry
