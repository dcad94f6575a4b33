#include "ui/plan/sheet_view.h"

#include "ui/common/widgets/widgets.h"
#include "ui/plan/cell_editor.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace gantry {

SheetView::SheetView(Document& document, const QString& invitation, QString emptyHint)
    : model_(new SheetModel(document, this)), delegate_(new SheetDelegate(*model_, invitation, this)),
      header_(new SheetHeader(*model_, this)), emptyHint_(std::move(emptyHint)) {
    setHorizontalHeader(header_);
    setModel(model_);
    setItemDelegate(delegate_);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setWordWrap(false);
    setShowGrid(false); // The delegate draws a lighter one.
    setFrameShape(NoFrame);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    verticalHeader()->setMinimumWidth(2 * fontMetrics().height());
    verticalHeader()->setHighlightSections(false);
    header_->setHighlightSections(false);
    header_->setDefaultSectionSize(2 * fontMetrics().height());
    header_->setSortIndicator(-1, Qt::AscendingOrder);
    header_->setSortIndicatorClearable(true);

    connect(header_, &QHeaderView::sortIndicatorChanged, this, [this](int column, Qt::SortOrder order) {
        if (model_->sheet().sortable) {
            model_->sort(column, order);
            goTo(0, std::max(column, 0));
        }
    });
    connect(model_, &SheetModel::modelAboutToBeReset, this, &SheetView::keepPlaceOverReset);
    connect(model_, &SheetModel::refreshed, this, &SheetView::followSheet);
    connect(delegate_, &SheetDelegate::finished, this, [this](int key) { moveOn(key, model_->landedRow()); });
    connect(delegate_, &SheetDelegate::cancelled, this, &SheetView::entryCancelled);
}

void SheetView::goTo(int row, int column) {
    const QModelIndex cell = model_->index(std::min(std::max(row, 0), model_->rowCount() - 1),
                                           std::min(std::max(column, 0), model_->columnCount() - 1));
    selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect);
}

bool SheetView::finishEntry() {
    auto* editor = qobject_cast<CellEditor*>(indexWidget(currentIndex()));
    if (editor == nullptr) {
        return true;
    }
    commitData(editor);
    const bool entered = !editor->isModified();
    closeEditor(editor, QAbstractItemDelegate::NoHint);
    return entered;
}

void SheetView::moveOn(int key, int row) {
    const int column = currentIndex().column();
    const int firstColumn = firstTabbedColumn_.value_or(column);
    const bool atEnd = column + 1 == model_->columnCount() || !model_->sheet().columns[column + 1].write;
    if (key == Qt::Key_Tab && !atEnd) {
        goTo(row, column + 1);
        firstTabbedColumn_ = firstColumn;
    } else if (key == Qt::Key_Tab) {
        goTo(row + 1, 0);
    } else if (key == Qt::Key_Backtab) {
        goTo(row, column - 1);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        goTo(row + 1, firstColumn);
    } else {
        goTo(row + (key == Qt::Key_Down ? 1 : 0) - (key == Qt::Key_Up ? 1 : 0), column);
    }
}

void SheetView::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    firstTabbedColumn_.reset();
    QTableView::currentChanged(current, previous);
    viewport()->update(); // The whole of the current row is tinted.
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // An entry that brings a column with it has closed its editor already.
    if (!editor->isHidden()) {
        QTableView::closeEditor(editor, hint);
    }
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const bool vertical = event->key() == Qt::Key_Up || event->key() == Qt::Key_Down;
    if (!currentIndex().isValid()) {
        event->ignore();
    } else if (state() == EditingState) {
        event->accept(); // The editor passed it up.
    } else if (movesOn(*event) && !vertical) {
        moveOn(event->key(), currentIndex().row());
    } else if (event->key() == Qt::Key_Down && event->modifiers().testFlag(Qt::AltModifier)) {
        openPicker();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    const QModelIndex cell = currentIndex();
    if (event->button() == Qt::LeftButton && cell.isValid() && delegate_->hasPicker(cell) &&
        arrowRect(visualRect(cell)).contains(event->pos())) {
        openPicker();
    } else {
        QTableView::mousePressEvent(event);
    }
}

void SheetView::openPicker() {
    if (delegate_->hasPicker(currentIndex())) {
        edit(currentIndex());
        if (auto* editor = qobject_cast<CellEditor*>(indexWidget(currentIndex()))) {
            editor->openPicker();
        }
    }
}

void SheetView::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        paintEmptyHint(*viewport(), emptyHint_);
    }
}

void SheetView::showEvent(QShowEvent* event) {
    QTableView::showEvent(event);
    widenColumns();
}

void SheetView::focusInEvent(QFocusEvent* event) {
    QTableView::focusInEvent(event);
    if (!selectionModel()->hasSelection()) {
        goTo(currentIndex().row(), currentIndex().column());
    }
}

/// When columns come or go, the widths, the sort and the cursor stay with their own.
void SheetView::keepPlaceOverReset() {
    // The reset would drop the editor without giving the focus back.
    if (QWidget* editor = indexWidget(currentIndex())) {
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
    QStringList titles;
    QList<int> widths;
    for (int column = 0; column < model_->columnCount(); ++column) {
        titles.push_back(model_->sheet().columns[column].heading.title);
        widths.push_back(columnWidth(column));
    }
    const auto restore = [=, this, tabbed = firstTabbedColumn_, row = currentIndex().row(),
                          current = titles.value(currentIndex().column()),
                          sorted = titles.value(header_->sortIndicatorSection())] {
        for (int column = 0; column < model_->columnCount(); ++column) {
            const SheetColumn& described = model_->sheet().columns[column];
            const qsizetype was = described.kind == CellKind::Tick ? -1 : titles.indexOf(described.heading.title);
            setColumnWidth(column, widths.value(was, header_->minimumSectionSize()));
        }
        header_->setSortIndicator(sorted.isNull() ? -1 : model_->columnTitled(sorted), header_->sortIndicatorOrder());
        if (row >= 0) {
            goTo(row, model_->columnTitled(current));
            firstTabbedColumn_ = tabbed;
        }
    };
    connect(model_, &SheetModel::modelReset, this, restore, Qt::SingleShotConnection);
}

void SheetView::followSheet() {
    const std::vector<SheetColumn>& columns = model_->sheet().columns;
    verticalHeader()->setVisible(!columns.empty());
    verticalHeader()->setDefaultAlignment(model_->sheet().rowTitle ? Qt::AlignLeft | Qt::AlignVCenter
                                                                   : Qt::AlignCenter);
    header_->setSortIndicatorShown(model_->sheet().sortable);
    header_->setStretchLastSection(!columns.empty() &&
                                   (!columns.back().write || columns.back().kind == CellKind::List));
    if (isVisible()) {
        widenColumns();
    }
}

/// Columns only grow, so that the table does not shift under the planner's hands.
void SheetView::widenColumns() {
    for (int column = 0; column < model_->columnCount(); ++column) {
        if (const int needed = neededWidth(column); needed > columnWidth(column)) {
            setColumnWidth(column, needed);
        }
    }
}

int SheetView::neededWidth(int column) const {
    if (header_->isTurned(column)) {
        return header_->sectionSizeHint(column);
    }
    constexpr int kSampledRows = 30;
    const SheetColumn& described = model_->sheet().columns[column];
    const auto widthOf = [this](const QString& text) { return fontMetrics().horizontalAdvance(text); };
    const int line = fontMetrics().height();
    const int title = widthOf(described.heading.title) + (model_->sheet().sortable ? 2 * line : line * 5 / 4);
    if (described.kind == CellKind::Tick || described.kind == CellKind::Number || !described.write) {
        return std::max(title, described.kind == CellKind::Tick ? 0 : 4 * line);
    }
    int content = isDate(described.kind) ? widthOf(spelledDate("2027-03-24 00:00")) : (column == 0 ? 6 : 3) * line;
    content =
        std::max({content, widthOf(described.heading.whenEmpty), column == 0 ? widthOf(delegate_->invitation()) : 0});
    const int first = std::max(rowAt(0), 0);
    for (int row = first; row < std::min(first + kSampledRows, model_->filledRows()); ++row) {
        content = std::max(content, widthOf(model_->index(row, column).data().toString()));
    }
    return std::max(title, std::min(content, 16 * line) + line * 7 / 4);
}

} // namespace gantry
