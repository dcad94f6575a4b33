#include "engine/schedule/explain/explanation_text.h"

#include <algorithm>

namespace gantry {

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
                           message("waiting for a tool")};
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
        return problem.operations[id].hasBegun() ? message("that is when it really started")
                                                 : message("its start is locked");
    case Reason::Need:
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
