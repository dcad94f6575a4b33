#include "ui/report/export_actions.h"

#include "ui/common/files/file_dialogs.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/notices.h"
#include "ui/report/chart_files.h"
#include "ui/report/pdf_text.h"

#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QMimeData>
#include <QPrintDialog>
#include <QPrinter>
#include <QProgressDialog>
#include <QScopeGuard>

#include <algorithm>

namespace gantry {
namespace {

[[nodiscard]] auto showWaitCursor() {
    QApplication::setOverrideCursor(Qt::WaitCursor);
    return qScopeGuard(&QApplication::restoreOverrideCursor);
}

/// Appears if the pages take long, and from then on lets the window handle its events between them.
class PageProgressDialog : public QProgressDialog {
public:
    PageProgressDialog(const QString& title, QWidget* parent) : QProgressDialog(parent) {
        setWindowTitle(title);
        setWindowModality(Qt::WindowModal);
        setMinimumDuration(400);
        reset(); // Or it would appear by itself, also over work that has no pages.
    }

    PageProgress reporter() {
        return [this](int done, int total) {
            setLabelText(Text::tr("Page %L1 of %L2").arg(done + 1).arg(total));
            setMaximum(total);
            setValue(done);
            return !wasCanceled();
        };
    }
};

QString outcomeOfWriting(QWidget* parent, const QString& path, const Diagnostics& problems) {
    const QString file = QFileInfo(path).fileName();
    if (hasErrors(problems)) {
        showProblems(parent, Text::tr("%1 could not be written.").arg(file), problems);
        return {};
    }
    return Text::tr("Exported %1").arg(file);
}

/// Qt's own "Print to File" needs the same mending as any PDF that Qt writes.
QString finishPrintedFile(QWidget* parent, const QString& path) {
    const Loaded<QByteArray> pdf = readFile(path);
    return outcomeOfWriting(parent, path,
                            pdf.value ? writeFile(path, withSearchableText(*pdf.value)) : pdf.diagnostics);
}

} // namespace

QString saveScheduleAs(QWidget* parent, const ExportFormat& format, const QString& name, const ScheduledPlan& shown,
                       const ReportOptions& options) {
    const QString path = askWhereToSave(parent, Text::tr("Export Schedule"), format.title(), name, format.suffix);
    if (path.isEmpty()) {
        return {};
    }
    PageProgressDialog progress(Text::tr("Export Schedule"), parent);
    const Diagnostics problems = [&] {
        const auto waiting = showWaitCursor();
        return exportSchedule(shown, path, options, progress.reporter());
    }();
    return progress.wasCanceled() ? QString() : outcomeOfWriting(parent, path, problems);
}

QString savePagesAs(QWidget* parent, const QString& title, const QString& name,
                    const std::function<PagedDocument()>& layOut) {
    const QString path = askWhereToSave(parent, title, Text::tr("PDF"), name, "pdf");
    if (path.isEmpty()) {
        return {};
    }
    PageProgressDialog progress(title, parent);
    const QByteArray pdf = [&] {
        const auto waiting = showWaitCursor();
        return writePdf(layOut(), progress.reporter());
    }();
    return pdf.isEmpty() ? QString() : outcomeOfWriting(parent, path, writeFile(path, pdf));
}

QString copyChart(QWidget* parent, const ScheduledPlan& shown, const ReportOptions& options) {
    const auto waiting = showWaitCursor();
    const Loaded<QImage> image = chartImage(shown, options);
    if (!image.value) {
        showProblems(parent, Text::tr("The chart could not be copied."), image.diagnostics);
        return {};
    }
    auto* content = new QMimeData;
    content->setImageData(*image.value);
    content->setData("image/svg+xml", writeChartSvg(shown, options));
    QApplication::clipboard()->setMimeData(content);
    return Text::tr("Copied the chart");
}

QString chooseAndPrint(QWidget* parent, const PagedDocument& document, int currentPage) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(document.title());
    printer.setFullPage(true);
    printer.setPageSize(QPageSize(document.setup().paper));
    printer.setPageOrientation(document.setup().orientation);
    printer.setColorMode(document.theme().monochrome ? QPrinter::GrayScale : QPrinter::Color);
    QPrintDialog dialog(&printer, parent);
    dialog.setMinMax(1, document.pageCount());
    dialog.setOption(QAbstractPrintDialog::PrintCurrentPage);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    const auto fail = [&](const Message& cause) {
        showProblems(parent, Text::tr("Nothing was printed."), fileError(cause));
        return QString();
    };
    const std::vector<int> pages = pagesAskedOf(printer, document.pageCount(), currentPage);
    if (pages.empty()) {
        return fail(message("there are no such pages; the last is page %1", document.pageCount()));
    }
    PageProgressDialog progress(Text::tr("Print"), parent);
    // A job can be withdrawn only while its painter is active.
    const auto goOn = [&printer, report = progress.reporter()](int done, int total) {
        const bool wanted = report(done, total);
        if (!wanted) {
            printer.abort();
        }
        return wanted;
    };
    printer.setFullPage(true);
    if (!printPages(document, printer, goOn, pages)) {
        if (progress.wasCanceled() && printer.outputFormat() == QPrinter::PdfFormat) {
            QFile::remove(printer.outputFileName());
        }
        return progress.wasCanceled() ? QString() : fail(message("the printer did not take the pages"));
    }
    return printer.outputFormat() == QPrinter::PdfFormat ? finishPrintedFile(parent, printer.outputFileName())
                                                         : Text::tr("Pages sent to the printer: %L1").arg(pages.size());
}

std::vector<int> pagesAskedOf(const QPrinter& printer, int pageCount, int currentPage) {
    std::vector<int> pages;
    for (int page = 0; page < pageCount; ++page) {
        const bool inRange = printer.printRange() != QPrinter::PageRange || printer.pageRanges().contains(page + 1);
        if (printer.printRange() == QPrinter::CurrentPage ? page == currentPage : inRange) {
            pages.push_back(page);
        }
    }
    if (printer.pageOrder() == QPrinter::LastPageFirst) {
        std::ranges::reverse(pages);
    }
    const std::size_t copies = printer.supportsMultipleCopies() ? 1 : printer.copyCount();
    std::vector<int> sheets;
    for (std::size_t sheet = 0; sheet < copies * pages.size(); ++sheet) {
        sheets.push_back(pages[printer.collateCopies() ? sheet % pages.size() : sheet / copies]);
    }
    return sheets;
}

} // namespace gantry
