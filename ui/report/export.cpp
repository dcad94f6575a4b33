#include "ui/report/export.h"

#include "engine/io/results/schedule_csv.h"
#include "engine/io/results/schedule_sheets.h"
#include "ui/report/chart_files.h"
#include "ui/report/report.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>

#include <array>

namespace gantry {
namespace {

using Content = ExportFormat::Content;
using Written = Loaded<QByteArray>;

Written asPdf(const ScheduledPlan& shown, const ReportOptions& options, const PageProgress& progress) {
    const Loaded<PagedDocument> report = layOutReport(shown, options);
    const QByteArray pdf = report.value ? writePdf(*report.value, progress) : QByteArray();
    return {pdf.isEmpty() ? std::nullopt : std::optional(pdf), report.diagnostics};
}

Written asSvg(const ScheduledPlan& shown, const ReportOptions& options, const PageProgress& /*progress*/) {
    return {writeChartSvg(shown, options), {}};
}

Written asPng(const ScheduledPlan& shown, const ReportOptions& options, const PageProgress& /*progress*/) {
    const Loaded<QImage> image = chartImage(shown, options);
    if (!image.value) {
        return {{}, image.diagnostics};
    }
    QBuffer file;
    image.value->save(&file, "PNG");
    return {file.data(), {}};
}

Written asCsv(const ScheduledPlan& shown, const ReportOptions& options, const PageProgress& /*progress*/) {
    return {writeScheduleCsv(*shown.plan, *shown.problem, *shown.schedule, options.excerpt), {}};
}

Written asXlsx(const ScheduledPlan& shown, const ReportOptions& options, const PageProgress& /*progress*/) {
    return tables::writeXlsx(scheduleWorkbook(*shown.plan, *shown.problem, *shown.schedule, options.excerpt));
}

constexpr std::array kExportFormats{
    ExportFormat{"pdf", QT_TRANSLATE_NOOP("ExportFormat", "Pages as PDF"), Content::Pages, asPdf},
    ExportFormat{"svg", QT_TRANSLATE_NOOP("ExportFormat", "Chart as SVG"), Content::Picture, asSvg},
    ExportFormat{"png", QT_TRANSLATE_NOOP("ExportFormat", "Chart as PNG"), Content::Picture, asPng},
    ExportFormat{"csv", QT_TRANSLATE_NOOP("ExportFormat", "Operations as CSV"), Content::Table, asCsv},
    ExportFormat{"xlsx", QT_TRANSLATE_NOOP("ExportFormat", "Schedule as Excel Workbook"), Content::Table, asXlsx},
};

Diagnostics unknownSuffixError() {
    std::vector<std::string> suffixes;
    suffixes.reserve(kExportFormats.size());
    for (const ExportFormat& format : kExportFormats) {
        suffixes.push_back(std::string(".") + format.suffix);
    }
    return fileError(message("the name must end in one of %1", listText(suffixes)));
}

} // namespace

QString ExportFormat::title() const {
    return QCoreApplication::translate("ExportFormat", description);
}

std::span<const ExportFormat> exportFormats() {
    return kExportFormats;
}

const ExportFormat* exportFormatOf(const QString& path) {
    const auto format = std::ranges::find(exportFormats(), QFileInfo(path).suffix().toLower(), &ExportFormat::suffix);
    return format == exportFormats().end() ? nullptr : &*format;
}

Diagnostics exportSchedule(const ScheduledPlan& shown, const QString& path, const ReportOptions& options,
                           const PageProgress& progress) {
    const ExportFormat* format = exportFormatOf(path);
    if (format == nullptr) {
        return unknownSuffixError();
    }
    const Written written = format->write(shown, options, progress);
    return written.value ? writeFile(path, *written.value) : written.diagnostics;
}

} // namespace gantry
