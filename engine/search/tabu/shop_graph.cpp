#include "engine/search/tabu/shop_graph.h"

#include <cassert>
#include <numeric>
#include <utility>

namespace gantry {
namespace {

/// A span from its end to its beginning.
struct Backwards {
    std::span<const OperationId> span;

    [[nodiscard]] auto begin() const { return span.rbegin(); }
    [[nodiscard]] auto end() const { return span.rend(); }
};

} // namespace

ShopGraph::Arcs::Arcs(OperationId none)
    : inJob(none + 1, none), onMachine(none + 1, none), jobStep(none + 1), machineStep(none + 1), longest(none + 1) {}

ShopGraph::ShopGraph(const Problem& problem)
    : problem_(problem), none_(problem.operationCount()), hasSetups_(problem.hasSetups()),
      hasClosedTime_(problem.hasClosedTime()), hasMarks_(hasClosedTime_ || problem.features.has(Feature::Assemblies)),
      locks_(none_ + 1), heads_(none_), tails_(none_), processing_(none_ + 1), assignments_(none_ + 1),
      queues_(problem.machines.size()), workloads_(problem.machines.size()), leastTails_(problem.machines.size()),
      path_(none_), isCarried_(none_ + 1) {
    for (const MachineId machine : problem.machineIds()) {
        clocks_.emplace_back(problem, machine);
        addLocks(machine);
    }
    for (const OperationId id : problem.operationIds()) {
        if (isLocked(id)) {
            continue;
        }
        const Operation& operation = problem.operations[id];
        const IdRange routing = problem.jobs[operation.job].operations;
        if (!std::ranges::all_of(operation.predecessors, [this](OperationId part) { return isLocked(part); })) {
            heads_.inJob[id] = id > routing.first ? id - 1 : kSeveral;
        }
        if (operation.successors.empty()) {
            finals_.push_back(id);
        } else {
            tails_.inJob[id] = id < routing.last() ? id + 1 : kSeveral;
        }
    }
    heads_.stepFrom = heads_.inJob;
    tails_.stepFrom = tails_.inJob;
    assignments_[none_].position = -1;
}

void ShopGraph::load(const Sequence& sequence) {
    order_ = sequence.order;
    windowBegin_ = 0;
    windowEnd_ = none_;
    for (std::vector<OperationId>& queue : queues_) {
        queue.clear();
    }
    for (const OperationId id : problem_.operationIds()) {
        if (!isLocked(id)) {
            assign(sequence.options[id]);
        }
    }
    for (int position = 0; position < none_; ++position) {
        const OperationId id = order_[position];
        const std::vector<OperationId>& queue = queues_[assignments_[id].machine];
        assignments_[id].position = position;
        enqueueAfter(id, queue.empty() ? none_ : queue.back());
        refreshJobSteps(id);
    }
    retime(0, none_ - 1);
    for (const OperationId id : problem_.locked) {
        locks_[id].deadline = end(id);
    }
    aimLower();
}

void ShopGraph::aimLower() {
    target_ = static_cast<Length>(std::min<Time>(makespan(), kLongestPath / 2) - 1);
    if (!hasClosedTime_ && !hasLocks()) {
        return; // No tail depends on the target.
    }
    for (const MachineId machine : problem_.machineIds()) {
        leastTails_[machine] = target_ - clocks_[machine].readingAt(problem_.now + target_);
    }
    for (const OperationId id : problem_.operationIds()) {
        if (tails_.inJob[id] == none_) {
            refreshJobSteps(id);
        }
    }
    retime(none_, none_ - 1);
}

void ShopGraph::focusOn(int first, int count) {
    windowBegin_ = first;
    windowEnd_ = first + count;
    retime(none_, -1);
}

void ShopGraph::store(Sequence& sequence) const {
    sequence.order.resize(order_.size());
    sequence.options.resize(order_.size());
    std::ranges::copy(window(), sequence.order.begin() + windowBegin_);
    for (const OperationId id : window()) {
        sequence.options[id] = assignments_[id].option;
    }
}

Time ShopGraph::work() const {
    return std::accumulate(heads_.machineStep.begin(), heads_.machineStep.end(), Time{0});
}

std::span<const OperationId> ShopGraph::drawCriticalPath(OperationId last, Random& random) {
    OperationId id = last;
    std::uint64_t tosses = random.bits();
    auto first = path_.end();
    for (; assignments_[id].position >= windowBegin_; tosses = std::rotl(tosses, 1)) {
        *--first = id;
        // Twice the times and a random bit, which decides a tie without a branch.
        const OperationId onMachine = before(id);
        const OperationId inJob = heads_.inJob[id];
        const bool byMachine =
            2 * (end(onMachine) + heads_.machineStep[id]) + static_cast<Length>(tosses & 1U) > 2 * endByJob(id);
        const OperationId blocker = inJob + static_cast<int>(byMachine) * (onMachine - inJob);
        id = blocker == kSeveral ? drawCriticalPart(id, random) : blocker;
    }
    // Nothing that comes before a lock which is in its place can make it end sooner.
    const auto isInPlace = [this](OperationId each) { return end(each) == locks_[each].deadline && isLocked(each); };
    return {hasLocks() ? std::find_if(path_.rbegin(), std::reverse_iterator(first), isInPlace).base() : first,
            path_.end()};
}

OperationId ShopGraph::drawCriticalEnd(Random& random) {
    if (isFocused()) {
        return *std::find_if(window().rbegin(), window().rend(),
                             [this](OperationId id) { return start(id) + tail(id) == longestPath_; });
    }
    int count = 0;
    path_.front() = none_;
    for (const OperationId last : finals_) {
        path_[count] = last;
        count += start(last) + tails_.jobStep[last] == longestPath_ ? 1 : 0;
    }
    return path_[random.below(count)];
}

OperationId ShopGraph::drawCriticalPart(OperationId assembly, Random& random) const {
    OperationId part = none_;
    const MachineId machine = assignments_[assembly].machine;
    int ties = 0;
    for (const OperationId each : problem_.operations[assembly].predecessors) {
        if (!isLocked(each) && clocks_[machine].readingAt(arrivalFrom(each, machine)) == start(assembly) &&
            random.below(++ties) == 0) {
            part = each;
        }
    }
    return part;
}

void ShopGraph::assign(OptionId option) {
    const Option& chosen = problem_.options[option];
    Assignment& assignment = assignments_[chosen.operation];
    Length& own = processing_[chosen.operation];
    if (assignment.machine != kNone) {
        workloads_[assignment.machine] -= own;
    }
    assignment.option = option;
    assignment.machine = chosen.machine;
    own = static_cast<Length>(chosen.processing);
    workloads_[assignment.machine] += own;
}

void ShopGraph::dequeue(OperationId id) {
    std::vector<OperationId>& queue = queues_[assignments_[id].machine];
    for (auto later = queue.erase(queue.begin() + assignments_[id].rank); later != queue.end(); ++later) {
        --assignments_[*later].rank;
    }
    link(before(id), after(id));
}

void ShopGraph::enqueueAfter(OperationId id, OperationId first) {
    std::vector<OperationId>& queue = queues_[assignments_[id].machine];
    const int rank = first == none_ ? 0 : assignments_[first].rank + 1;
    link(id, rank < std::ssize(queue) ? queue[rank] : none_);
    link(first, id);
    assignments_[id].rank = rank;
    for (auto later = queue.insert(queue.begin() + rank, id) + 1; later != queue.end(); ++later) {
        ++assignments_[*later].rank;
    }
}

void ShopGraph::move(OptionId option, OperationId first) {
    const auto [firstChanged, lastChanged] = relink(option, first);
    retime(firstChanged, lastChanged);
    assert(!spotCheck_.isDue() || equalsFreshTiming());
}

void ShopGraph::moveStretch(OperationId first, OperationId last, OperationId passed) {
    const int firstChanged = assignments_[first].position;
    const int lastChanged = assignments_[passed].position;
    for (OperationId id = kNone; id != first;) {
        id = std::exchange(last, before(last));
        relink(assignments_[id].option, passed);
    }
    retime(firstChanged, lastChanged);
    assert(!spotCheck_.isDue() || equalsFreshTiming());
}

/// Returns the first position whose head may change, and the last whose tail may.
inline std::pair<int, int> ShopGraph::relink(OptionId option, OperationId first) {
    const OperationId id = problem_.options[option].operation;
    const OperationId oldBefore = before(id);
    const OperationId oldAfter = after(id);
    dequeue(id);
    if (option != assignments_[id].option) {
        assign(option);
        refreshJobSteps(id);
    }
    enqueueAfter(id, first);

    const OperationId next = after(id);
    if (first != none_ && assignments_[first].position > assignments_[id].position) {
        reorder<1>(id, assignments_[first].position);
    } else if (next != none_ && assignments_[next].position < assignments_[id].position) {
        reorder<-1>(id, assignments_[next].position);
    }
    const int position = assignments_[id].position;
    return {oldAfter == none_ ? position : std::min(position, assignments_[oldAfter].position),
            oldBefore == none_ ? position : std::max(position, assignments_[oldBefore].position)};
}

/// Carries an operation past position `target` of the order, along with all on the way that must stay ahead of it.
template <int kStep>
void ShopGraph::reorder(OperationId id, int target) {
    const Arcs& arcs = kStep > 0 ? heads_ : tails_;
    const auto isTied = [&](OperationId each) {
        if (arcs.inJob[each] != kSeveral) {
            return (isCarried_[arcs.inJob[each]] | isCarried_[arcs.onMachine[each]]) != 0;
        }
        const Operation& operation = problem_.operations[each];
        return isCarried_[arcs.onMachine[each]] != 0 ||
               std::ranges::any_of(kStep > 0 ? operation.predecessors : operation.successors,
                                   [this](OperationId other) { return isCarried_[other] != 0 && !isLocked(other); });
    };
    int free = assignments_[id].position;
    const auto put = [&](OperationId each) {
        order_[free] = each;
        assignments_[each].position = free;
        free += kStep;
    };
    carried_.assign(1, id);
    isCarried_[id] = 1;
    for (int position = free + kStep; position != target + kStep; position += kStep) {
        if (const OperationId each = order_[position]; isTied(each)) {
            isCarried_[each] = 1;
            carried_.push_back(each);
        } else {
            put(each);
        }
    }
    for (const OperationId each : carried_) {
        isCarried_[each] = 0;
        put(each);
    }
}

template <ShopGraph::Direction kDirection, bool kMarks, typename Operations>
void ShopGraph::sweep(const Operations& operations) {
    Arcs& own = kDirection == Direction::Forward ? heads_ : tails_;
    for (const OperationId id : operations) {
        own.longest[id] = std::max(byJob<kDirection, kMarks>(id), own.longest[own.onMachine[id]] + own.machineStep[id]);
    }
}

void ShopGraph::retime(int firstChanged, int lastChanged) {
    const std::span later = window().subspan(std::clamp(firstChanged, windowBegin_, windowEnd_) - windowBegin_);
    const Backwards earlier{window().first(std::clamp(lastChanged + 1, windowBegin_, windowEnd_) - windowBegin_)};
    if (hasMarks_) {
        sweep<Direction::Forward, true>(later);
        sweep<Direction::Backward, true>(earlier);
    } else {
        sweep<Direction::Forward, false>(later);
        sweep<Direction::Backward, false>(earlier);
    }
    Length longest = std::numeric_limits<Length>::min();
    if (isFocused()) {
        for (const OperationId id : window()) {
            longest = std::max(longest, start(id) + tail(id));
        }
    } else {
        for (const OperationId id : finals_) {
            longest = std::max(longest, start(id) + tails_.jobStep[id]);
        }
    }
    longestPath_ = longest;
}

bool ShopGraph::equalsFreshTiming() const {
    const auto isInOrder = [this](OperationId id) {
        const auto isEarlier = [&](OperationId other) {
            return assignments_[other].position < assignments_[id].position;
        };
        const auto isNoArcOrEarlier = [&](OperationId part) { return isLocked(part) || isEarlier(part); };
        return (before(id) == none_ || isEarlier(before(id))) &&
               std::ranges::all_of(problem_.operations[id].predecessors, isNoArcOrEarlier);
    };
    ShopGraph fresh = *this;
    for (const OperationId id : window()) {
        fresh.refreshJobSteps(id);
        fresh.link(before(id), id);
    }
    fresh.retime(0, none_ - 1);
    return std::ranges::all_of(order_, isInOrder) && fresh.heads_.longest == heads_.longest &&
           fresh.tails_.longest == tails_.longest;
}

} // namespace gantry
