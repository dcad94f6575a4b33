#include "engine/schedule/decode/sequence.h"

#include "engine/schedule/decode/timetable.h"

namespace gantry {
namespace {

[[gnu::always_inline]] inline void fillSlot(Slot& slot, const Problem& problem, const Booking& booking,
                                            const Work* work) {
    const Option& option = problem.options[booking.option];
    const bool hasSetupStints = work != nullptr && !stintsIn(*work, Phase::Setup).empty();
    slot.machine = booking.machine;
    slot.setupStart = hasSetupStints ? work->front().begin : setupStartOf(problem, booking);
    slot.start = booking.start;
    slot.end = booking.end;
    slot.option = option.sharesMachine ? option.position : kNone;
    if (work != nullptr) {
        slot.work = *work;
    }
}

} // namespace

// What it calls only once, or only with locks or needs, is marked noinline. Otherwise a sanitized build takes too long.
[[gnu::flatten]] Schedule timeSequence(const Problem& problem, const Sequence& sequence) {
    return Timetable::filledBy(problem, [&](Timetable& timetable) {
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
    return sequence;
}

Slot slotOf(const Problem& problem, const Booking& booking, const Work& work) {
    Slot slot;
    fillSlot(slot, problem, booking, &work);
    return slot;
}

Booking bookingOf(const Problem& problem, const Schedule& schedule, OperationId id) {
    const Slot& slot = schedule.slotOf[id];
    return {optionOf(problem, id, slot), slot.machine, setupOf(problem, slot), slot.start, slot.end};
}

std::vector<Booking> bookingsOf(const Problem& problem, const Schedule& schedule) {
    std::vector<Booking> bookings;
    bookings.reserve(schedule.slotOf.size());
    for (const OperationId id : problem.operationIds()) {
        bookings.push_back(bookingOf(problem, schedule, id));
    }
    return bookings;
}

std::optional<Workforce> workforceOf(const Problem& problem, const Schedule& schedule) {
    if (!problem.hasNeeds()) {
        return std::nullopt;
    }
    Workforce workforce(problem);
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        workforce.assign(optionOf(problem, id, slot), slot.start, slot.work);
    }
    return workforce;
}

ObjectiveValues evaluate(const Problem& problem, std::span<const Booking> bookings) {
    Time setup = 0;
    Time transport = 0;
    Time workload = 0;
    std::vector<Time> loads(problem.machines.size());
    for (const OperationId id : problem.operationIds()) {
        const Booking& booking = bookings[id];
        setup += booking.setup;
        workload += problem.options[booking.option].processing;
        loads[booking.machine] += problem.options[booking.option].processing;
        for (const OperationId before : problem.operations[id].predecessors) {
            transport += problem.travel(bookings[before].machine, booking.machine);
        }
    }
    Time makespan = 0;
    ObjectiveValues values;
    for (const Job& job : problem.jobs) {
        const Time completion = linkFrom(problem, job.operations.last()).forward(bookings[job.operations.last()]);
        makespan = std::max(makespan, completion);
        if (job.due && completion > *job.due) {
            values[Objective::Tardiness] += job.weight * static_cast<double>(completion - *job.due);
        }
    }
    values[Objective::Makespan] = static_cast<double>(makespan);
    values[Objective::Setup] = static_cast<double>(setup);
    values[Objective::Transport] = static_cast<double>(transport);
    values[Objective::Workload] = static_cast<double>(workload);
    values[Objective::MaxWorkload] = static_cast<double>(*std::ranges::max_element(loads));
    return values;
}

[[gnu::noinline]] Schedule assembleSchedule(const Problem& problem, std::vector<Booking> bookings,
                                            std::vector<OperationId> bookingOrder, std::optional<Workforce> workforce) {
    Schedule schedule{.order = std::move(bookingOrder)};
    std::ranges::stable_sort(schedule.order, {},
                             [&](OperationId id) { return std::pair(bookings[id].start, bookings[id].end); });
    std::vector<OptionId> ranLast(problem.machines.size(), kNone);
    for (const OperationId id : schedule.order) {
        Booking& booking = bookings[id];
        booking.setup = problem.setupTime(ranLast[booking.machine], booking.option);
        ranLast[booking.machine] = booking.option;
    }
    for (auto id = schedule.order.rbegin(); workforce && id != schedule.order.rend(); ++id) {
        workforce->delaySetup(*id);
    }
    schedule.slotOf.resize(bookings.size());
    for (const OperationId id : problem.operationIds()) {
        fillSlot(schedule.slotOf[id], problem, bookings[id], workforce ? &workforce->workOf(id) : nullptr);
    }
    schedule.objectives = evaluate(problem, bookings);
    return schedule;
}

} // namespace gantry
