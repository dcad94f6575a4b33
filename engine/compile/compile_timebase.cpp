#include "engine/compile/compilation.h"
#include "engine/model/places.h"

namespace gantry {
namespace {

std::optional<Zone> findZone(Compilation& compilation, const ZoneLookup& zones) {
    const std::string& name = compilation.plan.zone;
    if (name.empty() || name == "UTC") {
        return Zone();
    }
    auto zone = zones ? zones(name) : std::nullopt;
    if (!zone) {
        compilation.refuse(planPlace().at("zone"),
                           message("\"%1\" is not a known time zone; use a name such as Europe/Berlin", name));
    }
    return zone;
}

std::optional<Timebase> datedTimebase(Compilation& compilation, const std::optional<Zone>& zone) {
    const Plan& plan = compilation.plan;
    const Place place = planPlace().at("start");
    const auto start = parseIsoDateTime(plan.start);
    if (!start) {
        compilation.refuse(place, message("\"%1\" is not a date and time such as 2027-03-22T06:00", plan.start));
    }
    if (plan.unit == Unit::Abstract) {
        compilation.refuse(place, message("a plan with a start needs a unit: second, minute or hour"));
        return std::nullopt;
    }
    if (!start || !zone) {
        return std::nullopt;
    }
    Timebase timebase(plan.unit, *zone, start->local);
    if (timebase.toMoment(*start) != 0) {
        compilation.refuse(place, message("the UTC offset in %1 is not that of the plan's zone", plan.start));
    }
    return timebase;
}

} // namespace

void compileTimebase(Compilation& compilation, const ZoneLookup& zones) {
    const Plan& plan = compilation.plan;
    Problem& problem = compilation.problem;
    problem.timebase = Timebase(plan.unit);
    const auto zone = findZone(compilation, zones);
    if (!plan.start.empty()) {
        const auto dated = datedTimebase(compilation, zone);
        compilation.datesUnknown = !dated;
        problem.timebase = dated.value_or(problem.timebase);
    }
    if (plan.now) {
        problem.now = std::max<Time>(0, compilation.moment(*plan.now, planPlace().at("now")).value_or(0));
    }
}

} // namespace gantry
