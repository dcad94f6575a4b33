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

struct FieldWords {
    QStringView field;
    const char* words;
};

/// What planners call the fields of the plan file.
constexpr std::array kFieldWords = std::to_array<FieldWords>({
    {u"actual", QT_TRANSLATE_NOOP("Field", "progress")},
    {u"after", QT_TRANSLATE_NOOP("Field", "orders to wait for")},
    {u"calendar", QT_TRANSLATE_NOOP("Field", "calendar")},
    {u"calendars", QT_TRANSLATE_NOOP("Field", "calendars")},
    {u"centre", QT_TRANSLATE_NOOP("Field", "work centre")},
    {u"changeovers", QT_TRANSLATE_NOOP("Field", "changeovers")},
    {u"closed", QT_TRANSLATE_NOOP("Field", "closed period")},
    {u"count", QT_TRANSLATE_NOOP("Field", "count")},
    {u"customer", QT_TRANSLATE_NOOP("Field", "customer")},
    {u"days", QT_TRANSLATE_NOOP("Field", "days")},
    {u"down", QT_TRANSLATE_NOOP("Field", "downtime")},
    {u"due", QT_TRANSLATE_NOOP("Field", "due date")},
    {u"during", QT_TRANSLATE_NOOP("Field", "phase")},
    {u"end", QT_TRANSLATE_NOOP("Field", "end")},
    {u"family", QT_TRANSLATE_NOOP("Field", "family")},
    {u"from", QT_TRANSLATE_NOOP("Field", "from")},
    {u"id", QT_TRANSLATE_NOOP("Field", "number or name")},
    {u"item", QT_TRANSLATE_NOOP("Field", "item")},
    {u"jobs", QT_TRANSLATE_NOOP("Field", "orders")},
    {u"kind", QT_TRANSLATE_NOOP("Field", "kind")},
    {u"lock", QT_TRANSLATE_NOOP("Field", "lock")},
    {u"machine", QT_TRANSLATE_NOOP("Field", "machine")},
    {u"machines", QT_TRANSLATE_NOOP("Field", "machines")},
    {u"name", QT_TRANSLATE_NOOP("Field", "name")},
    {u"needs", QT_TRANSLATE_NOOP("Field", "needs")},
    {u"now", QT_TRANSLATE_NOOP("Field", "now")},
    {u"operations", QT_TRANSLATE_NOOP("Field", "operations")},
    {u"options", QT_TRANSLATE_NOOP("Field", "machines")},
    {u"overtime", QT_TRANSLATE_NOOP("Field", "overtime")},
    {u"per_piece", QT_TRANSLATE_NOOP("Field", "time per piece")},
    {u"quantity", QT_TRANSLATE_NOOP("Field", "quantity")},
    {u"release", QT_TRANSLATE_NOOP("Field", "release")},
    {u"resources", QT_TRANSLATE_NOOP("Field", "people and tools")},
    {u"setup", QT_TRANSLATE_NOOP("Field", "setup")},
    {u"share", QT_TRANSLATE_NOOP("Field", "share")},
    {u"shifts", QT_TRANSLATE_NOOP("Field", "shift")},
    {u"skill", QT_TRANSLATE_NOOP("Field", "skill")},
    {u"skills", QT_TRANSLATE_NOOP("Field", "skills")},
    {u"speed", QT_TRANSLATE_NOOP("Field", "speed")},
    {u"start", QT_TRANSLATE_NOOP("Field", "start")},
    {u"time", QT_TRANSLATE_NOOP("Field", "time")},
    {u"to", QT_TRANSLATE_NOOP("Field", "to")},
    {u"transport", QT_TRANSLATE_NOOP("Field", "transport")},
    {u"unit", QT_TRANSLATE_NOOP("Field", "unit")},
    {u"wait", QT_TRANSLATE_NOOP("Field", "wait after")},
    {u"weight", QT_TRANSLATE_NOOP("Field", "weight")},
    {u"zone", QT_TRANSLATE_NOOP("Field", "time zone")},
});

/// "shifts #2, from" in the planner's words. A name that the format does not have stays as it is.
QString fieldText(const std::string& field) {
    QStringList steps = QString::fromStdString(field).split(", ");
    for (QString& step : steps) {
        const QString name = step.section(" #", 0, 0);
        const auto* known = std::ranges::find(kFieldWords, QStringView(name), &FieldWords::field);
        if (valuesAreLocalised && known != kFieldWords.end()) {
            step = QCoreApplication::translate("Field", known->words) + step.mid(name.size());
        }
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
    return joined({translated(place.words), fieldText(place.field)},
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
