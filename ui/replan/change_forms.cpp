#include "ui/replan/change_forms.h"

#include "engine/model/plan_limits.h"
#include "engine/schedule/excerpt.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"
#include "ui/replan/change_dialog.h"
#include "ui/replan/events.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTime>

#include <numeric>

namespace gantry {
namespace {

constexpr Time kHour = 3600;

std::vector<MachineId> everyMachine(const Problem& problem) {
    std::vector<MachineId> machines(problem.machines.size());
    std::iota(machines.begin(), machines.end(), 0);
    return machines;
}

/// A stretch to offer where nothing better is known: `usual` if the plan has dates.
Time someTime(const ScheduledPlan& shown, Time usual) {
    const Timebase& timebase = shown.problem->timebase;
    const auto units = static_cast<Time>(timebase.toUnits(shown.schedule->objectives[Objective::Makespan]));
    return timebase.hasDates() ? usual : std::max<Time>(1, units / 10) * timebase.ticksPerUnit();
}

/// The clock's time if the schedule is being worked through, or else a day on.
Time likelyNow(const ScheduledPlan& shown) {
    const Problem& problem = *shown.problem;
    if (problem.timebase.hasDates()) {
        const LocalTime utc(std::chrono::minutes(QDateTime::currentSecsSinceEpoch() / 60));
        const Time clock = problem.timebase.toMoment({utc, std::chrono::seconds(0)});
        if (clock > problem.now && static_cast<double>(clock) < shown.schedule->objectives[Objective::Makespan]) {
            return clock;
        }
    }
    return problem.now + someTime(shown, 24 * kHour);
}

QString freeRushId(const Plan& plan) {
    for (int number = 1;; ++number) {
        QString id = Text::tr("RUSH-%1").arg(number);
        if (std::ranges::none_of(plan.jobs, [wanted = id.toStdString()](const PlanJob& job) {
                return job.id == wanted || job.lotOf == wanted;
            })) {
            return id;
        }
    }
}

} // namespace

std::optional<Proposal> askToMove(QWidget* parent, const ScheduledPlan& from, OperationId id, bool withLoad) {
    std::vector<MachineId> machines;
    for (const OptionId option : from.problem->operations[id].options) {
        if (const MachineId machine = from.problem->options[option].machine;
            std::ranges::count(machines, machine) == 0) {
            machines.push_back(machine);
        }
    }
    const Slot& slot = from.schedule->slotOf[id];
    ChangeDialog dialog(from, Text::tr("Move %1").arg(movedLabel(from, id, withLoad)), Text::tr("Move"), parent);
    const auto start = dialog.addMoment(Text::tr("&Start"), slot.start);
    const QComboBox* machine = dialog.addMachineChoice(machines, slot.machine);
    return dialog.ask([&] {
        Proposal proposal = proposeMove(from, {id, machine->currentData().toInt(), *start, 0, kNone, withLoad});
        if (proposal.result) {
            const Slot& landed = proposal.result.schedule->slotOf[id];
            const Timebase& timebase = from.problem->timebase;
            proposal.remarks.prepend(Text::tr("It runs from %1 until %2.")
                                         .arg(momentLabel(timebase, landed.start), momentLabel(timebase, landed.end)));
            for (const Fact& who : staffFacts(*from.plan, landed)) {
                proposal.remarks.push_back(Text::tr("%1: %2").arg(who.label, who.value));
            }
        }
        return proposal;
    });
}

std::optional<Proposal> askToLockBefore(QWidget* parent, const ScheduledPlan& from, std::optional<Time> moment) {
    ChangeDialog dialog(from, Text::tr("Lock Everything Before"), Text::tr("Lock"), parent);
    const auto before =
        dialog.addMoment(Text::tr("&Before"), moment.value_or(from.problem->now + someTime(from, 24 * kHour)));
    dialog.addHint(Text::tr(
        "All that starts before then keeps its machine and its start. Optimise and Improve plan the rest around it."));
    return dialog.ask([&] { return proposeLockedStarts(from, startingBefore(*from.schedule, *before)); });
}

std::optional<Proposal> askToMoveNow(QWidget* parent, const ScheduledPlan& from, std::optional<Time> moment) {
    ChangeDialog dialog(from, Text::tr("Set the Present Time"), Text::tr("Set"), parent);
    const auto now = dialog.addMoment(Text::tr("It is &now"), moment.value_or(likelyNow(from)));
    const QCheckBox* asScheduled = dialog.addTick(Text::tr("Work up to then went as &scheduled"));
    dialog.addHint(
        Text::tr("You can correct single operations afterwards. What has not started is planned from now on."));
    return dialog.ask([&] { return proposeNow(from, *now, asScheduled->isChecked()); });
}

std::optional<Proposal> askForProgress(QWidget* parent, const ScheduledPlan& from, OperationId id, Progress suggested) {
    const Problem& problem = *from.problem;
    const Slot& slot = from.schedule->slotOf[id];
    const bool isRunning = problem.operations[id].progress == Progress::Running;

    ChangeDialog dialog(from, Text::tr("Progress of %1").arg(operationLabel(from, id)), Text::tr("Record"), parent);
    QComboBox* state =
        dialog.addChoice(Text::tr("&It is"), {Text::tr("Not started"), Text::tr("Running"), Text::tr("Done")},
                         static_cast<int>(suggested));
    QComboBox* machine = dialog.addMachineChoice(everyMachine(problem), slot.machine);
    const auto start = dialog.addMoment(Text::tr("&Started"), slot.start);
    const auto end =
        dialog.addMoment(Text::tr("&Ended"), isRunning && problem.now > slot.start ? problem.now : slot.end);
    const auto remaining = dialog.addOptionalDuration(Text::tr("Work &left"), Text::tr("As expected"));
    const QCheckBox* others =
        dialog.addTick(Text::tr("If that is after now, &other work up to then went as scheduled"));
    const auto progress = [state] { return static_cast<Progress>(state->currentIndex()); };
    const auto enableFields = [&] {
        dialog.setRowEnabled(machine, progress() != Progress::Planned);
        dialog.setRowEnabled(start.editor, progress() != Progress::Planned);
        dialog.setRowEnabled(end.editor, progress() == Progress::Done);
        dialog.setRowEnabled(remaining.editor, progress() == Progress::Running);
    };
    enableFields();
    QObject::connect(state, &QComboBox::currentIndexChanged, &dialog, enableFields);
    return dialog.ask([&] {
        Report report;
        if (progress() == Progress::Done) {
            report = {Progress::Done, machine->currentData().toInt(), *start, *end};
        } else if (progress() == Progress::Running) {
            report = {Progress::Running, machine->currentData().toInt(), *start, 0, *remaining};
        }
        return proposeReport(from, id, report, others->isChecked());
    });
}

std::optional<Proposal> askForBreakdown(QWidget* parent, const ScheduledPlan& from, MachineId machine, Time begin) {
    ChangeDialog dialog(from, Text::tr("Add a Breakdown"), Text::tr("Add"), parent);
    const QComboBox* broken = dialog.addMachineChoice(everyMachine(*from.problem), machine);
    const auto first = dialog.addMoment(Text::tr("&From"), begin);
    const auto last = dialog.addMoment(Text::tr("&Until"), begin + someTime(from, 4 * kHour), WholeDay::End);
    dialog.addHint(Text::tr("You can also hold Shift and drag along the machine's row."));
    return dialog.ask([&] { return proposeDownTime(from, {broken->currentData().toInt()}, {*first, *last}); });
}

std::optional<Proposal> askForAbsence(QWidget* parent, const ScheduledPlan& from, ResourceId resource, Time begin) {
    QStringList names;
    for (const ResourceId id : from.problem->resourceIds()) {
        names.push_back(resourceLabel(*from.plan, id));
    }
    ChangeDialog dialog(from, Text::tr("Add an Absence"), Text::tr("Add"), parent);
    const QComboBox* absent = dialog.addChoice(Text::tr("&Person or tool"), names, resource);
    const auto first = dialog.addMoment(Text::tr("&From"), begin);
    const auto last = dialog.addMoment(Text::tr("&Until"), begin + someTime(from, 8 * kHour), WholeDay::End);
    dialog.addHint(Text::tr("Others who have the skill step in where they are free. You can also hold Shift and drag "
                            "along the person's row."));
    return dialog.ask([&] { return proposeDownTime(from, {.resource = absent->currentIndex()}, {*first, *last}); });
}

std::optional<Proposal> askForRushOrder(QWidget* parent, const ScheduledPlan& from, JobId like) {
    const Plan& plan = *from.plan;
    QStringList orders;
    for (const PlanJob& job : plan.jobs) {
        orders.push_back(orderEntry(job));
    }
    const double heaviest = std::ranges::max(from.problem->jobs, {}, &Job::weight).weight;

    ChangeDialog dialog(from, Text::tr("Add a Rush Order"), Text::tr("Add"), parent);
    const auto id = dialog.addText(Text::tr("&Order"), freeRushId(plan));
    const QComboBox* routing = dialog.addChoice(Text::tr("&Routing as in"), orders, like);
    std::optional<ChangeDialog::Field<QString>> customer;
    if (anyJobHas(plan, &PlanJob::customer)) {
        customer = dialog.addText(Text::tr("&Customer"), toText(plan.jobs[like].customer));
        QObject::connect(routing, &QComboBox::currentIndexChanged, customer->editor, [&](int job) {
            if (!customer->editor->isModified()) {
                customer->editor->setText(toText(plan.jobs[job].customer));
            }
        });
    }
    const auto quantity = dialog.addNumber(Text::tr("&Quantity"), plan.jobs[like].quantity);
    const auto due = dialog.addOptionalMoment(Text::tr("&Due"), from.problem->now + someTime(from, 48 * kHour),
                                              WholeDay::LastMinute);
    const auto weight = dialog.addNumber(Text::tr("&Weight"), std::clamp<double>(2 * heaviest, 1, limits::kWeight));
    dialog.addHint(Text::tr(
        "It goes ahead of all that has not started. Improve then looks for a gentler way to meet its due date."));
    return dialog.ask([&] {
        return proposeRushOrder(
            from, {*id, routing->currentIndex(), *quantity, *due, *weight, customer ? **customer : QString()});
    });
}

} // namespace gantry
