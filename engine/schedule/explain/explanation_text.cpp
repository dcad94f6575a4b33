#include "engine/schedule/explain/explanation_text.h"

#include <algorithm>

namespace gantry {
namespace {

Message needText(const Problem& problem, const Schedule& schedule, const OperationExplanation& own, OperationId id) {
    const Skill& skill = problem.staff.skills[own.skill];
    const std::vector<ResourceId> used = resourcesOf(schedule.slotOf[id]);
    const auto taken = std::ranges::find_first_of(used, skill.holders);
    if (taken == used.end()) {
        return message("waited for \"%1\"", skill.name);
    }
    const std::string& name = problem.staff.resources[*taken].label();
    const bool wasBusy =
        own.blocker != kNone && std::ranges::count(resourcesOf(schedule.slotOf[own.blocker]), *taken) > 0;
    if (problem.staff.resources[*taken].id == skill.name) {
        return wasBusy ? message("waited for %1 to come from %2", name, problem.label(own.blocker))
                       : message("waited for %1", name);
    }
    return wasBusy ? message("waited for \"%1\", until %2 came from %3", skill.name, name, problem.label(own.blocker))
                   : message("waited for \"%1\", until %2 was there", skill.name, name);
}

} // namespace

Message causeText(Cause cause) {
    const std::array texts{message("processing"),
                           message("setup"),
                           message("wait after an operation"),
                           message("transport"),
                           message("waiting for parts"),
                           message("machine busy"),
                           message("machine kept for other work"),
                           message("machine closed"),
                           message("locked start"),
                           message("already past"),
                           message("left idle"),
                           message("waiting for people"),
                           message("waiting for a tool"),
                           message("waiting for material"),
                           message("waiting for the rest of its load"),
                           message("waiting for time to run without a pause")};
    static_assert(std::tuple_size_v<decltype(texts)> == kCauses.size());
    return texts[static_cast<std::size_t>(cause)];
}

Message reasonText(const Problem& problem, const Schedule& schedule, const Explanation& explanation, OperationId id) {
    const OperationExplanation& own = explanation.operations[id];
    const std::string& machine = problem.machines[schedule.slotOf[id].machine].id;
    const std::string blocker = own.blocker == kNone ? "" : problem.label(own.blocker);
    switch (own.reason) {
    case Reason::Beginning:
        return message("starts at once");
    case Reason::Release:
        return message("waited for its order's release");
    case Reason::Predecessor:
        return problem.operations[own.blocker].wait > 0 ? message("waited for %1 and the wait after it", blocker)
                                                        : message("waited for %1 to finish", blocker);
    case Reason::Transport:
        return message("waited for %1 and its transport from %2", blocker,
                       problem.machines[schedule.slotOf[own.blocker].machine].id);
    case Reason::Machine:
        return message("waited for %1 to leave %2", blocker, machine);
    case Reason::Setup:
        return own.blocker == kNone ? message("waited for its setup")
                                    : message("waited for its setup, which follows %1", blocker);
    case Reason::Closed:
        return own.blocker == kNone ? message("waited for %1 to open", machine)
                                    : message("waited for %1, and then for %2 to open", blocker, machine);
    case Reason::Lock:
        return problem.operations[id].hasBegun()    ? message("that is when it really started")
               : problem.operations[id].lockedStart ? message("its start is locked")
                                                    : message("it is in a load whose start is locked");
    case Reason::Need:
        return needText(problem, schedule, own, id);
    case Reason::Material:
        return message("waited for its own release");
    case Reason::Load:
        return message("waited for %1, which is in the same load", blocker);
    case Reason::NoPause:
        return message("waited until it could run on %1 without a pause", machine);
    case Reason::FirstPieces:
        return message("waited for the first pieces from %1", blocker);
    case Reason::LastPiece:
        return message("would run out of pieces from %1 if it started sooner", blocker);
    case Reason::Nothing:
        break;
    }
    return message("could start earlier");
}

std::vector<Cause> causesByTime(const TimeByCause& times) {
    std::vector<Cause> causes;
    std::ranges::copy_if(kCauses, std::back_inserter(causes), [&](Cause cause) { return times[cause] > 0; });
    std::ranges::stable_sort(causes, std::greater(), [&](Cause cause) { return times[cause]; });
    return causes;
}

} // namespace gantry
