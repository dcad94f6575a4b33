#include "engine/compile/lock_order.h"

#include "engine/model/plan_limits.h"
#include "engine/timing/booking.h"

#include <span>

namespace gantry {
namespace {

/// How many setups between neighbours cannot fit, and how many do not without a bridge.
using Misfits = std::pair<int, int>;

Misfits misfitsOf(const Problem& problem, const Booking& before, const Booking& next) {
    const auto misses = [&](Time setup) { return hasRoomForSetup(problem, before.end, setup, next) ? 0 : 1; };
    return {misses(problem.leastSetupTime(before.option, next.option)),
            misses(problem.setupTime(before.option, next.option))};
}

/// `following` are those of which one comes next.
Misfits misfitsOf(const Problem& problem, Booking before, std::span<const Booking> tied,
                  std::span<const Booking> following) {
    Misfits sum;
    const auto add = [&](Misfits more) { sum = {sum.first + more.first, sum.second + more.second}; };
    for (const Booking& next : tied) {
        add(misfitsOf(problem, before, next));
        before = next;
    }
    Misfits onward(following.empty() ? 0 : 1, following.empty() ? 0 : 1);
    for (const Booking& next : following) {
        onward = std::min(onward, misfitsOf(problem, before, next));
    }
    add(onward);
    return sum;
}

bool keepsPrecedence(const Problem& problem, std::span<const Booking> tied) {
    for (auto first = tied.begin(); first != tied.end(); ++first) {
        const auto isPredecessor = [&](const Booking& later) {
            const Operation& operation = problem.operations[problem.options[first->option].operation];
            return std::ranges::count(operation.predecessors, problem.options[later.option].operation) > 0;
        };
        if (std::any_of(first, tied.end(), isPredecessor)) {
            return false;
        }
    }
    return true;
}

void orderTie(const Problem& problem, const Booking& before, std::span<Booking> tied,
              std::span<const Booking> following) {
    Misfits fewest = misfitsOf(problem, before, tied, following);
    std::vector<Booking> tried(tied.begin(), tied.end());
    std::ranges::sort(tried, {}, &Booking::option);
    for (bool more = true; more && fewest != Misfits();
         more = std::ranges::next_permutation(tried, {}, &Booking::option).found) {
        if (const Misfits misfits = misfitsOf(problem, before, tried, following);
            misfits < fewest && keepsPrecedence(problem, tried)) {
            fewest = misfits;
            std::ranges::copy(tried, tied.begin());
        }
    }
}

/// Those from the first on that run at the same time as it.
std::span<Booking> firstTie(std::span<Booking> queue) {
    const auto isLater = [&](const Booking& other) {
        return other.start != queue.front().start || other.end != queue.front().end;
    };
    return {queue.begin(), std::ranges::find_if(queue, isLater)};
}

void orderTies(const Problem& problem, std::span<Booking> queue) {
    const auto hasBegun = [&](const Booking& lock) {
        return problem.operations[problem.options[lock.option].operation].hasBegun();
    };
    for (Booking before; !queue.empty();) {
        const std::span<Booking> tied = firstTie(queue);
        queue = queue.subspan(tied.size());
        if (tied.size() > 1 && tied.size() <= limits::kSimultaneousLocks && tied.front().start == tied.front().end &&
            std::ranges::none_of(tied, hasBegun)) {
            orderTie(problem, before, tied, firstTie(queue));
        }
        before = tied.back();
    }
}

} // namespace

void sortLocks(Problem& problem) {
    std::vector<Booking> locks;
    locks.reserve(problem.locked.size());
    for (const OperationId id : problem.locked) {
        locks.push_back(bookLocked(problem, kNone, id));
    }
    std::ranges::stable_sort(locks, {}, [](const Booking& lock) { return std::pair(lock.start, lock.end); });
    std::vector<std::vector<Booking>> queues(problem.machines.size());
    for (const Booking& lock : locks) {
        queues[lock.machine].push_back(lock);
    }
    for (std::vector<Booking>& queue : queues) {
        orderTies(problem, queue);
    }
    std::vector<std::size_t> taken(queues.size());
    std::ranges::transform(locks, problem.locked.begin(), [&](const Booking& lock) {
        return problem.options[queues[lock.machine][taken[lock.machine]++].option].operation;
    });
}

} // namespace gantry
