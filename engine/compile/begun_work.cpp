#include "engine/compile/begun_work.h"

#include "engine/timing/staffing.h"

#include <utility>

namespace gantry {

Option BegunWork::optionOf(const Actual& actual, const std::vector<Option>& candidates,
                           const Compilation::LazyPlace& place) {
    Option option =
        std::ranges::min(candidates, {}, [&](const Option& candidate) { return misfit(actual.crew, candidate); });
    const WorkingTime& hours = problem_.hours(actual.machine);
    const Span ran{actual.start, actual.end.value_or(problem_.now)};
    const Time soFar = hours.workedWithin(ran);
    // While nobody who can run it was there, it has stood still.
    const Time done = actual.end || option.needs == kNone
                          ? soFar
                          : attendedWithin(problem_.staff, hours, problem_.staff.needs[option.needs], actual.crew, ran);
    // It keeps its people for the pieces that are yet to come.
    const bool awaitsPieces = option.overlap.last > 0 && problem_.operations.back().progress == Progress::Running;
    const Time left = actual.end ? 0
                                 : std::max(awaitsPieces ? option.overlap.last : 0,
                                            actual.processing.value_or(option.processing) - done);
    option.processing = soFar + left;
    option.sharesMachine = false;
    if (std::exchange(option.noPause, false) && left > 0) {
        compilation_.meantUnbroken.push_back(option.operation);
    }
    option.needs = left == 0 ? kNone : option.needs;
    if (option.needs == kNone) {
        return option;
    }
    const auto [load, isNew] = needsOfLoads_.try_emplace({actual.machine, actual.start}, option.needs);
    if (option.kind == MachineKind::Batch && !isNew) {
        option.needs = load->second;
    } else if (!claimTools(problem_.staff.needs[option.needs], actual.crew)) {
        compilation_.warn(place().at("actual"), message("other running work has its tools, so it goes on without"));
        load->second = option.needs = needs_.withoutTools(option.needs);
    }
    return option;
}

/// How ill a crew suits the run of an option: by its size, and by the needs that it could not meet.
std::ptrdiff_t BegunWork::misfit(const Crew& crew, const Option& option) const {
    const std::span<const Need> needs =
        option.needs == kNone ? std::span<const Need>() : problem_.staff.needs[option.needs].in(Phase::Run);
    if (option.needs != kNone && !problem_.staff.needs[option.needs].canBeMet[indexOf(Phase::Run)]) {
        return 2 * std::ptrdiff_t{limits::kNeeds} + 1;
    }
    const auto isUnmet = [&](const Need& need) {
        const std::vector<ResourceId>& holders = problem_.staff.skills[need.skill].holders;
        return std::ranges::find_first_of(holders, crew) == holders.end();
    };
    return crew.size() == 0 ? 0 : std::abs(crew.size() - std::ssize(needs)) + std::ranges::count_if(needs, isUnmet);
}

/// Takes a kit for a running operation, if other running ones have left one.
bool BegunWork::claimTools(const Needs& needs, const Crew& crew) {
    const auto claim = [&](const Kit& kit) {
        std::vector<Holding> taken;
        for (int place = 0; place < kit.back().size(); ++place) {
            const Holding held{kit.back()[place], {0, 1}, needs.in(Phase::Run)[place].share};
            if (held.resource != kNone && toolsAtWork_.clash(held)) {
                std::ranges::for_each(taken, [&](const Holding& other) { toolsAtWork_.remove(other); });
                return false;
            }
            if (held.resource != kNone) {
                toolsAtWork_.add(taken.emplace_back(held));
            }
        }
        return needs.areMet(kit, Phase::Run) || !needs.hasTools;
    };
    return claim(needs.kits[needs.kitFor(crew)]) || std::ranges::any_of(needs.kits, claim);
}

} // namespace gantry
