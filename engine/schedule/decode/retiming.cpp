#include "engine/schedule/decode/retiming.h"

#include "engine/schedule/decode/timetable.h"
#include "engine/schedule/feasibility.h"
#include "engine/schedule/loads.h"
#include "engine/timing/kept_work.h"

#include <functional>
#include <queue>
#include <tuple>

namespace gantry {
namespace {

class ListScheduler {
public:
    ListScheduler(const Problem& problem, std::span<const Request> requests, Timetable& timetable)
        : problem_(problem), requests_(requests), timetable_(timetable) {}

    void run() {
        for (const OperationId id : problem_.operationIds()) {
            partsMissing_.push_back(problem_.operations[id].predecessors.size());
            if (partsMissing_.back() == 0) {
                enqueue(id);
            }
        }
        while (!ready_.empty()) {
            const auto [priority, rank, id] = ready_.top();
            ready_.pop();
            if (timetable_.isLocked(id)) {
                timetable_.add(id, kNone);
                release(id);
            } else if (!isBooked(id)) {
                book(id, priority);
            }
        }
    }

private:
    using Key = std::tuple<Time, int, OperationId>;

    void enqueue(OperationId id) {
        const Request& request = requests_[id];
        Time priority = request.priority;
        if (request.givesWay && !timetable_.isLocked(id)) {
            const Time processing = request.option == kNone ? 0 : problem_.options[request.option].processing;
            for (const OperationId before : problem_.operations[id].predecessors) {
                priority =
                    std::max(priority, linkFrom(problem_, before).forward(timetable_.bookings()[before]) + processing);
            }
        }
        ready_.emplace(priority, request.rank, id);
        if (request.load != kNone && request.option != kNone && !timetable_.isLocked(id)) {
            readyForLoad_[request.load].emplace_back(priority, id);
        }
    }

    [[nodiscard]] bool isBooked(OperationId id) const { return timetable_.bookings()[id].option != kNone; }

    void release(OperationId booked) {
        for (const OperationId next : problem_.operations[booked].successors) {
            if (--partsMissing_[next] == 0) {
                enqueue(next);
            }
        }
    }

    /// Adds those to the load that are wanted in it and returns their options. It waits for a part that is held
    /// up, unless a load of its own would cost less time.
    std::vector<OptionId> takeRiders(OperationId id, Time turn, Load& load) {
        std::vector<OptionId> riders;
        if (const auto ready = readyForLoad_.find(requests_[id].load); ready != readyForLoad_.end()) {
            for (const auto& [priority, other] : ready->second) {
                const Load rider = loadFor(problem_, timetable_.bookings(), requests_[other].option);
                if (other != id && priority <= turn + load.processing(problem_) && !isBooked(other) &&
                    load.canTake(problem_, rider)) {
                    load.take(problem_, rider);
                    riders.push_back(rider.option);
                }
            }
        }
        return riders;
    }

    [[nodiscard]] MachineCursor propose(const Request& request, Load load) {
        load.staysApart = request.option != kNone && (request.load == kNone || !timetable_.isLocked(request.load));
        timetable_.aimFor(request.work,
                          request.notBefore > 0 ? Workforce::Keep::WhereItFits : Workforce::Keep::UnlessSooner);
        const MachineCursor earliest = timetable_.propose(load);
        load.arrival = std::max(load.arrival, request.notBefore);
        return earliest.last.start + request.tolerance < request.notBefore ? timetable_.propose(load) : earliest;
    }

    void book(OperationId id, Time turn) {
        const Request& request = requests_[id];
        MachineCursor best{.last = {.end = kNever}};
        std::vector<OptionId> riders;
        for (const OptionId option :
             request.option == kNone ? problem_.operations[id].options : IdRange{request.option, 1}) {
            const Load alone = loadFor(problem_, timetable_.bookings(), option);
            Load load = alone;
            riders = request.option == kNone ? riders : takeRiders(id, turn, load);
            MachineCursor tried = propose(request, load);
            // Together they may be too long for any shift.
            if (tried.last.end >= kOverrun && !riders.empty()) {
                riders.clear();
                tried = propose(request, alone);
            }
            best = tried.last.end < best.last.end ? tried : best;
        }
        timetable_.accept(best, riders);
        release(id);
        for (const OptionId rider : riders) {
            release(problem_.options[rider].operation);
        }
    }

    const Problem& problem_;
    std::span<const Request> requests_;
    Timetable& timetable_;
    std::priority_queue<Key, std::vector<Key>, std::greater<>> ready_;
    std::vector<std::size_t> partsMissing_;
    std::map<OperationId, std::vector<std::pair<Time, OperationId>>> readyForLoad_; ///< With their priorities.
};

/// The problem with the requested options and stints reserved for its locks; none unless they can all be kept.
std::optional<Problem> withLocksAsRequested(const Problem& problem, std::span<const Request> requests) {
    Workforce workforce(problem);
    std::optional<Problem> own = problem;
    for (const OperationId id : problem.locked) {
        const Request& request = requests[id];
        const Time start = problem.operations[id].lockedStart.value_or(0);
        const OptionId first = problem.operations[id].options.first;
        const OptionId option = request.option == kNone ? first : request.option;
        own->reserved[id].clear();
        if (problem.needsOf(option) != nullptr && problem.operations[id].carrier == kNone) {
            if (request.work == nullptr || request.notBefore != start ||
                !kitIfWorkable(problem, workforce.roster(), {option}, start, *request.work)) {
                return std::nullopt;
            }
            workforce.assign(option, start, own->reserved[id] = *request.work);
        }
        std::swap(own->options[first], own->options[option]);
    }
    settleLocks(*own);
    return own;
}

} // namespace

std::vector<Request> requestsOf(const Problem& problem, const Schedule& schedule) {
    std::vector<Request> requests(problem.operations.size());
    const Loads loads(problem, schedule);
    int rank = 0;
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        requests[id] = {.option = optionOf(problem, id, slot),
                        .priority = slot.end,
                        .rank = rank++,
                        .notBefore = slot.start,
                        .work = &slot.work,
                        .load = loads.with(id).size() > 1 ? loads.carrierOf(id) : kNone};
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
    const auto fill = [&](Timetable& timetable) { ListScheduler(problem, requests, timetable).run(); };
    // Other people for the locks than they had would unsettle the work around them.
    if (const auto own =
            problem.hasNeeds() && !problem.locked.empty() ? withLocksAsRequested(problem, requests) : std::nullopt) {
        if (Schedule schedule = Timetable::filledUnchecked(*own, fill); findViolations(problem, schedule).empty()) {
            return schedule;
        }
    }
    return Timetable::filledBy(problem, fill);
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
