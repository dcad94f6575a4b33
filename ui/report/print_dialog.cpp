#include "ui/report/print_dialog.h"

#include "engine/io/wording.h"
#include "ui/common/theme/icons.h"
#include "ui/common/widgets/sentence_row.h"
#include "ui/common/widgets/widgets.h"
#include "ui/report/export_actions.h"
#include "ui/report/report.h"

#include <QDialogButtonBox>
#include <QMenu>
#include <QScreen>
#include <QToolButton>

namespace gantry {

PrintDialog::PrintDialog(PrintRequest request, Purpose purpose, QWidget* parent)
    : QDialog(parent), request_(std::move(request)), form_(new PrintForm(request_.shown, request_.inView)),
      preview_(new PagePreview), pageNumber_(new QSpinBox), pageCount_(plainLabel()),
      section_(plainLabel({}, QPalette::PlaceholderText)) {
    setWindowTitle(tr("Print Schedule"));
    setWindowFlag(Qt::WindowMaximizeButtonHint);
    auto* layout = new QGridLayout(this);
    layout->setHorizontalSpacing(14);
    layout->addWidget(form_, 0, 0, 2, 1);
    layout->addLayout(createPreviewBar(), 0, 1);
    layout->addWidget(preview_, 1, 1);
    layout->addWidget(createButtons(purpose), 2, 0, 1, 2);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(1, 1);
    resize(QSize(1240, 720).boundedTo(screen()->availableSize() * 0.92));

    refresh_.setSingleShot(true);
    refresh_.setInterval(60);
    connect(form_, &PrintForm::changed, &refresh_, qOverload<>(&QTimer::start));
    connect(&refresh_, &QTimer::timeout, this, &PrintDialog::showPages);
    connect(preview_, &PagePreview::currentPageChanged, this, &PrintDialog::showPageNumber);
    connect(pageNumber_, &QSpinBox::valueChanged, this, [this](int number) { preview_->showPage(number - 1); });
    showPages();
    preview_->setFocus();
}

void PrintDialog::done(int result) {
    if (form_->obstacle().isEmpty()) {
        form_->remember();
    }
    QDialog::done(result);
}

QLayout* PrintDialog::createPreviewBar() {
    constexpr double kZoomStep = 1.4;
    pageNumber_->setAccessibleName(tr("Page"));
    pageNumber_->setObjectName("page");
    section_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* bar = new QHBoxLayout;
    bar->setSpacing(6);
    addSentence(*bar, tr("Page %1 of %2"), {pageNumber_, pageCount_});
    bar->addSpacing(12);
    bar->addWidget(section_, 1);
    const auto addTool = [&](const char* icon, const QString& text, const QList<QKeySequence>& keys, auto work) {
        auto* action = new QAction(themedIcon(icon), text, this);
        action->setShortcuts(keys);
        connect(action, &QAction::triggered, this, work);
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        bar->addWidget(button);
        needPages_.push_back(button);
    };
    addTool("zoom-out", tr("Zoom Out"), {QKeySequence::ZoomOut}, [this] { preview_->zoomBy(1 / kZoomStep); });
    addTool("zoom-in", tr("Zoom In"), {QKeySequence::ZoomIn, Qt::CTRL | Qt::Key_Equal},
            [this] { preview_->zoomBy(kZoomStep); });
    addTool("zoom-fit", tr("Whole Page"), {Qt::CTRL | Qt::Key_0}, [this] { preview_->zoomToFit(); });
    needPages_.push_back(pageNumber_);
    return bar;
}

QWidget* PrintDialog::createButtons(Purpose purpose) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* others = buttons->addButton(tr("Othe&r Formats"), QDialogButtonBox::ResetRole);
    QPushButton* saving = buttons->addButton(tr("&Save as PDF…"), QDialogButtonBox::AcceptRole);
    QPushButton* printing = buttons->addButton(tr("&Print…"), QDialogButtonBox::AcceptRole);
    auto* menu = new QMenu(others);
    for (const ExportFormat& format : exportFormats().subspan(1)) {
        menu->addAction(tr("%1…").arg(format.title()), this, [this, &format] { save(format); });
    }
    menu->addAction(tr("Copy Chart"), this,
                    [this] { finishWith(copyChart(this, request_.shown, form_->appliedTo(request_.options))); });
    others->setMenu(menu);
    others->setAutoDefault(false);
    others->setToolTip(tr("The same period and machines, as a picture or a table"));
    // The box must have its dialog before a button can be the dialog's default.
    buttons->setParent(this);
    (purpose == Purpose::Print ? printing : saving)->setDefault(true);
    connect(saving, &QPushButton::clicked, this, [this] { save(exportFormats().front()); });
    connect(printing, &QPushButton::clicked, this, &PrintDialog::print);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    needPages_.insert(needPages_.end(), {others, saving, printing});
    return buttons;
}

void PrintDialog::showPages() {
    refresh_.stop();
    if (const QString obstacle = form_->obstacle(); !obstacle.isEmpty()) {
        preview_->setHint(obstacle);
    } else if (Loaded<PagedDocument> report = layOutReport(request_.shown, form_->appliedTo(request_.options));
               report.value) {
        preview_->setDocument(std::move(*report.value));
    } else {
        preview_->setHint(tr("There are no pages: %1.").arg(translated(report.diagnostics.front().cause)));
    }
    for (QWidget* widget : needPages_) {
        widget->setEnabled(preview_->document() != nullptr);
    }
}

void PrintDialog::showPageNumber(int page) {
    const PagedDocument* document = preview_->document();
    const int count = document != nullptr ? document->pageCount() : 0;
    const QSignalBlocker blocker(pageNumber_);
    // Setting either anew would disturb a number that is being typed.
    if (pageNumber_->maximum() != count || pageNumber_->minimum() != std::min(1, count)) {
        pageNumber_->setRange(std::min(1, count), count);
    }
    if (pageNumber_->value() != page + 1) {
        pageNumber_->setValue(page + 1);
    }
    pageCount_->setText(locale().toString(count));
    section_->setText(document != nullptr ? document->sectionOf(page) : QString());
}

bool PrintDialog::catchUp() {
    if (refresh_.isActive()) {
        showPages();
    }
    return preview_->document() != nullptr;
}

void PrintDialog::save(const ExportFormat& format) {
    if (catchUp()) {
        finishWith(saveScheduleAs(this, format, request_.fileName, request_.shown, form_->appliedTo(request_.options)));
    }
}

void PrintDialog::print() {
    if (catchUp()) {
        finishWith(chooseAndPrint(this, *preview_->document(), preview_->currentPage()));
    }
}

void PrintDialog::finishWith(const QString& report) {
    if (!report.isEmpty()) {
        emit succeeded(report);
        accept();
    }
}

} // namespace gantry
