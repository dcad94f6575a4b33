#include "engine/solver/solver.h"

#include "engine/run/run.h"
#include "engine/schedule/feasibility.h"
#include "engine/search/construct/first_schedules.h"

#include <future>
#include <thread>

namespace gantry {
namespace {

constexpr double kSecondsBetweenReports = 0.05;

Settings resolved(const Problem& problem, const Algorithm& algorithm, Settings settings) {
    if (settings.objectives.empty()) {
        settings.objectives = {defaultObjective(problem)};
    }
    if (settings.threads == 0) {
        settings.threads = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    }
    if (!settings.seconds && !settings.generations && !settings.evaluations && algorithm.setOwnLimit) {
        algorithm.setOwnLimit(problem, settings);
    }
    return settings;
}

/// Takes the schedules that break a rule out of each report. It checks each schedule once.
class Vetting {
public:
    explicit Vetting(const Problem& problem) : problem_(problem) {}

    Result vet(Result result) {
        std::map<SharedSchedule, Diagnostics> verdicts;
        for (const SharedSchedule& schedule : result.schedules) {
            const auto known = verdicts_.find(schedule);
            verdicts[schedule] = known != verdicts_.end() ? known->second : findViolations(problem_, *schedule);
        }
        verdicts_ = std::move(verdicts);
        std::erase_if(result.schedules,
                      [this](const SharedSchedule& schedule) { return !verdicts_[schedule].empty(); });
        return result;
    }

    /// Those of the last report.
    [[nodiscard]] Diagnostics violations() const {
        Diagnostics all;
        for (const auto& [schedule, found] : verdicts_) {
            all.insert(all.end(), found.begin(), found.end());
        }
        return all;
    }

private:
    const Problem& problem_;
    std::map<SharedSchedule, Diagnostics> verdicts_;
};

/// Keeps the time and reports progress, so that the search itself need not.
void watch(Run& run, const std::future<void>& search, const std::stop_token& stop,
           const std::function<void()>& report) {
    const double deadline = run.settings().seconds.value_or(std::numeric_limits<double>::infinity());
    const auto pause = [&] {
        return std::chrono::duration<double>(std::clamp(deadline - run.seconds(), 0.001, kSecondsBetweenReports));
    };
    while (search.wait_for(pause()) != std::future_status::ready) {
        if (stop.stop_requested()) {
            run.finish(Ending::Stopped);
        } else if (run.seconds() >= deadline) {
            run.finish(Ending::Limit);
        } else {
            report();
        }
    }
}

Result failure(Settings settings, const std::vector<Message>& causes) {
    Result result{.settings = std::move(settings), .ending = Ending::Failed};
    for (const Message& cause : causes) {
        result.diagnostics.push_back({{Section::Result}, cause});
    }
    return result;
}

} // namespace

Objective defaultObjective(const Problem& problem) {
    return problem.hasDueDates() ? Objective::Tardiness : Objective::Makespan;
}

Result solve(const Problem& problem, const Settings& settings, const std::stop_token& stop,
             const ProgressCallback& progress) {
    if (const std::vector<Message> refusals = checkSettings(settings); !refusals.empty()) {
        return failure(settings, refusals);
    }
    if (std::ranges::any_of(settings.from, [&](const SharedSchedule& earlier) {
            return !earlier || earlier->slotOf.size() != problem.operations.size();
        })) {
        return failure(settings, {message("the schedule to start from belongs to another plan")});
    }
    const Algorithm& algorithm = *findAlgorithm(settings.algorithm);
    Run run(problem, algorithm, resolved(problem, algorithm, settings));
    Vetting vetting(problem);
    const std::stop_callback onStop(stop, [&] { run.finish(Ending::Stopped); });
    std::future<void> search = std::async(std::launch::async, [&] {
        for (const SharedSchedule& earlier : settings.from) {
            run.offer(repaired(problem, *earlier));
        }
        algorithm.search(run);
    });
    try {
        watch(run, search, stop, [&] {
            if (Result report = run.report(); progress && report.ending == Ending::Running) {
                progress(vetting.vet(std::move(report)));
            }
        });
        search.get();
    } catch (const std::bad_alloc&) {
        run.finish(Ending::Failed);
        return failure(run.settings(), {message("there is not enough memory for this run")});
    } catch (...) {
        run.finish(Ending::Failed); // Or the future would wait for the search to reach its limit.
        throw;
    }
    run.finish(Ending::Complete);
    Result result = vetting.vet(run.report());
    if (result.schedules.empty()) {
        result.ending = Ending::Failed;
        result.diagnostics = vetting.violations();
    }
    return result;
}

} // namespace gantry
