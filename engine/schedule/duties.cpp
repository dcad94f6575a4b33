#include "engine/schedule/duties.h"

#include "engine/schedule/loads.h"
#include "engine/timing/holdings.h"

#include <cmath>

namespace gantry {

std::vector<std::vector<Duty>> dutiesOf(const Problem& problem, const Schedule& schedule) {
    std::vector<std::vector<Duty>> duties(problem.staff.resources.size());
    if (!problem.hasNeeds()) {
        return duties;
    }
    const Loads loads(problem, schedule);
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        for (const Phase phase : loads.rides(id) ? std::span<const Phase>() : kPhases) {
            forEachHolding(
                problem, optionOf(problem, id, slot), slot.work, slot.start, phase,
                [&](const Holding& held, const Need& /*need*/) {
                    duties[held.resource].push_back({id, phase, held.time, problem.staff.fraction(held.share)});
                });
        }
    }
    for (std::vector<Duty>& own : duties) {
        std::ranges::stable_sort(own, {}, [](const Duty& duty) { return duty.time.begin; });
    }
    return duties;
}

std::vector<ResourceId> resourcesOf(const Slot& slot, std::optional<Phase> phase) {
    std::vector<ResourceId> resources;
    for (const Stint& stint : slot.work) {
        for (const ResourceId id : stint.crew) {
            if (stint.phase == phase.value_or(stint.phase) && std::ranges::count(resources, id) == 0) {
                resources.push_back(id);
            }
        }
    }
    return resources;
}

double ResourceLoad::use() const {
    const Time busy = processing + setup;
    return busy > 0 ? static_cast<double>(busy) / static_cast<double>(busy + idle) : 0;
}

ResourceLoad loadOf(const Problem& problem, ResourceId resource, const std::vector<Duty>& duties, Span within) {
    const Resource& own = problem.staff.resources[resource];
    within.begin = std::max<Time>(0, within.begin);
    within.end = std::max(within.begin, within.end);
    std::array<double, 2> busy{};
    for (const Duty& duty : duties) {
        if (const Span part{std::max(duty.time.begin, within.begin), std::min(duty.time.end, within.end)};
            part.begin < part.end) {
            busy[indexOf(duty.phase)] += duty.share * static_cast<double>(own.hours->workedWithin(part));
        }
    }
    ResourceLoad load{resource, std::llround(busy[indexOf(Phase::Setup)]), std::llround(busy[indexOf(Phase::Run)])};
    const Time present = own.count * own.hours->workedWithin(within);
    load.idle = std::max<Time>(0, present - load.setup - load.processing);
    load.away = own.count * (within.end - within.begin) - present;
    return load;
}

} // namespace gantry
