#pragma once

#include "engine/schedule/orders.h"
#include "ui/common/widgets/table.h"
#include "ui/gantt/gantt_view.h"

namespace gantry {

/// The orders of the chart's schedule, with their completion, their lateness and its causes.
/// Its current row is the chart's selected order.
class OrdersTable : public TableView {
    Q_OBJECT

public:
    explicit OrdersTable(GanttView& chart, QWidget* parent = nullptr);

protected:
    bool viewportEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] int sectionOf(int column) const;
    /// Returns the one to sort by, which stays the same if it is still there.
    int chooseColumns(const Plan& plan);
    void refresh();
    void followChart();

    GanttView& chart_;
    std::vector<int> columns_;           ///< By section. Some are there only for plans that need them.
    std::vector<ScheduledOrder> orders_; ///< By row.
    std::weak_ptr<const Plan> fitted_;   ///< The plan that the columns' widths were chosen for.
    bool following_ = false;
};

} // namespace gantry
