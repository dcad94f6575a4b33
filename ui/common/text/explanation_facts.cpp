#include "ui/common/text/explanation_facts.h"

#include "engine/io/wording.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/explain/explanation_text.h"
#include "engine/schedule/orders.h"
#include "ui/common/text/batch_facts.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"

#include <QStringList>

#include <algorithm>
#include <map>

namespace gantry {
namespace {

constexpr std::size_t kMostListed = 5;

QString capitalised(const Message& words) {
    const QString text = translated(words);
    return text.left(1).toUpper() + text.mid(1);
}

/// A line for each of the first few: "2 h for Setter 1".
QString shortageLines(const ScheduledPlan& shown, const SkillTimes& shortages) {
    QStringList lines;
    for (const auto& [skill, time] : std::span(shortages).first(std::min(kMostListed, shortages.size()))) {
        //: A duration, and the person, skill or tool that was waited for.
        lines.push_back(
            Text::tr("%1 for %2").arg(durationLabel(shown.problem->timebase, time), skillLabel(shown, skill)));
    }
    return lines.join('\n');
}

QString timeSpentText(const ScheduledPlan& shown, const OrderExplanation& order, Cause cause) {
    const SkillTimes shortages = shortagesBehind(*shown.problem, order, cause);
    return shortages.empty() ? durationLabel(shown.problem->timebase, order.spent[cause])
                             : shortageLines(shown, shortages);
}

/// What one operation waits for, before it starts and on the way; the longest first.
SkillTimes shortagesOf(const OperationExplanation& operation) {
    std::map<SkillId, Time> sums;
    for (const Shortage& shortage : operation.shortages) {
        sums[shortage.skill] += shortage.time.end - shortage.time.begin;
    }
    SkillTimes shortages(sums.begin(), sums.end());
    std::ranges::stable_sort(shortages, std::greater(), &SkillTimes::value_type::second);
    return shortages;
}

FactSheet scarcityFacts(const ScheduledPlan& shown, const Explanation& explanation) {
    const SkillTimes& shortages = explanation.shortages;
    FactSheet sheet{Text::tr("People and tools waited for"), {}};
    for (const auto& [skill, time] : std::span(shortages).first(std::min(kMostListed, shortages.size()))) {
        const QString holders = holdersText(shown, skill);
        sheet.facts.push_back({skillLabel(shown, skill), durationLabel(shown.problem->timebase, time) +
                                                             (holders.isEmpty() ? holders : '\n' + holders)});
    }
    return sheet;
}

FactSheet latenessFacts(const ScheduledPlan& shown, const Explanation& explanation, JobId id) {
    const Problem& problem = *shown.problem;
    const Job& job = problem.jobs[id];
    const OrderExplanation& order = explanation.orders[id];
    FactSheet sheet{Text::tr("Where the order's time went"), {}};
    for (const Cause cause : causesByTime(order.spent)) {
        sheet.facts.push_back({capitalised(causeText(cause)), timeSpentText(shown, order, cause)});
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

/// The machine for which the order queued longest.
MachineId longestQueueOf(const ScheduledPlan& shown, const Explanation& explanation, JobId job) {
    const IdRange steps = shown.problem->jobs[job].operations;
    const auto first = explanation.operations.begin() + steps.first;
    const auto longest = std::ranges::max_element(first, first + steps.count, {}, [](const OperationExplanation& step) {
        return step.waited[Cause::MachineBusy];
    });
    return shown.schedule->slotOf[longest - explanation.operations.begin()].machine;
}

/// "machine busy 3 h (most at Mill 1)".
QString causeWithCulprit(const ScheduledPlan& shown, const Explanation& explanation, JobId job, Cause cause,
                         const QString& words) {
    const OrderExplanation& order = explanation.orders[job];
    const QString time = durationLabel(shown.problem->timebase, order.spent[cause]);
    if (cause == Cause::MachineBusy) {
        return Text::tr("%1 %2 (most at %3)")
            .arg(words, time, machineLabel(*shown.plan, longestQueueOf(shown, explanation, job)));
    }
    const QString awaited = mostAwaited(shown, order, cause);
    return awaited.isEmpty() ? Text::tr("%1 %2").arg(words, time)
                             : Text::tr("%1 %2 (most for %3)").arg(words, time, awaited);
}

/// It is never full, so it has neither use nor idle time.
std::vector<Fact> unlimitedMachineFacts(const ScheduledPlan& shown, MachineId machine) {
    std::map<Time, int> changes;
    int count = 0;
    for (const Slot& slot : shown.schedule->slotOf) {
        if (slot.machine == machine) {
            ++count;
            ++changes[slot.setupStart];
            --changes[std::max(slot.end, slot.setupStart + 1)];
        }
    }
    int present = 0;
    int most = 0;
    for (const auto& [moment, change] : changes) {
        present += change;
        most = std::max(most, present);
    }
    return {{Text::tr("Operations"), decimalText(count)}, {Text::tr("Most at once"), decimalText(most)}};
}

} // namespace

std::vector<FactSheet> explanationFacts(const ScheduledPlan& shown, const Explanation& explanation, OperationId id) {
    const Problem& problem = *shown.problem;
    const Time slack = explanation.operations[id].slack;
    std::vector<FactSheet> sheets{
        {Text::tr("Why then"),
         givenFacts({{Text::tr("Reason"), capitalised(reasonText(problem, *shown.schedule, explanation, id))},
                     {Text::tr("Machine waits"), shortageLines(shown, shortagesOf(explanation.operations[id]))},
                     {Text::tr("Slack"), slack > 0 ? durationLabel(problem.timebase, slack) : Text::tr("None")}})}};
    if (const JobId job = problem.operations[id].job; explanation.orders[job].delay > 0) {
        sheets.push_back(latenessFacts(shown, explanation, job));
    }
    return sheets;
}

std::vector<FactSheet> shopFacts(const ScheduledPlan& shown, const Explanation& explanation) {
    const Problem& problem = *shown.problem;
    std::vector<std::string> hopeless;
    for (const JobId job : hopelessLots(problem, explanation)) {
        hopeless.push_back(orderIdOf(problem.jobs[job]));
    }
    std::vector<FactSheet> sheets{{Text::tr("Late even in an empty shop"), {}}, {Text::tr("Bottlenecks"), {}}};
    if (!hopeless.empty()) {
        sheets[0].facts.push_back({Text::tr("Orders"), toText(listText(hopeless)), true});
    }
    for (std::size_t rank = 0; rank < std::min(kMostListed, explanation.bottlenecks.size()); ++rank) {
        const MachineLoad& load = explanation.machines[explanation.bottlenecks[rank]];
        QString words = Text::tr("%L1% busy, %2 of queueing")
                            .arg(qRound(100 * load.use()))
                            .arg(durationLabel(problem.timebase, load.queueing));
        // The ranking goes by this first.
        if (load.lateQueueing > 0) {
            words +=
                '\n' + Text::tr("Late orders queue for %1").arg(durationLabel(problem.timebase, load.lateQueueing));
        }
        sheets[1].facts.push_back({machineLabel(*shown.plan, load.machine), words});
    }
    sheets.push_back(scarcityFacts(shown, explanation));
    std::erase_if(sheets, [](const FactSheet& sheet) { return sheet.facts.empty(); });
    return sheets;
}

FactSheet loadFacts(const ScheduledPlan& shown, const AssetLoad& load) {
    const auto duration = [&](Time ticks) { return durationLabel(shown.problem->timebase, ticks); };
    const bool isMachine = !load.asset().isResource();
    const QString busy = isMachine ? Text::tr("%L1% of its working time") : Text::tr("%L1% of the time present");
    FactSheet sheet = assetFacts(*shown.plan, load.asset());
    const MachineKind kind = isMachine ? shown.problem->machines[load.machine].kind : MachineKind::Single;
    if (kind == MachineKind::Unlimited) {
        std::ranges::move(unlimitedMachineFacts(shown, load.machine), std::back_inserter(sheet.facts));
        return sheet;
    }
    if (kind == MachineKind::Batch) {
        std::ranges::move(batchMachineFacts(shown, load.machine), std::back_inserter(sheet.facts));
    }
    sheet.facts.insert(sheet.facts.end(), {{Text::tr("Busy"), busy.arg(qRound(100 * load.use()))},
                                           {Text::tr("Working"), duration(load.processing)},
                                           {Text::tr("Setup"), duration(load.setup)},
                                           {Text::tr("Idle"), duration(load.idle)},
                                           {isMachine ? Text::tr("Closed") : Text::tr("Away"), duration(load.closed)}});
    if (isMachine) {
        sheet.facts.push_back({Text::tr("Queueing"), duration(load.queueing)});
    }
    if (load.lateQueueing > 0) {
        sheet.facts.push_back({Text::tr("By late orders"), duration(load.lateQueueing), true});
    }
    return sheet;
}

FactSheet criticalPathFacts(const ScheduledPlan& shown, const std::vector<OperationId>& path) {
    return {Text::tr("Critical path"),
            {{Text::tr("Operations"), Text::tr("%L1").arg(path.size())},
             {Text::tr("From"), toText(shown.problem->label(path.front()))},
             {Text::tr("To"), toText(shown.problem->label(path.back()))}}};
}

FactSheet moveFacts(const ScheduledPlan& shown) {
    const Schedule& earlier = *shown.earlier;
    FactSheet sheet{Text::tr("What moved"),
                    {{Text::tr("Operations"), Text::tr("%L1").arg(movedCount(earlier, *shown.schedule))}}};
    const auto add = [&](const QString& label, std::ptrdiff_t count) {
        if (count > 0) {
            sheet.facts.push_back({label, Text::tr("%L1").arg(count)});
        }
    };
    const auto countOf = [&](auto differs, auto field) {
        return std::ranges::count_if(earlier.order, [&](OperationId id) {
            return differs(shown.schedule->slotOf[id].*field, earlier.slotOf[id].*field);
        });
    };
    add(Text::tr("Earlier"), countOf(std::less(), &Slot::start));
    add(Text::tr("Later"), countOf(std::greater(), &Slot::start));
    add(Text::tr("Other machine"), countOf(std::not_equal_to(), &Slot::machine));
    add(Text::tr("New"), std::ssize(shown.schedule->order) - std::ssize(earlier.order));
    return sheet;
}

std::vector<Cause> causesOfDelay(const OrderExplanation& order) {
    std::vector<Cause> causes = order.delay > 0 ? causesByTime(order.spent) : std::vector<Cause>();
    std::erase(causes, Cause::Processing);
    // Nights and weekends are longer than anything else, and no news.
    std::ranges::stable_partition(causes, [](Cause cause) { return cause != Cause::Closed; });
    return causes;
}

SkillTimes shortagesBehind(const Problem& problem, const OrderExplanation& order, Cause cause) {
    SkillTimes shortages = order.shortages;
    std::erase_if(shortages, [&](const auto& shortage) {
        return cause != (problem.staff.skills[shortage.first].isTool ? Cause::Tools : Cause::People);
    });
    return shortages;
}

QString mostAwaited(const ScheduledPlan& shown, const OrderExplanation& order, Cause cause) {
    const SkillTimes shortages = shortagesBehind(*shown.problem, order, cause);
    return shortages.empty() ? QString() : skillLabel(shown, shortages.front().first);
}

QString whyLateText(const ScheduledPlan& shown, const Explanation& explanation, JobId job) {
    constexpr std::size_t kMostCauses = 3;
    const OrderExplanation& order = explanation.orders[job];
    QStringList parts;
    if (order.earliestCompletion > shown.problem->jobs[job].due.value_or(kNever) && order.delay > 0) {
        parts.push_back(Text::tr("Late even in an empty shop"));
    }
    std::vector<Cause> causes = causesOfDelay(order);
    causes.resize(std::min(causes.size(), kMostCauses));
    for (const Cause cause : causes) {
        const QString words = parts.isEmpty() ? capitalised(causeText(cause)) : translated(causeText(cause));
        parts.push_back(causeWithCulprit(shown, explanation, job, cause, words));
    }
    return parts.join("; ");
}

} // namespace gantry
