#pragma once

#include "engine/schedule/decode/sequence.h"
#include "engine/timing/vacancy.h"

namespace gantry {

/// Builds a schedule one operation at a time, each in the first idle gap that takes it. What is booked never moves.
/// Operations with a locked start are booked from the beginning, and so are the bridges that they need.
/// On a batch machine, an operation rides with a booked load instead, if that takes it and ends no later.
class ScheduleBuilder {
public:
    /// A booking that could be made, and where in its machine's queue.
    struct Proposal {
        Booking booking;
        int position = 0;
        bool rides = false; ///< With the load at that position.
    };

    explicit ScheduleBuilder(const Problem& problem);

    /// Back to the locked operations alone.
    void clear();

    /// The earliest booking. The operation's predecessors must be booked, and the operation itself not. With needs,
    /// one that would end after `deadline` may come back as an overrun, which is only good for comparing.
    [[nodiscard]] Proposal propose(OptionId option, Time deadline = kNever) const;
    /// The same for a carrier and its riders, as a load of their own.
    [[nodiscard]] Proposal propose(std::span<const OptionId> load) const;
    /// One that was made since the last was accepted.
    void accept(const Proposal& proposal, std::span<const OptionId> riders = {});
    /// Accepts the earliest booking, unless the operation has a locked start.
    void book(OptionId option);

    [[nodiscard]] bool isBooked(OperationId id) const { return bookings_[id].option != kNone; }
    [[nodiscard]] std::span<const Booking> bookings() const { return bookings_; }
    /// Without riders.
    [[nodiscard]] const std::vector<OperationId>& queue(MachineId machine) const { return queues_[machine]; }

    // These two need every operation booked.
    [[nodiscard]] ObjectiveValues objectives() const { return evaluate(problem_, bookings_); }
    [[nodiscard]] Schedule schedule() const { return assembleSchedule(problem_, bookings_, bookingOrder_, workforce_); }

private:
    template <bool kIsPlain>
    [[nodiscard]] Proposal firstFit(const Load& load, Time deadline) const;
    [[nodiscard]] Proposal firstPlainFit(OptionId option) const;
    [[nodiscard]] std::optional<Booking> tryBetween(const Booking& before, const Load& load, OperationId next) const;
    [[nodiscard]] std::optional<Proposal> firstRide(const Load& load) const;
    void enter(const Proposal& proposal);
    void enterRider(const Booking& booking);

    const Problem& problem_;
    bool isPlain_;
    std::vector<Booking> bookings_;
    std::vector<Load> loads_; ///< By carrier, unless the problem is plain.
    std::vector<std::vector<OperationId>> queues_;
    std::vector<OperationId> bookingOrder_;
    /// By machine: the time up to its last booking's end in which nothing runs. No gap is longer.
    std::vector<Time> spare_;
    /// How far back in a queue it looks for a gap, beside the locks ahead. Only large plans with needs have a limit.
    std::vector<std::ptrdiff_t> lookBack_;
    mutable std::optional<Workforce> workforce_; ///< It remembers what has been proposed.
};

} // namespace gantry
