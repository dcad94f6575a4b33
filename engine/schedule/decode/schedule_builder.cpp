#include "engine/schedule/decode/schedule_builder.h"

namespace gantry {

ScheduleBuilder::ScheduleBuilder(const Problem& problem)
    : problem_(problem.withBridgesLocked()), isPlain_(problem.isPlain()),
      loads_(isPlain_ ? 0 : problem.operations.size()), queues_(problem.machines.size()) {
    if (problem.hasNeeds()) {
        workforce_.emplace(problem_);
        // Old gaps are mostly there for want of people, and finding that out again for each takes long.
        constexpr std::ptrdiff_t kMostTries = 500'000;
        for (const Machine& machine : problem_.machines) {
            lookBack_.push_back(2 + kMostTries / std::ssize(problem_.options) +
                                std::ranges::count_if(machine.locked, [this](OperationId id) {
                                    return problem_.operations[id].lockedStart > problem_.now;
                                }));
        }
    }
    clear();
}

void ScheduleBuilder::clear() {
    bookings_.assign(problem_.operations.size(), {});
    spare_.assign(problem_.machines.size(), 0);
    bookingOrder_.clear();
    for (std::vector<OperationId>& queue : queues_) {
        queue.clear();
    }
    for (const OperationId id : problem_.locked) {
        const Operation& operation = problem_.operations[id];
        const std::vector<OperationId>& queue = queues_[problem_.options[operation.options.first].machine];
        const Booking booking = bookLocked(problem_, queue.empty() ? kNone : bookings_[queue.back()].option, id);
        if (operation.carrier != kNone) {
            enterRider(booking);
            continue;
        }
        enter({booking, static_cast<int>(queue.size())});
        if (!isPlain_) {
            loads_[id] = lockedLoad(problem_, id);
        }
    }
    if (workforce_) {
        workforce_->resetToLocks();
    }
}

template <bool kIsPlain>
ScheduleBuilder::Proposal ScheduleBuilder::firstFit(const Load& load, Time deadline) const {
    const Option& wanted = problem_.options[load.option];
    const std::vector<OperationId>& queue = queues_[wanted.machine];
    const Time ready = std::max(load.arrival, problem_.now);
    const bool isStaffed = !kIsPlain && workforce_;

    // Work takes at least its length by the clock, which rules out most gaps before they are tried.
    auto next = queue.end();
    if (wanted.processing <= spare_[wanted.machine] && (kIsPlain || wanted.kind != MachineKind::Unlimited)) {
        next = std::ranges::partition_point(
            queue, [&](OperationId id) { return bookings_[id].start < ready + wanted.processing; });
    }
    if (isStaffed) {
        next = queue.end() - std::min(lookBack_[wanted.machine], queue.end() - next);
    }
    const Booking nothing;
    const Booking* before = next == queue.begin() ? &nothing : &bookings_[*std::prev(next)];
    for (; next != queue.end(); before = &bookings_[*next++]) {
        const Booking& behind = bookings_[*next];
        if (before->end + wanted.processing > behind.start || (isStaffed && before->end >= deadline)) {
            continue;
        }
        const auto position = static_cast<int>(next - queue.begin());
        if constexpr (kIsPlain) {
            if (const Booking booking = bookAfter(problem_, *before, load);
                fitsBefore(problem_, booking, {behind.option}, behind)) {
                return {booking, position};
            }
        } else if (const std::optional<Booking> booking = tryBetween(*before, load, *next)) {
            return {*booking, position};
        }
    }
    return {isStaffed ? workforce_->tryAfter(*before, load, deadline) : bookAfter(problem_, *before, load),
            static_cast<int>(queue.size())};
}

std::optional<Booking> ScheduleBuilder::tryBetween(const Booking& before, const Load& load, OperationId next) const {
    const std::optional<Booking> booking = workforce_
                                               ? workforce_->tryBetween(before, load, loads_[next], bookings_[next])
                                               : bookAfter(problem_, before, load);
    return booking && fitsBefore(problem_, *booking, loads_[next], bookings_[next]) ? booking : std::nullopt;
}

std::optional<ScheduleBuilder::Proposal> ScheduleBuilder::firstRide(const Load& load) const {
    const std::vector<OperationId>& queue = queues_[problem_.options[load.option].machine];
    for (auto carrier =
             std::ranges::lower_bound(queue, load.arrival, {}, [this](OperationId id) { return bookings_[id].start; });
         carrier != queue.end(); ++carrier) {
        const Booking& booking = bookings_[*carrier];
        const Time setupStart =
            setupStartOf(problem_, booking, workforce_ ? workforce_->workOf(*carrier) : std::span<const Stint>());
        if (vacancyOf(problem_, loads_[*carrier], setupStart).admits(problem_, booking, load)) {
            return Proposal{booking.forRider(load.option), static_cast<int>(carrier - queue.begin()), true};
        }
    }
    return std::nullopt;
}

ScheduleBuilder::Proposal ScheduleBuilder::propose(OptionId option, Time deadline) const {
    if (isPlain_) {
        return firstPlainFit(option);
    }
    const Load load = loadFor(problem_, bookings_, option);
    const std::optional<Proposal> ride =
        problem_.options[option].kind == MachineKind::Batch ? firstRide(load) : std::nullopt;
    const Proposal own = firstFit<false>(load, ride ? std::min(deadline, ride->booking.end) : deadline);
    return ride && ride->booking.end <= own.booking.end ? *ride : own;
}

ScheduleBuilder::Proposal ScheduleBuilder::propose(std::span<const OptionId> load) const {
    return firstFit<false>(loadFor(problem_, bookings_, load), kNever);
}

[[gnu::flatten]] ScheduleBuilder::Proposal ScheduleBuilder::firstPlainFit(OptionId option) const {
    return firstFit<true>({option, arrivalAt(problem_, bookings_, option)}, kNever);
}

void ScheduleBuilder::accept(const Proposal& proposal, std::span<const OptionId> riders) {
    if (isPlain_) {
        enter(proposal);
        return;
    }
    const Booking& booking = proposal.booking;
    const OperationId id = problem_.options[booking.option].operation;
    if (proposal.rides) {
        loads_[queues_[booking.machine][proposal.position]].take(problem_,
                                                                 loadFor(problem_, bookings_, booking.option));
        enterRider(booking);
        return;
    }
    if (workforce_) {
        workforce_->accept(booking);
    }
    loads_[id] = loadFor(problem_, bookings_, booking.option);
    for (const OptionId rider : riders) {
        loads_[id].take(problem_, loadFor(problem_, bookings_, rider));
    }
    enter(proposal);
    for (const OptionId rider : riders) {
        enterRider(booking.forRider(rider));
    }
}

void ScheduleBuilder::enter(const Proposal& proposal) {
    const Booking& booking = proposal.booking;
    const Option& option = problem_.options[booking.option];
    std::vector<OperationId>& queue = queues_[booking.machine];
    auto position = queue.begin() + proposal.position;
    if (option.kind == MachineKind::Unlimited) {
        position =
            std::ranges::upper_bound(queue, booking.start, {}, [this](OperationId id) { return bookings_[id].start; });
    } else if (position != queue.end()) {
        Booking& after = bookings_[*position];
        after.setup = (isPlain_ ? Load{after.option} : loads_[*position]).setupAfter(problem_, booking.option);
    } else {
        spare_[booking.machine] += booking.end - (queue.empty() ? 0 : bookings_[queue.back()].end);
    }
    spare_[booking.machine] -= booking.end - booking.start;
    queue.insert(position, option.operation);
    bookings_[option.operation] = booking;
    bookingOrder_.push_back(option.operation);
}

void ScheduleBuilder::enterRider(const Booking& booking) {
    const OperationId id = bookingOrder_.emplace_back(problem_.options[booking.option].operation);
    bookings_[id] = booking;
    if (workforce_) {
        workforce_->assignmentOf(id).work.clear(); // It may have been a carrier before clear().
        workforce_->forgetTries();
    }
}

void ScheduleBuilder::book(OptionId option) {
    if (isBooked(problem_.options[option].operation)) {
        return;
    }
    if (isPlain_) {
        enter(firstPlainFit(option));
    } else {
        accept(propose(option));
    }
}

} // namespace gantry
