#pragma once

#include "engine/timing/booking.h"
#include "engine/timing/staffing.h"

namespace gantry {

/// The people and tools of a schedule that is being built: who works on what is booked, and what they have time for.
/// Its try…() functions change nothing until one of their bookings is accepted. They take options without needs too.
class Workforce {
public:
    struct Assignment {
        OptionId option = kNone;
        Time start = 0;
        Work work;
        /// The operation behind it whose setup it has changed, and the stints of that one: while this one is
        /// booked its old ones, and after it is taken back its new ones.
        OperationId next = kNone;
        Work nextWork;
    };

    enum class Keep { WhereItFits, UnlessSooner };

    /// With nothing booked.
    explicit Workforce(const Problem& problem);

    /// Back to the operations with a locked start alone.
    void resetToLocks();
    /// Books stints that are known to fit. The operation must not be booked.
    void assign(OptionId option, Time start, const Work& work);
    void release(OperationId id);

    /// The next tries keep these stints, or else their people where they can. Null for none.
    void aimFor(const Work* work, Keep keep) {
        aim_ = work != nullptr && !work->empty() ? work : nullptr;
        keep_ = keep;
    }

    /// As bookWithSetup(). The setup is done as early as it can be, unless it holds a tool. One that would end after
    /// `deadline` may come back as an overrun, and must not be accepted.
    Booking tryWithSetup(const Load& load, Time setup, Time floor, Time deadline = kNever);
    Booking tryAfter(const Booking& before, const Load& load, Time deadline = kNever) {
        return tryWithSetup(load, load.setupAfter(problem_, before.option), setupFloor(problem_, before, load),
                            deadline);
    }
    /// None unless `next`, which is booked for the load `behind`, keeps its start. It may get its setup from other
    /// people at another time.
    std::optional<Booking> tryBetween(const Booking& before, const Load& load, const Load& behind, const Booking& next);
    /// A rider needs nobody.
    void tryRiding(const Booking& booking) { nextTrial().booking = booking; }
    /// The stints of the last try.
    [[nodiscard]] const Work& triedWork() const { return trials_[trialCount_ - 1].work; }

    /// One that was tried since the last was accepted.
    void accept(const Booking& booking);
    void forgetTries() { trialCount_ = 0; }
    /// Undoes accept(), the last first, for as long as the operation qualifies.
    template <typename Qualifies>
    void takeBackWhile(Qualifies qualifies) {
        while (!accepted_.empty() && qualifies(accepted_.back())) {
            takeBackLast();
        }
    }

    /// Books what was taken back as it was.
    void acceptAgain(OperationId id);
    /// The same, unless others have its people or tools by now. It must have left the next operation's setup alone.
    bool acceptAgainIfRoom(OperationId id);
    /// It may be changed while the operation is not booked.
    [[nodiscard]] Assignment& assignmentOf(OperationId id) { return assignments_[id]; }
    /// All assignments as they would be if everything were taken back.
    [[nodiscard]] std::vector<Assignment> asTakenBack() const;

    /// Gives a booked operation a setup of this length after `free`, if it has none such and people allow.
    void refitSetup(OperationId id, Time setup, Time free);
    /// Moves a booked setup as close to its run as people allow.
    void delaySetup(OperationId id);

    [[nodiscard]] const Work& workOf(OperationId id) const { return assignments_[id].work; }
    [[nodiscard]] const Roster& roster() const { return roster_; }

private:
    struct Trial {
        Booking booking;
        Work work;
        OperationId next = kNone;
        Work nextWork;
    };

    void hold(OptionId option, Time start, const Work& work, Phase phase);
    void letGo(OptionId option, Time start, const Work& work, Phase phase);
    void swapSetup(OperationId id, Work& work);
    void replaceSetup(Assignment& booked, Time setup, Time from);
    void takeBackLast();
    Trial& nextTrial();
    [[nodiscard]] std::optional<Span> aimedRun(const Load& load, Time setup, Time free) const;
    Time startForPieces(Staffing& supply, const Load& load) const;
    void preferAimedCrews(Staffing& supply) const;
    Placement placeWith(Staffing& supply, const Load& load, Time setup, Time free) const;
    bool staffSetup(const Assignment& booked, Time setup, Time free, Work& work) const;
    bool makesRoom(Trial& trial, const Load& behind);

    const Problem& problem_;
    Roster roster_;
    std::vector<Assignment> assignments_; ///< By operation.
    std::vector<OperationId> accepted_;
    std::vector<Trial> trials_; ///< Those beyond the count keep their memory.
    std::size_t trialCount_ = 0;
    const Work* aim_ = nullptr;
    Keep keep_ = Keep::WhereItFits;
    Work spare_;
};

} // namespace gantry
