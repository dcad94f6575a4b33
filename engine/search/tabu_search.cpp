#include "engine/search/tabu_search.h"
#include "engine/search/tuning.h"

namespace gantry {
namespace {

/// Scoring a shift takes as long as the shift is far, so blocks of hundreds of operations need a limit.
constexpr int kFarthestShift = 40;
/// Where setups depend on the order, shifts inside a block can help too.
constexpr int kFarthestInnerShift = 3;
/// Paths in large plans are sampled, so that a step stays cheap beside the retiming.
constexpr int kMostOperationsTried = 150;

} // namespace

TabuSearch::TabuSearch(Run& run, Random& random)
    : run_(run), problem_(run.problem()), random_(random), graph_(problem_), orderBans_(std::size_t{1} << kBanBits),
      machineBans_(problem_.operations.size()) {}

void TabuSearch::improve(const Sequence& start, std::int64_t patience) {
    constexpr std::int64_t kStepsBetweenReports = 512;
    const double goal = std::max(run_.lowerBounds()[Objective::Makespan],
                                 run_.settings().target.value_or(0) * static_cast<double>(problem_.timebase.ticksPerUnit()));
    graph_.load(start);
    best_ = start;
    bestMakespan_ = graph_.makespan();
    Time bestWork = graph_.work();
    now_ += 1000; // Outlasts every ban.
    std::int64_t steps = 0;
    for (std::int64_t idle = 0; idle < patience && static_cast<double>(problem_.now + bestMakespan_) > goal && !run_.finished() && step();
         ++idle) {
        if (std::pair(graph_.makespan(), graph_.work()) < std::pair(bestMakespan_, bestWork)) {
            idle = graph_.makespan() < bestMakespan_ || TUNE(WORKRESET, 1) ? 0 : idle;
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
    if (bestMakespan_ < publishedMakespan_ || (run_.settings().objectives.size() > 1 && bestMakespan_ != publishedMakespan_)) {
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
        considerBlock(first, last);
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

void TabuSearch::considerBlock(int first, int last) {
    if (first == last) {
        return;
    }
    const MachineId machine = graph_.seat(path_[first]).machine;
    const int front = graph_.seat(path_[first]).rank;
    const int back = front + last - first;
    // Without setups, a path is only shortened by a new first or last operation in a block, and not at its own ends.
    const bool frontMatters = graph_.hasSetups() || graph_.node(path_[first]).start() > 0 || TUNE(ALLENDS, 0);
    const bool backMatters = graph_.hasSetups() || graph_.remainder(path_[last]) > 0|| TUNE(ALLENDS, 0);
    for (int other = front + 1; frontMatters && other <= std::min(back, front + kFarthestShift); ++other) {
        considerShift(machine, front, other);
        if (other > front + 1) {
            considerShift(machine, other, front);
        }
    }
    for (int other = std::max(front + (frontMatters ? 1 : 0), back - kFarthestShift); backMatters && other < back; ++other) {
        considerShift(machine, other, back);
        if (other < back - 1) {
            considerShift(machine, back, other);
        }
    }
    const int stride = 1 + (back - front) / kFarthestShift;
    for (int one = front + 1 + random_.below(stride); graph_.hasSetups() && one < back; one += stride) {
        for (int other = one + 1; other < back && other <= one + kFarthestInnerShift; ++other) {
            considerShift(machine, one, other);
            if (other > one + 1) {
                considerShift(machine, other, one);
            }
        }
    }
}

/// The operation of rank `from` takes rank `to`, and those between close up.
void TabuSearch::considerShift(MachineId machine, int from, int to) {
    const std::vector<OperationId>& queue = graph_.queue(machine);
    const OperationId id = queue[from];
    const bool later = to > from;
    if (later ? graph_.mayDependOn(queue[to], id) : graph_.mayLeadTo(queue[to], id)) {
        return;
    }
    const std::span passed = later ? std::span(queue).subspan(from + 1, to - from) : std::span(queue).subspan(to, from - to);
    OperationId last = graph_.node(queue[std::min(from, to)]).before;
    Time end = graph_.node(last).end;
    Move move{graph_.seat(id).option, later ? queue[to] : last, 0};
    const auto append = [&](OperationId next) {
        const Time setup = graph_.setup(last, graph_.seat(next).option);
        end = std::max(graph_.arrival(next), end + setup) + graph_.node(next).processing;
        move.estimate = std::max(move.estimate, end + graph_.remainder(next));
        move.extraWork += setup - graph_.node(next).setup;
        last = next;
    };
    if (!later) {
        append(id);
    }
    std::ranges::for_each(passed, append);
    if (later) {
        append(id);
    }
    const OperationId after = graph_.node(queue[std::max(from, to)]).after;
    const Time setup = graph_.setup(last, graph_.seat(after).option);
    move.estimate = std::max(move.estimate, end + setup + graph_.node(after).tail);
    move.extraWork += setup - graph_.node(after).setup;
    move.estimate += static_cast<Time>(TUNE(WORKW, 0) * move.extraWork);
    if (move.estimate <= chosen_.estimate) {
        consider(move, std::ranges::any_of(passed, [&](OperationId other) {
                     return (later ? orderBan(other, id) : orderBan(id, other)) > now_;
                 }));
    }
}

void TabuSearch::considerOtherMachines(OperationId id) {
    const IdRange options = problem_.operations[id].options;
    if (options.count == 1) {
        return;
    }
    const bool travels = !problem_.transport.empty();
    const Time arrival = graph_.arrival(id);
    const Time remainder = graph_.remainder(id);
    for (const OptionId option : options) {
        if (const MachineId machine = problem_.options[option].machine; option != graph_.seat(id).option) {
            considerMachine(option, travels ? graph_.arrivalAt(id, machine) : arrival,
                            travels ? graph_.remainderAt(id, machine) : remainder);
        }
    }
}

/// Tries the places between the operations that end before this one arrives and those whose tails are shorter.
void TabuSearch::considerMachine(OptionId option, Time arrival, Time remainder) {
    const Option& wanted = problem_.options[option];
    const OperationId id = wanted.operation;
    const ShopGraph::Node& own = graph_.node(id);
    const bool isTabu = machineBans_[id] > now_;
    const Time saved = own.processing + own.setup + graph_.node(own.after).setup -
                       graph_.setup(own.before, graph_.seat(own.after).option);
    const Time bias = static_cast<Time>(TUNE(WORKW, 0) * (wanted.processing - saved));
    if (arrival + wanted.processing + remainder + bias > (isTabu && chosen_.option != kNone ? std::min(bestMakespan_, chosen_.estimate) : chosen_.estimate)) {
        return;
    }
    const std::vector<OperationId>& queue = graph_.queue(wanted.machine);
    const auto count = static_cast<int>(queue.size());
    auto rank = static_cast<int>(
        std::ranges::partition_point(queue, [&](OperationId other) {
            return graph_.node(other).end <= arrival && graph_.node(other).tail > remainder;
        }) - queue.begin());
    for (; rank <= count; ++rank) {
        const OperationId before = rank > 0 ? queue[rank - 1] : graph_.none();
        const OperationId after = rank < count ? queue[rank] : graph_.none();
        if (graph_.node(before).end + wanted.processing + remainder + bias > chosen_.estimate) {
            break;
        }
        const Time ownSetup = graph_.setup(before, option);
        const Time nextSetup = graph_.hasSetups() && rank < count ? problem_.setupTime(option, graph_.seat(after).option) : 0;
        const Time extraWork = wanted.processing + ownSetup + nextSetup - graph_.node(after).setup - saved;
        const Time estimate = std::max(arrival, graph_.node(before).end + ownSetup) + wanted.processing +
                              std::max(remainder, nextSetup + graph_.node(after).tail) + static_cast<Time>(TUNE(WORKW, 0) * extraWork);
        if (estimate <= chosen_.estimate && (rank == 0 || !graph_.mayDependOn(before, id)) &&
            (rank == count || !graph_.mayLeadTo(after, id))) {
            consider({option, before, estimate, extraWork}, isTabu);
        }
        if (nextSetup + graph_.node(after).tail <= remainder) {
            break; // Later places only start later.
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
    if (isTabu && move.estimate - static_cast<Time>(TUNE(WORKW, 0) * move.extraWork) >= bestMakespan_) {
        keep(fallback_, fallback_.ties + 1);
    } else if (move.estimate < chosen_.estimate || (TUNE(WORKTIE, 1) && move.extraWork < chosen_.extraWork)) {
        keep(chosen_, 1);
    } else if (!TUNE(WORKTIE, 1) || move.extraWork == chosen_.extraWork) {
        keep(chosen_, chosen_.ties + 1);
    }
}

void TabuSearch::make(const Move& move) {
    const OperationId id = problem_.options[move.option].operation;
    const ShopGraph::Seat& seat = graph_.seat(id);
    if (move.option != seat.option) {
        machineBans_[id] = now_ + TUNE(MT0, 4) + random_.below(static_cast<int>(std::min<int>(path_.size(), kMostOperationsTried) * TUNE(MT1, 0.5)) + 5);
    } else {
        const std::vector<OperationId>& queue = graph_.queue(seat.machine);
        const int target = move.before == graph_.none() ? 0 : graph_.seat(move.before).rank + 1;
        const std::int64_t until = now_ + TUNE(OT0, 4) + std::min(problem_.jobCount() / problem_.machineCount(), 20) + random_.below(TUNE(OT1, 8));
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
