#include "ui/gantt/lanes.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

/// In whole rows, so that it seldom changes during a run. Lanes have room for a label until they would fill a screen,
/// and then get lower, as far as they can still be clicked.
double heightOfLanes(int count) {
    constexpr double kLabelled = 0.6;
    constexpr double kLowest = 0.25;
    constexpr double kScreenful = 24;
    return std::ceil(std::max(kLowest * count, std::min(kLabelled * count, kScreenful)));
}

/// The run that begins with this row.
template <typename Iterator>
auto tiersFrom(Iterator first, Iterator end) {
    return std::span(first, std::find_if(first + 1, end, [](const GanttRow& row) { return row.tier == 0; }));
}

} // namespace

std::vector<GanttRow> lanesOf(GanttRow row, const std::function<Span(OperationId)>& spanOf) {
    std::vector<OperationId> operations = std::exchange(row.operations, {});
    std::ranges::stable_sort(operations, {}, [&](OperationId id) { return spanOf(id).begin; });
    std::vector<GanttRow> lanes{row};
    for (const OperationId id : operations) {
        auto lane = std::ranges::find_if(lanes, [&, begin = spanOf(id).begin](const GanttRow& other) {
            return other.operations.empty() || spanOf(other.operations.back()).end <= begin;
        });
        if (lane == lanes.end()) {
            ++row.tier;
            lane = lanes.insert(lane, row);
        }
        lane->operations.push_back(id);
    }
    const int count = static_cast<int>(lanes.size());
    for (GanttRow& lane : lanes) {
        lane.height = heightOfLanes(count) / count;
    }
    return lanes;
}

void matchHeights(std::vector<GanttRow>& rows, const std::vector<GanttRow>& others) {
    auto other = others.begin();
    for (auto own = rows.begin(); own != rows.end() && other != others.end();) {
        const auto tiers = tiersFrom(own, rows.end());
        const auto model = tiersFrom(other, others.end());
        for (GanttRow& tier : tiers) {
            tier.height = other->height * static_cast<double>(model.size()) / static_cast<double>(tiers.size());
        }
        own += std::ssize(tiers);
        other += std::ssize(model);
    }
}

} // namespace gantry
