#include "ui/window/language_menu.h"

#include <QActionGroup>
#include <QRegularExpression>
#include <QSettings>

namespace gantry {
namespace {

constexpr auto kLanguageKey = "language";

} // namespace

QString rememberedLanguageCode() {
    const QString code = QSettings().value(kLanguageKey).toString();
    return languageCodes().contains(code) ? code : QString();
}

void rememberLanguageCode(const QString& code) {
    QSettings().setValue(kLanguageKey, code);
}

const Language& languageOrSystems(const QString& code) {
    const Language* language = findLanguage(code);
    return language != nullptr ? *language : preferredLanguage();
}

void removeMenuLettersFromButtons(const QWidget& window) {
    static const QRegularExpression letter(R"((?<! )\([A-Z]\))"); // After a space, it is a shortcut.
    for (QAction* action : window.findChildren<QAction*>()) {
        if (action->text().contains("(&")) {
            action->setIconText(action->iconText().remove(letter));
            action->setToolTip(action->toolTip().remove(letter));
        }
    }
}

LanguageMenu::LanguageMenu(QWidget* parent) : QMenu(tr("Lan&guage"), parent) {
    auto* group = new QActionGroup(this);
    const auto offer = [&](const QString& text, const QString& code) {
        QAction* action = group->addAction(addAction(text, this, [this, code] { emit chosen(code); }));
        action->setCheckable(true);
        connect(this, &QMenu::aboutToShow, action, [=] { action->setChecked(rememberedLanguageCode() == code); });
    };
    offer(tr("As the &System"), {});
    for (const Language& language : languages()) {
        offer(language.ownName, language.code);
    }
    addSeparator();
    addAction(tr("German and Chinese are model-translated"))->setEnabled(false);
}

} // namespace gantry
