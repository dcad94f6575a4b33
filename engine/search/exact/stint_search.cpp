#include "engine/search/exact/stint_search.h"

#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/sequence.h"

#include <utility>

// A stint that could begin sooner with the same crew can be moved there without harm to anything. So some best schedule
// has each stint at its earliest beside those that begin before it, and only such schedules are built.
namespace gantry {
namespace {

class StintSearch {
public:
    explicit StintSearch(Run& run)
        : run_(run), problem_(run.problem()), tails_(shortestTails(problem_)), roster_(problem_.staff),
          bookings_(problem_.operations.size()), tasks_(problem_.operations.size()),
          ranLast_(problem_.machines.size(), kNone) {
        for (const OperationId id : problem_.locked) {
            if (problem_.operations[id].hasBegun()) {
                addBegun(id);
            }
        }
    }

    /// Whether it has seen all that could be better.
    bool run() {
        constexpr std::int64_t kMostSteps = 1'500'000;
        stepsLeft_ = kMostSteps;
        extend({-1, kNone});
        run_.countEvaluations(1);
        return stepsLeft_ > 0;
    }

private:
    /// The beginning of the last stint, and its operation, which settles ties.
    using Clock = std::pair<Time, OperationId>;

    /// An operation that has its option and its machine.
    struct Task {
        const Kit* kit = nullptr;
        std::array<Time, 2> left{};
        Time reached = 0;
        bool isDone = false;
        Work work;
    };

    void addBegun(OperationId id) {
        const OptionId option = problem_.operations[id].options.first;
        OperationId& last = ranLast_[problem_.options[option].machine];
        bookings_[id] = bookLocked(problem_, kNone, id);
        const Needs* needs = problem_.needsOf(option);
        tasks_[id] = {
            .left = {0, processingLeft(problem_, option)}, .reached = problem_.now, .isDone = needs == nullptr};
        tasks_[id].kit = needs == nullptr ? nullptr : &needs->kits.front();
        last = id;
        order_.push_back(id);
    }

    [[nodiscard]] bool hasParts(OperationId id) const {
        return std::ranges::all_of(problem_.operations[id].predecessors,
                                   [this](OperationId part) { return tasks_[part].isDone; });
    }

    [[nodiscard]] ObjectiveValues bound(Time clock) const {
        std::vector<Time> ends(problem_.operations.size());
        ObjectiveValues values;
        for (const OperationId id : problem_.precedenceOrder) {
            const Operation& operation = problem_.operations[id];
            const Booking& booking = bookings_[id];
            const Task& task = tasks_[id];
            const bool isChosen = booking.option != kNone;
            const Time processing =
                isChosen ? problem_.options[booking.option].processing : problem_.shortestProcessing(id);
            Time ready =
                std::max(operation.release, isChosen ? std::max(clock, task.reached) + task.left.front() : clock);
            for (const OperationId part : operation.predecessors) {
                ready = std::max(ready, linkFrom(problem_, part).forward({.end = ends[part]}));
            }
            ends[id] = task.isDone ? booking.end : ready + (isChosen ? task.left.back() : processing);
            values[Objective::Setup] += static_cast<double>(booking.setup);
            values[Objective::Workload] += static_cast<double>(processing);
            values[Objective::Makespan] =
                std::max(values[Objective::Makespan], static_cast<double>(ends[id] + tails_[id]));
        }
        for (const Job& job : problem_.jobs) {
            const Time completion =
                linkFrom(problem_, job.operations.last()).forward({.end = ends[job.operations.last()]});
            values.addDelay(job.weight, completion - job.due.value_or(kNever));
        }
        for (const Objective objective : kObjectives) {
            values[objective] = std::max(values[objective], run_.lowerBounds()[objective]);
        }
        return values;
    }

    void extend(Clock clock) {
        const auto isMissed = [&](OperationId id) {
            const bool hasStarted = problem_.operations[id].hasBegun() || tasks_[id].isDone ||
                                    !stintsIn(tasks_[id].work, Phase::Run).empty();
            return !hasStarted && problem_.operations[id].lockedStart < clock.first;
        };
        // With an earlier schedule, ties count too.
        if (--stepsLeft_ <= 0 || run_.finished() || clock.first >= kOverrun ||
            std::ranges::any_of(problem_.locked, isMissed) ||
            (run_.settings().from.empty() && !run_.wouldTake(bound(clock.first)))) {
            return;
        }
        if (std::ranges::all_of(tasks_, &Task::isDone)) {
            offer();
        }
        for (const OperationId id : problem_.operationIds()) {
            if (bookings_[id].option == kNone) {
                for (const OptionId option : problem_.operations[id].options) {
                    begin(option, clock);
                }
            } else if (!tasks_[id].isDone) {
                goOn(id, clock);
            }
        }
    }

    void begin(OptionId option, Clock clock) {
        static const std::vector<Kit> kNoTools(1);
        const Option& own = problem_.options[option];
        const OperationId id = own.operation;
        const OperationId before = ranLast_[own.machine];
        if (before != kNone && !tasks_[before].isDone) {
            return;
        }
        const Booking last = before == kNone ? Booking() : bookings_[before];
        const Time free = std::max(last.end, problem_.operations[id].lockedStart ? 0 : problem_.now);
        bookings_[id] = {option, own.machine, problem_.setupTime(last.option, option)};
        ranLast_[own.machine] = id;
        for (const Kit& kit : own.needs == kNone ? kNoTools : problem_.needsOf(option)->kits) {
            tasks_[id] = {&kit, {bookings_[id].setup, own.processing}, free};
            goOn(id, clock);
        }
        ranLast_[own.machine] = before;
        tasks_[id] = {};
        bookings_[id] = {};
    }

    void goOn(OperationId id, Clock clock) {
        const Task& task = tasks_[id];
        const Operation& operation = problem_.operations[id];
        const Phase phase = task.left.front() > 0 ? Phase::Setup : Phase::Run;
        const bool starts = phase == Phase::Run && !operation.hasBegun() && stintsIn(task.work, Phase::Run).empty();
        const Needs* needs = problem_.needsOf(bookings_[id].option);
        if (starts && !hasParts(id)) {
            return;
        }
        Time from =
            starts ? std::max(task.reached, arrivalAt(problem_, bookings_, bookings_[id].option)) : task.reached;
        const std::optional<Time> fixed = starts ? operation.lockedStart : std::nullopt;
        if (fixed && from > *fixed) {
            return;
        }
        from = fixed.value_or(from);
        if (task.left[indexOf(phase)] == 0) {
            if (from >= clock.first) {
                bookings_[id].start = from;
                const Time reached = std::exchange(tasks_[id].reached, from);
                finish(id, {from, kNone});
                tasks_[id].reached = reached;
            }
        } else if (needs == nullptr || needs->areMet(*task.kit, phase)) {
            Stint wanted{from, fixed.value_or(kNever), phase, (*task.kit)[indexOf(phase)]};
            // Nobody is called away from a running operation.
            if (operation.hasBegun() && task.work.empty() && problem_.reserved[id].front().begin == problem_.now) {
                wanted.end = problem_.now;
                wanted.crew = problem_.crewsAtWork.contains(id) ? problem_.reserved[id].front().crew : wanted.crew;
            }
            chooseCrew(id, wanted, 0, clock);
        }
    }

    /// `wanted` has the earliest and the latest beginning in place of its times.
    void chooseCrew(OperationId id, Stint wanted, int place, Clock clock) {
        if (place == wanted.crew.size()) {
            work(id, wanted, clock);
        } else if (wanted.crew[place] != kNone) {
            chooseCrew(id, wanted, place + 1, clock);
        } else {
            const Need& need = problem_.needsOf(bookings_[id].option)->in(wanted.phase)[place];
            for (const ResourceId person : problem_.staff.skills[need.skill].holders) {
                wanted.crew.set(place, person);
                if (--stepsLeft_ > 0) {
                    chooseCrew(id, wanted, place + 1, clock);
                }
            }
        }
    }

    /// What a stint holds from its beginning on. A tool is taken with its first stint, until further notice.
    [[nodiscard]] std::vector<Holding> takenBy(OperationId id, const Stint& stint) const {
        const Work& earlier = tasks_[id].work;
        std::vector<Holding> taken;
        for (int place = 0; place < stint.crew.size(); ++place) {
            const Need& need = problem_.needsOf(bookings_[id].option)->in(stint.phase)[place];
            const bool isTool = problem_.staff.isForTool(need);
            if (!isTool || (need.inBothPhases ? earlier.empty() : stintsIn(earlier, stint.phase).empty())) {
                taken.push_back({stint.crew[place], {stint.begin, isTool ? kNever : stint.end}, need.share});
            }
        }
        return taken;
    }

    /// The tools that go back when a phase is finished.
    [[nodiscard]] std::vector<Holding> returnedBy(OperationId id, const Stint& last) const {
        const bool runFollows = last.phase == Phase::Setup && tasks_[id].left.back() > 0;
        std::vector<Holding> returned;
        for (int place = 0; place < last.crew.size(); ++place) {
            const Need& need = problem_.needsOf(bookings_[id].option)->in(last.phase)[place];
            if (problem_.staff.isForTool(need) && !(need.inBothPhases && runFollows)) {
                returned.push_back({last.crew[place], {last.end, kNever}, need.share});
            }
        }
        return returned;
    }

    [[nodiscard]] Stint earliestStint(OperationId id, Stint stint) const {
        const Time left = tasks_[id].left[indexOf(stint.phase)];
        for (Time tried = -1; stint.begin != tried && stint.begin < kOverrun;) {
            tried = stint.begin;
            Span open = problem_.hours(bookings_[id].machine).nextOpen(tried);
            for (const ResourceId member : stint.crew) {
                const Span present = problem_.staff.resources[member].hours->nextOpen(tried);
                open = {std::max(open.begin, present.begin), std::min(open.end, present.end)};
            }
            stint.end = std::min(open.end, tried + left);
            const std::vector<Holding> taken = open.begin == tried ? takenBy(id, stint) : std::vector<Holding>();
            for (Holding held : taken) {
                held.share = 0;
                for (const Holding& other : taken) {
                    held.share += other.resource == held.resource ? other.share : 0;
                }
                open.begin = std::max(open.begin, roster_.clash(held).value_or(0));
            }
            stint.begin = open.begin;
        }
        return stint;
    }

    void work(OperationId id, const Stint& wanted, Clock clock) {
        const Stint stint = earliestStint(id, wanted);
        if (Clock(stint.begin, id) < clock || stint.begin > wanted.end || stint.begin >= kOverrun) {
            return;
        }
        Task& task = tasks_[id];
        const Time reached = std::exchange(task.reached, stint.end);
        const std::vector<Holding> taken = takenBy(id, stint);
        Time& left = task.left[indexOf(stint.phase)];
        left -= stint.end - stint.begin;
        const std::vector<Holding> returned = left == 0 ? returnedBy(id, stint) : std::vector<Holding>();
        if (stint.phase == Phase::Run && !problem_.operations[id].hasBegun() &&
            stintsIn(task.work, Phase::Run).empty()) {
            bookings_[id].start = stint.begin;
        }
        task.work.push_back(stint);
        exchange(taken, returned);
        if (stint.phase == Phase::Run && left == 0) {
            finish(id, {stint.begin, id});
        } else {
            extend({stint.begin, id});
        }
        exchange(returned, taken);
        task.work.pop_back();
        left += stint.end - stint.begin;
        task.reached = reached;
    }

    void exchange(const std::vector<Holding>& taken, const std::vector<Holding>& returned) {
        std::ranges::for_each(taken, [this](const Holding& held) { roster_.add(held); });
        std::ranges::for_each(returned, [this](const Holding& held) { roster_.remove(held); });
    }

    void finish(OperationId id, Clock clock) {
        const bool isNew = !problem_.operations[id].hasBegun();
        bookings_[id].end = tasks_[id].reached;
        tasks_[id].isDone = true;
        order_.resize(order_.size() + (isNew ? 1 : 0), id);
        extend(clock);
        order_.resize(order_.size() - (isNew ? 1 : 0));
        tasks_[id].isDone = false;
    }

    void offer() {
        if (run_.settings().from.empty() && !run_.wouldTake(evaluate(problem_, bookings_))) {
            return;
        }
        Workforce workforce(problem_);
        for (const OperationId id : order_) {
            const Booking& booking = bookings_[id];
            workforce.assign(booking.option, booking.start,
                             problem_.needsOf(booking.option) == nullptr ? Work() : tasks_[id].work);
        }
        run_.offer(assembleSchedule(problem_, bookings_, order_, std::move(workforce)));
        run_.resumeForTies(); // Meeting the bounds leaves the ties to be settled.
    }

    Run& run_;
    const Problem& problem_;
    std::vector<Time> tails_;
    Roster roster_;
    std::vector<Booking> bookings_;
    std::vector<Task> tasks_;
    std::vector<OperationId> ranLast_; ///< By machine.
    std::vector<OperationId> order_;
    std::int64_t stepsLeft_ = 0;
};

} // namespace

bool suitsStintSearch(const Problem& problem) {
    constexpr Features kSupported = kFixedDurations.with(
        {Feature::Assemblies, Feature::ClosedTime, Feature::LockedStarts, Feature::SimultaneousLocks,
         Feature::ItemWaivers, Feature::Needs, Feature::OperationReleases});
    constexpr int kMostOperations = 10;
    // A running operation has its tools from before its first stint, which the order of time cannot express.
    const auto runsWithTools = [&](OperationId id) {
        const Needs* needs = problem.needsOf(problem.operations[id].options.first);
        return problem.operations[id].hasBegun() && needs != nullptr && needs->hasTools;
    };
    return problem.hasNeeds() && problem.operationCount() <= kMostOperations && problem.features.areAllIn(kSupported) &&
           std::ranges::none_of(problem.locked, runsWithTools);
}

void searchStints(Run& run) {
    run.resumeForTies();
    if (StintSearch(run).run() && !run.best().front()->objectives.overruns()) {
        run.finish(Ending::Optimal);
    }
}

} // namespace gantry
