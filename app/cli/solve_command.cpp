#include "app/cli/commands.h"
#include "app/cli/progress.h"
#include "app/cli/summary.h"
#include "engine/io/result_file.h"
#include "engine/solver/solver.h"

#include <QElapsedTimer>

#include <iostream>

namespace gantry::cli {

ExitStatus solveCommand(const SolveRequest& request) {
    QElapsedTimer sinceStart;
    sinceStart.start();
    catchInterrupts();
    const std::optional<OpenPlan> open = openPlan(request.plan);
    if (!open || !mayWrite(request.output, request.plan)) {
        return kRefused;
    }
    const Problem& problem = *open->problem;
    Settings settings = request.settings;
    if (!readStartingSchedules(problem, request.from, settings)) {
        return kRefused;
    }
    if (settings.seconds) {
        // Whoever waits for the command waits for the reading too. The search keeps at least half.
        *settings.seconds -= std::min(static_cast<double>(sinceStart.elapsed()) / 1000, *settings.seconds / 2);
    }
    const std::stop_source stop;
    ProgressLine line;
    const Result result = solve(problem, settings, stop.get_token(), [&](const Result& progress) {
        line.show(progressSummary(problem, progress));
        if (wasInterrupted()) {
            stop.request_stop();
        }
    });
    line.show("");
    if (!tell(result.diagnostics, request.plan.path)) {
        return kRefused;
    }
    const Diagnostics failure = request.output.empty()
                                    ? Diagnostics()
                                    : writeFile(QString::fromStdString(request.output), writeResult(problem, result));
    std::cout << planSummary(*open) << resultSummary(problem, result);
    return tell(failure, request.output) ? kDone : kRefused;
}

} // namespace gantry::cli
