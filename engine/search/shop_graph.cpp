#include "engine/search/shop_graph.h"

namespace gantry {

ShopGraph::ShopGraph(const Problem& problem)
    : problem_(problem), none_(problem.operationCount()), hasSetups_(problem.hasSetups()), nodes_(none_ + 1),
      seats_(none_ + 1), queues_(problem.machines.size()), isCarried_(none_ + 1) {
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        const IdRange routing = problem.jobs[operation.job].operations;
        Node& own = nodes_[id];
        own.jobBefore = id > routing.first ? id - 1 : operation.predecessors.empty() ? none_ : kSeveral;
        own.jobAfter = id < routing.last() ? id + 1 : operation.successors.empty() ? none_ : kSeveral;
        own.lagBefore = std::max<Time>(0, operation.release - problem.now);
        own.lagAfter = operation.wait;
        if (own.jobAfter == none_) {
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
        const std::vector<OperationId>& queue = queues_[seats_[id].machine];
        seats_[id].position = position;
        seatAfter(id, queue.empty() ? none_ : queue.back());
        refreshLags(id);
    }
    retime(0, none_ - 1);
}

void ShopGraph::store(Sequence& sequence) const {
    sequence.order = order_;
    sequence.options.resize(order_.size());
    for (const OperationId id : problem_.operationIds()) {
        sequence.options[id] = seats_[id].option;
    }
}

Time ShopGraph::lag(OperationId from, OperationId to) const {
    return problem_.operations[from].wait + problem_.travel(seats_[from].machine, seats_[to].machine);
}

Time ShopGraph::arrivalAt(OperationId id, MachineId machine) const {
    const Operation& operation = problem_.operations[id];
    Time arrival = std::max<Time>(0, operation.release - problem_.now);
    for (const OperationId before : operation.predecessors) {
        arrival = std::max(arrival, nodes_[before].end + problem_.operations[before].wait +
                                        problem_.travel(seats_[before].machine, machine));
    }
    return arrival;
}

Time ShopGraph::remainderAt(OperationId id, MachineId machine) const {
    const Operation& operation = problem_.operations[id];
    Time longest = 0;
    for (const OperationId next : operation.successors) {
        longest = std::max(longest, problem_.travel(machine, seats_[next].machine) + nodes_[next].tail);
    }
    return operation.wait + longest;
}

[[gnu::flatten]] void ShopGraph::drawCriticalPath(Random& random, std::vector<OperationId>& path) const {
    OperationId id = kNone;
    int ties = 0;
    for (const OperationId last : finals_) {
        if (nodes_[last].end + nodes_[last].lagAfter == makespan_ && random.below(++ties) == 0) {
            id = last;
        }
    }
    path.clear();
    for (; id != none_; id = criticalPredecessor(id, random)) {
        path.push_back(id);
    }
    std::ranges::reverse(path);
}

OperationId ShopGraph::criticalPredecessor(OperationId id, Random& random) const {
    const Node& own = nodes_[id];
    // Twice the times and a random bit, which decides a tie without a branch.
    const auto toss = static_cast<Time>(random.bits() & 1U);
    const bool byMachine = 2 * (nodes_[own.before].end + own.setup) + toss > 2 * arrival(id);
    if (own.jobBefore != kSeveral || byMachine) {
        return byMachine ? own.before : own.jobBefore;
    }
    OperationId part = none_;
    int ties = 0;
    for (const OperationId each : problem_.operations[id].predecessors) {
        if (nodes_[each].end + lag(each, id) == own.start() && random.below(++ties) == 0) {
            part = each;
        }
    }
    return part;
}

void ShopGraph::assign(OptionId option) {
    const Option& chosen = problem_.options[option];
    seats_[chosen.operation].option = option;
    seats_[chosen.operation].machine = chosen.machine;
    work_ += chosen.processing - nodes_[chosen.operation].processing;
    nodes_[chosen.operation].processing = chosen.processing;
}

void ShopGraph::refreshLags(OperationId id) {
    Node& own = nodes_[id];
    if (own.jobBefore == id - 1) {
        own.lagBefore = nodes_[id - 1].lagAfter = lag(id - 1, id);
    }
    if (own.jobAfter == id + 1 && own.jobAfter != none_) {
        own.lagAfter = nodes_[id + 1].lagBefore = lag(id, id + 1);
    }
}

void ShopGraph::link(OperationId before, OperationId after) {
    nodes_[before].after = after;
    nodes_[after].before = before;
    const Time needed = setup(before, after);
    work_ += needed - nodes_[after].setup;
    nodes_[after].setup = needed;
}

void ShopGraph::unseat(OperationId id) {
    std::vector<OperationId>& queue = queues_[seats_[id].machine];
    for (auto later = queue.erase(queue.begin() + seats_[id].rank); later != queue.end(); ++later) {
        --seats_[*later].rank;
    }
    link(nodes_[id].before, nodes_[id].after);
}

void ShopGraph::seatAfter(OperationId id, OperationId before) {
    std::vector<OperationId>& queue = queues_[seats_[id].machine];
    const int rank = before == none_ ? 0 : seats_[before].rank + 1;
    link(id, rank < std::ssize(queue) ? queue[rank] : none_);
    link(before, id);
    seats_[id].rank = rank;
    for (auto later = queue.insert(queue.begin() + rank, id) + 1; later != queue.end(); ++later) {
        ++seats_[*later].rank;
    }
}

void ShopGraph::move(OptionId option, OperationId before) {
    const OperationId id = problem_.options[option].operation;
    const OperationId oldBefore = nodes_[id].before;
    const OperationId oldAfter = nodes_[id].after;
    unseat(id);
    if (option != seats_[id].option) {
        assign(option);
        refreshLags(id);
    }
    seatAfter(id, before);

    const OperationId after = nodes_[id].after;
    if (before != none_ && seats_[before].position > seats_[id].position) {
        reorder<1>(id, seats_[before].position);
    } else if (after != none_ && seats_[after].position < seats_[id].position) {
        reorder<-1>(id, seats_[after].position);
    }
    const int position = seats_[id].position;
    retime(oldAfter == none_ ? position : std::min(position, seats_[oldAfter].position),
           oldBefore == none_ ? position : std::max(position, seats_[oldBefore].position));
}

/// Carries an operation past position `target` of the order, along with all on the way that must stay ahead of it.
template <int kStep>
void ShopGraph::reorder(OperationId id, int target) {
    const auto isTied = [this](OperationId each) {
        const Node& own = nodes_[each];
        const OperationId inJob = kStep > 0 ? own.jobBefore : own.jobAfter;
        if (inJob != kSeveral) {
            return (isCarried_[inJob] | isCarried_[kStep > 0 ? own.before : own.after]) != 0;
        }
        const Operation& operation = problem_.operations[each];
        return isCarried_[kStep > 0 ? own.before : own.after] != 0 ||
               std::ranges::any_of(kStep > 0 ? operation.predecessors : operation.successors,
                                   [this](OperationId other) { return isCarried_[other] != 0; });
    };
    int free = seats_[id].position;
    const auto put = [&](OperationId each) {
        order_[free] = each;
        seats_[each].position = free;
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

void ShopGraph::retime(int firstChanged, int lastChanged) {
    for (const OperationId id : std::span(order_).subspan(firstChanged)) {
        Node& own = nodes_[id];
        own.end = std::max(arrival(id), nodes_[own.before].end + own.setup) + own.processing;
    }
    for (int position = lastChanged; position >= 0; --position) {
        const OperationId id = order_[position];
        Node& own = nodes_[id];
        const Node& after = nodes_[own.after];
        own.tail = own.processing + std::max(remainder(id), after.setup + after.tail);
    }
    Time makespan = 0;
    for (const OperationId id : finals_) {
        makespan = std::max(makespan, nodes_[id].end + nodes_[id].lagAfter);
    }
    makespan_ = makespan;
}

} // namespace gantry
