#include "engine/compile/bridge_search.h"

#include "engine/model/plan_limits.h"
#include "engine/timing/link.h"

#include <set>
#include <utility>

namespace gantry {
namespace {

/// For each operation, a moment before which its parts cannot all be ready.
std::vector<Time> earliestArrivals(const Problem& problem) {
    std::vector<Time> arrivals(problem.operations.size());
    std::vector<Booking> earliest(problem.operations.size(), {.end = kNever});
    for (const OperationId id : problem.precedenceOrder) {
        arrivals[id] = readyTime(problem, earliest, id);
        for (const OptionId option : problem.operations[id].options) {
            const Booking booking = problem.operations[id].lockedStart
                                        ? bookLocked(problem, kNone, id)
                                        : bookWithSetup(problem, {option, arrivals[id]}, 0, 0);
            earliest[id].end = std::min(earliest[id].end, booking.end - booking.lead);
        }
    }
    return arrivals;
}

/// Branch and bound on queues that hold the locked operations, and grow by bridges and by their predecessors. The bound
/// gives every changeover its shortest way, until it is settled that nothing more comes in front of that operation.
/// Likewise it charges no setup next to a tied lock, one of several at one moment, until that has been given its place.
class BridgeSearch {
public:
    BridgeSearch(const Problem& problem, const std::set<OperationId>& withoutSetup)
        : problem_(problem), withoutSetup_(withoutSetup), arrivals_(earliestArrivals(problem)),
          queues_(problem.machines.size()), movable_(problem.machines.size()), bookings_(problem.operations.size()),
          states_(problem.operations.size()) {
        for (const OperationId id : problem.locked) {
            bookings_[id] = bookLocked(problem, kNone, id);
            states_[id] = {.queued = true, .timed = true};
            if (problem.operations[id].carrier != kNone) {
                continue;
            }
            std::vector<OperationId>& queue = queues_[bookings_[id].machine];
            if (!queue.empty() && !problem.machines[bookings_[id].machine].isUnlimited() &&
                bookings_[queue.back()].start == bookings_[id].end && !problem.operations[queue.back()].hasBegun() &&
                !problem.operations[id].hasBegun()) {
                states_[queue.back()].tied = states_[id].tied = true;
            }
            queue.push_back(id);
            machines_.insert(bookings_[id].machine);
        }
        for (const OptionId option : IdRange{0, static_cast<int>(problem.options.size())}) {
            if (!isLocked(problem.options[option].operation)) {
                movable_[problem.options[option].machine].push_back(option);
            }
        }
    }

    std::optional<Unbridged> run() {
        retime(Setups::Exact);
        machines_.clear();
        for (const OperationId id : broken_) {
            machines_.insert(bookings_[id].machine);
        }
        if (!retime(Setups::Least)) {
            return Unbridged{broken_.front()};
        }
        return search() ? std::nullopt : std::optional(Unbridged{unbridged_, stepsLeft_ < 0});
    }

    /// After a run() that succeeded.
    void applyTo(Problem& problem) const {
        listLocks(problem);
        if (added_.empty()) {
            return;
        }
        auto bridged = std::make_shared<Problem>(problem);
        for (const OperationId id : added_) {
            bridged->operations[id].options = {bookings_[id].option, 1};
            bridged->operations[id].lockedStart = bookings_[id].start;
        }
        listLocks(*bridged);
        settleLocks(*bridged);
        problem.bridged = std::move(bridged);
    }

private:
    enum class Setups { Least, Exact };

    struct State {
        bool queued = false;
        bool timed = false;
        bool sealed = false; ///< Nothing more comes directly in front of it.
        bool tied = false;
    };

    [[nodiscard]] bool isLocked(OperationId id) const { return problem_.operations[id].lockedStart.has_value(); }

    bool search() {
        if (stepsLeft_ < 0 || !retime(Setups::Least)) {
            return false;
        }
        if (const OperationId missing = missingPredecessor(); missing != kNone) {
            return addAnywhere(missing);
        }
        if (retime(Setups::Exact)) {
            return true;
        }
        noteBroken();
        const OperationId broken = broken_.front();
        for (const OperationId id : {broken, lockBefore(broken)}) {
            if (isTied(id)) {
                return untie(id);
            }
        }
        if (isOpen(broken)) {
            return bridge(broken);
        }
        // The lock is broken by work that was added, so that has to be quicker.
        for (const OperationId id : std::vector(added_.rbegin(), added_.rend())) {
            if (isTied(lockBefore(id))) {
                return untie(lockBefore(id));
            }
            if (isOpen(id)) {
                return bridge(id);
            }
        }
        return false;
    }

    /// Tries each of the locks that are tied with this one in the first of their places.
    bool untie(OperationId member) {
        std::vector<OperationId>& queue = queues_[bookings_[member].machine];
        const Time moment = bookings_[member].start;
        const auto isInTie = [&](OperationId id) { return isTied(id) && bookings_[id].start == moment; };
        const std::size_t first = std::ranges::find_if(queue, isInTie) - queue.begin();
        for (std::size_t position = first; position < queue.size(); ++position) {
            const OperationId id = queue[position];
            if (!isInTie(id) || std::ranges::any_of(problem_.operations[id].predecessors, [&](OperationId part) {
                    return isInTie(part) && bookings_[part].machine == bookings_[id].machine;
                })) {
                continue;
            }
            std::swap(queue[first], queue[position]);
            states_[id].tied = false;
            if (search()) {
                return true;
            }
            states_[id].tied = true;
            std::swap(queue[first], queue[position]);
        }
        return false;
    }

    /// Settles what comes directly before an operation: what is there now, or one of the bridges.
    bool bridge(OperationId open) {
        const std::vector<OptionId> bridges = bridgesTo(open);
        const auto position = positionOf(open);
        states_[open].sealed = true;
        if (search() || std::ranges::any_of(bridges, [&](OptionId option) { return add(option, position); })) {
            return true;
        }
        states_[open].sealed = false;
        return false;
    }

    bool addAnywhere(OperationId id) {
        for (const OptionId option : problem_.operations[id].options) {
            const std::vector<OperationId>& queue = queues_[problem_.options[option].machine];
            for (std::size_t position = 0; position <= queue.size() && stepsLeft_ >= 0; ++position) {
                const bool isOpen = position == queue.size() || !(states_[queue[position]].sealed ||
                                                                  problem_.operations[queue[position]].hasBegun());
                if (isOpen && add(option, position)) {
                    return true;
                }
            }
        }
        return false;
    }

    /// Searches on with one more operation in a queue, and takes it out again if that fails.
    bool add(OptionId option, std::size_t position) {
        const Option& own = problem_.options[option];
        std::vector<OperationId>& queue = queues_[own.machine];
        queue.insert(queue.begin() + position, own.operation);
        machines_.insert(own.machine);
        bookings_[own.operation] = {option, own.machine};
        states_[own.operation].queued = true;
        added_.push_back(own.operation);
        if (search()) {
            return true;
        }
        added_.pop_back();
        states_[own.operation].queued = false;
        queue.erase(queue.begin() + position);
        return false;
    }

    [[nodiscard]] OperationId missingPredecessor() const {
        for (const OperationId id : added_) {
            for (const OperationId before : problem_.operations[id].predecessors) {
                if (!states_[before].queued) {
                    return before;
                }
            }
        }
        return kNone;
    }

    [[nodiscard]] std::size_t positionOf(OperationId id) const {
        const std::vector<OperationId>& queue = queues_[bookings_[id].machine];
        return std::ranges::find(queue, id) - queue.begin();
    }

    [[nodiscard]] Booking bookingAhead(MachineId machine, std::size_t position) const {
        return position == 0 ? Booking() : bookings_[queues_[machine][position - 1]];
    }

    [[nodiscard]] bool isTied(OperationId id) const { return id != kNone && states_[id].tied; }

    /// The nearest on its machine; kNone if there is none.
    [[nodiscard]] OperationId lockBefore(OperationId id) const {
        const std::vector<OperationId>& queue = queues_[bookings_[id].machine];
        const auto found = std::find_if(queue.rend() - positionOf(id), queue.rend(),
                                        [this](OperationId other) { return isLocked(other); });
        return found == queue.rend() ? kNone : *found;
    }

    /// Whether a bridge might still shorten its changeover.
    [[nodiscard]] bool isOpen(OperationId id) const {
        const Booking& own = bookings_[id];
        const OptionId before = bookingAhead(own.machine, positionOf(id)).option;
        return !states_[id].sealed && (withoutSetup_.contains(id) ? 0 : problem_.leastSetupTime(before, own.option)) <
                                          problem_.setupTime(before, own.option);
    }

    /// Those first that would have the machine set up for `next` soonest.
    std::vector<OptionId> bridgesTo(OperationId next) {
        const Booking& target = bookings_[next];
        const Booking before = bookingAhead(target.machine, positionOf(next));
        std::vector<std::pair<Time, OptionId>> ranked;
        for (const OptionId option : movable_[target.machine]) {
            if (const OperationId id = problem_.options[option].operation; !states_[id].queued) {
                const Booking tried = bookAfter(problem_, before, {option, arrivals_[id]});
                ranked.emplace_back(bookAfter(problem_, tried, {target.option}).start, option);
            }
        }
        stepsLeft_ -= std::ssize(ranked);
        std::ranges::sort(ranked);
        std::vector<OptionId> bridges(ranked.size());
        std::ranges::transform(ranked, bridges.begin(), &std::pair<Time, OptionId>::second);
        return bridges;
    }

    /// False if a lock is broken, or the queues wait for each other.
    bool retime(Setups setups) {
        broken_.clear();
        // Locks wait for their turn too, or a successor of no length could be the bridge to its own predecessor.
        for (const MachineId machine : machines_) {
            for (const OperationId id : queues_[machine]) {
                states_[id].timed = isTied(id);
            }
        }
        std::map<MachineId, std::size_t> reached;
        for (bool advanced = true; std::exchange(advanced, false);) {
            for (const MachineId machine : machines_) {
                std::size_t& position = reached[machine];
                for (; position < queues_[machine].size() && retime(machine, position, setups); ++position) {
                    advanced = true;
                    --stepsLeft_;
                }
            }
        }
        return broken_.empty() && std::ranges::all_of(added_, [this](OperationId id) { return states_[id].timed; });
    }

    /// False if a predecessor has to be timed first.
    bool retime(MachineId machine, std::size_t position, Setups setups) {
        const OperationId id = queues_[machine][position];
        const Booking before = bookingAhead(machine, position);
        const OptionId option = bookings_[id].option;
        const bool isExact = setups == Setups::Exact || states_[id].sealed;
        Time setup =
            isExact ? problem_.setupTime(before.option, option) : problem_.leastSetupTime(before.option, option);
        if (setups == Setups::Least && (isTied(id) || (position > 0 && isTied(queues_[machine][position - 1])))) {
            setup = 0;
        }
        if (isLocked(id)) {
            const Time floor = setupFloor(problem_, before, lockedLoad(problem_, id));
            if (withoutSetup_.contains(id) ? (isExact && setup > 0) || floor > bookings_[id].start
                                           : !hasRoomForSetup(problem_, floor, setup, bookings_[id])) {
                broken_.push_back(id);
            }
            states_[id].timed = true;
            return true;
        }
        Load load = releasedLoad(problem_, option);
        load.arrival = arrivals_[id];
        for (const OperationId part : problem_.operations[id].predecessors) {
            if (!states_[part].queued) {
                setup = problem_.options[option].waivedAfter == kNone ? setup : 0;
            } else if (states_[part].timed) {
                awaitPart(problem_, load, bookings_[part]);
            } else {
                return false;
            }
        }
        bookings_[id] = bookWithSetup(problem_, load, setup, setupFloor(problem_, before, load));
        states_[id].timed = true;
        return true;
    }

    void noteBroken() {
        if (broken_.size() < fewestBroken_) {
            fewestBroken_ = broken_.size();
            unbridged_ = broken_.front();
        }
    }

    void listLocks(Problem& problem) const {
        problem.locked.clear();
        for (const MachineId machine : problem.machineIds()) {
            std::vector<OperationId>& locked = problem.machines[machine].locked;
            locked.clear();
            for (const OperationId id : queues_[machine]) {
                if (problem.operations[id].lockedStart) {
                    problem.operations[id].lockPosition = static_cast<int>(locked.size());
                    locked.push_back(id);
                    problem.locked.push_back(id);
                    for (const OperationId rider : problem.operations[id].riders) {
                        problem.operations[rider].lockPosition = problem.operations[id].lockPosition;
                        problem.locked.push_back(rider);
                    }
                }
            }
        }
        std::ranges::stable_sort(problem.locked, {},
                                 [this](OperationId id) { return std::pair(bookings_[id].start, bookings_[id].end); });
    }

    const Problem& problem_;
    const std::set<OperationId>& withoutSetup_;
    std::vector<Time> arrivals_;
    std::vector<std::vector<OperationId>> queues_;
    std::vector<std::vector<OptionId>> movable_; ///< By machine.
    std::set<MachineId> machines_;               ///< Those on which a lock may break.
    std::vector<Booking> bookings_;
    std::vector<State> states_;
    std::vector<OperationId> added_;
    std::vector<OperationId> broken_; ///< By the last timing.
    std::size_t fewestBroken_ = limits::kOperations + 1;
    OperationId unbridged_ = kNone;
    std::int64_t stepsLeft_ = limits::kBridgeSteps;
};

} // namespace

std::optional<Unbridged> bridgeLocks(Problem& problem, const std::set<OperationId>& withoutSetup) {
    BridgeSearch search(problem, withoutSetup);
    const std::optional<Unbridged> failure = search.run();
    if (!failure) {
        search.applyTo(problem);
    }
    return failure;
}

} // namespace gantry
