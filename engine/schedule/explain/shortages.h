#pragma once

#include "engine/schedule/explain/explanation.h"
#include "engine/timing/workforce.h"

namespace gantry {

/// What people and tools have to do with one operation's times.
struct StaffDelay {
    Time earliestStart = 0; ///< With all other work as it is.
    SkillId skill = kNone;  ///< The last that it waited for before then; kNone if it waited for none.
    OperationId blocker = kNone;
    std::vector<Shortage> shortages;
};

/// Finds where the operations of a feasible schedule with needs wait for people and tools, and for which.
class ShortageFinder {
public:
    ShortageFinder(const Problem& problem, const Schedule& schedule);

    /// For a load with stints, whose setup could begin at `free`.
    StaffDelay find(const Load& load, Time free);

    [[nodiscard]] const std::vector<std::vector<Duty>>& duties() const { return duties_; }

private:
    [[nodiscard]] SkillId missingBefore(OptionId option, std::span<const Stint> work, const Stint& stint) const;
    [[nodiscard]] OperationId holderBefore(OperationId id, SkillId skill, Span wait) const;
    void findBeforeStart(const Load& load, Time free, StaffDelay& delay);

    const Problem& problem_;
    const Schedule& schedule_;
    std::optional<Workforce> workforce_;
    std::vector<std::vector<Duty>> duties_; ///< By resource, and then by end.
};

} // namespace gantry
