#include "engine/search/tabu_search.h"
#include "engine/search/tuning.h"

namespace gantry {
namespace {

/// Where setups depend on the order, shifts inside a block can help too.
constexpr int kFarthestInnerShift = 3;
/// Paths in large plans are sampled, so that a step stays cheap beside the retiming.
constexpr int kMostOperationsTried = 150;

} // namespace

TabuSearch::TabuSearch(Run& run, Random& random)
    : run_(run), problem_(run.problem()), random_(random), graph_(problem_), orderBans_(std::size_t{1} << kBanBits),
      machineBans_(problem_.operations.size()) {}

void TabuSearch::improve(const Sequence& start, std::int64_t patience, int thrift) {
    constexpr std::int64_t kStepsBetweenReports = 512;
    const double goal =
        std::max(run_.lowerBounds()[Objective::Makespan],
                 run_.settings().target.value_or(0) * static_cast<double>(problem_.timebase.ticksPerUnit()));
    thrift_ = thrift;
    graph_.load(start);
    best_ = start;
    bestMakespan_ = graph_.makespan();
    Time bestWork = graph_.work();
    now_ += 1000; // Outlasts every ban.
    std::int64_t steps = 0;
    for (std::int64_t idle = 0;
         idle<patience&& static_cast<double>(problem_.now + bestMakespan_)> goal && !run_.finished() && step();
         ++idle) {
        if (std::pair(graph_.makespan(), graph_.work()) < std::pair(bestMakespan_, bestWork)) {
            idle = 0;
            bestMakespan_ = graph_.makespan();
            bestWork = graph_.work();
            graph_.store(best_);
        }
        if (++steps % kStepsBetweenReports == 0) {
            run_.countEvaluations(kStepsBetweenReports);
            publish();
        }
    }
    run_.countEvaluations(1 + steps % kStepsBetweenReports);
    publishedMakespan_ += graph_.hasSetups() ? 1 : 0; // An equal makespan may come with less setup.
    publish();
    graph_.load(best_);
}

void TabuSearch::publish() {
    if (bestMakespan_ < publishedMakespan_ ||
        (run_.settings().objectives.size() > 1 && bestMakespan_ != publishedMakespan_)) {
        publishedMakespan_ = bestMakespan_;
        run_.offer(timeSequence(problem_, best_));
    }
}

bool TabuSearch::step() {
    ++now_;
    chosen_ = fallback_ = {};
    drawCriticalPath();
    const auto length = static_cast<int>(path_.size());
    for (int first = 0, last = 0; first < length; first = ++last) {
        while (last + 1 < length && graph_.node(path_[last]).after == path_[last + 1]) {
            ++last;
        }
        if (last > first) {
            considerBlock(std::span(path_).subspan(first, last - first + 1));
        }
    }
    const int stride = 1 + length / kMostOperationsTried;
    for (int position = random_.below(stride); position < length; position += stride) {
        considerOtherMachines(path_[position]);
    }
    const Move& move = chosen_.option != kNone ? chosen_ : fallback_;
    if (move.option != kNone) {
        make(move);
    }
    return move.option != kNone;
}

void TabuSearch::drawCriticalPath() {
    OperationId id = kNone;
    int ties = 0;
    for (const OperationId last : graph_.finals()) {
        if (graph_.node(last).end + graph_.node(last).lagAfter == graph_.makespan() && random_.below(++ties) == 0) {
            id = last;
        }
    }
    path_.clear();
    for (; id != graph_.none(); id = criticalPredecessor(id)) {
        path_.push_back(id);
    }
    std::ranges::reverse(path_);
}

OperationId TabuSearch::criticalPredecessor(OperationId id) {
    const ShopGraph::Node& own = graph_.node(id);
    const bool byMachine = graph_.node(own.before).end + own.setup == own.start();
    if (graph_.arrival(id) < own.start() || (byMachine && (random_.bits() & 1U) != 0)) {
        return own.before;
    }
    if (own.jobBefore != ShopGraph::kSeveral) {
        return own.jobBefore;
    }
    OperationId part = graph_.none();
    int ties = 0;
    for (const OperationId each : problem_.operations[id].predecessors) {
        if (graph_.node(each).end + graph_.lag(each, id) == own.start() && random_.below(++ties) == 0) {
            part = each;
        }
    }
    return part;
}

[[gnu::flatten]] void TabuSearch::considerBlock(std::span<const OperationId> block) {
    block_.clear();
    for (const OperationId id : block) {
        block_.push_back(Stretch::of(graph_, id));
    }
    // Without setups, only a new first or last operation in a block shortens a path, and not at the path's own ends.
    const bool frontMatters = graph_.hasSetups() || graph_.node(block.front()).start() > 0;
    if (frontMatters) {
        considerFront();
    }
    if ((graph_.hasSetups() || graph_.remainder(block.back()) > 0) && (block.size() > 2 || !frontMatters)) {
        considerBack();
    }
    if (graph_.hasSetups()) {
        considerInside();
    }
}

/// The block's first operation goes behind any other, and any other goes first.
void TabuSearch::considerFront() {
    const Stretch& front = block_.front();
    Stretch passed = block_[1];
    considerLater(front, passed);
    for (const Stretch& next : std::span(block_).subspan(2)) {
        considerEarlier(front.then(graph_, passed), next);
        passed = passed.then(graph_, next);
        considerLater(front, passed);
    }
}

/// The block's last operation goes in front of any other, and any other goes last.
void TabuSearch::considerBack() {
    const Stretch& back = block_.back();
    Stretch passed = block_[block_.size() - 2];
    considerEarlier(passed, back);
    for (auto next = block_.rbegin() + 2; next != block_.rend(); ++next) {
        considerLater(*next, passed.then(graph_, back));
        passed = next->then(graph_, passed);
        considerEarlier(passed, back);
    }
}

void TabuSearch::considerInside() {
    const auto back = static_cast<int>(block_.size()) - 1;
    const int stride = 1 + back / kMostOperationsTried;
    for (int one = 1 + random_.below(stride); one + 1 < back; one += stride) {
        Stretch passed = block_[one + 1];
        considerLater(block_[one], passed);
        for (int other = one + 2; other < back && other <= one + kFarthestInnerShift; ++other) {
            considerEarlier(block_[one].then(graph_, passed), block_[other]);
            passed = passed.then(graph_, block_[other]);
            considerLater(block_[one], passed);
        }
    }
}

/// What it would bring to run the stretch between these two.
TabuSearch::Move TabuSearch::estimate(OperationId before, const Stretch& stretch, OperationId after) const {
    const Time firstSetup = graph_.setup(before, stretch.first);
    const Time nextSetup = graph_.setup(stretch.last, after);
    const Time start = graph_.node(before).end + firstSetup;
    const Time end = std::max(start + stretch.length, stretch.end);
    const Time longest = std::max({stretch.through, start + stretch.tail, end + nextSetup + graph_.node(after).tail});
    const Time extraWork =
        stretch.extraSetup + firstSetup - graph_.node(stretch.first).setup + nextSetup - graph_.node(after).setup;
    return {.longest = longest, .extraWork = extraWork, .score = scoreOf(longest, extraWork)};
}

void TabuSearch::considerLater(const Stretch& mover, const Stretch& passed) {
    const OperationId id = mover.first;
    Move move = estimate(graph_.node(id).before, passed.then(graph_, mover), graph_.node(passed.last).after);
    if (move.score <= chosen_.score && !graph_.mayDependOn(passed.last, id)) {
        bool isTabu = false;
        for (OperationId other = passed.last; other != id && !isTabu; other = graph_.node(other).before) {
            isTabu = orderBan(other, id) > now_;
        }
        move.option = graph_.seat(id).option;
        move.before = passed.last;
        consider(move, isTabu);
    }
}

void TabuSearch::considerEarlier(const Stretch& passed, const Stretch& mover) {
    const OperationId id = mover.first;
    Move move = estimate(graph_.node(passed.first).before, mover.then(graph_, passed), graph_.node(id).after);
    if (move.score <= chosen_.score && !graph_.mayLeadTo(passed.first, id)) {
        bool isTabu = false;
        for (OperationId other = passed.first; other != id && !isTabu; other = graph_.node(other).after) {
            isTabu = orderBan(id, other) > now_;
        }
        move.option = graph_.seat(id).option;
        move.before = graph_.node(passed.first).before;
        consider(move, isTabu);
    }
}

[[gnu::flatten]] void TabuSearch::considerOtherMachines(OperationId id) {
    const IdRange options = problem_.operations[id].options;
    if (options.count == 1) {
        return;
    }
    const ShopGraph::Node& own = graph_.node(id);
    const Time saved = own.processing + own.setup + graph_.node(own.after).setup - graph_.setup(own.before, own.after);
    const bool travels = !problem_.transport.empty();
    Time arrival = graph_.arrival(id);
    Time remainder = graph_.remainder(id);
    for (const OptionId option : options) {
        const Option& wanted = problem_.options[option];
        if (travels) {
            arrival = graph_.arrivalAt(id, wanted.machine);
            remainder = graph_.remainderAt(id, wanted.machine);
        }
        const Time least = arrival + wanted.processing + remainder;
        if (scoreOf(least, wanted.processing - saved) <= chosen_.score && option != graph_.seat(id).option &&
            (machineBans_[id] <= now_ || least < bestMakespan_ || chosen_.option == kNone)) {
            considerMachine(option, arrival, remainder, saved);
        }
    }
}

/// Tries the places between the operations that end before this one arrives and those whose tails are shorter.
void TabuSearch::considerMachine(OptionId option, Time arrival, Time remainder, Time saved) {
    const Option& wanted = problem_.options[option];
    const OperationId id = wanted.operation;
    auto [before, after] = graph_.firstGapFor(wanted.machine, arrival, remainder);
    for (;; before = after, after = graph_.node(after).after) {
        const Time ownSetup = graph_.setupBetween(graph_.seat(before).option, option);
        const Time nextSetup = graph_.setupBetween(option, graph_.seat(after).option);
        const Time end = std::max(arrival, graph_.node(before).end + ownSetup) + wanted.processing;
        const Time tail = nextSetup + graph_.node(after).tail;
        const Time extraWork = wanted.processing + ownSetup + nextSetup - graph_.node(after).setup - saved;
        const Time longest = end + std::max(remainder, tail);
        const Time score = scoreOf(longest, extraWork);
        if (score <= chosen_.score && (before == graph_.none() || !graph_.mayDependOn(before, id)) &&
            (after == graph_.none() || !graph_.mayLeadTo(after, id))) {
            consider({option, before, longest, extraWork, score}, machineBans_[id] > now_);
        }
        if (tail <= remainder || scoreOf(graph_.node(after).end + wanted.processing + remainder,
                                         wanted.processing - saved) > chosen_.score) {
            return; // Later places only start later.
        }
    }
}

void TabuSearch::consider(const Move& move, bool isTabu) {
    const auto keep = [&](Move& kept, int ties) {
        if (random_.below(ties) == 0) {
            kept = move;
        }
        kept.ties = ties;
    };
    if (isTabu && move.longest >= bestMakespan_) {
        keep(fallback_, fallback_.ties + 1);
    } else if (move.score < chosen_.score || move.extraWork < chosen_.extraWork) {
        keep(chosen_, 1);
    } else if (move.extraWork == chosen_.extraWork) {
        keep(chosen_, chosen_.ties + 1);
    }
}

void TabuSearch::make(const Move& move) {
    const OperationId id = problem_.options[move.option].operation;
    const ShopGraph::Seat& seat = graph_.seat(id);
    if (move.option != seat.option) {
        machineBans_[id] =
            now_ + TUNE(MT0, 4) +
            random_.below(static_cast<int>(std::min<int>(path_.size(), kMostOperationsTried) * TUNE(MT1, 0.5)) + 5);
    } else {
        const std::vector<OperationId>& queue = graph_.queue(seat.machine);
        const int target = move.before == graph_.none() ? 0 : graph_.seat(move.before).rank + 1;
        const std::int64_t until = now_ + TUNE(OT0, 4) + std::min(problem_.jobCount() / problem_.machineCount(), 20) +
                                   random_.below(TUNE(OT1, 8));
        for (int rank = seat.rank + 1; rank < target; ++rank) {
            orderBan(id, queue[rank]) = until;
        }
        for (int rank = target; rank < seat.rank; ++rank) {
            orderBan(queue[rank], id) = until;
        }
    }
    graph_.move(move.option, move.before);
}

} // namespace gantry
