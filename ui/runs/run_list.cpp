#include "ui/runs/run_list.h"

#include "ui/common/text.h"

namespace gantry {

RunList::RunList(QObject* parent) : QAbstractListModel(parent) {
    connect(&optimiser_, &Optimiser::reported, this, &RunList::record);
}

void RunList::start(const PlanSnapshot& input, const Settings& settings) {
    Q_ASSERT(input.problem && !isRunning());
    beginInsertRows({}, 0, 0);
    runs_.push_front({tr("Run %L1").arg(runs_.size() + 1), input, {.settings = settings}});
    currentRow_ = 0;
    endInsertRows();
    optimiser_.start(input.problem, settings);
    emit currentChanged();
    emit progressed();
}

void RunList::clear() {
    optimiser_.abandon();
    beginResetModel();
    runs_.clear();
    currentRow_ = 0;
    endResetModel();
    emit currentChanged();
    emit progressed();
}

void RunList::setCurrentRow(int row) {
    if (row != currentRow_ && row >= 0 && row < rowCount()) {
        currentRow_ = row;
        emit currentChanged();
    }
}

void RunList::chooseSchedule(int position) {
    if (runs_.empty()) {
        return;
    }
    RunRecord& run = runs_[currentRow_];
    if (position != run.chosen && position >= 0 && position < std::ssize(run.result.schedules)) {
        run.chosen = position;
        emit currentChanged();
    }
}

void RunList::record(const Result& result) {
    runs_.front().update(result);
    emit dataChanged(index(0), index(0));
    if (currentRow_ == 0) {
        emit currentChanged();
    }
    emit progressed();
}

int RunList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(runs_.size());
}

QVariant RunList::data(const QModelIndex& item, int role) const {
    if (!item.isValid()) {
        return {};
    }
    const RunRecord& run = runs_[item.row()];
    switch (role) {
    case Qt::DisplayRole:
        return run.name;
    case Qt::ToolTipRole:
        return asHtml(runRecipe(run));
    case OutcomeRole:
    case Qt::AccessibleDescriptionRole:
        return runOutcome(run);
    case StatusRole:
        return runStatus(run);
    default:
        return {};
    }
}

} // namespace gantry
