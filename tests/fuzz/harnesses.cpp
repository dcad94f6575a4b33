#include "tests/fuzz/harnesses.h"

#include "engine/io/import/import.h"
#include "engine/io/plan/benchmark_file.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/result_file.h"
#include "engine/io/results/schedule_csv.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/io/text/text_encoding.h"
#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/explain/explanation.h"
#include "engine/schedule/feasibility.h"
#include "tests/fuzz/open_forms.h"
#include "tests/fuzz/seeds.h"

#include <stdexcept>

namespace gantry::fuzz {
namespace {

void expect(bool holds, const char* promise) {
    if (!holds) {
        throw std::logic_error(std::string("broken promise: ") + promise);
    }
}

void expectReasons(bool accepted, const Diagnostics& diagnostics) {
    expect(accepted != hasErrors(diagnostics), "there is either a value or an error");
    expect(diagnostics.empty() || !describe(diagnostics.front(), {}).isEmpty(), "a message has words");
}

template <typename Value>
std::optional<Value> accepted(Loaded<Value> loaded) {
    expectReasons(loaded.value.has_value(), loaded.diagnostics);
    return std::move(loaded.value);
}

void useSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule) {
    explain(problem, schedule);
    writeScheduleCsv(plan, problem, schedule);
    const Result result{.schedules = {std::make_shared<const Schedule>(schedule)}};
    const auto again = accepted(readSchedules(problem, writeResult(problem, result)));
    expect(again && again->front().slotOf == schedule.slotOf, "a result file holds its schedule exactly");
}

/// Saves the plan and reads it back. If it is valid, schedules it and checks that schedule.
bool usePlan(const Plan& plan) {
    expect(accepted(readPlanFile(writePlanFile(plan))) == plan, "a saved plan opens as it was");
    const Compiled compiled = compilePlan(plan);
    expectReasons(compiled.problem != nullptr, compiled.diagnostics);
    if (!compiled.problem) {
        return false;
    }
    const Problem& problem = *compiled.problem;
    const Schedule schedule = timeRequests(problem, std::vector<Request>(problem.operations.size()));
    const double bound = lowerBounds(problem)[Objective::Makespan];
    if (schedule.objectives[Objective::Makespan] < static_cast<double>(kOverrun)) {
        expect(findViolations(problem, schedule).empty(), "a valid plan has a feasible schedule");
        expect(bound <= schedule.objectives[Objective::Makespan], "no schedule beats the lower bound");
        useSchedule(plan, problem, schedule);
    }
    return true;
}

const Plan& samplePlan() {
    static const Plan plan = accepted(readPlanFile(samplePlanFile())).value_or(Plan());
    return plan;
}

bool runPlan(const QByteArray& input) {
    const QByteArray file = packRuns(input);
    const std::optional<Plan> alone = accepted(readPlanFile(file));
    const std::optional<PlanAndRuns> whole = accepted(readPlanAndRuns(file));
    if (!whole) {
        return false;
    }
    expect(alone == *whole->plan, "the plan is the same with and without its runs");
    const SavedRuns& saved = whole->runs;
    for (const SavedRun& run : saved.runs) {
        for (const SharedSchedule& earlier : run.result.settings.from) {
            pushedBack(*run.problem, *earlier);
        }
    }
    if (!saved.runs.empty() || !saved.unfit.empty()) {
        const std::optional<PlanAndRuns> again = accepted(readPlanAndRuns(writePlanAndRuns(*whole)));
        expect(again && again->runs.runs.size() + again->runs.unfit.size() == saved.runs.size() + saved.unfit.size(),
               "saving loses no run");
    }
    return usePlan(*whole->plan);
}

/// The input is a result for the sample plan, or a plan, the mark and a result for that.
bool runResult(const QByteArray& input) {
    static const std::shared_ptr<const Problem> sample = compilePlan(samplePlan()).problem;
    const qsizetype mark = input.indexOf(kPartMark);
    const Plan plan = mark < 0 ? samplePlan() : readPlanFile(input.first(mark)).value.value_or(Plan());
    const std::shared_ptr<const Problem> problem = mark < 0 ? sample : compilePlan(plan).problem;
    if (!problem) {
        return false;
    }
    const QByteArray file = mark < 0 ? input : input.sliced(mark + QByteArrayView(kPartMark).size());
    for (const Schedule& earlier : accepted(readEarlierSchedules(*problem, file)).value_or(std::vector<Schedule>())) {
        pushedBack(*problem, earlier);
    }
    bool feasible = false;
    for (const Schedule& schedule : accepted(readSchedules(*problem, file)).value_or(std::vector<Schedule>())) {
        if (findViolations(*problem, schedule).empty()) {
            useSchedule(plan, *problem, schedule);
            feasible = true;
        }
    }
    return feasible;
}

bool runBenchmark(const QByteArray& input) {
    const QByteArray text = toUtf8(input);
    accepted(readBenchmark(text, "jsp"));
    const std::optional<Plan> plan = accepted(readBenchmark(text, "fjs"));
    if (!plan || !usePlan(*plan)) {
        return false;
    }
    const std::optional<QByteArray> written = accepted(writeFjs(*plan));
    const std::optional<Plan> again = accepted(readBenchmark(written.value_or(QByteArray()), "fjs"));
    expect(again && accepted(writeFjs(*again)) == written, "an instance is written as it was read");
    return true;
}

/// As a new plan and as an update, with the first choice for whatever the planner would be asked.
bool useWorkbook(const std::optional<tables::Workbook>& book) {
    if (!book) {
        return false;
    }
    tables::Mapping mapping = tables::guessMapping(*book);
    tables::Import fresh = tables::importPlan(*book, mapping);
    for (const tables::Decision& decision : fresh.decisions) {
        if (decision.source == tables::Decision::Source::Open) {
            mapping.answers[decision.topic] = tables::infoOf(decision.topic).example;
        }
    }
    if (!mapping.answers.empty()) {
        fresh = tables::importPlan(*book, mapping);
    }
    expectReasons(fresh.plan.has_value(), fresh.diagnostics);
    if (!fresh.plan) {
        return false;
    }
    const tables::Import update = tables::importPlan(*book, mapping, &samplePlan());
    expectReasons(update.plan.has_value(), update.diagnostics);
    return usePlan(*fresh.plan);
}

bool runCsv(const QByteArray& input) {
    holdsTables(input);
    return useWorkbook(accepted(tables::readCsv(input, {})));
}

/// The input is an archive or its open form.
bool runXlsx(const QByteArray& input) {
    return useWorkbook(accepted(tables::readXlsx(tables::isBinaryWorkbook(input) ? input : packArchive(input))));
}

} // namespace

std::span<const Harness> harnesses() {
    static constexpr std::array kAll{Harness{"plan", runPlan, planSeeds}, Harness{"result", runResult, resultSeeds},
                                     Harness{"benchmark", runBenchmark, benchmarkSeeds},
                                     Harness{"csv", runCsv, csvSeeds}, Harness{"xlsx", runXlsx, xlsxSeeds}};
    return kAll;
}

} // namespace gantry::fuzz
