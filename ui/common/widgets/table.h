#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>
#include <vector>

namespace gantry {

struct TableColumn {
    QString title;
    std::function<QString(int row)> text;
    Qt::Alignment alignment = Qt::AlignLeft;
    std::function<bool(int row)> alarming = nullptr; ///< Whether a cell is shown in the colour of alarm.
};

/// What a table shows. The columns' functions own the data that they read, and are asked only for visible cells.
struct Table {
    int rowCount = 0;
    std::vector<TableColumn> columns;
};

class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Views keep their selection and position if the shape stays the same.
    void setTable(Table table);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    Table table_;
};

/// A table whose rows are selected one at a time, and which says what would fill it while it is empty.
class TableView : public QTableView {
    Q_OBJECT

public:
    explicit TableView(QString emptyHint, QWidget* parent = nullptr);

    /// Measuring the columns takes time, and makes them jump in a table that changes often.
    enum class Widths { Fit, Keep };

    void setTable(Table table, Widths widths = Widths::Fit);

signals:
    void currentRowChanged(int row);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    TableModel* model_;
    QString emptyHint_;
};

} // namespace gantry
