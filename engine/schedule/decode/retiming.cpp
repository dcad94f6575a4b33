#include "engine/schedule/decode/retiming.h"

#include "engine/timing/machine_cursor.h"

#include <functional>
#include <queue>
#include <tuple>

namespace gantry {
namespace {

class ListScheduler {
public:
    ListScheduler(const Problem& problem, std::span<const Request> requests)
        : problem_(problem), requests_(requests), bookings_(requests.size()), cursors_(problem.machines.size()) {}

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
    using Key = std::tuple<Time, int, OperationId>;

    void enqueue(OperationId id) {
        const Request& request = requests_[id];
        Time priority = request.priority;
        if (request.givesWay && !problem_.operations[id].lockedStart) {
            const Time processing = request.option == kNone ? 0 : problem_.options[request.option].processing;
            for (const OperationId before : problem_.operations[id].predecessors) {
                priority = std::max(priority, linkFrom(problem_, before).forward(bookings_[before]) + processing);
            }
        }
        ready_.emplace(priority, request.rank, id);
    }

    /// The machine as it would be after the operation.
    [[nodiscard]] MachineCursor tryOn(OptionId option) const {
        const OperationId id = problem_.options[option].operation;
        const MachineId machine = problem_.options[option].machine;
        const Time arrival = arrivalAt(problem_, bookings_, option);
        MachineCursor cursor = cursors_[machine];
        cursor.append(problem_, option, arrival);
        if (const Request& request = requests_[id]; cursor.last.start + request.tolerance < request.notBefore) {
            cursor = cursors_[machine];
            cursor.append(problem_, option, request.notBefore);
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
        const IdRange options = requests_[id].option == kNone ? operation.options : IdRange{requests_[id].option, 1};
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
    std::span<const Request> requests_;
    std::vector<Booking> bookings_;
    std::vector<MachineCursor> cursors_;
    std::priority_queue<Key, std::vector<Key>, std::greater<>> ready_;
};

} // namespace

std::vector<Request> requestsOf(const Problem& problem, const Schedule& schedule) {
    std::vector<Request> requests(problem.operations.size());
    int rank = 0;
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        requests[id] = {problem.findOption(id, slot.machine), slot.end, rank++, slot.start};
    }
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        if (operation.lockedStart) {
            requests[id].priority = bookLocked(problem, kNone, id).end;
        } else if (schedule.slotOf[id].machine == kNone) {
            requests[id] = {.priority = std::max(problem.now, operation.release), .rank = rank, .givesWay = true};
        }
    }
    return requests;
}

Schedule timeRequests(const Problem& problem, std::span<const Request> requests) {
    return ListScheduler(problem, requests).run();
}

Schedule pushedBack(const Problem& problem, const Schedule& earlier) {
    std::vector<Request> requests = requestsOf(problem, earlier);
    Schedule inOrder = timeRequests(problem, requests);
    for (Request& request : requests) {
        request.givesWay = true;
    }
    Schedule givingWay = timeRequests(problem, requests);
    const auto harm = [](const Schedule& schedule) {
        return std::pair(schedule.objectives[Objective::Tardiness], schedule.objectives[Objective::Makespan]);
    };
    return harm(givingWay) < harm(inOrder) ? std::move(givingWay) : std::move(inOrder);
}

} // namespace gantry
