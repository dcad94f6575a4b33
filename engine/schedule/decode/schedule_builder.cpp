#include "engine/schedule/decode/schedule_builder.h"

namespace gantry {

ScheduleBuilder::ScheduleBuilder(const Problem& problem)
    : problem_(problem.withBridgesLocked()), queues_(problem.machines.size()) {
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
        const std::vector<OperationId>& queue =
            queues_[problem_.options[problem_.operations[id].options.first].machine];
        enter({bookLocked(problem_, queue.empty() ? kNone : bookings_[queue.back()].option, id),
               problem_.operations[id].lockPosition});
    }
    if (workforce_) {
        workforce_->resetToLocks();
    }
}

template <bool kStaffed>
ScheduleBuilder::Proposal ScheduleBuilder::firstFit(OptionId option, Time deadline) const {
    const Time arrival = arrivalAt(problem_, bookings_, option);
    const Option& wanted = problem_.options[option];
    const std::vector<OperationId>& queue = queues_[wanted.machine];
    const Time ready = std::max(arrival, problem_.now);

    // Work takes at least its length by the clock, which rules out most gaps before they are tried.
    auto next = queue.end();
    if (wanted.processing <= spare_[wanted.machine]) {
        next = std::ranges::partition_point(
            queue, [&](OperationId id) { return bookings_[id].start < ready + wanted.processing; });
    }
    if constexpr (kStaffed) {
        next = queue.end() - std::min(lookBack_[wanted.machine], queue.end() - next);
    }
    const Booking nothing;
    const Booking* before = next == queue.begin() ? &nothing : &bookings_[*std::prev(next)];
    for (; next != queue.end(); before = &bookings_[*next++]) {
        const Booking& behind = bookings_[*next];
        if (before->end + wanted.processing > behind.start || (kStaffed && before->end >= deadline)) {
            continue;
        }
        const auto position = static_cast<int>(next - queue.begin());
        if constexpr (kStaffed) {
            const std::optional<Booking> booking = workforce_->tryBetween(*before, option, arrival, behind);
            if (booking && fitsBefore(problem_, *booking, behind)) {
                return {*booking, position};
            }
        } else if (const Booking booking = bookAfter(problem_, *before, option, arrival);
                   fitsBefore(problem_, booking, behind)) {
            return {booking, position};
        }
    }
    return {kStaffed ? workforce_->tryAfter(*before, option, arrival, deadline)
                     : bookAfter(problem_, *before, option, arrival),
            static_cast<int>(queue.size())};
}

ScheduleBuilder::Proposal ScheduleBuilder::propose(OptionId option, Time deadline) const {
    return workforce_ ? firstFit<true>(option, deadline) : firstFitUnstaffed(option);
}

[[gnu::flatten]] ScheduleBuilder::Proposal ScheduleBuilder::firstFitUnstaffed(OptionId option) const {
    return firstFit<false>(option, kNever);
}

void ScheduleBuilder::accept(const Proposal& proposal) {
    if (workforce_) {
        workforce_->accept(proposal.booking);
    }
    enter(proposal);
}

void ScheduleBuilder::enter(const Proposal& proposal) {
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
