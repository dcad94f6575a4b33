#pragma once

#include "ui/runs/optimiser.h"
#include "ui/runs/run_record.h"

#include <QAbstractListModel>

#include <map>

namespace gantry {

/// The runs of the open plan, the latest first, and which of them the window shows. Only the first can be running.
/// Keep a run's id and not its row or address, since runs come and go anywhere in the list.
class RunList : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role { OutcomeRole = Qt::UserRole, StatusRole, OutdatedRole, ColourRole };

    explicit RunList(Document& document, QObject* parent = nullptr);

    /// The new run becomes the current one. The snapshot must have a problem, and no run may be going on.
    void start(const PlanSnapshot& input, const Settings& settings);
    void stop() { optimiser_.stop(); }
    /// Keeps a run that has ended elsewhere, and makes it the current one. A name that is taken gets a number.
    RunId add(const QString& name, const PlanSnapshot& input, Result result);
    /// One step on the undo stack, which also makes `edited.plan` the document's. A current run that was made by hand
    /// takes the schedule; any other is kept, and a new one becomes current.
    void editByHand(const QString& description, const ScheduledPlan& edited);
    /// Also abandons a run that is going on.
    void clear();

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

    void setCurrentRow(int row);
    void chooseSchedule(int position);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& item, int role) const override;

signals:
    /// Another run is current, or the current one has changed.
    void currentChanged();
    /// The latest run has begun, gone on or ended, or another is the latest.
    void progressed();

private:
    class PresenceCommand;
    class HandEditCommand;
    using PlanKey = std::weak_ptr<const Plan>;

    void record(const Result& result);
    void followPlan();
    void insert(RunRecord run, RunId current);
    RunRecord take(RunId id, RunId current);
    void announceChange(RunId id);
    [[nodiscard]] RunRecord& runWith(RunId id) { return *runs_[rowOf(id)]; }
    [[nodiscard]] QString freeName(const QString& wanted) const;

    Document& document_;
    std::vector<std::unique_ptr<RunRecord>> runs_;
    RunId currentId_ = 0;
    RunId lastId_ = 0;
    int lastNumber_ = 0;       ///< Of "Run 3".
    bool rearranging_ = false; ///< Views move their cursor when its row goes, which is not the user's choice.
    mutable PlanKey comparedPlan_;
    mutable std::map<PlanKey, bool, std::owner_less<>> differs_; ///< From comparedPlan_.
    Optimiser optimiser_;
};

} // namespace gantry
