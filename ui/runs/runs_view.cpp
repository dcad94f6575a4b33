#include "ui/runs/runs_view.h"

#include "ui/common/theme/icons.h"
#include "ui/common/widgets/widgets.h"

#include <QLineEdit>
#include <QPainter>
#include <QStyledItemDelegate>

namespace gantry {
namespace {

/// Three lines: the run's colour and name, what it reached, and how it ended or that its plan has changed.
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
        const auto write = [&](int line, const QString& text, const QColor& colour, bool marked) {
            const QRect room =
                lineRect(option, line).adjusted(marked ? markRect(option, line).width() + 3 : 0, 0, 0, 0);
            QFont font = option.font;
            font.setBold(line == 0);
            painter->setFont(font);
            painter->setPen(colour);
            painter->drawText(room, Qt::TextSingleLine,
                              painter->fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
        };
        const bool outdated = item.data(RunList::OutdatedRole).toBool();
        write(0, item.data().toString(), theme.text, true);
        write(1, item.data(RunList::OutcomeRole).toString(), theme.text, false);
        write(2, outdated ? RunsView::tr("Plan has changed") : item.data(RunList::StatusRole).toString(),
              theme.mutedText, outdated);
        if (outdated) {
            olderPlan_.paint(painter, markRect(option, 2));
        }
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(item.data(RunList::ColourRole).value<QColor>());
        painter->drawEllipse(markRect(option, 0).adjusted(2, 2, -2, -2));
        painter->restore();
    }

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*item*/) const override {
        return {0, 3 * (option.fontMetrics.height() + 1) + 2 * kMargin};
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*item*/) const override {
        editor->setGeometry(lineRect(option, 0).adjusted(-3, -3, 3, 3));
    }

    void setEditorData(QWidget* editor, const QModelIndex& item) const override {
        // A run that is going on changes all the time, which must not wipe out what is being typed.
        if (auto* field = qobject_cast<QLineEdit*>(editor); field != nullptr && !field->isVisible()) {
            field->setMaxLength(std::max<int>(kLongestName, item.data().toString().size()));
            field->setText(item.data().toString());
            field->setAccessibleName(RunsView::tr("Name of the run"));
        }
    }

private:
    static constexpr int kMargin = 7;
    static constexpr int kLongestName = 80;

    static QRect lineRect(const QStyleOptionViewItem& option, int line) {
        const int height = option.fontMetrics.height() + 1;
        return {option.rect.left() + kMargin + 3, option.rect.top() + kMargin + line * height,
                option.rect.width() - 2 * kMargin - 3, height};
    }

    static QRect markRect(const QStyleOptionViewItem& option, int line) {
        const int side = option.fontMetrics.height() - 2;
        return {lineRect(option, line).topLeft() + QPoint(-1, 1), QSize(side, side)};
    }

    QIcon olderPlan_ = themedIcon("restore");
};

} // namespace

RunsView::RunsView(RunList& runs, QWidget* parent) : QListView(parent) {
    setAccessibleName(tr("Runs"));
    setModel(&runs);
    setItemDelegate(new RunDelegate(this));
    setFrameShape(NoFrame);
    setEditTriggers(DoubleClicked);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, &runs,
            [&runs](const QModelIndex& current) { runs.setCurrentRow(current.row()); });
    connect(&runs, &RunList::currentChanged, this, [this, &runs] {
        const QModelIndex current = runs.index(runs.currentRow());
        if (current != currentIndex() || !selectionModel()->isSelected(current)) {
            selectionModel()->setCurrentIndex(current, QItemSelectionModel::ClearAndSelect);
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
