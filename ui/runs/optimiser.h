#pragma once

#include "engine/schedule/result.h"

#include <QObject>

#include <memory>
#include <mutex>
#include <optional>
#include <thread>

namespace gantry {

/// The one bridge between the window and the search. The worker shares nothing with the window but a read-only problem
/// and a mailbox for its latest report, so a busy window skips reports and never falls behind.
class Optimiser : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Abandons the run that is going on, if any.
    void start(std::shared_ptr<const Problem> problem, Settings settings);
    /// The run ends soon, and reports its best.
    void stop();
    /// Ends the run and waits for its thread. Nothing more is reported of it.
    void abandon();

    [[nodiscard]] bool isRunning() const { return worker_.joinable(); }

signals:
    /// On the window's thread. A run's last report is the one whose ending is not Ending::Running.
    void reported(const gantry::Result& result);

private:
    void post(Result result);
    void deliver();
    std::optional<Result> takeReport();

    std::mutex mutex_;
    std::optional<Result> mailbox_;
    std::jthread worker_; ///< Last, so that it is stopped and joined before the mailbox goes.
};

} // namespace gantry
