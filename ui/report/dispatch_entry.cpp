#include "ui/report/dispatch_entry.h"

#include "ui/common/text/batch_facts.h"
#include "ui/report/report_text.h"

namespace gantry {

QString overRemark(const QString& text, const QString& remark) {
    return text.simplified() + '\n' + remark.simplified();
}

DispatchEntry::DispatchEntry(const ScheduledPlan& shown, OperationId id, const NumberedLoads* loads)
    : shown_(shown), problem_(*shown.problem), id_(id), operation_(problem_.operations[id]),
      job_(shown.plan->jobs[operation_.job]), slot_(shown.schedule->slotOf[id]),
      loads_(loads != nullptr && loads->with(id).size() > 1 ? loads : nullptr) {}

QString DispatchEntry::order() const {
    return loads_ != nullptr ? overRemark(loadTitle(*loads_, id_), orderCountText(loads_->with(id_)))
                             : overRemark(toText(job_.id), toText(job_.name));
}

QString DispatchEntry::item() const {
    return loads_ != nullptr ? QString() : overRemark(toText(job_.item), toText(job_.customer));
}

QString DispatchEntry::operation() const {
    if (loads_ != nullptr) {
        return toText(familyOf(*shown_.plan, problem_, id_)).simplified();
    }
    return overRemark(toText(operation_.id), toText(job_.operations[problem_.stepOf(id_)].name));
}

QString DispatchEntry::machine() const {
    return machineLabel(*shown_.plan, slot_.machine).simplified();
}

QString DispatchEntry::quantity() const {
    return loads_ != nullptr ? QString() : decimalText(job_.quantity);
}

QString DispatchEntry::size() const {
    return overRemark(decimalText(sizeOf(problem_, {&id_, 1})), percentText(fillOf(shown_, {&id_, 1})));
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
    const std::optional<Time> date = problem_.jobs[mostUrgent()].due;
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

QString DispatchEntry::contents(bool withItem) const {
    if (loads_ == nullptr) {
        return withItem ? itemAndCustomer(job_) : QString();
    }
    QStringList orders;
    for (const OperationId id : loads_->with(id_)) {
        orders.push_back(Text::tr("%1 (%2)").arg(toText(problem_.label(id)), DispatchEntry(shown_, id).quantity()));
    }
    return orders.join(", ");
}

JobId DispatchEntry::mostUrgent() const {
    if (loads_ == nullptr) {
        return operation_.job;
    }
    const auto urgency = [this](OperationId id) {
        const JobId job = problem_.operations[id].job;
        return std::pair(delayOf(problem_, *shown_.schedule, job), -problem_.jobs[job].due.value_or(kNever));
    };
    return problem_.operations[std::ranges::max(loads_->with(id_), {}, urgency)].job;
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
