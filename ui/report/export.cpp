#include "ui/report/export.h"

#include "engine/io/files.h"
#include "engine/io/schedule_csv.h"
#include "ui/common/text.h"
#include "ui/report/chart_files.h"

#include <QFileInfo>

#include <array>

namespace gantry {
namespace {

QByteArray writeOperationList(const ScheduledPlan& shown) {
    return writeScheduleCsv(*shown.plan, *shown.problem, *shown.schedule);
}

constexpr std::array kExportFormats{
    ExportFormat{"pdf", QT_TRANSLATE_NOOP("ExportFormat", "Chart as PDF"), writeChartPdf},
    ExportFormat{"svg", QT_TRANSLATE_NOOP("ExportFormat", "Chart as SVG"), writeChartSvg},
    ExportFormat{"png", QT_TRANSLATE_NOOP("ExportFormat", "Chart as PNG"), writeChartPng},
    ExportFormat{"csv", QT_TRANSLATE_NOOP("ExportFormat", "Operations as CSV"), writeOperationList},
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

Diagnostics exportSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto format = std::ranges::find(exportFormats(), suffix, &ExportFormat::suffix);
    if (format == exportFormats().end()) {
        return unknownSuffixError();
    }
    const QByteArray content =
        format->write({std::make_shared<const Plan>(plan), std::make_shared<const Problem>(problem),
                       std::make_shared<const Schedule>(schedule)});
    if (content.isEmpty()) {
        return fileError(message("the chart is too large for this format"));
    }
    return writeFile(path, content);
}

} // namespace gantry
