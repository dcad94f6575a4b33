#include "engine/schedule/edit/manual_move.h"

#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/locking.h"
#include "engine/schedule/explain/shortages.h"

#include <numeric>

namespace gantry {
namespace {

Time middleOf(const Slot& slot) {
    return std::midpoint(slot.setupStart, slot.end);
}

class Lander {
public:
    Lander(const Problem& problem, const Schedule& schedule, const Drop& drop)
        : problem_(problem), schedule_(schedule), drop_(drop), requests_(requestsOf(problem, schedule)),
          bookings_(bookingsOf(problem, schedule)),
          option_(problem.findOption(drop.operation, drop.machine, schedule.slotOf[drop.operation].option)),
          arrival_(arrivalAt(problem, bookings_, option_)), start_(std::max({drop.start, arrival_, problem.now})) {}

    Landing run() {
        loosenTheOthers();
        const Operations followers = withSuccessors(problem_, problem_.operations[drop_.operation].successors);
        requests_[drop_.operation] = requestAtDrop();
        Schedule repaired = timeRequests(problem_, requests_);
        if (!followers.empty() && !repaired.objectives.overruns() && bringIntoGaps(followers, repaired)) {
            repaired = timeRequests(problem_, requests_);
        }
        if (repaired.objectives.overruns()) {
            return {{}, message("a machine would have no working time left; add shifts or overtime")};
        }
        if (const Operation& bridge = problem_.withBridgesLocked().operations[drop_.operation];
            bridge.lockedStart == repaired.slotOf[drop_.operation].start &&
            std::abs(*bridge.lockedStart - start_) > drop_.reach) {
            return {{}, message("a locked operation has the time for its changeover only with this one before it")};
        }
        const Slot& landed = repaired.slotOf[drop_.operation];
        Message remark = remarkOn(landed);
        if (remark.empty() && !landed.work.empty() && landed.start > drop_.start + drop_.reach) {
            remark = remarkOnStaff(repaired);
        }
        return {std::move(repaired), std::move(remark)};
    }

private:
    /// They may close up, unless they were left later than they could start, and they give way when they are held up.
    void loosenTheOthers() {
        std::vector<Booking> last(problem_.machines.size());
        for (const OperationId id : schedule_.order) {
            const Booking& own = bookings_[id];
            const Booking soonest =
                bookAfter(problem_, last[own.machine], own.option, arrivalAt(problem_, bookings_, own.option));
            if (soonest.end >= own.end) {
                requests_[id].notBefore = 0;
            }
            requests_[id].givesWay = true;
            last[own.machine] = own;
        }
    }

    /// As in a list that is sorted by dragging, it passes another when its leading edge passes that one's middle.
    [[nodiscard]] Request requestAtDrop() const {
        Request request{option_, start_, problem_.operationCount(), start_, drop_.reach};
        Time leadingEdge = start_;
        Time nextTurn = kNever;
        for (const OperationId id : schedule_.order) {
            const Slot& other = schedule_.slotOf[id];
            if (other.machine != drop_.machine) {
                continue;
            }
            if (id == drop_.operation) {
                leadingEdge = start_ > other.start ? bookAt(problem_, option_, 0, start_).end : start_;
            } else if (leadingEdge >= middleOf(other)) {
                request.priority = std::max(start_, other.end);
                request.notBefore = start_ <= other.end + drop_.reach ? 0 : start_;
            } else {
                request.notBefore = std::min(request.notBefore, start_ > other.setupStart ? other.setupStart : start_);
                nextTurn = other.end;
                break;
            }
        }
        // Likewise it takes people only from work on other machines that is less than half done.
        for (const Slot& other : schedule_.slotOf) {
            if (problem_.needsOf(option_) != nullptr && other.machine != drop_.machine && !other.work.empty() &&
                start_ >= middleOf(other)) {
                request.priority = std::max(request.priority, std::min(other.end, nextTurn - 1));
            }
        }
        return request;
    }

    /// Lets followers whose parts now come sooner take idle time ahead of their place. Returns whether any has.
    bool bringIntoGaps(const Operations& followers, const Schedule& repaired) {
        std::vector<Booking> bookings = bookingsOf(problem_, repaired);
        const std::vector<Operations> queues = machineQueues(problem_, repaired);
        bool any = false;
        for (const OperationId id : followers) {
            const MachineId machine = bookings[id].machine;
            const Time arrival = arrivalAt(problem_, bookings, bookings[id].option);
            if (requests_[id].notBefore > 0 || arrival >= arrivalAt(problem_, bookings_, bookings[id].option)) {
                continue;
            }
            Booking before;
            for (auto next = queues[machine].begin(); *next != id; before = bookings[*next++]) {
                if (const Booking tried = bookAfter(problem_, before, bookings[id].option, arrival);
                    fitsBefore(problem_, tried, bookings[*next])) {
                    bookings[id] = tried;
                    any = true;
                    break;
                }
            }
        }
        for (int rank = 0; const OperationId id : repaired.order) {
            requests_[id].priority = bookings[id].end;
            requests_[id].rank = rank++;
        }
        return any;
    }

    [[nodiscard]] Message remarkOn(const Slot& landed) const {
        const Operation& operation = problem_.operations[drop_.operation];
        if (landed.start <= drop_.start + drop_.reach) {
            return {};
        }
        if (drop_.start < problem_.now && arrival_ <= problem_.now) {
            return message("it cannot start before now");
        }
        for (const OperationId before : operation.predecessors) {
            if (drop_.start < arrival_ && arrivalFrom(problem_, bookings_[before], option_) == arrival_) {
                return message("it has to wait for the part from %1", problem_.label(before));
            }
        }
        if (drop_.start < arrival_) {
            return message("it has to wait for its order's release");
        }
        for (const OperationId locked : problem_.machines[drop_.machine].locked) {
            if (const Slot& slot = schedule_.slotOf[locked]; slot.end > start_ && slot.end <= landed.start) {
                return message("it does not fit before %1, which cannot move", problem_.label(locked));
            }
        }
        const std::string& machine = problem_.machines[drop_.machine].id;
        return problem_.hours(drop_.machine).isOpenAt(start_) ? Message()
                                                              : message("%1 is closed at that time", machine);
    }

    [[nodiscard]] Message remarkOnStaff(const Schedule& repaired) const {
        const Slot& landed = repaired.slotOf[drop_.operation];
        Time free = 0;
        for (const Slot& other : repaired.slotOf) {
            free = other.machine == landed.machine && &other != &landed && other.end <= landed.setupStart
                       ? std::max(free, other.end)
                       : free;
        }
        const SkillId skill = ShortageFinder(problem_, repaired).find(drop_.operation, free, start_).skill;
        return skill == kNone ? Message() : message("it has to wait for \"%1\"", problem_.staff.skills[skill].name);
    }

    const Problem& problem_;
    const Schedule& schedule_;
    const Drop& drop_;
    std::vector<Request> requests_;
    std::vector<Booking> bookings_;
    OptionId option_;
    Time arrival_;
    Time start_; ///< The drop's, as far as its order allows.
};

} // namespace

Message whyNotOn(const Problem& problem, OperationId id, MachineId machine) {
    const Operation& operation = problem.operations[id];
    if (operation.hasBegun()) {
        return operation.progress == Progress::Done ? message("it is done") : message("it is running");
    }
    if (operation.lockedStart) {
        return message("its start is locked");
    }
    if (problem.findOption(id, machine) != kNone) {
        return {};
    }
    std::vector<std::string> machines;
    for (const OptionId option : operation.options) {
        if (problem.findOption(id, problem.options[option].machine) == option) {
            machines.push_back(problem.machines[problem.options[option].machine].id);
        }
    }
    return operation.machineLocked
               ? message("it is locked to %1", machines.front())
               : message("it cannot run on %1, only on %2", problem.machines[machine].id, listText(machines, 5));
}

Landing land(const Problem& problem, const Schedule& schedule, const Drop& drop) {
    if (Message refusal = whyNotOn(problem, drop.operation, drop.machine); !refusal.empty()) {
        return {{}, std::move(refusal)};
    }
    if (drop.start > kMaxTime) {
        return {{}, message("that is too far in the future")};
    }
    const Slot& home = schedule.slotOf[drop.operation];
    if (drop.machine == home.machine && std::abs(drop.start - home.start) <= drop.reach) {
        return {schedule, {}};
    }
    return Lander(problem, schedule, drop).run();
}

std::optional<Drop> dropPastNeighbour(const Problem& problem, const Schedule& schedule, OperationId id, int direction) {
    const MachineId machine = schedule.slotOf[id].machine;
    const std::vector<OperationId> queue = std::move(machineQueues(problem, schedule)[machine]);
    const auto position = std::ranges::find(queue, id) - queue.begin() + direction;
    if (position < 0 || position >= std::ssize(queue)) {
        return std::nullopt;
    }
    const Slot& neighbour = schedule.slotOf[queue[position]];
    if (direction < 0) {
        return Drop{id, machine, neighbour.setupStart - (neighbour.setupStart == neighbour.end ? 1 : 0)};
    }
    // The start at which its end just passes the neighbour's middle, and not that of the one behind.
    const Booking own = bookingOf(problem, schedule, id);
    return Drop{id, machine, std::max(own.start + 1, latestStart(problem, own.option, neighbour.end))};
}

} // namespace gantry
