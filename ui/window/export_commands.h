#pragma once

#include "ui/report/export.h"
#include "ui/window/workspace.h"

namespace gantry {

/// The Export menu at work.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(const Document& document, const RunList& runs, const Workspace& workspace, QMenu& menu,
                   QWidget* window);

signals:
    /// A sentence for the status bar.
    void succeeded(const QString& report);

private:
    void chooseAndExport(const ExportFormat& format);

    const Document& document_;
    const RunList& runs_;
    QWidget* window_;
};

} // namespace gantry
