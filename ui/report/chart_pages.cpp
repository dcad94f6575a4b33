#include "ui/report/chart_pages.h"

#include "ui/common/facts.h"
#include "ui/common/text.h"
#include "ui/gantt/gantt_painter.h"

#include <cmath>

namespace gantry {
namespace {

constexpr Time kMostStretches = 60;

QRectF chartArea(const QRectF& page, const QFontMetricsF& metrics) {
    return page.adjusted(0, std::ceil(3.6 * metrics.height()), 0, 0);
}

/// The longest stretch across the plot at which nine in ten bars are wide enough for an upright label.
Time readableLength(const GanttScene& scene, double plotWidth, const QFontMetricsF& metrics) {
    std::vector<Time> lengths;
    for (const Slot& slot : scene.shown().schedule->slotOf) {
        if (const Time processing = processingOf(scene.problem(), slot); processing > 0) {
            lengths.push_back(processing);
        }
    }
    if (lengths.empty()) {
        return scene.extent().end;
    }
    const auto tenth = lengths.begin() + std::ssize(lengths) / 10;
    std::ranges::nth_element(lengths, tenth);
    return static_cast<Time>(static_cast<double>(*tenth) * plotWidth / metrics.height());
}

/// Stretches of about `length` that cover the extent. Where they can, they are whole days from midnight.
std::vector<Span> stretchesOf(const GanttScene& scene, Time length) {
    using std::chrono::days;
    const Timebase& timebase = scene.problem().timebase;
    const Time end = scene.extent().end;
    const days whole = std::chrono::round<days>(std::chrono::seconds(length));
    std::vector<Span> stretches;
    if (timebase.hasDates() && whole.count() > 0) {
        for (auto day = std::chrono::floor<days>(timebase.toLocal(0)); timebase.toMoment({day}) < end; day += whole) {
            stretches.push_back({timebase.toMoment({day}), timebase.toMoment({day + whole})});
        }
        return stretches;
    }
    const Time even = end / ((end + length - 1) / length) + 1;
    for (Time begin = 0; begin < end; begin += even) {
        stretches.push_back({begin, begin + even});
    }
    return stretches;
}

bool hasWork(const GanttScene& scene, const ChartPage& page) {
    for (const int row : page.rows) {
        const WorkingTime& hours = scene.problem().hours(scene.rows()[row].machine);
        if (!scene.operationsWithin(row, page.span).empty() && !hours.openWithin(page.span).empty()) {
            return true;
        }
    }
    return false;
}

QString keyFiguresLine(const ScheduledPlan& shown) {
    QStringList figures;
    for (const Fact& figure : keyFigures(shown)) {
        figures.push_back(Text::tr("%1: %2").arg(figure.label, figure.value));
    }
    if (shown.problem->timebase.hasDates()) {
        figures.push_back(Text::tr("Times in %1").arg(shown.plan->zone.empty() ? "UTC" : toText(shown.plan->zone)));
    }
    return figures.join("     ");
}

void paintHeading(QPainter& painter, const ScheduledPlan& shown, const QRectF& area, const QString& pageNumber) {
    const double line = painter.fontMetrics().height();
    painter.save();
    painter.setPen(Theme::light().mutedText);
    painter.drawText(area.adjusted(0, 2 * line, 0, 0), Qt::TextSingleLine, keyFiguresLine(shown));
    painter.drawText(area, Qt::AlignRight, pageNumber);
    const int room = static_cast<int>(area.width()) - painter.fontMetrics().horizontalAdvance(pageNumber + "MM");
    QFont font = pageFont(kTitlePoints);
    font.setBold(true);
    painter.setFont(font);
    painter.setPen(Theme::light().text);
    const QString title = shown.plan->name.empty() ? Text::tr("Schedule") : toText(shown.plan->name);
    painter.drawText(area, Qt::TextSingleLine, painter.fontMetrics().elidedText(title, Qt::ElideRight, room));
    painter.restore();
}

} // namespace

std::vector<ChartPage> paginateChart(const GanttScene& scene, const QRectF& area, const QFontMetricsF& metrics) {
    const QRectF plot = GanttFrame::fitting(scene, chartArea(area, metrics), metrics).plot;
    const Span extent = scene.extent();
    std::vector<Span> spans{extent};
    const Time length = std::max(readableLength(scene, plot.width(), metrics), extent.end / kMostStretches + 1);
    if (length < extent.end) {
        std::ranges::copy(stretchesOf(scene, length), std::back_inserter(spans));
    }
    // Rows stay tall enough for upright labels, and are shared evenly among the pages that they need.
    const int mostRows = std::max(1, static_cast<int>(plot.height() / (3.2 * metrics.height())));
    const int bands = std::max(1, (scene.rowCount() + mostRows - 1) / mostRows);
    const int rowsPerPage = (scene.rowCount() + bands - 1) / bands;
    std::vector<ChartPage> pages;
    for (const Span span : spans) {
        for (int band = 0; band < bands; ++band) {
            const int first = band * rowsPerPage;
            const ChartPage page{span, {first, std::min(rowsPerPage, scene.rowCount() - first)}};
            if (span == extent || hasWork(scene, page)) {
                pages.push_back(page);
            }
        }
    }
    return pages;
}

void paintChartPage(QPainter& painter, const GanttScene& scene, const ChartPage& page, const QRectF& area,
                    const QString& pageNumber) {
    const QFontMetricsF metrics(painter.font(), painter.device());
    GanttFrame frame = GanttFrame::fitting(scene, chartArea(area, metrics), metrics);
    frame.shareHeightAmong(page.rows.count, metrics);
    frame.cropToRows(page.rows.count);
    frame.scroll = page.rows.first * frame.rowHeight;
    frame.scale = TimeScale::fitting(page.span, frame.plot.width());
    paintHeading(painter, scene.shown(), area, pageNumber);
    paintGantt(painter, {scene, frame, Theme::light()}, frame.bounds);
}

} // namespace gantry
