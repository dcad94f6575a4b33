#pragma once

#include "ui/report/export.h"

class QPrinter;
class QWidget;

// Exporting and printing as the window does it: asking, showing progress, and telling what went wrong. Each returns a
// sentence for the status bar, which is empty if it failed or the user cancelled.
namespace gantry {

/// Asks where to, suggesting `name`.
QString saveScheduleAs(QWidget* parent, const ExportFormat& format, const QString& name, const ScheduledPlan& shown,
                       const ReportOptions& options);

/// Asks where to, and only then lays the pages out.
QString savePagesAs(QWidget* parent, const QString& title, const QString& name,
                    const std::function<PagedDocument()>& layOut);

/// As an image and as SVG.
QString copyChart(QWidget* parent, const ScheduledPlan& shown, const ReportOptions& options);

/// Asks for the printer, the pages and the copies.
QString chooseAndPrint(QWidget* parent, const PagedDocument& document, int currentPage);

/// The positions of the pages that the printer has been asked for, in its order and with the copies that it does not
/// make itself.
std::vector<int> pagesAskedOf(const QPrinter& printer, int pageCount, int currentPage);

} // namespace gantry
