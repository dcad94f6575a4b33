#include "ui/runs/optimiser.h"

#include "engine/io/files.h"
#include "engine/solver/solver.h"

#include <utility>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#endif

namespace gantry {
namespace {

/// The search takes every core, and the window must not queue behind it.
void yieldToTheWindow() {
#ifdef Q_OS_LINUX
    // On Linux this affects only the calling thread, and those that it starts.
    constexpr int kNiceness = 5;
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + kNiceness);
#endif
}

} // namespace

void Optimiser::start(std::shared_ptr<const Problem> problem, Settings settings) {
    abandon();
    worker_ =
        std::jthread([this, problem = std::move(problem), settings = std::move(settings)](const std::stop_token& stop) {
            yieldToTheWindow();
            const auto postProgress = [this](Result progress) {
                progress.ending = Ending::Running;
                post(std::move(progress));
            };
            try {
                post(solve(*problem, settings, stop, postProgress));
            } catch (const std::exception& error) {
                // Running out of memory or threads should cost the run, and not the open plan.
                const Message cause = message("the search failed: %1", error.what());
                post({.settings = settings, .ending = Ending::Failed, .diagnostics = fileError(cause)});
            }
        });
}

void Optimiser::stop() {
    worker_.request_stop();
}

void Optimiser::abandon() {
    worker_ = {};
    takeReport();
}

void Optimiser::post(Result result) {
    const std::scoped_lock lock(mutex_);
    if (!mailbox_) {
        QMetaObject::invokeMethod(this, &Optimiser::deliver, Qt::QueuedConnection);
    }
    mailbox_ = std::move(result);
}

void Optimiser::deliver() {
    const std::optional<Result> report = takeReport();
    if (!report) {
        return;
    }
    if (report->ending != Ending::Running) {
        worker_.join();
    }
    emit reported(*report);
}

std::optional<Result> Optimiser::takeReport() {
    const std::scoped_lock lock(mutex_);
    return std::exchange(mailbox_, std::nullopt);
}

} // namespace gantry
