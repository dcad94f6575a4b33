#include "ui/runs/runs_view.h"

#include "ui/common/widgets.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace gantry {
namespace {

/// Three lines: the run's name, what it reached and how it ended.
class RunDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& item) const override {
        const Theme& theme = Theme::of(option.palette);
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            QColor tint = theme.accent;
            tint.setAlpha(option.state.testFlag(QStyle::State_HasFocus) ? 56 : 32);
            painter->fillRect(option.rect, tint);
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), theme.accent);
        }
        QRect room = option.rect.adjusted(kMargin + 3, kMargin, -kMargin, 0);
        const auto write = [&](int role, const QColor& colour, bool bold) {
            QFont font = option.font;
            font.setBold(bold);
            painter->setFont(font);
            painter->setPen(colour);
            painter->drawText(
                room, Qt::TextSingleLine,
                painter->fontMetrics().elidedText(item.data(role).toString(), Qt::ElideRight, room.width()));
            room.setTop(room.top() + option.fontMetrics.height() + 1);
        };
        write(Qt::DisplayRole, theme.text, true);
        write(RunList::OutcomeRole, theme.text, false);
        write(RunList::StatusRole, theme.mutedText, false);
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*item*/) const override {
        return {0, 3 * (option.fontMetrics.height() + 1) + 2 * kMargin};
    }

private:
    static constexpr int kMargin = 7;
};

} // namespace

RunsView::RunsView(RunList& runs, QWidget* parent) : QListView(parent) {
    setModel(&runs);
    setItemDelegate(new RunDelegate(this));
    setFrameShape(NoFrame);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, &runs,
            [&runs](const QModelIndex& current) { runs.setCurrentRow(current.row()); });
    connect(&runs, &RunList::currentChanged, this, [this, &runs] {
        if (const QModelIndex current = runs.index(runs.currentRow()); current != currentIndex()) {
            setCurrentIndex(current);
        }
    });
}

void RunsView::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    if (model()->rowCount() == 0) {
        paintEmptyHint(*viewport(), tr("Each time you optimise, the run is listed here."));
    }
}

} // namespace gantry
