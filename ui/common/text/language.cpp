#include "ui/common/text/language.h"

#include "engine/io/wording.h"

#include <QFont>
#include <QGuiApplication>
#include <QTranslator>

#include <algorithm>
#include <array>

// The macro works only outside every namespace.
static void registerCatalogues() {
    Q_INIT_RESOURCE(translations);
}

namespace gantry {
namespace {

constexpr std::array kLanguages{Language{"en", "English"}, Language{"de", "Deutsch"}, Language{"zh_CN", "简体中文"}};

const Language* appliedLanguage = kLanguages.data();

void installCatalogue(const QString& name, const Language& language) {
    QCoreApplication* application = QCoreApplication::instance();
    delete application->findChild<QTranslator*>(name, Qt::FindDirectChildrenOnly);
    auto* translator = new QTranslator(application);
    translator->setObjectName(name);
    if (translator->load(QString(":/translations/%1_%2.qm").arg(name, language.code))) {
        QCoreApplication::installTranslator(translator);
    }
}

/// Left alone, a system in another language may draw Chinese with the Japanese forms of its characters.
void chooseFallbackFonts(const Language& language) {
    const QString family = QGuiApplication::font().family();
    QFont::removeSubstitutions(family);
    if (QLocale(language.code).script() == QLocale::SimplifiedHanScript) {
        QFont::insertSubstitutions(family, {"Noto Sans CJK SC", "Microsoft YaHei UI", "PingFang SC"});
    }
}

} // namespace

std::span<const Language> languages() {
    return kLanguages;
}

QStringList languageCodes() {
    QStringList codes;
    for (const Language& language : kLanguages) {
        codes.push_back(language.code);
    }
    return codes;
}

const Language* findLanguage(const QString& tag) {
    const QLocale wanted(tag);
    const auto found = std::ranges::find_if(languages(), [&](const Language& language) {
        const QLocale offered(language.code);
        return offered.language() == wanted.language() && offered.script() == wanted.script();
    });
    return found == languages().end() ? nullptr : &*found;
}

const Language& preferredLanguage(const QStringList& tags) {
    for (const QString& tag : tags) {
        if (const Language* language = findLanguage(tag)) {
            return *language;
        }
    }
    return kLanguages.front();
}

QLocale localeFor(const Language& language, const QLocale& system) {
    if (&preferredLanguage({system.name()}) == &language) {
        return system;
    }
    // Where Qt knows no such pair, it takes the language's main territory.
    const QLocale own(language.code);
    return {own.language(), own.script(), system.territory()};
}

void applyLanguage(const Language& language, const QLocale& locale) {
    registerCatalogues();
    installCatalogue("qtbase", language);
    installCatalogue("gantry", language);
    chooseFallbackFonts(language);
    QLocale::setDefault(locale);
    localiseMessageValues(true);
    appliedLanguage = &language;
}

void applyLanguage(const Language& language) {
    applyLanguage(language, localeFor(language));
}

int pluralCount(std::int64_t count) {
    constexpr int kMany = 1'000'000; // No language's rule looks at more than the last digits.
    return static_cast<int>(count < kMany ? count : kMany + count % kMany);
}

const Language& currentLanguage() {
    return *appliedLanguage;
}

} // namespace gantry
