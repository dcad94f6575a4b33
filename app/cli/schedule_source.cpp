#include "app/cli/schedule_source.h"

#include "app/cli/console.h"
#include "engine/io/result_file.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/schedule/feasibility.h"

namespace gantry::cli {
namespace {

using ScheduleReader = Loaded<std::vector<Schedule>> (*)(const Problem&, const QByteArray&);

std::optional<std::vector<SharedSchedule>> openResult(const Problem& problem, const std::string& path,
                                                      ScheduleReader read) {
    const std::optional<QByteArray> content = told(readFile(QString::fromStdString(path)), path);
    std::optional<std::vector<Schedule>> found = content ? told(read(problem, *content), path) : std::nullopt;
    if (!found) {
        return std::nullopt;
    }
    std::vector<SharedSchedule> schedules;
    for (Schedule& schedule : *found) {
        schedules.push_back(std::make_shared<const Schedule>(std::move(schedule)));
    }
    return schedules;
}

/// Null if there is no such schedule, which it tells.
SharedSchedule numbered(const std::vector<SharedSchedule>& schedules, int number, const std::string& source) {
    if (number > std::ssize(schedules)) {
        tellError(schedules.empty() ? message("it has no schedule")
                                    : message("it has no schedule %1; the last is %2", number, schedules.size()),
                  source);
        return nullptr;
    }
    return schedules[number - 1];
}

OpenSchedule fromResult(const ScheduleSource& source) {
    std::optional<OpenPlan> open = openPlan(source.plan);
    const auto schedules = open ? openSchedules(*open->problem, source.result) : std::nullopt;
    if (!open || !schedules) {
        return {};
    }
    return {{std::make_shared<const Plan>(std::move(open->plan)), open->problem,
             numbered(*schedules, source.number.value_or(1), source.result)}};
}

/// Null if there is none, which it tells. Of several with one name it takes the latest.
const SavedRun* findRun(const SavedRuns& saved, const ScheduleSource& source) {
    const auto named = std::ranges::find(saved.runs, source.run, &SavedRun::name);
    if (!saved.runs.empty() && (source.run.empty() || named != saved.runs.end())) {
        return source.run.empty() ? &saved.runs[saved.current] : &*named;
    }
    Diagnostics reasons;
    std::ranges::transform(saved.unfit, std::back_inserter(reasons), &UnfitRun::warning);
    std::vector<std::string> names;
    std::ranges::transform(saved.runs, std::back_inserter(names), &SavedRun::name);
    reasons.push_back({{},
                       names.empty() ? message("it holds no runs, so a result file must follow its name")
                                     : message("it has no run \"%1\"; it has %2", source.run, listText(names))});
    tell(reasons, source.plan.path);
    return nullptr;
}

OpenSchedule fromSavedRun(const ScheduleSource& source) {
    const std::string& path = source.plan.path;
    const std::optional<PlanAndRuns> file = told(loadPlanAndRuns(QString::fromStdString(path)), path);
    if (!file) {
        return {};
    }
    const SavedRun* run = findRun(file->runs, source);
    if (run == nullptr) {
        return {};
    }
    if (*run->plan != *file->plan) {
        warn(message("the plan has changed since %1, which is shown with the plan that it solved", run->name), path);
    }
    const Result& result = run->result;
    return {{run->plan, run->problem,
             numbered(result.schedules, source.number.value_or(run->chosen + 1), path + ", " + run->name),
             result.settings.from.empty() ? nullptr : result.settings.from.front()},
            run->name};
}

} // namespace

std::optional<std::vector<SharedSchedule>> openSchedules(const Problem& problem, const std::string& path) {
    const auto schedules = openResult(problem, path, readSchedules);
    bool feasible = true;
    for (std::size_t i = 0; schedules && i < schedules->size(); ++i) {
        const std::string which = schedules->size() > 1 ? ", schedule " + std::to_string(i + 1) : "";
        feasible = tell(findViolations(problem, *(*schedules)[i]), path + which) && feasible;
    }
    return feasible ? schedules : std::nullopt;
}

bool readStartingSchedules(const Problem& problem, const std::string& path, Settings& settings) {
    if (path.empty()) {
        return true;
    }
    settings.from = openResult(problem, path, readEarlierSchedules).value_or(settings.from);
    return !settings.from.empty();
}

std::vector<Message> checkScheduleSource(const ScheduleSource& source) {
    if (!source.result.empty() && !source.run.empty()) {
        return {message("give either a result file or --run, not both")};
    }
    if (source.result.empty() && source.plan.hasSpreadsheetFlags()) {
        return {message("a plan that is read from a spreadsheet has no runs, so a result file must follow its name")};
    }
    return {};
}

std::optional<OpenSchedule> openSchedule(const ScheduleSource& source) {
    OpenSchedule open = source.result.empty() ? fromSavedRun(source) : fromResult(source);
    return open.shown ? std::optional(std::move(open)) : std::nullopt;
}

} // namespace gantry::cli
