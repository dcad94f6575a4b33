#pragma once

#include "ui/runs/optimiser.h"
#include "ui/runs/run_record.h"

#include <QAbstractListModel>

#include <map>

namespace gantry {

/// The runs of the open plan, the latest first, and which of them the window shows. Only the first can be running.
/// Keep a run's id and not its row or address, since runs come and go anywhere in the list.
class RunList : public QAbstractListModel, private RunKeeper {
    Q_OBJECT

public:
    enum Role { OutcomeRole = Qt::UserRole, StatusRole, OutdatedRole, ColourRole };

    explicit RunList(Document& document, QObject* parent = nullptr);
    ~RunList() override;

    /// The new run becomes the current one. The snapshot must have a problem, and no run may be going on.
    void start(const PlanSnapshot& input, const Settings& settings);
    /// Starts a run with the same plan, settings and seed, and from the same schedule.
    void repeat(RunId id);
    void stop() { optimiser_.stop(); }
    /// Keeps a run that has ended elsewhere, and makes it the current one. A name that is taken gets a number.
    RunId add(const QString& name, const PlanSnapshot& input, Result result);
    /// One step on the undo stack, which also makes `edited.plan` the document's. A current run that was made by hand
    /// takes the schedule; any other is kept, and a new one becomes current.
    void editByHand(const QString& description, const ScheduledPlan& edited);
    // Each of these is one step on the undo stack.
    /// A name that is taken gets a number. An empty one is ignored.
    void rename(RunId id, const QString& name);
    /// Not for a run that is going on.
    void remove(RunId id);
    /// Makes the plan that the run solved the document's.
    void restorePlan(RunId id);
    void discardUnfit();

    [[nodiscard]] bool isRunning() const { return optimiser_.isRunning(); }
    [[nodiscard]] const RunRecord& at(int row) const { return *runs_[row]; }
    /// -1 and null if the run is not in the list.
    [[nodiscard]] int rowOf(RunId id) const;
    [[nodiscard]] const RunRecord* find(RunId id) const;
    /// Both are null while there is no run.
    [[nodiscard]] const RunRecord* latest() const { return runs_.empty() ? nullptr : &at(0); }
    [[nodiscard]] const RunRecord* current() const { return find(currentId_); }
    [[nodiscard]] int currentRow() const { return std::max(0, rowOf(currentId_)); }
    /// The current run's chosen schedule, if there is one.
    [[nodiscard]] ScheduledPlan shown() const { return current() == nullptr ? ScheduledPlan() : current()->shown(); }
    /// Whether the document's plan is no longer the one that the run solved.
    [[nodiscard]] bool isOutdated(const RunRecord& run) const;

    /// About each run of the file that cannot be shown.
    [[nodiscard]] Diagnostics unfitWarnings() const;

    void setCurrentRow(int row);
    void chooseSchedule(int position);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& item, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& item) const override;
    /// Renames the run.
    bool setData(const QModelIndex& item, const QVariant& value, int role) override;

signals:
    /// Another run is current, or the current one has changed.
    void currentChanged();
    /// The latest run has begun, gone on or ended, or another is the latest.
    void progressed();
    void unfitChanged();

private:
    class Rearrangement;
    class Renaming;
    class HandEdit;
    using PlanKey = std::weak_ptr<const Plan>;

    [[nodiscard]] SavedRuns savedRuns() const override;
    void replaceRuns(SavedRuns saved) override;
    [[nodiscard]] std::unique_ptr<QUndoCommand> mergeRuns(const SavedRuns& saved) override;
    [[nodiscard]] bool differsFrom(const SavedRuns& saved) const override;
    /// Null if no run in the list stands for it.
    [[nodiscard]] const RunRecord* counterpartOf(const SavedRun& saved) const;
    [[nodiscard]] RunRecord recordOf(SavedRun saved);
    void swapUnfit(SavedRuns& other);

    void launch(const PlanSnapshot& input, const Settings& settings, const QString& startedFrom);
    void record(const Result& result);
    void followPlan();
    [[nodiscard]] RunRecord newRecord(const QString& name, const PlanSnapshot& input, Result result);
    /// Takes some runs out, which it returns, and puts others in. If `current` is not left, its neighbour is current.
    std::vector<RunRecord> rearrange(const std::vector<RunId>& leaving, std::vector<RunRecord> coming, RunId current);
    void announceChange(RunId id);
    [[nodiscard]] RunRecord& runWith(RunId id) { return *runs_[rowOf(id)]; }
    [[nodiscard]] QString freeName(const QString& wanted, RunId except = 0) const;
    [[nodiscard]] QString toolTipOf(const RunRecord& run) const;

    Document& document_;
    std::vector<std::unique_ptr<RunRecord>> runs_;
    SavedRuns unfit_; ///< All that the file had beside its sound runs.
    QDateTime lastMade_;
    double secondsAnnounced_ = 0; ///< How far the running run was when the document last heard of it.
    RunId currentId_ = 0;
    RunId lastId_ = 0;
    int lastNumber_ = 0;       ///< Of "Run 3".
    bool rearranging_ = false; ///< Views move their cursor when its row goes, which is not the user's choice.
    mutable PlanKey comparedPlan_;
    mutable std::map<PlanKey, bool, std::owner_less<>> differs_; ///< From comparedPlan_.
    Optimiser optimiser_;
};

} // namespace gantry
