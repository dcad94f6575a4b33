#include "ui/report/dispatch_entry.h"

#include "ui/common/text/facts.h"
#include "ui/report/report_text.h"

namespace gantry {

QString overRemark(const QString& text, const QString& remark) {
    return text.simplified() + '\n' + remark.simplified();
}

DispatchEntry::DispatchEntry(const ScheduledPlan& shown, OperationId id)
    : shown_(shown), problem_(*shown.problem), id_(id), operation_(problem_.operations[id]),
      job_(shown.plan->jobs[operation_.job]), slot_(shown.schedule->slotOf[id]) {}

QString DispatchEntry::order() const {
    return overRemark(toText(job_.id), toText(job_.name));
}

QString DispatchEntry::item() const {
    return overRemark(toText(job_.item), toText(job_.customer));
}

QString DispatchEntry::operation() const {
    return overRemark(toText(operation_.id), toText(job_.operations[problem_.stepOf(id_)].name));
}

QString DispatchEntry::machine() const {
    return machineLabel(*shown_.plan, slot_.machine).simplified();
}

QString DispatchEntry::quantity() const {
    return decimalText(job_.quantity);
}

QString DispatchEntry::setup() const {
    const Time time = setupOf(problem_, slot_);
    return time > 0 ? overRemark(durationLabel(problem_.timebase, time),
                                 Text::tr("from %1").arg(briefMoment(slot_.setupStart)))
                    : QString();
}

QString DispatchEntry::origin() const {
    return neighbours(operation_.predecessors, QString());
}

QString DispatchEntry::destination() const {
    return neighbours(operation_.successors, Text::tr("Finished"));
}

QString DispatchEntry::due() const {
    const std::optional<Time> date = problem_.jobs[operation_.job].due;
    if (!date) {
        return {};
    }
    const Timebase& timebase = problem_.timebase;
    const bool dated = timebase.hasDates();
    const QString remark = dated ? timeOfDayLabel(timebase, *date) : QString();
    return overRemark(dated ? day(*date) : pointLabel(timebase, *date),
                      isLate() ? joinedRemarks({remark, Text::tr("late")}) : remark);
}

QString DispatchEntry::status() const {
    if (operation_.hasBegun()) {
        return isDone() ? Text::tr("Done") : Text::tr("Running");
    }
    if (operation_.lockedStart) {
        return Text::tr("Locked");
    }
    return operation_.machineLocked ? overRemark(Text::tr("Locked"), Text::tr("machine")) : QString();
}

QString DispatchEntry::day(Time at) const {
    return dateText(problem_.timebase.toLocal(at), Text::tr("ddd d MMM"));
}

QString DispatchEntry::moment(Time at) const {
    const Timebase& timebase = problem_.timebase;
    return timebase.hasDates() ? overRemark(timeOfDayLabel(timebase, at), day(at)) : pointLabel(timebase, at);
}

QString DispatchEntry::briefMoment(Time at) const {
    const Timebase& timebase = problem_.timebase;
    if (!timebase.hasDates()) {
        return pointLabel(timebase, at);
    }
    return day(at) == day(slot_.start) ? timeOfDayLabel(timebase, at) : weekdayAndTimeLabel(timebase, at);
}

QString DispatchEntry::neighbours(const std::vector<OperationId>& others, const QString& ifNone) const {
    QStringList machines;
    QStringList orders;
    for (const OperationId other : others) {
        machines.push_back(machineLabel(*shown_.plan, shown_.schedule->slotOf[other].machine));
        if (const JobId job = problem_.operations[other].job; job != operation_.job) {
            orders.push_back(toText(problem_.jobs[job].id));
        }
    }
    machines.removeDuplicates();
    return others.empty() ? ifNone : overRemark(machines.join(", "), orders.join(", "));
}

} // namespace gantry
