#include "ui/experiments/experiment_runner.h"

#include "engine/io/files.h"

#include <utility>

namespace gantry {

ExperimentRunner::ExperimentRunner(QObject* parent) : QObject(parent) {
    collector_.setInterval(100);
    connect(&collector_, &QTimer::timeout, this, &ExperimentRunner::collect);
}

void ExperimentRunner::start(std::shared_ptr<const Problem> problem, Experiment experiment) {
    clear();
    const auto work = [this](const std::stop_token& stop, const std::shared_ptr<const Problem>& solved,
                             const Experiment& wanted) {
        ExperimentReport latest;
        const auto leave = [&](const ExperimentReport& sofar) {
            latest = sofar;
            const std::scoped_lock lock(mutex_);
            waiting_ = sofar;
        };
        try {
            leave(runExperiment(*solved, wanted, stop, leave));
        } catch (const std::exception& error) {
            // The trials that are done, and the open plan, outlive a lack of memory or threads.
            ExperimentReport failed = latest;
            failed.ending = Ending::Failed;
            failed.diagnostics = fileError(message("the search failed: %1", error.what()));
            leave(failed);
        }
    };
    worker_ = std::jthread(work, std::move(problem), std::move(experiment));
    collector_.start();
}

void ExperimentRunner::clear() {
    worker_ = {};
    collector_.stop();
    waiting_.reset();
    report_ = {};
}

void ExperimentRunner::collect() {
    {
        const std::scoped_lock lock(mutex_);
        if (!waiting_) {
            return;
        }
        report_ = *std::exchange(waiting_, std::nullopt);
    }
    if (report_.ending != Ending::Running) {
        worker_.join();
        collector_.stop();
    }
    emit reported();
}

} // namespace gantry
