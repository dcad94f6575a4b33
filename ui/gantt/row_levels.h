#pragma once

#include "ui/gantt/gantt_row.h"

#include <memory>

namespace gantry {

/// Where rows of unequal height lie, measured in ordinary rows from the top of the first. Beyond either end there are
/// ordinary rows. It is cheap to copy.
class RowLevels {
public:
    RowLevels() = default;
    explicit RowLevels(const std::vector<GanttRow>& rows);

    bool operator==(const RowLevels&) const = default;

    [[nodiscard]] bool areEven() const { return tops_ == nullptr; }
    [[nodiscard]] double topOf(int row) const;
    [[nodiscard]] double heightOf(IdRange rows) const { return topOf(rows.first + rows.count) - topOf(rows.first); }
    [[nodiscard]] int rowAt(double level) const;

private:
    std::shared_ptr<const std::vector<double>> tops_; ///< With the bottom of the last row.
};

} // namespace gantry
