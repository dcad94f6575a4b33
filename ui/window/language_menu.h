#pragma once

#include "ui/common/text/language.h"

#include <QMenu>

namespace gantry {

/// The code of the language that the user has chosen; empty for the system's.
QString rememberedLanguageCode();
void rememberLanguageCode(const QString& code);

/// The system's language for an empty code, and for one that is not on offer.
const Language& languageOrSystems(const QString& code);

/// Chinese writes the letter for Alt behind the words, as in "打开(&O)", and Qt would show "(O)" on the buttons and
/// tooltips of the window's actions.
void removeMenuLettersFromButtons(const QWidget& window);

/// Offers the languages, and ticks the one that is remembered.
class LanguageMenu : public QMenu {
    Q_OBJECT

public:
    explicit LanguageMenu(QWidget* parent);

signals:
    void chosen(const QString& code);
};

} // namespace gantry
