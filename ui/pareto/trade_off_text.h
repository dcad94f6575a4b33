#pragma once

#include "ui/common/text/facts.h"
#include "ui/common/widgets/table.h"
#include "ui/pareto/trade_offs.h"

#include <QStringList>

#include <memory>

// What the page and its exports say about a point, as plain text.
namespace gantry {

/// The run's name, and "(other plan)" if it is outdated.
QString seriesName(const FrontSeries& series);

/// "Run 2, schedule 7", or just "Run 1" if that has a single schedule.
QString tradeOffName(const TradeOffs& tradeOffs, int point);

/// What sets it apart, such as "Current", "Balanced" and "Least setup". Most points have none.
QStringList tradeOffMarks(const TradeOffs& tradeOffs, int point);

/// Its marks, or else that it is beaten.
QString tradeOffNote(const TradeOffs& tradeOffs, int point);

struct GoalChange {
    QString text; ///< "2 h later" or "5 h less setup".
    bool isCost = false;
};

/// How it differs from the current schedule in the goals and in late orders, costs first.
std::vector<GoalChange> changesFromCurrent(const TradeOffs& tradeOffs, int point);

/// "2 h later, 5 h less setup", or "No difference in these goals". Empty without a current schedule to compare with.
QString changeSentence(const TradeOffs& tradeOffs, int point);

/// "Ends no later than Fri 26 Mar, 15:00" and "Setup at most 60 h".
QStringList limitSentences(const TradeOffs& tradeOffs);

/// For its tooltip.
FactSheet tradeOffFacts(const TradeOffs& tradeOffs, int point);

/// The columns of the table on screen and on paper, with a row for every point.
struct TradeOffColumn {
    TableColumn shown;
    std::function<double(int point)> sortKey;
};
std::vector<TradeOffColumn> tradeOffColumns(const std::shared_ptr<const TradeOffs>& tradeOffs);

} // namespace gantry
