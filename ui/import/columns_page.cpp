#include "ui/import/columns_page.h"

#include "engine/io/wording.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QWheelEvent>

namespace gantry {
namespace {

using namespace tables;

constexpr int kFieldRow = 0;
constexpr int kUnitRow = 1;
constexpr int kHeaderRow = 2;
constexpr int kRowsShown = 60;
constexpr int kColumnsShown = 256;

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

QLabel* labelFor(const QString& text, QWidget* field) {
    QLabel* label = plainLabel(text);
    label->setBuddy(field);
    return label;
}

} // namespace

ColumnsPage::ColumnsPage(ImportSession& session) : session_(session) {
    for (const Sheet& cells : session.book().sheets) {
        sheets_->addTab(QString(cells.name).replace('&', "&&"));
    }
    sheets_->setExpanding(false);
    sheets_->setVisible(sheets_->count() > 1);
    for (const RoleInfo& kind : allRoles()) {
        if (kind.role != Role::Plan || session.isOwnWorkbook()) {
            addChoice(*role_, translated(kind.title), kind.role);
        }
    }
    role_->setObjectName("role");
    headerRow_->setObjectName("headerRow");
    headerRow_->setKeyboardTracking(false);
    cells_->setAccessibleName(tr("The file's cells"));
    cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells_->setSelectionMode(QAbstractItemView::NoSelection);
    cells_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    cells_->setTabKeyNavigation(false);
    cells_->setWordWrap(false);
    auto* guess = new QPushButton(tr("&Guess Again"));
    guess->setAutoDefault(false);

    auto* choices = new QHBoxLayout;
    choices->addWidget(labelFor(tr("This &sheet holds"), role_));
    choices->addWidget(role_);
    choices->addSpacing(18);
    choices->addWidget(labelFor(tr("&Headers are in row"), headerRow_));
    choices->addWidget(headerRow_);
    choices->addStretch();
    choices->addWidget(guess);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(sheets_);
    layout->addLayout(choices);
    layout->addWidget(cells_, 1);

    connect(sheets_, &QTabBar::currentChanged, this, &ColumnsPage::showSheet);
    connect(role_, &QComboBox::activated, this, [this] { session_.setRole(sheet(), choiceIn<Role>(*role_)); });
    connect(headerRow_, &QSpinBox::valueChanged, this, [this](int row) { session_.setHeaderRow(sheet(), row - 1); });
    connect(guess, &QPushButton::clicked, &session, &ImportSession::guessAgain);
    connect(&session, &ImportSession::layoutChanged, this, &ColumnsPage::showSheet);
    connect(&session, &ImportSession::changed, this, &ColumnsPage::showChoices);
    showSheet();
}

void ColumnsPage::showSheet() {
    const Sheet& cells = session_.book().sheets[sheet()];
    const int first = mapping().headerRow;
    const QSignalBlocker quiet(headerRow_);
    headerRow_->setRange(1, std::max(1, cells.rowCount()));
    headerRow_->setValue(first + 1);
    showChoice(*role_, mapping().role);

    cells_->setRowCount(0);
    cells_->setColumnCount(std::min(static_cast<int>(mapping().columns.size()), kColumnsShown));
    cells_->setRowCount(kHeaderRow + std::clamp(cells.rowCount() - first, 0, kRowsShown));
    QStringList rowTitles{tr("Import as"), tr("Unit")};
    for (int row = kHeaderRow; row < cells_->rowCount(); ++row) {
        rowTitles.push_back(QString::number(first + row - kHeaderRow + 1));
        for (int column = 0; column < cells_->columnCount(); ++column) {
            auto* item = new QTableWidgetItem(cells.at(first + row - kHeaderRow, column).text.left(60));
            QFont font = cells_->font();
            font.setBold(row == kHeaderRow);
            item->setFont(font);
            cells_->setItem(row, column, item);
        }
    }
    cells_->setVerticalHeaderLabels(rowTitles);
    for (int column = 0; column < cells_->columnCount(); ++column) {
        cells_->setHorizontalHeaderItem(column, new QTableWidgetItem(columnLetters(column)));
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
    field->setMinimumContentsLength(10);
    field->view()->setMinimumWidth(field->view()->sizeHintForColumn(0) + 40);
    field->setMaxVisibleItems(20);
    connect(field, &QComboBox::activated, this,
            [=, this] { session_.setField(sheet(), column, choiceIn<Field>(*field)); });
    connect(unit, &QComboBox::activated, this,
            [=, this] { session_.setUnit(sheet(), column, choiceIn<TimeUnit>(*unit)); });
    cells_->setCellWidget(kFieldRow, column, field);
    // In a holder, since the table shows its cells' own widgets whenever it lays them out.
    auto* holder = new QWidget;
    (new QHBoxLayout(holder))->addWidget(unit);
    holder->layout()->setContentsMargins({});
    cells_->setCellWidget(kUnitRow, column, holder);
}

void ColumnsPage::showChoices() {
    const Theme& theme = Theme::of(palette());
    for (int column = 0; column < cells_->columnCount(); ++column) {
        const Column& use = mapping().columns[column];
        showChoice(*qobject_cast<QComboBox*>(cells_->cellWidget(kFieldRow, column)), use.field);
        auto* unit = cells_->cellWidget(kUnitRow, column)->findChild<QComboBox*>();
        showChoice(*unit, use.unit);
        unit->setVisible(infoOf(use.field).content == Content::Duration);
        for (int row = kHeaderRow; row < cells_->rowCount(); ++row) {
            cells_->item(row, column)->setForeground(use.field == Field::Ignored ? theme.mutedText : theme.text);
        }
    }
}

} // namespace gantry
