#include "app/cli/explanation_report.h"

#include "app/cli/console.h"
#include "engine/schedule/edit/locking.h"
#include "engine/schedule/explain/explanation_text.h"
#include "engine/schedule/orders.h"
#include "ui/common/text/explanation_facts.h"

#include <cmath>

namespace gantry::cli {

ExplanationReport::ExplanationReport(const Plan& plan, const Problem& problem, const Schedule& schedule)
    : plan_(plan), problem_(problem), schedule_(schedule), explanation_(explain(problem, schedule)),
      loads_(problem, schedule) {}

std::string ExplanationReport::duration(Time ticks) const {
    if (problem_.timebase.unit() == Unit::Abstract) {
        return amountText(problem_.timebase, static_cast<double>(ticks));
    }
    const bool underAMinute = ticks > 0 && ticks < 60;
    return underAMinute ? std::to_string(ticks) + " s"
                        : numberText(std::round(static_cast<double>(ticks) / 36) / 100) + " h";
}

std::string ExplanationReport::moment(Time ticks) const {
    return problem_.timebase.momentText(ticks);
}

std::string ExplanationReport::operationTable(std::span<const OperationId> operations) const {
    Table rows{{"", "operation", "machine", "start", "waited", "slack", "why then"}};
    for (const OperationId id : operations) {
        const OperationExplanation& own = explanation_.operations[id];
        const Slot& slot = schedule_.slotOf[id];
        const std::string load = loadId(problem_, schedule_, loads_, id);
        rows.push_back({"", problem_.label(id), load.empty() ? problem_.machines[slot.machine].id : load,
                        moment(slot.start), duration(own.waited.total()), duration(own.slack),
                        reasonText(problem_, schedule_, explanation_, id).text()});
    }
    return tableText(rows);
}

std::string ExplanationReport::orderTitle(JobId job) const {
    const PlanJob& written = plan_.jobs[job];
    std::vector about{written.item, written.customer};
    std::erase(about, "");
    if (!written.lotOf.empty() && written.lotOf != written.id) {
        about.push_back("lot " + written.id);
    }
    return about.empty() ? orderIdOf(written) : orderIdOf(written) + " (" + listText(about) + ")";
}

std::string ExplanationReport::orderText(JobId job, std::size_t mostLinks) const {
    const Job& own = problem_.jobs[job];
    const OrderExplanation& order = explanation_.orders[job];
    Table causes;
    for (const Cause cause : causesByTime(order.spent)) {
        causes.push_back({"", causeText(cause).text(), duration(order.spent[cause])});
        for (const auto& [skill, time] : shortagesBehind(problem_, order, cause)) {
            causes.push_back({"", "  for " + problem_.staff.skills[skill].name, duration(time)});
        }
    }
    const std::vector<OperationId> chain = explanation_.chainTo(own.operations.last());
    const std::size_t shown = std::min(mostLinks, chain.size());
    return orderTitle(job) + (order.delay > 0 ? " is " + duration(order.delay) + " late" : " is on time") +
           ": complete at " + moment(order.completion) + (own.due ? ", due at " + moment(*own.due) : "") + ".\nThe " +
           duration(order.spent.total()) + " from its release went to:\n" + tableText(causes) + "The chain behind it" +
           (shown < chain.size()
                ? " ends with these " + std::to_string(shown) + " of " + countText(chain.size(), "operation")
                : "") +
           ":\n" + operationTable(std::span(chain).last(shown));
}

std::string ExplanationReport::hopelessOrders() const {
    Table rows{{"", "order", "due", "complete at the earliest"}};
    for (const JobId job : hopelessLots(problem_, explanation_)) {
        rows.push_back({"", orderTitle(job), moment(problem_.jobs[job].due.value_or(0)),
                        moment(explanation_.orders[job].earliestCompletion)});
    }
    return rows.size() == 1 ? "" : "\nLate even in an empty shop:\n" + tableText(rows);
}

std::string ExplanationReport::bottlenecks() const {
    constexpr std::size_t kMostMachines = 5;
    Table rows{{"", "machine", "use", "queueing", "of late orders"}};
    for (const MachineId machine :
         std::span(explanation_.bottlenecks).first(std::min(kMostMachines, explanation_.bottlenecks.size()))) {
        const MachineLoad& load = explanation_.machines[machine];
        rows.push_back({"", problem_.machines[machine].id, percentage(load.use()), duration(load.queueing),
                        duration(load.lateQueueing)});
    }
    return rows.size() == 1 ? "\nNothing queues for any machine.\n" : "\nBottlenecks:\n" + tableText(rows);
}

std::string ExplanationReport::scarceSkills() const {
    Table rows{{"", "skill", "waited", "who has it, and their use"}};
    for (const auto& [skill, time] : explanation_.shortages) {
        std::vector<ResourceId> holders = problem_.staff.skills[skill].holders;
        std::ranges::sort(holders);
        std::vector<std::string> names;
        std::ranges::transform(holders, std::back_inserter(names), [this](ResourceId id) {
            return problem_.staff.resources[id].id + " " + percentage(explanation_.resources[id].use());
        });
        rows.push_back({"", problem_.staff.skills[skill].name, duration(time), listText(names)});
    }
    return rows.size() == 1 ? "" : "\nPeople and tools waited for:\n" + tableText(rows);
}

std::string ExplanationReport::overview(bool everyOperation) const {
    constexpr std::size_t kMostLinks = 8;
    const std::vector<ScheduledOrder> late = lateAmong(ordersOf(problem_, schedule_));
    std::string text = std::to_string(late.size()) + " of " + countText(orderCount(problem_), "order") + " late.\n" +
                       hopelessOrders() + bottlenecks() + scarceSkills();
    for (const ScheduledOrder& order : late) {
        text += "\n" + orderText(order.deciding, kMostLinks);
    }
    return everyOperation ? text + "\nAll operations:\n" + operationTable(schedule_.order) : text;
}

std::string ExplanationReport::order(JobId job, const Lots& lots) const {
    std::vector<OperationId> operations;
    for (const JobId lot : lots) {
        std::ranges::copy(operationsOf(problem_, lot), std::back_inserter(operations));
    }
    return orderText(job, problem_.operations.size()) + "Its operations:\n" + operationTable(operations) +
           "No schedule completes it before " + moment(explanation_.orders[job].earliestCompletion) + ".\n";
}

} // namespace gantry::cli
