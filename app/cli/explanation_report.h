#pragma once

#include "engine/schedule/explain/explanation.h"

#include <span>

namespace gantry::cli {

/// The text of `gantry-cli explain`. Durations are in hours, or in the plan's abstract units.
class ExplanationReport {
public:
    ExplanationReport(const Problem& problem, const Schedule& schedule);

    /// The late orders, those that no schedule can save, and the bottlenecks.
    [[nodiscard]] std::string overview(bool everyOperation) const;
    /// One order, with its operations and the whole chain behind it.
    [[nodiscard]] std::string order(JobId job) const;

private:
    [[nodiscard]] std::string duration(Time ticks) const;
    [[nodiscard]] std::string moment(Time ticks) const;
    [[nodiscard]] std::string orderText(JobId job, std::size_t mostLinks) const;
    [[nodiscard]] std::string operationTable(std::span<const OperationId> operations) const;
    [[nodiscard]] std::string hopelessOrders() const;
    [[nodiscard]] std::string bottlenecks() const;

    const Problem& problem_;
    const Schedule& schedule_;
    Explanation explanation_;
};

} // namespace gantry::cli
