#include "ui/compare/judged_table_view.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/theme.h"
#include "ui/common/widgets/row_sorting.h"

#include <QHeaderView>
#include <QHelpEvent>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QToolTip>

namespace gantry {
namespace {

class VerdictDelegate : public QStyledItemDelegate {
public:
    VerdictDelegate(const JudgedTable& judged, const QStyledItemDelegate* usual, QObject* parent)
        : QStyledItemDelegate(parent), judged_(judged), usual_(usual) {}

    [[nodiscard]] QString displayText(const QVariant& value, const QLocale& locale) const override {
        return usual_ != nullptr ? usual_->displayText(value, locale) : value.toString();
    }

    bool helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                   const QModelIndex& cell) override {
        const bool cutShort = cell.isValid() && sizeHint(option, cell).width() > option.rect.width();
        const QString hint =
            cell.isValid() && judged_.subject ? Text::tr("Double-click to see it in the charts") : QString();
        QToolTip::showText(event->globalPos(), cutShort ? asHtml(cell.data().toString()) : hint, view);
        return true;
    }

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& cell) const override {
        QStyledItemDelegate::initStyleOption(option, cell);
        if (const Verdict verdict = judged_.verdict(cell.row(), cell.column()); verdict != Verdict::Neither) {
            const Theme& theme = Theme::of(option->palette);
            option->palette.setColor(QPalette::Text, verdict == Verdict::Worse ? theme.alarm : theme.accent);
        }
    }

private:
    const JudgedTable& judged_;
    const QStyledItemDelegate* usual_;
};

} // namespace

JudgedTableView::JudgedTableView(const QString& name, const QString& emptyHint, QWidget* parent)
    : TableView(emptyHint, parent) {
    setAccessibleName(name);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    setItemDelegate(new VerdictDelegate(judged_, qobject_cast<QStyledItemDelegate*>(itemDelegate()), this));
    connect(this, &TableView::activated, this, [this](const QModelIndex& cell) {
        if (judged_.subject) {
            const auto [run, id] = judged_.subject(cell.row());
            emit operationChosen(run, id);
        }
    });
}

void JudgedTableView::makeSortable() {
    offerSorting(*this);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, [this] {
        showRows();
        clearSelection();
        scrollToTop();
    });
}

void JudgedTableView::setJudged(JudgedTable judged) {
    if (judged.table.columns.size() != unsorted_.table.columns.size()) {
        horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    }
    unsorted_ = std::move(judged);
    showRows();
}

void JudgedTableView::showRows() {
    const int column = horizontalHeader()->sortIndicatorSection();
    const bool sorts = column >= 0 && column < std::ssize(unsorted_.table.columns);
    judged_ = sorts ? sortedTable(unsorted_, column, horizontalHeader()->sortIndicatorOrder()) : unsorted_;
    setTable(judged_.table);
    // No column may push the others out of view, which the last cannot do.
    for (int place = 0; place + 1 < model()->columnCount(); ++place) {
        setColumnWidth(place, std::min(columnWidth(place), 24 * fontMetrics().height()));
    }
}

int JudgedTableView::wholeHeight() const {
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() +
           horizontalScrollBar()->sizeHint().height();
}

} // namespace gantry
