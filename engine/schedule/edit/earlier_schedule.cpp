#include "engine/schedule/edit/earlier_schedule.h"

#include "engine/schedule/explain/slack.h"
#include "engine/schedule/feasibility.h"

#include <algorithm>

namespace gantry {

Directory::Directory(const Problem& problem) {
    for (const OperationId id : problem.operationIds()) {
        operations_.emplace(std::pair(problem.jobs[problem.operations[id].job].id, problem.operations[id].id), id);
    }
    for (const MachineId id : problem.machineIds()) {
        machines_.emplace(problem.machines[id].id, id);
    }
    for (const ResourceId id : problem.resourceIds()) {
        resources_.emplace(problem.staff.resources[id].id, id);
    }
}

OperationId Directory::operation(const std::string& job, const std::string& id) const {
    const auto found = operations_.find({job, id});
    return found == operations_.end() ? kNone : found->second;
}

MachineId Directory::machine(const std::string& id) const {
    const auto found = machines_.find(id);
    return found == machines_.end() ? kNone : found->second;
}

ResourceId Directory::resource(const std::string& id) const {
    const auto found = resources_.find(id);
    return found == resources_.end() ? kNone : found->second;
}

Slot trimmed(const Problem& problem, OperationId id, Slot slot) {
    const OptionId option = optionOf(problem, id, slot);
    const bool hasBegun = problem.operations[id].hasBegun();
    if (hasBegun || (option != kNone && !problem.options[option].sharesMachine &&
                     problem.options[option].position == slot.option)) {
        slot.option = kNone;
    }
    std::erase_if(slot.work, [&](const Stint& stint) {
        return option == kNone || problem.needsOf(option) == nullptr ||
               (hasBegun && (stint.end <= problem.now || stint.phase == Phase::Setup));
    });
    if (hasBegun && !slot.work.empty()) {
        slot.work.front().begin = std::max(slot.work.front().begin, problem.now);
    }
    return slot;
}

Schedule carryOver(const Problem& oldProblem, const Schedule& old, const Problem& problem) {
    const Timebase& then = oldProblem.timebase;
    const bool dated = then.hasDates() && problem.timebase.hasDates();
    const Time shift = dated ? problem.timebase.toMoment({then.toLocal(0), then.utcOffsetAt(0)}) : 0;
    const Directory directory(problem);
    Schedule earlier{.slotOf = std::vector<Slot>(problem.operations.size())};
    for (const OperationId oldId : old.order) {
        const Operation& operation = oldProblem.operations[oldId];
        const Slot& slot = old.slotOf[oldId];
        const OperationId id = directory.operation(oldProblem.jobs[operation.job].id, operation.id);
        const MachineId machine = directory.machine(oldProblem.machines[slot.machine].id);
        if (id != kNone && machine != kNone) {
            Slot moved{machine, slot.setupStart + shift, slot.start + shift, slot.end + shift, slot.option, slot.work};
            for (Stint& stint : moved.work) {
                stint.begin += shift;
                stint.end += shift;
                for (int place = 0; place < stint.crew.size(); ++place) {
                    stint.crew.set(place, stint.crew[place] == kNone
                                              ? kNone
                                              : directory.resource(oldProblem.staff.resources[stint.crew[place]].id));
                }
            }
            earlier.slotOf[id] = trimmed(problem, id, std::move(moved));
            earlier.order.push_back(id);
        }
    }
    return earlier;
}

std::optional<Schedule> ifStillFeasible(const Problem& problem, Schedule earlier) {
    const auto isTooEarly = [](const Slot& slot) { return std::min({slot.setupStart, slot.start, slot.end}) < 0; };
    if (earlier.order.size() != problem.operations.size() || std::ranges::any_of(earlier.slotOf, isTooEarly)) {
        return std::nullopt;
    }
    for (const OperationId id : problem.locked) {
        // The check lets that pass, but its people would be free for other work.
        if (problem.operations[id].hasBegun() && earlier.slotOf[id].work.empty() &&
            problem.needsOf(problem.operations[id].options.first) != nullptr) {
            return std::nullopt;
        }
    }
    earlier.objectives = measure(problem, earlier);
    return findViolations(problem, earlier).empty() ? std::optional(std::move(earlier)) : std::nullopt;
}

int movedCount(const Schedule& earlier, const Schedule& schedule) {
    return static_cast<int>(std::ranges::count_if(
        earlier.order, [&](OperationId id) { return hasMoved(earlier.slotOf[id], schedule.slotOf[id]); }));
}

Schedule settled(const Problem& problem, const Schedule& earlier, const Schedule& schedule) {
    const auto makespan = static_cast<Time>(schedule.objectives[Objective::Makespan]);
    std::vector<Time> deadlines;
    for (const JobId job : problem.jobIds()) {
        deadlines.push_back(
            std::clamp(problem.jobs[job].due.value_or(makespan), completionOf(problem, schedule, job), makespan));
    }
    return postponed(problem, schedule, deadlines, [&](OperationId id, Time latest) {
        const Slot& home = earlier.slotOf[id];
        const Slot& slot = schedule.slotOf[id];
        const bool fits = home.machine == slot.machine && home.start > slot.start && home.start <= latest &&
                          (slot.start == slot.end || problem.hours(slot.machine).isOpenAt(home.start));
        return fits ? home.start : slot.start;
    });
}

} // namespace gantry
