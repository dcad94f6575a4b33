#include "ui/compare/comparison_export.h"

#include "ui/common/file_dialogs.h"
#include "ui/common/notices.h"
#include "ui/common/text.h"
#include "ui/compare/comparison_report.h"
#include "ui/report/page_output.h"

#include <QFileInfo>
#include <QProgressDialog>
#include <QStatusTipEvent>

namespace gantry {

void exportComparison(QWidget* parent, const SharedComparison& shown, const Document& document, bool movesMarked) {
    // Copied before the dialog opens, since a run may go on behind it.
    const auto comparison = std::make_shared<const Comparison>(*shown);
    const QString path = askWhereToSave(parent, Text::tr("Export Comparison"), Text::tr("PDF"),
                                        Text::tr("%1 comparison").arg(document.suggestedName()), "pdf");
    if (path.isEmpty()) {
        return;
    }
    QProgressDialog progress(Text::tr("Writing the comparison…"), Text::tr("Cancel"), 0, 1, parent);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(500);
    const QByteArray pdf = writePdf(comparisonReport(comparison, document.title(), PageSetup::forLocale(), movesMarked),
                                    [&](int done, int total) {
                                        progress.setMaximum(total);
                                        progress.setValue(done);
                                        return !progress.wasCanceled();
                                    });
    progress.reset();
    const QString name = QFileInfo(path).fileName();
    if (pdf.isEmpty()) {
        return;
    }
    if (const Diagnostics problems = writeFile(path, pdf); !problems.empty()) {
        showProblems(parent, Text::tr("%1 could not be written.").arg(name), problems);
    } else {
        QStatusTipEvent report(Text::tr("Exported %1").arg(name));
        QCoreApplication::sendEvent(parent, &report);
    }
}

} // namespace gantry
