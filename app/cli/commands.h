#pragma once

#include "app/cli/console.h"
#include "app/cli/export_flags.h"
#include "app/cli/schedule_source.h"
#include "engine/solver/experiment.h"

namespace gantry::cli {

struct SolveRequest {
    PlanSource plan;
    std::string output; ///< Empty: no result file.
    std::string from;   ///< Empty: no schedule to start from.
    Settings settings;
};

struct CompareRequest {
    std::vector<std::string> files;
    PlanSource reading; ///< How to read each of them.
    Experiment experiment;
    std::vector<double> best; ///< Empty, or a reference for each file.
    std::string from;
    std::string output;     ///< Empty, or a CSV file with a row for each plan and algorithm.
    std::string runsOutput; ///< Empty, or one with a row for each run.
};

ExitStatus solveCommand(const SolveRequest& request);
/// What is wrong with the request, whatever its files hold.
std::vector<Message> checkComparison(const CompareRequest& request);
ExitStatus compareCommand(const CompareRequest& request);
/// Without a result, it checks the plan alone.
ExitStatus checkCommand(const PlanSource& plan, const std::string& resultPath);
ExitStatus convertCommand(const PlanSource& plan, const std::string& outputPath);
/// Writes the sheets and headers of a plan without orders.
ExitStatus templateCommand(const std::string& outputPath);
ExitStatus exportCommand(const ScheduleSource& source, const std::string& outputPath, const ExportChoices& choices);
/// Without an order, it explains the schedule as a whole; with `everyOperation`, it lists them all too.
ExitStatus explainCommand(const ScheduleSource& source, const std::string& order, bool everyOperation);
/// Without a name, it lists them all.
ExitStatus algorithmsCommand(const std::string& name);

/// Parses the arguments and runs their command.
int runCommandLine(int argc, char** argv);

} // namespace gantry::cli
