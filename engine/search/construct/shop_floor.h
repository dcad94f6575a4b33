#pragma once

#include "engine/schedule/decode/schedule_builder.h"

namespace gantry {

/// Books operations, and keeps track of those that thereby become ready.
class ShopFloor {
public:
    explicit ShopFloor(const Problem& problem);

    /// Back to the locked operations alone.
    void clear();

    [[nodiscard]] ScheduleBuilder& builder() { return builder_; }
    [[nodiscard]] const ScheduleBuilder& builder() const { return builder_; }
    [[nodiscard]] bool isBooked(OperationId id) const { return builder_.isBooked(id); }

    [[nodiscard]] Time readySince(OperationId id) const {
        return std::max(problem_.now, readyTime(problem_, builder_.bookings(), id));
    }

    /// Calls `take` with each operation that has become ready since the last call.
    template <typename Take>
    void collectReady(Take take) {
        for (const OperationId id : ready_) {
            take(id);
        }
        ready_.clear();
    }

    /// If the proposal begins a load on a batch machine, those of `others` that are there in time and fit go with it.
    Booking book(const ScheduleBuilder::Proposal& proposal, std::span<const OperationId> others);

private:
    [[nodiscard]] std::vector<OptionId> filled(const Booking& booking, std::span<const OperationId> others) const;
    void noteBooked(OptionId option);

    const Problem& problem_;
    ScheduleBuilder builder_;
    std::vector<int> missing_;
    std::vector<OperationId> ready_;
};

} // namespace gantry
