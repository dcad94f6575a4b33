#include "ui/plan/sheet_pane.h"

#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/widgets.h"
#include "ui/plan/sheet_commands.h"

#include <QAction>
#include <QBoxLayout>
#include <QHeaderView>
#include <QToolButton>

namespace gantry {
namespace {

QToolButton* rowButton(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    button->hide();
    QObject::connect(action, &QAction::visibleChanged, button, [=] { button->setVisible(action->isVisible()); });
    return button;
}

} // namespace

SheetPane::SheetPane(Document& document, const SheetWords& words)
    : words_(words), view_(new SheetView(document, words.invitation, words.emptyHint)),
      title_(headingLabel(words.title)), filter_(new QLineEdit), refusal_(alarmLabel()) {
    view_->setObjectName(words.name);
    view_->sheetModel().setObjectName(words.name);
    view_->setAccessibleName(words.title);
    const auto* commands = new SheetCommands(*view_);
    moreColumns_ = commands->moreColumns();
    refusal_->setContentsMargins(10, 4, 10, 4);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(createHeader(QList{moreColumns_} + commands->rowActions()));
    if (!words.note.isEmpty()) {
        QLabel* note = plainLabel(words.note, QPalette::PlaceholderText);
        note->setWordWrap(true);
        note->setContentsMargins(10, 0, 10, 6);
        layout->addWidget(note);
    }
    layout->addWidget(view_, 1);
    layout->addWidget(refusal_);

    connect(&view_->sheetModel(), &SheetModel::refused, this, &SheetPane::showRefusal);
    connect(commands, &SheetCommands::refused, this, &SheetPane::showRefusal);
    connect(view_, &SheetView::entryCancelled, refusal_, &QWidget::hide);
    connect(&document.undoStack(), &QUndoStack::indexChanged, refusal_, &QWidget::hide);
    connect(&document, &Document::replaced, this, &SheetPane::startAfresh);
    connect(filter_, &QLineEdit::textChanged, this, [this](const QString& text) {
        view_->sheetModel().setFilter(text);
        view_->goTo(0, 0);
    });
}

SheetPane::SheetPane(Document& document, const SheetWords& words, SheetSource source) : SheetPane(document, words) {
    auto* find = new QAction(tr("Filt&er"), this);
    find->setShortcut(QKeySequence::Find);
    find->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    connect(find, &QAction::triggered, filter_, qOverload<>(&QWidget::setFocus));
    connect(filter_, &QLineEdit::returnPressed, view_, qOverload<>(&QWidget::setFocus));
    addAction(find);
    view_->sheetModel().setSource(std::move(source));
}

SheetPane::SheetPane(Document& document, const SheetWords& words, SheetPane& master, DetailSource source)
    : SheetPane(document, words) {
    filter_->hide();
    master_ = &master;
    const auto follow = [this, source] { followMaster(source); };
    connect(&master.view().sheetModel(), &SheetModel::refreshed, this, follow);
    connect(master.view().selectionModel(), &QItemSelectionModel::currentRowChanged, this, follow);
    follow();
}

QLayout* SheetPane::createHeader(const QList<QAction*>& commands) {
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    title_->setMinimumHeight(filter_->sizeHint().height());
    filter_->setPlaceholderText(tr("Filter"));
    filter_->setAccessibleName(tr("Filter"));
    filter_->setFocusPolicy(Qt::ClickFocus); // So that a tab opens with the focus on its table.
    filter_->setClearButtonEnabled(true);
    filter_->setMaximumWidth(11 * fontMetrics().height());
    header_ = new QHBoxLayout;
    header_->setContentsMargins(10, 3, 6, 3);
    header_->setSpacing(2);
    header_->addWidget(title_, 1);
    for (QAction* action : commands) {
        header_->addWidget(rowButton(action));
    }
    header_->addWidget(filter_);
    return header_;
}

void SheetPane::addButton(QAction* action) {
    QToolButton* button = rowButton(action);
    header_->insertWidget(1, button);
    button->setVisible(action->isVisible());
}

void SheetPane::followMaster(DetailSource source) {
    const SheetModel& master = master_->view().sheetModel();
    // Enter leads from a new row to the empty one, just when the new row's details are wanted.
    const int row = master.sheetRow(std::min(master_->view().currentIndex().row(), master.filledRows() - 1));
    setTitle(row < 0 ? QString() : words_.title.arg(master.sheet().columns.front().text(row)));
    if (std::exchange(masterRow_, row) != row) {
        // The master hears of a new plan first, so this row is never out of range.
        view_->sheetModel().setSource(
            row < 0 ? SheetSource() : SheetSource([=](const SharedPlan& plan) { return source(plan, row); }), row);
        view_->selectionModel()->clear();
        refusal_->hide();
    }
}

void SheetPane::setTitle(const QString& title) {
    title_->setText(title);
    view_->setAccessibleName(title.isEmpty() ? words_.emptyHint : title);
}

bool SheetPane::reveal(const Place& place) {
    if (!view_->sheetModel().cellOf(place).isValid()) {
        return false;
    }
    filter_->clear();
    const QModelIndex cell = view_->sheetModel().cellOf(place);
    view_->goTo(cell.row(), cell.column());
    view_->scrollTo(cell);
    return true;
}

bool SheetPane::reveal(const EditSpot& spot) {
    if (spot.table != words_.name) {
        return false;
    }
    if (master_ != nullptr) {
        master_->goToSheetRow(spot.owner, 0);
    }
    goToSheetRow(spot.row, view_->sheetModel().columnTitled(spot.column));
    return true;
}

void SheetPane::goToSheetRow(int row, int column) {
    const SheetModel& model = view_->sheetModel();
    if (row < model.sheet().rowCount && model.viewRow(row) == model.filledRows()) {
        filter_->clear();
    }
    view_->goTo(model.viewRow(row), column);
    view_->scrollTo(view_->currentIndex());
}

void SheetPane::showRefusal(const QString& cause) {
    showAlarm(*refusal_, cause);
}

void SheetPane::startAfresh() {
    moreColumns_->setChecked(false);
    view_->sheetModel().setShowsSpareColumns(false);
    filter_->clear();
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view_->selectionModel()->clear();
    if (!filter_->isHidden()) {
        view_->goTo(0, 0);
    }
}

} // namespace gantry
