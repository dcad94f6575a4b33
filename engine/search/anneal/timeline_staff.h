#pragma once

#include "engine/timing/workforce.h"

namespace gantry {

/// The people and tools of a Timeline. Its workforce has the operations up to some place, and remembers the stints of
/// the rest. Those keep them unless an edit comes in their way, or frees people that they waited for. So an edit costs
/// about as much as it changes, if edits follow each other closely.
class TimelineStaff {
public:
    /// Places come in `words` of 64, as in the timeline's bits.
    TimelineStaff(const Problem& problem, std::size_t words);

    /// Nothing but the locks is booked, and operations aim for these stints.
    void reset(std::vector<Work> aims);
    [[nodiscard]] Workforce& workforce() { return workforce_; }
    [[nodiscard]] const Workforce& workforce() const { return workforce_; }

    /// The operation gives up its place, and with it what it held there.
    void noteLeaving(OperationId id) { noteChange(workforce_.assignmentOf(id)); }
    /// Books an operation as it was, unless the trial concerns it.
    bool keep(OperationId id);
    /// Comes before the operation is tried, and accept() after.
    void prepare(OperationId id);
    /// `soonest` is the booking that its machine alone would allow.
    void accept(const Booking& booking, const Booking& soonest, int place);

    /// The word after the last one whose operations the trial may concern.
    [[nodiscard]] unsigned endOfConcern() const { return endOfConcern_; }
    void commit();
    /// The operations of the trial must have been taken back.
    void undo();

private:
    struct Timing {
        Span window; ///< From when it could have begun to its end.
        bool waits = false;
    };

    struct Change {
        OperationId id = kNone;
        Timing timing;
        Workforce::Assignment assignment;
    };

    void noteChange(const Workforce::Assignment& assignment);

    const Problem& problem_;
    Workforce workforce_;
    std::vector<Work> aims_; ///< Until the first commit.
    std::vector<Timing> timings_;
    std::vector<Time> firstInWord_; ///< No window of a word's operations begins sooner.
    std::vector<Change> changes_;   ///< Those beyond the count keep their memory.
    std::size_t changeCount_ = 0;
    Span changed_{kNever, 0}; ///< Holds all that the trial has taken or freed.
    unsigned endOfConcern_ = 0;
};

} // namespace gantry
