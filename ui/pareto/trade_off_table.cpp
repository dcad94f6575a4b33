#include "ui/pareto/trade_off_table.h"

#include "ui/common/widgets/row_sorting.h"
#include "ui/common/widgets/row_table.h"
#include "ui/common/widgets/widgets.h"

#include <QHeaderView>
#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>

#include <algorithm>
#include <utility>

namespace gantry {
namespace {

/// Keeps a number at the right of its cell apart from the text in the next, and under its title.
class SpacedCells : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QString displayText(const QVariant& value, const QLocale& /*locale*/) const override {
        return ' ' + value.toString() + ' ';
    }
};

} // namespace

TradeOffTable::TradeOffTable(Exploration& exploration, QWidget* parent)
    : QTableView(parent), exploration_(exploration), model_(new TradeOffModel(this)) {
    setAccessibleName(tr("Table of the trade-offs"));
    setModel(model_);
    setItemDelegate(new SpacedCells(this));
    showAsRows(*this);
    setMouseTracking(true);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setDefaultSectionSize(3 * fontMetrics().height());
    horizontalHeader()->setResizeContentsPrecision(30);
    horizontalHeader()->setSortIndicator(0, Qt::AscendingOrder);
    // Not setSortingEnabled(), since the selection has to follow its point after each sort.
    offerSorting(*this);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, [this](int column, Qt::SortOrder order) {
        model_->sort(column, order);
        fitColumns(false);
        showSelection();
    });
    connect(&exploration, &Exploration::pointsChanged, this, &TradeOffTable::showPoints);
    connect(&exploration, &Exploration::selectionChanged, this, &TradeOffTable::showSelection);
    connect(&exploration, &Exploration::hoverChanged, viewport(), qOverload<>(&QWidget::update));
}

bool TradeOffTable::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::MouseMove) {
        exploration_.hover(model_->pointAt(rowAt(static_cast<QMouseEvent*>(event)->pos().y())));
    } else if (event->type() == QEvent::Leave) {
        exploration_.hover(kNone);
    }
    return QTableView::viewportEvent(event);
}

void TradeOffTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        paintEmptyHint(*viewport(), exploration_.tradeOffs().count() > 0 ? tr("No schedule is within these limits.")
                                                                         : tr("Each schedule gets a row here."));
    } else if (const int row = hoveredRow(); row >= 0) {
        QColor tint = Theme::of(palette()).accent;
        tint.setAlpha(45);
        QPainter(viewport()).fillRect(0, rowViewportPosition(row), viewport()->width(), rowHeight(row), tint);
    }
}

void TradeOffTable::currentChanged(const QModelIndex& current, const QModelIndex& previous) {
    QTableView::currentChanged(current, previous);
    if (!following_) {
        exploration_.select(model_->pointAt(current.row()));
    }
}

void TradeOffTable::showPoints() {
    const QScopedValueRollback following(following_, true);
    model_->setTradeOffs(exploration_.scene().tradeOffs);
    QString titles;
    for (int column = 0; column < model_->columnCount(); ++column) {
        titles += model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
    }
    // The same columns only grow, or they would twitch during a run.
    fitColumns(std::exchange(titles_, model_->rowCount() > 0 ? titles : QString()) != titles);
}

void TradeOffTable::fitColumns(bool afresh) {
    const QHeaderView& header = *horizontalHeader();
    const int widest = 12 * fontMetrics().height();
    for (int column = 1; column + 1 < model_->columnCount(); ++column) {
        // The header's own hint has room for the sorting arrow, which only one column needs.
        const QString title = model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        const int forTitle = column == header.sortIndicatorSection() ? header.sectionSizeHint(column)
                                                                     : header.fontMetrics().size(0, title).width() + 8;
        const int wanted = std::max(sizeHintForColumn(column) + 6, forTitle);
        setColumnWidth(column, std::max(std::min(wanted, widest), afresh ? 0 : columnWidth(column)));
    }
    fitRunColumn();
}

void TradeOffTable::fitRunColumn() {
    const int line = fontMetrics().height();
    const int notes = model_->columnCount() - 1;
    const int forNotes = std::max(7 * line, sizeHintForColumn(notes) + 6);
    int room = viewport()->width() - forNotes;
    for (int column = 1; column < notes; ++column) {
        room -= columnWidth(column);
    }
    const int forNames = sizeHintForColumn(0) + 6;
    const bool namesAreLong = forNames > 6 * line;
    setColumnWidth(0, std::max(5 * line, namesAreLong ? std::min(room, forNames) : forNames));
    // The notes stretch beyond this, and scroll rather than lose their ends.
    setColumnWidth(notes, forNotes);
}

void TradeOffTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitRunColumn();
}

void TradeOffTable::showSelection() {
    const QScopedValueRollback following(following_, true);
    const QModelIndex cell =
        model_->index(model_->rowOf(exploration_.scene().selected), std::max(0, currentIndex().column()));
    // Not from under the pointer of someone who is reading the table while a run goes on.
    setAutoScroll(!viewport()->underMouse());
    selectionModel()->setCurrentIndex(cell, QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setAutoScroll(true);
}

} // namespace gantry
