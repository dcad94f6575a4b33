#pragma once

#include "engine/io/import/spoken_fields.h"

namespace gantry::tables {

/// What becomes of the needs that a plan had. A column of needs states them all, but one of skills or of tools knows
/// nothing of the other kind, of shares and phases, or of what the planner has added.
class NeedsUpdate {
public:
    /// `updated` has its new people and tools already.
    NeedsUpdate(const Plan& updated, const Plan& read, const SpokenFields& spoken);

    /// `whole` is the column that would state all of these needs on a sheet of that role.
    [[nodiscard]] NeedList merged(NeedList old, NeedList fresh, Role role, Field whole) const;

private:
    [[nodiscard]] Field columnOf(const PlanNeed& need) const {
        return ofTools_.contains(need.skill) ? Field::Tool : Field::Skills;
    }

    const SpokenFields& spoken_;
    std::set<std::string> ofTools_;
    std::set<std::string> mentioned_; ///< In the file's routings.
};

} // namespace gantry::tables
