#include "ui/document/skill_edits.h"

#include "ui/common/text/text.h"
#include "ui/document/references.h"

namespace gantry {
namespace {

IdSet skillsOfThose(const Plan& plan, const std::function<bool(const PlanResource&)>& counts) {
    IdSet skills;
    for (const PlanResource& resource : plan.resources) {
        if (counts(resource)) {
            skills.insert(resource.id);
            skills.insert(resource.skills.begin(), resource.skills.end());
        }
    }
    return skills;
}

IdSet heldSkills(const Plan& plan) {
    return skillsOfThose(plan, [](const PlanResource& /*any*/) { return true; });
}

IdSet neededSkills(const Plan& plan) {
    IdSet skills;
    const auto add = [&](const std::vector<PlanNeed>& needs) {
        for (const PlanNeed& need : needs) {
            skills.insert(need.skill);
        }
    };
    std::ranges::for_each(plan.machines, add, &PlanMachine::needs);
    forEachRoutingNeeds(plan, add);
    return skills;
}

/// What goes from a plan with some of its people and tools.
class LostSkills {
public:
    LostSkills(const Plan& plan, const IdSet& ids)
        : skills_(skillsOfThose(plan, [&](const PlanResource& one) { return ids.contains(one.id); })) {
        for (const auto& kept : skillsOfThose(plan, [&](const PlanResource& one) { return !ids.contains(one.id); })) {
            skills_.erase(kept);
        }
    }

    bool operator()(const PlanNeed& need) const { return skills_.contains(need.skill); }

    template <typename Row>
    [[nodiscard]] bool areNeededBy(const Row& row) const {
        return std::ranges::any_of(row.needs, std::cref(*this));
    }

    [[nodiscard]] std::ptrdiff_t optionsHit(const PlanOperation& operation) const {
        return std::ranges::count_if(operation.options, [this](const PlanOption& one) { return areNeededBy(one); });
    }

    /// An option that depends on them goes with them, unless the operation would be left without any.
    [[nodiscard]] bool narrow(const PlanOperation& operation) const {
        const std::ptrdiff_t hit = optionsHit(operation);
        return hit > 0 && hit < std::ssize(operation.options);
    }

private:
    IdSet skills_;
};

void dropResources(Plan& plan, const IdSet& ids) {
    const LostSkills lost(plan, ids);
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            if (lost.narrow(operation)) {
                std::erase_if(operation.options, [&](const PlanOption& option) { return lost.areNeededBy(option); });
            }
            if (operation.actual) {
                std::erase_if(operation.actual->resources, [&](const std::string& id) { return ids.contains(id); });
            }
        }
    }
    const auto relieve = [&](std::vector<PlanNeed>& needs) { std::erase_if(needs, std::cref(lost)); };
    std::ranges::for_each(plan.machines, relieve, &PlanMachine::needs);
    forEachRoutingNeeds(plan, relieve);
}

QStringList describeResourceUses(const Plan& plan, const IdSet& ids) {
    const LostSkills lost(plan, ids);
    const auto isRunByThem = [&](const PlanOperation& step) {
        return step.actual &&
               std::ranges::any_of(step.actual->resources, [&](const std::string& id) { return ids.contains(id); });
    };
    QStringList uses;
    addUse(uses, Text::tr("Machines that will no longer need them (%1): %2"),
           idsWhere(plan.machines, [&](const PlanMachine& machine) { return lost.areNeededBy(machine); }));
    addUse(uses, Text::tr("Operations that will no longer need them (%1): %2"),
           operationsWhere(plan, [&](const PlanOperation& step) {
               return lost.areNeededBy(step) || (lost.optionsHit(step) > 0 && !lost.narrow(step));
           }));
    addUse(uses, Text::tr("Operations that will lose the choices that need them (%1): %2"),
           operationsWhere(plan, [&](const PlanOperation& step) { return lost.narrow(step); }));
    addUse(uses, Text::tr("Operations that will no longer be run by them (%1): %2"),
           operationsWhere(plan, isRunByThem));
    return uses;
}

} // namespace

const References kResourceReferences{renameSkill, dropResources, describeResourceUses};

bool hasSkill(const PlanResource& resource, const std::string& skill) {
    return resource.id == skill || std::ranges::count(resource.skills, skill) > 0;
}

IdSet skillsOfTools(const Plan& plan) {
    return skillsOfThose(plan, &PlanResource::isTool);
}

IdSet skillsIn(const Plan& plan) {
    IdSet skills = heldSkills(plan);
    skills.merge(neededSkills(plan));
    skills.erase("");
    return skills;
}

void followSkills(const Plan& before, Plan& draft) {
    const IdSet held = heldSkills(draft);
    const IdSet needed = neededSkills(draft);
    for (std::size_t row = 0; row < before.resources.size(); ++row) {
        Names gone = before.resources[row].skills;
        Names come = draft.resources[row].skills;
        std::erase_if(gone, [&](const std::string& skill) { return held.contains(skill); });
        std::erase_if(come, [&](const std::string& skill) { return hasSkill(before.resources[row], skill); });
        if (gone.size() == 1 && come.size() == 1 && !needed.contains(come.front())) {
            renameSkill(draft, gone.front(), come.front());
        }
    }
}

void renameSkill(Plan& plan, const std::string& from, const std::string& to) {
    renameIn(plan, FieldKind::SkillName, from, to);
}

} // namespace gantry
