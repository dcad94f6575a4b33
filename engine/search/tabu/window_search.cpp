#include "engine/search/tabu/window_search.h"

#include "engine/run/workers.h"
#include "engine/search/construct/levelling.h"
#include "engine/search/tabu/coarse_problem.h"
#include "engine/search/tabu/tabu_search.h"

#include <deque>
#include <utility>

namespace gantry {
namespace {

class WindowSearch {
public:
    WindowSearch(Run& run, Random& random, const Schedule& start)
        : run_(run), random_(random), makespan_(start.objectives[Objective::Makespan]),
          coarse_(run.problem(), static_cast<Time>(makespan_)),
          prices_(machinePrices(run.problem(), static_cast<Time>(makespan_))),
          sequence_(sequenceOf(run.problem(), start)) {
        for (int thread = 0; thread < run.settings().threads; ++thread) {
            searches_.emplace_back(run, coarse_.problem(), prices_, randoms_.emplace_back(random.bits()));
        }
    }

    /// Goes through the plan once, in windows of about this size. Returns whether that gave a new best.
    bool sweep(int size, double until) {
        sortByTime();
        const int count = size / 2 + random_.below(size);
        const int total = run_.problem().operationCount();
        std::vector<IdRange> windows;
        for (int first = -random_.below(count); first < total; first += count) {
            windows.push_back({std::max(0, first), std::min(total, first + count) - std::max(0, first)});
        }
        // Each uses up slack that its neighbours count on, so those that are searched together lie far apart.
        const int stride = static_cast<int>((windows.size() - 1) / searches_.size() + 1);
        std::ranges::stable_sort(windows, {}, [&](IdRange window) { return window.last() / count % stride; });
        std::atomic<std::size_t> next = 0;
        onEveryThread(run_, random_, [&](int thread, Random& own) {
            for (std::size_t turn = next++; turn < windows.size() && !run_.finished() && run_.fractionDone() < until;
                 turn = next++) {
                improve(searches_[thread], windows[turn], own);
            }
        });
        Schedule schedule = timeSequence(run_.problem(), sequence_);
        const double makespan = schedule.objectives[Objective::Makespan];
        run_.offer(std::move(schedule));
        run_.endGeneration(makespan);
        return makespan < std::exchange(makespan_, std::min(makespan, makespan_));
    }

private:
    void sortByTime() {
        ShopGraph& graph = searches_.front().graph();
        graph.load(sequence_);
        std::vector<Time> middles;
        for (const OperationId id : run_.problem().operationIds()) {
            middles.push_back(graph.earliestEndMoment(id) + graph.latestStartMoment(id));
        }
        // An operation stays behind all that it waits for.
        for (const OperationId id : sequence_.order) {
            for (const OperationId before : graph.problem().operations[id].predecessors) {
                middles[id] = std::max(middles[id], middles[before]);
            }
            if (graph.before(id) != graph.none()) {
                middles[id] = std::max(middles[id], middles[graph.before(id)]);
            }
        }
        std::ranges::stable_sort(sequence_.order, {}, [&](OperationId id) { return middles[id]; });
    }

    /// Windows do not overlap, so whatever other threads have done to theirs meanwhile, the order stays feasible.
    void improve(TabuSearch& search, IdRange window, Random& random) {
        std::unique_lock lock(mutex_);
        Sequence own = sequence_;
        lock.unlock();
        search.improveWindow(own, window, 3 * window.count / 2, random.pick(kCostWeights));
        lock.lock();
        for (const int position : window) {
            const OperationId id = sequence_.order[position] = own.order[position];
            sequence_.options[id] = own.options[id];
        }
    }

    Run& run_;
    Random& random_;
    double makespan_; ///< The best so far.
    const CoarseProblem coarse_;
    const std::vector<int> prices_;
    std::deque<Random> randoms_;
    std::deque<TabuSearch> searches_;
    std::mutex mutex_;
    Sequence sequence_;
};

} // namespace

void searchWindows(Run& run, Random& random, double until) {
    constexpr int kFirstSize = 1000;
    const int largest = run.problem().operationCount() / 2;
    // A window cannot tell whether it pushes a lock.
    if (kFirstSize > largest || run.problem().locksAhead() > 0) {
        return;
    }
    if (!run.problem().hasClosedTime() && !run.finished()) {
        GuidedBooking booking(run);
        if (const ScheduleBuilder* levelled = booking.book(levelledAims(run, *run.bestIn(Objective::Makespan)), {})) {
            run.offer(levelled->schedule());
        }
    }
    WindowSearch search(run, random, *run.bestIn(Objective::Makespan));
    for (int size = kFirstSize; size <= largest && !run.finished() && run.fractionDone() < until;) {
        size += search.sweep(size, until) ? 0 : size / 10;
    }
}

} // namespace gantry
