#pragma once

#include <QLocale>
#include <QStringList>

#include <cstdint>
#include <span>

// The language of the texts, and the locale of the numbers and dates among them. Files depend on neither.
namespace gantry {

struct Language {
    const char* code;    ///< As in the names of the catalogues, and after --language.
    const char* ownName; ///< What its speakers call it.
};

/// English comes first.
std::span<const Language> languages();
QStringList languageCodes();

/// The one that serves a tag such as "de" or "de-AT"; null if none does.
const Language* findLanguage(const QString& tag);

/// The first of the user's languages that is on offer, or else English.
const Language& preferredLanguage(const QStringList& tags = QLocale::system().uiLanguages());

/// The system's locale, unless that would put the days and months of another language on offer among the texts.
QLocale localeFor(const Language& language, const QLocale& system = QLocale::system());

/// For texts that are made from now on: widgets that exist keep theirs. Needs a QGuiApplication.
void applyLanguage(const Language& language, const QLocale& locale);
void applyLanguage(const Language& language);

/// What tr() takes to choose a plural form, for a count that may not fit it.
int pluralCount(std::int64_t count);

/// English until another is applied.
const Language& currentLanguage();

} // namespace gantry
