#pragma once

#include "engine/schedule/numbered_loads.h"
#include "ui/common/scheduled_plan.h"

#include <QString>

namespace gantry {

/// A cell of a list: what matters, and a remark in smaller type under it.
QString overRemark(const QString& text, const QString& remark);

/// The cells that say of one operation what the people on the floor need.
class DispatchEntry {
public:
    /// With `loads`, an operation that shares a load stands for all of it. `shown` and `loads` must outlast it.
    DispatchEntry(const ScheduledPlan& shown, OperationId id, const NumberedLoads* loads = nullptr);

    [[nodiscard]] QString order() const;
    /// Over the customer.
    [[nodiscard]] QString item() const;
    [[nodiscard]] QString operation() const;
    [[nodiscard]] QString machine() const;
    [[nodiscard]] QString quantity() const;
    /// The room that it takes in a batch machine, over its share of the capacity.
    [[nodiscard]] QString size() const;
    [[nodiscard]] QString setup() const;
    [[nodiscard]] QString start() const { return moment(slot_.start); }
    [[nodiscard]] QString end() const { return moment(slot_.end); }
    [[nodiscard]] QString origin() const;
    [[nodiscard]] QString destination() const;
    [[nodiscard]] QString due() const;
    [[nodiscard]] QString status() const;

    /// Its item and customer or, for a load, its orders with their quantities.
    [[nodiscard]] QString contents(bool withItem) const;

    /// The time over the day.
    [[nodiscard]] QString moment(Time at) const;

    [[nodiscard]] bool isDone() const { return operation_.progress == Progress::Done; }
    [[nodiscard]] bool isLate() const { return delayOf(problem_, *shown_.schedule, mostUrgent()) > 0; }

private:
    /// Its order. Of a load's, that which is latest or else due first.
    [[nodiscard]] JobId mostUrgent() const;
    [[nodiscard]] QString day(Time at) const;
    /// With its weekday only where that is not the start's.
    [[nodiscard]] QString briefMoment(Time at) const;
    /// Their machines, over the orders of those that belong to another one, as with an assembly and its parts.
    [[nodiscard]] QString neighbours(const std::vector<OperationId>& others, const QString& ifNone) const;

    const ScheduledPlan& shown_;
    const Problem& problem_;
    OperationId id_;
    const Operation& operation_;
    const PlanJob& job_;
    const Slot& slot_;
    const NumberedLoads* loads_; ///< Null unless it stands for a load.
};

} // namespace gantry
