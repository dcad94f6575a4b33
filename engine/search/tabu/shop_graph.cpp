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

ShopGraph::Side::Side(OperationId none)
    : inJob(none + 1, none), onMachine(none + 1, none), jobStep(none + 1), machineStep(none + 1), longest(none + 1) {}

ShopGraph::ShopGraph(const Problem& problem)
    : problem_(problem), none_(problem.operationCount()), hasSetups_(problem.hasSetups()), past_(none_), future_(none_),
      processing_(none_ + 1), seats_(none_ + 1), queues_(problem.machines.size()), workloads_(problem.machines.size()),
      path_(none_), isCarried_(none_ + 1) {
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        const IdRange routing = problem.jobs[operation.job].operations;
        past_.inJob[id] = id > routing.first ? id - 1 : operation.predecessors.empty() ? none_ : kSeveral;
        future_.inJob[id] = id < routing.last() ? id + 1 : operation.successors.empty() ? none_ : kSeveral;
        hasAssemblies_ = hasAssemblies_ || past_.inJob[id] == kSeveral;
        if (future_.inJob[id] == none_) {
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
        refreshJobSteps(id);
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

Time ShopGraph::work() const {
    return std::accumulate(past_.machineStep.begin(), past_.machineStep.end(), Time{0});
}

ShopGraph::Length ShopGraph::lag(OperationId from, OperationId to) const {
    return static_cast<Length>(problem_.operations[from].wait +
                               problem_.travel(seats_[from].machine, seats_[to].machine));
}

ShopGraph::Length ShopGraph::arrivalAt(OperationId id, MachineId machine) const {
    const Operation& operation = problem_.operations[id];
    Time arrival = std::max<Time>(0, operation.release - problem_.now);
    for (const OperationId part : operation.predecessors) {
        arrival = std::max(arrival,
                           end(part) + problem_.operations[part].wait + problem_.travel(seats_[part].machine, machine));
    }
    return static_cast<Length>(arrival);
}

ShopGraph::Length ShopGraph::remainderAt(OperationId id, MachineId machine) const {
    const Operation& operation = problem_.operations[id];
    Time longest = 0;
    for (const OperationId next : operation.successors) {
        longest = std::max(longest, problem_.travel(machine, seats_[next].machine) + tail(next));
    }
    return static_cast<Length>(operation.wait + longest);
}

ShopGraph::Length ShopGraph::bySeveralJobs(const Side& side, OperationId id) const {
    return processing(id) + (&side == &past_ ? arrivalAt(id, seats_[id].machine) : remainderAt(id, seats_[id].machine));
}

std::span<const OperationId> ShopGraph::drawCriticalPath(Random& random) {
    OperationId id = drawCriticalEnd(random);
    std::uint64_t tosses = random.bits();
    auto first = path_.end();
    for (; id != none_; tosses = std::rotl(tosses, 1)) {
        *--first = id;
        // Twice the times and a random bit, which decides a tie without a branch.
        const OperationId onMachine = before(id);
        const OperationId inJob = past_.inJob[id];
        const bool byMachine =
            2 * (end(onMachine) + past_.machineStep[id]) + static_cast<Length>(tosses & 1U) > 2 * endByJob(id);
        const OperationId blocker = inJob + static_cast<int>(byMachine) * (onMachine - inJob);
        id = blocker == kSeveral ? drawCriticalPart(id, random) : blocker;
    }
    return {first, path_.end()};
}

OperationId ShopGraph::drawCriticalEnd(Random& random) {
    int count = 0;
    for (const OperationId last : finals_) {
        path_[count] = last;
        count += start(last) + future_.jobStep[last] == makespan_ ? 1 : 0;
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
    Seat& seat = seats_[chosen.operation];
    Length& own = processing_[chosen.operation];
    if (seat.machine != kNone) {
        workloads_[seat.machine] -= own;
    }
    seat.option = option;
    seat.machine = chosen.machine;
    own = static_cast<Length>(chosen.processing);
    workloads_[seat.machine] += own;
}

void ShopGraph::refreshJobSteps(OperationId id) {
    const auto join = [this](OperationId first, OperationId next) {
        future_.jobStep[first] = lag(first, next) + processing(first);
        past_.jobStep[next] = lag(first, next) + processing(next);
    };
    if (past_.inJob[id] == none_) {
        past_.jobStep[id] = arrivalAt(id, seats_[id].machine) + processing(id);
    } else if (past_.inJob[id] != kSeveral) {
        join(id - 1, id);
    }
    if (future_.inJob[id] == none_) {
        future_.jobStep[id] = remainderAt(id, seats_[id].machine) + processing(id);
    } else if (future_.inJob[id] != kSeveral) {
        join(id, id + 1);
    }
}

void ShopGraph::link(OperationId first, OperationId next) {
    const Length needed = hasSetups_ ? setupBetween(seats_[first].option, seats_[next].option) : 0;
    future_.onMachine[first] = next;
    past_.onMachine[next] = first;
    future_.machineStep[first] = needed + processing(first);
    past_.machineStep[next] = needed + processing(next);
}

void ShopGraph::unseat(OperationId id) {
    std::vector<OperationId>& queue = queues_[seats_[id].machine];
    for (auto later = queue.erase(queue.begin() + seats_[id].rank); later != queue.end(); ++later) {
        --seats_[*later].rank;
    }
    link(before(id), after(id));
}

void ShopGraph::seatAfter(OperationId id, OperationId first) {
    std::vector<OperationId>& queue = queues_[seats_[id].machine];
    const int rank = first == none_ ? 0 : seats_[first].rank + 1;
    link(id, rank < std::ssize(queue) ? queue[rank] : none_);
    link(first, id);
    seats_[id].rank = rank;
    for (auto later = queue.insert(queue.begin() + rank, id) + 1; later != queue.end(); ++later) {
        ++seats_[*later].rank;
    }
}

void ShopGraph::move(OptionId option, OperationId first) {
    const OperationId id = problem_.options[option].operation;
    const OperationId oldBefore = before(id);
    const OperationId oldAfter = after(id);
    unseat(id);
    if (option != seats_[id].option) {
        assign(option);
        refreshJobSteps(id);
    }
    seatAfter(id, first);

    const OperationId next = after(id);
    if (first != none_ && seats_[first].position > seats_[id].position) {
        reorder<1>(id, seats_[first].position);
    } else if (next != none_ && seats_[next].position < seats_[id].position) {
        reorder<-1>(id, seats_[next].position);
    }
    const int position = seats_[id].position;
    retime(oldAfter == none_ ? position : std::min(position, seats_[oldAfter].position),
           oldBefore == none_ ? position : std::max(position, seats_[oldBefore].position));
}

/// Carries an operation past position `target` of the order, along with all on the way that must stay ahead of it.
template <int kStep>
void ShopGraph::reorder(OperationId id, int target) {
    const Side& side = kStep > 0 ? past_ : future_;
    const auto isTied = [&](OperationId each) {
        if (side.inJob[each] != kSeveral) {
            return (isCarried_[side.inJob[each]] | isCarried_[side.onMachine[each]]) != 0;
        }
        const Operation& operation = problem_.operations[each];
        return isCarried_[side.onMachine[each]] != 0 ||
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

template <bool kAssemblies, typename Operations>
void ShopGraph::sweep(Side& side, const Operations& operations) {
    for (const OperationId id : operations) {
        side.longest[id] =
            std::max(byJob<kAssemblies>(side, id), side.longest[side.onMachine[id]] + side.machineStep[id]);
    }
}

void ShopGraph::retime(int firstChanged, int lastChanged) {
    const std::span<const OperationId> later = std::span(order_).subspan(firstChanged);
    const Backwards earlier{std::span(order_).first(lastChanged + 1)};
    if (hasAssemblies_) {
        sweep<true>(past_, later);
        sweep<true>(future_, earlier);
    } else {
        sweep<false>(past_, later);
        sweep<false>(future_, earlier);
    }
    Length makespan = 0;
    for (const OperationId id : finals_) {
        makespan = std::max(makespan, start(id) + future_.jobStep[id]);
    }
    makespan_ = makespan;
}

} // namespace gantry
