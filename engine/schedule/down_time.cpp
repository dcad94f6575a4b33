#include "engine/schedule/down_time.h"

#include "engine/model/moments.h"

#include <set>

namespace gantry {

std::vector<Span> downTimeOf(const std::vector<PlanPeriod>& down, const Timebase& timebase) {
    std::vector<Span> spans;
    spans.reserve(down.size());
    for (const PlanPeriod& period : down) {
        spans.push_back({ticksOf(timebase, period.from), ticksOf(timebase, period.to)});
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
