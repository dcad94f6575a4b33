#pragma once

#include "ui/report/dispatch_entry.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// Puts together the table of a machine's or a person's list: a box to tick, the columns that are added, and room for
/// notes.
class WorkList {
public:
    using Cell = QString (DispatchEntry::*)() const;

    /// It has a row for each of the operations, which may repeat. With `loads`, each stands for its whole load.
    WorkList(PagedDocument& document, const ScheduledPlan& shown, std::vector<OperationId> operations,
             std::shared_ptr<const NumberedLoads> loads = nullptr);

    void add(const QString& title, std::function<QString(int row)> text, CellTone tone = CellTone::Plain);
    void add(const QString& title, Cell cell, CellTone tone = CellTone::Plain);
    /// Leaves the column out if it would be empty.
    void addIfUsed(const QString& title, Cell cell);
    /// The order, its item, the operation and the quantity.
    void addWhatIsMade(CellTone ofOrder);
    /// The order's due date and the operation's status.
    void addUrgency();
    /// Which rows are ticked and grey. Otherwise it is those whose operation is done.
    void setDone(std::function<bool(int row)> isDone) { isDone_ = std::move(isDone); }

    /// Adds the table to the document, with a row's `facts` under it. The headings are by the row that each stands
    /// above.
    void finish(const std::function<std::vector<Fact>(int row)>& facts, std::map<int, QString> headings = {}) &&;

private:
    /// A narrow page has no room for notes, and has item and customer under the row.
    [[nodiscard]] bool isWide() const;

    PagedDocument& document_;
    ScheduledPlan shown_;
    Table table_;
    std::function<DispatchEntry(int row)> entry_; ///< An entry is valid as long as the function that gave it.
    std::function<bool(int row)> isDone_;
    std::vector<CellTone> tones_; ///< By column. An alarming one is so only for late orders.
};

} // namespace gantry
