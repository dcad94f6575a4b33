#include "engine/search/tabu/machine_moves.h"

namespace gantry {
namespace {

bool mayPassLock(const Problem& problem, const Operation& operation) {
    const std::vector<OperationId>& locked = problem.machines[problem.options[operation.options.first].machine].locked;
    return !locked.empty() && problem.operations[locked.back()].lockedStart > std::max(problem.now, operation.release);
}

bool isQuickestOnItsMachine(const Problem& problem, OptionId id) {
    const auto lengthOf = [&](OptionId of) {
        return std::pair(problem.options[of].setup + problem.options[of].processing, of);
    };
    const Option& own = problem.options[id];
    for (const OptionId other : own.sharesMachine ? problem.operations[own.operation].options : IdRange()) {
        if (problem.options[other].machine == own.machine && lengthOf(other) < lengthOf(id)) {
            return false;
        }
    }
    return true;
}

} // namespace

MachineMoves::MachineMoves(const ShopGraph& graph, std::span<const int> prices, MoveChoice& choice)
    : graph_(graph), prices_(prices), choice_(choice), firstAlternative_{0} {
    const Problem& problem = graph.problem();
    for (const Operation& operation : problem.operations) {
        const bool hasChoice =
            operation.options.count > 1 || (!operation.lockedStart && mayPassLock(problem, operation));
        for (const OptionId id : hasChoice ? operation.options : IdRange()) {
            const Option& option = problem.options[id];
            if (isQuickestOnItsMachine(problem, id)) {
                alternatives_.push_back(
                    {id, option.machine, static_cast<Length>(option.processing), prices[option.machine]});
            }
        }
        std::ranges::stable_sort(std::span(alternatives_).subspan(firstAlternative_.back()), {}, &Alternative::cost);
        firstAlternative_.push_back(static_cast<int>(alternatives_.size()));
    }
}

[[gnu::flatten]] void MachineMoves::consider(std::span<const OperationId> path, Random& random) {
    constexpr int kMostOperations = 150;
    if (alternatives_.empty()) {
        return;
    }
    const int stride = 1 + static_cast<int>(path.size()) / kMostOperations;
    for (int position = random.below(stride); position < std::ssize(path); position += stride) {
        if (const OperationId id = path[position]; firstAlternative_[id] < firstAlternative_[id + 1]) {
            if (graph_.hasLocks() || graph_.problem().hasClosedTime()) {
                graph_.hasSetups() ? considerAlternatives<true, true>(id) : considerAlternatives<false, true>(id);
            } else {
                graph_.hasSetups() ? considerAlternatives<true, false>(id) : considerAlternatives<false, false>(id);
            }
        }
    }
}

template <bool kSetups, bool kBlockedTime>
void MachineMoves::considerAlternatives(OperationId id) {
    const OperationId before = graph_.before(id);
    const OperationId after = graph_.after(id);
    const Length processing = graph_.processing(id);
    const Length joinedSetup =
        kSetups ? graph_.setupBetween(graph_.assignment(before).option, graph_.assignment(after).option) : 0;
    const Length savedSetup = kSetups ? graph_.setup(id) + graph_.setup(after) - joinedSetup : 0;
    const Length nextStart =
        std::max(graph_.end(before) + joinedSetup, graph_.endByJob(after) - graph_.processing(after));
    Departure leaving{id, graph_.endByJob(id) - processing, graph_.tailByJob(id) - processing,
                      std::max(nextStart + graph_.tail(after), graph_.start(before) + graph_.tailByJob(before)),
                      Time{prices_[graph_.assignment(id).machine]} * (processing + savedSetup)};
    const Length mustBeat = choice_.mustStayOnMachine(id) ? choice_.aspiration() : kLongestPath;
    const Length arrival = leaving.arrival;
    const Length remainder = leaving.remainder;
    const MachineClock& ownClock = graph_.clock(graph_.assignment(id).machine);
    const bool hasTransport = !graph_.problem().transport.empty();
    for (const Alternative& alternative :
         std::span(alternatives_).subspan(firstAlternative_[id], firstAlternative_[id + 1] - firstAlternative_[id])) {
        const Time extraCost = alternative.cost() - leaving.savedCost;
        if (choice_.scoreOf(leaving.leftBehind, extraCost) > choice_.scoreToMatch()) {
            return; // The other alternatives only cost more.
        }
        if (hasTransport || kBlockedTime) {
            const bool isAlike = !hasTransport && graph_.clock(alternative.machine).agreesWith(ownClock);
            leaving.arrival = isAlike ? arrival : graph_.arrivalAt(id, alternative.machine);
            leaving.remainder = isAlike ? remainder : graph_.remainderAt(id, alternative.machine);
        }
        if (alternative.machine == graph_.assignment(id).machine) {
            considerGapsBeforeLocks<kSetups, kBlockedTime>(alternative, leaving);
            continue;
        }
        const Length around =
            std::max(leaving.arrival + leaving.remainder,
                     graph_.workload(alternative.machine) + (kBlockedTime ? graph_.leastTail(alternative.machine) : 0));
        const Length least = std::max(leaving.leftBehind, around + alternative.processing);
        if (choice_.scoreOf(least, extraCost) <= choice_.scoreToMatch() && least < mustBeat) {
            considerPlaces<kSetups, kBlockedTime>(alternative, leaving);
        }
    }
}

/// Returns the tail that would follow the operation on the machine.
template <bool kSetups, bool kBlockedTime>
Length MachineMoves::considerPlace(const Alternative& alternative, const Departure& leaving, OperationId before,
                                   OperationId after, bool isTabu) {
    const Length ownSetup = kSetups ? graph_.setupBetween(graph_.assignment(before).option, alternative.option) : 0;
    const Length nextSetup = kSetups ? graph_.setupBetween(alternative.option, graph_.assignment(after).option) : 0;
    const auto end = static_cast<Length>(
        earliestPlacement(AlwaysOpen(), {ownSetup, alternative.processing}, graph_.end(before), leaving.arrival).end);
    const Length tail = nextSetup + graph_.tail(after);
    const Time extraCost = alternative.cost() - leaving.savedCost +
                           (kSetups ? Time{alternative.price} * (ownSetup + nextSetup - graph_.setup(after)) : 0);
    const Length longest = std::max(leaving.leftBehind, end + std::max(leaving.remainder, tail));
    if (choice_.scoreOf(longest, extraCost) <= choice_.scoreToMatch() && graph_.isInWindow(before, after) &&
        (!kBlockedTime || graph_.hasRoomBefore(after, leaving.arrival, alternative.processing)) &&
        (before == graph_.none() || !graph_.mayDependOn(before, leaving.id)) &&
        (after == graph_.none() || !graph_.mayLeadTo(after, leaving.id))) {
        choice_.consider({alternative.option, before, longest, extraCost}, isTabu);
    }
    return tail;
}

/// Tries the places between the operations that end before this one arrives and those whose tails are shorter.
template <bool kSetups, bool kBlockedTime>
void MachineMoves::considerPlaces(const Alternative& alternative, const Departure& leaving) {
    const Time leastExtraCost = alternative.cost() - leaving.savedCost;
    const bool isTabu = choice_.mustStayOnMachine(leaving.id);
    auto [before, after] = firstGapFor(alternative.machine, leaving);
    for (;; before = after, after = graph_.after(after)) {
        const Length tail = considerPlace<kSetups, kBlockedTime>(alternative, leaving, before, after, isTabu);
        if ((tail <= leaving.remainder && !(kBlockedTime && graph_.isLocked(after))) ||
            choice_.scoreOf(graph_.end(after) + alternative.processing + leaving.remainder, leastExtraCost) >
                choice_.scoreToMatch()) {
            return; // Later places only start later.
        }
    }
}

/// A block ends at a lock, so no move within it reaches the idle time in front of the locks on its own machine.
template <bool kSetups, bool kBlockedTime>
void MachineMoves::considerGapsBeforeLocks(const Alternative& own, const Departure& leaving) {
    const std::vector<OperationId>& locked = graph_.problem().machines[own.machine].locked;
    for (auto lock = locked.rbegin(); kBlockedTime && lock != locked.rend() && graph_.start(*lock) > leaving.arrival;
         ++lock) {
        if (graph_.assignment(*lock).rank < graph_.assignment(leaving.id).rank) {
            considerPlace<kSetups, kBlockedTime>(own, leaving, graph_.before(*lock), *lock,
                                                 choice_.mayNotPrecede(leaving.id, *lock));
        }
    }
}

/// The neighbours of the first place that is worth trying: behind all that end before the operation arrives and have
/// more to follow.
std::pair<OperationId, OperationId> MachineMoves::firstGapFor(MachineId machine, const Departure& leaving) const {
    const std::vector<OperationId>& queue = graph_.queue(machine);
    if (queue.empty()) {
        return {graph_.none(), graph_.none()};
    }
    const auto goesFirst = [&](OperationId id) {
        return std::min(leaving.arrival - graph_.end(id), graph_.tail(id) - leaving.remainder - 1) >= 0;
    };
    // A binary search without branches, since they cannot be predicted.
    std::size_t rank = 0;
    for (std::size_t count = queue.size(); count > 1; count -= count / 2) {
        rank += goesFirst(queue[rank + count / 2]) ? count / 2 : 0;
    }
    const OperationId found = queue[rank];
    return goesFirst(found) ? std::pair(found, graph_.after(found)) : std::pair(graph_.none(), found);
}

} // namespace gantry
