#pragma once

#include "ui/document/plan_edits.h"

// Who has which skill, and what needs it.
namespace gantry {

/// Its id is one of its skills.
bool hasSkill(const PlanResource& resource, const std::string& skill);
IdSet skillsOfTools(const Plan& plan);
/// All that somebody has or something needs, with the ids of people and tools.
IdSet skillsIn(const Plan& plan);

/// Calls `visit` with the needs of each operation and of each option.
template <typename SomePlan, typename Visit>
void forEachRoutingNeeds(SomePlan& plan, const Visit& visit) {
    for (auto& job : plan.jobs) {
        for (auto& operation : job.operations) {
            visit(operation.needs);
            for (auto& option : operation.options) {
                visit(option.needs);
            }
        }
    }
}

/// Wherever it is had or needed.
void renameSkill(Plan& plan, const std::string& from, const std::string& to);

/// Completes a draft whose people and tools are those of `before`, edited in place. When the last one with a skill
/// exchanges it for one that nothing needs, that is its new name, and its needs follow.
void followSkills(const Plan& before, Plan& draft);

/// A need goes with the last person or tool that could meet it.
extern const References kResourceReferences;

} // namespace gantry
