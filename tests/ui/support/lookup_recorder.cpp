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

QString LookupRecorder::translate(const char* context, const char* source, const char* comment, int /*count*/) const {
    if (*context != 'Q' && *source != '\0') {
        const std::scoped_lock lock(mutex_);
        lookups_.emplace(context, source, comment);
    }
    return {};
}

} // namespace gantry::test
