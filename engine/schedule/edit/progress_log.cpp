#include "engine/schedule/edit/progress_log.h"

#include "engine/timing/staffing.h"

#include <algorithm>
#include <utility>

namespace gantry {
namespace {

Time busyUntil(const Report& report) {
    return report.progress == Progress::Done ? report.end : kNever;
}

/// Durations round up when they are compiled, so a fraction that does not end is cut off.
double writtenDuration(const Timebase& timebase, Time ticks) {
    constexpr Time kDigits = 1'000'000;
    const Time whole = ticks / timebase.ticksPerUnit();
    const Time fraction = ticks % timebase.ticksPerUnit() * kDigits / timebase.ticksPerUnit();
    return static_cast<double>(whole * kDigits + fraction) / kDigits;
}

} // namespace

ProgressLog::ProgressLog(const Problem& problem, const Schedule& schedule)
    : problem_(problem), schedule_(schedule), loads_(problem, schedule), now_(problem.now) {
    for (const OperationId id : problem.operationIds()) {
        reports_.push_back(known(id));
    }
}

Report ProgressLog::known(OperationId id) const {
    return problem_.operations[id].hasBegun() ? scheduled(id, problem_.operations[id].progress) : Report();
}

Report ProgressLog::scheduled(OperationId id, Progress progress) const {
    const Slot& slot = schedule_.slotOf[id];
    return {progress, slot.machine, slot.start, progress == Progress::Done ? slot.end : 0};
}

/// What compile() will take a running operation to have done in that time.
Time ProgressLog::workedWithin(OperationId id, MachineId machine, Span range) const {
    const OptionId option = problem_.findOption(id, machine, schedule_.slotOf[id].option);
    const Needs* needs = option == kNone ? nullptr : problem_.needsOf(option);
    const WorkingTime& hours = problem_.hours(machine);
    const Work& work = schedule_.slotOf[id].work;
    // A start in closed time counts as one tick of work.
    return needs == nullptr
               ? hours.workedWithin(range) + (hours.isOpenAt(range.begin) ? 0 : 1)
               : attendedWithin(problem_.staff, hours, *needs, work.empty() ? Crew() : work.back().crew, range);
}

/// None unless compile() could not work it out: the machine does not tell the option, or the schedule had it wait for
/// people who were there, but busy.
std::optional<Time> ProgressLog::unexpectedRemainder(OperationId id) const {
    const Slot& slot = schedule_.slotOf[id];
    const std::span<const Stint> run = stintsIn(slot.work, Phase::Run);
    Time left = run.empty() ? problem_.hours(slot.machine).workedWithin({now_, slot.end}) : 0;
    for (const Stint& stint : run) {
        left += stint.end - std::clamp(now_, stint.begin, stint.end);
    }
    const Span since{problem_.operations[id].hasBegun() ? problem_.now : slot.start, now_};
    const bool hasWaited = !run.empty() && workedWithin(id, slot.machine, since) != lengthOf(run) - left;
    return left > 0 && (hasWaited || slot.option != kNone) ? std::optional(left) : std::nullopt;
}

void ProgressLog::assumeAsScheduled() {
    for (const OperationId id : schedule_.order) {
        const Slot& slot = schedule_.slotOf[id];
        if (slot.start < now_) {
            reports_[id] = scheduled(id, slot.end <= now_ ? Progress::Done : Progress::Running);
            reports_[id].remaining = unexpectedRemainder(id);
        } else if (slot.setupStart < now_) {
            beingSetUp_.push_back(id);
        }
    }
}

/// Those that are reported in one load with it.
Operations ProgressLog::loadOf(OperationId id) const {
    const Report& own = reports_[id];
    Operations members{id};
    for (const OperationId other :
         own.machine != kNone && problem_.machines[own.machine].isBatch() ? problem_.operationIds() : IdRange()) {
        // One of no length may have run just before.
        if (other != id && reports_[other].machine == own.machine && reports_[other].start == own.start &&
            (busyUntil(reports_[other]) == own.start) == (busyUntil(own) == own.start)) {
            members.push_back(other);
        }
    }
    return members;
}

/// Those for which a report on it holds too. If it had not begun, they are the rest of its load in the schedule, as
/// far as their parts can have been there.
Operations ProgressLog::sharingReport(OperationId id, const Report& report) const {
    const bool isNew = reports_[id].progress == Progress::Planned;
    if (report.machine != (isNew ? schedule_.slotOf[id].machine : reports_[id].machine)) {
        return {id};
    }
    Operations members = loadOf(id);
    const auto wasThere = [&](OperationId part) {
        return std::ranges::count(notStarted_, part) == 0 &&
               (reports_[part].progress == Progress::Done ? reports_[part].end : schedule_.slotOf[part].start) <=
                   report.start;
    };
    for (const OperationId other : isNew ? loads_.with(id) : std::span<const OperationId>()) {
        if (other != id && reports_[other].progress == Progress::Planned &&
            std::ranges::count(notStarted_, other) == 0 &&
            std::ranges::all_of(problem_.operations[other].predecessors, wasThere)) {
            members.push_back(other);
        }
    }
    return members;
}

/// Whether the next operation of its order may begin before it has ended.
bool ProgressLog::overlapsNext(OperationId id) const {
    const auto machineOf = [this](OperationId of) {
        return &problem_.machines[reports_[of].machine == kNone ? schedule_.slotOf[of].machine : reports_[of].machine];
    };
    return problem_.operations[id].transfer > 0 && !machineOf(id)->isBatch() && !machineOf(id + 1)->isBatch() &&
           (machineOf(id) != machineOf(id + 1) || machineOf(id)->isUnlimited());
}

void ProgressLog::enter(OperationId id, const Report& report) {
    if (report.progress == Progress::Planned) {
        notStarted_.push_back(id);
        std::erase(beingSetUp_, id);
    } else {
        now_ = std::max(now_, report.lastMoment());
        finishPredecessors(id);
        clearMachineFor(id);
    }
    for (const OperationId next : problem_.operations[id].successors) {
        const bool overlaps = report.progress != Progress::Planned && overlapsNext(id);
        // It cannot be done before its last piece was.
        if (overlaps && busyUntil(reports_[next]) < busyUntil(report)) {
            reports_[next] = {Progress::Running, reports_[next].machine, reports_[next].start};
            corrected_.push_back(next);
            enter(next, Report(reports_[next]));
        }
        startFrom(next, overlaps ? report.start : busyUntil(report));
    }
}

Operations ProgressLog::add(OperationId id, const Report& report) {
    const Operations members = sharingReport(id, report);
    const auto setAll = [&] {
        for (const OperationId member : members) {
            reports_[member] = report;
            std::erase(corrected_, member);
        }
    };
    setAll();
    for (const OperationId member : members) {
        enter(member, report);
    }
    // It stands even if a predecessor had to be withdrawn; compiling the plan then says what is missing.
    setAll();
    std::ranges::sort(corrected_);
    corrected_.erase(std::unique(corrected_.begin(), corrected_.end()), corrected_.end());
    return std::exchange(corrected_, {});
}

/// With the rest of its load, and all that this takes.
void ProgressLog::assume(OperationId id, Progress progress) {
    const Operations members = sharingReport(id, scheduled(id, progress));
    for (const OperationId member : members) {
        reports_[member] = scheduled(id, progress);
    }
    for (const OperationId member : std::span(members).subspan(1)) {
        finishPredecessors(member);
    }
}

void ProgressLog::finishPredecessors(OperationId id) {
    // Those that hand on pieces need only have begun.
    for (; problem_.stepOf(id) > 0 && overlapsNext(id - 1); --id) {
        const Slot& slot = schedule_.slotOf[id - 1];
        if (reports_[id - 1].progress == Progress::Planned && slot.start <= reports_[id].start) {
            assume(id - 1, slot.end <= now_ ? Progress::Done : Progress::Running);
        }
        if (reports_[id - 1].progress == Progress::Planned) {
            return;
        }
        endBy(id - 1, busyUntil(reports_[id]));
    }
    const Time start = reports_[id].start;
    for (const OperationId before : withPredecessors(problem_, problem_.operations[id].predecessors)) {
        if (reports_[before].progress != Progress::Done && schedule_.slotOf[before].start <= start) {
            assume(before, Progress::Done);
        }
        endBy(before, start);
    }
}

void ProgressLog::clearMachineFor(OperationId id) {
    const Report own = reports_[id];
    if (own.machine == kNone || problem_.machines[own.machine].isUnlimited()) {
        return;
    }
    const Operations load = loadOf(id);
    for (const OperationId other : problem_.operationIds()) {
        if (other == id || reports_[other].machine != own.machine) {
            continue;
        }
        if (std::ranges::count(load, other) > 0) {
            if (std::exchange(reports_[other], own) != own) {
                corrected_.push_back(other);
            }
        } else if (reports_[other].start < own.start) {
            endBy(other, own.start);
        } else if (busyUntil(reports_[other]) > own.start) {
            startFrom(other, busyUntil(own));
        }
    }
}

void ProgressLog::endBy(OperationId id, Time moment) {
    const Report report = reports_[id];
    if (report.progress != Progress::Planned && report.start <= moment && busyUntil(report) > moment) {
        for (const OperationId member : loadOf(id)) {
            reports_[member] = {Progress::Done, report.machine, report.start, moment};
            corrected_.push_back(member);
            if (problem_.stepOf(member) > 0 && overlapsNext(member - 1)) {
                endBy(member - 1, moment);
            }
        }
    }
}

void ProgressLog::startFrom(OperationId id, Time moment) {
    const Report report = reports_[id];
    if (report.progress == Progress::Planned || report.start >= moment) {
        return;
    }
    if (moment < std::min(busyUntil(report), now_)) {
        for (const OperationId member : loadOf(id)) {
            reports_[member].start = moment;
            corrected_.push_back(member);
            if (overlapsNext(member)) {
                startFrom(member + 1, moment);
            }
        }
        return;
    }
    for (const OperationId later : withSuccessors(problem_, {id})) {
        if (std::exchange(reports_[later], {}).progress != Progress::Planned) {
            corrected_.push_back(later);
        }
    }
}

void ProgressLog::write(OperationId id, PlanOperation& operation) const {
    const Report& report = reports_[id];
    if (report.progress == Progress::Planned) {
        operation.actual.reset();
        return;
    }
    PlanActual& actual = operation.actual ? *operation.actual : operation.actual.emplace();
    const Timebase& timebase = problem_.timebase;
    if (const std::string& machine = problem_.machines[report.machine].id; actual.machine != machine) {
        actual.machine = machine;
        actual.time.reset();
    }
    actual.start = writtenMoment(timebase, report.start);
    actual.end.reset();
    if (report.progress == Progress::Done) {
        actual.end = writtenMoment(timebase, report.end);
        actual.time.reset();
    } else if (report.remaining) {
        const Time soFar = workedWithin(id, report.machine, {report.start, now_});
        actual.time = writtenDuration(timebase, soFar + *report.remaining);
    }
    // It would come back as a lock in the past if the report were withdrawn.
    unlockStart(operation);
}

/// Those whom the schedule has on it now, or next.
void ProgressLog::writeCrew(OperationId id, PlanActual& actual) const {
    const Slot& slot = schedule_.slotOf[id];
    const std::span<const Stint> run = stintsIn(slot.work, Phase::Run);
    actual.resources.clear();
    if (reports_[id].progress == Progress::Running && reports_[id].machine == slot.machine && !run.empty()) {
        const auto stint = std::ranges::upper_bound(run.first(run.size() - 1), now_, {}, &Stint::end);
        for (const ResourceId member : stint->crew) {
            actual.resources.push_back(problem_.staff.resources[member].id);
        }
    }
}

void ProgressLog::writeTo(Plan& plan) const {
    if (now_ != problem_.now) {
        plan.now = writtenMoment(problem_.timebase, now_);
    }
    for (const OperationId id : problem_.operationIds()) {
        PlanOperation& operation = writtenOperation(plan, problem_, id);
        if (reports_[id] != known(id)) {
            write(id, operation);
        }
        if (operation.actual && !schedule_.slotOf[id].work.empty()) {
            writeCrew(id, *operation.actual);
        }
    }
    const auto hasBegun = [this](OperationId id) { return reports_[id].progress != Progress::Planned; };
    const auto mayBeLocked = [&](OperationId id) {
        return !hasBegun(id) && std::ranges::all_of(problem_.operations[id].predecessors, hasBegun);
    };
    for (const OperationId id : beingSetUp_) {
        // Locking a part of a load would keep the rest out of it.
        if (!problem_.operations[id].lockedStart && std::ranges::all_of(loads_.with(id), mayBeLocked)) {
            lockStart(plan, problem_, schedule_, id);
        }
    }
    for (const OperationId id : problem_.locked) {
        // A locked start that lay in the past already is somebody's record of it, and stays.
        const Slot& slot = schedule_.slotOf[id];
        const bool missed = slot.start >= problem_.now && slot.start < now_;
        const bool denied = slot.setupStart < now_ && std::ranges::count(notStarted_, id) > 0;
        if (!hasBegun(id) && (missed || denied)) {
            unlockStart(writtenOperation(plan, problem_, id));
        }
    }
}

} // namespace gantry
