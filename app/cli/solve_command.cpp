#include "app/cli/commands.h"
#include "app/cli/summary.h"
#include "engine/io/result_file.h"
#include "engine/solver/solver.h"

#include <QElapsedTimer>
#include <QFileInfo>

#include <atomic>
#include <csignal>
#include <cstdio>
#include <iostream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace gantry::cli {
namespace {

// A signal handler can reach nothing but globals.
std::atomic<bool> interrupted = false;

void onInterrupt(int /*signal*/) {
    interrupted = true;
}

/// One line that rewrites itself. It stays silent unless standard error is a terminal.
class ProgressLine {
public:
    void show(const std::string& text) {
        if (onTerminal_) {
            std::cerr << '\r' + text + std::string(width_ - std::min(width_, text.size()), ' ') + '\r';
            width_ = text.size();
        }
    }

private:
    bool onTerminal_ = isatty(fileno(stderr)) != 0;
    std::size_t width_ = 0;
};

/// A long search must not be lost to a mistyped folder.
Diagnostics checkOutput(const SolveRequest& request) {
    const QFileInfo output(QString::fromStdString(request.output));
    const auto isFile = [&](const std::string& path) { return output == QFileInfo(QString::fromStdString(path)); };
    if (output.isDir()) {
        return fileError(message("this is a folder, not a file"));
    }
    if (output.exists() && (isFile(request.plan.path) || isFile(request.plan.into))) {
        return fileError(message("the result would overwrite the plan"));
    }
    if (!(output.exists() ? output : QFileInfo(output.absolutePath())).isWritable()) {
        return fileError(message("it cannot be written: it is read-only, or its folder is read-only or missing"));
    }
    return {};
}

} // namespace

ExitStatus solveCommand(const SolveRequest& request) {
    QElapsedTimer sinceStart;
    sinceStart.start();
    std::signal(SIGINT, onInterrupt);
    std::signal(SIGTERM, onInterrupt);
    const std::optional<OpenPlan> open = openPlan(request.plan);
    if (!open || (!request.output.empty() && !tell(checkOutput(request), request.output))) {
        return kRefused;
    }
    const Problem& problem = *open->problem;
    Settings settings = request.settings;
    if (!request.from.empty()) {
        settings.from = openResult(problem, request.from, readEarlierSchedules).value_or(settings.from);
        if (settings.from.empty()) {
            return kRefused;
        }
    }
    if (settings.seconds) {
        // Whoever waits for the command waits for the reading too. The search keeps at least half.
        *settings.seconds -= std::min(static_cast<double>(sinceStart.elapsed()) / 1000, *settings.seconds / 2);
    }
    const std::stop_source stop;
    ProgressLine line;
    const Result result = solve(problem, settings, stop.get_token(), [&](const Result& progress) {
        line.show(progressSummary(problem, progress));
        if (interrupted) {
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
