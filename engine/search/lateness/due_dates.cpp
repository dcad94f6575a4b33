#include "engine/search/lateness/due_dates.h"

#include "engine/schedule/bounds/bounds.h"

#include <cmath>

namespace gantry {
namespace {

constexpr double kHeaviestJob = 64;
constexpr int kWeightOfLocks = 512;

bool hasOwnLane(const Problem& problem, const Job& job) {
    return job.due && job.weight > 0 && !problem.operations[job.operations.last()].lockedStart;
}

} // namespace

int DueDates::laneCount(const Problem& problem) {
    return 1 + static_cast<int>(
                   std::ranges::count_if(problem.jobs, [&](const Job& job) { return hasOwnLane(problem, job); }));
}

DueDates::DueDates(const ShopGraph& graph, Time tick, Objective objective)
    : graph_(graph), objective_(objective), groups_{{.weight = kWeightOfLocks}}, isPart_(graph.none()) {
    const Problem& problem = graph.problem();
    double heaviest = 0;
    for (const Job& job : problem.jobs) {
        heaviest = std::max(heaviest, hasOwnLane(problem, job) ? job.weight : 0);
    }
    int weights = 0;
    for (const Job& job : problem.jobs) {
        const OperationId last = job.operations.last();
        isPart_[last] = static_cast<char>(!graph.isLocked(last) && !problem.operations[last].successors.empty());
        if (hasOwnLane(problem, job)) {
            const double deadline = static_cast<double>(*job.due) / static_cast<double>(tick) +
                                    static_cast<double>(linkFrom(problem, last).backward(0));
            dues_.push_back({last, deadline, job.weight, static_cast<int>(groups_.size())});
            groups_.push_back({.weight = static_cast<int>(std::ceil(job.weight / heaviest * kHeaviestJob))});
            weights += groups_.back().weight;
        } else if (isPart(last)) {
            dues_.push_back({last}); // Only as the way out to its assemblies.
        }
    }
    typicalWeight_ = std::max(1, weights / static_cast<int>(groups_.size()));
    for (const OperationId id : problem.locked) {
        if (problem.operations[id].lockedStart > problem.now) {
            dues_.push_back({id});
        }
    }
    chooseScales();
}

/// A typical operation is about a hundred ticks of a lane long, so that slacks of many operations can be told apart.
void DueDates::chooseScales() {
    const Problem& problem = graph_.problem();
    double work = 0;
    for (const OperationId id : problem.operationIds()) {
        work += static_cast<double>(problem.shortestProcessing(id));
    }
    const double typical = work / problem.operationCount();
    const auto step = static_cast<double>(granule(problem));
    const double lanesPerTick = 1 / (step * std::max(1.0, std::floor(typical / step / 60)));
    nearMiss_ = std::max(1, static_cast<int>(3 * typical * lanesPerTick));
    const auto scaleOf = [=](double stretch) {
        return static_cast<Time>(std::ceil(stretch * lanesPerTick * (Time{1} << kScaleBits)));
    };
    scale_ = scaleOf(1);
    const Time span = 1 + static_cast<Time>(3 * work / problem.machineCount());
    for (const MachineId machine : problem.machineIds()) {
        const Time open = problem.hours(machine).workedWithin({problem.now, problem.now + span});
        scales_.push_back(
            scaleOf(std::min(4.0, static_cast<double>(span) / static_cast<double>(std::max<Time>(1, open)))));
    }
}

void DueDates::measure() {
    values_ = {};
    late_.clear();
    pushed_.clear();
    int worstLock = -kReach;
    for (Due& due : dues_) {
        if (due.lane > 0) {
            const double delay = static_cast<double>(graph_.earliestEndMoment(due.last)) - due.deadline;
            const auto ticks = static_cast<Time>(std::ceil(delay));
            values_.addDelay(due.weight, ticks);
            groups_[due.lane].delay = ticks > 0 ? std::max(1, elapsedInLanes(ticks)) : elapsedInLanes(ticks);
            if (ticks > 0) {
                late_.push_back(due.last);
            }
        } else if (graph_.isLocked(due.last)) {
            const Length push = graph_.pushOf(due.last);
            due.slack = -inLanes(graph_.assignment(due.last).machine, push);
            worstLock = std::max(worstLock, -due.slack);
            if (push > 0) {
                pushed_.push_back(due.last);
            }
        } else {
            due.slack = 2 * kReach;
        }
    }
    groups_.front().delay = pushed_.empty() ? worstLock : std::max(1, worstLock);
    for (Due& due : dues_) {
        due.slack += due.lane == 0 && graph_.isLocked(due.last) ? worstLock : 0;
    }
}

} // namespace gantry
