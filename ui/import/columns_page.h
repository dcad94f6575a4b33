#pragma once

#include "ui/import/cells_model.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>

namespace gantry {

/// Shows the cells of each sheet to correct, under lists in which the planner says what each column holds.
class ColumnsPage : public QWidget {
    Q_OBJECT

public:
    explicit ColumnsPage(ImportSession& session);

    /// Puts the cursor and the focus on the cell.
    void reveal(const tables::CellAddress& cell);

signals:
    /// A correction has rid its cell of a problem.
    void mended();

private:
    [[nodiscard]] int sheet() const { return sheets_->currentIndex(); }
    [[nodiscard]] const tables::SheetMapping& mapping() const { return session_.mapping().sheets[sheet()]; }

    QLayout* createChoices();
    void listSheets();
    void showSheet();
    void addLists(int column);
    void showChoices();

    ImportSession& session_;
    QTabBar* sheets_ = new QTabBar;
    QComboBox* role_ = new QComboBox;
    QSpinBox* headerRow_ = new QSpinBox;
    QTableView* cells_ = new QTableView;
    CellsModel* model_;
};

} // namespace gantry
