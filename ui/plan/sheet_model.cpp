#include "ui/plan/sheet_model.h"

#include "ui/common/text/text.h"
#include "ui/common/theme/problem_mark.h"

#include <QRegularExpression>

#include <numeric>

// What the model shows. How it changes the plan is in sheet_model_edits.cpp.
namespace gantry {
namespace {

/// Empty cells come last, numbers go by their value, and "WO-9" comes before "WO-10".
std::tuple<bool, double, QString> sortKey(CellKind kind, const QString& text, Qt::SortOrder order) {
    if (double number = 0; kind == CellKind::Number && readNumber(text, number).isEmpty()) {
        return {order == Qt::DescendingOrder, number, {}};
    }
    static const QRegularExpression runs(R"((\d+)|\D+)");
    QString padded;
    for (const QRegularExpressionMatch& run : runs.globalMatch(text)) {
        padded += run.hasCaptured(1) ? run.captured().rightJustified(20, '0') : run.captured().toCaseFolded();
    }
    return {text.isEmpty() == (order == Qt::AscendingOrder), 0, padded};
}

QString roundedNumber(const QString& text) {
    constexpr qsizetype kMostCharacters = 8;
    double number = 0;
    return text.size() > kMostCharacters && readNumber(text, number).isEmpty() && number >= 0.01 ? decimalText(number)
                                                                                                 : text;
}

int alignmentOf(const SheetColumn& column) {
    const Qt::Alignment across = column.kind == CellKind::Number ? Qt::AlignRight
                                 : column.kind == CellKind::Tick ? Qt::AlignHCenter
                                                                 : Qt::AlignLeft;
    return (across | Qt::AlignVCenter).toInt();
}

} // namespace

SheetModel::SheetModel(Document& document, QObject* parent) : QAbstractTableModel(parent), document_(document) {
    connect(&document_, &Document::changed, this, [this] {
        if (plan_ != document_.plan()) {
            refresh();
        }
    });
    connect(&document_, &Document::checked, this, [this] {
        const auto before = std::exchange(problems_, {});
        markProblems();
        // Painting is most of what an edit costs, so it is not done again for the same marks.
        const auto markOf = [](const auto& cell) { return std::pair(cell.first, hasErrors(cell.second)); };
        if (!std::ranges::equal(before, problems_, {}, markOf, markOf)) {
            announce();
        }
    });
}

void SheetModel::setSource(SheetSource source, int owner) {
    owner_ = owner;
    source_ = std::move(source);
    sheet_.rowCount = -1; // Has the rows arranged again.
    refresh();
}

void SheetModel::setFilter(const QString& filter) {
    filter_ = filter.trimmed();
    arrange();
    announce();
}

void SheetModel::setShowsSpareColumns(bool shows) {
    showsSpareColumns_ = shows;
    seenColumns_.clear();
    refresh();
}

void SheetModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    arrange();
    announce();
}

void SheetModel::refresh() {
    plan_ = document_.plan();
    Sheet fresh = plan_ && source_ ? source_(plan_) : Sheet();
    dropSpareColumns(fresh);
    const bool reshaped = fresh.columns.size() != sheet_.columns.size();
    if (reshaped) {
        beginResetModel();
    }
    const int rowsBefore = std::exchange(sheet_, std::move(fresh)).rowCount;
    if (committing_ && sheet_.rowCount > rowsBefore) {
        // New rows stay under the planner's hands, whatever the sort and the filter.
        order_.resize(order_.size() + sheet_.rowCount - rowsBefore);
        std::iota(order_.end() - (sheet_.rowCount - rowsBefore), order_.end(), rowsBefore);
    } else if (sheet_.rowCount != rowsBefore) {
        arrange();
    }
    markProblems();
    if (reshaped) {
        announcedRows_ = filledRows() + (sheet_.append ? 1 : 0);
        endResetModel();
    }
    announce();
}

void SheetModel::dropSpareColumns(Sheet& sheet) {
    hiddenColumns_.clear();
    std::erase_if(sheet.columns, [this](const SheetColumn& column) {
        if (column.isSpare && !showsSpareColumns_ && !seenColumns_.contains(column.heading.title)) {
            hiddenColumns_.push_back(column.heading.title);
            return true;
        }
        seenColumns_.insert(column.heading.title);
        return false;
    });
}

void SheetModel::arrange() {
    order_.resize(sheet_.rowCount);
    std::iota(order_.begin(), order_.end(), 0);
    std::erase_if(order_, [&](int row) {
        bool matches =
            filter_.isEmpty() || (sheet_.rowTitle && sheet_.rowTitle(row).contains(filter_, Qt::CaseInsensitive));
        for (int column = 0; !matches && column < columnCount(); ++column) {
            matches = label(row, column).contains(filter_, Qt::CaseInsensitive);
        }
        return !matches;
    });
    if (sheet_.sortable && sortColumn_ >= 0 && sortColumn_ < columnCount()) {
        std::vector<std::tuple<bool, double, QString>> keys(sheet_.rowCount);
        for (const int row : order_) {
            keys[row] = sortKey(sheet_.columns[sortColumn_].kind, text(row, sortColumn_), sortOrder_);
        }
        std::ranges::stable_sort(order_, [&](int a, int b) {
            return sortOrder_ == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
        });
    }
}

/// Rows come and go at the end only, so that the cursor and an open editor stay where they are.
void SheetModel::announce() {
    const int rows = filledRows() + (sheet_.append ? 1 : 0);
    if (rows > announcedRows_) {
        beginInsertRows({}, announcedRows_, rows - 1);
        announcedRows_ = rows;
        endInsertRows();
    } else if (rows < announcedRows_) {
        beginRemoveRows({}, rows, announcedRows_ - 1);
        announcedRows_ = rows;
        endRemoveRows();
    }
    if (rows > 0) {
        emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
        emit headerDataChanged(Qt::Vertical, 0, rows - 1);
        emit dataChanged(index(0, 0), index(rows - 1, columnCount() - 1));
    }
    emit refreshed();
}

void SheetModel::markProblems() {
    problems_.clear();
    for (const Diagnostic& problem : document_.snapshot().diagnostics) {
        if (const std::optional<SheetSpot> spot = sheet_.locate ? sheet_.locate(problem.place) : std::nullopt) {
            for (const int column : columnsOf(*spot)) {
                problems_[{spot->row, column}].push_back({{}, problem.cause, problem.severity});
            }
        }
    }
}

std::vector<int> SheetModel::columnsOf(const SheetSpot& spot) const {
    std::vector<int> columns;
    for (int column = 0; column < columnCount(); ++column) {
        if (sheet_.columns[column].heading.field == spot.field) {
            columns.push_back(column);
        }
    }
    return columns.empty() ? std::vector{0} : columns;
}

int SheetModel::columnTitled(const QString& title) const {
    const auto found = std::ranges::find(sheet_.columns, title, [](const auto& one) { return one.heading.title; });
    return found == sheet_.columns.end() ? -1 : static_cast<int>(found - sheet_.columns.begin());
}

int SheetModel::sheetRow(int row) const {
    return row >= 0 && row < filledRows() ? order_[row] : -1;
}

int SheetModel::viewRow(int row) const {
    return static_cast<int>(std::ranges::find(order_, row) - order_.begin());
}

QModelIndex SheetModel::cellOf(const Place& place) const {
    const std::optional<SheetSpot> spot = sheet_.locate ? sheet_.locate(place) : std::nullopt;
    return spot ? index(viewRow(spot->row), columnsOf(*spot).front()) : QModelIndex();
}

int SheetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : announcedRows_;
}

int SheetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(sheet_.columns.size());
}

Qt::ItemFlags SheetModel::flags(const QModelIndex& cell) const {
    const Qt::ItemFlags usual = QAbstractTableModel::flags(cell);
    if (!cell.isValid() || !sheet_.columns[cell.column()].write) {
        return usual;
    }
    return usual |
           (sheet_.columns[cell.column()].kind == CellKind::Tick ? Qt::ItemIsUserCheckable : Qt::ItemIsEditable);
}

QString SheetModel::text(int row, int column) const {
    return row < 0 ? QString() : sheet_.columns[column].text(row);
}

QString SheetModel::label(int row, int column) const {
    switch (sheet_.columns[column].kind) {
    case CellKind::Number:
        return roundedNumber(text(row, column));
    case CellKind::Date:
    case CellKind::DateUntil:
        return spelledDate(text(row, column));
    case CellKind::Tick:
        return {};
    default:
        return text(row, column);
    }
}

QVariant SheetModel::data(const QModelIndex& cell, int role) const {
    if (!cell.isValid()) {
        return {};
    }
    const int row = sheetRow(cell.row());
    const SheetColumn& column = sheet_.columns[cell.column()];
    switch (role) {
    case Qt::DisplayRole:
        return label(row, cell.column());
    case Qt::EditRole:
        return text(row, cell.column());
    case Qt::TextAlignmentRole:
        return alignmentOf(column);
    case Qt::CheckStateRole:
        if (column.kind != CellKind::Tick || row < 0 || (column.continues && column.continues(row))) {
            return {};
        }
        return column.text(row).isEmpty() ? Qt::Unchecked : Qt::Checked;
    case Qt::ToolTipRole:
    case Qt::AccessibleDescriptionRole:
    case kSeverityRole:
        return problemData(row < 0 ? sheet_.rowCount : row, cell.column(), role);
    default:
        return {};
    }
}

QVariant SheetModel::problemData(int row, int column, int role) const {
    const auto found = problems_.find({row, column});
    return found == problems_.end() ? QVariant() : cellProblemData(found->second, role);
}

QVariant SheetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical) {
        if (role != Qt::DisplayRole) {
            return {};
        }
        if (sheetRow(section) < 0) {
            return "+";
        }
        return sheet_.rowTitle ? ' ' + sheet_.rowTitle(sheetRow(section)) + ' ' : QString::number(section + 1);
    }
    if (section < 0 || section >= columnCount()) {
        return {};
    }
    const SheetColumn& column = sheet_.columns[section];
    if (role == Qt::ToolTipRole && !column.heading.help.isEmpty()) {
        return column.heading.help;
    }
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(column);
    }
    // The spaces line a title up with the text of its cells.
    return role == Qt::DisplayRole ? ' ' + column.heading.title + ' ' : QVariant();
}

} // namespace gantry
