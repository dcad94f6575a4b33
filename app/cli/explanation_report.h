#pragma once

#include "engine/model/lots.h"
#include "engine/schedule/explain/explanation.h"
#include "engine/schedule/numbered_loads.h"

#include <span>

namespace gantry::cli {

/// The text of `gantry-cli explain`. Durations are in hours, or in the plan's abstract units.
class ExplanationReport {
public:
    ExplanationReport(const Plan& plan, const Problem& problem, const Schedule& schedule);

    /// The late orders, those that no schedule can save, the bottlenecks, and the people and tools that are waited for.
    [[nodiscard]] std::string overview(bool everyOperation) const;
    /// One job with the whole chain behind it, and the operations of `lots`.
    [[nodiscard]] std::string order(JobId job, const Lots& lots) const;

private:
    [[nodiscard]] std::string duration(Time ticks) const;
    [[nodiscard]] std::string moment(Time ticks) const;
    /// "WO-1 (P-4121, C-17)".
    [[nodiscard]] std::string orderTitle(JobId job) const;
    [[nodiscard]] std::string orderText(JobId job, std::size_t mostLinks) const;
    [[nodiscard]] std::string operationTable(std::span<const OperationId> operations) const;
    [[nodiscard]] std::string hopelessOrders() const;
    [[nodiscard]] std::string bottlenecks() const;
    [[nodiscard]] std::string scarceSkills() const;

    const Plan& plan_;
    const Problem& problem_;
    const Schedule& schedule_;
    Explanation explanation_;
    NumberedLoads loads_;
};

} // namespace gantry::cli
