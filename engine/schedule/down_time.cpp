#include "engine/schedule/down_time.h"

#include "engine/model/decimal.h"

#include <set>

namespace gantry {

std::vector<Span> downTimeOf(const std::vector<PlanPeriod>& down, const Timebase& timebase) {
    const auto ticksOf = [&](const Moment& moment) {
        const double* units = std::get_if<double>(&moment);
        return units != nullptr
                   ? nearestTicks(*units, timebase.ticksPerUnit())
                   : timebase.toMoment(parseIsoDateTime(std::get<std::string>(moment)).value_or(IsoDateTime()));
    };
    std::vector<Span> spans;
    spans.reserve(down.size());
    for (const PlanPeriod& period : down) {
        spans.push_back({ticksOf(period.from), ticksOf(period.to)});
    }
    return merged(std::move(spans));
}

std::vector<Span> shopClosedWithin(const Problem& problem, Span range) {
    std::vector<Span> closed{range};
    std::set<const WorkingTime*> seen;
    for (const Machine& machine : problem.machines) {
        if (seen.insert(machine.hours.get()).second) {
            closed = without(std::move(closed), machine.hours->openWithin(range));
        }
    }
    return closed;
}

} // namespace gantry
