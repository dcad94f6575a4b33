#include "engine/search/construct/first_schedules.h"

#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/search/construct/dispatching.h"

namespace gantry {
namespace {

/// Chooses machines for an objective that the choice alone decides, or nearly so.
Surcharge surchargeFor(const Problem& problem, Objective objective) {
    switch (objective) {
    case Objective::Setup:
        return [](const Booking& booking, std::span<const Booking>) { return booking.setup; };
    case Objective::Workload:
    case Objective::MaxWorkload:
        return [&problem](const Booking& booking, std::span<const Booking>) {
            return problem.options[booking.option].processing;
        };
    case Objective::Transport:
        return
            [&problem, ahead = leastTransportAhead(problem)](const Booking& booking, std::span<const Booking> booked) {
                Time transport = ahead[booking.option];
                for (const OperationId before :
                     problem.operations[problem.options[booking.option].operation].predecessors) {
                    transport += problem.travel(booked[before].machine, booking.machine);
                }
                return transport;
            };
    default:
        return {};
    }
}

Surcharge keepingMachinesOf(const Problem& problem, const Schedule& schedule) {
    return [&](const Booking& booking, std::span<const Booking>) {
        const Option& option = problem.options[booking.option];
        const Slot& slot = schedule.slotOf[option.operation];
        return slot.machine != option.machine ? 2 : option.sharesMachine && slot.option != option.position ? 1 : 0;
    };
}

/// Each family in turn, so that machines seldom change over.
Priority familyByFamily(const Problem& problem) {
    return [&problem](OperationId id, Time) {
        const Job& job = problem.jobs[problem.operations[id].job];
        return problem.options[problem.operations[job.operations.first].options.first].family.id;
    };
}

} // namespace

void offerFirstSchedules(Run& run) {
    const Problem& problem = run.problem();
    const std::vector<Objective>& objectives = run.settings().objectives;
    const bool duesCount = std::ranges::any_of(objectives, isAboutDueDates);
    const Rule bestRule = duesCount ? Rule::EarliestDueDate : Rule::MostWorkRemaining;
    const Priority priority = priorityOf(problem, bestRule);
    const auto offerInTime = [&](auto build, const Priority& order, const Surcharge& surcharge) {
        constexpr double kMostShare = 0.1;
        if (!run.finished() && run.fractionDone() < kMostShare) {
            run.offer(build(problem, order, surcharge));
        }
    };
    run.offer(dispatch(problem, priority));
    for (const Objective objective : objectives) {
        if (const Surcharge surcharge = surchargeFor(problem, objective)) {
            offerInTime(dispatch, priority, surcharge);
            if (objective == Objective::Setup) {
                offerInTime(bookByUrgency, familyByFamily(problem), surcharge);
            }
        }
    }
    for (const Rule rule :
         {Rule::EarliestDueDate, Rule::FirstInFirstOut, Rule::MostWorkRemaining, Rule::ShortestProcessing}) {
        if (rule != bestRule) {
            offerInTime(dispatch, priorityOf(problem, rule), {});
        }
    }
    offerInTime(bookByUrgency, priority, {});
}

Schedule dispatchedAtRandom(const Problem& problem, Random& random) {
    const Priority mostWork = priorityOf(problem, Rule::MostWorkRemaining);
    std::vector<double> factors(problem.jobs.size());
    std::ranges::generate(factors, [&] { return 1 + 2 * random.fraction(); });
    return dispatch(
        problem, [&](OperationId id, Time ready) { return mostWork(id, ready) * factors[problem.operations[id].job]; });
}

Schedule redispatched(const Problem& problem, const Schedule& schedule) {
    return dispatch(problem, priorityOf(problem, Rule::MostWorkRemaining), keepingMachinesOf(problem, schedule));
}

Schedule repaired(const Problem& problem, const Schedule& earlier) {
    const auto isKnown = [&](OperationId id) { return earlier.slotOf[id].machine != kNone; };
    if (std::optional<Schedule> same = ifStillFeasible(problem, earlier)) {
        return std::move(*same);
    }
    // Booking one by one would break up each load whose first operation is not its longest, or the last to arrive.
    if (problem.hasBatches()) {
        return pushedBack(problem, earlier);
    }
    // A new operation goes just before the known ones that need it, or else last.
    std::vector<double> turns(problem.operations.size(), static_cast<double>(earlier.order.size()));
    for (std::size_t turn = 0; turn < earlier.order.size(); ++turn) {
        turns[earlier.order[turn]] = static_cast<double>(turn);
    }
    for (auto id = problem.precedenceOrder.rbegin(); id != problem.precedenceOrder.rend(); ++id) {
        for (const OperationId next : problem.operations[*id].successors) {
            turns[*id] = isKnown(*id) ? turns[*id] : std::min(turns[*id], turns[next]);
        }
    }
    const Schedule schedule = bookByUrgency(
        problem, [&](OperationId id, Time) { return turns[id]; }, keepingMachinesOf(problem, earlier));
    return schedule.objectives.overruns() ? schedule : settled(problem, earlier, schedule);
}

} // namespace gantry
