#pragma once

#include "ui/document/document.h"

#include <QTabWidget>

class QLabel;

namespace gantry {

class SettingsForm;
class SheetPane;

/// All of the document's plan, as tables and a form to edit.
class PlanPage : public QTabWidget {
    Q_OBJECT

public:
    explicit PlanPage(Document& document, QWidget* parent = nullptr);

    /// Shows the cell or field that a problem lies in, and returns the widget that holds it; null if there is none.
    QWidget* reveal(const Place& place);
    /// The same for where a step on the undo stack was made.
    QWidget* revealStep(int step);
    /// The commands of the table that is being worked in; none while no table is shown.
    [[nodiscard]] QList<QAction*> tableActions() const;
    [[nodiscard]] SheetPane& ordersPane() const { return *orders_; }
    /// Enters what is being typed into a cell or field, as leaving it would. False if that was refused.
    bool finishTyping();

private:
    void addOrders();
    void addMachines();
    void addPeople();
    void addCalendars();
    void addChangeoversAndTransport();
    SheetPane* adopt(SheetPane* pane);
    [[nodiscard]] SheetPane* currentPane() const;
    void showSummary();
    void showTabOf(const QWidget* part);

    Document& document_;
    QLabel* summary_;
    SettingsForm* settings_;
    std::vector<SheetPane*> panes_; ///< Each master comes before its details.
    SheetPane* orders_ = nullptr;
    SheetPane* machines_ = nullptr;
};

} // namespace gantry
