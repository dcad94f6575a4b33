#include "ui/runs/run_list.h"

#include "ui/common/text.h"

#include <QScopedValueRollback>

namespace gantry {

RunList::RunList(Document& document, QObject* parent) : QAbstractListModel(parent), document_(document) {
    connect(&optimiser_, &Optimiser::reported, this, &RunList::record);
    connect(&document_, &Document::replaced, this, &RunList::clear);
    connect(&document_, &Document::checked, this, &RunList::followPlan);
}

void RunList::start(const PlanSnapshot& input, const Settings& settings) {
    Q_ASSERT(input.problem && !isRunning());
    RunRecord run{.name = freeName(tr("Run %L1").arg(++lastNumber_)),
                  .input = input,
                  .result = {.settings = settings},
                  .id = ++lastId_,
                  .startedFrom = !settings.from.empty() && current() != nullptr ? current()->name : QString()};
    optimiser_.start(input.problem, settings);
    insert(std::move(run), lastId_);
}

RunId RunList::add(const QString& name, const PlanSnapshot& input, Result result) {
    Q_ASSERT(input.problem && result.ending != Ending::Running);
    const RunId id = ++lastId_;
    insert({.name = freeName(name), .input = input, .result = std::move(result), .id = id}, id);
    return id;
}

void RunList::clear() {
    optimiser_.abandon();
    beginResetModel();
    runs_.clear();
    currentId_ = 0;
    lastNumber_ = 0;
    endResetModel();
    emit currentChanged();
    emit progressed();
}

int RunList::rowOf(RunId id) const {
    const auto found = std::ranges::find(runs_, id, &RunRecord::id);
    return found == runs_.end() ? -1 : static_cast<int>(found - runs_.begin());
}

const RunRecord* RunList::find(RunId id) const {
    const int row = rowOf(id);
    return row < 0 ? nullptr : &at(row);
}

bool RunList::isOutdated(const RunRecord& run) const {
    const SharedPlan& plan = document_.plan();
    if (!plan || plan == run.input.plan) {
        return false;
    }
    // Undo gives an equal plan at another address, so the plans are compared, but each pair only once.
    if (comparedPlan_.lock() != plan) {
        comparedPlan_ = plan;
        differs_.clear();
    }
    const auto [verdict, isNew] = differs_.try_emplace(run.input.plan);
    if (isNew) {
        verdict->second = *run.input.plan != *plan;
    }
    return verdict->second;
}

void RunList::setCurrentRow(int row) {
    if (!rearranging_ && row >= 0 && row < rowCount() && at(row).id != currentId_) {
        currentId_ = at(row).id;
        emit currentChanged();
    }
}

void RunList::chooseSchedule(int position) {
    if (runs_.empty()) {
        return;
    }
    RunRecord& run = runWith(currentId_);
    if (position != run.chosen && position >= 0 && position < std::ssize(run.result.schedules)) {
        run.chosen = position;
        announceChange(run.id);
    }
}

void RunList::record(const Result& result) {
    runs_.front()->update(result);
    announceChange(runs_.front()->id);
    emit progressed();
}

void RunList::followPlan() {
    if (!runs_.empty()) {
        emit dataChanged(index(0), index(rowCount() - 1), {OutdatedRole});
    }
}

void RunList::insert(RunRecord run, RunId current) {
    const auto place =
        std::ranges::find_if(runs_, [&](const auto& other) { return !other->isRunning() && other->id < run.id; });
    const auto row = static_cast<int>(place - runs_.begin());
    {
        const QScopedValueRollback guard(rearranging_, true);
        beginInsertRows({}, row, row);
        runs_.insert(place, std::make_unique<RunRecord>(std::move(run)));
        currentId_ = find(current) != nullptr ? current : at(row).id;
        endInsertRows();
    }
    emit currentChanged();
    emit progressed();
}

RunRecord RunList::take(RunId id, RunId current) {
    const int row = rowOf(id);
    RunRecord run;
    {
        const QScopedValueRollback guard(rearranging_, true);
        beginRemoveRows({}, row, row);
        run = std::move(*runs_[row]);
        runs_.erase(runs_.begin() + row);
        const RunId neighbour = runs_.empty() ? 0 : at(std::min(row, rowCount() - 1)).id;
        currentId_ = find(current) != nullptr ? current : neighbour;
        endRemoveRows();
    }
    emit currentChanged();
    emit progressed();
    return run;
}

void RunList::announceChange(RunId id) {
    const QModelIndex item = index(rowOf(id));
    emit dataChanged(item, item);
    if (id == currentId_) {
        emit currentChanged();
    }
}

QString RunList::freeName(const QString& wanted) const {
    QString name = wanted;
    for (int number = 2; std::ranges::find(runs_, name, &RunRecord::name) != runs_.end(); ++number) {
        name = tr("%1 %2").arg(wanted, QString::number(number));
    }
    return name;
}

int RunList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(runs_.size());
}

QVariant RunList::data(const QModelIndex& item, int role) const {
    if (!item.isValid()) {
        return {};
    }
    const RunRecord& run = at(item.row());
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
    case OutdatedRole:
        return isOutdated(run);
    case ColourRole:
        return runColour(run);
    default:
        return {};
    }
}

} // namespace gantry
