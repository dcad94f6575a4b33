#pragma once

#include "ui/runs/optimiser.h"
#include "ui/runs/run_record.h"

#include <QAbstractListModel>

#include <deque>

namespace gantry {

/// The runs of the open plan, the latest first, and which of them the window shows. Only the latest can be running.
class RunList : public QAbstractListModel {
    Q_OBJECT

public:
    enum Role { OutcomeRole = Qt::UserRole, StatusRole };

    explicit RunList(QObject* parent = nullptr);

    /// The new run becomes the current one. The snapshot must have a problem, and no run may be going on.
    void start(const PlanSnapshot& input, const Settings& settings);
    void stop() { optimiser_.stop(); }
    /// Also abandons a run that is going on.
    void clear();

    [[nodiscard]] bool isRunning() const { return optimiser_.isRunning(); }
    /// Both are null while there is no run.
    [[nodiscard]] const RunRecord* latest() const { return runs_.empty() ? nullptr : &runs_.front(); }
    [[nodiscard]] const RunRecord* current() const { return runs_.empty() ? nullptr : &runs_[currentRow_]; }
    [[nodiscard]] int currentRow() const { return currentRow_; }
    /// The current run's chosen schedule, if there is one.
    [[nodiscard]] ScheduledPlan shown() const { return runs_.empty() ? ScheduledPlan() : current()->shown(); }

    void setCurrentRow(int row);
    void chooseSchedule(int position);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& item, int role) const override;

signals:
    /// Another run is current, or the current one has changed.
    void currentChanged();
    /// The latest run has begun, gone on, ended or been cleared away.
    void progressed();

private:
    void record(const Result& result);

    std::deque<RunRecord> runs_;
    int currentRow_ = 0;
    Optimiser optimiser_;
};

} // namespace gantry
