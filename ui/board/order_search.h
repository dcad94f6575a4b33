#pragma once

#include "ui/gantt/gantt_view.h"

#include <QLineEdit>
#include <QStringListModel>

namespace gantry {

/// Finds an order by any part of its id, name, item or customer, and shows it in the chart.
class OrderSearch : public QLineEdit {
    Q_OBJECT

public:
    explicit OrderSearch(GanttView& chart, QWidget* parent = nullptr);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void listOrders();
    /// The order with just this id, or else the first whose entry contains the words. kNone if there is none.
    [[nodiscard]] JobId orderFor(const QString& words) const;
    void showOrder(const QString& words);

    GanttView& chart_;
    QStringListModel* entries_;
    std::weak_ptr<const Plan> listed_;
};

} // namespace gantry
