#include "ui/window/window_keeper.h"

#include "ui/common/widgets/question.h"
#include "ui/window/handover.h"
#include "ui/window/language_menu.h"

#include <QGuiApplication>

namespace gantry {

WindowKeeper::WindowKeeper(QString autosaveFolder) : autosaveFolder_(std::move(autosaveFolder)) {
    showWindow();
}

void WindowKeeper::showWindow() {
    window_ = std::make_unique<MainWindow>(autosaveFolder_);
    // Queued, since the choice may destroy the menu.
    connect(window_->findChild<LanguageMenu*>(), &LanguageMenu::chosen, this, &WindowKeeper::chooseLanguage,
            Qt::QueuedConnection);
    removeMenuLettersFromButtons(*window_);
    window_->show();
}

void WindowKeeper::chooseLanguage(const QString& code) {
    const Language& language = languageOrSystems(code);
    bool switchNow = &language != &currentLanguage();
    if (switchNow && window_->document().isOpen()) {
        const std::optional<int> answer =
            ask(window_.get(), tr("Switch to %1 now?").arg(language.ownName),
                tr("The plan and its runs stay open, with your unsaved changes.\n"
                   "A search stops, and the steps to undo and the results of an experiment are cleared."),
                {tr("Switch &Now"), tr("At the Next &Start")});
        if (!answer) {
            return;
        }
        switchNow = *answer == 0;
    }
    rememberLanguageCode(code);
    if (switchNow) {
        const bool quits = QGuiApplication::quitOnLastWindowClosed();
        QGuiApplication::setQuitOnLastWindowClosed(false);
        Handover handover = window_->closeForHandover();
        window_.reset();
        applyLanguage(language);
        showWindow();
        window_->takeOver(std::move(handover));
        QGuiApplication::setQuitOnLastWindowClosed(quits);
    }
}

} // namespace gantry
