#include "engine/timing/kept_work.h"

#include "engine/timing/booking.h"
#include "engine/timing/staffing.h"

#include <functional>

namespace gantry {
namespace {

/// Whether the stints of a phase are still such as its needs, the hours and the roster allow.
bool canBeWorked(const Problem& problem, const Roster& roster, OptionId option, std::span<const Stint> stints) {
    for (const Stint& stint : stints) {
        if (stint.begin < 0 || stint.end <= stint.begin) {
            return false;
        }
        const std::vector<Need>& needs = problem.needsOf(option)->in(stint.phase);
        Span open = problem.hours(problem.options[option].machine).nextOpen(stint.begin);
        for (int place = 0; place < stint.crew.size(); ++place) {
            const ResourceId member = stint.crew[place];
            Holding held{member, {stint.begin, stint.end}};
            for (int other = 0; other < stint.crew.size(); ++other) {
                held.share += stint.crew[other] == member ? needs[other].share : 0;
            }
            if (std::ranges::count(problem.staff.skills[needs[place].skill].holders, member) == 0 ||
                roster.clash(held)) {
                return false;
            }
            const Span present = problem.staff.resources[member].hours->nextOpen(stint.begin);
            open = {std::max(open.begin, present.begin), std::min(open.end, present.end)};
        }
        if (open.begin > stint.begin || open.end < stint.end || (open.end > stint.end && &stint != &stints.back())) {
            return false;
        }
    }
    return true;
}

} // namespace

bool usesKit(std::span<const Stint> stints, const Crew& tools) {
    return std::ranges::all_of(stints, [&](const Stint& stint) {
        return std::ranges::equal(tools, stint.crew, [](int tool, int used) { return tool == kNone || tool == used; });
    });
}

std::optional<std::size_t> kitIfWorkable(const Problem& problem, const Roster& roster, const Load& load, Time start,
                                         const Work& work) {
    const OptionId option = load.option;
    const std::span<const Stint> run = stintsIn(work, Phase::Run);
    if (lengthOf(run) != processingLeft(problem, option) + load.extraProcessing ||
        (load.noPause(problem) && !run.empty() && run.back().end - start != lengthOf(run)) ||
        (load.lastPiece > 0 && load.lastPiece > lastPieceDue(problem, option, start, run))) {
        return std::nullopt;
    }
    const Needs& needs = *problem.needsOf(option);
    const auto kit = std::ranges::find_if(needs.kits, [&](const Kit& tools) {
        return std::ranges::all_of(kPhases, [&](Phase phase) {
            const std::span<const Stint> stints = stintsIn(work, phase);
            return stints.empty() || (needs.areMet(tools, phase) && usesKit(stints, tools[indexOf(phase)]));
        });
    });
    const auto isInOrder = [](const Stint& one, const Stint& next) {
        return one.end <= next.begin && one.phase <= next.phase;
    };
    const auto fits = [&](Phase phase) {
        return canBeWorked(problem, roster, option, stintsIn(work, phase)) &&
               !toolClash(problem, roster, option, work, start, phase);
    };
    if (kit == needs.kits.end() || std::ranges::adjacent_find(work, std::not_fn(isInOrder)) != work.end() ||
        !std::ranges::all_of(kPhases, fits)) {
        return std::nullopt;
    }
    return kit - needs.kits.begin();
}

} // namespace gantry
