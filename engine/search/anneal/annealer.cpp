#include "engine/search/anneal/annealer.h"

#include "engine/schedule/bounds/bounds.h"

#include <cmath>
#include <numeric>

namespace gantry {
namespace {

// Energies and temperatures are measured in typical steps of an objective.
constexpr double kFirstTemperature = 0.3;
constexpr double kLastTemperature = 0.025;
constexpr double kWorkWeight = 0.3;
/// A move that is this far over its threshold is not timed to the end, although later jobs might make up for it.
constexpr double kMostRecovery = 3;
constexpr double kPenaltyRise = 1.15;
constexpr double kPenaltyDecay = 0.999;
constexpr double kMostPenalty = 1000;

ObjectiveValues typicalSteps(const Problem& problem, Time granule) {
    double work = 0;
    double setup = 0;
    double travel = 0;
    double weight = 0;
    Random random(0);
    for (const Operation& operation : problem.operations) {
        const OptionId option = operation.options.first + random.below(operation.options.count);
        const Option& other = random.pick(problem.options);
        const OptionId before = problem.findOption(other.operation, problem.options[option].machine);
        const Machine& machine = problem.machines[problem.options[option].machine];
        work += static_cast<double>(problem.shortestProcessing(problem.options[option].operation));
        setup += static_cast<double>(std::max(problem.setupTime(before, option), random.pick(machine.changeovers)));
        travel += static_cast<double>(problem.travel(problem.options[option].machine, other.machine));
        weight += problem.jobs[operation.job].weight;
    }
    const auto mean = [&](double sum) {
        return std::max(static_cast<double>(granule), sum / problem.operationCount());
    };
    ObjectiveValues steps;
    steps[Objective::Makespan] = mean(work + setup);
    steps[Objective::Tardiness] = mean(work + setup) * std::max(1e-9, weight / problem.operationCount());
    steps[Objective::LateJobs] = 0.2 * kWholeJob * std::max(1e-9, weight / problem.operationCount());
    steps[Objective::Workload] = steps[Objective::MaxWorkload] = mean(work);
    steps[Objective::Setup] = mean(setup);
    steps[Objective::Transport] = mean(travel);
    return steps;
}

Time limitInTicks(double limit) {
    return static_cast<Time>(std::min(limit, 0.5 * kOverrun));
}

} // namespace

Annealer::Annealer(Run& run, Random& random)
    : run_(run), problem_(run.problem().hasNeeds() ? run.problem().withBridgesLocked() : run.problem()),
      random_(random), timeline_(problem_, run.settings().from.empty() ? nullptr : run.settings().from.front().get()),
      neighbourhood_(problem_, timeline_, random), batchSize_(std::clamp(20 * problem_.operationCount(), 200, 4000)),
      granule_(granule(problem_)), steps_(typicalSteps(problem_, granule_)) {}

void Annealer::begin(const Schedule& start, const Goal& goal, double temperatureScale) {
    goal_ = goal;
    temperatureScale_ = temperatureScale;
    timeline_.load(start);
    for (const Objective objective : kObjectives) {
        weights_[objective] = (objective == goal.main ? 1 : goal.shares[objective]) / steps_[objective];
        penalties_[objective] = 2 / steps_[objective];
    }
    // Where many jobs are late, one delay is felt by several, and a typical step is that much larger.
    const double latePerMachine = static_cast<double>(lateJobCount(problem_, start)) / problem_.machineCount();
    weights_[Objective::Tardiness] /= 1 + latePerMachine;
    const bool timeCounts = goal.main && (goal.main == Objective::Makespan || isAboutDueDates(*goal.main));
    displacementWeight_ = goal.main ? 0.0005 : 1;
    if (timeCounts) {
        // Time saved on any machine sooner or later shortens something that counts.
        weights_[Objective::Setup] += kWorkWeight / steps_[Objective::Makespan];
        weights_[Objective::Workload] += kWorkWeight / steps_[Objective::Makespan];
    }
    bestMain_ = mainValue();
    offerCandidates();
}

/// A maximum does not tell whether a move brings it closer to falling, so makespan and the heaviest load are
/// weighed as the sum of all that lies beyond a mark. The mark stays just below the best value so far.
void Annealer::steer() {
    const auto mark = [&](Objective objective) {
        const double limit = goal_.limits[objective];
        if (weights_[objective] == 0 || limit != Goal::kUnlimited) {
            return limitInTicks(limit);
        }
        const double best = objective == goal_.main ? bestMain_ : current()[objective];
        const double below = std::max(static_cast<double>(granule_), steps_[objective] * random_.fraction());
        return limitInTicks(std::max(run_.lowerBounds()[objective], best - below));
    };
    if (goal_.main == Objective::Tardiness) {
        penaliseLateJobs();
    }
    timeline_.setLimits(mark(Objective::Makespan), mark(Objective::MaxWorkload));
    // A penalty rises while its limit is broken and falls while it is kept, so the search moves along the limit.
    for (const Objective objective : kObjectives) {
        const double factor = current()[objective] > goal_.limits[objective] ? 1.3 : 0.9;
        penalties_[objective] =
            std::clamp(penalties_[objective] * factor, 0.1 / steps_[objective], 1e4 / steps_[objective]);
    }
    energy_ = energy(timeline_.totals());
}

/// The last few late jobs are often stuck behind others that cannot give way without being late themselves. Such jobs
/// count for more the longer they stay late, until something else has to give.
void Annealer::penaliseLateJobs() {
    const auto isLate = [this](JobId job) {
        return timeline_.completion(job) > problem_.jobs[job].due.value_or(kNever);
    };
    int late = 0;
    for (const JobId job : problem_.jobIds()) {
        late += isLate(job) ? 1 : 0;
    }
    const bool few = areFewLate(problem_, late);
    for (const JobId job : problem_.jobIds()) {
        double& penalty = timeline_.jobPenalties()[job];
        penalty =
            few && isLate(job) ? std::min(kMostPenalty, penalty * kPenaltyRise) : 1 + (penalty - 1) * kPenaltyDecay;
    }
}

double Annealer::untimedEnergy(const Timeline::Totals& totals) const {
    const auto cost = [this](Objective objective, double value) {
        return weights_[objective] * value + penalties_[objective] * std::max(0.0, value - goal_.limits[objective]);
    };
    const bool loadIsLimited = goal_.limits[Objective::MaxWorkload] != Goal::kUnlimited;
    return cost(Objective::Setup, totals.setup) + cost(Objective::Transport, totals.transport) +
           cost(Objective::Workload, totals.workload) +
           (loadIsLimited ? penalties_ : weights_)[Objective::MaxWorkload] * totals.overload;
}

double Annealer::energy(const Timeline::Totals& totals) const {
    const bool endIsWeighed =
        weights_[Objective::Makespan] > 0 && goal_.limits[Objective::Makespan] == Goal::kUnlimited;
    return untimedEnergy(totals) + weights_[Objective::Tardiness] * totals.penalisedTardiness +
           penalties_[Objective::Tardiness] * std::max(0.0, totals.tardiness - goal_.limits[Objective::Tardiness]) +
           weights_[Objective::LateJobs] * totals.misses +
           penalties_[Objective::LateJobs] * std::max(0.0, totals.lateJobs - goal_.limits[Objective::LateJobs]) +
           (endIsWeighed ? weights_ : penalties_)[Objective::Makespan] * totals.overshoot +
           displacementWeight_ * totals.displacement;
}

void Annealer::tryMoves(double progress, int count) {
    constexpr int kMovesPerFocus = 64;
    const double first = kFirstTemperature * temperatureScale_;
    const double temperature = first * std::pow(std::min(1.0, kLastTemperature / first), progress);
    const bool duesCount = std::ranges::any_of(kObjectives, [this](Objective objective) {
        return isAboutDueDates(objective) &&
               (weights_[objective] > 0 || current()[objective] > goal_.limits[objective]);
    });
    int moves = 0;
    for (; moves < count && neighbourhood_.hasChoice() && !run_.finished(); ++moves) {
        if (moves % (2 * kMovesPerFocus) == 0) {
            if (acceptedSinceTidy_ > problem_.operationCount() / 10) {
                timeline_.tidy();
                acceptedSinceTidy_ = 0;
            }
            steer();
        }
        if (moves % kMovesPerFocus == 0) {
            neighbourhood_.refocus(duesCount);
        }
        tryMove(temperature);
    }
    run_.countEvaluations(std::max(1, moves));
}

void Annealer::tryMove(double temperature) {
    const double threshold = energy_ - temperature * std::log(1 - random_.fraction());
    const double timedBefore = energy_ - untimedEnergy(timeline_.totals());
    const double hopeless = threshold + std::min(timedBefore, kMostRecovery);
    const bool accepted = neighbourhood_.edit() && untimedEnergy(timeline_.totals()) <= threshold &&
                          timeline_.retime([&](const Timeline::Totals& totals) { return energy(totals) > hopeless; }) &&
                          energy(timeline_.totals()) <= threshold;
    if (!accepted) {
        timeline_.undo();
        return;
    }
    timeline_.commit();
    energy_ = energy(timeline_.totals());
    ++acceptedSinceTidy_;
    noteCandidate();
}

double Annealer::mainValue() const {
    return goal_.main ? current()[*goal_.main] : timeline_.totals().displacement;
}

void Annealer::noteCandidate() {
    const ObjectiveValues& values = current();
    if (mainValue() < bestMain_ && covers(values, goal_.limits, kObjectives)) {
        bestMain_ = mainValue();
        if (!goal_.main) {
            candidates_.assign(1, {values, timeline_.snapshot()});
            return;
        }
    }
    const std::span<const Objective> objectives = run_.settings().objectives;
    const auto displacesIt = [&](const ObjectiveValues& other) { return displaces(other, values, objectives); };
    if (std::ranges::any_of(known_, displacesIt) || std::ranges::any_of(candidates_, displacesIt, &Candidate::values)) {
        return;
    }
    std::erase_if(candidates_,
                  [&](const Candidate& candidate) { return displaces(values, candidate.values, objectives); });
    // Making a schedule of a candidate costs as much as many moves, so in a large plan only the latest ones are kept.
    if (std::ssize(candidates_) > batchSize_ / problem_.operationCount() + 1) {
        candidates_.erase(candidates_.begin());
    }
    candidates_.push_back({values, timeline_.snapshot()});
}

void Annealer::offerCandidates() {
    for (const Candidate& candidate : candidates_) {
        if (!goal_.main || run_.wouldTake(candidate.values)) {
            run_.offer(timeline_.scheduleOf(candidate.snapshot));
        }
    }
    candidates_.clear();
    known_.clear();
    for (const SharedSchedule& schedule : run_.best()) {
        known_.push_back(schedule->objectives);
    }
}

} // namespace gantry
