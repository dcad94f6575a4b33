#pragma once

#include "engine/schedule/decode/sequence.h"
#include "engine/search/anneal/timeline_staff.h"
#include "engine/search/spot_check.h"
#include "engine/timing/machine_cursor.h"

#include <bit>
#include <cstdint>

namespace gantry {

/// A sequence with its timing under every rule, which can be edited on trial. Only what an edit moves is timed again.
///
/// Each operation has a place in one order that all machines follow. Places lie apart, so an operation moves without
/// shifting others, and they follow the starts as of the last tidy(). People and tools go to the earlier place.
class Timeline {
public:
    /// The sums that a search weighs, in ticks.
    struct Totals {
        double setup = 0;
        double transport = 0;
        double workload = 0;
        double overload = 0; ///< The machines' processing above the load limit.
        double tardiness = 0;
        double penalisedTardiness = 0; ///< Tardiness, with each job's weight times its penalty.
        double lateJobs = 0;
        double misses = 0;    ///< As `lateJobs`, but one that is only just late counts for less, and with its penalty.
        double overshoot = 0; ///< The jobs' completions beyond the horizon.
        double displacement = 0; ///< About the number of operations that are not where the earlier schedule has them.
    };

    /// A sequence in the form that is quickest to copy.
    struct Snapshot {
        std::vector<int> places;
        std::vector<OptionId> options;
        std::vector<bool> joins;
        // With needs, the sequence alone does not tell who works when.
        std::vector<Booking> bookings;
        std::vector<Workforce::Assignment> assignments;
        std::vector<int> locksPassed;

        [[nodiscard]] Sequence sequence() const;
    };

    /// A problem with needs must have its bridges locked.
    explicit Timeline(const Problem& problem, const Schedule* earlier = nullptr);

    /// The sequence is that of a schedule, or else breaks no lock.
    void load(const Sequence& sequence) { load(sequence, std::vector<Work>(staff_ ? none_ : 0)); }
    /// It keeps the stints of the schedule too, where the locks' reservations allow.
    void load(const Schedule& schedule);
    /// Spreads the places out again, in the order of the starts.
    void tidy();
    void setLimits(Time horizon, Time loadLimit);
    /// By job. Changes count from the next setLimits() on.
    [[nodiscard]] std::span<double> jobPenalties() { return jobPenalties_; }
    [[nodiscard]] Snapshot snapshot() const;
    [[nodiscard]] Schedule scheduleOf(const Snapshot& snapshot) const;

    /// Gives an operation this option and the free place nearest to `wanted` that lies strictly between two others.
    /// Returns false if there is none. Before retime(), every operation must again stand behind its predecessors.
    bool relocate(OptionId option, int wanted, int above, int below);
    /// As Sequence::joins. An operation that is relocated joins nothing until it is told to.
    void setJoins(OperationId id, bool joins);
    /// Times what the edits have moved. It gives up and returns false as soon as a lock breaks, or
    /// `isHopeless(totals())`.
    template <typename Hopeless>
    bool retime(Hopeless isHopeless);
    /// Keeps the edits, after a retime() that succeeded.
    void commit();
    void undo();

    /// After relocate() the sums over machines are right already, unless an operation then has to go behind a lock, or
    /// is on a batch machine.
    [[nodiscard]] const Totals& totals() const { return totals_; }
    /// As of the last commit().
    [[nodiscard]] const ObjectiveValues& objectives() const { return objectives_; }
    [[nodiscard]] const Schedule* earlier() const { return earlier_; }
    [[nodiscard]] Time horizon() const { return horizon_; }

    [[nodiscard]] int place(OperationId id) const { return state_.places[id]; }
    [[nodiscard]] int endPlace() const { return static_cast<int>(occupants_.size()); }
    /// Where an operation that starts at this moment belongs.
    [[nodiscard]] int placeAt(Time moment) const;
    [[nodiscard]] OptionId option(OperationId id) const { return state_.options[id]; }
    [[nodiscard]] MachineId machine(OperationId id) const { return nodes_[id].machine; }
    [[nodiscard]] OperationId before(OperationId id) const { return nodes_[id].before; }
    [[nodiscard]] OperationId after(OperationId id) const { return nodes_[id].after; }
    /// The first of those that have joined in one load, as of the last retime(). Its riders follow it on its machine.
    [[nodiscard]] OperationId carrier(OperationId id) const { return nodes_[id].carrier; }
    /// Stands for "no operation" on a machine.
    [[nodiscard]] OperationId none() const { return none_; }
    [[nodiscard]] std::span<const Booking> bookings() const { return bookings_; }
    [[nodiscard]] Time completion(JobId job) const { return completions_[job]; }
    [[nodiscard]] const std::vector<OperationId>& queue(MachineId machine) const { return queues_[machine]; }
    /// How many of the machine's operations stand before a place.
    [[nodiscard]] int rankAt(MachineId machine, int place) const;

private:
    static constexpr int kSpacing = 8;

    struct Node {
        Time setup = 0; ///< After its neighbour in the queue; 0 on a batch machine.
        /// What the machine's setups differ by from that, because of loads, or since something had to go behind a lock.
        Time correction = 0;
        Time loadTime = 0; ///< The processing of the load that it carries on a batch machine.
        Time release = 0;
        Link link; ///< From the operation before it in its job.
        MachineId machine = kNone;
        OperationId before = 0;
        OperationId after = 0;
        OperationId carrier = kNone;
        bool isFirst = false; ///< In its job.
        bool isLast = false;
        bool inBatch = false;
        bool hasCursor = false; ///< Its machine has locks or loads.
        bool isPlain = true;    ///< Only its machine and its part decide its times.
    };

    struct Relocation {
        OptionId option;
        int place;
        Time correction;
    };

    struct Rebooking {
        OperationId id;
        Booking booking;
    };

    struct CursorChange {
        OperationId id;
        MachineCursor cursor;
        Time correction;
    };

    struct LoadChange {
        OperationId id;
        OperationId carrier;
        Time loadTime;
    };

    [[nodiscard]] int freePlace(int wanted, int above, int below) const;
    void leave(OperationId id);
    void enter(OptionId option, int place);
    void link(OperationId before, OperationId after);
    void countAssignment(OperationId id, double sign);
    void countProcessing(MachineId machine, Time change);
    void noteLoadsAt(OperationId id);
    void noteLeavingLoad(OperationId id);
    void formLoads();
    [[nodiscard]] Load loadOf(OperationId id) const;
    void countLoadTime(OperationId id, Time time);
    void undoLoadTimes();
    void undoLoads();
    void markDirty(OperationId id) {
        const auto place = static_cast<unsigned>(state_.places[id]);
        dirty_[place / 64] |= std::uint64_t{1} << (place % 64);
        lastDirtyWord_ = std::max(lastDirtyWord_, place / 64);
    }
    void markEdited();
    void load(const Sequence& sequence, std::vector<Work> aims);
    void staffUntil(int until);
    OperationId retimeNextStaffed();
    void rebook(OperationId id);
    Booking rebookAmongOthers(OperationId id);
    Booking rebookByCursor(OperationId id, const Load& load);
    void countCompletion(Totals& totals, JobId job, double sign) const;
    void complete(OperationId last);
    [[nodiscard]] double displacementOf(OperationId id, const Booking& booking) const;
    void forgetEdits();
    void sumUp();
    [[nodiscard]] bool equalsFreshTiming() const;

    const Problem& problem_;
    const Schedule* earlier_;
    OperationId none_;
    Snapshot state_;
    std::vector<Node> nodes_;
    std::vector<Booking> bookings_;
    std::vector<MachineCursor> cursors_; ///< After each operation; only on machines with locks or loads.
    std::vector<std::vector<OperationId>> queues_;
    std::vector<OperationId> occupants_; ///< By place.
    std::vector<Time> tidyStarts_;
    std::vector<Time> workloads_;
    std::vector<Time> completions_;
    std::vector<Time> dues_;
    std::vector<double> weights_;
    std::vector<double> jobPenalties_;
    double nearMiss_ = 1; ///< A delay that a move or two can make up.
    Time horizon_ = kMaxTime;
    Time loadLimit_ = kMaxTime;
    Totals totals_;
    Totals committed_;
    ObjectiveValues objectives_;
    SpotCheck spotCheck_;

    std::vector<std::uint64_t> dirty_; ///< A bit for each place.
    unsigned firstDirtyWord_ = 0;
    unsigned lastDirtyWord_ = 0;
    std::optional<TimelineStaff> staff_;
    int staffedUntil_ = 0; ///< Its workforce has the operations before this place.
    int trialFrom_ = kNone;
    bool brokeLock_ = false;
    std::vector<OperationId> edited_;
    std::vector<Relocation> relocations_;
    std::vector<Rebooking> rebookings_;
    std::vector<CursorChange> cursorChanges_;
    std::vector<OperationId> flipped_; ///< Whether they join.
    std::vector<MachineId> unformed_;  ///< Their loads may have changed.
    std::vector<LoadChange> loadChanges_;
};

template <typename Hopeless>
bool Timeline::retime(Hopeless isHopeless) {
    markEdited();
    if (staff_) {
        for (OperationId id = retimeNextStaffed(); id != kNone; id = retimeNextStaffed()) {
            if (isHopeless(totals_)) {
                std::fill(dirty_.begin() + firstDirtyWord_, dirty_.begin() + lastDirtyWord_ + 1, 0);
                return false;
            }
        }
        return true;
    }
    for (unsigned word = firstDirtyWord_; word <= lastDirtyWord_; ++word) {
        while (dirty_[word] != 0) {
            const OperationId id = occupants_[64 * word + std::countr_zero(dirty_[word])];
            dirty_[word] &= dirty_[word] - 1;
            rebook(id);
            if (brokeLock_ || (nodes_[id].isLast && isHopeless(totals_))) {
                std::fill(dirty_.begin() + word, dirty_.begin() + lastDirtyWord_ + 1, 0);
                return false;
            }
        }
    }
    return true;
}

} // namespace gantry
