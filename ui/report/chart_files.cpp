#include "ui/report/chart_files.h"

#include "ui/common/text/text.h"
#include "ui/gantt/gantt_frame.h"
#include "ui/report/chart_section.h"
#include "ui/report/page_text.h"
#include "ui/report/report_text.h"

#include <QBuffer>
#include <QSvgGenerator>

namespace gantry {
namespace {

constexpr double kPicturePoints = 9;
constexpr int kPictureWidth = 1600;
constexpr QMargins kAroundChart(16, 68, 16, 8);

QSize pictureSize(const GanttScene& scene) {
    const QRectF sample = QRect(0, 0, kPictureWidth, kPictureWidth) - kAroundChart;
    const GanttFrame frame = GanttFrame::fitting(scene, sample, QFontMetricsF(pageFont(kPicturePoints)));
    const int allButRows = qCeil(kPictureWidth - frame.plot.height());
    const int rows = std::max(1, qCeil(scene.height()));
    return {kPictureWidth, allButRows + rows * (rows <= 30 ? 48 : 28)};
}

void paintPicture(QPainter& painter, const GanttScene& scene, const ReportOptions& options) {
    const Theme& theme = reportTheme(options);
    const QRectF sheet(QPointF(), pictureSize(scene));
    const QRectF chart = sheet - kAroundChart;
    const QRectF heading(chart.left(), 12, chart.width(), 26);
    painter.fillRect(sheet, Qt::white);
    painter.setPen(theme.text);
    painter.setFont(pageFont(kTitlePoints, QFont::Bold));
    paintLine(painter, heading.adjusted(0, 0, -heading.width() / 2, 0), reportTitle(*scene.shown().plan));
    painter.setPen(theme.mutedText);
    painter.setFont(pageFont(kPicturePoints));
    paintLine(painter, heading.adjusted(heading.width() / 2, 0, 0, 0), reportFootnote(scene.shown(), options),
              Qt::AlignRight);
    paintLine(painter, heading.translated(0, 24), factsLine(keyFigures(scene.shown())));
    paintChartPage(painter, scene,
                   {chartPeriod(scene, options.excerpt), {0, scene.rowCount()}, std::max(1.0, scene.height())}, chart,
                   theme);
}

} // namespace

QByteArray writeChartSvg(const ScheduledPlan& shown, const ReportOptions& options) {
    const GanttScene scene = reportScene(shown, options);
    QBuffer file;
    QSvgGenerator generator;
    generator.setOutputDevice(&file);
    generator.setResolution(kPageUnitsPerInch);
    generator.setSize(pictureSize(scene));
    generator.setViewBox(QRect(QPoint(), generator.size()));
    // Not the plan's name, because Qt 6.4 writes the title without escaping it.
    generator.setTitle(Text::tr("Schedule"));
    generator.setDescription("Gantry " GANTRY_VERSION);
    QPainter painter(&generator);
    paintPicture(painter, scene, options);
    painter.end();
    // A name may hold control characters, which XML has no way to write.
    return QByteArray(file.data()).removeIf([](char byte) { return byte >= 0 && byte < ' ' && byte != '\n'; });
}

Loaded<QImage> chartImage(const ScheduledPlan& shown, const ReportOptions& options) {
    constexpr int kTallestImage = 32000; // QPainter's coordinates end a little above this.
    const GanttScene scene = reportScene(shown, options);
    const QSize size = pictureSize(scene);
    const int density = size.height() <= size.width() ? 2 : 1;
    QImage image = size.height() <= kTallestImage ? QImage(size * density, QImage::Format_RGB32) : QImage();
    if (image.isNull()) {
        return {{},
                fileError(message("%1 rows are too many for one image; choose fewer machines, or PDF or SVG",
                                  scene.rowCount()))};
    }
    image.setDevicePixelRatio(density);
    QPainter painter(&image);
    paintPicture(painter, scene, options);
    painter.end();
    return {std::move(image), {}};
}

} // namespace gantry
