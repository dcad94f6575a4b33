#include "ui/gantt/gantt_tooltips.h"

#include "ui/common/text/batch_facts.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"
#include "ui/gantt/gantt_view.h"

#include <cmath>

namespace gantry {
namespace {

constexpr double kDueMarkReach = 6;

bool isDueNear(const GanttView& view, JobId job, double x) {
    return std::abs(view.frame().xOf(view.scene()->problem().jobs[job].due.value_or(kNever)) - x) <= kDueMarkReach;
}

std::vector<FactSheet> dueDateFacts(const GanttView& view, double x) {
    constexpr int kMostOrders = 12;
    const Problem& problem = view.scene()->problem();
    FactSheet sheet{Text::tr("Due"), {}};
    int count = 0;
    for (const JobId job : problem.jobIds()) {
        if (isDueNear(view, job, x) && ++count <= kMostOrders) {
            sheet.facts.push_back({toText(problem.jobs[job].id),
                                   joinedRemarks({momentLabel(problem.timebase, *problem.jobs[job].due),
                                                  itemAndCustomer(view.scene()->shown().plan->jobs[job])}),
                                   view.scene()->isLate(job)});
        }
    }
    if (count > kMostOrders) {
        sheet.facts.push_back({{}, Text::tr("and %L1 more").arg(count - kMostOrders)});
    }
    return count > 0 ? std::vector{sheet} : std::vector<FactSheet>();
}

std::vector<Fact> periodFacts(const Timebase& timebase, Span period) {
    return {{Text::tr("From"), momentLabel(timebase, period.begin)},
            {Text::tr("Until"), momentLabel(timebase, period.end)}};
}

std::vector<FactSheet> downTimeFacts(const GanttRow& row, const Timebase& timebase, Time moment) {
    const QString title = row.resource != kNone ? Text::tr("%1 is absent") : Text::tr("%1 is down");
    std::vector<FactSheet> sheets;
    for (const Span down : spansWithin(row.down, {moment, moment + 1})) {
        sheets.push_back({title.arg(row.label), periodFacts(timebase, down)});
    }
    return sheets;
}

FactSheet holdFacts(const ScheduledPlan& shown, const Hold& hold) {
    const SkillId skill = hold.shortage.skill;
    //: An operation, and then a person, a skill or a tool.
    FactSheet sheet{
        Text::tr("%1 waits for %2").arg(toText(shown.problem->label(hold.operation)), skillLabel(shown, skill)),
        periodFacts(shown.problem->timebase, hold.shortage.time)};
    if (const QString holders = holdersText(shown, skill); !holders.isEmpty()) {
        sheet.facts.push_back({Text::tr("Any of"), holders});
    }
    return sheet;
}

std::vector<FactSheet> barFacts(const GanttScene& scene, Bar bar) {
    const OperationId id = scene.operationOf(bar);
    std::vector<FactSheet> sheets = scene.isSharedLoad(bar)
                                        ? std::vector{wholeLoadFacts(scene.shown(), scene.loads(), id)}
                                        : operationAndOrderFacts(scene.shown(), id);
    if (scene.isOnBatchMachine(id) && !scene.isSharedLoad(bar)) {
        sheets.insert(sheets.begin() + 1, batchFacts(scene.shown(), scene.loads(), id));
    }
    if (const GanttRow& row = scene.rows()[bar.row]; row.resource != kNone) {
        sheets.insert(sheets.begin(), dutyFacts(scene.shown(), row.resource, row.duties[bar.position]));
    }
    return sheets;
}

} // namespace

std::vector<FactSheet> factsAt(const GanttView& view, QPointF point) {
    const GanttScene* scene = view.scene();
    const GanttFrame& frame = view.frame();
    if (scene == nullptr) {
        return {};
    }
    const bool onLabel = point.x() < frame.plot.left();
    if (point.y() < frame.plot.top() && !onLabel) {
        return dueDateFacts(view, point.x());
    }
    const Spot spot = view.spotAt(point);
    if (const std::optional<OpenLoad> load = view.openLoad(); load && load->bounds().contains(point)) {
        return spot.member != kNone ? operationAndOrderFacts(scene->shown(), spot.member) : barFacts(*scene, spot.bar);
    }
    const int position = view.rowAt(point);
    if (position == kNone) {
        return {};
    }
    const Time moment = frame.momentAt(point.x());
    if (const auto holds = scene->holdsWithin(position, {moment, moment + 1}); !holds.empty() && !onLabel) {
        return {holdFacts(scene->shown(), holds.front())};
    }
    if (spot.bar) {
        return barFacts(*scene, spot.bar);
    }
    const GanttRow& row = scene->rows()[position];
    if (row.job != kNone && (onLabel || isDueNear(view, row.job, point.x()))) {
        return {orderFacts(scene->shown(), row.job)};
    }
    return onLabel ? std::vector{assetFacts(*scene->shown().plan, row.asset())}
                   : downTimeFacts(row, scene->problem().timebase, moment);
}

} // namespace gantry
