#pragma once

#include "engine/io/import/routing_update.h"
#include "engine/model/lots.h"

#include <functional>

namespace gantry::tables {

/// Lets an update work on whole orders where the plan has their lots, and then hands its changes down to those.
class LotsUpdate {
public:
    /// An order stays in its lots if the file has a row for one of them. `jobs` must outlast this.
    LotsUpdate(const std::vector<PlanJob>& jobs, const std::function<bool(const PlanJob&)>& isListedAsLot);

    /// The jobs, with each split order as one, and with that order in the `after` of others.
    [[nodiscard]] const std::vector<PlanJob>& orders() const { return orders_; }
    /// 0 for an order that is not split.
    [[nodiscard]] std::size_t lotCount(const std::string& order) const;
    /// The jobs for what orders() has become.
    [[nodiscard]] std::vector<PlanJob> inLots(const std::vector<PlanJob>& updated, const RoutingUpdate& routing) const;

private:
    [[nodiscard]] std::vector<std::string> asOrders(const std::vector<std::string>& ids) const;

    const std::vector<PlanJob>& jobs_;
    std::vector<PlanJob> orders_;
    std::map<std::string, Lots> lotsOf_;         ///< By the id of a split order.
    std::map<std::string, std::string> orderOf_; ///< By the id of a lot.
};

} // namespace gantry::tables
