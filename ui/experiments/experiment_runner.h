#pragma once

#include "engine/solver/experiment.h"

#include <QObject>
#include <QTimer>

#include <mutex>
#include <thread>

namespace gantry {

/// Runs an experiment on a thread of its own, which shares only a read-only problem and its latest report.
class ExperimentRunner : public QObject {
    Q_OBJECT

public:
    explicit ExperimentRunner(QObject* parent = nullptr);

    /// Forgets the one before.
    void start(std::shared_ptr<const Problem> problem, Experiment experiment);
    /// It ends soon, and keeps the trials that are done.
    void cancel() { worker_.request_stop(); }
    /// Ends it, waits for its thread and forgets its report.
    void clear();

    [[nodiscard]] bool isRunning() const { return worker_.joinable(); }
    [[nodiscard]] const ExperimentReport& report() const { return report_; }

signals:
    void reported();

private:
    void collect();

    ExperimentReport report_;
    QTimer collector_;
    std::mutex mutex_;
    std::optional<ExperimentReport> waiting_;
    std::jthread worker_; ///< Last, so that it is stopped and joined before what it writes to goes.
};

} // namespace gantry
