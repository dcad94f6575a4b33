#include "ui/plan/cell_formats.h"

#include "engine/model/plan_fields.h"
#include "ui/common/text/text.h"

#include <set>

namespace gantry {
namespace {

template <typename Row>
QStringList idsOf(const std::vector<Row>& rows) {
    QStringList ids;
    for (const Row& row : rows) {
        if (!row.id.empty()) {
            ids.push_back(toText(row.id));
        }
    }
    return ids;
}

QStringList familiesOf(const Plan& plan) {
    std::set<std::string> names;
    forEachValue(plan, [&]<typename Value>(const FieldDescription& description, const Value& value) {
        if constexpr (std::same_as<Value, std::string>) {
            if (description.kind == FieldKind::FamilyName || description.kind == FieldKind::FamilyPattern) {
                names.insert(value);
            }
        }
    });
    QStringList families;
    for (const std::string& name : names) {
        if (!name.empty() && name != "*") {
            families.push_back(toText(name));
        }
    }
    return families;
}

/// Lists the names when they are first needed, and only once, since a paste may ask thousands of times.
std::function<QStringList()> onDemand(std::function<QStringList()> list) {
    return [list = std::move(list), known = std::make_shared<std::optional<QStringList>>()] {
        if (!*known) {
            *known = list();
        }
        return **known;
    };
}

std::string spelledAsIn(const QStringList& names, const QString& text) {
    const auto similar =
        std::ranges::find_if(names, [&](const QString& name) { return name.compare(text, Qt::CaseInsensitive) == 0; });
    return (similar == names.end() || names.contains(text) ? text : *similar).toStdString();
}

} // namespace

TextFormat choiceOf(std::function<QStringList()> list) {
    const auto names = onDemand(std::move(list));
    const auto read = [names](const QString& text, std::string& value) {
        value = spelledAsIn(names(), text);
        return Refusal();
    };
    return {CellKind::Text, toText, read, names};
}

TextFormat plainText() {
    return {CellKind::Text, toText, [](const QString& text, std::string& value) {
                value = text.toStdString();
                return Refusal();
            }};
}

TextFormat timeOfDayFormat() {
    return {CellKind::Text, toText, readTimeOfDay};
}

TextFormat machineChoice(const SharedPlan& plan) {
    return choiceOf([plan] { return idsOf(plan->machines); });
}

TextFormat calendarChoice(const SharedPlan& plan) {
    return choiceOf([plan] { return idsOf(plan->calendars); });
}

TextFormat orderChoice(const SharedPlan& plan) {
    return choiceOf([plan] { return idsOf(plan->jobs); });
}

TextFormat familyChoice(const SharedPlan& plan) {
    return choiceOf([plan] { return familiesOf(*plan); });
}

TextFormat familyPatternChoice(const SharedPlan& plan) {
    return choiceOf([plan] { return QStringList{"*"} + familiesOf(*plan); });
}

CellFormat<std::vector<std::string>> nameList(const TextFormat& format) {
    const std::function<QStringList()> known = format.choices ? format.choices : [] { return QStringList(); };
    const auto text = [](const std::vector<std::string>& ids) {
        QStringList names;
        std::ranges::transform(ids, std::back_inserter(names), toText);
        return names.join("; ");
    };
    const auto read = [known](const QString& typed, std::vector<std::string>& ids) {
        // An id may hold a separator itself.
        const QChar separator = typed.contains(';') ? ';' : ',';
        ids.clear();
        for (const QString& name : known().contains(typed) ? QStringList{typed} : typed.split(separator)) {
            if (!name.trimmed().isEmpty()) {
                ids.push_back(spelledAsIn(known(), name.trimmed()));
            }
        }
        return Refusal();
    };
    return {CellKind::List, text, read, known};
}

CellFormat<double> numberFormat(double fallback) {
    return {CellKind::Number, exactText, [fallback](const QString& text, double& value) {
                return readNumber(text.isEmpty() ? exactText(fallback) : text, value);
            }};
}

CellFormat<double> amountFormat() {
    return {CellKind::Number, [](double value) { return value == 0 ? QString() : exactText(value); },
            numberFormat(0).read};
}

CellFormat<double> durationFormat(Unit unit) {
    return {CellKind::Number, amountFormat().text, [unit](const QString& text, double& value) {
                return readDuration(text.isEmpty() ? "0" : text, unit, value);
            }};
}

CellFormat<Moment> momentFormat(const Plan& plan, WholeDay wholeDay) {
    const auto timebase = std::make_shared<const Timebase>(timebaseOf(plan));
    const CellKind dated = wholeDay == WholeDay::End ? CellKind::DateUntil : CellKind::Date;
    return {timebase->hasDates() ? dated : CellKind::Number,
            [timebase](const Moment& moment) { return momentText(moment, *timebase); },
            [timebase, wholeDay](const QString& text, Moment& moment) {
                if (text.isEmpty()) {
                    moment = std::string();
                    return Refusal();
                }
                return readMoment(text, *timebase, wholeDay, moment);
            }};
}

CellFormat<std::optional<Moment>> optionalMomentFormat(const Plan& plan, WholeDay wholeDay) {
    const CellFormat<Moment> given = momentFormat(plan, wholeDay);
    return {given.kind,
            [given](const std::optional<Moment>& moment) { return moment ? given.text(*moment) : QString(); },
            [given](const QString& text, std::optional<Moment>& moment) {
                Moment read;
                Refusal refusal = given.read(text, read);
                if (refusal.isEmpty()) {
                    moment = text.isEmpty() ? std::nullopt : std::optional(read);
                }
                return refusal;
            }};
}

CellFormat<bool> tickFormat() {
    const auto read = [](const QString& text, bool& ticked) {
        const bool yes = QStringList{"x", "1", "true", Text::tr("yes")}.contains(text, Qt::CaseInsensitive);
        if (!yes && !QStringList{"", "0", "false", Text::tr("no")}.contains(text, Qt::CaseInsensitive)) {
            return Text::tr("“%1” is neither x for yes nor empty for no.").arg(text);
        }
        ticked = yes;
        return Refusal();
    };
    return {CellKind::Tick, [](bool ticked) { return QString(ticked ? "x" : ""); }, read};
}

QString withUnit(const QString& title, Unit unit) {
    return unit == Unit::Abstract ? title : Text::tr("%1 (%2)").arg(title, unitSymbol(unit));
}

} // namespace gantry
