#include "engine/schedule/decode/bookings.h"

#include "engine/schedule/loads.h"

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

/// The operations on batch machines, load by load and in each machine's running order.
std::vector<std::vector<OperationId>> batchLoads(const Problem& problem, std::span<const Booking> bookings) {
    const auto timesOf = [&](OperationId id) {
        return std::tuple(bookings[id].machine, bookings[id].start, bookings[id].end);
    };
    std::vector<OperationId> sorted;
    for (const OperationId id : problem.operationIds()) {
        if (problem.options[bookings[id].option].kind == MachineKind::Batch) {
            sorted.push_back(id);
        }
    }
    std::ranges::sort(sorted, {}, timesOf);
    std::vector<std::vector<OperationId>> loads;
    for (const OperationId id : sorted) {
        if (loads.empty() || timesOf(loads.back().front()) != timesOf(id)) {
            loads.emplace_back();
        }
        loads.back().push_back(id);
    }
    return loads;
}

/// A load counts once, and an unlimited machine is never the busiest.
[[gnu::noinline]] void discountSharedTime(const Problem& problem, std::span<const Booking> bookings, Time& workload,
                                          std::span<Time> byMachine) {
    for (const std::vector<OperationId>& load : batchLoads(problem, bookings)) {
        Time sum = 0;
        Time longest = 0;
        for (const OperationId id : load) {
            sum += problem.options[bookings[id].option].processing;
            longest = std::max(longest, problem.options[bookings[id].option].processing);
        }
        workload -= sum - longest;
        byMachine[bookings[load.front()].machine] -= sum - longest;
    }
    for (const MachineId machine : problem.machineIds()) {
        byMachine[machine] = problem.machines[machine].isUnlimited() ? 0 : byMachine[machine];
    }
}

/// Gives each load its longest setup once, and all in it the slot of the one that has the stints.
void fillLoads(const Problem& problem, std::span<Booking> bookings, const std::optional<Workforce>& workforce,
               Schedule& schedule) {
    std::vector<OptionId> ranLast(problem.machines.size(), kNone);
    for (const std::vector<OperationId>& load : batchLoads(problem, bookings)) {
        const OperationId carrier =
            std::ranges::max(load, {}, [&](OperationId id) { return schedule.slotOf[id].work.size(); });
        Booking& own = bookings[carrier];
        Time setup = 0;
        for (const OperationId id : load) {
            setup = std::max(setup, problem.setupTime(ranLast[own.machine], bookings[id].option));
            bookings[id].setup = 0;
        }
        own.setup = setup;
        ranLast[own.machine] = own.option;
        const Slot slot = slotOf(problem, own, workforce ? workforce->workOf(carrier) : Work());
        for (const OperationId id : load) {
            schedule.slotOf[id] = slot;
        }
    }
}

} // namespace

Slot slotOf(const Problem& problem, const Booking& booking, const Work& work) {
    Slot slot;
    fillSlot(slot, problem, booking, &work);
    return slot;
}

Booking bookingOf(const Problem& problem, const Schedule& schedule, OperationId id) {
    const Slot& slot = schedule.slotOf[id];
    const OptionId option = optionOf(problem, id, slot);
    return {option,     slot.machine, setupOf(problem, slot),
            slot.start, slot.end,     leadOf(problem, option, {slot.start, slot.end}, stintsIn(slot.work, Phase::Run))};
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
    const Loads loads(problem, schedule);
    for (const OperationId id : schedule.order) {
        if (const Slot& slot = schedule.slotOf[id]; !loads.rides(id)) {
            workforce.assign(optionOf(problem, id, slot), slot.start, slot.work);
        }
    }
    return workforce;
}

Load loadOfMembers(const Problem& problem, std::span<const Booking> bookings, std::span<const OperationId> members) {
    Load load = loadFor(problem, bookings, bookings[members.front()].option);
    for (const OperationId rider : members.subspan(1)) {
        load.take(problem, loadFor(problem, bookings, bookings[rider].option));
    }
    return load;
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
    if (!problem.isPlain()) {
        discountSharedTime(problem, bookings, workload, loads);
    }
    Time makespan = 0;
    ObjectiveValues values;
    for (const Job& job : problem.jobs) {
        const Time completion = linkFrom(problem, job.operations.last()).forward(bookings[job.operations.last()]);
        makespan = std::max(makespan, completion);
        values.addDelay(job.weight, completion - job.due.value_or(kNever));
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
    if (problem.hasBatches()) {
        fillLoads(problem, bookings, workforce, schedule);
    }
    schedule.objectives = evaluate(problem, bookings);
    return schedule;
}

} // namespace gantry
