#pragma once

#include "ui/pareto/trade_off_text.h"

#include <QAbstractTableModel>

namespace gantry {

/// The points that are within the limits, one to a row.
class TradeOffModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Views keep their position, so the table can be read while a run goes on.
    void setTradeOffs(const std::shared_ptr<const TradeOffs>& tradeOffs);

    [[nodiscard]] const std::vector<int>& pointsInOrder() const { return points_; }
    /// Both give -1 for what is not there.
    [[nodiscard]] int pointAt(int row) const;
    [[nodiscard]] int rowOf(int point) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& cell, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    [[nodiscard]] std::vector<int> sortedPoints(const TradeOffs& tradeOffs,
                                                const std::vector<TradeOffColumn>& columns) const;

    std::shared_ptr<const TradeOffs> tradeOffs_ = std::make_shared<const TradeOffs>();
    std::vector<TradeOffColumn> columns_;
    std::vector<int> points_;
    int sortColumn_ = 0;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace gantry
