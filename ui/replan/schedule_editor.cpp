#include "ui/replan/schedule_editor.h"

#include "engine/schedule/edit/earlier_schedule.h"
#include "ui/replan/effects.h"

namespace gantry {

ScheduleEditor::ScheduleEditor(Document& document, RunList& runs, QObject* parent)
    : QObject(parent), document_(document), runs_(runs) {}

QString ScheduleEditor::obstacle() const {
    if (!shown()) {
        return tr("There is no schedule yet. Press Optimise first.");
    }
    if (runs_.isRunning()) {
        return tr("The schedule cannot be changed during a run. Press Stop first.");
    }
    return runs_.isOutdated(*runs_.current()) ? tr("The plan has changed since this run. Fit the schedule to it first.")
                                              : QString();
}

bool ScheduleEditor::canRefit() const {
    return shown() && !runs_.isRunning() && document_.snapshot().problem && runs_.isOutdated(*runs_.current());
}

void ScheduleEditor::apply(Proposal proposal) {
    if (!proposal.result) {
        emit reported(proposal.remarks.join(' '));
        emit refused(proposal.remarks.join(' '));
        return;
    }
    const ScheduledPlan before = shown();
    if (proposal.result.schedule->slotOf == before.schedule->slotOf &&
        (proposal.result.plan == before.plan || *proposal.result.plan == *before.plan)) {
        emit reported(proposal.remarks.join(' '));
        return;
    }
    QStringList sentences{tr("%1.").arg(proposal.description)};
    sentences += proposal.remarks;
    for (const Fact& effect : effectsOf(before, proposal.result)) {
        sentences.push_back(tr("%1: %2.").arg(effect.label, effect.value));
    }
    proposal.result.earlier = originalFor(proposal.result);
    runs_.editByHand(proposal.description, proposal.result);
    emit edited();
    emit reported(sentences.join(' '));
}

void ScheduleEditor::refit() {
    document_.finishChecking();
    if (canRefit()) {
        apply(proposeRefit(shown(), document_.snapshot().plan, document_.snapshot().problem));
    }
}

SharedSchedule ScheduleEditor::originalFor(const ScheduledPlan& edited) const {
    const ScheduledPlan before = shown();
    const SharedSchedule& original = runs_.current()->byHand && before.earlier ? before.earlier : before.schedule;
    return before.problem == edited.problem
               ? original
               : std::make_shared<const Schedule>(carryOver(*before.problem, *original, *edited.problem));
}

std::vector<SharedSchedule> startingPoints(const RunRecord& run, const Problem& problem) {
    const ScheduledPlan shown = run.shown();
    std::vector points{std::make_shared<const Schedule>(carryOver(*shown.problem, *shown.schedule, problem))};
    if (run.byHand && shown.earlier) {
        Schedule original = carryOver(*shown.problem, *shown.earlier, problem);
        if (!ifStillFeasible(problem, original)) {
            points.insert(points.begin(), std::make_shared<const Schedule>(std::move(original)));
        }
    }
    return points;
}

} // namespace gantry
