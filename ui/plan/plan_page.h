#pragma once

#include "ui/common/table.h"
#include "ui/document/document.h"

#include <QLabel>
#include <QTabWidget>

namespace gantry {

/// The document's orders with their operations, and its machines.
class PlanPage : public QWidget {
    Q_OBJECT

public:
    explicit PlanPage(const Document& document, QWidget* parent = nullptr);

    /// Selects the row that a problem lies in. False if no table shows it.
    bool reveal(const Place& place);

private:
    void showPlan();
    void showRouting(int job);

    const Document& document_;
    QLabel* summary_;
    QTabWidget* sections_;
    TableView* orders_;
    TableView* routing_;
    TableView* machines_;
};

} // namespace gantry
