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
    /// What has bars that overlap has several rows in a run, which this counts from 0.
    int tier = 0;
    double height = 1;                        ///< As a share of an ordinary row's.
    std::vector<OperationId> operations = {}; ///< By bar. A load's is its carrier.
    std::vector<Duty> duties = {};            ///< By bar, in the row of a person or tool.
    std::vector<Span> arrivals = {};          ///< When parts are on their way to its operations; sorted and apart.
    std::vector<Span> down = {};              ///< Sorted and apart.
    std::vector<Hold> holds = {};             ///< Sorted and apart.

    [[nodiscard]] Asset asset() const { return {machine, resource}; }
};

/// A place in a scene. An operation has one bar in the rows of machines or orders, and one for each duty. Those of
/// one load share their bars, except in rows by order.
struct Bar {
    int row = kNone;
    int position = kNone;

    bool operator==(const Bar&) const = default;
    explicit operator bool() const { return row != kNone; }
};

/// What a click or a key leads to.
struct Spot {
    Bar bar;
    OperationId member = kNone; ///< One operation of the bar's load, if it is not the whole bar that is meant.
};

} // namespace gantry
