#include "ui/pareto/trade_off_text.h"

#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

QString bestTitle(Objective goal) {
    switch (goal) {
    case Objective::Makespan:
        return Text::tr("Earliest end");
    case Objective::Tardiness:
        return Text::tr("Least lateness");
    case Objective::MaxWorkload:
        return Text::tr("Most even load");
    default:
        return goalTitle(goal);
    }
}

QString changePattern(Objective goal, bool more, bool weighted) {
    switch (goal) {
    case Objective::Makespan:
        return more ? Text::tr("%1 later") : Text::tr("%1 earlier");
    case Objective::Setup:
        return more ? Text::tr("%1 more setup") : Text::tr("%1 less setup");
    case Objective::Transport:
        return more ? Text::tr("%1 more transport") : Text::tr("%1 less transport");
    case Objective::Tardiness:
        if (weighted) {
            return more ? Text::tr("%1 more weighted lateness") : Text::tr("%1 less weighted lateness");
        }
        return more ? Text::tr("%1 more lateness") : Text::tr("%1 less lateness");
    case Objective::Workload:
        return more ? Text::tr("%1 more machine time") : Text::tr("%1 less machine time");
    case Objective::LateJobs:
        return more ? Text::tr("%1 more weight of late orders") : Text::tr("%1 less weight of late orders");
    case Objective::MaxWorkload:
        break;
    }
    return more ? Text::tr("%1 more on the busiest machine") : Text::tr("%1 less on the busiest machine");
}

QString lateOrdersChange(int more) {
    if (std::abs(more) == 1) {
        return more > 0 ? Text::tr("1 more late order") : Text::tr("1 late order fewer");
    }
    return (more > 0 ? Text::tr("%L1 more late orders") : Text::tr("%L1 late orders fewer")).arg(std::abs(more));
}

/// Whether their count says something that the goals do not.
bool addsLateOrders(const TradeOffs& tradeOffs) {
    return tradeOffs.hasDueDates() &&
           (tradeOffs.isWeighted() || std::ranges::count(tradeOffs.goals(), Objective::LateJobs) == 0);
}

/// Points with marks come first, and beaten ones last.
double noteRank(const TradeOffs& tradeOffs, int point) {
    return tradeOffs.at(point).beaten ? 1 : -static_cast<double>(tradeOffMarks(tradeOffs, point).size());
}

} // namespace

QString seriesName(const FrontSeries& series) {
    return series.outdated ? Text::tr("%1 (other plan)").arg(series.name) : series.name;
}

QString tradeOffName(const TradeOffs& tradeOffs, int point) {
    const FrontSeries& series = tradeOffs.seriesOf(point);
    return series.schedules.size() == 1
               ? seriesName(series)
               : Text::tr("%1, schedule %2").arg(seriesName(series), decimalText(tradeOffs.at(point).position + 1));
}

QStringList tradeOffMarks(const TradeOffs& tradeOffs, int point) {
    QStringList marks;
    if (point == tradeOffs.current()) {
        marks.push_back(Text::tr("Current"));
    }
    QStringList bests;
    for (int goal = 0; goal < tradeOffs.goalCount(); ++goal) {
        if (point == tradeOffs.bestIn(goal)) {
            bests.push_back(bestTitle(tradeOffs.goals()[goal]));
        }
    }
    if (bests.size() == tradeOffs.goalCount()) {
        return marks << Text::tr("Best in every goal");
    }
    if (point == tradeOffs.balanced()) {
        marks.push_back(Text::tr("Balanced"));
    }
    return marks + bests;
}

QString tradeOffNote(const TradeOffs& tradeOffs, int point) {
    QStringList marks = tradeOffMarks(tradeOffs, point);
    if (tradeOffs.at(point).beaten) {
        marks.push_back(Text::tr("Beaten"));
    }
    return marks.join(" · ");
}

std::vector<GoalChange> changesFromCurrent(const TradeOffs& tradeOffs, int point) {
    std::vector<GoalChange> changes;
    if (!tradeOffs.baseline()) {
        return changes;
    }
    const TradeOff& own = tradeOffs.at(point);
    for (const Objective goal : tradeOffs.goals()) {
        const double more =
            figureDifference(tradeOffs.timebase(), goal, tradeOffs.baseline()->values[goal], own.values[goal]);
        // Without weights, the count of late orders below says the same.
        if (more != 0 && (goal != Objective::LateJobs || tradeOffs.isWeighted())) {
            const QString amount = durationLabel(scaleOf(tradeOffs.timebase(), goal), std::abs(more));
            changes.push_back({changePattern(goal, more > 0, tradeOffs.isWeighted()).arg(amount), more > 0});
        }
    }
    if (const int more = own.lateOrders - tradeOffs.baseline()->lateOrders; more != 0) {
        changes.push_back({lateOrdersChange(more), more > 0});
    }
    std::ranges::stable_partition(changes, &GoalChange::isCost);
    return changes;
}

QString changeSentence(const TradeOffs& tradeOffs, int point) {
    QStringList parts;
    for (const GoalChange& change : changesFromCurrent(tradeOffs, point)) {
        parts.push_back(change.text);
    }
    return parts.isEmpty() && tradeOffs.baseline() ? Text::tr("No difference in these goals") : parts.join(", ");
}

QStringList limitSentences(const TradeOffs& tradeOffs) {
    const Timebase& timebase = tradeOffs.timebase();
    QStringList sentences;
    for (const auto& [goal, most] : tradeOffs.limits()) {
        const QString value = goalValueText(timebase, goal, most);
        sentences.push_back(showsDates(timebase, goal) ? Text::tr("Ends no later than %1").arg(value)
                                                       : Text::tr("%1 at most %2").arg(tradeOffs.labelOf(goal), value));
    }
    return sentences;
}

FactSheet tradeOffFacts(const TradeOffs& tradeOffs, int point) {
    const Timebase& timebase = tradeOffs.timebase();
    const TradeOff& own = tradeOffs.at(point);
    FactSheet sheet{tradeOffName(tradeOffs, point), {}};
    for (const Objective goal : tradeOffs.goals()) {
        sheet.facts.push_back({tradeOffs.labelOf(goal), goalValueText(timebase, goal, own.values[goal])});
    }
    if (addsLateOrders(tradeOffs)) {
        sheet.facts.push_back({Text::tr("Late orders"), decimalText(own.lateOrders), own.lateOrders > 0});
    }
    if (const QString note = tradeOffNote(tradeOffs, point); !note.isEmpty()) {
        sheet.facts.push_back({Text::tr("Note"), note});
    }
    if (tradeOffs.baseline() && point != tradeOffs.current()) {
        sheet.facts.push_back({Text::tr("Against current"), changeSentence(tradeOffs, point)});
    }
    return sheet;
}

std::vector<TradeOffColumn> tradeOffColumns(const std::shared_ptr<const TradeOffs>& tradeOffs) {
    const auto counted = [](const QString& title, const std::function<double(int)>& count) {
        return TradeOffColumn{{title, [count](int point) { return decimalText(count(point)); }, Qt::AlignRight}, count};
    };
    std::vector<TradeOffColumn> columns{
        {{Text::tr("Run"), [tradeOffs](int point) { return seriesName(tradeOffs->seriesOf(point)); }},
         [tradeOffs](int point) { return tradeOffs->at(point).series; }},
        counted(Text::tr("No."), [tradeOffs](int point) { return tradeOffs->at(point).position + 1; })};
    for (const Objective goal : tradeOffs->goals()) {
        const auto value = [tradeOffs, goal](int point) { return tradeOffs->at(point).values[goal]; };
        const auto text = [=](int point) { return goalValueText(tradeOffs->timebase(), goal, value(point)); };
        columns.push_back({{tradeOffs->labelOf(goal), text, Qt::AlignRight}, value});
    }
    if (addsLateOrders(*tradeOffs)) {
        columns.push_back(
            counted(Text::tr("Late"), [tradeOffs](int point) { return tradeOffs->at(point).lateOrders; }));
    }
    columns.push_back({{Text::tr("Note"), [tradeOffs](int point) { return tradeOffNote(*tradeOffs, point); }},
                       [tradeOffs](int point) { return noteRank(*tradeOffs, point); }});
    return columns;
}

} // namespace gantry
