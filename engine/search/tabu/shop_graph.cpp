#include "engine/search/tabu/shop_graph.h"

#include <numeric>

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
    : problem_(problem), none_(problem.operationCount()), hasSetups_(problem.hasSetups()), heads_(none_), tails_(none_),
      processing_(none_ + 1), assignments_(none_ + 1), queues_(problem.machines.size()),
      workloads_(problem.machines.size()), path_(none_), isCarried_(none_ + 1) {
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        const IdRange routing = problem.jobs[operation.job].operations;
        heads_.inJob[id] = id > routing.first ? id - 1 : operation.predecessors.empty() ? none_ : kSeveral;
        tails_.inJob[id] = id < routing.last() ? id + 1 : operation.successors.empty() ? none_ : kSeveral;
        hasAssemblies_ = hasAssemblies_ || heads_.inJob[id] == kSeveral;
        if (tails_.inJob[id] == none_) {
            finals_.push_back(id);
        }
    }
}

void ShopGraph::load(const Sequence& sequence) {
    order_ = sequence.order;
    for (std::vector<OperationId>& queue : queues_) {
        queue.clear();
    }
    for (const OperationId id : problem_.operationIds()) {
        assign(sequence.options[id]);
    }
    for (int position = 0; position < none_; ++position) {
        const OperationId id = order_[position];
        const std::vector<OperationId>& queue = queues_[assignments_[id].machine];
        assignments_[id].position = position;
        enqueueAfter(id, queue.empty() ? none_ : queue.back());
        refreshJobSteps(id);
    }
    retime(0, none_ - 1);
}

void ShopGraph::store(Sequence& sequence) const {
    sequence.order = order_;
    sequence.options.resize(order_.size());
    for (const OperationId id : problem_.operationIds()) {
        sequence.options[id] = assignments_[id].option;
    }
}

Time ShopGraph::work() const {
    return std::accumulate(heads_.machineStep.begin(), heads_.machineStep.end(), Time{0});
}

ShopGraph::Length ShopGraph::lag(OperationId from, OperationId to) const {
    return static_cast<Length>(linkBetween(problem_, from, assignments_[from].machine, assignments_[to].machine).lag());
}

ShopGraph::Length ShopGraph::arrivalAt(OperationId id, MachineId machine) const {
    const Operation& operation = problem_.operations[id];
    Time arrival = std::max<Time>(0, operation.release - problem_.now);
    for (const OperationId part : operation.predecessors) {
        arrival = std::max(arrival, end(part) + linkBetween(problem_, part, assignments_[part].machine, machine).lag());
    }
    return static_cast<Length>(arrival);
}

ShopGraph::Length ShopGraph::remainderAt(OperationId id, MachineId machine) const {
    const Operation& operation = problem_.operations[id];
    Time longest = linkFrom(problem_, id).lag();
    for (const OperationId next : operation.successors) {
        longest = std::max(longest, linkBetween(problem_, id, machine, assignments_[next].machine).lag() + tail(next));
    }
    return static_cast<Length>(longest);
}

ShopGraph::Length ShopGraph::bySeveralJobs(const Arcs& arcs, OperationId id) const {
    return processing(id) +
           (&arcs == &heads_ ? arrivalAt(id, assignments_[id].machine) : remainderAt(id, assignments_[id].machine));
}

std::span<const OperationId> ShopGraph::drawCriticalPath(Random& random) {
    OperationId id = drawCriticalEnd(random);
    std::uint64_t tosses = random.bits();
    auto first = path_.end();
    for (; id != none_; tosses = std::rotl(tosses, 1)) {
        *--first = id;
        // Twice the times and a random bit, which decides a tie without a branch.
        const OperationId onMachine = before(id);
        const OperationId inJob = heads_.inJob[id];
        const bool byMachine =
            2 * (end(onMachine) + heads_.machineStep[id]) + static_cast<Length>(tosses & 1U) > 2 * endByJob(id);
        const OperationId blocker = inJob + static_cast<int>(byMachine) * (onMachine - inJob);
        id = blocker == kSeveral ? drawCriticalPart(id, random) : blocker;
    }
    return {first, path_.end()};
}

OperationId ShopGraph::drawCriticalEnd(Random& random) {
    int count = 0;
    for (const OperationId last : finals_) {
        path_[count] = last;
        count += start(last) + tails_.jobStep[last] == makespan_ ? 1 : 0;
    }
    return path_[random.below(count)];
}

OperationId ShopGraph::drawCriticalPart(OperationId assembly, Random& random) const {
    OperationId part = none_;
    int ties = 0;
    for (const OperationId each : problem_.operations[assembly].predecessors) {
        if (end(each) + lag(each, assembly) == start(assembly) && random.below(++ties) == 0) {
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

void ShopGraph::refreshJobSteps(OperationId id) {
    const auto join = [this](OperationId first, OperationId next) {
        tails_.jobStep[first] = lag(first, next) + processing(first);
        heads_.jobStep[next] = lag(first, next) + processing(next);
    };
    if (heads_.inJob[id] == none_) {
        heads_.jobStep[id] = arrivalAt(id, assignments_[id].machine) + processing(id);
    } else if (heads_.inJob[id] != kSeveral) {
        join(id - 1, id);
    }
    if (tails_.inJob[id] == none_) {
        tails_.jobStep[id] = remainderAt(id, assignments_[id].machine) + processing(id);
    } else if (tails_.inJob[id] != kSeveral) {
        join(id, id + 1);
    }
}

void ShopGraph::link(OperationId first, OperationId next) {
    const Length needed = hasSetups_ ? setupBetween(assignments_[first].option, assignments_[next].option) : 0;
    tails_.onMachine[first] = next;
    heads_.onMachine[next] = first;
    tails_.machineStep[first] = needed + processing(first);
    heads_.machineStep[next] = needed + processing(next);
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
    retime(oldAfter == none_ ? position : std::min(position, assignments_[oldAfter].position),
           oldBefore == none_ ? position : std::max(position, assignments_[oldBefore].position));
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
                                   [this](OperationId other) { return isCarried_[other] != 0; });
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

template <bool kAssemblies, typename Operations>
void ShopGraph::sweep(Arcs& arcs, const Operations& operations) {
    for (const OperationId id : operations) {
        arcs.longest[id] =
            std::max(byJob<kAssemblies>(arcs, id), arcs.longest[arcs.onMachine[id]] + arcs.machineStep[id]);
    }
}

void ShopGraph::retime(int firstChanged, int lastChanged) {
    const std::span<const OperationId> later = std::span(order_).subspan(firstChanged);
    const Backwards earlier{std::span(order_).first(lastChanged + 1)};
    if (hasAssemblies_) {
        sweep<true>(heads_, later);
        sweep<true>(tails_, earlier);
    } else {
        sweep<false>(heads_, later);
        sweep<false>(tails_, earlier);
    }
    Length makespan = 0;
    for (const OperationId id : finals_) {
        makespan = std::max(makespan, start(id) + tails_.jobStep[id]);
    }
    makespan_ = makespan;
}

} // namespace gantry
