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
                                        : bookWithSetup(problem, option, 0, 0, arrivals[id]);
            earliest[id] = std::ranges::min(earliest[id], booking, {}, &Booking::end);
        }
    }
    return arrivals;
}

/// Branch and bound on queues that hold the locked operations, and grow by bridges and by their predecessors. The bound
/// gives every changeover its shortest way, until it is settled that nothing more comes in front of that operation.
class BridgeSearch {
public:
    explicit BridgeSearch(const Problem& problem)
        : problem_(problem), arrivals_(earliestArrivals(problem)), queues_(problem.machines.size()),
          movable_(problem.machines.size()), bookings_(problem.operations.size()), states_(problem.operations.size()) {
        for (const OperationId id : problem.locked) {
            bookings_[id] = bookLocked(problem, kNone, id);
            states_[id] = {.queued = true, .timed = true};
            queues_[bookings_[id].machine].push_back(id);
            if (problem.machines[bookings_[id].machine].hasShortcuts()) {
                machines_.insert(bookings_[id].machine);
            }
        }
        for (const OptionId option : IdRange{0, static_cast<int>(problem.options.size())}) {
            if (!isLocked(problem.options[option].operation)) {
                movable_[problem.options[option].machine].push_back(option);
            }
        }
    }

    Bridging run() {
        if (search()) {
            return {lockedProblem()};
        }
        return {nullptr, unbridged_, stepsLeft_ < 0};
    }

private:
    enum class Setups { Least, Exact };

    struct State {
        bool queued = false;
        bool timed = false;
        bool sealed = false; ///< Nothing more comes directly in front of it.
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
        const OperationId open = openChangeover();
        if (open == kNone) {
            return false;
        }
        const std::vector<OptionId> bridges = bridgesTo(open);
        const auto position = positionOf(open);
        states_[open].sealed = true;
        if (search() || std::ranges::any_of(bridges, [&](OptionId bridge) { return add(bridge, position); })) {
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

    /// An operation whose changeover a bridge might shorten, to the good of the first broken lock.
    [[nodiscard]] OperationId openChangeover() const {
        const auto isOpen = [this](OperationId id) {
            const Booking& own = bookings_[id];
            const OptionId before = bookingAhead(own.machine, positionOf(id)).option;
            return !states_[id].sealed &&
                   problem_.leastSetupTime(before, own.option) < problem_.setupTime(before, own.option);
        };
        if (isOpen(broken_.front())) {
            return broken_.front();
        }
        const auto latest = std::find_if(added_.rbegin(), added_.rend(), isOpen);
        return latest == added_.rend() ? kNone : *latest;
    }

    /// Those first that would have the machine set up for `next` soonest.
    std::vector<OptionId> bridgesTo(OperationId next) {
        const Booking& target = bookings_[next];
        const Booking before = bookingAhead(target.machine, positionOf(next));
        std::vector<std::pair<Time, OptionId>> ranked;
        for (const OptionId option : movable_[target.machine]) {
            if (const OperationId id = problem_.options[option].operation; !states_[id].queued) {
                const Booking bridge = bookAfter(problem_, before, option, arrivals_[id]);
                ranked.emplace_back(bookAfter(problem_, bridge, target.option, 0).start, option);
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
        for (const OperationId id : added_) {
            states_[id].timed = false;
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
        if (isLocked(id)) {
            if (!hasRoomForSetup(problem_, before.end, setup, bookings_[id])) {
                broken_.push_back(id);
            }
            return true;
        }
        Time arrival = arrivals_[id];
        for (const OperationId part : problem_.operations[id].predecessors) {
            if (!states_[part].queued) {
                setup = problem_.options[option].waivedAfter == kNone ? setup : 0;
            } else if (states_[part].timed) {
                arrival = std::max(arrival, arrivalFrom(problem_, bookings_[part], option));
            } else {
                return false;
            }
        }
        bookings_[id] = bookWithSetup(problem_, option, setup, before.end, arrival);
        states_[id].timed = true;
        return true;
    }

    void noteBroken() {
        if (broken_.size() < fewestBroken_) {
            fewestBroken_ = broken_.size();
            unbridged_ = broken_.front();
        }
    }

    [[nodiscard]] std::shared_ptr<const Problem> lockedProblem() const {
        auto locked = std::make_shared<Problem>(problem_);
        for (const OperationId id : added_) {
            locked->operations[id].options = {bookings_[id].option, 1};
            locked->operations[id].lockedStart = bookings_[id].start;
        }
        locked->locked.clear();
        for (const MachineId machine : problem_.machineIds()) {
            locked->machines[machine].locked = queues_[machine];
            for (int position = 0; const OperationId id : queues_[machine]) {
                locked->operations[id].lockPosition = position++;
                locked->locked.push_back(id);
            }
        }
        std::ranges::stable_sort(locked->locked, {},
                                 [this](OperationId id) { return std::pair(bookings_[id].start, bookings_[id].end); });
        return locked;
    }

    const Problem& problem_;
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

Bridging findBridges(const Problem& problem) {
    return BridgeSearch(problem).run();
}

} // namespace gantry
