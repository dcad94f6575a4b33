#include "engine/schedule/decode/retiming.h"

#include "engine/schedule/decode/timetable.h"
#include "engine/schedule/feasibility.h"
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
        std::vector<std::size_t> partsMissing;
        for (const OperationId id : problem_.operationIds()) {
            partsMissing.push_back(problem_.operations[id].predecessors.size());
            if (partsMissing.back() == 0) {
                enqueue(id);
            }
        }
        while (!ready_.empty()) {
            const OperationId id = std::get<2>(ready_.top());
            ready_.pop();
            book(id);
            for (const OperationId next : problem_.operations[id].successors) {
                if (--partsMissing[next] == 0) {
                    enqueue(next);
                }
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
    }

    [[nodiscard]] MachineCursor propose(OptionId option) {
        const Request& request = requests_[problem_.options[option].operation];
        timetable_.aimFor(request.work,
                          request.notBefore > 0 ? Workforce::Keep::WhereItFits : Workforce::Keep::UnlessSooner);
        const MachineCursor earliest = timetable_.propose(option);
        return earliest.last.start + request.tolerance < request.notBefore
                   ? timetable_.propose(option, request.notBefore)
                   : earliest;
    }

    void book(OperationId id) {
        const Operation& operation = problem_.operations[id];
        if (timetable_.isLocked(id)) {
            timetable_.add(id, kNone);
            return;
        }
        const IdRange options = requests_[id].option == kNone ? operation.options : IdRange{requests_[id].option, 1};
        MachineCursor best{.last = {.end = kNever}};
        for (const OptionId option : options) {
            if (const MachineCursor tried = propose(option); tried.last.end < best.last.end) {
                best = tried;
            }
        }
        timetable_.accept(best);
    }

    const Problem& problem_;
    std::span<const Request> requests_;
    Timetable& timetable_;
    std::priority_queue<Key, std::vector<Key>, std::greater<>> ready_;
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
        if (problem.needsOf(option) != nullptr) {
            if (request.work == nullptr || request.notBefore != start ||
                !kitIfWorkable(problem, workforce.roster(), option, start, *request.work)) {
                return std::nullopt;
            }
            workforce.assign(option, start, own->reserved[id] = *request.work);
        }
        std::swap(own->options[first], own->options[option]);
    }
    return own;
}

} // namespace

std::vector<Request> requestsOf(const Problem& problem, const Schedule& schedule) {
    std::vector<Request> requests(problem.operations.size());
    int rank = 0;
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        requests[id] = {.option = optionOf(problem, id, slot),
                        .priority = slot.end,
                        .rank = rank++,
                        .notBefore = slot.start,
                        .work = &slot.work};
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
