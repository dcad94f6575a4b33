#include "ui/gantt/gantt_navigation.h"

#include <algorithm>

namespace gantry {
namespace {

OperationId alongRow(const GanttScene& scene, OperationId from, std::ptrdiff_t steps) {
    const std::vector<OperationId>& queue = scene.rows()[scene.rowOf(from)].operations;
    const std::ptrdiff_t position = std::ranges::find(queue, from) - queue.begin();
    return queue[std::clamp<std::ptrdiff_t>(position + steps, 0, std::ssize(queue) - 1)];
}

/// The nearest in the next row that has any.
OperationId acrossRows(const GanttScene& scene, OperationId from, int step) {
    for (int row = scene.rowOf(from) + step; row >= 0 && row < scene.rowCount(); row += step) {
        if (!scene.rows()[row].operations.empty()) {
            const Slot& slot = scene.slot(from);
            return scene.operationNear(row, (slot.start + slot.end) / 2, scene.extent().end);
        }
    }
    return from;
}

std::optional<OperationId> followKey(QKeyCombination keys, const GanttScene& scene, OperationId from) {
    const Operation& operation = scene.problem().operations[from];
    const auto firstOf = [](const std::vector<OperationId>& ids) { return ids.empty() ? kNone : ids.front(); };
    switch (keys.toCombined()) {
    case Qt::Key_Left:
        return alongRow(scene, from, -1);
    case Qt::Key_Right:
        return alongRow(scene, from, 1);
    case Qt::Key_Home:
        return alongRow(scene, from, -scene.problem().operationCount());
    case Qt::Key_End:
        return alongRow(scene, from, scene.problem().operationCount());
    case Qt::Key_Up:
        return acrossRows(scene, from, -1);
    case Qt::Key_Down:
        return acrossRows(scene, from, 1);
    case (Qt::ControlModifier | Qt::Key_Left).toCombined():
        return firstOf(operation.predecessors);
    case (Qt::ControlModifier | Qt::Key_Right).toCombined():
        return firstOf(operation.successors);
    case Qt::Key_Backspace:
        return scene.explanation().operations[from].blocker;
    default:
        return std::nullopt;
    }
}

} // namespace

std::optional<OperationId> operationReachedBy(QKeyCombination keys, const GanttScene& scene, OperationId from) {
    const std::optional<OperationId> reached = followKey(keys, scene, from);
    return reached && (*reached == kNone || scene.rowOf(*reached) == kNone) ? from : reached;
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
