#include "ui/gantt/gantt_tooltips.h"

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
            sheet.facts.push_back({toText(problem.jobs[job].id), momentLabel(problem.timebase, *problem.jobs[job].due),
                                   view.scene()->isLate(job)});
        }
    }
    if (count > kMostOrders) {
        sheet.facts.push_back({{}, Text::tr("and %L1 more").arg(count - kMostOrders)});
    }
    return count > 0 ? std::vector{sheet} : std::vector<FactSheet>();
}

std::vector<FactSheet> downTimeFacts(const GanttRow& row, const Timebase& timebase, Time moment) {
    std::vector<FactSheet> sheets;
    for (const Span down : spansWithin(row.down, {moment, moment + 1})) {
        sheets.push_back({Text::tr("%1 is down").arg(row.label),
                          {{Text::tr("From"), momentLabel(timebase, down.begin)},
                           {Text::tr("Until"), momentLabel(timebase, down.end)}}});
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
    if (const OperationId id = view.operationAt(point); id != kNone) {
        return operationAndOrderFacts(scene->shown(), id);
    }
    const bool onLabel = point.x() < frame.plot.left();
    if (point.y() < frame.plot.top() && !onLabel) {
        return dueDateFacts(view, point.x());
    }
    const int position = view.rowAt(point);
    if (position == kNone) {
        return {};
    }
    const GanttRow& row = scene->rows()[position];
    if (row.job != kNone && (onLabel || isDueNear(view, row.job, point.x()))) {
        return {orderFacts(scene->shown(), row.job)};
    }
    return onLabel ? std::vector<FactSheet>{{row.label, {}}}
                   : downTimeFacts(row, scene->problem().timebase, frame.momentAt(point.x()));
}

} // namespace gantry
