#pragma once

#include "ui/plan/sheet_view.h"

namespace gantry {

/// What can be done with a sheet's selection. The commands become the view's actions, and so its context menu;
/// their keys work while it has the focus.
class SheetCommands : public QObject {
    Q_OBJECT

public:
    explicit SheetCommands(SheetView& view);

    /// Those that deserve a button. Each is visible only if the sheet can do it.
    [[nodiscard]] QList<QAction*> rowActions() const { return {moveUp_, moveDown_, duplicate_, deleteRows_}; }
    /// A switch, which is visible only while it makes a difference.
    [[nodiscard]] QAction* moreColumns() const { return moreColumns_; }

signals:
    void refused(const QString& cause);

private:
    QAction* addCommand(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& run);
    void addSeparator();
    void enableActions();

    void copy();
    void paste();
    void clear();
    void fillDown();
    void duplicate();
    void deleteRows();
    void move(int step);

    /// Row by row, from left to right.
    [[nodiscard]] QModelIndexList selectedCells() const;
    /// Without the empty row.
    [[nodiscard]] Rows selectedRows() const;
    void fillSelection(const QString& description, const QString& text);

    SheetView& view_;
    SheetModel& model_;
    QAction* duplicate_ = nullptr;
    QAction* deleteRows_ = nullptr;
    QAction* moveUp_ = nullptr;
    QAction* moveDown_ = nullptr;
    QAction* moreColumns_ = nullptr;
};

} // namespace gantry
