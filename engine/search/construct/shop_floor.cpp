#include "engine/search/construct/shop_floor.h"

namespace gantry {

ShopFloor::ShopFloor(const Problem& problem) : problem_(problem), builder_(problem) {
    clear();
}

void ShopFloor::clear() {
    builder_.clear();
    missing_.clear();
    ready_.clear();
    for (const OperationId id : problem_.operationIds()) {
        const Operation& operation = problem_.operations[id];
        missing_.push_back(static_cast<int>(
            std::ranges::count_if(operation.predecessors, [&](OperationId before) { return !isBooked(before); })));
        if (missing_.back() == 0 && !isBooked(id)) {
            ready_.push_back(id);
        }
    }
}

Booking ShopFloor::book(const ScheduleBuilder::Proposal& proposal, std::span<const OperationId> others) {
    if (!proposal.rides && !others.empty() && problem_.machines[proposal.booking.machine].isBatch()) {
        const std::vector<OptionId> load = filled(proposal.booking, others);
        const ScheduleBuilder::Proposal together = load.size() > 1 ? builder_.propose(load) : proposal;
        // It may be too long for any shift.
        if (together.booking.end < kOverrun) {
            builder_.accept(together, std::span(load).subspan(1));
            std::ranges::for_each(load, [this](OptionId option) { noteBooked(option); });
            return together.booking;
        }
    }
    builder_.accept(proposal);
    noteBooked(proposal.booking.option);
    return proposal.booking;
}

void ShopFloor::noteBooked(OptionId option) {
    for (const OperationId next : problem_.operations[problem_.options[option].operation].successors) {
        if (--missing_[next] == 0) {
            ready_.push_back(next);
        }
    }
}

std::vector<OptionId> ShopFloor::filled(const Booking& booking, std::span<const OperationId> others) const {
    std::vector options{booking.option};
    Load load{booking.option};
    for (const OperationId id : others) {
        if (const OptionId option = problem_.findOption(id, booking.machine); option != kNone) {
            const Load rider = loadFor(problem_, builder_.bookings(), option);
            if (rider.arrival <= booking.start && load.canTake(problem_, rider)) {
                load.take(problem_, rider);
                options.push_back(option);
            }
        }
    }
    return options;
}

} // namespace gantry
