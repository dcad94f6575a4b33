#include "ui/plan/sheet_delegate.h"

#include "ui/common/text/field_dates.h"
#include "ui/common/theme/problem_mark.h"
#include "ui/common/theme/theme.h"
#include "ui/plan/cell_editor.h"

#include <QKeyEvent>
#include <QPainter>

namespace gantry {
namespace {

constexpr int kGreenFill = 3;

QColor tint(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

} // namespace

bool movesOn(const QKeyEvent& event) {
    const QList<int> keys{Qt::Key_Return, Qt::Key_Enter, Qt::Key_Tab, Qt::Key_Backtab, Qt::Key_Up, Qt::Key_Down};
    return keys.contains(event.key()) && !event.modifiers().testAnyFlags(Qt::AltModifier | Qt::ControlModifier);
}

SheetDelegate::SheetDelegate(const SheetModel& model, QString invitation, QAbstractItemView* view)
    : QStyledItemDelegate(view), model_(model), view_(*view), invitation_(std::move(invitation)) {}

bool SheetDelegate::hasPicker(const QModelIndex& cell) const {
    const SheetColumn& column = model_.sheet().columns[cell.column()];
    return isDate(column.kind) || (column.choices && !column.choices(model_.sheetRow(cell.row())).empty());
}

void SheetDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& cell) const {
    QStyledItemDelegate::initStyleOption(option, cell);
    option->state &= ~(QStyle::State_Selected | QStyle::State_HasFocus | QStyle::State_MouseOver);
    const bool invites = cell.row() == model_.filledRows() && cell.column() == 0;
    const bool explains = cell.row() < model_.filledRows() && option->text.isEmpty();
    if (invites || explains) {
        option->text = invites ? invitation_ : model_.sheet().columns[cell.column()].heading.whenEmpty;
    }
    // Where the order of rows has a meaning, a repeated id continues the row above.
    const bool continues = cell.column() == 0 && !model_.sheet().sortable && !model_.sheet().rowTitle &&
                           cell.data() == cell.siblingAtRow(cell.row() - 1).data();
    if (invites || explains || continues || !model_.sheet().columns[cell.column()].write) {
        option->palette.setColor(QPalette::Text, Theme::of(option->palette).mutedText);
    }
}

void SheetDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& cell) const {
    const Theme& theme = Theme::of(option.palette);
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const bool hasCursor = cell == view_.currentIndex() && view_.hasFocus();
    painter->save();
    const bool onDiagonal = model_.sheet().hasDiagonal && model_.sheetRow(cell.row()) == cell.column();
    painter->fillRect(option.rect, theme.grid);
    painter->fillRect(option.rect.adjusted(0, 0, -1, -1), onDiagonal ? theme.closed : theme.background);
    // In a large grid, the pattern of ticks should show at a glance.
    if (model_.sheet().rowTitle && cell.data(Qt::CheckStateRole).toInt() == Qt::Checked) {
        painter->fillRect(option.rect.adjusted(0, 0, -1, -1), tint(fillColour(kGreenFill), 90));
    }
    if (selected || cell.row() == view_.currentIndex().row()) {
        painter->fillRect(option.rect, tint(theme.accent, selected && view_.hasFocus() ? 55 : 20));
    }
    paintProblemMark(*painter, option, cell);
    constexpr int kPadding = 4;
    const bool showsArrow = hasCursor && hasPicker(cell);
    QStyleOptionViewItem padded = option;
    padded.rect.adjust(kPadding, 0, showsArrow ? -arrowRect(option.rect).width() + kPadding : -kPadding, 0);
    if (cell.flags().testFlag(Qt::ItemIsUserCheckable)) {
        const QStyle& style = *view_.style();
        const int box = style.pixelMetric(QStyle::PM_IndicatorWidth);
        const int margin = style.pixelMetric(QStyle::PM_FocusFrameHMargin) + 1;
        padded.rect = option.rect.adjusted((option.rect.width() - box) / 2 - margin, 0, 0, 0);
    }
    QStyledItemDelegate::paint(painter, padded, cell);
    if (hasCursor) {
        painter->setPen(QPen(theme.accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option.rect.adjusted(1, 1, -1, -1));
    }
    if (showsArrow) {
        paintArrow(*painter, option.rect, option.palette);
    }
    painter->restore();
}

QWidget* SheetDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& cell) const {
    const SheetColumn& column = model_.sheet().columns[cell.column()];
    auto* editor = new CellEditor(parent);
    editor->setAccessibleName(column.heading.title);
    editor->setContent(column.kind, column.choices ? column.choices(model_.sheetRow(cell.row())) : QStringList());
    const QString text = cell.data(Qt::EditRole).toString();
    editor->setText(isDate(column.kind) ? withLocalDate(text) : text);
    // Qt declares this function const, though an editor has to report back.
    connect(editor, &CellEditor::picked, this,
            [self = const_cast<SheetDelegate*>(this), editor] { self->finish(editor, Qt::Key_unknown); });
    return editor;
}

// The text is set once, above: a check that ends while the planner types must not put the old text back.
void SheetDelegate::setEditorData(QWidget* /*editor*/, const QModelIndex& /*cell*/) const {}

void SheetDelegate::setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& cell) const {
    auto* line = static_cast<CellEditor*>(editor);
    const bool isDated = isDate(model_.sheet().columns[cell.column()].kind);
    // Text that was refused stays modified.
    line->setModified(!model->setData(cell, isDated ? withIsoDate(line->text()) : line->text(), Qt::EditRole));
}

// A click anywhere in its cell changes a tick, unless it extends the selection.
bool SheetDelegate::editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                                const QModelIndex& cell) {
    const auto* mouse = dynamic_cast<const QMouseEvent*>(event);
    const QVariant state = cell.data(Qt::CheckStateRole);
    if (mouse == nullptr || !state.isValid()) {
        return QStyledItemDelegate::editorEvent(event, model, option, cell);
    }
    return event->type() == QEvent::MouseButtonRelease && mouse->button() == Qt::LeftButton &&
           mouse->modifiers() == Qt::NoModifier &&
           model->setData(cell, state.toInt() == Qt::Checked ? Qt::Unchecked : Qt::Checked, Qt::CheckStateRole);
}

bool SheetDelegate::eventFilter(QObject* editor, QEvent* event) {
    if (event->type() == QEvent::FocusOut) {
        // The planner may look something up in another window, and come back to finish the entry.
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason == Qt::PopupFocusReason || reason == Qt::ActiveWindowFocusReason) {
            return false;
        }
    }
    if (event->type() == QEvent::KeyPress) {
        const auto& press = *static_cast<QKeyEvent*>(event);
        if (movesOn(press)) {
            finish(static_cast<QWidget*>(editor), press.key());
            return true;
        }
        if (press.matches(QKeySequence::Cancel)) {
            emit cancelled();
        }
    }
    return QStyledItemDelegate::eventFilter(editor, event);
}

void SheetDelegate::finish(QWidget* editor, int key) {
    const auto* line = static_cast<CellEditor*>(editor);
    emit commitData(editor);
    if (!line->isModified()) {
        emit closeEditor(editor, NoHint);
        emit finished(key);
    }
}

} // namespace gantry
