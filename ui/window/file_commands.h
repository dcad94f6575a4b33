#pragma once

#include "ui/document/document.h"
#include "ui/report/export.h"
#include "ui/runs/run_list.h"
#include "ui/window/actions.h"

namespace gantry {

/// The File menu at work: it asks for file names, and tells the user what went wrong.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, const RunList& runs, const Actions& actions, QWidget* window);

    void open(const QString& path);

signals:
    /// A sentence for the status bar.
    void succeeded(const QString& report);

private:
    void chooseAndOpen();
    void reload();
    void save();
    void chooseAndSave();
    void saveAs(const QString& path);
    void chooseAndExport(const ExportFormat& format);
    void fillRecentMenu(QMenu& menu);
    /// Empty if the user cancels.
    [[nodiscard]] QString askWhereToSave(const QString& title, const QString& kind, const QString& suffix);
    /// `failure` and `success` are sentences with a place for the file's name. Returns whether all went well.
    bool report(const Diagnostics& problems, const QString& path, const QString& failure, const QString& success);

    Document& document_;
    const RunList& runs_;
    QWidget* window_;
};

} // namespace gantry
