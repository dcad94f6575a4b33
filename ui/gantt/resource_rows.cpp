#include "ui/gantt/resource_rows.h"

#include "engine/schedule/down_time.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"

namespace gantry {
namespace {

/// By resource: how many duties the plan lets it have at once, up to a few. It gets that many rows whatever the
/// schedule, so that the rows hold still during a run or a drag.
std::vector<int> usualTiers(const Staff& staff) {
    constexpr Share kMostSpareTiers = 3;
    std::vector<Share> smallest(staff.skills.size(), staff.whole);
    for (const Needs& needs : staff.needs) {
        for (const std::vector<Need>& ofPhase : needs.byPhase) {
            for (const Need& need : ofPhase) {
                smallest[need.skill] = std::clamp<Share>(need.share, 1, smallest[need.skill]);
            }
        }
    }
    std::vector<int> tiers(staff.resources.size(), 1);
    for (SkillId skill = 0; skill < std::ssize(staff.skills); ++skill) {
        for (const ResourceId id : staff.skills[skill].holders) {
            tiers[id] =
                std::max(tiers[id], static_cast<int>(std::min(kMostSpareTiers, staff.capacity(id) / smallest[skill])));
        }
    }
    return tiers;
}

/// The first that is free, unless a free one had the same operation last. It may be a new one.
std::size_t tierFor(const std::vector<GanttRow>& tiers, const Duty& duty) {
    const auto isFree = [&](const GanttRow& row) {
        return row.duties.empty() || row.duties.back().time.end <= duty.time.begin;
    };
    const auto same = std::ranges::find_if(tiers, [&](const GanttRow& row) {
        return !row.duties.empty() && row.duties.back().operation == duty.operation && isFree(row);
    });
    return (same != tiers.end() ? same : std::ranges::find_if(tiers, isFree)) - tiers.begin();
}

std::vector<GanttRow> stackedRows(const ScheduledPlan& shown, ResourceId id, const std::vector<Duty>& duties,
                                  int leastTiers) {
    const int count = shown.problem->staff.resources[id].count;
    const GanttRow blank{.label = resourceLabel(*shown.plan, id),
                         .remark = count > 1 ? "×" + decimalText(count) : QString(),
                         .resource = id,
                         .down = downTimeOf(shown.plan->resources[id].down, shown.problem->timebase)};
    std::vector<GanttRow> tiers(leastTiers, blank);
    for (const Duty& duty : duties) {
        const std::size_t tier = tierFor(tiers, duty);
        tiers.resize(std::max(tiers.size(), tier + 1), blank);
        tiers[tier].operations.push_back(duty.operation);
        tiers[tier].duties.push_back(duty);
    }
    for (int tier = 0; tier < std::ssize(tiers); ++tier) {
        tiers[tier].tier = tier;
    }
    return tiers;
}

} // namespace

std::vector<GanttRow> resourceRows(const ScheduledPlan& shown, const std::vector<bool>& wanted) {
    const Problem& problem = *shown.problem;
    const std::vector<int> tiers = usualTiers(problem.staff);
    std::vector<std::vector<Duty>> duties = dutiesOf(problem, *shown.schedule);
    std::vector<GanttRow> rows;
    for (const ResourceId id : problem.resourceIds()) {
        std::erase_if(duties[id],
                      [&](const Duty& duty) { return !wanted[shown.schedule->slotOf[duty.operation].machine]; });
        std::ranges::move(stackedRows(shown, id, duties[id], tiers[id]), std::back_inserter(rows));
    }
    std::ranges::stable_partition(rows,
                                  [&](const GanttRow& row) { return !problem.staff.resources[row.resource].isTool; });
    return rows;
}

} // namespace gantry
