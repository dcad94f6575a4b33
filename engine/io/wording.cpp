#include "engine/io/wording.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <array>
#include <atomic>

namespace gantry {
namespace {

std::atomic<bool> valuesAreLocalised = false;

/// The fields of the plan file, which a translation calls what the window's tables do.
[[maybe_unused]] constexpr std::array kFieldNames{
    QT_TRANSLATE_NOOP("Field", "actual"),      QT_TRANSLATE_NOOP("Field", "after"),
    QT_TRANSLATE_NOOP("Field", "calendar"),    QT_TRANSLATE_NOOP("Field", "calendars"),
    QT_TRANSLATE_NOOP("Field", "changeovers"), QT_TRANSLATE_NOOP("Field", "closed"),
    QT_TRANSLATE_NOOP("Field", "days"),        QT_TRANSLATE_NOOP("Field", "down"),
    QT_TRANSLATE_NOOP("Field", "due"),         QT_TRANSLATE_NOOP("Field", "end"),
    QT_TRANSLATE_NOOP("Field", "family"),      QT_TRANSLATE_NOOP("Field", "from"),
    QT_TRANSLATE_NOOP("Field", "id"),          QT_TRANSLATE_NOOP("Field", "jobs"),
    QT_TRANSLATE_NOOP("Field", "lock"),        QT_TRANSLATE_NOOP("Field", "machine"),
    QT_TRANSLATE_NOOP("Field", "machines"),    QT_TRANSLATE_NOOP("Field", "name"),
    QT_TRANSLATE_NOOP("Field", "now"),         QT_TRANSLATE_NOOP("Field", "operations"),
    QT_TRANSLATE_NOOP("Field", "options"),     QT_TRANSLATE_NOOP("Field", "overtime"),
    QT_TRANSLATE_NOOP("Field", "per_piece"),   QT_TRANSLATE_NOOP("Field", "quantity"),
    QT_TRANSLATE_NOOP("Field", "release"),     QT_TRANSLATE_NOOP("Field", "setup"),
    QT_TRANSLATE_NOOP("Field", "shifts"),      QT_TRANSLATE_NOOP("Field", "start"),
    QT_TRANSLATE_NOOP("Field", "time"),        QT_TRANSLATE_NOOP("Field", "to"),
    QT_TRANSLATE_NOOP("Field", "transport"),   QT_TRANSLATE_NOOP("Field", "unit"),
    QT_TRANSLATE_NOOP("Field", "wait"),        QT_TRANSLATE_NOOP("Field", "weight"),
    QT_TRANSLATE_NOOP("Field", "zone")};

/// "shifts #2, from" with each name translated. One that the format does not have stays as it is.
QString translatedField(const std::string& field) {
    QStringList steps = QString::fromStdString(field).split(", ");
    for (QString& step : steps) {
        const QString name = step.section(" #", 0, 0);
        step = QCoreApplication::translate("Field", name.toUtf8().constData()) + step.mid(name.size());
    }
    return steps.join(", ");
}

QString localisedValue(const QString& value) {
    bool isNumber = false;
    if (const double number = value.toDouble(&isNumber); isNumber && !value.contains('e')) {
        return QLocale().toString(number, 'f', QLocale::FloatingPointShortest);
    }
    // Calling the moment UTC keeps the computer's zone out of it. One with an offset of its own stays as it is.
    static const QRegularExpression wallClock(R"(^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$)");
    const QRegularExpressionMatch found = wallClock.match(value);
    const QString format = found.hasCaptured(1) ? QCoreApplication::translate("Engine", "ddd d MMM yyyy, HH:mm:ss")
                                                : QCoreApplication::translate("Engine", "ddd d MMM yyyy, HH:mm");
    return found.hasMatch() ? QLocale().toString(QDateTime::fromString(value + 'Z', Qt::ISODate), format) : value;
}

QString joined(QStringList parts, const QString& separator) {
    parts.removeAll(QString());
    return parts.join(separator);
}

} // namespace

QString translated(const char* text) {
    return QCoreApplication::translate("Engine", text);
}

QString translated(const Message& text) {
    Message shown = text;
    for (std::size_t i = 0; valuesAreLocalised && i < shown.arguments.size(); ++i) {
        if (std::string_view(text.pattern).find("%L" + std::to_string(i + 1)) != std::string_view::npos) {
            shown.arguments[i] = localisedValue(QString::fromStdString(text.arguments[i])).toStdString();
        }
    }
    return QString::fromStdString(shown.fill(translated(text.pattern).toStdString()));
}

void localiseMessageValues(bool localised) {
    valuesAreLocalised = localised;
}

QString describe(const Place& place) {
    return joined({translated(place.words), translatedField(place.field)},
                  QCoreApplication::translate("Engine", ", ", "between the parts of a place"));
}

std::string placeText(const Place& place) {
    return joined({QString::fromStdString(place.words.text()), QString::fromStdString(place.field)}, ", ")
        .toStdString();
}

QString describe(const Diagnostic& diagnostic, const QString& fileName) {
    return joined({fileName, diagnostic.severity == Severity::Warning ? translated(message("warning")) : QString(),
                   describe(diagnostic.place), translated(diagnostic.cause)},
                  QCoreApplication::translate("Engine", ": ", "between a place and its problem"));
}

} // namespace gantry
