#include "ui/common/widgets/table.h"

#include "ui/common/widgets/row_table.h"
#include "ui/common/widgets/widgets.h"

#include <QGuiApplication>
#include <QHeaderView>
#include <QStyledItemDelegate>

namespace gantry {
namespace {

/// Keeps a number at the right of its cell apart from the text in the next.
QString padded(QString text) {
    // Qt drops plain spaces before the end of a line.
    return "  " + text.replace('\n', "\u00a0\u00a0\n  ") + "  ";
}

class PaddedCellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QString displayText(const QVariant& value, const QLocale& /*locale*/) const override {
        return padded(value.toString());
    }
};

} // namespace

void TableModel::setTable(Table table) {
    if (table.rowCount != table_.rowCount || table.columns.size() != table_.columns.size() || table.rowCount == 0) {
        beginResetModel();
        table_ = std::move(table);
        endResetModel();
        return;
    }
    table_ = std::move(table);
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
}

int TableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : table_.rowCount;
}

int TableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
}

QVariant TableModel::data(const QModelIndex& cell, int role) const {
    if (!cell.isValid()) {
        return {};
    }
    const TableColumn& column = table_.columns[cell.column()];
    if (role == Qt::TextAlignmentRole) {
        return (column.alignment | Qt::AlignVCenter).toInt();
    }
    if (role == Qt::ForegroundRole && column.alarming && column.alarming(cell.row())) {
        return Theme::of(QGuiApplication::palette()).alarm;
    }
    return role == Qt::DisplayRole ? column.text(cell.row()) : QVariant();
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    const TableColumn& column = table_.columns[section];
    if (role == Qt::TextAlignmentRole) {
        return (column.alignment | Qt::AlignVCenter).toInt();
    }
    return role == Qt::DisplayRole ? padded(column.title) : QVariant();
}

TableView::TableView(QString emptyHint, QWidget* parent)
    : QTableView(parent), model_(new TableModel(this)), emptyHint_(std::move(emptyHint)) {
    setModel(model_);
    setItemDelegate(new PaddedCellDelegate(this));
    showAsRows(*this);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setResizeContentsPrecision(100);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) { emit currentRowChanged(current.row()); });
}

void TableView::setTable(Table table, Widths widths) {
    constexpr int kColumnPadding = 6;
    horizontalHeader()->setVisible(table.rowCount > 0);
    model_->setTable(std::move(table));
    for (int column = 0; widths == Widths::Fit && column < model_->columnCount(); ++column) {
        const int content = std::max(sizeHintForColumn(column), horizontalHeader()->sectionSizeHint(column));
        setColumnWidth(column, content + kColumnPadding);
    }
}

void TableView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        paintEmptyHint(*viewport(), emptyHint_);
    }
}

} // namespace gantry
