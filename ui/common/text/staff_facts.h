#pragma once

#include "ui/common/asset.h"
#include "ui/common/text/facts.h"

// What the window and the reports say about people and tools.
namespace gantry {

/// Its name, or else its id.
QString resourceLabel(const Plan& plan, ResourceId id);
QString assetLabel(const Plan& plan, Asset asset);

/// "Anna, Ben": those among the resources who are people. The other one lists the tools.
QString peopleText(const Plan& plan, const std::vector<ResourceId>& resources);
QString toolsText(const Plan& plan, const std::vector<ResourceId>& resources);

/// Each once, although a crew may meet several needs.
std::vector<ResourceId> membersOf(const Crew& crew);

/// The person or tool where a need asks for one by its id, and else the skill.
QString skillLabel(const ScheduledPlan& shown, SkillId skill);
/// Who has the skill; empty where skillLabel() says so already.
QString holdersText(const ScheduledPlan& shown, SkillId skill);

/// "Setup" or "Processing".
QString phaseTitle(Phase phase);

/// Who sets an operation up, who runs it, and with which tools, as far as it needs any.
std::vector<Fact> staffFacts(const Plan& plan, const Slot& slot);

/// Each stint with its people and tools. It has no facts for work without stints.
FactSheet stintFacts(const ScheduledPlan& shown, OperationId id);

FactSheet dutyFacts(const ScheduledPlan& shown, ResourceId resource, const Duty& duty);

/// Its label, with the centre, capacity and speed of a machine, or the count and the skills of a person or tool.
FactSheet assetFacts(const Plan& plan, Asset asset);

} // namespace gantry
