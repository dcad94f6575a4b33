#include "ui/common/text/staff_facts.h"

#include "engine/model/message.h"
#include "ui/common/text/text.h"

#include <QStringList>

namespace gantry {
namespace {

QString labelsOfKind(const Plan& plan, const std::vector<ResourceId>& resources, bool tools) {
    QStringList labels;
    for (const ResourceId id : resources) {
        if (plan.resources[id].isTool() == tools) {
            labels.push_back(resourceLabel(plan, id));
        }
    }
    return labels.join(", ");
}

bool standsForOneResource(const Staff& staff, const Skill& skill) {
    return skill.holders.size() == 1 && staff.resources[skill.holders.front()].id == skill.name;
}

/// "Thu 14:20 – 15:05", which fits Details. One that lasts longer than a shift has its dates.
QString stretchLabel(const Timebase& timebase, Span time) {
    constexpr Time kHalfADay = Time{12} * 3600;
    const bool isBrief = timebase.hasDates() && time.end - time.begin <= kHalfADay;
    return isBrief
               ? Text::tr("%1 – %2").arg(weekdayAndTimeLabel(timebase, time.begin), timeOfDayLabel(timebase, time.end))
               : Text::tr("%1 – %2").arg(momentLabel(timebase, time.begin), momentLabel(timebase, time.end));
}

} // namespace

QString resourceLabel(const Plan& plan, ResourceId id) {
    const PlanResource& written = plan.resources[id];
    return toText(written.name.empty() ? written.id : written.name);
}

QString assetLabel(const Plan& plan, Asset asset) {
    return asset.isResource() ? resourceLabel(plan, asset.resource) : machineLabel(plan, asset.machine);
}

QString peopleText(const Plan& plan, const std::vector<ResourceId>& resources) {
    return labelsOfKind(plan, resources, false);
}

QString toolsText(const Plan& plan, const std::vector<ResourceId>& resources) {
    return labelsOfKind(plan, resources, true);
}

std::vector<ResourceId> membersOf(const Crew& crew) {
    return resourcesOf({.work = {{.crew = crew}}});
}

QString skillLabel(const ScheduledPlan& shown, SkillId skill) {
    const Staff& staff = shown.problem->staff;
    const Skill& own = staff.skills[skill];
    return standsForOneResource(staff, own) ? resourceLabel(*shown.plan, own.holders.front()) : toText(own.name);
}

QString holdersText(const ScheduledPlan& shown, SkillId skill) {
    constexpr std::size_t kMostNamed = 4;
    const Staff& staff = shown.problem->staff;
    std::vector<ResourceId> holders = staff.skills[skill].holders;
    std::ranges::sort(holders);
    std::vector<std::string> names;
    std::ranges::transform(holders, std::back_inserter(names),
                           [&](ResourceId id) { return resourceLabel(*shown.plan, id).toStdString(); });
    return standsForOneResource(staff, staff.skills[skill]) ? QString() : toText(listText(names, kMostNamed));
}

QString phaseTitle(Phase phase) {
    return phase == Phase::Setup ? Text::tr("Setup") : Text::tr("Processing");
}

std::vector<Fact> staffFacts(const Plan& plan, const Slot& slot) {
    return givenFacts({{Text::tr("Set up by"), peopleText(plan, resourcesOf(slot, Phase::Setup))},
                       {Text::tr("Run by"), peopleText(plan, resourcesOf(slot, Phase::Run))},
                       {Text::tr("Tools"), toolsText(plan, resourcesOf(slot))}});
}

FactSheet stintFacts(const ScheduledPlan& shown, OperationId id) {
    constexpr std::size_t kMostStints = 20;
    const Work& work = shown.schedule->slotOf[id].work;
    FactSheet sheet{Text::tr("Who works on it"), {}};
    for (const Stint& stint : std::span(work).first(std::min(kMostStints, work.size()))) {
        const std::vector<ResourceId> crew = membersOf(stint.crew);
        sheet.facts.push_back(
            {phaseTitle(stint.phase), joinedRemarks({peopleText(*shown.plan, crew), toolsText(*shown.plan, crew)}) +
                                          (crew.empty() ? "" : "\n") +
                                          stretchLabel(shown.problem->timebase, {stint.begin, stint.end})});
    }
    if (work.size() > kMostStints) {
        sheet.facts.push_back({{}, Text::tr("and %L1 more").arg(work.size() - kMostStints)});
    }
    return sheet;
}

FactSheet dutyFacts(const ScheduledPlan& shown, ResourceId resource, const Duty& duty) {
    return {resourceLabel(*shown.plan, resource),
            givenFacts({{phaseTitle(duty.phase), stretchLabel(shown.problem->timebase, duty.time)},
                        {Text::tr("Share"), duty.share < 1 ? percentText(duty.share) : QString()}})};
}

FactSheet assetFacts(const Plan& plan, Asset asset) {
    const auto unlessOne = [](double value) { return value == 1 ? QString() : decimalText(value); };
    if (asset.isResource()) {
        const PlanResource& resource = plan.resources[asset.resource];
        return {assetLabel(plan, asset), givenFacts({{Text::tr("How many"), unlessOne(resource.count)},
                                                     {Text::tr("Skills"), toText(listText(resource.skills))}})};
    }
    const PlanMachine& machine = plan.machines[asset.machine];
    const QString capacity = machine.isBatch() ? decimalText(machine.capacity.value_or(0)) : QString();
    return {assetLabel(plan, asset),
            givenFacts({{Text::tr("Work centre"), toText(machine.centre)},
                        {Text::tr("Capacity"), machine.isUnlimited() ? Text::tr("Unlimited") : capacity},
                        {Text::tr("Speed"), unlessOne(machine.speed)}})};
}

} // namespace gantry
