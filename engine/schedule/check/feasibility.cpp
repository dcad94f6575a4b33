#include "engine/schedule/feasibility.h"

#include "engine/schedule/check/part_rules.h"
#include "engine/schedule/check/plain_rules.h"
#include "engine/schedule/check/staff_rules.h"

#include <cmath>

namespace gantry {
namespace {

Time lastMomentOf(const Problem& problem, const Schedule& schedule) {
    Time last = problem.now;
    for (const Slot& slot : schedule.slotOf) {
        last = std::max({last, slot.setupStart, slot.start, slot.end});
    }
    return last;
}

class Checker {
public:
    Checker(const Problem& problem, const Schedule& schedule)
        : problem_(problem), schedule_(schedule), open_(problem, lastMomentOf(problem, schedule)) {}

    Diagnostics check() {
        if (!listsEachOperationOnce()) {
            return {{{Section::Result}, message("the schedule does not list each operation once")}};
        }
        for (const OperationId id : problem_.operationIds()) {
            checkSlot(id);
        }
        if (!found_.empty()) {
            return std::move(found_); // The other checks rely on sound slots.
        }
        const Loads loads(problem_, schedule_);
        for (const std::vector<OperationId>& queue : machineQueues(problem_, schedule_)) {
            OperationId before = kNone;
            for (const OperationId id : queue) {
                if (!loads.rides(id)) {
                    checkMachine(before, loads.with(id));
                    before = problem_.machines[slot(id).machine].isUnlimited() ? kNone : id;
                }
                checkJob(id);
            }
        }
        if (problem_.hasNeeds() && found_.empty()) {
            for (auto& [id, cause] : check::overloads(problem_, schedule_, loads)) {
                report(id, std::move(cause));
            }
        }
        checkObjectives();
        return std::move(found_);
    }

private:
    [[nodiscard]] const Slot& slot(OperationId id) const { return schedule_.slotOf[id]; }
    [[nodiscard]] OptionId option(OperationId id) const { return optionOf(problem_, id, slot(id)); }
    [[nodiscard]] const std::string& machine(OperationId id) const { return problem_.machines[slot(id).machine].id; }
    [[nodiscard]] std::string text(Time moment) const { return problem_.timebase.momentText(moment); }
    [[nodiscard]] double units(Time ticks) const { return problem_.timebase.toUnits(ticks); }

    [[nodiscard]] bool listsEachOperationOnce() const {
        std::vector<OperationId> listed = schedule_.order;
        std::ranges::sort(listed);
        return listed.size() == problem_.operations.size() && schedule_.slotOf.size() == listed.size() &&
               listed.front() == 0 && listed.back() == problem_.operationCount() - 1 &&
               std::ranges::adjacent_find(listed) == listed.end();
    }

    void report(OperationId id, Message cause) {
        const Operation& operation = problem_.operations[id];
        const Message words = message("order %1, operation %2", problem_.jobs[operation.job].id, operation.id);
        found_.push_back({{Section::Jobs, words, operation.job, problem_.stepOf(id)}, std::move(cause)});
    }

    void checkSlot(OperationId id) {
        const Slot& own = slot(id);
        if (own.machine < 0 || own.machine >= problem_.machineCount()) {
            report(id, message("it has no machine"));
        } else if (option(id) == kNone) {
            report(id, problem_.operations[id].machineLocked
                           ? message("it is locked to another machine than %1", machine(id))
                           : message("it cannot run on %1", machine(id)));
        } else if (const Option& way = problem_.options[option(id)];
                   own.option != way.position && (way.sharesMachine || own.option != kNone)) {
            report(id, own.option == kNone
                           ? message("several of its options are on %1, so \"option\" must say which", machine(id))
                           : message("it has no option %1 on %2 that it can run with", own.option, machine(id)));
        } else if (way.needs == kNone && !own.work.empty()) {
            report(id, message("it has stints, but needs nobody"));
        } else if (own.setupStart < 0 || own.setupStart > own.start || own.start > own.end) {
            report(id, message("its setup, start and end are out of order, or before time zero"));
        } else if (own.end >= kOverrun && own.setupStart < own.end && !followsOverrun(id)) {
            report(id, overrunText(id));
        }
    }

    [[nodiscard]] Message overrunText(OperationId id) const {
        const Needs* needs = problem_.needsOf(option(id));
        if (problem_.options[option(id)].noPause) {
            return message("%1 has no time left in which it could run without a pause; add shifts or overtime",
                           machine(id));
        }
        if (needs == nullptr) {
            return message("%1 has no working time left for it; add shifts or overtime", machine(id));
        }
        return needs->canBeMet[indexOf(Phase::Setup)]
                   ? message("%1 has no working time left for it with its people and tools; add shifts or overtime",
                             machine(id))
                   : message("it needs a setup on %1, for which the shop lacks the people or tools", machine(id));
    }

    /// Only the first operation of a routing to overrun is the cause.
    [[nodiscard]] bool followsOverrun(OperationId id) const {
        return std::ranges::any_of(problem_.operations[id].predecessors,
                                   [this](OperationId before) { return slot(before).end >= kOverrun; });
    }

    void checkRiders(std::span<const OperationId> load) {
        const OperationId carrier = load.front();
        const Size capacity = problem_.machines[slot(carrier).machine].capacity;
        Size size = problem_.operations[carrier].size;
        for (const OperationId id : load.subspan(1)) {
            size = std::min(size + problem_.operations[id].size, capacity + 1);
            if (slot(id).work != slot(carrier).work) {
                report(id, message("it is in one load with %1, but has other stints", problem_.label(carrier)));
            } else if (problem_.operations[id].hasBegun()) {
                continue;
            } else if (problem_.options[option(id)].family.id != problem_.options[option(carrier)].family.id) {
                report(id, message("it is in one load with %1, which is of another family", problem_.label(carrier)));
            } else if (size > capacity) {
                report(id, message("%1 has no room for it in the load of %2", machine(id), problem_.label(carrier)));
            }
        }
    }

    void checkMachine(OperationId before, std::span<const OperationId> load) {
        const OperationId id = load.front();
        if (before != kNone && slot(id).setupStart < slot(before).end) {
            report(id, message("it overlaps %1 on %2", problem_.label(before), machine(id)));
        }
        checkRiders(load);
        Time needed = 0;
        Time processing = 0;
        for (const OperationId member : load) {
            needed = std::max(needed, check::setupNeeded(problem_, before, problem_.options[option(member)]));
            processing = std::max(processing, problem_.options[option(member)].processing);
        }
        for (const OperationId member : load) {
            if (problem_.options[option(member)].noPause && slot(id).end - slot(id).start > processing) {
                report(member, message("it must run without a pause"));
            }
        }
        const bool hasBegun = problem_.operations[id].hasBegun();
        // Other programs need not say who goes on with a running operation.
        const bool hasStints = problem_.needsOf(option(id)) != nullptr && !(hasBegun && slot(id).work.empty());
        if (!hasStints || hasBegun) {
            checkUnattendedSetup(id, needed);
        }
        if (!hasStints) {
            checkUnattendedRun(id, processing);
            return;
        }
        const Time done = hasBegun ? open_.between(slot(id).machine, slot(id).start, problem_.now) : 0;
        for (const auto& [phase, length] :
             {std::pair(Phase::Setup, hasBegun ? 0 : needed), {Phase::Run, processing - done}}) {
            if (Message fault = check::stintFault(problem_, id, slot(id), phase, length); !fault.empty()) {
                report(id, std::move(fault));
            }
        }
    }

    void checkUnattendedSetup(OperationId id, Time needed) {
        const Slot& own = slot(id);
        const Time taken = open_.between(own.machine, own.setupStart, own.start);
        if (taken != needed) {
            report(id, message("its setup takes %L1 of working time, but needs %L2", units(taken), units(needed)));
        }
        if (taken > 0 && !open_.includes(own.machine, own.setupStart)) {
            report(id, message("its setup starts while %1 is closed", machine(id)));
        }
    }

    void checkUnattendedRun(OperationId id, Time needed) {
        const Slot& own = slot(id);
        const auto isOpenAt = [&](Time moment) { return open_.includes(own.machine, moment); };
        const bool isOverdue = problem_.operations[id].progress == Progress::Running && own.end == problem_.now;
        if (const Time taken = open_.between(own.machine, own.start, own.end); taken != needed) {
            report(id, message("it runs for %L1 of working time, but needs %L2", units(taken), units(needed)));
        } else if (needed > 0 && !(isOpenAt(own.start) && (isOverdue || isOpenAt(own.end - 1)))) {
            report(id, message("it starts or ends while %1 is closed", machine(id)));
        }
    }

    void checkJob(OperationId id) {
        const Operation& operation = problem_.operations[id];
        const Slot& own = slot(id);
        if (operation.lockedStart && *operation.lockedStart != own.start) {
            const std::string fixed = text(*operation.lockedStart);
            report(id, operation.hasBegun()
                           ? message("it starts at %L1, but really started at %L2", text(own.start), fixed)
                           : message("it starts at %L1, but is locked at %L2", text(own.start), fixed));
        }
        if (!operation.lockedStart && own.setupStart < problem_.now) {
            report(id, message("it begins at %L1, which is in the past", text(own.setupStart)));
        }
        // A part that has been worked on was there by then.
        if (!operation.hasBegun()) {
            for (Message& fault : check::partFaults(problem_, schedule_, open_, id)) {
                report(id, std::move(fault));
            }
        }
    }

    void checkObjectives() {
        const ObjectiveValues measured = measure(problem_, schedule_);
        for (const Objective objective : kObjectives) {
            const double reported = schedule_.objectives[objective];
            const double tolerance = std::max(1.0, 1e-12 * measured[objective]); // Files round weighted sums.
            if (!(std::abs(reported - measured[objective]) <= tolerance)) {
                const Timebase scale = scaleOf(problem_.timebase, objective);
                found_.push_back({{Section::Result},
                                  message("the schedule reports %1 %2, but has %3", objectiveName(objective),
                                          scale.toUnits(reported), scale.toUnits(measured[objective]))});
            }
        }
    }

    const Problem& problem_;
    const Schedule& schedule_;
    check::OpenHours open_;
    Diagnostics found_;
};

} // namespace

Diagnostics findViolations(const Problem& problem, const Schedule& schedule) {
    return Checker(problem, schedule).check();
}

ObjectiveValues measure(const Problem& problem, const Schedule& schedule) {
    ObjectiveValues values;
    const check::OpenHours open(problem, lastMomentOf(problem, schedule));
    std::vector<double> loads(problem.machines.size());
    const Loads together(problem, schedule);
    for (const OperationId id : problem.operationIds()) {
        const Slot& slot = schedule.slotOf[id];
        for (const OperationId before : problem.operations[id].predecessors) {
            values[Objective::Transport] +=
                static_cast<double>(problem.travel(schedule.slotOf[before].machine, slot.machine));
        }
        if (together.rides(id)) {
            continue;
        }
        const std::span<const Stint> setup = stintsIn(slot.work, Phase::Setup);
        const std::span<const Stint> run = stintsIn(slot.work, Phase::Run);
        const Time unlisted = run.empty() ? slot.end : problem.operations[id].hasBegun() ? problem.now : slot.start;
        const auto processing = static_cast<double>(open.between(slot.machine, slot.start, unlisted) + lengthOf(run));
        loads[slot.machine] += problem.machines[slot.machine].isUnlimited() ? 0 : processing;
        values[Objective::Workload] += processing;
        values[Objective::Setup] += static_cast<double>(
            setup.empty() ? open.between(slot.machine, slot.setupStart, slot.start) : lengthOf(setup));
    }
    for (const Job& job : problem.jobs) {
        const Time completion =
            schedule.slotOf[job.operations.last()].end + problem.operations[job.operations.last()].wait;
        values[Objective::Makespan] = std::max(values[Objective::Makespan], static_cast<double>(completion));
        values[Objective::Tardiness] +=
            job.weight * static_cast<double>(completion - std::min(completion, job.due.value_or(kNever)));
        values[Objective::LateJobs] += completion > job.due.value_or(kNever) ? job.weight * kWholeJob : 0;
    }
    values[Objective::MaxWorkload] = *std::ranges::max_element(loads);
    return values;
}

} // namespace gantry
