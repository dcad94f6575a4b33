#include "tests/ui/support/lookup_recorder.h"

#include "tests/ui/support/inspection.h"

#include <QCoreApplication>

namespace gantry::test {
namespace {

QString withoutMarks(QString label) {
    return label.remove('&').remove("…");
}

} // namespace

LookupRecorder::LookupRecorder(const Language& language) {
    applyLanguage(language, QLocale(language.code));
    if (!catalogue_.load(QString(":/translations/gantry_%1.qm").arg(language.code))) {
        qFatal("There is no catalogue for %s.", language.code);
    }
    QCoreApplication::installTranslator(this);
}

QString LookupRecorder::wordsFor(const QString& english, const QWidget& parent) const {
    QStringList shown = textsOf(parent);
    std::ranges::transform(shown, shown.begin(), withoutMarks);
    const std::scoped_lock lock(mutex_);
    for (const auto& [context, source, comment] : lookups_) {
        const QString words = withoutMarks(catalogue_.translate(context, source, comment));
        // A tool button lacks the letter in brackets that a Chinese menu has.
        for (const QString& form : {words.section('(', 0, 0), words}) {
            if (withoutMarks(source) == english && shown.contains(form)) {
                return form;
            }
        }
    }
    qFatal("Nothing says \"%s\".", qPrintable(english));
}

QStringList LookupRecorder::misses() const {
    const std::scoped_lock lock(mutex_);
    QStringList missed;
    for (const auto& [context, source, comment] : lookups_) {
        if (catalogue_.translate(context, source, comment, 1).isEmpty()) {
            missed.push_back(context + " lacks: " + source);
        }
    }
    return missed;
}

QStringList LookupRecorder::shortenedAmong(const QStringList& painted) const {
    QStringList whole;
    const std::scoped_lock lock(mutex_);
    for (const auto& [context, source, comment] : lookups_) {
        // A bar shows as much of a name as it has room for.
        if (context != "Example") {
            whole.push_back(catalogue_.translate(context, source, comment, 1).remove('&'));
        }
    }
    QStringList shortened;
    for (const QString& text : painted.filter("…")) {
        const QString stem = text.section("…", 0, 0).trimmed();
        const auto continues = [&](const QString& words) { return words.startsWith(stem) && words != stem; };
        const auto endsSo = [&](const QString& words) { return words == stem || words.endsWith(stem + "…"); };
        if (stem.size() > 2 && std::ranges::any_of(whole, continues) && std::ranges::none_of(whole, endsSo)) {
            shortened.push_back("Shortened: " + text);
        }
    }
    return shortened;
}

QString LookupRecorder::translate(const char* context, const char* source, const char* comment, int /*count*/) const {
    if (*context != 'Q' && *source != '\0') {
        const std::scoped_lock lock(mutex_);
        lookups_.emplace(context, source, comment);
    }
    return {};
}

} // namespace gantry::test
