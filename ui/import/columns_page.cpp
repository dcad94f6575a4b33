#include "ui/import/columns_page.h"

#include "engine/io/wording.h"
#include "ui/common/theme/problem_mark.h"
#include "ui/common/widgets/labels.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QWheelEvent>

namespace gantry {
namespace {

using namespace tables;

class MarkingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& cell) const override {
        QStyledItemDelegate::paint(painter, option, cell);
        paintProblemMark(*painter, option, cell);
    }
};

/// Leaves the wheel to the table, so that scrolling past a list does not reassign a column.
class ListInTable : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

template <typename Choice>
void addChoice(QComboBox& list, const QString& title, Choice choice) {
    list.addItem(title, static_cast<int>(choice));
}

template <typename Choice>
void showChoice(QComboBox& list, Choice choice) {
    list.setCurrentIndex(list.findData(static_cast<int>(choice)));
}

template <typename Choice>
Choice choiceIn(const QComboBox& list) {
    return static_cast<Choice>(list.currentData().toInt());
}

} // namespace

ColumnsPage::ColumnsPage(ImportSession& session) : session_(session), model_(new CellsModel(session, this)) {
    sheets_->setExpanding(false);
    sheets_->setAccessibleName(tr("Sheets"));
    cells_->setObjectName("cells");
    cells_->setAccessibleName(tr("The file's cells"));
    cells_->setModel(model_);
    cells_->setItemDelegate(new MarkingDelegate(cells_));
    cells_->setSelectionMode(QAbstractItemView::SingleSelection);
    cells_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    cells_->setTabKeyNavigation(false);
    cells_->setWordWrap(false);
    cells_->horizontalHeader()->setResizeContentsPrecision(60);
    cells_->horizontalHeader()->setHighlightSections(false);
    cells_->verticalHeader()->setDefaultSectionSize(role_->sizeHint().height() + 2);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(sheets_);
    layout->addLayout(createChoices());
    layout->addWidget(cells_, 1);

    connect(sheets_, &QTabBar::currentChanged, this, &ColumnsPage::showSheet);
    connect(model_, &CellsModel::mended, this, &ColumnsPage::mended);
    connect(&session, &ImportSession::layoutChanged, this, &ColumnsPage::listSheets);
    connect(&session, &ImportSession::changed, this, &ColumnsPage::showChoices);
    listSheets();
}

QLayout* ColumnsPage::createChoices() {
    for (const RoleInfo& kind : allRoles()) {
        if (kind.role != Role::Plan || session_.isOwnWorkbook()) {
            addChoice(*role_, translated(kind.title), kind.role);
        }
    }
    role_->setObjectName("role");
    headerRow_->setObjectName("headerRow");
    headerRow_->setKeyboardTracking(false);
    auto* read = new QPushButton(tr("&Read Again"));
    read->setToolTip(
        tr("Read the file again after you have changed it. What you have typed into cells here is dropped."));
    auto* guess = new QPushButton(tr("&Guess Again"));
    guess->setToolTip(tr("Drop what you have chosen, now or in an earlier import"));
    connect(role_, &QComboBox::activated, this, [this] { session_.setRole(sheet(), choiceIn<Role>(*role_)); });
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int row) { session_.setHeaderRow(sheet(), row - 1); });
    connect(read, &QPushButton::clicked, &session_, &ImportSession::read);
    connect(guess, &QPushButton::clicked, &session_, &ImportSession::guessAgain);

    auto* choices = new QHBoxLayout;
    choices->addWidget(labelFor(tr("This &sheet holds"), role_));
    choices->addWidget(role_);
    choices->addSpacing(18);
    choices->addWidget(labelFor(tr("&Headers are in row"), headerRow_));
    choices->addWidget(headerRow_);
    choices->addStretch();
    for (QPushButton* button : {read, guess}) {
        button->setAutoDefault(false);
        choices->addWidget(button);
    }
    return choices;
}

void ColumnsPage::reveal(const CellAddress& cell) {
    sheets_->setCurrentIndex(cell.sheet);
    cells_->setCurrentIndex(model_->indexOf(cell));
    cells_->scrollTo(model_->indexOf(cell));
    cells_->setFocus();
}

void ColumnsPage::listSheets() {
    const QSignalBlocker quiet(sheets_);
    const int current = std::max(0, sheet());
    while (sheets_->count() > 0) {
        sheets_->removeTab(0);
    }
    for (const Sheet& cells : session_.book().sheets) {
        sheets_->addTab(QString(cells.name).replace('&', "&&"));
    }
    sheets_->setCurrentIndex(current);
    sheets_->setVisible(sheets_->count() > 1);
    showSheet();
}

void ColumnsPage::showSheet() {
    const QSignalBlocker quiet(headerRow_);
    headerRow_->setRange(1, std::max(1, session_.book().sheets[sheet()].rowCount()));
    headerRow_->setValue(mapping().headerRow + 1);
    showChoice(*role_, mapping().role);
    model_->showSheet(sheet());
    for (int column = 0; column < model_->columnCount(); ++column) {
        addLists(column);
    }
    showChoices();
    cells_->resizeColumnsToContents();
}

void ColumnsPage::addLists(int column) {
    auto* field = new ListInTable;
    field->setObjectName("field" + columnLetters(column));
    field->setAccessibleName(tr("Import column %1 as").arg(columnLetters(column)));
    addChoice(*field, translated(infoOf(Field::Ignored).title), Field::Ignored);
    for (const Field fitting : infoOf(mapping().role).fields) {
        addChoice(*field, translated(infoOf(fitting).title), fitting);
    }
    auto* unit = new ListInTable;
    unit->setObjectName("unit" + columnLetters(column));
    unit->setAccessibleName(tr("Unit of column %1").arg(columnLetters(column)));
    addChoice(*unit, tr("not stated"), TimeUnit::Unstated);
    addChoice(*unit, tr("seconds"), TimeUnit::Second);
    addChoice(*unit, tr("minutes"), TimeUnit::Minute);
    addChoice(*unit, tr("hours"), TimeUnit::Hour);
    addChoice(*unit, tr("days"), TimeUnit::Day);
    addChoice(*unit, tr("no unit"), TimeUnit::Abstract);
    field->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    // As wide as what it says now, so that many columns fit side by side.
    const QString chosen = translated(infoOf(mapping().columns[column].field).title);
    field->setIconSize({0, 0});
    field->setMinimumContentsLength(
        std::max(7, fontMetrics().horizontalAdvance(chosen) / fontMetrics().horizontalAdvance('X') + 1));
    field->view()->setMinimumWidth(field->view()->sizeHintForColumn(0) + 40);
    field->setMaxVisibleItems(20);
    connect(field, &QComboBox::activated, this,
            [=, this] { session_.setField(sheet(), column, choiceIn<Field>(*field)); });
    connect(unit, &QComboBox::activated, this,
            [=, this] { session_.setUnit(sheet(), column, choiceIn<TimeUnit>(*unit)); });
    cells_->setIndexWidget(model_->index(CellsModel::kFieldRow, column), field);
    // In a holder, since the table shows its cells' own widgets whenever it lays them out.
    auto* holder = new QWidget;
    (new QHBoxLayout(holder))->addWidget(unit);
    holder->layout()->setContentsMargins({});
    cells_->setIndexWidget(model_->index(CellsModel::kUnitRow, column), holder);
}

void ColumnsPage::showChoices() {
    for (int column = 0; column < model_->columnCount(); ++column) {
        const auto widgetIn = [&](int row) { return cells_->indexWidget(model_->index(row, column)); };
        const Column& use = mapping().columns[column];
        showChoice(*qobject_cast<QComboBox*>(widgetIn(CellsModel::kFieldRow)), use.field);
        auto* unit = widgetIn(CellsModel::kUnitRow)->findChild<QComboBox*>();
        showChoice(*unit, use.unit);
        unit->setVisible(infoOf(use.field).content == Content::Duration);
    }
}

} // namespace gantry
