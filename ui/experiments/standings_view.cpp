#include "ui/experiments/standings_view.h"

#include "ui/experiments/standings_text.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace gantry {
namespace {

/// Indents by an empty icon, since the spaces that pad other cells would indent only the first line.
class IndentedNames : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& cell) const override {
        QStyledItemDelegate::initStyleOption(option, cell);
        option->features |= QStyleOptionViewItem::HasDecoration;
        option->decorationSize = {1, 1};
    }
};

} // namespace

StandingsView::StandingsView(QWidget* parent)
    : TableView(tr("Which algorithm suits this plan? Tick some and press Start Experiment.\n"
                   "Each runs once for every seed, and their results are compared here."),
                parent) {
    setObjectName("standings");
    setAccessibleName(tr("Results of the experiment"));
    setWordWrap(true);
    setItemDelegateForColumn(0, new IndentedNames(this));
    verticalHeader()->setMinimumSectionSize(verticalHeader()->defaultSectionSize());
    horizontalHeader()->setMaximumSectionSize(22 * fontMetrics().height());
    horizontalHeader()->setToolTip(
        tr("Deviation is how much the trials vary. A gap is by how much a value is worse than the one under Gap to."));
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &StandingsView::fitHeight, Qt::QueuedConnection);
}

void StandingsView::setStandings(const Standings& standings) {
    setTable(standingsTable(standings));
    if (!standings.rows.empty()) {
        horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    }
    fitHeight();
}

void StandingsView::fitHeight() {
    resizeRowsToContents();
    const int rows = verticalHeader()->length();
    const int bars = horizontalHeader()->sizeHint().height() + horizontalScrollBar()->sizeHint().height();
    setMaximumHeight(rows == 0 ? QWIDGETSIZE_MAX : rows + bars);
}

} // namespace gantry
