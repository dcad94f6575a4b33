#pragma once

#include "ui/import/import_session.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTabBar>
#include <QTableWidget>

namespace gantry {

/// Shows the first rows of each sheet, under lists in which the planner says what each column holds.
class ColumnsPage : public QWidget {
    Q_OBJECT

public:
    explicit ColumnsPage(ImportSession& session);

private:
    [[nodiscard]] int sheet() const { return sheets_->currentIndex(); }
    [[nodiscard]] const tables::SheetMapping& mapping() const { return session_.mapping().sheets[sheet()]; }

    void showSheet();
    void addLists(int column);
    void showChoices();

    ImportSession& session_;
    QTabBar* sheets_ = new QTabBar;
    QComboBox* role_ = new QComboBox;
    QSpinBox* headerRow_ = new QSpinBox;
    QTableWidget* cells_ = new QTableWidget;
};

} // namespace gantry
