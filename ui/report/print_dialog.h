#pragma once

#include "ui/report/export.h"
#include "ui/report/page_preview.h"
#include "ui/report/print_form.h"

#include <QDialog>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTimer>

namespace gantry {

/// A schedule as the window has it, for printing.
struct PrintRequest {
    ScheduledPlan shown;
    ReportOptions options;      ///< The form fills in all but the chart's options and the schedule's name.
    std::optional<Span> inView; ///< What the chart shows, if it is zoomed in.
    QString fileName;           ///< To suggest, without a suffix.
};

/// The choices beside a preview of the pages, which it saves or prints.
class PrintDialog : public QDialog {
    Q_OBJECT

public:
    /// Which button Enter presses.
    enum class Purpose { Print, Save };

    PrintDialog(PrintRequest request, Purpose purpose, QWidget* parent = nullptr);

    void done(int result) override;

signals:
    /// A sentence for the status bar.
    void succeeded(const QString& report);

private:
    QLayout* createPreviewBar();
    QWidget* createButtons(Purpose purpose);
    void showPages();
    void showPageNumber(int page);
    /// Takes in a choice that was made a moment ago, and returns whether there are pages.
    bool catchUp();
    void save(const ExportFormat& format);
    void print();
    void finishWith(const QString& report);

    PrintRequest request_;
    PrintForm* form_;
    PagePreview* preview_;
    QSpinBox* pageNumber_;
    QLabel* pageCount_;
    QLabel* section_;
    std::vector<QWidget*> needPages_;
    QTimer refresh_; ///< Gathers the changes of a burst of typing, or of ticking all machines, into one.
};

} // namespace gantry
