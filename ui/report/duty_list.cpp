#include "ui/report/duty_list.h"

#include "ui/common/text/staff_facts.h"
#include "ui/report/report_text.h"
#include "ui/report/time_stretches.h"
#include "ui/report/work_list.h"

namespace gantry {
namespace {

/// The hours around a moment at which a person works, breaks included. Hours that are too long for one shift, as with
/// a person who has no calendar, go by days.
Span shiftAround(const Timebase& timebase, const WorkingTime& hours, Time moment) {
    constexpr Time kLongestBreak = Time{2} * 3600;
    constexpr Time kLongestShift = Time{16} * 3600;
    Span shift;
    for (const Span open : hours.openWithin({std::max<Time>(0, moment - kDayTicks), moment + kDayTicks})) {
        if (shift.begin < shift.end && open.begin - shift.end <= kLongestBreak) {
            shift.end = open.end;
        } else if (open.begin <= moment) {
            shift = open;
        }
    }
    if (shift.end - shift.begin <= kLongestShift) {
        return shift;
    }
    const Time midnight = roundBeginning(timebase, moment, kDayTicks);
    return stretchesOf(timebase, {midnight, moment + 1}, kDayTicks).back();
}

/// By the first duty of each shift. A plan without dates has no shifts.
std::map<int, QString> shiftHeadings(const Problem& problem, ResourceId person, const std::vector<Duty>& duties) {
    std::map<int, QString> headings;
    Span shift;
    for (int row = 0; problem.timebase.hasDates() && row < std::ssize(duties); ++row) {
        if (const Time begin = duties[row].time.begin; begin >= shift.end) {
            shift = shiftAround(problem.timebase, *problem.staff.resources[person].hours, begin);
            headings[row] = periodLabel(problem.timebase, shift);
        }
    }
    return headings;
}

/// One line for a stint in which several members of a crew take part.
std::vector<Duty> withSharesJoined(const std::vector<Duty>& duties) {
    std::vector<Duty> joined;
    for (const Duty& duty : duties) {
        if (!joined.empty() && joined.back().operation == duty.operation && joined.back().time == duty.time) {
            joined.back().share += duty.share;
        } else {
            joined.push_back(duty);
        }
    }
    return joined;
}

/// The cells that say of one duty what its operation's entry does not.
struct DutyEntry {
    const ScheduledPlan& shown;
    ResourceId person;
    const Duty& duty;

    [[nodiscard]] QString start() const { return cellOf(duty.time.begin); }
    [[nodiscard]] QString end() const { return cellOf(duty.time.end); }

    [[nodiscard]] QString task() const {
        const QString share = duty.share < 1 ? percentText(duty.share) : "×" + decimalText(duty.share);
        return overRemark(phaseTitle(duty.phase), duty.share == 1 ? QString() : share);
    }

    /// Who else is there, with which tools, and who had the work before or has it next where they are others.
    [[nodiscard]] std::vector<Fact> company() const {
        std::vector<ResourceId> crew = membersOf(stints()[position()].crew);
        std::erase(crew, person);
        const auto peopleIn = [&](int other) {
            const bool isOthers = other >= 0 && other < std::ssize(stints()) && !stints()[other].crew.has(person);
            return isOthers ? peopleText(*shown.plan, membersOf(stints()[other].crew)) : QString();
        };
        const QString next = peopleIn(position() + 1);
        const bool goesOn = position() + 1 < std::ssize(stints()) && next.isEmpty();
        return givenFacts({{Text::tr("With"), peopleText(*shown.plan, crew)},
                           {Text::tr("Tools"), toolsText(*shown.plan, crew)},
                           {Text::tr("Take over from"), peopleIn(position() - 1)},
                           {Text::tr("Hand over to"), next},
                           {{}, goesOn ? Text::tr("To be continued") : QString()}});
    }

    [[nodiscard]] QString cellOf(Time moment) const { return DispatchEntry(shown, duty.operation).moment(moment); }
    [[nodiscard]] std::span<const Stint> stints() const {
        return stintsIn(shown.schedule->slotOf[duty.operation].work, duty.phase);
    }
    [[nodiscard]] int position() const {
        return static_cast<int>(std::ranges::lower_bound(stints(), duty.time.begin, {}, &Stint::begin) -
                                stints().begin());
    }
};

void addDutyTable(PagedDocument& document, const ScheduledPlan& shown, ResourceId person, std::vector<Duty> all,
                  const std::shared_ptr<const NumberedLoads>& loads) {
    const auto duties = std::make_shared<const std::vector<Duty>>(std::move(all));
    std::vector<OperationId> operations;
    std::ranges::transform(*duties, std::back_inserter(operations), &Duty::operation);
    const auto textOf = [&](QString (DutyEntry::*cell)() const) {
        return [=](int row) { return (DutyEntry{shown, person, (*duties)[row]}.*cell)(); };
    };
    WorkList list(document, shown, std::move(operations), loads);
    list.add(Text::tr("Start"), textOf(&DutyEntry::start), CellTone::Strong);
    list.add(Text::tr("End"), textOf(&DutyEntry::end));
    list.add(Text::tr("Machine"), &DispatchEntry::machine, CellTone::Strong);
    list.add(Text::tr("Task"), textOf(&DutyEntry::task));
    list.addWhatIsMade(CellTone::Plain);
    list.addUrgency();
    std::move(list).finish(
        [=](int row) {
            return DutyEntry{shown, person, (*duties)[row]}.company();
        },
        shiftHeadings(*shown.problem, person, *duties));
}

} // namespace

void addDutyLists(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt) {
    const Problem& problem = *shown.problem;
    const std::vector<std::vector<Duty>> duties = dutiesIn(problem, *shown.schedule, excerpt);
    const auto loads = std::make_shared<const NumberedLoads>(problem, *shown.schedule);
    bool anyListed = false;
    for (const ResourceId id : problem.resourceIds()) {
        if (!problem.staff.resources[id].isTool && !duties[id].empty()) {
            const QString name = resourceLabel(*shown.plan, id);
            document.startSection(Text::tr("Dispatch list: %1").arg(name));
            document.addHeading(name);
            addDutyTable(document, shown, id, withSharesJoined(duties[id]), loads);
            anyListed = true;
        }
    }
    if (!anyListed) {
        document.startSection({});
        document.addText(Text::tr("Nobody has work at these machines in this period."));
    }
}

} // namespace gantry
