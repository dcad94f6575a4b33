#include "ui/window/export_commands.h"

#include "ui/report/export_actions.h"

namespace gantry {

ExportCommands::ExportCommands(const Document& document, const RunList& runs, const Workspace& workspace,
                               const Actions& actions, QWidget* window)
    : QObject(window), document_(document), runs_(runs), chart_(workspace.chart()), window_(window) {
    connect(actions.print, &QAction::triggered, this, [this] { preview(PrintDialog::Purpose::Print); });
    QMenu& menu = *actions.exports;
    for (const ExportFormat& format : exportFormats()) {
        menu.addAction(tr("%1…").arg(format.title()), this, [this, &format] { save(format); });
    }
    menu.addSeparator();
    QAction* copying = menu.addAction(tr("&Copy Chart"), this, &ExportCommands::copy);
    copying->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_C);
    copying->setStatusTip(tr("Copy the stretch of time that the chart shows, as a picture"));
}

PrintRequest ExportCommands::whatIsShown() const {
    PrintRequest request{.shown = runs_.shown(), .fileName = document_.suggestedName()};
    request.options.chart = chart_.options();
    request.options.scheduleName = request.shown ? runs_.current()->name : QString();
    if (chart_.zoom()) {
        request.inView = chart_.frame().spanUnder(chart_.frame().plot);
    }
    return request;
}

void ExportCommands::preview(PrintDialog::Purpose purpose) {
    if (PrintRequest request = whatIsShown(); request.shown) {
        auto* dialog = new PrintDialog(std::move(request), purpose, window_);
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        connect(dialog, &PrintDialog::succeeded, this, &ExportCommands::succeeded);
        dialog->setModal(true);
        dialog->show();
    }
}

void ExportCommands::save(const ExportFormat& format) {
    if (format.content == ExportFormat::Content::Pages) {
        preview(PrintDialog::Purpose::Save);
    } else if (const PrintRequest request = whatIsShown(); request.shown) {
        tell(saveScheduleAs(window_, format, request.fileName, request.shown, request.options));
    }
}

void ExportCommands::copy() {
    PrintRequest request = whatIsShown();
    if (request.inView) {
        request.options.excerpt = {request.inView->begin, request.inView->end};
    }
    if (request.shown) {
        tell(copyChart(window_, request.shown, request.options));
    }
}

void ExportCommands::tell(const QString& report) {
    if (!report.isEmpty()) {
        emit succeeded(report);
    }
}

} // namespace gantry
