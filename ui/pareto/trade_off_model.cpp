#include "ui/pareto/trade_off_model.h"

#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"
#include "ui/pareto/plot/plot.h"

#include <QGuiApplication>
#include <QPixmap>

#include <algorithm>

namespace gantry {
namespace {

QPixmap seriesIcon(const FrontSeries& series) {
    constexpr int kSide = 14;
    const double density = qGuiApp->devicePixelRatio();
    QPixmap icon(QSize(kSide, kSide) * density);
    icon.setDevicePixelRatio(density);
    icon.fill(Qt::transparent);
    QPainter painter(&icon);
    paintMarker(painter, QPointF(kSide, kSide) / 2, seriesMarker(series, Theme::of(QGuiApplication::palette()), 4.5));
    return icon;
}

} // namespace

void TradeOffModel::setTradeOffs(const std::shared_ptr<const TradeOffs>& tradeOffs) {
    std::vector<TradeOffColumn> columns = tradeOffColumns(tradeOffs);
    std::vector<int> points = sortedPoints(*tradeOffs, columns);
    const int before = rowCount();
    const int after = static_cast<int>(points.size());
    const auto take = [&] {
        tradeOffs_ = tradeOffs;
        columns_ = std::move(columns);
        points_ = std::move(points);
    };
    if (columns.size() != columns_.size() || before == 0 || after == 0) {
        beginResetModel();
        take();
        endResetModel();
        return;
    }
    // Rows come and go at the end, and then all of them change.
    if (after > before) {
        beginInsertRows({}, before, after - 1);
        points_.resize(after, points_.back());
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, after, before - 1);
        points_.resize(after);
        endRemoveRows();
    }
    take();
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
    emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
}

int TradeOffModel::pointAt(int row) const {
    return row >= 0 && row < rowCount() ? points_[row] : kNone;
}

int TradeOffModel::rowOf(int point) const {
    const auto found = std::ranges::find(points_, point);
    return found == points_.end() ? -1 : static_cast<int>(found - points_.begin());
}

int TradeOffModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(points_.size());
}

int TradeOffModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(columns_.size());
}

QVariant TradeOffModel::data(const QModelIndex& cell, int role) const {
    if (!cell.isValid()) {
        return {};
    }
    const int point = points_[cell.row()];
    const TableColumn& column = columns_[cell.column()].shown;
    switch (role) {
    case Qt::DisplayRole:
        return column.text(point);
    case Qt::ToolTipRole:
        return column.alignment == Qt::AlignLeft && !column.text(point).isEmpty() ? asHtml(column.text(point))
                                                                                  : QVariant();
    case Qt::TextAlignmentRole:
        return (column.alignment | Qt::AlignVCenter).toInt();
    case Qt::DecorationRole:
        return cell.column() == 0 ? seriesIcon(tradeOffs_->seriesOf(point)) : QVariant();
    default:
        return {};
    }
}

QVariant TradeOffModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    const TableColumn& column = columns_[section].shown;
    if (role == Qt::TextAlignmentRole) {
        return (column.alignment | Qt::AlignVCenter).toInt();
    }
    return role == Qt::DisplayRole ? ' ' + onTwoLines(column.title).replace('\n', "\u00a0\n ") + ' ' : QVariant();
}

void TradeOffModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    if (!points_.empty()) {
        setTradeOffs(tradeOffs_);
    }
}

std::vector<int> TradeOffModel::sortedPoints(const TradeOffs& tradeOffs,
                                             const std::vector<TradeOffColumn>& columns) const {
    const auto& key = columns[sortColumn_ >= 0 && sortColumn_ < std::ssize(columns) ? sortColumn_ : 0].sortKey;
    std::vector<std::pair<double, int>> keyed;
    for (int point = 0; point < tradeOffs.count(); ++point) {
        if (tradeOffs.at(point).allowed) {
            keyed.emplace_back(sortOrder_ == Qt::AscendingOrder ? key(point) : -key(point), point);
        }
    }
    std::ranges::sort(keyed);
    std::vector<int> points(keyed.size());
    std::ranges::transform(keyed, points.begin(), &std::pair<double, int>::second);
    return points;
}

} // namespace gantry
