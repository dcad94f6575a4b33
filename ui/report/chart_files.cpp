#include "ui/report/chart_files.h"

#include "ui/common/text.h"
#include "ui/report/chart_pages.h"

#include <QBuffer>
#include <QImage>
#include <QPdfWriter>
#include <QSvgGenerator>

namespace gantry {
namespace {

/// Pages are laid out in pixels of this resolution, whatever the screen's.
constexpr int kPageDotsPerInch = 96;

QSize pictureSize(const GanttScene& scene) {
    constexpr int kWidth = 1600;
    constexpr int kHeadersHeight = 160;
    return {kWidth, kHeadersHeight + scene.rowCount() * (scene.rowCount() <= 30 ? 48 : 28)};
}

void paintPicture(QPainter& painter, const GanttScene& scene) {
    const QRectF sheet(QPointF(), pictureSize(scene));
    painter.fillRect(sheet, Qt::white);
    painter.setFont(pageFont(9));
    paintChartPage(painter, scene, {scene.extent(), {0, scene.rowCount()}}, sheet.adjusted(16, 16, -16, -16), {});
}

} // namespace

QByteArray writeChartPdf(const ScheduledPlan& shown) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(toText(shown.plan->name));
    writer.setCreator("Gantry " GANTRY_VERSION);
    writer.setResolution(kPageDotsPerInch);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Landscape, {10, 10, 10, 10}, QPageLayout::Millimeter});

    QPainter painter(&writer);
    painter.setFont(pageFont(kSmallPoints));
    const GanttScene scene(shown);
    const QRectF area(0, 0, writer.width(), writer.height());
    const std::vector<ChartPage> pages = paginateChart(scene, area, QFontMetricsF(painter.font(), &writer));
    for (std::size_t page = 0; page < pages.size(); ++page) {
        if (page > 0) {
            writer.newPage();
        }
        paintChartPage(painter, scene, pages[page], area, Text::tr("Page %L1 of %L2").arg(page + 1).arg(pages.size()));
    }
    painter.end();
    return file.data();
}

QByteArray writeChartSvg(const ScheduledPlan& shown) {
    const GanttScene scene(shown);
    QBuffer file;
    QSvgGenerator generator;
    generator.setOutputDevice(&file);
    generator.setResolution(kPageDotsPerInch);
    generator.setSize(pictureSize(scene));
    generator.setViewBox(QRect(QPoint(), pictureSize(scene)));
    // Not the plan's name, because Qt 6.4 writes the title without escaping it.
    generator.setTitle(Text::tr("Schedule"));
    generator.setDescription("Gantry " GANTRY_VERSION);
    QPainter painter(&generator);
    paintPicture(painter, scene);
    painter.end();
    return file.data();
}

QByteArray writeChartPng(const ScheduledPlan& shown) {
    constexpr int kTallestImage = 32000; // QPainter's coordinates end a little above this.
    const GanttScene scene(shown);
    const QSize size = pictureSize(scene);
    if (size.height() > kTallestImage) {
        return {};
    }
    const int density = size.height() <= size.width() ? 2 : 1;
    QImage image(size * density, QImage::Format_RGB32);
    image.setDevicePixelRatio(density);
    QPainter painter(&image);
    paintPicture(painter, scene);
    painter.end();
    QBuffer file;
    image.save(&file, "PNG");
    return file.data();
}

} // namespace gantry
