#pragma once

#include "ui/import/import_session.h"

#include <QAbstractTableModel>

#include <map>

namespace gantry {

/// One sheet of the file from its header on, with its problems, under two rows that are left for lists. What is typed
/// into a cell becomes a correction.
class CellsModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int kFieldRow = 0;
    static constexpr int kUnitRow = 1;
    static constexpr int kHeaderRow = 2;

    CellsModel(ImportSession& session, QObject* parent);

    /// Also after the session's layout has changed.
    void showSheet(int sheet);
    /// The nearest that is shown.
    [[nodiscard]] QModelIndex indexOf(const tables::CellAddress& cell) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& cell) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    bool setData(const QModelIndex& cell, const QVariant& value, int role) override;

signals:
    /// A correction has rid its cell of a problem.
    void mended();

private:
    [[nodiscard]] int sheetRow(int row) const { return headerRow_ + row - kHeaderRow; }
    [[nodiscard]] const QString& text(int row, int column) const;
    [[nodiscard]] QVariant problemData(const QModelIndex& cell, int role) const;
    void markProblems();

    ImportSession& session_;
    int sheet_ = 0;
    int headerRow_ = 0;
    int rows_ = 0;
    int columns_ = 0;
    std::map<std::pair<int, int>, Diagnostics> problems_; ///< By the model's row and column.
};

} // namespace gantry
