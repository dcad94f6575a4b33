#include "engine/search/construct/dispatching.h"

#include "engine/run/run.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/search/construct/shop_floor.h"

#include <queue>

namespace gantry {
namespace {

template <typename Key>
using LeastFirst = std::priority_queue<std::pair<Key, int>, std::vector<std::pair<Key, int>>, std::greater<>>;

/// Of two machines that finish about together, the one that spends less time on the operation is the better.
ScheduleBuilder::Proposal bestPlace(const Problem& problem, const ScheduleBuilder& builder, OperationId id,
                                    const Surcharge& surcharge) {
    ScheduleBuilder::Proposal best;
    std::pair leastCost(kNever, kNever);
    for (const OptionId option : problem.operations[id].options) {
        const Time processing = problem.options[option].processing;
        const Time deadline = surcharge || leastCost.second >= kOverrun ? kNever : leastCost.second - processing;
        const ScheduleBuilder::Proposal proposal = builder.propose(option, deadline);
        const std::pair cost(surcharge ? surcharge(proposal.booking, builder.bookings()) : 0,
                             proposal.booking.end + proposal.booking.setup + processing);
        if (cost < leastCost) {
            leastCost = cost;
            best = proposal;
        }
    }
    return best;
}

class Dispatcher {
public:
    Dispatcher(const Problem& problem, const Priority& priority, const Surcharge& surcharge)
        : problem_(problem), priority_(priority), surcharge_(surcharge), floor_(problem),
          waiting_(problem.machines.size()), busyUntil_(problem.machines.size()) {}

    Schedule run() {
        while (true) {
            floor_.collectReady([this](OperationId id) { arrivals_.emplace(floor_.readySince(id), id); });
            if (!arrivals_.empty() && (calls_.empty() || arrivals_.top().first <= calls_.top().first)) {
                const auto [moment, id] = arrivals_.top();
                arrivals_.pop();
                enqueue(id, moment);
            } else if (!calls_.empty()) {
                const auto [moment, machine] = calls_.top();
                calls_.pop();
                serve(machine, moment);
            } else {
                return floor_.builder().schedule();
            }
        }
    }

private:
    /// A machine has one call pending exactly while operations wait for it.
    void enqueue(OperationId id, Time moment) {
        const double urgency = priority_(id, moment);
        for (const OptionId option : problem_.operations[id].options) {
            const MachineId machine = problem_.options[option].machine;
            if (waiting_[machine].empty()) {
                calls_.emplace(nextChoice(machine, moment), machine);
            }
            waiting_[machine].emplace(urgency, id);
        }
    }

    void serve(MachineId machine, Time moment) {
        if (busyUntil_[machine] <= moment) {
            const OperationId id = waiting_[machine].top().second;
            waiting_[machine].pop();
            if (!floor_.isBooked(id)) {
                const Booking booking = floor_.book(bestPlace(problem_, floor_.builder(), id, surcharge_),
                                                    problem_.machines[machine].isBatch() ? nextInLine(machine)
                                                                                         : std::vector<OperationId>());
                if (!problem_.machines[booking.machine].isUnlimited()) {
                    busyUntil_[booking.machine] = std::max(busyUntil_[booking.machine], booking.end);
                }
            }
        }
        if (!waiting_[machine].empty()) {
            calls_.emplace(nextChoice(machine, moment), machine);
        }
    }

    /// The most urgent of those that still wait for a machine.
    std::vector<OperationId> nextInLine(MachineId machine) {
        constexpr std::size_t kMost = 200;
        std::vector<std::pair<double, OperationId>> first;
        for (auto& line = waiting_[machine]; !line.empty() && first.size() < kMost; line.pop()) {
            if (!floor_.isBooked(line.top().second)) {
                first.push_back(line.top());
            }
        }
        std::vector<OperationId> operations;
        for (const auto& [urgency, id] : first) {
            waiting_[machine].emplace(urgency, operations.emplace_back(id));
        }
        return operations;
    }

    /// A closed machine chooses when it opens, as more may have arrived by then.
    [[nodiscard]] Time nextChoice(MachineId machine, Time moment) const {
        const WorkingTime& hours = problem_.hours(machine);
        return hours.beginAt(hours.worked(std::max(moment, busyUntil_[machine])));
    }

    const Problem& problem_;
    const Priority& priority_;
    const Surcharge& surcharge_;
    ShopFloor floor_;
    LeastFirst<Time> arrivals_;
    LeastFirst<Time> calls_;
    std::vector<LeastFirst<double>> waiting_;
    std::vector<Time> busyUntil_;
};

} // namespace

std::vector<Time> effectiveDueDates(const Problem& problem) {
    std::vector<Time> dues(problem.jobs.size(), kNever);
    for (auto id = problem.precedenceOrder.rbegin(); id != problem.precedenceOrder.rend(); ++id) {
        const Operation& operation = problem.operations[*id];
        const Job& job = problem.jobs[operation.job];
        if (*id != job.operations.last()) {
            continue;
        }
        dues[operation.job] = job.due.value_or(kNever);
        for (const OperationId next : operation.successors) {
            const JobId assembly = problem.operations[next].job;
            Time latest = dues[assembly];
            for (const OperationId step : latest < kNever ? problem.jobs[assembly].operations : IdRange()) {
                latest -= problem.shortestProcessing(step) + linkFrom(problem, step).lag();
            }
            dues[operation.job] = std::min(dues[operation.job], latest);
        }
    }
    return dues;
}

Priority priorityOf(const Problem& problem, Rule rule) {
    switch (rule) {
    case Rule::ShortestProcessing:
        return [&problem](OperationId id, Time) { return static_cast<double>(problem.shortestProcessing(id)); };
    case Rule::EarliestDueDate:
        return [&problem, dues = effectiveDueDates(problem)](OperationId id, Time) {
            return static_cast<double>(dues[problem.operations[id].job]);
        };
    case Rule::MostWorkRemaining:
        return [&problem, tails = shortestTails(problem)](OperationId id, Time) {
            return -static_cast<double>(problem.shortestProcessing(id) + tails[id]);
        };
    case Rule::FirstInFirstOut:
        break;
    }
    return [](OperationId, Time ready) { return static_cast<double>(ready); };
}

Schedule dispatch(const Problem& problem, const Priority& priority, const Surcharge& surcharge) {
    return Dispatcher(problem, priority, surcharge).run();
}

Schedule bookByUrgency(const Problem& problem, const Priority& priority, const Surcharge& surcharge) {
    ShopFloor floor(problem);
    LeastFirst<double> ready;
    const auto enqueue = [&](OperationId id) { ready.emplace(priority(id, floor.readySince(id)), id); };
    for (floor.collectReady(enqueue); !ready.empty(); floor.collectReady(enqueue)) {
        floor.book(bestPlace(problem, floor.builder(), ready.top().second, surcharge), {});
        ready.pop();
    }
    return floor.builder().schedule();
}

Algorithm dispatchingAlgorithm(Rule rule) {
    constexpr std::array<std::pair<const char*, const char*>, 4> kNames{{{"fifo", "First in, first out"},
                                                                         {"spt", "Shortest operation first"},
                                                                         {"edd", "Earliest due date first"},
                                                                         {"mwkr", "Most work remaining first"}}};
    const auto [name, title] = kNames[static_cast<std::size_t>(rule)];
    return {name, title, [rule](Run& run) {
                run.offer(dispatch(run.problem(), priorityOf(run.problem(), rule)));
                run.countEvaluations(1);
            }};
}

} // namespace gantry
