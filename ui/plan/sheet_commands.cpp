#include "ui/plan/sheet_commands.h"

#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/question.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>

#include <set>

namespace gantry {

SheetCommands::SheetCommands(SheetView& view) : QObject(&view), view_(view), model_(view.sheetModel()) {
    view_.setContextMenuPolicy(Qt::ActionsContextMenu);
    addCommand(tr("Cu&t"), QKeySequence::keyBindings(QKeySequence::Cut), [this] {
        copy();
        clear();
    });
    addCommand(tr("&Copy"), QKeySequence::keyBindings(QKeySequence::Copy), [this] { copy(); });
    addCommand(tr("&Paste"), QKeySequence::keyBindings(QKeySequence::Paste), [this] { paste(); });
    addCommand(tr("C&lear"), {Qt::Key_Delete, Qt::Key_Backspace}, [this] { clear(); });
    addCommand(tr("&Fill Down"), {Qt::CTRL | Qt::Key_D}, [this] { fillDown(); });
    addSeparator();
    moveUp_ = addCommand(tr("Move &Up"), {Qt::ALT | Qt::SHIFT | Qt::Key_Up}, [this] { move(-1); });
    moveDown_ = addCommand(tr("Move Do&wn"), {Qt::ALT | Qt::SHIFT | Qt::Key_Down}, [this] { move(1); });
    duplicate_ = addCommand(tr("Dupl&icate Rows"), {Qt::CTRL | Qt::SHIFT | Qt::Key_D}, [this] { duplicate(); });
    deleteRows_ = addCommand(tr("&Delete Rows"), {Qt::CTRL | Qt::Key_Delete}, [this] { deleteRows(); });
    duplicate_->setIconText(tr("Duplicate"));
    deleteRows_->setIconText(tr("Delete"));
    addSeparator();
    moreColumns_ =
        addCommand(tr("&More Columns"), {}, [this] { model_.setShowsSpareColumns(moreColumns_->isChecked()); });
    moreColumns_->setCheckable(true);

    connect(&model_, &SheetModel::refreshed, this, &SheetCommands::enableActions);
    connect(view_.selectionModel(), &QItemSelectionModel::selectionChanged, this, &SheetCommands::enableActions);
    enableActions();
}

QAction* SheetCommands::addCommand(const QString& text, const QList<QKeySequence>& keys,
                                   const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    action->setShortcuts(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setIconText(withoutAccessKey(text));
    action->setToolTip(withKeys(action->iconText(), action->shortcut()));
    connect(action, &QAction::triggered, this, [this, action, run] {
        view_.finishEntry();
        view_.setFocus();
        if (action->isEnabled()) {
            run();
        }
    });
    view_.addAction(action);
    return action;
}

void SheetCommands::addSeparator() {
    auto* separator = new QAction(this);
    separator->setSeparator(true);
    view_.addAction(separator);
}

void SheetCommands::enableActions() {
    const Sheet& sheet = model_.sheet();
    duplicate_->setVisible(sheet.duplicate != nullptr);
    deleteRows_->setVisible(sheet.remove != nullptr);
    moveUp_->setVisible(sheet.move != nullptr);
    moveDown_->setVisible(sheet.move != nullptr);
    const bool hasRows = !selectedRows().empty();
    for (QAction* action : view_.actions()) {
        action->setEnabled(action == moreColumns_ ||
                           (rowActions().contains(action) ? hasRows : view_.selectionModel()->hasSelection()));
    }
    const QStringList& hidden = model_.hiddenColumns();
    moreColumns_->setVisible(!hidden.empty() || moreColumns_->isChecked());
    moreColumns_->setToolTip(hidden.empty() ? tr("Hide the columns that are not in use") : hidden.join(", "));
}

QModelIndexList SheetCommands::selectedCells() const {
    QModelIndexList cells = view_.selectionModel()->selectedIndexes();
    std::sort(cells.begin(), cells.end());
    return cells;
}

Rows SheetCommands::selectedRows() const {
    std::set<int> rows;
    for (const QItemSelectionRange& range : view_.selectionModel()->selection()) {
        for (int row = range.top(); range.isValid() && row <= range.bottom() && row < model_.filledRows(); ++row) {
            rows.insert(row);
        }
    }
    return {rows.begin(), rows.end()};
}

void SheetCommands::copy() {
    std::set<int> columns;
    for (const QModelIndex& cell : selectedCells()) {
        columns.insert(cell.column());
    }
    Grid grid;
    for (const int row : selectedRows()) {
        QStringList& texts = grid.emplace_back();
        for (const int column : columns) {
            texts.push_back(model_.index(row, column).data(Qt::EditRole).toString());
        }
    }
    QGuiApplication::clipboard()->setText(clipboardText(grid));
}

void SheetCommands::paste() {
    const Grid grid = readClipboardText(QGuiApplication::clipboard()->text());
    const QModelIndexList cells = selectedCells();
    if (grid.size() == 1 && grid.front().size() == 1 && cells.size() > 1) {
        fillSelection(tr("Paste"), grid.front().front());
        return;
    }
    std::vector<CellEntry> entries;
    for (int line = 0; line < grid.size(); ++line) {
        for (int field = 0; field < grid[line].size(); ++field) {
            CellEntry entry{cells.front().row() + line, cells.front().column() + field, grid[line][field]};
            if (entry.column < model_.columnCount() && (model_.sheet().append || entry.row < model_.rowCount())) {
                entries.push_back(std::move(entry));
            } else if (!entry.text.trimmed().isEmpty()) {
                emit refused(
                    tr("Nothing was changed. From this cell on, the table has no room for “%1”.").arg(entry.text));
                return;
            }
        }
    }
    model_.write(tr("Paste"), std::move(entries));
}

void SheetCommands::clear() {
    const bool wholeRows = std::ssize(selectedRows()) * model_.columnCount() <= selectedCells().size() &&
                           view_.selectionModel()->isRowSelected(selectedCells().front().row());
    if (wholeRows && deleteRows_->isEnabled()) {
        deleteRows();
    } else {
        fillSelection(tr("Clear"), {});
    }
}

void SheetCommands::fillSelection(const QString& description, const QString& text) {
    std::vector<CellEntry> entries;
    for (const QModelIndex& cell : selectedCells()) {
        if (cell.row() < model_.filledRows()) {
            entries.push_back({cell.row(), cell.column(), text});
        }
    }
    model_.write(description, std::move(entries));
}

/// From the top of the selection or, if that is one row, from the row above.
void SheetCommands::fillDown() {
    const QModelIndexList cells = selectedCells();
    const bool oneRow = cells.front().row() == cells.back().row();
    const int source = cells.front().row() - (oneRow ? 1 : 0);
    std::vector<CellEntry> entries;
    for (const QModelIndex& cell : cells) {
        if (source >= 0 && (oneRow || cell.row() < model_.filledRows())) {
            entries.push_back({cell.row(), cell.column(), cell.siblingAtRow(source).data(Qt::EditRole).toString()});
        }
    }
    model_.write(tr("Fill Down"), std::move(entries));
}

void SheetCommands::duplicate() {
    model_.duplicate(selectedRows());
    view_.goTo(model_.landedRow(), view_.currentIndex().column());
}

void SheetCommands::deleteRows() {
    const Rows rows = selectedRows();
    if (const QStringList consequences = model_.consequencesOfRemoving(rows); !consequences.empty()) {
        const QString question =
            rows.size() == 1 ? tr("“%1” is in use. Delete it?").arg(model_.index(rows.front(), 0).data().toString())
                             : tr("Some of these %L1 rows are in use. Delete them?").arg(rows.size());
        if (!ask(&view_, question, consequences.join('\n'), {tr("Delete")})) {
            return;
        }
    }
    const int column = view_.currentIndex().column();
    model_.remove(rows);
    view_.goTo(std::min(rows.front(), model_.filledRows() - 1), column);
}

void SheetCommands::move(int step) {
    model_.move(selectedRows().front(), step);
    view_.goTo(model_.landedRow(), view_.currentIndex().column());
}

} // namespace gantry
