// Measures the chart's frames while it pans, and how long the window takes to show a new schedule: chart_benchmark PLAN
// It reports the CPU time of the window's thread, which other programs on the machine do not add to.
#include "tests/benchmarks/thread_time.h"
#include "tests/benchmarks/window_benchmark_main.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/gantt/gantt_view.h"
#include "ui/window/bottom_pane.h"

#include <QTest>

#include <algorithm>
#include <cstdio>

namespace gantry::test {
namespace {

constexpr QSize kFullHd(1920, 1080);

void report(const QString& name, std::vector<double> times) {
    std::ranges::sort(times);
    std::printf("%-58s median %5.1f ms, worst %5.1f ms\n", qPrintable(name), times[times.size() / 2], times.back());
    std::fflush(stdout);
}

double timeUntilPainted(const std::function<void()>& change) {
    const double before = threadMilliseconds();
    change();
    QCoreApplication::processEvents();
    return threadMilliseconds() - before;
}

/// Pans to and fro, and paints the whole chart each time even where there is no room to pan.
std::vector<double> frameTimes(GanttView& view) {
    constexpr int kFrames = 40;
    std::vector<double> times(kFrames);
    for (int frame = 0; frame < kFrames; ++frame) {
        times[frame] = timeUntilPainted([&] {
            view.panBy(QPointF(37, 29) * (frame < kFrames / 2 ? 1 : -1));
            view.viewport()->update();
        });
    }
    return times;
}

/// Zooms in from the whole schedule to single seconds, and reports the zoom at which frames are slowest.
void measurePanning(const QString& name, const ScheduledPlan& shown, const GanttOptions& options, bool selects) {
    GanttView view;
    view.resize(kFullHd);
    view.setOptions(options);
    view.setSchedule(shown);
    view.show();
    const OperationId busy = shown.schedule->order[shown.schedule->order.size() / 4];
    view.select(selects ? busy : kNone);
    QCoreApplication::processEvents();
    std::vector<double> slowest{0};
    double slowestZoom = 1;
    double worst = 0;
    const double whole = view.frame().scale.pixelsPerTick;
    for (double before = 0; view.frame().scale.pixelsPerTick > before;) {
        before = view.frame().scale.pixelsPerTick;
        view.scrollTo(busy);
        std::vector<double> times = frameTimes(view);
        std::ranges::sort(times);
        worst = std::max(worst, times.back());
        if (times[times.size() / 2] > slowest[slowest.size() / 2]) {
            slowest = times;
            slowestZoom = before / whole;
        }
        view.zoomAround(view.frame().xOf(shown.schedule->slotOf[busy].start), 2);
    }
    slowest.back() = worst;
    report(QString("%1 (slowest at zoom %2)").arg(name).arg(slowestZoom, 0, 'f', 0), slowest);
}

void measureNewSchedules(const QString& path, const ScheduledPlan& one, const ScheduledPlan& other) {
    constexpr int kRounds = 9;
    constexpr int kUntilPanesFollow = 400;
    const auto window = std::make_unique<MainWindow>();
    window->showNormal();
    window->resize(kFullHd);
    window->openFile(path);
    clickTab(child<QTabWidget>(*window, "pages"), "Schedule");
    auto& chart = child<GanttView>(*window, "chart");
    for (const char* tab : {"Convergence", "Load", "Orders"}) {
        clickTab(child<BottomPane>(*window), tab);
        timeUntilPainted([&] { chart.setSchedule(other); });
        std::vector<double> times(kRounds);
        std::vector<double> laterTimes(kRounds);
        for (int round = 0; round < kRounds; ++round) {
            times[round] = timeUntilPainted([&] { chart.setSchedule(round % 2 == 0 ? one : other); });
            laterTimes[round] = timeUntilPainted([] {
                QTest::qSleep(kUntilPanesFollow);
                QCoreApplication::processEvents();
            });
        }
        report(QString("A new schedule in the window, above %1").arg(tab), times);
        report(QString("Details and %1 catching up with it").arg(tab), laterTimes);
    }
    chart.zoomAround(0, 8);
    report("Panning in the window at zoom 8", frameTimes(chart));
}

void measureChart(const QString& path) {
    const ScheduledPlan plain = dispatched(planFrom(contentOf(path)), "edd");
    const ScheduledPlan moved{plain.plan, plain.problem, dispatched(*plain.plan).schedule, plain.schedule};
    std::printf("%d operations at %d x %d\n", plain.problem->operationCount(), kFullHd.width(), kFullHd.height());
    for (const RowKind rows : {RowKind::Machines, RowKind::Orders}) {
        const QString name = rows == RowKind::Machines ? "Rows by machine" : "Rows by order";
        measurePanning(name, plain, {.rows = rows}, false);
        measurePanning(name + ", with every mark", moved, {rows, Colouring::Slack, {}, true}, true);
    }
    measureNewSchedules(path, plain, moved);
}

} // namespace
} // namespace gantry::test

int main(int argc, char** argv) {
    return gantry::measurePlanOfArguments(argc, argv, gantry::test::measureChart);
}
