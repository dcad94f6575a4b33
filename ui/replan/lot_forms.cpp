#include "ui/replan/lot_forms.h"

#include "engine/schedule/edit/splitting.h"
#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/replan/change_dialog.h"
#include "ui/replan/events.h"
#include "ui/replan/lot_proposals.h"

#include <QComboBox>
#include <QRegularExpression>

namespace gantry {
namespace {

/// By which F1 finds their page.
constexpr auto kLotsDialog = "lotsDialog";

Proposal proposeTypedSplit(const ScheduledPlan& from, JobId job, const QString& typed) {
    // A comma without a space may be a decimal mark.
    static const QRegularExpression separators(R"(,?\s+|[;+；，、])");
    std::vector<double> quantities;
    for (const QString& word : typed.split(separators, Qt::SkipEmptyParts)) {
        if (const Refusal refusal = readNumber(word, quantities.emplace_back()); !refusal.isEmpty()) {
            return Proposal::refused(refusal);
        }
    }
    return proposeSplit(from, job, splitJob(*from.plan, job, quantities));
}

/// The operation's other machines come first, then the one that it is on, and then those that its routing lacks.
QComboBox* addMachineForRest(ChangeDialog& dialog, const ScheduledPlan& from, OperationId id) {
    const Plan& plan = *from.plan;
    const MachineId own = from.schedule->slotOf[id].machine;
    std::vector<MachineId> others =
        machinesInRouting(plan, plan.jobs[from.problem->operations[id].job].operations[from.problem->stepOf(id)]);
    std::erase(others, own);
    QComboBox* box = dialog.addMachineChoice(others, kNone);
    if (others.size() > 1) {
        box->insertItem(0, Text::tr("Any other of its machines"), kNone);
    }
    box->addItem(Text::tr("%1, where it is").arg(machineLabel(plan, own)), own);
    for (const MachineId machine : from.problem->machineIds()) {
        if (machine != own && !std::ranges::binary_search(others, machine)) {
            box->addItem(Text::tr("%1, not in its routing").arg(machineLabel(plan, machine)), machine);
        }
    }
    box->setCurrentIndex(0);
    return box;
}

/// Now if it is running on a machine that is down already; or else when its breakdown begins.
Time likelyStop(const ScheduledPlan& from, OperationId id) {
    return std::max(from.problem->now, breakdownDuring(*from.plan, *from.problem, *from.schedule, id).value_or(0));
}

} // namespace

std::optional<Proposal> askToSplit(QWidget* parent, const ScheduledPlan& from, JobId job) {
    const PlanJob& whole = from.plan->jobs[job];
    const std::optional<int> fitting = fewestLotsThatFit(*from.plan, whole);
    ChangeDialog dialog(from, Text::tr("Split %1").arg(toText(whole.id)), Text::tr("Split"), parent);
    dialog.setObjectName(kLotsDialog);
    const auto count = dialog.addNumber(Text::tr("&Even lots"), std::max(2, fitting.value_or(2)));
    const auto quantities = dialog.addText(Text::tr("Or &quantities"), {});
    QObject::connect(quantities.editor, &QLineEdit::textChanged, &dialog,
                     [&](const QString& text) { dialog.setRowEnabled(count.editor, text.trimmed().isEmpty()); });
    dialog.addHint(
        Text::tr(
            "The whole quantity is %1. Separate quantities with semicolons; what is left over becomes a further lot.")
            .arg(decimalText(whole.quantity)));
    if (fitting > 1) {
        dialog.addHint(
            Text::tr("It is too large for one load. The fewest lots that fit: %L1.").arg(fitting.value_or(0)));
    }
    if (from) {
        dialog.addHint(
            Text::tr("The lots start where the order stood. Improve then lets them overlap, or run side by side."));
    }
    return dialog.ask([&] {
        return (*quantities).isEmpty() ? proposeSplit(from, job, splitEvenly(*from.plan, job, *count))
                                       : proposeTypedSplit(from, job, *quantities);
    });
}

std::optional<Proposal> askToJoin(QWidget* parent, const ScheduledPlan& from, const Lots& chosen) {
    const std::vector<PlanJob>& jobs = from.plan->jobs;
    const int own = chosen.front();
    const Lots all = lotsWith(jobs, own);
    const Lots finishing = finishingLots(jobs, all);
    std::vector<Lots> choices{all};
    QStringList names{Text::tr("All lots")};
    if (chosen.size() > 1 && chosen != all) {
        choices.insert(choices.begin(), chosen);
        names.prepend(Text::tr("The selected lots"));
    } else if (finishing.size() > 2 && std::ranges::binary_search(finishing, own)) {
        for (const int other : finishing) {
            if (other != own) {
                choices.push_back({std::min(own, other), std::max(own, other)});
                names.push_back(Text::tr("%1 and %2").arg(toText(jobs[own].id), toText(jobs[other].id)));
            }
        }
    }
    ChangeDialog dialog(from, Text::tr("Join Lots of %1").arg(toText(orderIdOf(jobs[own]))), Text::tr("Join"), parent);
    dialog.setObjectName(kLotsDialog);
    const QComboBox* which = dialog.addChoice(Text::tr("&Lots"), names, 0);
    return dialog.ask([&] { return proposeJoin(from, choices[which->currentIndex()]); });
}

std::optional<Proposal> askToMoveRest(QWidget* parent, const ScheduledPlan& from, OperationId id) {
    const double quantity = from.plan->jobs[from.problem->operations[id].job].quantity;
    const bool inPercent = quantity <= 1;
    const double piecesEach = inPercent ? quantity / 100 : 1;
    ChangeDialog dialog(from, Text::tr("Move the Rest of %1").arg(operationLabel(from, id)), Text::tr("Move"), parent);
    dialog.setObjectName(kLotsDialog);
    const auto done = dialog.addNumber(
        inPercent ? Text::tr("Work &done (%)") : Text::tr("Pieces &done, of %1").arg(decimalText(quantity)), 0);
    const QComboBox* machine = addMachineForRest(dialog, from, id);
    const auto stop = dialog.addMoment(Text::tr("It is &now"), likelyStop(from, id));
    dialog.addHint(
        Text::tr("The operation ends here, and the finished pieces go on. The rest becomes a lot with a new setup."));
    return dialog.ask([&] {
        Proposal advanced = *stop == from.problem->now ? Proposal{.result = from} : proposeNow(from, *stop, true);
        const ScheduledPlan& then = advanced.result;
        if (!then) {
            return advanced;
        }
        double pieces = tidied(*done * piecesEach);
        // The estimate follows the time until the planner types a number.
        if (!done.editor->isModified() && then.problem->operations[id].progress == Progress::Running) {
            pieces = piecesDone(*then.plan, *then.problem, *then.schedule, id);
            if (const QString estimate = exactText(pieces > 0 ? tidied(pieces / piecesEach) : 0);
                estimate != done.editor->text()) {
                done.editor->setText(estimate);
                done.editor->selectAll();
            }
        }
        Proposal proposal = proposeRestMove(then, {id, pieces, machine->currentData().toInt()});
        if (proposal.result && *stop > from.problem->now) {
            proposal.remarks.push_back(Text::tr("Now moves to %1.").arg(momentLabel(from.problem->timebase, *stop)));
        }
        return proposal;
    });
}

} // namespace gantry
