// Measures the preview and the exports of a plan's schedule: printing_benchmark PLAN
// It reports CPU time, which other programs on the machine do not add to.
#include "tests/benchmarks/window_benchmark_main.h"
#include "tests/ui/support/sample_plans.h"
#include "ui/report/export.h"
#include "ui/report/page_preview.h"
#include "ui/report/report.h"

#include <algorithm>
#include <cstdio>
#include <ctime>

namespace gantry {
namespace {

double cpuMillisecondsOf(const std::function<void()>& work) {
    const std::clock_t before = std::clock();
    work();
    return 1e3 * static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC;
}

void measurePreview(const ScheduledPlan& shown) {
    PagePreview preview;
    preview.resize(950, 640);
    preview.show();
    const auto layOut = [&] { preview.setDocument(layOutReport(shown, {}).value.value_or(PagedDocument({}, {}))); };
    std::printf("laying out, first  %7.1f ms\n", cpuMillisecondsOf(layOut));
    std::printf("laying out, again  %7.1f ms\n", cpuMillisecondsOf(layOut));
    std::vector<double> times;
    for (const int page : IdRange{0, preview.document()->pageCount()}) {
        times.push_back(cpuMillisecondsOf([&] {
            preview.showPage(page);
            QCoreApplication::processEvents();
        }));
    }
    std::ranges::sort(times);
    std::printf("turning a page     %7.1f ms median, %.1f ms worst, of %zu pages\n", times[times.size() / 2],
                times.back(), times.size());
}

void measureExports(const ScheduledPlan& shown) {
    for (const ExportFormat& format : exportFormats()) {
        qsizetype size = 0;
        const double time = cpuMillisecondsOf([&] { size = format.write(shown, {}, {}).value.value_or("").size(); });
        std::printf("export as %-8s %7.1f ms, %.1f MB\n", format.suffix, time, static_cast<double>(size) / 1e6);
    }
}

void measurePrinting(const QString& plan) {
    const ScheduledPlan shown = test::dispatched(test::planFrom(test::contentOf(plan)), "edd");
    measurePreview(shown);
    measureExports(shown);
}

} // namespace
} // namespace gantry

int main(int argc, char** argv) {
    return gantry::measurePlanOfArguments(argc, argv, gantry::measurePrinting);
}
