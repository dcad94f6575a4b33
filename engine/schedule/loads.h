#pragma once

#include "engine/schedule/schedule.h"

namespace gantry {

/// Which operations of a schedule run together: those on a batch machine whose slots have the same times. Any other
/// operation is a load by itself.
class Loads {
public:
    /// An earlier schedule will do.
    Loads(const Problem& problem, const Schedule& schedule);

    /// The whole load of an operation, with its carrier first.
    [[nodiscard]] std::span<const OperationId> with(OperationId id) const {
        return std::span(members_).subspan(ranges_[id].first, ranges_[id].count);
    }
    /// The one that stands for its load wherever that counts once: for the time of the machine, people and tools.
    [[nodiscard]] OperationId carrierOf(OperationId id) const { return with(id).front(); }
    [[nodiscard]] bool rides(OperationId id) const { return carrierOf(id) != id; }

private:
    std::vector<OperationId> members_;
    std::vector<IdRange> ranges_; ///< By operation.
};

/// In the plan's measure: the room that these take in a batch machine, and the room that one has.
double sizeOf(const Problem& problem, std::span<const OperationId> load);
double capacityOf(const Problem& problem, MachineId machine);

} // namespace gantry
