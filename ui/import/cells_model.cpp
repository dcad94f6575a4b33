#include "ui/import/cells_model.h"

#include "ui/common/theme/problem_mark.h"
#include "ui/common/theme/theme.h"

#include <QFont>
#include <QGuiApplication>

namespace gantry {

CellsModel::CellsModel(ImportSession& session, QObject* parent) : QAbstractTableModel(parent), session_(session) {
    connect(&session, &ImportSession::changed, this, [this] {
        markProblems();
        if (rows_ > kHeaderRow && columns_ > 0) {
            emit dataChanged(index(kHeaderRow, 0), index(rows_ - 1, columns_ - 1));
        }
    });
}

void CellsModel::showSheet(int sheet) {
    constexpr int kMostColumns = 256;
    beginResetModel();
    sheet_ = sheet;
    headerRow_ = session_.mapping().sheets[sheet].headerRow;
    rows_ = kHeaderRow + std::max(0, session_.book().sheets[sheet].rowCount() - headerRow_);
    columns_ = std::min(static_cast<int>(session_.mapping().sheets[sheet].columns.size()), kMostColumns);
    markProblems();
    endResetModel();
}

QModelIndex CellsModel::indexOf(const tables::CellAddress& cell) const {
    return index(std::max(0, cell.row - headerRow_) + kHeaderRow, std::min(std::max(0, cell.column), columns_ - 1));
}

void CellsModel::markProblems() {
    problems_.clear();
    for (const Diagnostic& problem : session_.result().diagnostics) {
        if (const auto cell = tables::cellOf(problem.place); cell && cell->sheet == sheet_) {
            const QModelIndex shown = indexOf(*cell);
            problems_[{shown.row(), shown.column()}].push_back(problem);
        }
    }
}

int CellsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_;
}

int CellsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : columns_;
}

Qt::ItemFlags CellsModel::flags(const QModelIndex& cell) const {
    return QAbstractTableModel::flags(cell) | (cell.row() > kHeaderRow ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

const QString& CellsModel::text(int row, int column) const {
    return session_.book().sheets[sheet_].at(sheetRow(row), column).text;
}

QVariant CellsModel::data(const QModelIndex& cell, int role) const {
    constexpr qsizetype kMostCharacters = 60;
    if (cell.row() < kHeaderRow) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return text(cell.row(), cell.column()).left(kMostCharacters);
    case Qt::EditRole:
        return text(cell.row(), cell.column());
    case Qt::FontRole: {
        QFont font;
        font.setBold(cell.row() == kHeaderRow);
        return font;
    }
    case Qt::ForegroundRole: {
        const Theme& theme = Theme::of(QGuiApplication::palette());
        const bool ignored = session_.mapping().sheets[sheet_].columns[cell.column()].field == tables::Field::Ignored;
        return ignored ? theme.mutedText : theme.text;
    }
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
    case kSeverityRole:
        return problemData(cell, role);
    default:
        return {};
    }
}

QVariant CellsModel::problemData(const QModelIndex& cell, int role) const {
    const auto found = problems_.find({cell.row(), cell.column()});
    return found == problems_.end() ? QVariant() : cellProblemData(found->second, role);
}

QVariant CellsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Horizontal) {
        // With the file's header, which scrolls out of sight.
        constexpr qsizetype kMostCharacters = 20;
        return (tables::columnLetters(section) + "  " + text(kHeaderRow, section).left(kMostCharacters)).trimmed();
    }
    if (section < kHeaderRow) {
        return section == kFieldRow ? tr("Import as") : tr("Unit");
    }
    return QString::number(sheetRow(section) + 1);
}

bool CellsModel::setData(const QModelIndex& cell, const QVariant& value, int role) {
    if (role != Qt::EditRole || cell.row() <= kHeaderRow) {
        return false;
    }
    if (value.toString() != text(cell.row(), cell.column())) {
        // Once the editor has closed, which a dialog would otherwise take the focus from.
        const auto correct = [this, key = std::pair(cell.row(), cell.column()), typed = value.toString(),
                              address = tables::CellAddress{sheet_, sheetRow(cell.row()), cell.column()}] {
            const bool hadProblem = problems_.contains(key);
            session_.correct(address, typed);
            if (hadProblem && !problems_.contains(key)) {
                emit mended();
            }
        };
        QMetaObject::invokeMethod(this, correct, Qt::QueuedConnection);
    }
    return true;
}

} // namespace gantry
