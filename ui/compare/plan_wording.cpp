#include "ui/compare/plan_wording.h"

#include "ui/common/text/text.h"

#include <QLocale>
#include <QStringList>

#include <cmath>

namespace gantry {
namespace {

std::vector<Fact> thoseGiven(std::vector<Fact> facts) {
    std::erase_if(facts, [](const Fact& fact) { return fact.value.isEmpty(); });
    return facts;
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

void PlanWording::addPeriods(std::vector<Fact>& facts, const QString& label,
                             const std::vector<PlanPeriod>& periods) const {
    for (const PlanPeriod& period : periods) {
        facts.push_back({label, Text::tr("%1 to %2").arg(moment(period.from), moment(period.to))});
    }
}

std::vector<Fact> PlanWording::settings() const {
    return thoseGiven({{Text::tr("Name"), toText(plan_.name)},
                       {Text::tr("Unit"), unitSymbol(plan_.unit)},
                       {Text::tr("Start"), timebase_.hasDates() ? moment(0.0) : QString()},
                       {Text::tr("Time zone"), toText(plan_.zone)},
                       {Text::tr("Now"), moment(plan_.now)},
                       {Text::tr("Repeated setup"), plan_.waiveRepeatSetup ? Text::tr("Waived") : Text::tr("Needed")}});
}

std::vector<Fact> PlanWording::transport() const {
    std::vector<Fact> facts;
    facts.reserve(plan_.transport.size());
    for (const PlanTransport& leg : plan_.transport) {
        facts.push_back({Text::tr("%1 to %2").arg(toText(leg.from), toText(leg.to)), duration(leg.time)});
    }
    return facts;
}

std::vector<Fact> PlanWording::changeovers() const {
    std::vector<Fact> facts;
    facts.reserve(plan_.changeovers.size());
    for (const PlanChangeover& rule : plan_.changeovers) {
        facts.push_back(
            {Text::tr("On %1, %2 to %3").arg(toText(rule.machine), familyWords(rule.from), familyWords(rule.to)),
             duration(rule.time)});
    }
    return facts;
}

std::vector<Fact> PlanWording::of(const PlanCalendar& calendar) const {
    std::vector<Fact> facts;
    facts.reserve(calendar.shifts.size());
    for (const PlanShift& shift : calendar.shifts) {
        facts.push_back({Text::tr("Shift"), shiftWords(shift)});
    }
    addPeriods(facts, Text::tr("Closed"), calendar.closed);
    addPeriods(facts, Text::tr("Overtime"), calendar.overtime);
    return facts;
}

std::vector<Fact> PlanWording::of(const PlanMachine& machine) const {
    std::vector<Fact> facts = thoseGiven({{Text::tr("Name"), toText(machine.name)},
                                          {Text::tr("Calendar"), toText(machine.calendar)},
                                          {Text::tr("Set up for"), toText(machine.family)}});
    addPeriods(facts, Text::tr("Downtime"), machine.down);
    return facts;
}

std::vector<Fact> PlanWording::of(const PlanJob& job) const {
    QStringList after;
    for (const std::string& id : job.after) {
        after.push_back(toText(id));
    }
    after.sort();
    QStringList routing;
    for (const PlanOperation& operation : job.operations) {
        routing.push_back(toText(operation.id));
    }
    return thoseGiven({{Text::tr("Name"), toText(job.name)},
                       {Text::tr("Family"), toText(job.family)},
                       {Text::tr("Quantity"), fineNumber(job.quantity)},
                       {Text::tr("Weight"), fineNumber(job.weight)},
                       {Text::tr("Release"), moment(job.release)},
                       {Text::tr("Due"), moment(job.due)},
                       {Text::tr("After"), after.join(", ")},
                       {Text::tr("Routing"), routing.join(", ")}});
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
    return parts.join(", ");
}

QString PlanWording::progress(const PlanActual& actual) const {
    if (actual.end) {
        return Text::tr("Done on %1, %2 to %3").arg(toText(actual.machine), moment(actual.start), moment(actual.end));
    }
    const QString running = Text::tr("Running on %1 since %2").arg(toText(actual.machine), moment(actual.start));
    return actual.time ? Text::tr("%1, %2 in all").arg(running, duration(*actual.time)) : running;
}

std::vector<Fact> PlanWording::of(const PlanOperation& operation) const {
    std::vector<Fact> facts{{Text::tr("Name"), toText(operation.name)},
                            {Text::tr("Family"), toText(operation.family)},
                            {Text::tr("Wait after"), operation.wait > 0 ? duration(operation.wait) : QString()},
                            {Text::tr("Progress"), operation.actual ? progress(*operation.actual) : QString()}};
    if (const auto& lock = operation.lock) {
        facts.push_back({Text::tr("Lock"), lock->start
                                               ? Text::tr("%1 at %2").arg(toText(lock->machine), moment(lock->start))
                                               : toText(lock->machine)});
    }
    for (const PlanOption& option : operation.options) {
        facts.push_back({Text::tr("On %1").arg(toText(option.machine)), times(option)});
    }
    return thoseGiven(std::move(facts));
}

} // namespace gantry
