#pragma once

#include "ui/common/asset.h"
#include "ui/common/text/facts.h"

namespace gantry {

/// Why an operation starts when it does and, if its order is late, where the order's time went.
std::vector<FactSheet> explanationFacts(const ScheduledPlan& shown, const Explanation& explanation, OperationId id);

/// The orders that no schedule can save, the bottlenecks, and the people and tools that orders wait for; nothing where
/// there are none.
std::vector<FactSheet> shopFacts(const ScheduledPlan& shown, const Explanation& explanation);

FactSheet loadFacts(const ScheduledPlan& shown, const AssetLoad& load);

/// The path must not be empty.
FactSheet criticalPathFacts(const ScheduledPlan& shown, const std::vector<OperationId>& path);

/// How the schedule differs from ScheduledPlan::earlier, which it must have.
FactSheet moveFacts(const ScheduledPlan& shown);

/// What a late order's time went to besides its own processing, the longest first and closed time last. None for an
/// order on time.
std::vector<Cause> causesOfDelay(const OrderExplanation& order);

using SkillTimes = std::vector<std::pair<SkillId, Time>>;

/// How an order's time with this cause divides among skills, the longest first; none for causes other than waiting for
/// people or tools.
SkillTimes shortagesBehind(const Problem& problem, const OrderExplanation& order, Cause cause);

/// The person, skill or tool that accounts for most of an order's time with this cause; empty for other causes.
QString mostAwaited(const ScheduledPlan& shown, const OrderExplanation& order, Cause cause);

/// The main causes in one line; empty for an order on time.
QString whyLateText(const ScheduledPlan& shown, const Explanation& explanation, JobId job);

} // namespace gantry
