#pragma once

#include <QString>

#include <algorithm>
#include <numeric>
#include <vector>

class QTableView;

namespace gantry {

/// A click on a title, or Space in a column, moves the header's sort indicator. Sorting is left to whoever listens to
/// that.
void offerSorting(QTableView& table);

/// A key by which "WO-9" goes before "WO-10".
QString naturalKey(const QString& text);

/// The numbers from 0 up to `count` in the order of their keys. Those with equal keys keep their order.
template <typename KeyOf>
std::vector<int> sortedByKey(int count, Qt::SortOrder direction, const KeyOf& keyOf) {
    std::vector<int> rows(count);
    std::iota(rows.begin(), rows.end(), 0);
    std::vector<decltype(keyOf(0))> keys(rows.size());
    std::ranges::transform(rows, keys.begin(), keyOf);
    std::ranges::stable_sort(rows, [&](int one, int other) {
        return direction == Qt::AscendingOrder ? keys[one] < keys[other] : keys[other] < keys[one];
    });
    return rows;
}

} // namespace gantry
