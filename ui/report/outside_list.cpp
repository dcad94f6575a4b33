#include "ui/report/outside_list.h"

#include "ui/common/text/staff_facts.h"
#include "ui/report/report_text.h"
#include "ui/report/time_stretches.h"
#include "ui/report/work_list.h"

namespace gantry {
namespace {

/// A part goes out, or comes back.
struct Crossing {
    Time day = 0; ///< Its midnight or, in a plan without dates, the moment itself.
    bool returns = false;
    Time moment = 0;
    OperationId operation = kNone;

    auto operator<=>(const Crossing&) const = default;
};

/// By day, and then what goes out before what comes back.
std::vector<Crossing> crossingsOf(const ScheduledPlan& shown, const Excerpt& excerpt,
                                  const std::vector<OperationId>& queue) {
    const Timebase& timebase = shown.problem->timebase;
    std::vector<Crossing> crossings;
    for (const OperationId id : queue) {
        const Slot& slot = shown.schedule->slotOf[id];
        for (const bool returns : {false, true}) {
            const Time moment = returns ? slot.end : slot.setupStart;
            // What ends at midnight belongs to the day before.
            const Time tick = std::max(slot.setupStart, moment - 1);
            if (tick >= excerpt.from.value_or(-kNever) && tick < excerpt.to.value_or(kNever)) {
                crossings.push_back(
                    {timebase.hasDates() ? roundBeginning(timebase, tick, kDayTicks) : moment, returns, moment, id});
            }
        }
    }
    std::ranges::sort(crossings);
    return crossings;
}

std::map<int, QString> dayHeadings(const Timebase& timebase, const std::vector<Crossing>& crossings) {
    std::map<int, QString> headings;
    for (auto first = crossings.begin(); timebase.hasDates() && first != crossings.end();) {
        const auto end = std::ranges::upper_bound(first, crossings.end(), first->day, {}, &Crossing::day);
        const auto back = std::count_if(first, end, std::mem_fn(&Crossing::returns));
        headings[static_cast<int>(first - crossings.begin())] =
            overRemark(dateText(timebase.toLocal(first->day), Text::tr("ddd d MMM yyyy")),
                       Text::tr("Going out: %L1 · Due back: %L2").arg(end - first - back).arg(back));
        first = end;
    }
    return headings;
}

} // namespace

void addOutsideList(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt,
                    const std::vector<OperationId>& queue, bool ofCentre) {
    const auto crossings = std::make_shared<const std::vector<Crossing>>(crossingsOf(shown, excerpt, queue));
    if (crossings->empty()) {
        document.addText(Text::tr("Nothing goes out or is due back in this period."));
        return;
    }
    std::vector<OperationId> operations;
    std::ranges::transform(*crossings, std::back_inserter(operations), &Crossing::operation);
    const auto slotOf = [=](int row) -> const Slot& { return shown.schedule->slotOf[(*crossings)[row].operation]; };
    const auto momentOf = [=](Time Slot::*moment) {
        return [=](int row) { return DispatchEntry(shown, (*crossings)[row].operation).moment(slotOf(row).*moment); };
    };
    WorkList list(document, shown, std::move(operations));
    list.add(
        Text::tr("Task"),
        [=](int row) { return (*crossings)[row].returns ? Text::tr("Due back") : Text::tr("Goes out"); },
        CellTone::Strong);
    if (ofCentre) {
        list.add(Text::tr("Machine"), &DispatchEntry::machine);
    }
    list.addWhatIsMade(CellTone::Strong);
    list.add(Text::tr("Goes out"), momentOf(&Slot::setupStart));
    list.add(Text::tr("Due back"), momentOf(&Slot::end));
    list.add(Text::tr("From"), &DispatchEntry::origin);
    list.add(Text::tr("To"), &DispatchEntry::destination);
    list.addUrgency();
    list.setDone([=](int row) {
        const Crossing& crossing = (*crossings)[row];
        const Operation& operation = shown.problem->operations[crossing.operation];
        return crossing.returns ? operation.progress == Progress::Done : operation.hasBegun();
    });
    std::move(list).finish([=](int row) { return staffFacts(*shown.plan, slotOf(row)); },
                           dayHeadings(shown.problem->timebase, *crossings));
}

} // namespace gantry
