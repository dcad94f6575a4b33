#include "ui/replan/lot_table_commands.h"

#include "engine/schedule/excerpt.h"
#include "ui/replan/lot_forms.h"

#include <QAction>

#include <set>

namespace gantry {

LotTableCommands::LotTableCommands(Document& document, SheetPane& orders)
    : QObject(&orders), document_(document), view_(orders.view()),
      split_(addCommand(
          tr("&Split into Lots…"), tr("Split…"),
          [this](const ScheduledPlan& from, const Lots& jobs) { return askToSplit(&view_, from, jobs.front()); })),
      join_(addCommand(tr("&Join Lots…"), tr("Join…"),
                       [this](const ScheduledPlan& from, const Lots& jobs) { return askToJoin(&view_, from, jobs); })) {
    orders.addButton(join_);
    orders.addButton(split_);
    connect(&view_.sheetModel(), &SheetModel::refreshed, this, &LotTableCommands::enableActions);
    connect(view_.selectionModel(), &QItemSelectionModel::selectionChanged, this, &LotTableCommands::enableActions);
    enableActions();
}

QAction* LotTableCommands::addCommand(const QString& text, const QString& buttonText, Form form) {
    auto* action = new QAction(text, this);
    action->setIconText(buttonText);
    connect(action, &QAction::triggered, this, [this, form = std::move(form)] { run(form); });
    view_.addAction(action);
    return action;
}

Lots LotTableCommands::selectedJobs() const {
    const SheetModel& model = view_.sheetModel();
    std::set<int> jobs;
    for (const QItemSelectionRange& range : view_.selectionModel()->selection()) {
        for (int row = range.top(); range.isValid() && row <= range.bottom() && row < model.filledRows(); ++row) {
            jobs.insert(model.sheetRow(row));
        }
    }
    // The table may not have caught up with the plan.
    jobs.erase(jobs.lower_bound(document_.isOpen() ? static_cast<int>(document_.plan()->jobs.size()) : 0), jobs.end());
    return {jobs.begin(), jobs.end()};
}

void LotTableCommands::enableActions() {
    const Lots jobs = selectedJobs();
    split_->setEnabled(jobs.size() == 1);
    join_->setVisible(document_.isOpen() && anyJobHas(*document_.plan(), &PlanJob::lotOf));
    join_->setEnabled(!jobs.empty() && !document_.plan()->jobs[jobs.front()].lotOf.empty());
}

void LotTableCommands::run(const Form& form) {
    view_.finishEntry();
    view_.setFocus();
    document_.finishChecking();
    const Lots jobs = selectedJobs();
    if (jobs.empty()) {
        return;
    }
    if (const std::optional<Proposal> proposal = form({document_.plan(), document_.snapshot().problem}, jobs)) {
        const int column = std::max(0, view_.currentIndex().column());
        const std::string order = orderIdOf(document_.plan()->jobs[jobs.front()]);
        const std::vector<PlanJob>& edited = proposal->result.plan->jobs;
        const auto row = static_cast<int>(std::ranges::find(edited, order, orderIdOf<PlanJob>) - edited.begin());
        document_.edit(proposal->description, *proposal->result.plan, {.table = view_.objectName(), .row = row});
        view_.goTo(view_.sheetModel().viewRow(row), column);
        emit reported(tr("%1.").arg(proposal->description) + ' ' + proposal->remarks.join(' '));
    }
}

} // namespace gantry
