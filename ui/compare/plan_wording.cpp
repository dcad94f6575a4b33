#include "ui/compare/plan_wording.h"

#include "ui/common/text/text.h"
#include "ui/document/machine_words.h"
#include "ui/document/need_words.h"

#include <QLocale>
#include <QStringList>

#include <cmath>

namespace gantry {
namespace {

template <typename Row, typename Value>
QString labelOf(Value Row::*member) {
    return Text::tr(descriptionOf(member).label);
}

/// With enough digits to show any change that matters, and too few for the noise of converting units.
QString fineNumber(double value) {
    constexpr double kMillionths = 1e6;
    return QLocale().toString(std::round(value * kMillionths) / kMillionths, 'f', QLocale::FloatingPointShortest);
}

QString shiftWords(const PlanShift& shift) {
    QStringList days;
    for (int day = 0; day < std::ssize(shift.days); ++day) {
        if (shift.days[day]) {
            days.push_back(QLocale().dayName(day + 1, QLocale::ShortFormat));
        }
    }
    return Text::tr("%1, %2 to %3").arg(days.join(' '), toText(shift.from), toText(shift.to));
}

QString familyWords(const std::string& pattern) {
    return pattern == "*" ? Text::tr("any") : toText(pattern);
}

/// Their order means nothing, and "both" is what a need holds for anyway.
QString sortedNeedsWords(std::vector<PlanNeed> needs) {
    for (PlanNeed& need : needs) {
        need.during = need.during == "both" ? std::string() : need.during;
    }
    std::ranges::sort(needs, {}, [](const PlanNeed& need) { return std::tie(need.skill, need.during, need.share); });
    return needsWords(std::move(needs));
}

} // namespace

QString PlanWording::duration(double units) const {
    if (plan_.unit == Unit::Abstract) {
        return fineNumber(units);
    }
    // A label drops fractions of a second and, from an hour on, seconds.
    const double seconds = std::round(units * static_cast<double>(timebase_.ticksPerUnit()) * 1e4) / 1e4;
    const bool labelIsExact = std::fmod(seconds, seconds < 3600 ? 1 : 60) == 0;
    return labelIsExact ? durationLabel(timebase_, seconds) : Text::tr("%1 s").arg(fineNumber(seconds));
}

QString PlanWording::moment(const std::optional<Moment>& given) const {
    if (!given) {
        return {};
    }
    const auto* units = std::get_if<double>(&*given);
    if (units != nullptr && !timebase_.hasDates()) {
        return duration(*units);
    }
    const std::optional<IsoDateTime> date =
        units != nullptr ? std::nullopt : parseIsoDateTime(std::get<std::string>(*given));
    if (units == nullptr && !(date && timebase_.hasDates())) {
        return toText(std::get<std::string>(*given));
    }
    const LocalTime local = timebase_.toLocal(
        date ? timebase_.toMoment(*date) : std::llround(*units * static_cast<double>(timebase_.ticksPerUnit())));
    return dateText(local, local.time_since_epoch().count() % 60 == 0 ? Text::tr("ddd d MMM yyyy, HH:mm")
                                                                      : Text::tr("ddd d MMM yyyy, HH:mm:ss"));
}

QString PlanWording::textWords(FieldKind kind, const std::string& value) const {
    if (kind == FieldKind::ResourceKind) {
        return resourceKindWord(value);
    }
    if (kind == FieldKind::MachineKind) {
        return value.empty() || value == "single" ? QString() : machineKindWords(value);
    }
    return kind == FieldKind::Date && !value.empty() ? moment(value) : toText(value);
}

template <typename Value>
QString PlanWording::words(const FieldDescription& description, const Value& value) const {
    if constexpr (std::same_as<Value, std::string>) {
        return textWords(description.kind, value);
    } else if constexpr (std::same_as<Value, double>) {
        return description.kind != FieldKind::Duration ? fineNumber(value) : value > 0 ? duration(value) : QString();
    } else if constexpr (std::same_as<Value, std::optional<double>>) {
        return value ? words(description, *value) : QString();
    } else if constexpr (std::same_as<Value, Moment> || std::same_as<Value, std::optional<Moment>>) {
        return moment(value);
    } else if constexpr (std::same_as<Value, bool>) {
        return Text::tr(value ? description.whenSet : description.whenEmpty);
    } else if constexpr (std::same_as<Value, Unit>) {
        return unitSymbol(value);
    } else if constexpr (std::same_as<Value, std::vector<std::string>>) {
        QStringList names;
        std::ranges::transform(value, std::back_inserter(names), toText);
        names.sort();
        return names.join(", ");
    } else {
        // Days are worded with their shift, and unknown fields mean nothing.
        static_assert(std::same_as<Value, std::array<bool, 7>> || std::same_as<Value, ExtraFields>);
        return {};
    }
}

template <PlanRow Row>
std::vector<Fact> PlanWording::cellsOf(const Row& row, const FieldChoice& choice) const {
    std::vector<Fact> facts;
    forEachCell<Row>(choice, [&](const auto& field) {
        if (QString value = words(field.description, row.*field.member); !value.isEmpty()) {
            facts.push_back({Text::tr(field.description.label), std::move(value)});
        }
    });
    if constexpr (requires { row.needs; }) {
        if (!row.needs.empty()) {
            facts.push_back({labelOf(&Row::needs), sortedNeedsWords(row.needs)});
        }
    }
    return facts;
}

template <PlanRow Row>
QString PlanWording::withOthers(QString text, const Row& row, const std::vector<std::string_view>& covered) const {
    for (const Fact& fact : cellsOf(row, {.without = covered})) {
        text += ", " + Text::tr("%1: %2").arg(fact.label, fact.value);
    }
    return text;
}

template <PlanRow Row>
void PlanWording::addPeriods(std::vector<Fact>& facts, const Row& row) const {
    forEachField<Row>([&]<typename Value>(const PlanField<Row, Value>& field) {
        if constexpr (std::same_as<Value, std::vector<PlanPeriod>>) {
            for (const PlanPeriod& period : row.*field.member) {
                const QString span = Text::tr("%1 to %2").arg(moment(period.from), moment(period.to));
                facts.push_back({Text::tr(field.description.label), withOthers(span, period, {"from", "to"})});
            }
        }
    });
}

std::vector<Fact> PlanWording::settings() const {
    return cellsOf(plan_, {});
}

std::vector<Fact> PlanWording::transport() const {
    std::vector<Fact> facts;
    facts.reserve(plan_.transport.size());
    for (const PlanTransport& leg : plan_.transport) {
        facts.push_back({Text::tr("%1 to %2").arg(toText(leg.from), toText(leg.to)),
                         withOthers(duration(leg.time), leg, {"from", "to", "time"})});
    }
    return facts;
}

std::vector<Fact> PlanWording::changeovers() const {
    std::vector<Fact> facts;
    facts.reserve(plan_.changeovers.size());
    for (const PlanChangeover& rule : plan_.changeovers) {
        facts.push_back(
            {Text::tr("On %1, %2 to %3").arg(toText(rule.machine), familyWords(rule.from), familyWords(rule.to)),
             withOthers(duration(rule.time), rule, {"machine", "from", "to", "time"})});
    }
    return facts;
}

std::vector<Fact> PlanWording::of(const PlanCalendar& calendar) const {
    std::vector<Fact> facts = cellsOf(calendar, {.without = {"id"}});
    for (const PlanShift& shift : calendar.shifts) {
        facts.push_back({labelOf(&PlanCalendar::shifts), withOthers(shiftWords(shift), shift, {"from", "to"})});
    }
    addPeriods(facts, calendar);
    return facts;
}

std::vector<Fact> PlanWording::of(const PlanMachine& machine) const {
    std::vector<Fact> facts = cellsOf(machine, {.without = {"id"}});
    // Plans of machines alone say nothing of speed.
    if (machine.speed == 1 && machine.centre.empty()) {
        std::erase_if(facts, [](const Fact& fact) { return fact.label == labelOf(&PlanMachine::speed); });
    }
    addPeriods(facts, machine);
    return facts;
}

std::vector<Fact> PlanWording::of(const PlanResource& resource) const {
    std::vector<Fact> facts = cellsOf(resource, {.without = {"id"}});
    addPeriods(facts, resource);
    return facts;
}

std::vector<Fact> PlanWording::of(const PlanJob& job) const {
    QStringList routing;
    for (const PlanOperation& operation : job.operations) {
        routing.push_back(toText(operation.id));
    }
    std::vector<Fact> facts = cellsOf(job, {.without = {"id"}});
    facts.push_back({labelOf(&PlanJob::operations), routing.join(", ")});
    return facts;
}

QString PlanWording::times(const PlanOption& option) const {
    QStringList parts;
    if (option.setup > 0) {
        parts.push_back(Text::tr("setup %1").arg(duration(option.setup)));
    }
    if (option.time > 0 || option.perPiece == 0) {
        parts.push_back(duration(option.time));
    }
    if (option.perPiece > 0) {
        parts.push_back(Text::tr("%1 a piece").arg(duration(option.perPiece)));
    }
    return withOthers(parts.join(", "), option, {"machine", "centre", "setup", "time", "per_piece"});
}

QString PlanWording::progress(const PlanActual& actual) const {
    if (actual.end) {
        return Text::tr("Done on %1, %2 to %3").arg(toText(actual.machine), moment(actual.start), moment(actual.end));
    }
    const QString running = Text::tr("Running on %1 since %2").arg(toText(actual.machine), moment(actual.start));
    return actual.time ? Text::tr("%1, %2 in all").arg(running, duration(*actual.time)) : running;
}

std::vector<Fact> PlanWording::of(const PlanOperation& operation) const {
    FieldChoice used{.without = {"id"}};
    forEachCell<PlanOperation>({}, [&](const auto& field) {
        if (operation.*field.member == field.standard()) {
            used.without.push_back(field.description.key);
        }
    });
    std::vector<Fact> facts = cellsOf(operation, used);
    if (const auto& actual = operation.actual) {
        facts.push_back({labelOf(&PlanOperation::actual),
                         withOthers(progress(*actual), *actual, {"machine", "start", "end", "time"})});
    }
    if (const auto& lock = operation.lock) {
        const QString machine = toText(lock->machine);
        const QString where = lock->start ? Text::tr("%1 at %2").arg(machine, moment(lock->start)) : machine;
        facts.push_back({labelOf(&PlanOperation::lock), withOthers(where, *lock, {"machine", "start"})});
    }
    for (const PlanOption& option : operation.options) {
        facts.push_back({Text::tr("On %1").arg(optionPlaceWords(option)), times(option)});
    }
    return facts;
}

} // namespace gantry
