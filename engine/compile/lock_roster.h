#pragma once

#include "engine/compile/lock_staffing.h"
#include "engine/timing/link.h"
#include "engine/timing/staffing.h"

namespace gantry {

/// The people and tools of the operations with a locked start, which can be staffed part by part and in any order.
class LockRoster {
public:
    /// The first stint of a run has its time. The other parts only have deadlines, and come after it.
    enum class Part { FirstStint, Rest, Setup };

    struct Choice {
        Crew people;                    ///< Preferred.
        std::optional<std::size_t> kit; ///< The first to try. None: the one that suits `people` best.
        bool isEarly = false;           ///< Of a setup.
    };

    struct State {
        OptionId option = kNone;
        std::optional<std::size_t> kit;
        Work work;    ///< What the roster holds for it.
        Time end = 0; ///< As early as it can be, until its run is staffed.
        std::optional<Unstaffed> failure;
    };

    explicit LockRoster(const Problem& problem);

    [[nodiscard]] const State& stateOf(OperationId id) const { return states_[id]; }
    /// Frees all that it holds, and gives it an option.
    void clear(OperationId id, OptionId option);
    void restore(OperationId id, State state);
    /// Gives a lock that holds nothing these stints, and an option that they suit, as far as they fit.
    void adopt(OperationId id, const Work& work);
    /// It passes over a part that is staffed. If the part finds no people, the lock's state says so.
    void staff(OperationId id, Part part, const Choice& choice);

    /// The time in which the part that has failed could be done, or else all of its work.
    [[nodiscard]] Span roomOf(OperationId id) const;
    /// Of its setup and processing.
    [[nodiscard]] Time workOf(OperationId id) const;
    /// Those of `locks` that are next to it on its machine, or have somebody in the window whom it could use.
    [[nodiscard]] std::vector<OperationId> inTheWayOf(OperationId id, Span window,
                                                      std::span<const OperationId> locks) const;

private:
    [[nodiscard]] bool hasBegun(OperationId id) const { return problem_.operations[id].hasBegun(); }
    [[nodiscard]] Time start(OperationId id) const { return problem_.operations[id].lockedStart.value_or(0); }
    [[nodiscard]] OperationId carrierOf(OperationId id) const {
        return problem_.operations[id].carrier == kNone ? id : problem_.operations[id].carrier;
    }
    /// Calls `visit` with it and with each of its riders.
    template <typename Visit>
    void forEachInLoad(OperationId id, Visit visit) const {
        visit(id);
        std::ranges::for_each(problem_.operations[id].riders, visit);
    }
    [[nodiscard]] OperationId neighbour(OperationId id, int direction) const;
    [[nodiscard]] Booking booking(OperationId id) const;
    [[nodiscard]] Time freeFrom(OperationId id) const;
    [[nodiscard]] std::pair<Time, OperationId> deadline(OperationId id) const;
    [[nodiscard]] OperationId lateSender(OperationId id, const Work& work) const;
    void book(OperationId id, void (Roster::*change)(const Holding&));
    bool staffWith(OperationId id, Part part, std::size_t kit, const Choice& choice, Work& work);
    bool fitRun(OperationId id, Part part, const Staffing& supply, Work& work) const;
    bool fitRest(OperationId id, Time left, const Staffing& supply, Work& work) const;
    bool findPeople(OperationId id, Part part, const Choice& choice);

    const Problem& problem_;
    Roster roster_;
    std::vector<State> states_; ///< By operation.
};

} // namespace gantry
