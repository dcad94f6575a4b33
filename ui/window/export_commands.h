#pragma once

#include "ui/report/print_dialog.h"
#include "ui/window/workspace.h"

namespace gantry {

/// Print and the Export menu at work.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(const Document& document, const RunList& runs, const Workspace& workspace, const Actions& actions,
                   QWidget* window);

signals:
    /// A sentence for the status bar.
    void succeeded(const QString& report);

private:
    /// Taken before a dialog opens, since a run may go on behind it.
    [[nodiscard]] PrintRequest whatIsShown() const;
    void preview(PrintDialog::Purpose purpose);
    void save(const ExportFormat& format);
    void copy();
    void tell(const QString& report);

    const Document& document_;
    const RunList& runs_;
    const GanttView& chart_;
    QWidget* window_;
};

} // namespace gantry
