#pragma once

#include "engine/run/run.h"
#include "engine/search/construct/shop_floor.h"

namespace gantry {

/// Where and about when an operation should run.
struct Aim {
    OptionId option = kNone;
    double moment = 0;
};

/// How far booking may stray from the aims. With none, it keeps their order, and their machines except for ovens.
struct Leeway {
    /// By how many ticks an operation may go ahead of its turn, for each tick of setup or idle time that this saves.
    double thrift = 0;
    /// It takes another option if that ends sooner, by this many ticks for each tick of work that it adds.
    std::optional<double> priceOfWork;
};

/// Counts the booking of a whole schedule. Eight operations take about as long as a move of a local search.
inline void countBooking(Run& run) {
    run.countEvaluations(1 + run.problem().operationCount() / 8);
}

/// Books each operation into the first gap that takes it, in about the order of the aims.
class GuidedBooking {
public:
    explicit GuidedBooking(Run& run);

    /// `aims` is indexed by operation. The builder has the schedule until the next call. Null if the run has finished
    /// meanwhile.
    ScheduleBuilder* book(std::span<const Aim> aims, Leeway leeway);

private:
    using Turn = std::pair<double, OperationId>;

    [[nodiscard]] const Option& aimedOption(OperationId id) const { return problem_.options[aims_[id].option]; }
    [[nodiscard]] bool needsLine(OperationId id) const {
        return leeway_.thrift > 0 || aimedOption(id).kind == MachineKind::Batch;
    }
    void collect();
    void bookFromLine(OperationId first);
    [[nodiscard]] OperationId thriftiest(const std::vector<Turn>& line) const;
    [[nodiscard]] ScheduleBuilder::Proposal placeFor(OperationId id) const;

    Run& run_;
    const Problem& problem_;
    ShopFloor floor_;
    std::span<const Aim> aims_;
    Leeway leeway_;
    std::vector<Turn> turns_;              ///< Of those that are ready, as a heap.
    std::vector<std::vector<Turn>> lines_; ///< The same by the machine aimed for, with the first at the back.
};

} // namespace gantry
