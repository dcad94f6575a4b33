#pragma once

#include "engine/model/problem.h"

namespace gantry {

struct Holding {
    ResourceId resource = kNone;
    Span time;
    Share share = 0;
};

/// Visits what one phase of an option's work holds, and for which need: a person for each stint, and a tool over the
/// pauses too. A tool that the run needs as well stays until the run's `start`, and that of a running operation is on
/// it now.
template <typename Visit>
void forEachHolding(const Problem& problem, OptionId id, std::span<const Stint> work, Time start, Phase phase,
                    Visit visit) {
    const std::span<const Stint> stints = stintsIn(work, phase);
    if (stints.empty() || problem.needsOf(id) == nullptr) {
        return;
    }
    const Option& option = problem.options[id];
    int place = 0;
    for (const Need& need : problem.needsOf(id)->in(phase)) {
        if (problem.staff.isForTool(need)) {
            const bool stays = phase == Phase::Setup && need.inBothPhases &&
                               (option.processing > 0 || work.back().phase == Phase::Run);
            const Span time{problem.operations[option.operation].hasBegun() ? problem.now : stints.front().begin,
                            stays ? start : stints.back().end};
            visit(Holding{stints.front().crew[place], time, need.share}, need);
        } else {
            for (const Stint& stint : stints) {
                visit(Holding{stint.crew[place], {stint.begin, stint.end}, need.share}, need);
            }
        }
        ++place;
    }
}

} // namespace gantry
