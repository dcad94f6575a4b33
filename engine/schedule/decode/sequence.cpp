#include "engine/schedule/decode/sequence.h"

#include "engine/schedule/decode/timetable.h"
#include "engine/schedule/loads.h"

#include <utility>

namespace gantry {
namespace {

/// The same as adding the operations one by one, but a carrier brings its riders along.
[[gnu::noinline]] void addInLoads(Timetable& timetable, const Sequence& sequence) {
    const Problem& problem = timetable.problem();
    std::vector<int> places(sequence.order.size());
    for (int place = 0; const OperationId id : sequence.order) {
        places[id] = place++;
    }
    std::vector<LoadFormer> formers(problem.machines.size());
    std::vector<OperationId> nextInLoad(places.size(), kNone);
    std::vector<bool> rides(places.size());
    std::vector<OperationId> ranLast(problem.machines.size());
    for (const OperationId id : sequence.order) {
        const OptionId option = timetable.isLocked(id) ? problem.operations[id].options.first : sequence.options[id];
        const Option& own = problem.options[option];
        if (own.kind == MachineKind::Batch &&
            formers[own.machine].carrierOf(problem, option, sequence.joins[id], places) != id) {
            nextInLoad[ranLast[own.machine]] = id;
            rides[id] = true;
        }
        ranLast[own.machine] = id;
    }
    std::vector<OptionId> load;
    for (const OperationId id : sequence.order) {
        if (rides[id]) {
            continue;
        }
        load.clear();
        for (OperationId member = id; member != kNone; member = nextInLoad[member]) {
            load.push_back(sequence.options[member]);
        }
        timetable.add(id, load);
    }
}

} // namespace

// What it calls only once, or only with locks or needs, is marked noinline. Otherwise a sanitized build takes too long.
[[gnu::flatten]] Schedule timeSequence(const Problem& problem, const Sequence& sequence) {
    return Timetable::filledBy(problem, [&](Timetable& timetable) {
        if (!sequence.joins.empty()) {
            addInLoads(timetable, sequence);
            return;
        }
        for (const OperationId id : sequence.order) {
            timetable.add(id, sequence.options[id]);
        }
    });
}

Sequence sequenceOf(const Problem& problem, const Schedule& schedule) {
    Sequence sequence;
    for (const OperationId id : problem.operationIds()) {
        const Operation& operation = problem.operations[id];
        sequence.options.push_back(operation.lockedStart ? operation.options.first
                                                         : optionOf(problem, id, schedule.slotOf[id]));
    }
    // A file may list an operation of no length before its predecessor at the same moment, which then goes first.
    std::vector<bool> listed(problem.operations.size());
    const auto unlisted = [&](OperationId id) { return !listed[id]; };
    std::vector<OperationId> pending(schedule.order.rbegin(), schedule.order.rend());
    while (!pending.empty()) {
        const OperationId id = pending.back();
        const auto& predecessors = problem.operations[id].predecessors;
        if (const auto before = std::ranges::find_if(predecessors, unlisted); before != predecessors.end()) {
            pending.push_back(*before);
            continue;
        }
        pending.pop_back();
        if (!listed[id]) {
            listed[id] = true;
            sequence.order.push_back(id);
        }
    }
    if (problem.hasBatches()) {
        const Loads loads(problem, schedule);
        std::vector<OperationId> lastLoad(problem.machines.size(), kNone);
        sequence.joins.resize(listed.size());
        for (const OperationId id : sequence.order) {
            sequence.joins[id] =
                std::exchange(lastLoad[schedule.slotOf[id].machine], loads.carrierOf(id)) == loads.carrierOf(id);
        }
    }
    return sequence;
}

} // namespace gantry
