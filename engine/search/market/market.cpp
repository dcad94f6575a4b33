#include "engine/search/market/market.h"

#include "engine/timing/link.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace gantry {
namespace {

constexpr float kUnreachable = std::numeric_limits<float>::max();

float meanWeight(const Problem& problem) {
    double sum = 0;
    for (const Job& job : problem.jobs) {
        sum += job.weight;
    }
    return static_cast<float>(std::max(1e-6, sum / problem.jobCount()));
}

/// Loads are seldom full, since their families differ and their parts come at different times.
float shareOfMachine(const Problem& problem, const Option& option) {
    constexpr float kUsualFill = 0.67F;
    const Machine& machine = problem.machines[option.machine];
    if (machine.isBatch()) {
        const auto size = static_cast<float>(problem.operations[option.operation].size);
        return std::min(1.0F, size / (kUsualFill * static_cast<float>(std::max<Size>(1, machine.capacity))));
    }
    return machine.isUnlimited() ? 0 : 1;
}

} // namespace

bool Market::suits(const Problem& problem) {
    constexpr int kMostOptionsInJob = 20'000; // Each takes a row of costs.
    return std::ranges::all_of(problem.jobs, [&](const Job& job) {
        return problem.operations[job.operations.last()].options.last() -
                   problem.operations[job.operations.first].options.first <
               kMostOptionsInJob;
    });
}

Market::Market(Run& run, Objective objective, const CapacityGrid& grid)
    : run_(run), problem_(run.problem()), grid_(grid), objective_(objective), typicalWeight_(meanWeight(problem_)),
      board_(problem_, grid, typicalWeight_ * 4), choices_(problem_.operations.size()),
      handovers_(problem_.operations.size()), partsValues_(problem_.jobs.size()) {
    claimOptions();
    for (const OperationId id : problem_.locked) {
        const Booking booking = bookLocked(problem_, kNone, id);
        handovers_[id] = grid.positionOf(linkFrom(problem_, id).forward(booking) - booking.lead);
        const auto workedAt = [&](Time moment) {
            return interpolated(grid.calendarOf(booking.machine).workedAt, std::max(0.0F, grid.positionOf(moment)));
        };
        const float start = workedAt(booking.start);
        board_.enter({booking.option, 0, workedAt(booking.end) - start, claims_[booking.option].share}, start, 1);
    }
    for (const JobId job : problem_.jobIds()) {
        if (!problem_.operations[problem_.jobs[job].operations.last()].lockedStart) {
            bidders_.push_back(job);
        }
    }
}

void Market::claimOptions() {
    std::vector<Time> changeovers;
    changeovers.reserve(problem_.machines.size());
    for (const Machine& machine : problem_.machines) {
        changeovers.push_back(machine.meanChangeover() * 4 / 5); // A schedule avoids some.
    }
    for (const Option& option : problem_.options) {
        const Machine& machine = problem_.machines[option.machine];
        const auto longest = static_cast<float>(grid_.calendarOf(option.machine).size);
        const auto lengthOf = [&](Time ticks) { return std::min(longest, grid_.lengthOf(ticks)); };
        const Time setup = option.setup + changeovers[option.machine];
        claims_.push_back({static_cast<OptionId>(claims_.size()), lengthOf(setup), lengthOf(setup + option.processing),
                           shareOfMachine(problem_, option)});
        // A setup can be done before the part comes, so a claim lies that much later than the work that it stands for.
        leadTimes_.push_back(
            lengthOf((machine.setupNeedsPart ? setup : 0) +
                     (option.sendsAhead ? std::midpoint(option.overlap.first, option.processing) : option.processing)));
        typicalLength_ += claims_.back().length / static_cast<float>(problem_.options.size());
    }
    typicalLength_ = std::max(typicalLength_, 1e-3F);
}

void Market::settle(double efficiency, Random& random) {
    constexpr double kMostShareForRound = 0.004;
    const double rounds = hasSettled_ ? 15 : 50;
    const double firstStep = hasSettled_ ? 0.4 : 0.55;
    const double began = run_.fractionDone();
    // People lose more of their hours than machines do, since they also wait for those.
    board_.offer(static_cast<float>(efficiency), static_cast<float>(efficiency * efficiency));
    double progress = 0;
    for (int done = 1; progress < 1; ++done) {
        board_.adjust(static_cast<float>(firstStep * std::pow(0.05 / firstStep, progress)),
                      static_cast<float>(0.3 + 0.1 * progress));
        random.shuffle(bidders_);
        for (const JobId job : bidders_) {
            if (run_.finished()) {
                return;
            }
            bid(job);
        }
        run_.countEvaluations(std::ssize(problem_.options) / 4 + 1);
        progress = std::max(done / rounds, (run_.fractionDone() - began) / (rounds * kMostShareForRound));
    }
    hasSettled_ = true;
}

void Market::bid(JobId job) {
    const IdRange routing = problem_.jobs[job].operations;
    OperationId first = routing.first;
    while (problem_.operations[first].lockedStart) {
        ++first;
    }
    const IdRange steps{first, routing.last() + 1 - first};
    for (const OperationId id : steps) {
        if (choices_[id].option != kNone) {
            board_.enter(claims_[choices_[id].option], choices_[id].start, -1);
        }
    }
    valueCompletion(job);
    std::size_t stored = 0;
    for (OperationId id = steps.last(); id >= first; --id) {
        valueStep(id, stored);
    }
    if (first == routing.first && !problem_.operations[first].predecessors.empty()) {
        partsValues_[job] = values_;
    }
    for (const OperationId id : steps) {
        handovers_[id] = choose(id, readyAt(id), stored);
    }
}

float Market::readyAt(OperationId id) const {
    float ready = std::max(0.0F, grid_.positionOf(problem_.operations[id].release));
    for (const OperationId before : problem_.operations[id].predecessors) {
        ready = std::max(ready, handovers_[before]);
    }
    return ready;
}

/// No schedule keeps exactly to the choices, so lateness begins to cost a little before the due date.
void Market::valueCompletion(JobId job) {
    const Job& own = problem_.jobs[job];
    const float due = grid_.positionOf(own.due.value_or(kNever));
    const float margin = 3 * typicalLength_;
    const auto weight = static_cast<float>(own.weight);
    values_.resize(CapacityGrid::kSize + 1);
    for (int position = 0; position <= CapacityGrid::kSize; ++position) {
        const float delay = static_cast<float>(position) - due;
        const float rising = std::clamp(delay + margin, 0.0F, 2 * margin);
        const float tardiness = rising * rising / (4 * margin) + std::max(0.0F, delay - margin);
        const float miss =
            0.01F * tardiness + 0.2F * static_cast<float>(CapacityGrid::kSize) * std::min(1.0F, tardiness / margin);
        // A job that costs nothing still has no reason to wait.
        values_[position] = weight * (objective_ == Objective::LateJobs ? miss : tardiness) +
                            0.01F * typicalWeight_ * static_cast<float>(position);
    }
    // An assembly gains little from a part that comes before the others, but those may follow.
    for (const OperationId next : problem_.operations[own.operations.last()].successors) {
        const std::vector<float>& assembly = partsValues_[problem_.operations[next].job];
        const std::vector<OperationId>& parts = problem_.operations[next].predecessors;
        float others = 0;
        for (const OperationId part : parts) {
            others = std::max(others, part == own.operations.last() ? 0 : handovers_[part]);
        }
        const float floor = assembly.empty() ? 0 : interpolated(assembly, others);
        const float share = 1 / static_cast<float>(parts.size());
        for (std::size_t position = 0; position < assembly.size(); ++position) {
            values_[position] += share * assembly[position] + (1 - share) * std::max(floor, assembly[position]);
        }
    }
}

void Market::valueStep(OperationId id, std::size_t& stored) {
    const Operation& operation = problem_.operations[id];
    const float lag = grid_.lengthOf(linkFrom(problem_, id).lag());
    const float longest =
        *std::max_element(&leadTimes_[operation.options.first], &leadTimes_[operation.options.last()] + 1);
    earlierValues_.assign(values_.size(), kUnreachable);
    for (OptionId option = operation.options.last(); option >= operation.options.first;) {
        const CapacityGrid::Calendar& calendar = grid_.calendarOf(problem_.options[option].machine);
        const int size = calendar.size;
        valuesByEnd_.resize(std::min<std::size_t>(calendar.endOf.size(), size + static_cast<int>(longest) + 2));
        for (std::size_t end = 0; end < valuesByEnd_.size(); ++end) {
            valuesByEnd_[end] = interpolated(values_, calendar.endOf[end] + lag);
        }
        least_.assign(size + 1, kUnreachable);
        for (; option >= operation.options.first && &grid_.calendarOf(problem_.options[option].machine) == &calendar;
             --option) {
            costs_.resize(std::max(costs_.size(), stored + size + 1));
            const std::span costs = std::span(costs_).subspan(stored, size + 1);
            stored += costs.size();
            const float* byEnd = valuesByEnd_.data() + static_cast<int>(leadTimes_[option]);
            const float part = leadTimes_[option] - std::floor(leadTimes_[option]);
            for (int start = 0; start <= size; ++start) {
                costs[start] = byEnd[start] + part * (byEnd[start + 1] - byEnd[start]);
            }
            board_.addCosts(claims_[option], costs);
            for (int start = 0; start <= size; ++start) {
                least_[start] = std::min(least_[start], costs[start]);
            }
        }
        std::partial_sum(least_.rbegin(), least_.rend(), least_.rbegin(),
                         [](float later, float own) { return std::min(later, own); });
        for (std::size_t position = 0; position < values_.size(); ++position) {
            earlierValues_[position] =
                std::min(earlierValues_[position], interpolated(least_, calendar.workedAt[position]));
        }
    }
    std::swap(values_, earlierValues_);
    const int release = static_cast<int>(
        std::clamp(grid_.positionOf(operation.release), 0.0F, static_cast<float>(CapacityGrid::kSize)));
    std::fill_n(values_.begin(), release, values_[release]);
}

/// Claims the cheapest option and start, and returns when the part leaves.
float Market::choose(OperationId id, float ready, std::size_t& stored) {
    Choice& choice = choices_[id];
    float least = std::numeric_limits<float>::infinity();
    choice.option = problem_.operations[id].options.first;
    for (const OptionId option : problem_.operations[id].options) {
        const CapacityGrid::Calendar& calendar = grid_.calendarOf(problem_.options[option].machine);
        const std::span costs = std::span(costs_).subspan(stored -= calendar.size + 1, calendar.size + 1);
        const float soonest = interpolated(calendar.workedAt, ready);
        if (const float cost = interpolated(costs, soonest); cost < least) {
            least = cost;
            choice = {option, soonest};
        }
        for (int start = static_cast<int>(std::min(soonest, static_cast<float>(calendar.size))) + 1;
             start <= calendar.size; ++start) {
            if (costs[start] < least) {
                least = costs[start];
                choice = {option, static_cast<float>(start)};
            }
        }
    }
    board_.enter(claims_[choice.option], choice.start, 1);
    const CapacityGrid::Calendar& calendar = grid_.calendarOf(problem_.options[choice.option].machine);
    return std::max(ready, interpolated(calendar.endOf, choice.start + leadTimes_[choice.option])) +
           grid_.lengthOf(linkFrom(problem_, id).lag());
}

std::vector<Aim> Market::aims() const {
    std::vector<Aim> aims(choices_.size());
    for (const OperationId id : problem_.operationIds()) {
        if (const auto [option, start] = choices_[id]; option != kNone) {
            const CapacityGrid::Calendar& calendar = grid_.calendarOf(problem_.options[option].machine);
            aims[id] = {option, static_cast<double>(
                                    grid_.momentOf(interpolated(calendar.startOf, start + leadTimes_[option] / 2)))};
        } else {
            aims[id] = {problem_.operations[id].options.first};
        }
    }
    return aims;
}

} // namespace gantry
