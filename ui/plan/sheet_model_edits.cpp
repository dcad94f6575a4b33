#include "ui/plan/sheet_model.h"

#include <QScopedValueRollback>

#include <set>

namespace gantry {

bool SheetModel::setData(const QModelIndex& cell, const QVariant& value, int role) {
    if (!cell.isValid() || (role != Qt::EditRole && role != Qt::CheckStateRole)) {
        return false;
    }
    const QString tick = value.toInt() == Qt::Checked ? "x" : "";
    return write(tr("Change %1").arg(sheet_.columns[cell.column()].heading.title),
                 {{cell.row(), cell.column(), role == Qt::EditRole ? value.toString() : tick}});
}

bool SheetModel::write(const QString& description, std::vector<CellEntry> entries) {
    landedRow_ = entries.empty() ? 0 : entries.front().row;
    for (CellEntry& entry : entries) {
        entry.text = entry.text == text(sheetRow(entry.row), entry.column) ? entry.text : entry.text.trimmed();
    }
    // An empty text leaves a new row's default, unless it takes a tick away.
    std::erase_if(entries, [&](const CellEntry& entry) {
        const SheetColumn& column = sheet_.columns[entry.column];
        return !column.write || (entry.row >= filledRows() && entry.text.isEmpty() && column.kind != CellKind::Tick);
    });
    // The first column says what a row is, so it is written first, and the rest of a row that it changes after it.
    std::ranges::stable_sort(entries, {}, &CellEntry::column);
    Plan draft = beginDraft();
    const std::map<int, int> added = addRowsFor(entries, draft);
    std::set<int> redefined;
    std::optional<std::pair<int, int>> firstWritten;
    for (const CellEntry& entry : entries) {
        const int row = added.contains(entry.row) ? added.at(entry.row) : sheetRow(entry.row);
        const bool same = row < sheet_.rowCount && entry.text == text(row, entry.column) && !redefined.contains(row);
        if (same) {
            continue;
        }
        const SheetColumn& column = sheet_.columns[entry.column];
        if (const Refusal cause = column.write(draft, row, entry.text); !cause.isEmpty()) {
            emit refused(entries.size() == 1 ? cause
                                             : tr("Nothing was changed. Row %1, %2: %3")
                                                   .arg(QString::number(entry.row + 1), column.heading.title, cause));
            return false;
        }
        firstWritten = firstWritten.value_or(std::pair(row, entry.column));
        if (entry.column == 0) {
            redefined.insert(row);
        }
    }
    if (firstWritten) {
        commit(description, std::move(draft), firstWritten->first, firstWritten->second);
    }
    return true;
}

std::map<int, int> SheetModel::addRowsFor(const std::vector<CellEntry>& entries, Plan& draft) const {
    std::map<int, int> added;
    for (const CellEntry& entry : entries) {
        if (entry.row >= filledRows() && !entry.text.isEmpty()) {
            added[entry.row] = 0;
        }
    }
    int next = sheet_.rowCount;
    for (auto& [shownAt, row] : added) {
        sheet_.append(draft);
        row = next++;
    }
    return added;
}

void SheetModel::duplicate(const Rows& rows) {
    Plan draft = beginDraft();
    sheet_.duplicate(draft, sheetRows(rows));
    commit(tr("Duplicate Rows"), std::move(draft), sheet_.rowCount);
}

void SheetModel::remove(const Rows& rows) {
    Plan draft = beginDraft();
    sheet_.remove(draft, sheetRows(rows));
    commit(tr("Delete Rows"), std::move(draft), sheetRows(rows).front());
}

void SheetModel::move(int row, int step) {
    Plan draft = beginDraft();
    const int moved = sheet_.move(draft, sheetRow(row), step);
    commit(step < 0 ? tr("Move Up") : tr("Move Down"), std::move(draft), moved);
}

QStringList SheetModel::consequencesOfRemoving(const Rows& rows) const {
    return sheet_.consequences ? sheet_.consequences(sheetRows(rows)) : QStringList();
}

Rows SheetModel::sheetRows(const Rows& rows) const {
    Rows inSheet;
    for (const int row : rows) {
        inSheet.push_back(sheetRow(row));
    }
    std::ranges::sort(inSheet);
    return inSheet;
}

Plan SheetModel::beginDraft() const {
    Plan draft = *plan_;
    if (sheet_.prepare) {
        sheet_.prepare(draft);
    }
    return draft;
}

void SheetModel::commit(const QString& description, Plan draft, int followedRow, int column) {
    const int landed = sheet_.settle ? sheet_.settle(draft, followedRow) : followedRow;
    const QScopedValueRollback guard(committing_, true);
    document_.edit(description, std::move(draft), {objectName(), owner_, landed, sheet_.columns[column].heading.title});
    landedRow_ = viewRow(landed);
}

} // namespace gantry
