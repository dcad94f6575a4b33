#include "ui/pareto/trade_off_export.h"

#include "engine/io/text/csv_writer.h"
#include "ui/common/text/text.h"
#include "ui/pareto/plot/cube_plot.h"
#include "ui/pareto/plot/flat_plot.h"
#include "ui/pareto/plot/plot_legend.h"
#include "ui/pareto/trade_off_text.h"
#include "ui/report/page_output.h"
#include "ui/report/page_text.h"

#include <QBuffer>

#include <cmath>

namespace gantry {
namespace {

void paintPlots(QPainter& painter, const TradeOffSheet& sheet, QRectF area, const QFont& font) {
    constexpr double kGap = 12;
    PlotScene scene = sheet.scene;
    scene.hovered = kNone;
    const auto canvas = [&](const QRectF& part) { return PlotCanvas{part, font, Theme::light()}; };
    const PlotLegend legend(*scene.tradeOffs, canvas(area));
    legend.paint(painter);
    area.setTop(area.top() + legend.height() + kGap / 2);
    MarkerStamps stamps;
    if (scene.tradeOffs->goalCount() == 3) {
        QRectF side(area.left() + 0.7 * area.width(), area.top(), 0.3 * area.width(), (area.height() - 2 * kGap) / 3);
        area.setRight(side.left() - kGap);
        for (const GoalPair goals : kProjections) {
            FlatPlot(scene, canvas(side), goals).paint(painter, stamps);
            side.translate(0, side.height() + kGap);
        }
    }
    mainPlot(scene, canvas(area), sheet.angle)->paint(painter, stamps);
}

/// The limits and the selection, a line for each.
QStringList captionOf(const TradeOffSheet& sheet) {
    const TradeOffs& tradeOffs = *sheet.scene.tradeOffs;
    QStringList lines;
    if (!tradeOffs.limits().empty()) {
        lines.push_back(Text::tr("Limits: %1").arg(limitSentences(tradeOffs).join("; ")));
    }
    if (const int point = sheet.scene.selected; point != kNone) {
        const QString name = tradeOffName(tradeOffs, point);
        lines.push_back(point == tradeOffs.current() || !tradeOffs.baseline()
                            ? Text::tr("Selected: %1").arg(name)
                            : Text::tr("Selected: %1. Against the current schedule: %2")
                                  .arg(name, changeSentence(tradeOffs, point)));
    }
    return lines;
}

void addTableOfPoints(PagedDocument& document, const TradeOffSheet& sheet) {
    const auto rows = std::make_shared<const std::vector<int>>(sheet.rows);
    Table table{static_cast<int>(rows->size()), {}};
    for (const TradeOffColumn& column : tradeOffColumns(sheet.scene.tradeOffs)) {
        const auto text = [rows, ofPoint = column.shown.text](int row) { return ofPoint((*rows)[row]); };
        table.columns.push_back({column.shown.title, text, column.shown.alignment});
    }
    const auto tone = [rows, selected = sheet.scene.selected](int row, int /*column*/) {
        return (*rows)[row] == selected ? CellTone::Strong : CellTone::Plain;
    };
    document.startSection(Text::tr("Schedules"));
    document.addTable(std::move(table), {.linesPerRow = 1, .tone = tone});
}

const char* unitName(Unit unit) {
    constexpr std::array kNames{"", "second", "minute", "hour"};
    return kNames[static_cast<std::size_t>(unit)];
}

} // namespace

QByteArray tradeOffsPdf(const TradeOffSheet& sheet) {
    PagedDocument document(PageSetup::forLocale(), sheet.title);
    document.startSection(Text::tr("Trade-offs"));
    for (const QString& line : captionOf(sheet)) {
        document.addText(line);
    }
    document.addBlock(document.heightLeft(), [&sheet](QPainter& painter, const QRectF& area) {
        paintPlots(painter, sheet, area, pageFont(kBodyPoints));
    });
    if (!sheet.rows.empty()) {
        addTableOfPoints(document, sheet);
    }
    return writePdf(document);
}

QByteArray tradeOffsPng(const TradeOffSheet& sheet) {
    constexpr QSize kSize(1280, 800);
    constexpr int kDensity = 2;
    QImage image(kSize * kDensity, QImage::Format_RGB32);
    image.setDevicePixelRatio(kDensity);
    image.fill(Qt::white);
    QPainter painter(&image);
    QRectF area = QRectF({}, kSize).adjusted(24, 18, -24, -18);
    const auto addLine = [&](const QString& text, const QFont& font) {
        painter.setFont(font);
        paintLine(painter, {area.topLeft(), QSizeF(area.width(), lineHeight(font))}, text);
        area.setTop(area.top() + lineHeight(font) + 4);
    };
    painter.setPen(Theme::light().text);
    addLine(Text::tr("%1: trade-offs").arg(sheet.title), pageFont(kTitlePoints, QFont::Bold));
    for (const QString& line : captionOf(sheet)) {
        addLine(line, pageFont(kHeadingPoints));
    }
    paintPlots(painter, sheet, area, pageFont(kHeadingPoints));
    painter.end();
    QBuffer file;
    image.save(&file, "PNG");
    return file.data();
}

QByteArray tradeOffsCsv(const TradeOffSheet& sheet) {
    const TradeOffs& tradeOffs = *sheet.scene.tradeOffs;
    const std::span times = std::span(kObjectives).first(6);
    CsvWriter csv;
    csv.text("run").text("schedule").text("unit");
    for (const Objective goal : times) {
        csv.text(objectiveName(goal));
    }
    csv.text("ends").text("late_orders").text("note").text(objectiveName(Objective::LateJobs)).endRow();
    for (const int point : sheet.rows) {
        const Timebase& timebase = tradeOffs.seriesOf(point).basis.problem->timebase;
        const ObjectiveValues& values = tradeOffs.scheduleOf(point)->objectives;
        csv.text(seriesName(tradeOffs.seriesOf(point)).toStdString()).number(tradeOffs.at(point).position + 1);
        csv.text(unitName(timebase.unit()));
        for (const Objective goal : times) {
            csv.number(timebase.toUnits(values[goal]));
        }
        csv.text(timebase.hasDates() ? timebase.momentText(std::llround(values[Objective::Makespan])) : "");
        csv.number(tradeOffs.at(point).lateOrders).text(tradeOffNote(tradeOffs, point).toStdString());
        csv.number(values[Objective::LateJobs] / kWholeJob).endRow();
    }
    return csv.finish();
}

} // namespace gantry
