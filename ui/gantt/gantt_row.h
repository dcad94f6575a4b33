#pragma once

#include "ui/common/asset.h"

#include <QString>

namespace gantry {

/// An operation cannot go on for want of a person or a tool.
struct Hold {
    OperationId operation = kNone;
    Shortage shortage;
};

/// One line of the chart. Its bars do not overlap, so they are sorted by both start and end.
struct GanttRow {
    QString label;
    QString remark = {}; ///< Follows the label in paler type, as far as there is room.
    // A row is that of a machine, of an order, or of a person or tool.
    MachineId machine = kNone;
    JobId job = kNone;
    ResourceId resource = kNone;
    /// A person or tool whose duties overlap has several rows in a run, which this counts from 0.
    int tier = 0;
    std::vector<OperationId> operations = {}; ///< By bar.
    std::vector<Duty> duties = {};            ///< By bar, in the row of a person or tool.
    std::vector<Span> arrivals = {};          ///< When parts are on their way to its operations; sorted and apart.
    std::vector<Span> down = {};              ///< Sorted and apart.
    std::vector<Hold> holds = {};             ///< Sorted and apart.

    [[nodiscard]] Asset asset() const { return {machine, resource}; }
};

/// A place in a scene. An operation has one bar in the rows of machines or orders, and one for each duty.
struct Bar {
    int row = kNone;
    int position = kNone;

    bool operator==(const Bar&) const = default;
    explicit operator bool() const { return row != kNone; }
};

} // namespace gantry
