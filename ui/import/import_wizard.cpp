#include "ui/import/import_wizard.h"

#include "ui/common/text/plan_size.h"
#include "ui/common/widgets/question.h"
#include "ui/common/widgets/widgets.h"
#include "ui/import/columns_page.h"
#include "ui/import/import_preview.h"
#include "ui/import/import_problems.h"
#include "ui/import/question_form.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QScreen>
#include <QScrollArea>

namespace gantry {
namespace {

constexpr int kColumnsStep = 0;
constexpr int kCheckStep = 1;

} // namespace

ImportWizard::ImportWizard(ImportSession& session, QWidget* parent)
    : QDialog(parent), session_(session), heading_(headingLabel({}, 1.2)), advice_(plainLabel()),
      summary_(plainLabel()), example_(plainLabel()), columns_(new ColumnsPage(session)),
      problems_(new ImportProblems(session)) {
    session.setWindow(this);
    const QString name = QFileInfo(session.path()).fileName();
    setWindowTitle(session.updatesPlan() ? tr("Update the Plan from %1").arg(name) : tr("Import %1").arg(name));
    advice_->setWordWrap(true);
    summary_->setObjectName("summary");
    summary_->setWordWrap(true);
    pages_->addWidget(columns_);
    pages_->addWidget(makeCheckPage());

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 14, 18, 14);
    layout->setSpacing(8);
    layout->addWidget(heading_);
    layout->addWidget(advice_);
    layout->addWidget(pages_, 1);
    layout->addWidget(problems_);
    layout->addLayout(makeButtons());
    resize(QSize(1280, 680).boundedTo(screen()->availableSize() - QSize(20, 60)));

    connect(&session, &ImportSession::changed, this, &ImportWizard::showResult);
    connect(confirmed_, &QCheckBox::toggled, this, &ImportWizard::enableImport);
    connect(problems_, &ImportProblems::cellChosen, this, &ImportWizard::reveal);
    connect(columns_, &ColumnsPage::mended, this, [this] {
        if (const std::optional<tables::CellAddress> next = problems_->firstFaultyCell()) {
            columns_->reveal(*next);
        }
    });
    confirmed_->setChecked(session.wasRemembered());
    showStep(session.wasRemembered() || session.isOwnWorkbook() ? kCheckStep : kColumnsStep);
    showResult();
}

QWidget* ImportWizard::makeCheckPage() {
    auto* questions = new QScrollArea;
    questions->setWidget(new QuestionForm(session_));
    questions->setWidgetResizable(true);
    questions->setFocusPolicy(Qt::NoFocus);
    questions->setFrameShape(QFrame::NoFrame);
    questions->setFixedWidth(fontMetrics().averageCharWidth() * 48);
    example_->setWordWrap(true);
    QFont bold = font();
    bold.setBold(true);
    confirmed_->setFont(bold);
    auto* result = new QVBoxLayout;
    result->addWidget(new ImportPreview(session_), 1);
    result->addWidget(example_);
    result->addWidget(confirmed_);
    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(questions);
    layout->addLayout(result, 1);
    return page;
}

QLayout* ImportWizard::makeButtons() {
    auto* cancel = new QPushButton(tr("Cancel"));
    import_->setText(session_.updatesPlan() ? tr("Update &Plan") : tr("&Import"));
    connect(back_, &QPushButton::clicked, this, [this] { showStep(kColumnsStep); });
    connect(next_, &QPushButton::clicked, this, [this] { showStep(kCheckStep); });
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(import_, &QPushButton::clicked, this, [this] {
        import_->setFocus(); // An answer that is still being typed counts too.
        if (session_.result().plan) {
            accept();
        }
    });
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(summary_, 1);
    for (QPushButton* button : {back_, next_, import_, cancel}) {
        button->setAutoDefault(false);
        buttons->addWidget(button);
    }
    return buttons;
}

void ImportWizard::reject() {
    if (!session_.hasCorrections() || ask(this, tr("Leave without importing?"),
                                          tr("What you have typed into the cells will be lost."), {tr("&Leave")})) {
        QDialog::reject();
    }
}

void ImportWizard::keyPressEvent(QKeyEvent* event) {
    // Enter in a typed answer updates the preview, which the planner is to see before importing.
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const QWidget* focused = focusWidget();
    const bool entersText = focused != nullptr && (focused->inherits("QLineEdit") || focused->inherits("QSpinBox") ||
                                                   focused->inherits("QAbstractItemView"));
    if (!enter || !entersText) {
        QDialog::keyPressEvent(event);
    }
}

void ImportWizard::showStep(int step) {
    const bool checking = step == kCheckStep;
    pages_->setCurrentIndex(step);
    heading_->setText(checking ? tr("Step 2 of 2: Check the result") : tr("Step 1 of 2: Say what the columns hold"));
    advice_->setText(
        !checking ? tr("Gantry has guessed from the headers. Correct it where it is wrong; grey columns are left out.")
        : session_.wasRemembered()
            ? tr("The columns and answers are those of your last import of a file with these headers.")
            : tr("A wrong unit gives a schedule that looks plausible, so compare a time with what you know of it."));
    back_->setEnabled(checking);
    next_->setVisible(!checking);
    import_->setVisible(checking);
    (checking ? import_ : next_)->setDefault(true);
    enableImport();
}

void ImportWizard::reveal(const tables::CellAddress& cell) {
    showStep(kColumnsStep);
    columns_->reveal(cell);
}

bool ImportWizard::needsConfirmation() const {
    return !session_.isOwnWorkbook() &&
           std::ranges::count(session_.result().decisions, tables::Topic::Unit, &tables::Decision::topic) > 0;
}

QString ImportWizard::obstacle() const {
    const tables::Import& result = session_.result();
    if (result.plan) {
        const bool unconfirmed = needsConfirmation() && !confirmed_->isChecked();
        return unconfirmed && pages_->currentIndex() == kCheckStep ? tr("To go on, tick the box under the table.")
                                                                   : QString();
    }
    if (std::ranges::count(result.decisions, tables::Decision::Source::Open, &tables::Decision::source) > 0) {
        return tr("A question in step 2 needs your answer");
    }
    return problems_->firstFaultyCell()
               ? tr("Click a problem, and type the right value into its cell. The file itself is not changed.")
               : tr("The problems above must be solved first");
}

QString ImportWizard::summary() const {
    const tables::Import& result = session_.result();
    if (!result.plan) {
        return {};
    }
    if (session_.updatesPlan()) {
        const auto count = [&](tables::Change::Kind kind) {
            return std::ranges::count(result.changes, kind, &tables::Change::kind);
        };
        using enum tables::Change::Kind;
        return tr("Added: %L1    Changed: %L2    Removed: %L3    Orders unchanged: %L4")
            .arg(count(Added))
            .arg(count(Changed))
            .arg(count(Removed))
            .arg(result.unchangedOrders);
    }
    return planSizeText(*result.plan);
}

void ImportWizard::showResult() {
    const std::optional<Plan>& plan = session_.result().plan;
    example_->setText(plan && needsConfirmation() ? ImportPreview::exampleOf(*plan) : QString());
    example_->setVisible(!example_->text().isEmpty());
    confirmed_->setVisible(needsConfirmation());
    enableImport();
}

void ImportWizard::enableImport() {
    summary_->setText((summary() + "      " + obstacle()).trimmed());
    import_->setEnabled(session_.result().plan && (confirmed_->isChecked() || !needsConfirmation()));
}

} // namespace gantry
