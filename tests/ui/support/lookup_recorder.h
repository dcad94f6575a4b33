#pragma once

#include "ui/common/text/language.h"

#include <QTranslator>

#include <mutex>
#include <set>

namespace gantry::test {

/// Applies a language, and notes which of Gantry's texts are looked up from then on.
class LookupRecorder : public QTranslator {
public:
    explicit LookupRecorder(const Language& language);

    /// What stands on a button or a tab whose English words these are, in the form that user.h takes.
    [[nodiscard]] QString wordsFor(const QString& english, const QWidget& parent) const;
    /// Those that the catalogue lacks, or has in another context.
    [[nodiscard]] QStringList misses() const;

    /// A line for each text that is the beginning of a translation, and then "…".
    [[nodiscard]] QStringList shortenedAmong(const QStringList& painted) const;

    [[nodiscard]] bool isEmpty() const override { return false; }
    QString translate(const char* context, const char* source, const char* comment, int count) const override;

private:
    using Lookup = std::tuple<QByteArray, QByteArray, QByteArray>;

    QTranslator catalogue_;
    mutable std::mutex mutex_;
    mutable std::set<Lookup> lookups_;
};

} // namespace gantry::test
