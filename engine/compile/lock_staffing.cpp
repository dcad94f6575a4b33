#include "engine/compile/lock_staffing.h"

#include "engine/compile/lock_roster.h"

#include <random>

namespace gantry {
namespace {

/// Staffs the first stints of all runs, whose times are fixed, then the rest of the runs, and then the setups
/// backwards. While some locks are left over, it takes one out with those around it, and staffs them in another order
/// and with other people. A lock counts for more the longer it is left over, until another gives way.
class LockStaffer {
public:
    explicit LockStaffer(const Problem& problem)
        : problem_(problem), roster_(problem), weights_(problem.operations.size(), 1) {
        std::ranges::copy_if(problem.locked, std::back_inserter(locks_), [&](OperationId id) {
            return problem.operations[id].progress != Progress::Done && problem.operations[id].carrier == kNone;
        });
    }

    std::vector<Unstaffed> run(const std::map<OperationId, Work>& wanted) {
        std::ranges::stable_partition(locks_, [this](OperationId id) { return hasBegun(id); });
        for (const OperationId id : locks_) {
            if (hasBegun(id)) {
                roster_.staff(id, Part::FirstStint, choiceFor(id, Part::FirstStint, false));
            } else if (const auto work = wanted.find(id); work != wanted.end()) {
                roster_.adopt(id, work->second);
            }
        }
        staff(locks_, false);
        std::vector<Unstaffed> fewest = failures();
        const int patience = std::min(limits::kStaffingTries, 1'000 * static_cast<int>(locks_.size()));
        for (int triesLeft = patience; triesLeft > 0 && !fewest.empty(); --triesLeft) {
            const std::vector<OperationId> left = leftOver();
            repairAround(left[below(left.size())]);
            std::vector<Unstaffed> found = failures();
            if (found.size() < fewest.size() &&
                std::ranges::none_of(found, [this](const Unstaffed& one) { return hasBegun(one.lock); })) {
                fewest = std::move(found);
                triesLeft = patience;
            }
        }
        return fewest;
    }

    void applyTo(Problem& problem) const {
        problem.reserved.resize(problem.operations.size());
        for (const OperationId id : problem.locked) {
            problem.reserved[id] = roster_.stateOf(id).work;
            std::swap(problem.options[problem.operations[id].options.first],
                      problem.options[roster_.stateOf(id).option]);
        }
        settleLocks(problem);
    }

private:
    using Part = LockRoster::Part;

    [[nodiscard]] bool hasBegun(OperationId id) const { return problem_.operations[id].hasBegun(); }
    std::size_t below(std::size_t count) { return random_() % count; }

    [[nodiscard]] std::vector<OperationId> leftOver() const {
        std::vector<OperationId> left;
        std::ranges::copy_if(locks_, std::back_inserter(left),
                             [this](OperationId id) { return roster_.stateOf(id).failure.has_value(); });
        return left;
    }

    [[nodiscard]] std::vector<Unstaffed> failures() const {
        std::vector<Unstaffed> found;
        for (const OperationId id : leftOver()) {
            found.push_back(roster_.stateOf(id).failure.value_or(Unstaffed()));
        }
        return found;
    }

    LockRoster::Choice choiceFor(OperationId id, Part part, bool atRandom) {
        const auto atWork = problem_.crewsAtWork.find(id);
        LockRoster::Choice choice{atWork == problem_.crewsAtWork.end() ? Crew() : atWork->second};
        const Needs* needs = problem_.needsOf(roster_.stateOf(id).option);
        if (!atRandom || needs == nullptr) {
            return choice;
        }
        choice.kit = below(needs->kits.size());
        choice.isEarly = below(3) == 0;
        if (below(choice.people.size() == 0 ? 2 : 8) == 0) {
            choice.people = {};
            for (const Need& need : needs->in(part == Part::Setup ? Phase::Setup : Phase::Run)) {
                const std::vector<ResourceId>& holders = problem_.staff.skills[need.skill].holders;
                choice.people.add(holders[below(holders.size())]);
            }
        }
        return choice;
    }

    void staff(std::vector<OperationId> locks, bool atRandom) {
        std::vector<std::pair<OperationId, Part>> tasks;
        for (const Part part : {Part::FirstStint, Part::Rest, Part::Setup}) {
            if (part == Part::Setup) {
                std::ranges::reverse(locks);
            }
            for (const OperationId id : locks) {
                tasks.emplace_back(id, part);
            }
        }
        const auto shuffle = [&](std::size_t first, std::size_t count) {
            for (std::size_t swaps = atRandom ? below(count + 1) : 0; swaps > 0; --swaps) {
                const std::size_t one = first + below(count);
                std::swap(tasks[one], tasks[first + below(count)]);
            }
        };
        shuffle(0, locks.size());
        shuffle(locks.size(), 2 * locks.size());
        for (const auto& [id, part] : tasks) {
            roster_.staff(id, part, choiceFor(id, part, atRandom));
        }
    }

    [[nodiscard]] std::int64_t costOf(const std::vector<OperationId>& locks) const {
        constexpr std::int64_t kCannotBeGivenUp = 1'000'000'000;
        std::int64_t cost = 0;
        for (const OperationId id : locks) {
            if (const std::optional<Unstaffed>& failure = roster_.stateOf(id).failure) {
                cost += hasBegun(failure->lock) ? kCannotBeGivenUp : weights_[id];
            }
        }
        return cost;
    }

    /// A lock, some that stand in its way, and some that stand in theirs, in the order of time.
    std::vector<OperationId> locksAround(OperationId id) {
        constexpr std::size_t kMost = 8;
        const std::size_t wanted = 1 + below(kMost);
        std::vector<OperationId> around{id};
        for (std::size_t round = 0; round < 3 && around.size() < wanted; ++round) {
            const OperationId centre = around[below(around.size())];
            // It may find its time anywhere in its room, which can be far longer than its work.
            const Span room = roster_.roomOf(centre);
            const Time length = std::max<Time>(1, roster_.workOf(centre));
            const Time begin = room.begin + static_cast<Time>(below(1'024)) *
                                                (std::max<Time>(0, room.end - room.begin - length) / 1'024);
            const Span window = below(2) == 0 ? room : Span{begin, begin + length};
            std::vector<OperationId> near = roster_.inTheWayOf(centre, window, locks_);
            for (; !near.empty() && around.size() < wanted; near.pop_back()) {
                std::swap(near[below(near.size())], near.back());
                if (std::ranges::count(around, near.back()) == 0) {
                    around.push_back(near.back());
                }
            }
        }
        std::ranges::sort(
            around, {}, [this](OperationId other) { return std::pair(problem_.operations[other].lockedStart, other); });
        return around;
    }

    void repairAround(OperationId id) {
        const std::vector<OperationId> around = locksAround(id);
        const std::int64_t costBefore = costOf(around);
        std::vector<LockRoster::State> before;
        for (const OperationId other : around) {
            before.push_back(roster_.stateOf(other));
            const IdRange options = problem_.operations[other].options;
            roster_.clear(other, below(2) == 0 ? before.back().option
                                               : options.first + static_cast<int>(below(options.count)));
        }
        staff(around, true);
        if (costOf(around) > costBefore) {
            for (std::size_t position = 0; position < around.size(); ++position) {
                roster_.restore(around[position], std::move(before[position]));
            }
        }
        constexpr std::size_t kTriesForEachRise = 20;
        weights_[id] += roster_.stateOf(id).failure && below(kTriesForEachRise) == 0 ? 1 : 0;
    }

    const Problem& problem_;
    LockRoster roster_;
    std::vector<OperationId> locks_;
    std::vector<std::int64_t> weights_; ///< By operation.
    std::minstd_rand random_; // NOLINT(cert-msc32-c,cert-msc51-cpp): a plan must compile the same way every time.
};

} // namespace

std::vector<Unstaffed> staffLocks(Problem& problem, const std::map<OperationId, Work>& wanted) {
    LockStaffer staffer(problem.withBridgesLocked());
    std::vector<Unstaffed> failures = staffer.run(wanted);
    if (failures.empty()) {
        const auto bridged = problem.bridged ? std::make_shared<Problem>(*problem.bridged) : nullptr;
        if (bridged) {
            staffer.applyTo(*bridged);
        }
        staffer.applyTo(problem);
        problem.bridged = bridged;
    }
    return failures;
}

} // namespace gantry
