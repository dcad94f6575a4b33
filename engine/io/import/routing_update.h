#pragma once

#include "engine/io/import/needs_update.h"

namespace gantry::tables {

/// Gives an operation of the file what the plan knew of it and the file does not speak of.
class RoutingUpdate {
public:
    /// `updated` has its new machines and centres already.
    RoutingUpdate(const Plan& updated, const SpokenFields& spoken, const NeedsUpdate& needs);

    void merge(PlanOperation old, PlanOperation& operation) const;
    [[nodiscard]] bool canRunOn(const PlanOperation& operation, const std::string& machine) const;

private:
    /// Whether the option is for that machine, itself or through its centre.
    [[nodiscard]] bool covers(const PlanOption& option, const std::string& machine) const;
    [[nodiscard]] PlanOption merged(const PlanOption& old, PlanOption option) const;
    void mergeOptions(const std::vector<PlanOption>& old, std::vector<PlanOption>& options) const;
    /// Puts a centre back where the file, which has no column for centres, lists all its machines.
    void restoreCentre(const PlanOption& centre, std::vector<PlanOption>& options) const;
    /// What is left of an old option for which the file has no row.
    [[nodiscard]] std::optional<PlanOption> remnantOf(const PlanOption& old,
                                                      const std::vector<PlanOption>& fresh) const;

    const SpokenFields& spoken_;
    const NeedsUpdate& needs_;
    std::map<std::string, std::string> centreOf_;
    std::map<std::string, std::size_t> sizeOf_; ///< Of each centre.
};

} // namespace gantry::tables
