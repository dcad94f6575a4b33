#pragma once

#include "engine/search/anneal/route_guide.h"
#include "engine/search/anneal/timeline.h"

namespace gantry {

/// Makes random edits to a timeline, more often to what holds up late jobs than to the rest.
class Neighbourhood {
public:
    Neighbourhood(const Problem& problem, Timeline& timeline, Random& random);

    [[nodiscard]] bool hasChoice() const { return !movable_.empty(); }
    /// Finds the operations that hold up jobs beyond the timeline's horizon or, if asked, beyond their due dates.
    void refocus(bool onDueDates);
    /// Returns false if the edit came to nothing. It must then be undone.
    bool edit();

private:
    /// The operations of a machine between which another is to run; Timeline::none() at the ends.
    struct Gap {
        OperationId before;
        OperationId after;
    };

    struct Fit {
        OptionId option = kNone;
        Gap gap{};
        Time end = 0;
        Time cost = 0;
    };

    OperationId pickOperation();
    OperationId pickNearFocus();
    OptionId pickVariant(OptionId option) {
        return option != kNone && problem_.options[option].sharesMachine ? drawVariant(option) : option;
    }
    OptionId drawVariant(OptionId option);
    OptionId guidedOption(OperationId id, double noise);
    OptionId pickOtherOption(OperationId id);
    int pickDistance();

    bool shift(OperationId id);
    bool overtake(OperationId id);
    bool reassign(OperationId id);
    bool exchange(OperationId id);
    bool reroute(OperationId id);
    bool rerouteTwo(OperationId id);
    bool restore(OperationId id);

    bool editLoad(OperationId id);
    OperationId pickPartner(OptionId option);
    bool gather(std::span<const OperationId> riders, const std::vector<OperationId>& load);
    /// Those that have joined in its load, in their order.
    [[nodiscard]] std::vector<OperationId> loadWith(OperationId id) const;

    [[nodiscard]] Gap gapAt(MachineId machine, int rank, OperationId mover) const;
    [[nodiscard]] Time extraSetup(OptionId option, Gap gap) const;
    [[nodiscard]] Fit fitOf(OptionId option, Time ready, int above, int turnsLater) const;
    bool insert(OptionId option, Gap gap, Time arrival);
    bool insertWithJob(OptionId option, Gap gap);
    bool pullPredecessors(OperationId id, Time start) { return pullPredecessors(id, start, id); }
    bool pullPredecessors(OperationId id, Time start, OperationId front);
    bool pushSuccessors(OperationId id, Time end);
    [[nodiscard]] Time endIn(OptionId option, Gap gap, Time arrival) const;
    [[nodiscard]] OperationId holdUp(OperationId id) const;

    const Problem& problem_;
    Timeline& timeline_;
    Random& random_;
    RouteGuide guide_;
    std::vector<OperationId> movable_;
    std::vector<OperationId> critical_;
    std::vector<JobId> late_;
    int focus_ = kNone; ///< A place.
    int dragsLeft_ = 0;
};

} // namespace gantry
