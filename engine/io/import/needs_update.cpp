#include "engine/io/import/needs_update.h"

#include "engine/io/import/staff_reader.h"

namespace gantry::tables {

NeedsUpdate::NeedsUpdate(const Plan& updated, const Plan& read, const SpokenFields& spoken) : spoken_(spoken) {
    for (const PlanResource& resource : updated.resources) {
        if (resource.isTool()) {
            ofTools_.insert(resource.id);
            ofTools_.insert(resource.skills.begin(), resource.skills.end());
        }
    }
    for (const PlanJob& job : read.jobs) {
        forEachValue(job, [this]<typename Value>(const FieldDescription& field, const Value& value) {
            if constexpr (std::same_as<Value, std::string>) {
                if (field.kind == FieldKind::SkillName) {
                    mentioned_.insert(value);
                }
            }
        });
    }
}

NeedList NeedsUpdate::merged(NeedList old, NeedList fresh, Role role, Field whole) const {
    if (spoken_.has(role, whole)) {
        return fresh;
    }
    // The old ones keep their places, so that the same file again changes nothing.
    NeedList needs;
    const NeedList named = fresh;
    std::erase_if(fresh, [&](const PlanNeed& need) { return hasSkill(old, need.skill); });
    std::set<Field> replacing;
    std::ranges::transform(fresh, std::inserter(replacing, replacing.end()),
                           [this](const PlanNeed& need) { return columnOf(need); });
    for (PlanNeed& need : old) {
        if (const auto same = std::ranges::find(named, need.skill, &PlanNeed::skill); same != named.end()) {
            need.during = same->during.empty() ? need.during : same->during;
            need.share = same->share == 1 ? need.share : same->share;
            needs.push_back(std::move(need));
        } else if (const Field column = columnOf(need);
                   !spoken_.has(role, column) || (!mentioned_.contains(need.skill) && !replacing.contains(column))) {
            needs.push_back(std::move(need));
        }
    }
    std::ranges::move(fresh, std::back_inserter(needs));
    return needs;
}

} // namespace gantry::tables
