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
    : problem_(problem), schedule_(schedule), now_(problem.now) {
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

Operations ProgressLog::add(OperationId id, const Report& report) {
    reports_[id] = report;
    if (report.progress == Progress::Planned) {
        notStarted_.push_back(id);
        std::erase(beingSetUp_, id);
    } else {
        now_ = std::max(now_, report.lastMoment());
        finishPredecessors(id);
        clearMachineFor(id);
    }
    for (const OperationId next : problem_.operations[id].successors) {
        startFrom(next, busyUntil(report));
    }
    // It stands even if a predecessor had to be withdrawn; compiling the plan then says what is missing.
    reports_[id] = report;
    std::erase(corrected_, id);
    std::ranges::sort(corrected_);
    corrected_.erase(std::unique(corrected_.begin(), corrected_.end()), corrected_.end());
    return std::exchange(corrected_, {});
}

void ProgressLog::finishPredecessors(OperationId id) {
    const Time start = reports_[id].start;
    for (const OperationId before : withPredecessors(problem_, problem_.operations[id].predecessors)) {
        const Slot& slot = schedule_.slotOf[before];
        if (reports_[before].progress != Progress::Done && slot.start <= start) {
            reports_[before] = scheduled(before, Progress::Done);
        }
        endBy(before, start);
    }
}

void ProgressLog::clearMachineFor(OperationId id) {
    const Report own = reports_[id];
    for (const OperationId other : problem_.operationIds()) {
        if (other == id || reports_[other].machine != own.machine) {
            continue;
        }
        if (reports_[other].start < own.start) {
            endBy(other, own.start);
        } else if (busyUntil(reports_[other]) > own.start) {
            startFrom(other, busyUntil(own));
        }
    }
}

void ProgressLog::endBy(OperationId id, Time moment) {
    Report& report = reports_[id];
    if (report.progress != Progress::Planned && report.start <= moment && busyUntil(report) > moment) {
        report = {Progress::Done, report.machine, report.start, moment};
        corrected_.push_back(id);
    }
}

void ProgressLog::startFrom(OperationId id, Time moment) {
    Report& report = reports_[id];
    if (report.progress == Progress::Planned || report.start >= moment) {
        return;
    }
    if (moment < std::min(busyUntil(report), now_)) {
        report.start = moment;
        corrected_.push_back(id);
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
    for (const OperationId id : beingSetUp_) {
        if (!hasBegun(id) && !problem_.operations[id].lockedStart &&
            std::ranges::all_of(problem_.operations[id].predecessors, hasBegun)) {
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
