#include "engine/compile/lock_staffing.h"

#include "engine/timing/link.h"
#include "engine/timing/staffing.h"

#include <random>

namespace gantry {
namespace {

/// Staffs the runs in the order of time, and then the setups backwards. While some are left over, it takes one of those
/// out with the locks around it, and staffs them again in another order and with other people.
class LockStaffer {
public:
    LockStaffer(const Problem& problem, const std::map<OperationId, Crew>& crewsAtWork)
        : problem_(problem), crewsAtWork_(crewsAtWork), roster_(problem.staff), states_(problem.operations.size()) {
        for (const OperationId id : problem.locked) {
            choose(id, problem.operations[id].options.first);
            if (problem.operations[id].progress != Progress::Done) {
                locks_.push_back(id);
            }
        }
    }

    std::vector<Unstaffed> run() {
        std::ranges::stable_partition(locks_, [this](OperationId id) { return hasBegun(id); });
        staff(locks_, false);
        std::vector<OperationId> left = unstaffed();
        for (int patience = limits::kStaffingTries; patience > 0 && !left.empty(); --patience) {
            if (repairAround(left[below(left.size())])) {
                patience = limits::kStaffingTries;
            }
            left = unstaffed();
        }
        std::vector<Unstaffed> failures(left.size());
        std::ranges::transform(left, failures.begin(), [this](OperationId id) { return *states_[id].failure; });
        return failures;
    }

    void applyTo(Problem& problem) const {
        problem.reserved.resize(problem.operations.size());
        for (const OperationId id : problem.locked) {
            problem.reserved[id] = states_[id].work;
            std::swap(problem.options[problem.operations[id].options.first], problem.options[states_[id].option]);
        }
    }

private:
    struct State {
        OptionId option = kNone;
        std::size_t kit = 0;
        Work work;    ///< What the roster holds for it.
        Time end = 0; ///< As early as it can be, until its run is staffed.
        std::optional<Unstaffed> failure;
    };

    [[nodiscard]] bool hasBegun(OperationId id) const { return problem_.operations[id].hasBegun(); }
    [[nodiscard]] Time start(OperationId id) const { return problem_.operations[id].lockedStart.value_or(0); }
    [[nodiscard]] const Option& option(OperationId id) const { return problem_.options[states_[id].option]; }
    std::size_t below(std::size_t count) { return random_() % count; }

    /// The lock before (-1) or after (+1) it on its machine; kNone if there is none.
    [[nodiscard]] OperationId neighbour(OperationId id, int direction) const {
        const std::vector<OperationId>& queue = problem_.machines[option(id).machine].locked;
        const int position = problem_.operations[id].lockPosition + direction;
        return position >= 0 && position < std::ssize(queue) ? queue[position] : kNone;
    }

    [[nodiscard]] Booking booking(OperationId id) const {
        const OperationId before = neighbour(id, -1);
        const Time setup = problem_.setupTime(before == kNone ? kNone : states_[before].option, states_[id].option);
        return {states_[id].option, option(id).machine, setup, start(id), states_[id].end};
    }

    [[nodiscard]] Time setupStart(OperationId id) const {
        const std::span<const Stint> setup = stintsIn(states_[id].work, Phase::Setup);
        return setup.empty() ? setupStartOf(problem_, booking(id)) : setup.front().begin;
    }

    void choose(OperationId id, OptionId chosen) {
        states_[id] = {.option = chosen, .end = bookAt(problem_, chosen, 0, start(id)).end};
    }

    void book(OperationId id, Phase phase, void (Roster::*change)(const Holding&)) {
        forEachHolding(problem_, states_[id].option, states_[id].work, start(id), phase,
                       [&](const Holding& held, const Need& /*need*/) { (roster_.*change)(held); });
    }

    void book(const std::vector<OperationId>& locks, void (Roster::*change)(const Holding&)) {
        for (const OperationId id : locks) {
            book(id, Phase::Setup, change);
            book(id, Phase::Run, change);
        }
    }

    /// The lock for which an end of its run would come too late; kNone if there is none.
    [[nodiscard]] OperationId missedBy(OperationId id, Time end) const {
        for (const OperationId next : problem_.operations[id].successors) {
            if (states_[next].option != kNone &&
                linkBetween(problem_, states_[id].option, states_[next].option).forward({.end = end}) > start(next)) {
                return next;
            }
        }
        const OperationId next = neighbour(id, 1);
        return next != kNone && end > setupStart(next) ? next : kNone;
    }

    Crew preferredCrew(OperationId id, Phase phase, bool atRandom) {
        const auto atWork = crewsAtWork_.find(id);
        Crew crew = atWork == crewsAtWork_.end() ? Crew() : atWork->second;
        if (atRandom && below(crew.size() == 0 ? 2 : 8) == 0) {
            crew = {};
            for (const Need& need : problem_.needsOf(states_[id].option)->in(phase)) {
                const std::vector<ResourceId>& holders = problem_.staff.skills[need.skill].holders;
                crew.add(holders[below(holders.size())]);
            }
        }
        return crew;
    }

    /// Tries one kit, or each until one fits if the other phase has not settled it.
    bool staffPhase(OperationId id, Phase phase, bool atRandom) {
        State& state = states_[id];
        const Needs* needs = problem_.needsOf(state.option);
        const OperationId before = neighbour(id, -1);
        const Time free = before == kNone ? 0 : states_[before].end;
        if (needs == nullptr || (phase == Phase::Setup && hasBegun(id))) {
            return phase == Phase::Run
                       ? endsInTime(id, state.end)
                       : hasBegun(id) || hasRoomForSetup(problem_, free, booking(id).setup, booking(id));
        }
        const Crew preferred = preferredCrew(id, phase, atRandom);
        const bool isEarly = atRandom && below(3) == 0;
        if (state.work.empty()) {
            state.kit = atRandom ? below(needs->kits.size()) : kitOf(*needs, preferred);
        }
        for (std::size_t tries = state.work.empty() ? needs->kits.size() : 1; tries > 0; --tries) {
            Work work = state.work;
            Staffing supply(problem_.staff, roster_, problem_.hours(option(id).machine), *needs, needs->kits[state.kit],
                            work);
            if (preferred.size() > 0) {
                supply.prefer(phase, preferred);
            }
            if (phase == Phase::Run ? fitRun(id, supply)
                                    : fitSetup(problem_, roster_, state.option, supply, booking(id).setup,
                                               {free, start(id)}, isEarly)) {
                state.work = std::move(work);
                book(id, phase, &Roster::add);
                return true;
            }
            state.kit = (state.kit + (state.work.empty() ? 1 : 0)) % needs->kits.size();
        }
        return false;
    }

    [[nodiscard]] static std::size_t kitOf(const Needs& needs, const Crew& preferred) {
        const auto liking = [&](const Kit& kit) {
            return std::ranges::count_if(kit.back(), [&](ResourceId tool) { return preferred.has(tool); });
        };
        return std::ranges::max_element(needs.kits, {}, liking) - needs.kits.begin();
    }

    bool fitRun(OperationId id, const Staffing& supply) {
        const OptionId way = states_[id].option;
        const Span run =
            supply.earliest(Phase::Run, processingLeft(problem_, way), hasBegun(id) ? problem_.now : start(id));
        if (run.end >= kOverrun || (!hasBegun(id) && run.begin != start(id)) ||
            toolClash(problem_, roster_, way, supply.work(), start(id), Phase::Run) || !endsInTime(id, run.end)) {
            return false;
        }
        states_[id].end = run.end;
        return true;
    }

    bool endsInTime(OperationId id, Time end) {
        missed_ = missedBy(id, end);
        return missed_ == kNone;
    }

    void staff(const std::vector<OperationId>& locks, bool atRandom) {
        std::vector<std::pair<OperationId, Phase>> tasks;
        for (const OperationId id : locks) {
            tasks.emplace(tasks.begin() + std::ssize(tasks) / 2, id, Phase::Setup);
            tasks.emplace(tasks.begin() + std::ssize(tasks) / 2, id, Phase::Run);
        }
        for (std::size_t swaps = atRandom ? below(tasks.size() + 1) : 0; swaps > 0; --swaps) {
            const std::size_t one = below(tasks.size());
            std::swap(tasks[one], tasks[below(tasks.size())]);
        }
        for (const auto& [id, phase] : tasks) {
            missed_ = kNone;
            if (!staffPhase(id, phase, atRandom) && !states_[id].failure) {
                states_[id].failure = missed_ == kNone ? Unstaffed{id, phase} : Unstaffed{missed_, phase, id};
            }
        }
    }

    [[nodiscard]] std::vector<OperationId> unstaffed() const {
        std::vector<OperationId> left;
        std::ranges::copy_if(locks_, std::back_inserter(left),
                             [this](OperationId id) { return states_[id].failure.has_value(); });
        return left;
    }

    /// What has begun cannot be given up, so it counts for more than any number of locks.
    [[nodiscard]] std::size_t costOf(const std::vector<OperationId>& locks) const {
        std::size_t cost = 0;
        for (const OperationId id : locks) {
            if (const std::optional<Unstaffed>& failure = states_[id].failure) {
                cost += hasBegun(failure->lock) ? locks_.size() : 1;
            }
        }
        return cost;
    }

    /// Whether it is next to a lock on its machine, or has somebody whom that one could use.
    [[nodiscard]] bool standsInTheWay(OperationId other, OperationId id, Span window) const {
        if (other == neighbour(id, -1) || other == neighbour(id, 1)) {
            return true;
        }
        const auto qualifies = [&](ResourceId member) {
            for (const OptionId way : problem_.operations[id].options) {
                for (const Phase phase : problem_.needsOf(way) == nullptr ? std::span<const Phase>() : kPhases) {
                    if (std::ranges::any_of(problem_.needsOf(way)->in(phase), [&](const Need& need) {
                            return std::ranges::count(problem_.staff.skills[need.skill].holders, member) > 0;
                        })) {
                        return true;
                    }
                }
            }
            return false;
        };
        const Work& work = states_[other].work;
        return !work.empty() && work.front().begin < window.end && work.back().end > window.begin &&
               std::ranges::any_of(work,
                                   [&](const Stint& stint) { return std::ranges::any_of(stint.crew, qualifies); });
    }

    /// A lock, some that stand in its way, and some that stand in theirs, in the order of time.
    std::vector<OperationId> locksAround(OperationId id) {
        constexpr std::size_t kMost = 12;
        const std::size_t wanted = 1 + below(kMost);
        std::vector<OperationId> around{id};
        for (std::size_t round = 0; round < 3 && around.size() < wanted; ++round) {
            const OperationId centre = around[below(around.size())];
            const Span own{setupStart(centre), states_[centre].end};
            const Time margin = below(2) == 0 ? 0 : std::min(kMaxTime, own.end - own.begin) << below(6);
            std::vector<OperationId> near;
            std::ranges::copy_if(locks_, std::back_inserter(near), [&](OperationId other) {
                return standsInTheWay(other, centre, {own.begin - margin, own.end + margin}) &&
                       std::ranges::count(around, other) == 0 && problem_.operations[other].progress != Progress::Done;
            });
            for (; !near.empty() && around.size() < wanted; near.pop_back()) {
                std::swap(near[below(near.size())], near.back());
                around.push_back(near.back());
            }
        }
        std::ranges::sort(around, {}, [this](OperationId other) { return std::pair(start(other), other); });
        return around;
    }

    /// Returns whether fewer are left over. It keeps a change that leaves as many.
    bool repairAround(OperationId id) {
        const std::vector<OperationId> around = locksAround(id);
        const std::size_t costBefore = costOf(around);
        std::vector<State> before;
        book(around, &Roster::remove);
        for (const OperationId other : around) {
            before.push_back(states_[other]);
            const IdRange options = problem_.operations[other].options;
            choose(other,
                   below(2) == 0 ? states_[other].option : options.first + static_cast<int>(below(options.count)));
        }
        staff(around, true);
        const std::size_t cost = costOf(around);
        if (cost > costBefore) {
            book(around, &Roster::remove);
            for (std::size_t position = 0; position < around.size(); ++position) {
                states_[around[position]] = std::move(before[position]);
            }
            book(around, &Roster::add);
        }
        return cost < costBefore;
    }

    const Problem& problem_;
    const std::map<OperationId, Crew>& crewsAtWork_;
    Roster roster_;
    std::vector<State> states_; ///< By operation.
    std::vector<OperationId> locks_;
    OperationId missed_ = kNone;
    std::minstd_rand random_; // NOLINT(cert-msc32-c,cert-msc51-cpp): a plan must compile the same way every time.
};

} // namespace

std::vector<Unstaffed> staffLocks(Problem& problem, const std::map<OperationId, Crew>& crewsAtWork) {
    LockStaffer staffer(problem.withBridgesLocked(), crewsAtWork);
    std::vector<Unstaffed> failures = staffer.run();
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
