// Measures saving, opening, editing and comparing runs: runs_benchmark PLAN
// It reports the CPU time of the window's thread, which other programs on the machine do not add to.
#include "engine/io/plan_formats.h"
#include "engine/io/runs/packing.h"
#include "engine/run/random.h"
#include "engine/solver/solver.h"
#include "tests/benchmarks/window_benchmark_main.h"
#include "ui/compare/compare_page.h"
#include "ui/compare/comparison_report.h"
#include "ui/replan/proposal.h"
#include "ui/report/page_output.h"

#include <QFileInfo>
#include <QTabWidget>
#include <QTemporaryDir>

#include <cstdio>
#include <ctime>

namespace gantry {
namespace {

double millisecondsOf(const std::function<void()>& work) {
    const auto now = [] {
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
    };
    const double before = now();
    work();
    return now() - before;
}

void measure(const char* name, const std::function<void()>& work) {
    std::printf("%-44s %8.1f ms\n", name, millisecondsOf(work));
    std::fflush(stdout);
}

void require(const Diagnostics& problems) {
    if (hasErrors(problems)) {
        qFatal("%s", problems.front().cause.text().c_str());
    }
}

/// Random schedules have nothing in common, so no real front of that size takes more room.
Result worstFront(const Problem& problem) {
    Result front{.settings = {.objectives = {Objective::Makespan, Objective::Setup}}, .ending = Ending::Limit};
    for (std::uint64_t seed = 1; seed <= 200; ++seed) {
        const Settings random{.algorithm = "ga", .evaluations = 1, .threads = 1, .seed = seed};
        std::ranges::copy(solve(problem, random).schedules, std::back_inserter(front.schedules));
    }
    return front;
}

void measureFiles(Document& document, RunList& runs, const QString& path) {
    const auto save = [&] { require(document.saveAs(path)); };
    const auto open = [&] { require(document.open(path)); };
    const auto measureAll = [&](const char* title) {
        std::printf("%s\n", title);
        measure("  Save", save);
        measure("  Save again", save);
        measure("  Open", open);
        measure("  Read the plan only, as gantry-cli does", [&] { require(loadPlan(path).diagnostics); });
        std::printf("  %lld kB\n", QFileInfo(path).size() / 1000);
    };
    measureAll("Without runs");
    runs.add("Front", document.snapshot(), worstFront(*document.snapshot().problem));
    measureAll(qPrintable(QString("With a front of %1 schedules").arg(runs.at(0).result.schedules.size())));
}

void addScenarios(Document& document, RunList& runs) {
    for (const char* rule : {"fifo", "spt", "mwkr", "edd"}) {
        Plan plan = *document.plan();
        plan.jobs.front().quantity += 1;
        document.edit("Edit", std::move(plan));
        document.finishChecking();
        runs.add(rule, document.snapshot(), solve(*document.snapshot().problem, {.algorithm = rule}));
    }
}

void measureComparing(Document& document, RunList& runs) {
    ComparePage page(document, runs);
    page.resize(1180, 650);
    measure("Show Compare, for two runs of different plans", [&] {
        page.show();
        QCoreApplication::processEvents();
    });
    measure("Show its Figures", [&] {
        page.findChild<QTabWidget*>()->setCurrentIndex(1);
        QCoreApplication::processEvents();
    });
    measure("Write the PDF of four runs", [&] {
        const auto four =
            std::make_shared<const Comparison>(compareRuns({runs.at(0), runs.at(1), runs.at(2), runs.at(3)}));
        writePdf(comparisonReport(four, document.title(), {}, {}));
    });
}

void measureEditsByHand(Document& document, RunList& runs) {
    constexpr int kEdits = 50;
    const ScheduledPlan original = runs.shown();
    Random random(1);
    double editing = 0;
    qsizetype held = 0;
    for (int done = 0; done < kEdits;) {
        const ScheduledPlan shown = runs.shown();
        const OperationId id = random.below(shown.problem->operationCount());
        const auto start = static_cast<Time>(random.fraction() * shown.schedule->objectives[Objective::Makespan]);
        if (Proposal drop = proposeDrop(shown, {id, shown.schedule->slotOf[id].machine, start}); drop.result) {
            drop.result.earlier = original.schedule;
            editing += millisecondsOf([&] { runs.editByHand("Move", drop.result); });
            held += packSchedules({shown.schedule, original.schedule}, *drop.result.schedule).size();
            ++done;
        }
    }
    const double undoing =
        millisecondsOf([&] { document.undoStack().setIndex(document.undoStack().index() - kEdits); });
    std::printf("An edit by hand takes %.1f ms to record and %.1f ms to undo, and holds %lld kB of schedules\n",
                editing / kEdits, undoing / kEdits, static_cast<long long>(held / kEdits / 1000));
}

void measureRuns(const QString& plan) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("plan.gantry");
    Document document;
    RunList runs(document);
    require(document.open(plan));
    require(document.snapshot().diagnostics);
    measureFiles(document, runs, path);
    runs.remove(runs.at(0).id);
    addScenarios(document, runs);
    measure("Save four runs, each of another plan", [&] { require(document.saveAs(path)); });
    measure("Open them", [&] { require(document.open(path)); });
    measureComparing(document, runs);
    measureEditsByHand(document, runs);
}

} // namespace
} // namespace gantry

int main(int argc, char** argv) {
    return gantry::measurePlanOfArguments(argc, argv, gantry::measureRuns);
}
