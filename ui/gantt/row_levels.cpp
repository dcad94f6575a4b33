#include "ui/gantt/row_levels.h"

#include <algorithm>
#include <cmath>

namespace gantry {

RowLevels::RowLevels(const std::vector<GanttRow>& rows) {
    if (std::ranges::all_of(rows, [](const GanttRow& row) { return row.height == 1; })) {
        return;
    }
    std::vector<double> tops{0};
    for (const GanttRow& row : rows) {
        // Lanes add up to whole rows, but for rounding.
        const double bottom = tops.back() + row.height;
        tops.push_back(std::abs(bottom - std::round(bottom)) < 1e-6 ? std::round(bottom) : bottom);
    }
    tops_ = std::make_shared<const std::vector<double>>(std::move(tops));
}

double RowLevels::topOf(int row) const {
    if (areEven()) {
        return row;
    }
    const int nearest = std::clamp(row, 0, static_cast<int>(tops_->size()) - 1);
    return (*tops_)[nearest] + (row - nearest);
}

int RowLevels::rowAt(double level) const {
    if (areEven() || level < 0) {
        return static_cast<int>(std::floor(level));
    }
    const int row = static_cast<int>(std::ranges::upper_bound(*tops_, level) - tops_->begin()) - 1;
    return row + static_cast<int>(std::max(0.0, level - tops_->back()));
}

} // namespace gantry
