#include "ui/gantt/gantt_navigation.h"

#include <algorithm>

namespace gantry {
namespace {

Bar alongRow(const GanttScene& scene, Bar from, int steps) {
    const int last = static_cast<int>(scene.rows()[from.row].operations.size()) - 1;
    return {from.row, std::clamp(from.position + steps, 0, last)};
}

/// It passes over further duties for the same operation, which are selected already.
Bar nextInRow(const GanttScene& scene, Bar from, int step) {
    Bar bar = from;
    while (scene.operationOf(bar) == scene.operationOf(from) && alongRow(scene, bar, step) != bar) {
        bar.position += step;
    }
    return bar;
}

/// The nearest in the next row that has any.
Bar acrossRows(const GanttScene& scene, Bar from, int step) {
    const Span span = scene.spanOf(from);
    const Time begin = std::clamp(scene.slot(scene.operationOf(from)).start, span.begin, span.end);
    for (int row = from.row + step; row >= 0 && row < scene.rowCount(); row += step) {
        if (!scene.rows()[row].operations.empty()) {
            return scene.barNear(row, (begin + span.end) / 2, scene.extent().end);
        }
    }
    return from;
}

Spot goTo(Bar bar, Spot from) {
    return bar == from.bar ? from : Spot{bar};
}

Spot upOrDown(const GanttScene& scene, Spot from, int step) {
    const std::span<const OperationId> load = scene.operationsOf(from.bar);
    const auto next = std::ranges::find(load, from.member) - load.begin() + step;
    return from.member != kNone && next >= 0 && next < std::ssize(load) ? Spot{from.bar, load[next]}
                                                                        : goTo(acrossRows(scene, from.bar, step), from);
}

template <typename Named>
int positionOfId(const std::vector<Named>& list, const std::string& id) {
    const auto found = std::ranges::find(list, id, &Named::id);
    return found == list.end() ? kNone : static_cast<int>(found - list.begin());
}

} // namespace

std::optional<Spot> spotReachedBy(QKeyCombination keys, const GanttScene& scene, Spot from) {
    const OperationId own = from.member != kNone ? from.member : scene.operationOf(from.bar);
    const Operation& operation = scene.problem().operations[own];
    const auto spotOf = [&](OperationId id) {
        return id != kNone && scene.barOf(id) ? Spot{scene.barOf(id), id} : from;
    };
    const auto firstOf = [&](const std::vector<OperationId>& ids) { return ids.empty() ? from : spotOf(ids.front()); };
    const int whole = static_cast<int>(scene.rows()[from.bar.row].operations.size());
    switch (keys.toCombined()) {
    case Qt::Key_Left:
        return goTo(nextInRow(scene, from.bar, -1), from);
    case Qt::Key_Right:
        return goTo(nextInRow(scene, from.bar, 1), from);
    case Qt::Key_Home:
        return goTo(alongRow(scene, from.bar, -whole), from);
    case Qt::Key_End:
        return goTo(alongRow(scene, from.bar, whole), from);
    case Qt::Key_Up:
        return upOrDown(scene, from, -1);
    case Qt::Key_Down:
        return upOrDown(scene, from, 1);
    case Qt::Key_Space:
        return Spot{from.bar, from.member == kNone ? own : kNone};
    case (Qt::ControlModifier | Qt::Key_Left).toCombined():
        return firstOf(operation.predecessors);
    case (Qt::ControlModifier | Qt::Key_Right).toCombined():
        return firstOf(operation.successors);
    case Qt::Key_Backspace:
        return spotOf(scene.explanation().operations[own].blocker);
    default:
        return std::nullopt;
    }
}

Asset counterpartOf(const Problem& before, Asset asset, const Problem& problem) {
    return asset.isResource()
               ? Asset{.resource = positionOfId(problem.staff.resources, before.staff.resources[asset.resource].id)}
               : Asset{positionOfId(problem.machines, before.machines[asset.machine].id)};
}

OperationId counterpartOf(const Problem& before, OperationId id, const Problem& problem) {
    const Operation& operation = before.operations[id];
    const auto job = std::ranges::find(problem.jobs, before.jobs[operation.job].id, &Job::id);
    for (const OperationId candidate : job == problem.jobs.end() ? IdRange() : job->operations) {
        if (problem.operations[candidate].id == operation.id) {
            return candidate;
        }
    }
    return kNone;
}

} // namespace gantry
