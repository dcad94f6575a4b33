#pragma once

#include "ui/plan/sheet_delegate.h"
#include "ui/plan/sheet_header.h"

#include <QTableView>

namespace gantry {

/// A sheet that is moved through and typed into like a spreadsheet.
class SheetView : public QTableView {
    Q_OBJECT

public:
    /// `invitation` stands in the empty row, and `emptyHint` in a table without rows.
    SheetView(Document& document, const QString& invitation, QString emptyHint);

    [[nodiscard]] SheetModel& sheetModel() const { return *model_; }
    /// Selects just this cell, or the nearest that there is.
    void goTo(int row, int column);
    /// Closes the open editor, if any, and enters its text. False if that was refused.
    bool finishEntry();

signals:
    void entryCancelled();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void moveOn(int key, int row);
    void openPicker();
    void keepPlaceOverReset();
    void followSheet();
    void widenColumns();
    [[nodiscard]] int neededWidth(int column) const;

    SheetModel* model_;
    SheetDelegate* delegate_;
    SheetHeader* header_;
    QString emptyHint_;
    /// Where a run of Tabs began. Enter returns there, in the next row.
    std::optional<int> firstTabbedColumn_;
};

} // namespace gantry
