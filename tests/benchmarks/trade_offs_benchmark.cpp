// Measures the Trade-offs page in the real window, at 1920 x 1080.
//   trade_offs_benchmark turn [POINTS]                    the frames of the 3D view as it turns
//   trade_offs_benchmark stall PLAN GOALS PAGE [SECONDS]  the longest stall of the event loop during a run
// GOALS is such as makespan,setup,transport, and PAGE is the title of the tab that is shown.
// Each figure is given by the clock, and as CPU time of the window's thread, which other programs do not add to.
#include "tests/ui/support/made_fronts.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/pareto/front_view.h"

#include <QApplication>
#include <QEventLoop>
#include <QTest>

#include <cstdio>
#include <ctime>

namespace gantry::test {
namespace {

class Laps {
public:
    void endLap() {
        const std::array now{millisecondsOf(CLOCK_MONOTONIC), millisecondsOf(CLOCK_THREAD_CPUTIME_ID)};
        for (std::size_t clock = 0; clock < now.size(); ++clock) {
            laps_[clock].push_back(now[clock] - last_[clock]);
        }
        last_ = now;
    }

    void print() {
        for (std::size_t clock = 0; clock < laps_.size(); ++clock) {
            std::vector<double>& laps = laps_[clock];
            std::ranges::sort(laps);
            std::printf("  %-6s median %6.1f ms, 95th percentile %6.1f ms, longest %6.1f ms\n",
                        clock == 0 ? "Clock" : "Thread", laps[laps.size() / 2], laps[laps.size() * 95 / 100],
                        laps.back());
        }
    }

private:
    static double millisecondsOf(clockid_t clock) {
        timespec time{};
        clock_gettime(clock, &time);
        return 1e3 * static_cast<double>(time.tv_sec) + 1e-6 * static_cast<double>(time.tv_nsec);
    }

    std::array<double, 2> last_{millisecondsOf(CLOCK_MONOTONIC), millisecondsOf(CLOCK_THREAD_CPUTIME_ID)};
    std::array<std::vector<double>, 2> laps_;
};

RunList& runsOf(MainWindow& window) {
    return const_cast<RunList&>(window.runs());
}

void showPage(MainWindow& window, const QString& title) {
    clickTab(child<QTabWidget>(window, "pages"), title);
    QTest::qWait(200);
}

/// Each frame is a move of the mouse, and all the painting that follows from it.
void measureTurning(MainWindow& window, int points) {
    constexpr int kRuns = 4;
    constexpr int kFrames = 400;
    window.openFile(":/examples/shop-40.gantry");
    const ScheduledPlan basis = dispatched(*window.document().plan());
    for (int run = 0; run < kRuns; ++run) {
        runsOf(window).add("Front", window.document().snapshot(),
                           {.settings = {.objectives = kThreeGoals},
                            .schedules = schedulesClaiming(basis, bowlOfValues(points / kRuns, run)),
                            .ending = Ending::Complete});
    }
    showPage(window, "Trade-offs");
    auto& view = child<FrontView>(window, "front");
    QPoint pointer(10, 100);
    QTest::mousePress(&view, Qt::LeftButton, {}, pointer);
    QTest::mouseMove(&view, pointer += QPoint(20, 0));
    QCoreApplication::processEvents();
    Laps laps;
    for (int frame = 0; frame < kFrames; ++frame) {
        QTest::mouseMove(&view, pointer += QPoint(2, 0));
        QCoreApplication::processEvents();
        laps.endLap();
    }
    if (view.angle() == ViewAngle()) {
        qFatal("The view did not turn.");
    }
    std::printf("Frames with %d points in a view of %d x %d\n", points / kRuns * kRuns, view.width(), view.height());
    laps.print();
}

/// A timer that is due every millisecond is late by as long as the loop has stalled.
void measureStalls(MainWindow& window, const QStringList& arguments) {
    Settings settings{.seconds = arguments.value(3, "10").toDouble()};
    for (const QString& name : arguments[1].split(',')) {
        const std::optional<Objective> goal = findObjective(name.toStdString());
        if (!goal) {
            qFatal("There is no goal \"%s\".", qPrintable(name));
        }
        settings.objectives.push_back(*goal);
    }
    window.openFile(arguments[0]);
    const_cast<Document&>(window.document()).finishChecking();
    if (!window.document().snapshot().problem) {
        qFatal("\"%s\" is no valid plan.", qPrintable(arguments[0]));
    }
    showPage(window, arguments[2]);
    Laps laps;
    QEventLoop loop;
    QTimer pulse;
    QObject::connect(&pulse, &QTimer::timeout, [&] { laps.endLap(); });
    QObject::connect(&window.runs(), &RunList::progressed, &loop, [&] {
        if (!window.runs().isRunning()) {
            QTimer::singleShot(500, &loop, &QEventLoop::quit); // Showing the result counts too.
        }
    });
    pulse.start(1);
    runsOf(window).start(window.document().snapshot(), settings);
    loop.exec();
    std::printf("Turns of the event loop on %s, in a run that ended with %zu schedules\n", qPrintable(arguments[2]),
                window.runs().latest()->result.schedules.size());
    laps.print();
}

} // namespace
} // namespace gantry::test

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments().mid(2);
    const QString mode = QCoreApplication::arguments().value(1);
    if (mode != "turn" && (mode != "stall" || arguments.size() < 3)) {
        std::puts(
            "Usage: trade_offs_benchmark turn [POINTS]\n       trade_offs_benchmark stall PLAN GOALS PAGE [SECONDS]");
        return 2;
    }
    const QTemporaryDir settings;
    gantry::test::isolateFromUser(settings);
    QApplication::setStyle("Fusion");
    gantry::MainWindow window;
    window.showNormal();
    window.resize(1920, 1080);
    if (mode == "turn") {
        gantry::test::measureTurning(window, arguments.value(0, "2000").toInt());
    } else {
        gantry::test::measureStalls(window, arguments);
    }
    return 0;
}
