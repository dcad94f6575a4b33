#include "ui/plan/field_formats.h"

#include "ui/plan/machine_formats.h"

#include <QTimeZone>

namespace gantry {
namespace {

TextFormat dateFormat() {
    return {CellKind::Date, [](const std::string& date) { return momentText(date, {}); },
            [](const QString& text, std::string& date) {
                date.clear();
                return text.isEmpty() ? Refusal() : readDate(text, WholeDay::Beginning, date);
            }};
}

QStringList zoneNames() {
    static const QStringList names = [] {
        QStringList found{"UTC"};
        for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
            if (id.contains('/')) {
                found.push_back(QString::fromUtf8(id));
            }
        }
        return found;
    }();
    return names;
}

} // namespace

Heading headingOf(const FieldDescription& description, Unit unit) {
    const QString title = Text::tr(description.label);
    return {description.kind == FieldKind::Duration ? withUnit(title, unit) : title, description.key,
            Text::tr(description.help), Text::tr(description.whenEmpty)};
}

TextFormat textFormatOf(FieldKind kind, const SharedPlan& plan) {
    switch (kind) {
    case FieldKind::MachineName:
        return machineChoice(plan);
    case FieldKind::CalendarName:
        return calendarChoice(plan);
    case FieldKind::OrderName:
        return orderChoice(plan);
    case FieldKind::CentreName:
        return centreChoice(plan);
    case FieldKind::SkillName:
        return skillChoice(plan);
    case FieldKind::ResourceKind:
        return resourceKindFormat();
    case FieldKind::MachineKind:
        return machineKindFormat();
    case FieldKind::FamilyName:
        return familyChoice(plan);
    case FieldKind::FamilyPattern:
        return familyPatternChoice(plan);
    case FieldKind::Date:
        return dateFormat();
    case FieldKind::TimeOfDay:
        return timeOfDayFormat();
    case FieldKind::TimeZone:
        return choiceOf(zoneNames);
    default:
        return plainText();
    }
}

WholeDay wholeDayOf(FieldKind kind) {
    return kind == FieldKind::Deadline ? WholeDay::LastMinute
           : kind == FieldKind::End    ? WholeDay::End
                                       : WholeDay::Beginning;
}

CellFormat<std::optional<double>> optionalFormat(const CellFormat<double>& given) {
    const auto text = [given](const std::optional<double>& value) { return value ? given.text(*value) : QString(); };
    const auto read = [given](const QString& typed, std::optional<double>& value) {
        double number = 0;
        Refusal refusal = given.read(typed, number);
        if (refusal.isEmpty()) {
            value = typed.isEmpty() ? std::nullopt : std::optional(number);
        }
        return refusal;
    };
    return {given.kind, text, read};
}

} // namespace gantry
