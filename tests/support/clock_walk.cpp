#include "tests/support/clock_walk.h"

#include "engine/schedule/check/plain_rules.h"

#include <cmath>
#include <utility>

namespace gantry::testing {
namespace {

constexpr Time kWalkStep = 60;

struct Hand {
    ResourceId resource = kNone;
    Need need;

    auto operator<=>(const Hand&) const = default;
};

struct WalkedOperation {
    OptionId option = kNone;
    Time setupLeft = 0;
    Time runLeft = 0;
    bool hasStarted = false;
    bool isAtWork = false;
    Time sinceEnd = -1;         ///< It stops counting once nothing can depend on it.
    Time sinceFirstPieces = -1; ///< Likewise.
    bool noPause = false;
    OperationId carrier = kNone; ///< Of a rider.
    std::vector<Hand> people;
    std::vector<Hand> tools;

    [[nodiscard]] bool isDone() const { return sinceEnd >= 0; }
    auto operator<=>(const WalkedOperation&) const = default;
};

struct Floor {
    std::vector<WalkedOperation> operations;
    std::vector<OperationId> ranLast;

    auto operator<=>(const Floor&) const = default;
};

class ClockWalk {
public:
    ClockWalk(const Problem& problem, Time horizon, std::map<OperationId, WantedLock> locks)
        : problem_(problem), horizon_(horizon), locks_(std::move(locks)) {
        Floor floor{std::vector<WalkedOperation>(problem.operations.size()),
                    std::vector(problem.machines.size(), kNone)};
        for (const OperationId id : problem.locked) {
            const Operation& operation = problem.operations[id];
            locks_[id] = {problem.options[operation.options.first].machine, operation.lockedStart.value_or(0)};
        }
        floors_[floor] = 0;
    }

    std::optional<double> least(Objective objective) {
        std::optional<double> best;
        for (; now_ <= horizon_ && !floors_.empty(); now_ += kWalkStep) {
            beginAnything();
            std::map<Floor, double> next;
            for (const auto& [floor, tardiness] : floors_) {
                const auto [isComplete, lateWeight] = stateOfJobs(floor);
                if (isComplete && objective == Objective::Makespan) {
                    return now_;
                }
                if (isComplete) {
                    best = std::min(best.value_or(tardiness), tardiness);
                } else if (isViable(floor) && (!best || tardiness < *best)) {
                    keep(next, advanced(floor),
                         objective == Objective::Makespan ? 0 : tardiness + lateWeight * kWalkStep);
                }
            }
            floors_ = std::move(next);
        }
        return best;
    }

private:
    static bool keep(std::map<Floor, double>& floors, const Floor& floor, double tardiness) {
        const auto [known, isNew] = floors.try_emplace(floor, tardiness);
        return isNew || std::exchange(known->second, std::min(known->second, tardiness)) > tardiness;
    }

    static bool isIn(const std::vector<Span>& hours, Time moment) {
        const auto span = std::ranges::find_if(hours, [=](Span open) { return open.end > moment; });
        return span != hours.end() && span->begin <= moment;
    }

    [[nodiscard]] bool areThere(const WalkedOperation& own, Time moment) const {
        const auto isThere = [&](const Hand& hand) {
            return isIn(*problem_.staff.resources[hand.resource].open, moment);
        };
        return isIn(*problem_.machines[problem_.options[own.option].machine].open, moment) &&
               std::ranges::all_of(own.people, isThere) && std::ranges::all_of(own.tools, isThere);
    }

    [[nodiscard]] std::pair<bool, double> stateOfJobs(const Floor& floor) const {
        std::pair state(true, 0.0);
        for (const Job& job : problem_.jobs) {
            if (floor.operations[job.operations.last()].sinceEnd < problem_.operations[job.operations.last()].wait) {
                state = {false, state.second + (job.due && now_ >= *job.due ? job.weight : 0)};
            }
        }
        return state;
    }

    /// Whether a running operation, whose people the plan names and the locks leave to it, has lost them at `now`.
    [[nodiscard]] bool isCalledAway(OperationId id, const WalkedOperation& own) const {
        if (now_ != problem_.now || !problem_.crewsAtWork.contains(id) || problem_.reserved[id].empty()) {
            return false;
        }
        const Stint& first = problem_.reserved[id].front();
        return first.begin == now_ && !std::ranges::equal(first.crew, own.people, {}, {}, &Hand::resource);
    }

    /// Whether a run stands still although it must not, or although it needs nobody and its machine is open.
    [[nodiscard]] bool breaksOff(OperationId id, const WalkedOperation& own) const {
        return own.hasStarted && !own.isDone() && !own.isAtWork && own.carrier == kNone && !isUnattended(id) &&
               (own.noPause || (problem_.needsOf(own.option) == nullptr && areThere(own, now_)));
    }

    [[nodiscard]] Time lagBetween(const Floor& floor, OperationId part, OperationId id) const {
        const auto machineOf = [&](OperationId of) { return problem_.options[floor.operations[of].option].machine; };
        return problem_.operations[part].wait + problem_.travel(machineOf(part), machineOf(id));
    }

    [[nodiscard]] Time piecesShare(OperationId sender, Time processing) const {
        const Operation& operation = problem_.operations[sender];
        return processing * std::llround(operation.transfer) / std::llround(problem_.jobs[operation.job].quantity);
    }

    [[nodiscard]] bool runsOutOfPieces(const Floor& floor, OperationId id) const {
        const WalkedOperation& own = floor.operations[id];
        return own.isAtWork && own.hasStarted && problem_.stepOf(id) > 0 && !problem_.operations[id].hasBegun() &&
               floor.operations[id - 1].sinceEnd < lagBetween(floor, id - 1, id) &&
               own.runLeft <= piecesShare(id - 1, problem_.options[own.option].processing);
    }

    [[nodiscard]] bool isViable(const Floor& floor) const {
        for (const OperationId id : problem_.operationIds()) {
            const WalkedOperation& own = floor.operations[id];
            if (isCalledAway(id, own) || breaksOff(id, own) || runsOutOfPieces(floor, id)) {
                return false;
            }
            const Time left = own.option == kNone ? problem_.shortestProcessing(id) : own.setupLeft + own.runLeft;
            if (now_ + left > horizon_ || (!own.hasStarted && locks_.contains(id) && locks_.at(id).start <= now_)) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] Floor advanced(Floor floor) const {
        for (const OperationId id : problem_.operationIds()) {
            WalkedOperation& own = floor.operations[id];
            const Time longestLag =
                problem_.operations[id].wait + (problem_.transport.empty() ? 0 : std::ranges::max(problem_.transport));
            own.sinceEnd += own.isDone() && own.sinceEnd < longestLag ? kWalkStep : 0;
            own.sinceFirstPieces += own.sinceFirstPieces >= 0 && own.sinceFirstPieces < longestLag ? kWalkStep : 0;
            if (own.isAtWork) {
                work(own);
            } else if (own.hasStarted && !own.isDone() && isUnattended(id) && own.carrier == kNone) {
                own.runLeft -= areThere(own, now_) ? kWalkStep : 0;
                own.sinceEnd = own.runLeft == 0 ? 0 : -1;
            }
        }
        followUp(floor);
        return floor;
    }

    /// Riders go as their carriers do, and first pieces set out.
    void followUp(Floor& floor) const {
        for (const OperationId id : problem_.operationIds()) {
            WalkedOperation& own = floor.operations[id];
            if (own.carrier != kNone && !own.isDone()) {
                own.hasStarted = floor.operations[own.carrier].hasStarted;
                own.sinceEnd = floor.operations[own.carrier].sinceEnd;
            } else if (own.hasStarted && own.sinceFirstPieces < 0 && problem_.operations[id].transfer > 0 &&
                       !isInBatch(own)) {
                const Time processing = problem_.options[own.option].processing;
                own.sinceFirstPieces = processing - own.runLeft >= piecesShare(id, processing) ? 0 : -1;
            }
        }
    }

    [[nodiscard]] bool isInBatch(const WalkedOperation& own) const {
        return problem_.machines[problem_.options[own.option].machine].isBatch();
    }

    /// What has begun ran by its machine's hours until the plan's now.
    [[nodiscard]] bool isUnattended(OperationId id) const {
        return problem_.operations[id].hasBegun() && now_ < problem_.now;
    }

    void work(WalkedOperation& own) const {
        Time& left = own.setupLeft > 0 ? own.setupLeft : own.runLeft;
        left -= kWalkStep;
        own.isAtWork = left > 0 && areThere(own, now_ + kWalkStep);
        own.people.resize(own.isAtWork ? own.people.size() : 0);
        std::erase_if(own.tools,
                      [&](const Hand& tool) { return left == 0 && (!tool.need.inBothPhases || own.runLeft == 0); });
        own.sinceEnd = own.hasStarted && own.runLeft == 0 ? 0 : -1;
    }

    void beginAnything() {
        for (const auto& [floor, tardiness] : floors_) {
            pending_.push_back(floor);
        }
        while (!pending_.empty()) {
            const Floor floor = std::move(pending_.back());
            pending_.pop_back();
            tardiness_ = floors_.at(floor);
            for (const OperationId id : problem_.operationIds()) {
                const WalkedOperation& own = floor.operations[id];
                for (const OptionId option : own.option == kNone ? problem_.operations[id].options : IdRange()) {
                    takeMachine(floor, id, option);
                }
                if (own.option != kNone && own.carrier == kNone && !own.isAtWork && !own.isDone() &&
                    !isUnattended(id)) {
                    beginStint(floor, id);
                }
            }
        }
    }

    [[nodiscard]] bool mayTake(OperationId id, MachineId machine) const {
        const auto lock = locks_.find(id);
        return lock == locks_.end() ? now_ >= problem_.now : lock->second.machine == machine;
    }

    void takeMachine(Floor floor, OperationId id, OptionId option) {
        const Option& way = problem_.options[option];
        const OperationId before =
            problem_.machines[way.machine].isUnlimited() ? kNone : std::exchange(floor.ranLast[way.machine], id);
        if ((before == kNone || floor.operations[before].isDone()) && mayTake(id, way.machine)) {
            const Time setup = way.setupIsHistory ? 0 : check::setupNeeded(problem_, before, way);
            floor.operations[id] = {
                .option = option, .setupLeft = setup, .runLeft = way.processing, .noPause = way.noPause};
            fill(floor, id, before, id + 1, problem_.machines[way.machine].capacity - problem_.operations[id].size);
        }
    }

    /// Begins the load with each choice of riders from `first` on.
    void fill(const Floor& floor, OperationId id, OperationId before, OperationId first, Size room) {
        const Option& way = problem_.options[floor.operations[id].option];
        const bool needsParts = problem_.machines[way.machine].setupNeedsPart && !way.setupIsHistory;
        if (!needsParts || holdsForLoad(floor, id, &ClockWalk::hasParts)) {
            beginStint(floor, id);
        }
        for (OperationId rider = first; rider < problem_.operationCount() && isInBatch(floor.operations[id]); ++rider) {
            const OptionId option = problem_.findOption(rider, way.machine);
            if (option == kNone || floor.operations[rider].option != kNone || !mayTake(rider, way.machine) ||
                problem_.options[option].family.id != way.family.id || problem_.operations[rider].size > room) {
                continue;
            }
            const Option& own = problem_.options[option];
            Floor fuller = floor;
            WalkedOperation& load = fuller.operations[id];
            load.setupLeft =
                std::max(load.setupLeft, own.setupIsHistory ? 0 : check::setupNeeded(problem_, before, own));
            load.runLeft = std::max(load.runLeft, own.processing);
            load.noPause = load.noPause || own.noPause;
            fuller.operations[rider] = {.option = option, .carrier = id};
            fill(fuller, id, before, rider + 1, room - problem_.operations[rider].size);
        }
    }

    [[nodiscard]] bool holdsForLoad(const Floor& floor, OperationId carrier,
                                    bool (ClockWalk::*holds)(const Floor&, OperationId) const) const {
        for (const OperationId id : problem_.operationIds()) {
            if ((id == carrier || floor.operations[id].carrier == carrier) && !(this->*holds)(floor, id)) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] bool hasParts(const Floor& floor, OperationId id) const {
        const Operation& operation = problem_.operations[id];
        const WalkedOperation& own = floor.operations[id];
        const auto isThere = [&](OperationId part) {
            const WalkedOperation& sender = floor.operations[part];
            // A run of no length has nothing to do until the last piece comes.
            const bool inPieces = !isInBatch(own) && own.setupLeft + own.runLeft > 0;
            return sender.hasStarted &&
                   (operation.hasBegun() ||
                    std::max(sender.sinceEnd, inPieces ? sender.sinceFirstPieces : -1) >= lagBetween(floor, part, id));
        };
        return now_ >= operation.release && std::ranges::all_of(operation.predecessors, isThere);
    }

    [[nodiscard]] bool mayStart(const Floor& floor, OperationId id) const {
        return (!locks_.contains(id) || locks_.at(id).start == now_) && hasParts(floor, id);
    }

    void beginStint(Floor floor, OperationId id) {
        WalkedOperation& own = floor.operations[id];
        const Phase phase = own.setupLeft > 0 ? Phase::Setup : Phase::Run;
        if (phase == Phase::Run && !own.hasStarted && !holdsForLoad(floor, id, &ClockWalk::mayStart)) {
            return;
        }
        own.hasStarted = phase == Phase::Run;
        const Needs* needs = problem_.needsOf(own.option);
        if (own.hasStarted && (own.runLeft == 0 || isUnattended(id))) {
            own.sinceEnd = own.runLeft == 0 ? 0 : -1;
            add(floor);
        } else if (needs == nullptr || needs->canBeMet[indexOf(phase)]) {
            own.isAtWork = true;
            const std::vector<Hand> held = std::exchange(own.tools, {});
            meet(floor, id, needs == nullptr ? std::span<const Need>() : needs->in(phase), held);
        }
    }

    /// `held` are the tools that it has to go on with.
    void meet(Floor& floor, OperationId id, std::span<const Need> needs, std::span<const Hand> held) {
        WalkedOperation& own = floor.operations[id];
        if (needs.empty()) {
            if (areThere(own, now_) && nobodyIsOverloaded(floor)) {
                add(floor);
            }
            return;
        }
        const Need& need = needs.front();
        const bool isHeld = !held.empty() && held.front().need == need;
        std::vector<Hand>& hands = problem_.staff.isForTool(need) ? own.tools : own.people;
        for (const ResourceId resource : problem_.staff.skills[need.skill].holders) {
            if (!isHeld || held.front().resource == resource) {
                hands.push_back({resource, need});
                meet(floor, id, needs.subspan(1), held.subspan(isHeld ? 1 : 0));
                hands.pop_back();
            }
        }
    }

    [[nodiscard]] bool nobodyIsOverloaded(const Floor& floor) const {
        std::vector<Share> loads(problem_.staff.resources.size());
        bool fits = true;
        for (const WalkedOperation& own : floor.operations) {
            for (const std::vector<Hand>* hands : {&own.people, &own.tools}) {
                for (const auto& [resource, need] : *hands) {
                    fits = fits && (loads[resource] += need.share) <= problem_.staff.capacity(resource);
                }
            }
        }
        return fits;
    }

    void add(Floor floor) {
        followUp(floor);
        if (keep(floors_, floor, tardiness_)) {
            pending_.push_back(floor);
        }
    }

    const Problem& problem_;
    Time horizon_;
    std::map<OperationId, WantedLock> locks_;
    Time now_ = 0;
    std::map<Floor, double> floors_; ///< With the least tardiness so far.
    std::vector<Floor> pending_;
    double tardiness_ = 0;
};

} // namespace

bool suitsClockWalk(const Problem& problem) {
    const bool hasEmptyLoads = std::ranges::any_of(problem.options, [](const Option& option) {
        return option.kind == MachineKind::Batch && option.processing == 0;
    });
    return !hasEmptyLoads && std::ranges::none_of(problem.locked, [&](OperationId id) {
        const Option& option = problem.options[problem.operations[id].options.first];
        const Needs* needs = problem.needsOf(problem.operations[id].options.first);
        return problem.operations[id].hasBegun() && (option.sendsAhead || (needs != nullptr && needs->hasTools));
    });
}

std::optional<double> leastByClockWalk(const Problem& problem, Objective objective, Time horizon,
                                       const std::map<OperationId, WantedLock>& locks) {
    return ClockWalk(problem, horizon, locks).least(objective);
}

} // namespace gantry::testing
