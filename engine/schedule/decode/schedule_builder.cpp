#include "engine/schedule/decode/schedule_builder.h"

namespace gantry {

ScheduleBuilder::ScheduleBuilder(const Problem& problem)
    : problem_(problem.withBridgesLocked()), queues_(problem.machines.size()) {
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
        const std::vector<OperationId>& queue =
            queues_[problem_.options[problem_.operations[id].options.first].machine];
        accept({bookLocked(problem_, queue.empty() ? kNone : bookings_[queue.back()].option, id),
                problem_.operations[id].lockPosition});
    }
}

[[gnu::flatten]] ScheduleBuilder::Proposal ScheduleBuilder::propose(OptionId option) const {
    const Option& wanted = problem_.options[option];
    const std::vector<OperationId>& queue = queues_[wanted.machine];
    const Time arrival = arrivalAt(problem_, bookings_, option);
    const Time ready = std::max(arrival, problem_.now);

    // Work takes at least its length by the clock, which rules out most gaps before they are tried.
    auto next = queue.end();
    if (wanted.processing <= spare_[wanted.machine]) {
        next = std::ranges::partition_point(
            queue, [&](OperationId id) { return bookings_[id].start < ready + wanted.processing; });
    }
    const Booking nothing;
    const Booking* before = next == queue.begin() ? &nothing : &bookings_[*std::prev(next)];
    for (; next != queue.end(); before = &bookings_[*next++]) {
        const Booking& after = bookings_[*next];
        if (before->end + wanted.processing <= after.start) {
            const Booking booking = bookAfter(problem_, *before, option, arrival);
            if (fitsBefore(problem_, booking, after)) {
                return {booking, static_cast<int>(next - queue.begin())};
            }
        }
    }
    return {bookAfter(problem_, *before, option, arrival), static_cast<int>(queue.size())};
}

void ScheduleBuilder::accept(const Proposal& proposal) {
    const Booking& booking = proposal.booking;
    const Option& option = problem_.options[booking.option];
    std::vector<OperationId>& queue = queues_[booking.machine];
    if (proposal.position < std::ssize(queue)) {
        Booking& after = bookings_[queue[proposal.position]];
        after.setup = problem_.setupTime(booking.option, after.option);
    } else {
        spare_[booking.machine] += booking.end - (queue.empty() ? 0 : bookings_[queue.back()].end);
    }
    spare_[booking.machine] -= booking.end - booking.start;
    queue.insert(queue.begin() + proposal.position, option.operation);
    bookings_[option.operation] = booking;
    bookingOrder_.push_back(option.operation);
}

void ScheduleBuilder::book(OptionId option) {
    if (!isBooked(problem_.options[option].operation)) {
        accept(propose(option));
    }
}

} // namespace gantry
