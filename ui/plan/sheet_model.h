#pragma once

#include "ui/document/document.h"
#include "ui/plan/sheet.h"

#include <QAbstractTableModel>

#include <map>
#include <set>

namespace gantry {

/// Describes the sheet afresh for each state of the plan.
using SheetSource = std::function<Sheet(const SharedPlan&)>;

struct CellEntry {
    int row = 0;
    int column = 0;
    QString text;
};

/// Any sheet of the document, sorted and filtered, with an empty row at the end to type into. As in a spreadsheet,
/// an edited row stays where it is until the next sort. Rows in this interface are those of the view.
/// Every change is one step on the document's undo stack.
class SheetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    SheetModel(Document& document, QObject* parent);

    /// Null for an empty table. Edits are noted as made in the table of this model's name, for the master's row
    /// `owner`.
    void setSource(SheetSource source, int owner = -1);
    void setFilter(const QString& filter);
    /// Otherwise a spare column is shown only if it has been since this was last called, so that none vanishes under
    /// the planner's hands.
    void setShowsSpareColumns(bool shows);
    /// Column -1 gives the plan's own order.
    void sort(int column, Qt::SortOrder order) override;

    [[nodiscard]] const Sheet& sheet() const { return sheet_; }
    /// The titles of the spare columns that are left out.
    [[nodiscard]] const QStringList& hiddenColumns() const { return hiddenColumns_; }
    /// -1 if there is none.
    [[nodiscard]] int columnTitled(const QString& title) const;
    /// Without the empty row.
    [[nodiscard]] int filledRows() const { return static_cast<int>(order_.size()); }
    /// -1 for the empty row.
    [[nodiscard]] int sheetRow(int row) const;
    /// The other way round; the empty row for one that is not shown.
    [[nodiscard]] int viewRow(int row) const;
    [[nodiscard]] QModelIndex cellOf(const Place& place) const;
    /// Where the first row of the latest change is now.
    [[nodiscard]] int landedRow() const { return landedRow_; }

    /// Writes all of the entries or, if one is refused, none. Rows past the end are added.
    bool write(const QString& description, std::vector<CellEntry> entries);
    void duplicate(const Rows& rows);
    void remove(const Rows& rows);
    void move(int row, int step);
    [[nodiscard]] QStringList consequencesOfRemoving(const Rows& rows) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

signals:
    void refused(const QString& cause);
    /// The rows or their text may have changed.
    void refreshed();

private:
    void refresh();
    void dropSpareColumns(Sheet& sheet);
    void arrange();
    void announce();
    void markProblems();
    [[nodiscard]] std::vector<int> columnsOf(const SheetSpot& spot) const;
    [[nodiscard]] Rows sheetRows(const Rows& rows) const;
    [[nodiscard]] QString text(int row, int column) const;
    [[nodiscard]] QString label(int row, int column) const;
    [[nodiscard]] QVariant problemData(int row, int column, int role) const;

    [[nodiscard]] Plan beginDraft() const;
    /// Returns the sheet's row for each row past the end that has any text.
    std::map<int, int> addRowsFor(const std::vector<CellEntry>& entries, Plan& draft) const;
    void commit(const QString& description, Plan draft, int followedRow, int column = 0);

    Document& document_;
    SheetSource source_;
    int owner_ = -1;
    SharedPlan plan_;
    Sheet sheet_;
    bool showsSpareColumns_ = false;
    std::set<QString> seenColumns_;
    QStringList hiddenColumns_;
    std::vector<int> order_; ///< The sheet's row for each row of the view.
    int announcedRows_ = 0;
    QString filter_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    std::map<std::pair<int, int>, Diagnostics> problems_; ///< By the sheet's row and column.
    bool committing_ = false;
    int landedRow_ = 0;
};

} // namespace gantry
