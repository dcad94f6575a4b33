#include "engine/schedule/decode/retiming.h"

#include <functional>
#include <queue>
#include <tuple>

namespace gantry {
namespace {

class WishTimer {
public:
    WishTimer(const Problem& problem, std::span<const Wish> wishes)
        : problem_(problem), wishes_(wishes), bookings_(wishes.size()), cursors_(problem.machines.size()) {}

    Schedule run() {
        std::vector<std::size_t> partsMissing;
        for (const OperationId id : problem_.operationIds()) {
            partsMissing.push_back(problem_.operations[id].predecessors.size());
            if (partsMissing.back() == 0) {
                enqueue(id);
            }
        }
        std::vector<OperationId> order;
        while (!ready_.empty()) {
            const OperationId id = std::get<2>(ready_.top());
            ready_.pop();
            book(id);
            order.push_back(id);
            for (const OperationId next : problem_.operations[id].successors) {
                if (--partsMissing[next] == 0) {
                    enqueue(next);
                }
            }
        }
        return assembleSchedule(problem_, std::move(bookings_), order);
    }

private:
    using Turn = std::tuple<Time, int, OperationId>;

    void enqueue(OperationId id) {
        const Wish& wish = wishes_[id];
        Time turn = wish.turn;
        if (wish.givesWay && !problem_.operations[id].lockedStart) {
            const Time processing = wish.option == kNone ? 0 : problem_.options[wish.option].processing;
            for (const OperationId before : problem_.operations[id].predecessors) {
                turn = std::max(turn, bookings_[before].end + problem_.operations[before].wait + processing);
            }
        }
        ready_.emplace(turn, wish.rank, id);
    }

    /// The machine as it would be after the operation.
    [[nodiscard]] MachineCursor tryOn(OptionId option) const {
        const OperationId id = problem_.options[option].operation;
        const MachineId machine = problem_.options[option].machine;
        const Time arrival = arrivalAt(problem_, bookings_, id, machine);
        MachineCursor cursor = cursors_[machine];
        cursor.append(problem_, option, arrival);
        if (const Wish& wish = wishes_[id]; startOf(problem_, cursor.last) + wish.leeway < wish.notBefore) {
            cursor = cursors_[machine];
            cursor.append(problem_, option, wish.notBefore);
        }
        return cursor;
    }

    void book(OperationId id) {
        const Operation& operation = problem_.operations[id];
        if (operation.lockedStart) {
            bookings_[id] = bookLocked(problem_, kNone, id);
            cursors_[bookings_[id].machine].passLock(problem_, id);
            return;
        }
        const IdRange options = wishes_[id].option == kNone ? operation.options : IdRange{wishes_[id].option, 1};
        MachineCursor best{.last = {.end = kNever}};
        for (const OptionId option : options) {
            if (const MachineCursor tried = tryOn(option); tried.last.end < best.last.end) {
                best = tried;
            }
        }
        bookings_[id] = best.last;
        cursors_[best.last.machine] = best;
    }

    const Problem& problem_;
    std::span<const Wish> wishes_;
    std::vector<Booking> bookings_;
    std::vector<MachineCursor> cursors_;
    std::priority_queue<Turn, std::vector<Turn>, std::greater<>> ready_;
};

} // namespace

std::vector<Wish> wishesOf(const Problem& problem, const Schedule& schedule) {
    std::vector<Wish> wishes(problem.operations.size());
    int rank = 0;
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        wishes[id] = {problem.findOption(id, slot.machine), slot.end, rank++, slot.start};
    }
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        if (operation.lockedStart) {
            wishes[id].turn = bookLocked(problem, kNone, id).end;
        } else if (schedule.slotOf[id].machine == kNone) {
            wishes[id] = {.turn = std::max(problem.now, operation.release), .rank = rank, .givesWay = true};
        }
    }
    return wishes;
}

Schedule timeWishes(const Problem& problem, std::span<const Wish> wishes) {
    return WishTimer(problem, wishes).run();
}

Schedule pushedBack(const Problem& problem, const Schedule& earlier) {
    std::vector<Wish> wishes = wishesOf(problem, earlier);
    Schedule inOrder = timeWishes(problem, wishes);
    for (Wish& wish : wishes) {
        wish.givesWay = true;
    }
    Schedule givingWay = timeWishes(problem, wishes);
    const auto harm = [](const Schedule& schedule) {
        return std::pair(schedule.objectives[Objective::Tardiness], schedule.objectives[Objective::Makespan]);
    };
    return harm(givingWay) < harm(inOrder) ? std::move(givingWay) : std::move(inOrder);
}

} // namespace gantry
