// Measures opening and editing a plan in the real window, painting included: editing_benchmark PLAN
// It reports the CPU time of the window's thread, which other programs on the machine do not add to.
#include "tests/benchmarks/thread_time.h"
#include "tests/benchmarks/window_benchmark_main.h"
#include "ui/plan/plan_page.h"
#include "ui/plan/sheet_view.h"
#include "ui/window/main_window.h"

#include <QTest>

#include <cstdio>

namespace gantry {
namespace {

constexpr int kRepeats = 9;

/// Each measurement lasts until the plan has been checked, and its problems are on the screen.
void measure(const char* name, const Document& document, const std::function<void(int round)>& work) {
    std::vector<double> times;
    for (int round = 0; round < kRepeats; ++round) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): a weak pointer is no copy.
        const std::weak_ptr<const Plan> unchanged = document.plan();
        const double before = threadMilliseconds();
        work(round);
        while (document.snapshot().plan != document.plan()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        QCoreApplication::processEvents();
        if (document.plan() == unchanged.lock()) {
            qFatal("\"%s\" did not change the plan.", name);
        }
        times.push_back(threadMilliseconds() - before);
    }
    std::ranges::sort(times);
    std::printf("%-22s median %6.1f ms, worst %6.1f ms\n", name, times[kRepeats / 2], times.back());
    std::fflush(stdout);
}

SheetView& focusTable(MainWindow& window, const char* name) {
    auto* page = window.findChild<PlanPage*>();
    auto* view = window.findChild<SheetView*>(name);
    for (int tab = 0; !view->isVisible(); ++tab) {
        page->setCurrentIndex(tab);
    }
    view->setFocus();
    QCoreApplication::processEvents();
    return *view;
}

void measureEntry(const char* name, MainWindow& window, const char* table, int column) {
    SheetView& view = focusTable(window, table);
    measure(name, window.document(), [&](int round) {
        view.goTo(0, column);
        QTest::keyClick(&view, '7');
        QTest::keyClicks(QApplication::focusWidget(), QString::number(100 + round));
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
    });
}

void measureEditing(const QString& path) {
    MainWindow window;
    window.showNormal();
    window.resize(1366, 768);
    if (!QTest::qWaitForWindowActive(&window)) {
        qFatal("The window did not become active.");
    }
    measure("Open", window.document(), [&](int /*round*/) { window.openFile(path); });
    measureEntry("Type a quantity", window, "orders", 2);
    measureEntry("Type a setup", window, "routing", 3);
    measureEntry("Rename a machine", window, "machines", 0);
    measureEntry("Type a transport time", window, "transport", 1);
    SheetView& orders = focusTable(window, "orders");
    const auto press = [&](Qt::Key key, Qt::KeyboardModifiers modifiers) {
        return [&orders, key, modifiers](int /*round*/) { QTest::keyClick(&orders, key, modifiers); };
    };
    measure("Duplicate an order", window.document(), press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier));
    measure("Delete an order", window.document(), press(Qt::Key_Delete, Qt::ControlModifier));
    measure("Undo", window.document(), press(Qt::Key_Z, Qt::ControlModifier));
}

} // namespace
} // namespace gantry

int main(int argc, char** argv) {
    return gantry::measurePlanOfArguments(argc, argv, gantry::measureEditing);
}
