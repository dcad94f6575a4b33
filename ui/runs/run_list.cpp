#include "ui/runs/run_list.h"

#include "ui/common/widgets/widgets.h"

#include <QGuiApplication>
#include <QScopedValueRollback>

namespace gantry {

RunList::RunList(Document& document, QObject* parent) : QAbstractListModel(parent), document_(document) {
    connect(&optimiser_, &Optimiser::reported, this, &RunList::record);
    connect(&document_, &Document::checked, this, &RunList::followPlan);
    document_.setRunKeeper(this);
}

RunList::~RunList() {
    document_.setRunKeeper(nullptr);
}

void RunList::start(const PlanSnapshot& input, const Settings& settings) {
    // With several schedules to start from, the first is the one that the current run started from itself.
    const RunRecord* origin = settings.from.empty() ? nullptr : current();
    launch(input, settings,
           origin == nullptr          ? QString()
           : settings.from.size() > 1 ? origin->startedFrom
                                      : origin->name);
}

void RunList::repeat(RunId id) {
    const RunRecord& run = runWith(id);
    launch(run.input, run.result.settings, run.startedFrom);
}

void RunList::launch(const PlanSnapshot& input, const Settings& settings, const QString& startedFrom) {
    Q_ASSERT(input.problem && !isRunning());
    RunRecord run = newRecord(tr("Run %1").arg(++lastNumber_), input, {.settings = settings});
    run.startedFrom = startedFrom;
    secondsAnnounced_ = 0;
    optimiser_.start(input.problem, settings);
    rearrange({}, {run}, run.id);
    document_.markRunsChanged();
}

RunId RunList::add(const QString& name, const PlanSnapshot& input, Result result) {
    Q_ASSERT(input.problem && result.ending != Ending::Running);
    const RunRecord run = newRecord(name, input, std::move(result));
    rearrange({}, {run}, run.id);
    document_.markRunsChanged();
    return run.id;
}

RunRecord RunList::newRecord(const QString& name, const PlanSnapshot& input, Result result) {
    const QDateTime now = QDateTime::currentDateTimeUtc();
    lastMade_ = lastMade_.isValid() ? std::max(now, lastMade_.addMSecs(1)) : now;
    return {.name = freeName(name), .input = input, .result = std::move(result), .id = ++lastId_, .made = lastMade_};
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
        document_.markRunsChanged();
    }
}

void RunList::record(const Result& result) {
    runs_.front()->update(result);
    // Each announcement leads to an autosave, which takes time from the search.
    constexpr double kSecondsBetweenAnnouncements = 30;
    if (!isRunning() || !document_.isModified() || result.seconds > secondsAnnounced_ + kSecondsBetweenAnnouncements) {
        secondsAnnounced_ = result.seconds;
        document_.markRunsChanged();
    }
    announceChange(runs_.front()->id);
    emit progressed();
}

void RunList::followPlan() {
    if (!runs_.empty()) {
        emit dataChanged(index(0), index(rowCount() - 1), {OutdatedRole});
    }
}

std::vector<RunRecord> RunList::rearrange(const std::vector<RunId>& leaving, std::vector<RunRecord> coming,
                                          RunId current) {
    std::vector<RunRecord> gone;
    {
        const QScopedValueRollback guard(rearranging_, true);
        for (const RunId id : leaving) {
            const int row = rowOf(id);
            beginRemoveRows({}, row, row);
            gone.push_back(std::move(*runs_[row]));
            runs_.erase(runs_.begin() + row);
            if (id == currentId_) {
                currentId_ = runs_.empty() ? 0 : at(std::min(row, rowCount() - 1)).id;
            }
            endRemoveRows();
        }
        for (RunRecord& run : coming) {
            const auto place = std::ranges::find_if(
                runs_, [&](const auto& other) { return !other->isRunning() && other->made < run.made; });
            const auto row = static_cast<int>(place - runs_.begin());
            beginInsertRows({}, row, row);
            currentId_ = currentId_ == 0 || run.id == current ? run.id : currentId_;
            runs_.insert(place, std::make_unique<RunRecord>(std::move(run)));
            endInsertRows();
        }
    }
    currentId_ = find(current) != nullptr ? current : currentId_;
    emit currentChanged();
    emit progressed();
    return gone;
}

void RunList::announceChange(RunId id) {
    const QModelIndex item = index(rowOf(id));
    emit dataChanged(item, item);
    if (id == currentId_) {
        emit currentChanged();
    }
}

QString RunList::freeName(const QString& wanted, RunId except) const {
    QString name = wanted;
    const auto hasIt = [&](const auto& run) { return run->name == name && run->id != except; };
    for (int number = 2; std::ranges::any_of(runs_, hasIt); ++number) {
        name = tr("%1 %2").arg(wanted, QString::number(number));
    }
    return name;
}

QString RunList::toolTipOf(const RunRecord& run) const {
    FactSheet sheet{run.name, runRecipe(run)};
    if (isOutdated(run)) {
        sheet.facts.push_back({tr("Plan"), tr("Has changed since this run")});
    }
    return factsHtml({sheet}, Theme::of(QGuiApplication::palette()));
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
    case Qt::EditRole:
        return run.name;
    case Qt::ToolTipRole:
        return toolTipOf(run);
    case Qt::AccessibleDescriptionRole:
        return isOutdated(run) ? tr("%1, the plan has changed since").arg(runOutcome(run)) : runOutcome(run);
    case OutcomeRole:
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

Qt::ItemFlags RunList::flags(const QModelIndex& item) const {
    return QAbstractListModel::flags(item) | (item.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool RunList::setData(const QModelIndex& item, const QVariant& value, int role) {
    if (!item.isValid() || role != Qt::EditRole) {
        return false;
    }
    rename(at(item.row()).id, value.toString());
    return true;
}

} // namespace gantry
