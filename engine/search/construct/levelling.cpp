#include "engine/search/construct/levelling.h"

#include <numeric>

namespace gantry {
namespace {

using Chain = std::vector<OperationId>;

/// Moves the middles of operations as little as it can, by their squares, so that those of a chain follow each other.
class Spreader {
public:
    Spreader(std::vector<double> lengths, double horizon) : lengths_(std::move(lengths)), horizon_(horizon) {}

    /// Each as far into the horizon as it is into its chain's work.
    void stretch(const Chain& chain, std::span<double> middles) const {
        const double factor =
            horizon_ / (1 + std::accumulate(chain.begin(), chain.end(), 0.0,
                                            [this](double sum, OperationId id) { return sum + lengths_[id]; }));
        for (double done = 0; const OperationId id : chain) {
            middles[id] = factor * (done + lengths_[id] / 2);
            done += lengths_[id];
        }
    }

    /// Neighbours that overlap are pooled, and then share the idle time that lies before them.
    void spread(const Chain& chain, std::span<double> middles) {
        pools_.clear();
        double work = 0;
        for (const OperationId id : chain) {
            Pool pool{middles[id] - work - lengths_[id] / 2, 1};
            for (; !pools_.empty() && pools_.back().idle * pool.count >= pool.idle * pools_.back().count;
                 pools_.pop_back()) {
                pool = {pool.idle + pools_.back().idle, pool.count + pools_.back().count};
            }
            pools_.push_back(pool);
            work += lengths_[id];
        }
        double done = 0;
        auto id = chain.begin();
        for (const Pool& pool : pools_) {
            const double idle = std::max(0.0, std::min(pool.idle / pool.count, horizon_ - work));
            for (const auto end = id + pool.count; id != end; done += lengths_[*id++]) {
                middles[*id] = idle + done + lengths_[*id] / 2;
            }
        }
    }

private:
    struct Pool {
        double idle; ///< The sum of what each would like.
        int count;
    };

    std::vector<double> lengths_;
    double horizon_;
    std::vector<Pool> pools_;
};

} // namespace

std::vector<Aim> levelledAims(const Run& run, const Schedule& schedule) {
    constexpr int kRounds = 400;
    constexpr double kMostShareOfRun = 0.05;
    constexpr double kMemory = 0.98;
    const Problem& problem = run.problem();
    std::vector<double> lengths;
    std::vector<Chain> jobs(problem.jobs.size());
    for (const OperationId id : problem.operationIds()) {
        lengths.push_back(static_cast<double>(schedule.slotOf[id].end - schedule.slotOf[id].setupStart));
        jobs[problem.operations[id].job].push_back(id);
    }
    std::vector<Chain> machines = machineQueues(problem, schedule);
    Spreader spreader(std::move(lengths), run.lowerBounds()[Objective::Makespan]);
    std::vector<double> middles(problem.operations.size());
    std::ranges::for_each(jobs, [&](const Chain& job) { spreader.stretch(job, middles); });
    std::vector<double> pushes(middles.size()); // What the machines have kept asking for, and the jobs refusing.
    const double until = run.fractionDone() + kMostShareOfRun;
    for (int round = 0; round < kRounds && !run.finished() && run.fractionDone() < until; ++round) {
        std::ranges::transform(middles, pushes, middles.begin(), std::minus());
        for (Chain& machine : machines) {
            std::ranges::sort(machine, {}, [&](OperationId id) { return std::pair(middles[id], id); });
            spreader.spread(machine, middles);
        }
        std::ranges::transform(middles, pushes, middles.begin(), std::plus());
        pushes = middles;
        std::ranges::for_each(jobs, [&](const Chain& job) { spreader.spread(job, middles); });
        std::ranges::transform(pushes, middles, pushes.begin(),
                               [](double asked, double given) { return kMemory * (asked - given); });
    }
    std::vector<Aim> aims;
    for (const OperationId id : problem.operationIds()) {
        aims.push_back({optionOf(problem, id, schedule.slotOf[id]), middles[id]});
    }
    return aims;
}

} // namespace gantry
