#include "ui/report/dispatch_list.h"

#include "ui/common/text/text.h"
#include "ui/report/report_text.h"

#include <algorithm>

namespace gantry {
namespace {

/// A cell of the list: what matters, and a remark in smaller type under it.
QString overRemark(const QString& text, const QString& remark) {
    return text.simplified() + '\n' + remark.simplified();
}

/// One operation as the person at the machine needs it.
class DispatchEntry {
public:
    DispatchEntry(const ScheduledPlan& shown, OperationId id)
        : shown_(shown), problem_(*shown.problem), id_(id), operation_(problem_.operations[id]),
          job_(shown.plan->jobs[operation_.job]), slot_(shown.schedule->slotOf[id]) {}

    [[nodiscard]] QString order() const { return overRemark(toText(job_.id), toText(job_.name)); }
    [[nodiscard]] QString operation() const { return overRemark(toText(operation_.id), toText(written().name)); }
    [[nodiscard]] QString quantity() const { return decimalText(job_.quantity); }
    [[nodiscard]] QString start() const { return moment(slot_.start); }
    [[nodiscard]] QString end() const { return moment(slot_.end); }

    [[nodiscard]] QString setup() const {
        const Time time = setupOf(problem_, slot_);
        return time > 0 ? overRemark(durationLabel(problem_.timebase, time),
                                     Text::tr("from %1").arg(briefMoment(slot_.setupStart)))
                        : QString();
    }

    [[nodiscard]] QString origin() const { return neighbours(operation_.predecessors, QString()); }
    [[nodiscard]] QString destination() const { return neighbours(operation_.successors, Text::tr("Finished")); }

    [[nodiscard]] QString due() const {
        const std::optional<Time> date = problem_.jobs[operation_.job].due;
        if (!date) {
            return {};
        }
        const Timebase& timebase = problem_.timebase;
        const bool dated = timebase.hasDates();
        const QString remark = dated ? timeOfDay(*date) : QString();
        return overRemark(dated ? day(*date) : pointLabel(timebase, *date),
                          isLate() ? joinedRemarks({remark, Text::tr("late")}) : remark);
    }

    [[nodiscard]] QString status() const {
        if (operation_.hasBegun()) {
            return isDone() ? Text::tr("Done") : Text::tr("Running");
        }
        if (operation_.lockedStart) {
            return Text::tr("Locked");
        }
        return operation_.machineLocked ? overRemark(Text::tr("Locked"), Text::tr("machine")) : QString();
    }

    [[nodiscard]] bool isDone() const { return operation_.progress == Progress::Done; }
    [[nodiscard]] bool isLate() const { return delayOf(problem_, *shown_.schedule, operation_.job) > 0; }

private:
    [[nodiscard]] const PlanOperation& written() const { return job_.operations[problem_.stepOf(id_)]; }
    [[nodiscard]] QString day(Time at) const { return dateText(problem_.timebase.toLocal(at), Text::tr("ddd d MMM")); }

    [[nodiscard]] QString timeOfDay(Time at) const {
        return dateText(problem_.timebase.toLocal(at),
                        problem_.timebase.unit() == Unit::Second ? Text::tr("HH:mm:ss") : Text::tr("HH:mm"));
    }

    [[nodiscard]] QString moment(Time at) const {
        return problem_.timebase.hasDates() ? overRemark(timeOfDay(at), day(at)) : pointLabel(problem_.timebase, at);
    }

    /// With its weekday only where that is not the start's.
    [[nodiscard]] QString briefMoment(Time at) const {
        if (!problem_.timebase.hasDates()) {
            return pointLabel(problem_.timebase, at);
        }
        if (day(at) == day(slot_.start)) {
            return timeOfDay(at);
        }
        return dateText(problem_.timebase.toLocal(at),
                        problem_.timebase.unit() == Unit::Second ? Text::tr("ddd HH:mm:ss") : Text::tr("ddd HH:mm"));
    }

    /// Their machines, over the orders of those that belong to another one, as with an assembly and its parts.
    [[nodiscard]] QString neighbours(const std::vector<OperationId>& others, const QString& ifNone) const {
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

    const ScheduledPlan& shown_;
    const Problem& problem_;
    OperationId id_;
    const Operation& operation_;
    const PlanJob& job_;
    const Slot& slot_;
};

void paintTickBox(QPainter& painter, const QRectF& cell, bool ticked, const Theme& theme) {
    const QRectF box(cell.left(), cell.center().y() - 7, 14, 14);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.mutedText, 0.9));
    painter.drawRoundedRect(box, 2, 2);
    if (ticked) {
        painter.setPen(QPen(theme.text, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF(
            {box.topLeft() + QPointF(3, 7.5), box.topLeft() + QPointF(6, 10.5), box.topLeft() + QPointF(11, 3.5)}));
    }
}

void addOperationTable(PagedDocument& document, const ScheduledPlan& shown, std::vector<OperationId> operations) {
    const Problem& problem = *shown.problem;
    const auto queue = std::make_shared<const std::vector<OperationId>>(std::move(operations));
    const auto entry = [shown, queue](int row) { return DispatchEntry(shown, (*queue)[row]); };
    const auto any = [&](const auto& test) { return std::ranges::any_of(*queue, test); };
    Table table{static_cast<int>(queue->size()), {{}}};
    const auto add = [&](const QString& title, QString (DispatchEntry::*text)() const, Qt::Alignment alignment = {}) {
        table.columns.push_back({title, [=](int row) { return (entry(row).*text)(); }, alignment});
        return static_cast<int>(table.columns.size()) - 1;
    };
    const int order = add(Text::tr("Order"), &DispatchEntry::order);
    add(Text::tr("Operation"), &DispatchEntry::operation);
    add(Text::tr("Qty"), &DispatchEntry::quantity, Qt::AlignRight);
    if (any([&](OperationId id) { return setupOf(problem, shown.schedule->slotOf[id]) > 0; })) {
        add(Text::tr("Setup"), &DispatchEntry::setup);
    }
    const int start = add(Text::tr("Start"), &DispatchEntry::start);
    add(Text::tr("End"), &DispatchEntry::end);
    add(Text::tr("From"), &DispatchEntry::origin);
    add(Text::tr("To"), &DispatchEntry::destination);
    const int due = problem.hasDueDates() ? add(Text::tr("Order due"), &DispatchEntry::due) : kNone;
    if (any([&](OperationId id) { return !DispatchEntry(shown, id).status().isEmpty(); })) {
        add(Text::tr("Status"), &DispatchEntry::status);
    }
    TableStyle style{.linesPerRow = 2};
    if (constexpr double kAmpleWidth = 900; document.body().width() > kAmpleWidth) {
        style.drawings[static_cast<int>(table.columns.size())] = {document.body().width() / 7, {}};
        table.columns.push_back({Text::tr("Notes"), {}});
    }
    style.tone = [=](int row, int column) {
        if (entry(row).isDone()) {
            return CellTone::Muted;
        }
        if (column == due && entry(row).isLate()) {
            return CellTone::Alarming;
        }
        return column == order || column == start ? CellTone::Strong : CellTone::Plain;
    };
    style.drawings[0] = {14, [entry, theme = document.theme()](QPainter& painter, const QRectF& cell, int row) {
                             paintTickBox(painter, cell, entry(row).isDone(), theme);
                         }};
    document.addTable(std::move(table), std::move(style));
}

QString queueSummary(const ScheduledPlan& shown, const std::vector<OperationId>& queue) {
    const Problem& problem = *shown.problem;
    const std::vector<Slot>& slotOf = shown.schedule->slotOf;
    Time setup = 0;
    Time processing = 0;
    for (const OperationId id : queue) {
        setup += setupOf(problem, slotOf[id]);
        processing += processingOf(problem, slotOf[id]);
    }
    const Time begin = slotOf[queue.front()].setupStart;
    return joinedRemarks({periodLabel(problem.timebase, {begin, slotOf[queue.back()].end}),
                          Text::tr("Operations: %L1").arg(queue.size()),
                          Text::tr("Processing: %1").arg(durationLabel(problem.timebase, processing)),
                          setup > 0 ? Text::tr("Setup: %1").arg(durationLabel(problem.timebase, setup)) : QString()});
}

} // namespace

void addDispatchLists(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt) {
    std::vector<std::vector<OperationId>> queues = machineQueues(*shown.problem, *shown.schedule);
    for (const MachineId machine : shown.problem->machineIds()) {
        std::vector<OperationId>& queue = queues[machine];
        std::erase_if(queue, [&](OperationId id) { return !excerpt.holds(shown.schedule->slotOf[id]); });
        if (!queue.empty()) {
            const QString name = machineLabel(*shown.plan, machine);
            document.startSection(Text::tr("Dispatch list: %1").arg(name));
            document.addHeading(name);
            document.addText(queueSummary(shown, queue));
            addOperationTable(document, shown, std::move(queue));
        }
    }
}

} // namespace gantry
