#include "engine/search/tabu_search.h"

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
    constexpr std::int64_t kStepsBetweenReports = 256;
    thrift_ = thrift;
    graph_.load(start);
    keepAsBest();
    now_ += 1000; // Outlasts every ban.
    std::int64_t steps = 0;
    for (std::int64_t idle = 0; idle < patience && !isAtBound() && !run_.finished() && step(); ++idle) {
        if (std::pair(graph_.makespan(), graph_.work()) < std::pair(bestMakespan_, bestWork_)) {
            keepAsBest();
            idle = 0;
        }
        if (++steps % kStepsBetweenReports == 0) {
            run_.countEvaluations(kStepsBetweenReports);
            if (bestMakespan_ < offeredMakespan_) {
                offerBest();
            }
        }
    }
    offerBest();
    run_.countEvaluations(1 + steps % kStepsBetweenReports);
    graph_.load(best_);
}

void TabuSearch::keepAsBest() {
    bestMakespan_ = graph_.makespan();
    bestWork_ = graph_.work();
    graph_.store(best_);
}

bool TabuSearch::isAtBound() const {
    return static_cast<double>(problem_.now + bestMakespan_) <= run_.lowerBounds()[Objective::Makespan];
}

void TabuSearch::offerBest() {
    offeredMakespan_ = std::min(offeredMakespan_, bestMakespan_);
    run_.offer(timeSequence(problem_, best_));
}

bool TabuSearch::step() {
    ++now_;
    chosen_ = fallback_ = {};
    graph_.drawCriticalPath(random_, path_);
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
    const bool hasAlternatives = problem_.options.size() > problem_.operations.size();
    for (int position = random_.below(stride); hasAlternatives && position < length; position += stride) {
        considerOtherMachines(path_[position]);
    }
    const Move& move = chosen_.option != kNone ? chosen_ : fallback_;
    if (move.option != kNone) {
        make(move);
    }
    return move.option != kNone;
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
    const ShopGraph::Node& own = graph_.node(id);
    const Time joinedSetup = graph_.setup(own.before, own.after);
    const Time joinedTail = graph_.node(own.after).tail;
    const Time freed = graph_.node(own.before).end;
    Departure leaving{graph_.arrival(id), graph_.remainder(id),
                      std::max(std::max(freed + joinedSetup, graph_.arrival(own.after)) + joinedTail,
                               freed + graph_.remainder(own.before)),
                      own.processing + own.setup + graph_.node(own.after).setup - joinedSetup};
    // A banned move matters only if it promises a new best, or there is nothing else.
    const Time mustBeat = machineBans_[id] > now_ && chosen_.option != kNone ? bestMakespan_ : kNever;
    for (const OptionId option : problem_.operations[id].options) {
        const Option& wanted = problem_.options[option];
        if (!problem_.transport.empty()) {
            leaving.arrival = graph_.arrivalAt(id, wanted.machine);
            leaving.remainder = graph_.remainderAt(id, wanted.machine);
        }
        const Time least = std::max(leaving.leftBehind, leaving.arrival + wanted.processing + leaving.remainder);
        if (scoreOf(least, wanted.processing - leaving.savedWork) <= chosen_.score && least < mustBeat &&
            option != graph_.seat(id).option) {
            considerMachine(option, leaving);
        }
    }
}

/// Tries the places between the operations that end before this one arrives and those whose tails are shorter.
void TabuSearch::considerMachine(OptionId option, const Departure& leaving) {
    const Option& wanted = problem_.options[option];
    const OperationId id = wanted.operation;
    const Time extraProcessing = wanted.processing - leaving.savedWork;
    auto [before, after] = graph_.firstGapFor(wanted.machine, leaving.arrival, leaving.remainder);
    for (;; before = after, after = graph_.node(after).after) {
        const Time ownSetup = graph_.setupBetween(graph_.seat(before).option, option);
        const Time nextSetup = graph_.setupBetween(option, graph_.seat(after).option);
        const Time end = std::max(leaving.arrival, graph_.node(before).end + ownSetup) + wanted.processing;
        const Time tail = nextSetup + graph_.node(after).tail;
        const Time extraWork = extraProcessing + ownSetup + nextSetup - graph_.node(after).setup;
        const Time longest = std::max(leaving.leftBehind, end + std::max(leaving.remainder, tail));
        const Time score = scoreOf(longest, extraWork);
        if (score <= chosen_.score && (before == graph_.none() || !graph_.mayDependOn(before, id)) &&
            (after == graph_.none() || !graph_.mayLeadTo(after, id))) {
            consider({option, before, longest, extraWork, score}, machineBans_[id] > now_);
        }
        if (tail <= leaving.remainder ||
            scoreOf(graph_.node(after).end + wanted.processing + leaving.remainder, extraProcessing) > chosen_.score) {
            return; // Later places only start later.
        }
    }
}

/// The move must score no worse than the chosen one.
void TabuSearch::consider(const Move& move, bool isTabu) {
    const auto keep = [&](Move& kept, int ties) {
        if (ties == 1 || random_.below(ties) == 0) {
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
        const int tried = std::min(static_cast<int>(path_.size()), kMostOperationsTried);
        machineBans_[id] = now_ + 2 + random_.below(5 + tried / 3);
    } else {
        const std::vector<OperationId>& queue = graph_.queue(seat.machine);
        const int target = move.before == graph_.none() ? 0 : graph_.seat(move.before).rank + 1;
        const std::int64_t until =
            now_ + 3 + std::min(problem_.jobCount() / problem_.machineCount(), 20) + random_.below(6);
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
