#include "ui/report/chart_pages.h"

#include "engine/schedule/worked_spans.h"
#include "ui/gantt/gantt_frame.h"
#include "ui/report/time_stretches.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

Time lengthOf(Span span) {
    return span.end - span.begin;
}

/// Rows shared evenly among as few pages as leave each of them `leastHeight`.
std::vector<IdRange> bandsOf(const GanttScene& scene, const QRectF& plot, double leastHeight) {
    const int most = std::max(1, static_cast<int>(plot.height() / leastHeight));
    const double size = std::ceil(scene.height() / std::max(1.0, std::ceil(scene.height() / most)));
    const RowLevels& levels = scene.levels();
    std::vector<IdRange> bands;
    for (int first = 0; first < scene.rowCount(); first += bands.back().count) {
        // A page takes the lane that its share ends in, or the last page might be left with a single one.
        const int end = levels.rowAt(levels.topOf(first) + size - 1e-6) + 1;
        bands.push_back({first, std::min(end, scene.rowCount()) - first});
    }
    return bands;
}

double heightOfFullPage(const GanttScene& scene, const std::vector<IdRange>& bands) {
    double most = 1;
    for (const IdRange rows : bands) {
        most = std::max(most, scene.levels().heightOf(rows));
    }
    return most;
}

/// From the first to the last moment at which anything is being worked on. Paused work does not count.
std::optional<Span> workWithin(const GanttScene& scene, IdRange rows, Span range) {
    std::optional<Span> work;
    const auto add = [&](Time begin, Time end) {
        work = work ? Span{std::min(begin, work->begin), std::max(end, work->end)} : Span{begin, end};
    };
    for (const int row : rows) {
        for (const OperationId id : scene.operationsWithin(row, range)) {
            const Slot& slot = scene.slot(id);
            if (slot.start == slot.end && slot.start >= range.begin && slot.start < range.end) {
                add(slot.start, slot.start + 1);
            }
            for (const Phase phase : kPhases) {
                for (const Span worked : workedSpans(scene.problem(), slot, phase, range)) {
                    add(worked.begin, worked.end);
                }
            }
        }
    }
    return work;
}

/// The longest stretch across the plot at which five in six bars are wide enough for an upright label.
double readableLength(const GanttScene& scene, Span period, double plotWidth, const QFontMetricsF& metrics) {
    std::vector<Time> lengths;
    for (int row = 0; row < scene.rowCount(); ++row) {
        for (const OperationId id : scene.operationsWithin(row, period)) {
            if (const Time processing = processingOf(scene.problem(), scene.slot(id)); processing > 0) {
                lengths.push_back(processing);
            }
        }
    }
    if (lengths.empty()) {
        return static_cast<double>(lengthOf(period));
    }
    const auto sixth = lengths.begin() + std::ssize(lengths) / 6;
    std::ranges::nth_element(lengths, sixth);
    return static_cast<double>(*sixth) * plotWidth / metrics.height();
}

/// The round length nearest to a readable one, as long as the pages stay few enough to handle.
Time automaticLength(const GanttScene& scene, Span period, double readable, std::size_t bands) {
    constexpr double kHandyCount = 60;
    const auto whole = static_cast<double>(lengthOf(period));
    // A row's label names its order already, so these pages are not worth being many.
    const double stretches =
        scene.options().rows == RowKind::Orders ? kHandyCount / 2 / static_cast<double>(bands) : kHandyCount;
    const double wanted = std::max(readable, whole / stretches);
    if (wanted >= 0.75 * whole) {
        return ReportOptions::kAllOnOnePage;
    }
    return std::ranges::min(roundLengths(scene.problem().timebase, lengthOf(period)), {},
                            [&](Time length) { return std::abs(std::log(static_cast<double>(length) / wanted)); });
}

/// Cuts off the nights, or the weekends, in which none of the pages has any work, the same from each.
void trimClosedEnds(const GanttScene& scene, Time length, std::vector<ChartPage>& pages) {
    const Timebase& timebase = scene.problem().timebase;
    if (!timebase.hasDates() || !scene.problem().hasClosedTime() || length % kDayTicks != 0) {
        return;
    }
    std::chrono::seconds lead(length);
    std::chrono::seconds trail(length);
    for (const ChartPage& page : pages) {
        const Span work = workWithin(scene, page.rows, page.span).value_or(page.span);
        lead = std::min(lead, timebase.toLocal(work.begin) - timebase.toLocal(page.span.begin));
        trail = std::min(trail, timebase.toLocal(page.span.end) - timebase.toLocal(work.end));
    }
    const std::chrono::seconds grain(length == kDayTicks ? 3600 : kDayTicks);
    for (ChartPage& page : pages) {
        const Span trimmed{timebase.toMoment({timebase.toLocal(page.span.begin) + lead / grain * grain}),
                           timebase.toMoment({timebase.toLocal(page.span.end) - trail / grain * grain})};
        page.span = trimmed.begin < trimmed.end ? trimmed : page.span;
    }
}

Span withinExcerpt(Span span, const Excerpt& excerpt) {
    return {std::max(span.begin, excerpt.from.value_or(-kNever)), std::min(span.end, excerpt.to.value_or(kNever))};
}

Time firstBoundary(const Timebase& timebase, const ReportOptions& options, Span period, Time length) {
    const bool inDays = timebase.hasDates() && length % kDayTicks == 0;
    if (!options.excerpt.from) {
        return roundBeginning(timebase, period.begin, length);
    }
    if (inDays) {
        return roundBeginning(timebase, period.begin, kDayTicks);
    }
    // Eight hours from 06:00 are meant to be shifts.
    return options.timePerPage == length ? period.begin : roundBeginning(timebase, period.begin, length);
}

std::vector<ChartPage> closeUps(const GanttScene& scene, const ReportOptions& options, Time length,
                                const std::vector<IdRange>& bands) {
    const Timebase& timebase = scene.problem().timebase;
    const Span period = chartPeriod(scene, options.excerpt);
    const double fullPage = heightOfFullPage(scene, bands);
    std::vector<ChartPage> pages;
    for (const Span span :
         stretchesOf(timebase, {firstBoundary(timebase, options, period, length), period.end}, length)) {
        for (const IdRange rows : bands) {
            if (workWithin(scene, rows, withinExcerpt(span, options.excerpt))) {
                pages.push_back({span, rows, fullPage});
            }
        }
    }
    trimClosedEnds(scene, length, pages);
    for (ChartPage& page : pages) {
        const Span shown = withinExcerpt(page.span, options.excerpt);
        page.width = static_cast<double>(lengthOf(shown)) / static_cast<double>(lengthOf(page.span));
        page.span = shown;
    }
    return pages;
}

} // namespace

Span chartPeriod(const GanttScene& scene, const Excerpt& excerpt) {
    return excerpt.periodOr(scene.extent());
}

std::vector<ChartPage> paginateChart(const GanttScene& scene, const ReportOptions& options, QSizeF size,
                                     const QFontMetricsF& metrics) {
    const QRectF plot = GanttFrame::fitting(scene, {QPointF(), size}, metrics).plot;
    const Span period = chartPeriod(scene, options.excerpt);
    const bool byOrder = scene.options().rows == RowKind::Orders;
    const std::vector<IdRange> tight = bandsOf(scene, plot, std::ceil(metrics.height()) + 11);
    // A machine's bars need height for upright labels.
    const std::vector<IdRange> roomy = byOrder ? tight : bandsOf(scene, plot, 3.2 * metrics.height());
    const Time length =
        options.timePerPage == ReportOptions::kAutomatic
            ? automaticLength(scene, period, readableLength(scene, period, plot.width(), metrics), roomy.size())
            : options.timePerPage;
    if (lengthOf(period) / length > kMostChartStretches) {
        return {};
    }
    const bool splits = length < lengthOf(period);
    const std::vector<IdRange>& bands = splits || options.timePerPage == ReportOptions::kAllOnOnePage ? tight : roomy;
    const double fullPage = heightOfFullPage(scene, bands);
    std::vector<ChartPage> pages;
    for (const IdRange rows : bands) {
        if (!byOrder || workWithin(scene, rows, period)) {
            pages.push_back({period, rows, fullPage, 1, true});
        }
    }
    if (splits) {
        std::ranges::copy(closeUps(scene, options, length, roomy), std::back_inserter(pages));
    }
    return pages;
}

} // namespace gantry
