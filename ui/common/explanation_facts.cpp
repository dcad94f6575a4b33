#include "ui/common/explanation_facts.h"

#include "engine/io/wording.h"
#include "engine/schedule/explanation_text.h"
#include "ui/common/text.h"

namespace gantry {
namespace {

constexpr std::size_t kMostListed = 5;

QString capitalised(const Message& words) {
    const QString text = translated(words);
    return text.left(1).toUpper() + text.mid(1);
}

FactSheet latenessFacts(const ScheduledPlan& shown, const Explanation& explanation, JobId id) {
    const Problem& problem = *shown.problem;
    const Job& job = problem.jobs[id];
    const OrderExplanation& order = explanation.orders[id];
    FactSheet sheet{Text::tr("Where the order's time went"), {}};
    for (const Cause cause : causesByTime(order.spent)) {
        sheet.facts.push_back({capitalised(causeText(cause)), durationLabel(problem.timebase, order.spent[cause])});
    }
    std::vector<std::string> ahead;
    std::vector<OperationId> chain = explanation.chainTo(job.operations.last());
    std::ranges::reverse(chain);
    for (const OperationId link : chain) {
        if (problem.operations[link].job != id) {
            ahead.push_back(problem.label(link));
        }
    }
    if (!ahead.empty()) {
        sheet.facts.push_back({Text::tr("Held up by"), toText(listText(ahead, kMostListed))});
    }
    if (order.earliestCompletion > job.due) {
        sheet.facts.push_back(
            {Text::tr("Even in an empty shop"), momentLabel(problem.timebase, order.earliestCompletion), true});
    }
    return sheet;
}

} // namespace

std::vector<FactSheet> explanationFacts(const ScheduledPlan& shown, const Explanation& explanation, OperationId id) {
    const Problem& problem = *shown.problem;
    const Time slack = explanation.operations[id].slack;
    std::vector<FactSheet> sheets{
        {Text::tr("Why then"),
         {{Text::tr("Reason"), capitalised(reasonText(problem, *shown.schedule, explanation, id))},
          {Text::tr("Slack"), slack > 0 ? durationLabel(problem.timebase, slack) : Text::tr("None")}}}};
    if (const JobId job = problem.operations[id].job; explanation.orders[job].delay > 0) {
        sheets.push_back(latenessFacts(shown, explanation, job));
    }
    return sheets;
}

std::vector<FactSheet> shopFacts(const ScheduledPlan& shown, const Explanation& explanation) {
    const Problem& problem = *shown.problem;
    std::vector<std::string> hopeless;
    for (const JobId job : problem.jobIds()) {
        if (explanation.orders[job].earliestCompletion > problem.jobs[job].due.value_or(kNever)) {
            hopeless.push_back(problem.jobs[job].id);
        }
    }
    std::vector<FactSheet> sheets{{Text::tr("Late even in an empty shop"), {}}, {Text::tr("Bottlenecks"), {}}};
    if (!hopeless.empty()) {
        sheets[0].facts.push_back({Text::tr("Orders"), toText(listText(hopeless)), true});
    }
    for (std::size_t rank = 0; rank < std::min(kMostListed, explanation.bottlenecks.size()); ++rank) {
        const MachineLoad& load = explanation.machines[explanation.bottlenecks[rank]];
        sheets[1].facts.push_back(
            {machineLabel(*shown.plan, load.machine), Text::tr("%L1% busy, %2 of queueing")
                                                          .arg(qRound(100 * load.use()))
                                                          .arg(durationLabel(problem.timebase, load.queueing))});
    }
    std::erase_if(sheets, [](const FactSheet& sheet) { return sheet.facts.empty(); });
    return sheets;
}

} // namespace gantry
