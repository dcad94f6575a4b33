#include "ui/report/load_list.h"

#include "ui/common/text/batch_facts.h"
#include "ui/common/text/staff_facts.h"
#include "ui/report/report_text.h"
#include "ui/report/work_list.h"

namespace gantry {
namespace {

QString headingOfLoad(const ScheduledPlan& shown, const NumberedLoads& loads, OperationId id, bool ofCentre) {
    const Problem& problem = *shown.problem;
    const Slot& slot = shown.schedule->slotOf[id];
    std::vector<Fact> facts = givenFacts({{Text::tr("Family"), toText(familyOf(*shown.plan, problem, id))},
                                          {Text::tr("Filled"), fillText(shown, loads.with(id))},
                                          {Text::tr("Setup"), DispatchEntry(shown, id).setup().replace('\n', ' ')}});
    std::ranges::move(staffFacts(*shown.plan, slot), std::back_inserter(facts));
    return overRemark(joinedRemarks({ofCentre ? machineLabel(*shown.plan, slot.machine) : QString(),
                                     loadTitle(loads, id), periodLabel(problem.timebase, {slot.start, slot.end})}),
                      factsLine(facts));
}

} // namespace

void addLoadList(PagedDocument& document, const ScheduledPlan& shown, const NumberedLoads& loads,
                 const std::vector<OperationId>& queue, bool ofCentre) {
    std::vector<OperationId> operations;
    std::map<int, QString> headings;
    for (const OperationId id : queue) {
        if (!loads.rides(id)) {
            headings[static_cast<int>(operations.size())] = headingOfLoad(shown, loads, id, ofCentre);
            std::ranges::copy(loads.with(id), std::back_inserter(operations));
        }
    }
    WorkList list(document, shown, std::move(operations));
    list.addWhatIsMade(CellTone::Strong);
    list.add(Text::tr("Room taken"), &DispatchEntry::size);
    list.add(Text::tr("From"), &DispatchEntry::origin);
    list.add(Text::tr("To"), &DispatchEntry::destination);
    list.addUrgency();
    std::move(list).finish([](int /*row*/) { return std::vector<Fact>(); }, std::move(headings));
}

} // namespace gantry
