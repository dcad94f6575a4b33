#pragma once

#include "engine/timing/placement.h"
#include "engine/timing/roster.h"

namespace gantry {

/// The supply for work with needs: it finds stints on one machine, with one kit of tools and whoever the roster has
/// room for. Whether the tools are free is known only when all stints are, so that is asked afterwards.
class Staffing {
public:
    /// Each call of earliest() or latest() replaces the stints of its phase in `work`.
    Staffing(const Staff& staff, const Roster& roster, const WorkingTime& machine, const Needs& needs, const Kit& kit,
             Work& work)
        : staff_(staff), roster_(roster), machine_(machine), needs_(needs), kit_(kit), work_(work) {}

    /// These are taken for the phase where they are free as soon as anyone else.
    void prefer(Phase phase, const Crew& crew) { preferred_[indexOf(phase)] = &crew; }
    /// latest() looks no further back than this.
    void setFloor(Time moment) { floor_ = moment; }
    /// Work that would need a stint from this moment on counts as never staffed, which saves looking further.
    void setCeiling(Time moment) { ceiling_ = moment; }
    /// A run may still change hands.
    void forbidPauses(bool forbidden) { noPause_ = forbidden; }
    [[nodiscard]] const Work& work() const { return work_; }

    /// Work that can never be staffed is timed from kOverrun.
    Span earliest(Phase phase, Time length, Time from) const; // NOLINT(modernize-use-nodiscard): it fills `work`.
    /// If there is no room since the floor, it ends after `until`.
    Span latest(Phase phase, Time length, Time until) const; // NOLINT(modernize-use-nodiscard)

private:
    /// What is left of a phase, and who should go on with it.
    struct Task {
        Phase phase;
        Time length;
        const Crew* preferred;
        bool prefersForAll; ///< Otherwise only for the needs that last through both phases.
    };

    struct Chance {
        Time begin = kNever;
        ResourceId person = kNone;
    };

    [[nodiscard]] Span stintsFrom(Phase phase, Time length, Time from) const;
    [[nodiscard]] std::optional<Stint> nextStint(const Task& task, Time from) const;
    [[nodiscard]] Span nextOpen(Phase phase, Time from) const;
    [[nodiscard]] Time findPeople(const Task& task, Span open, Crew& crew) const;
    [[nodiscard]] Time findEach(const Task& task, Span open, Crew& crew) const;
    [[nodiscard]] Chance firstChance(const Task& task, const Need& need, Span open) const;
    [[nodiscard]] Time nextChange(Phase phase, Span open) const;

    const Staff& staff_;
    const Roster& roster_;
    const WorkingTime& machine_;
    const Needs& needs_;
    const Kit& kit_;
    Work& work_;
    std::array<const Crew*, 2> preferred_{};
    Time floor_ = 0;
    Time ceiling_ = kNever;
    bool noPause_ = false;
};

/// The earliest run with the shop to itself, and the tools of this crew.
Span runAlone(const Staff& staff, const WorkingTime& machine, const Needs& needs, const Crew& crew, Time length,
              Time from, Work* stints = nullptr);

/// How much of a stretch a run can be worked in in that way.
Time attendedWithin(const Staff& staff, const WorkingTime& machine, const Needs& needs, const Crew& crew, Span range);

/// A tool that other work holds.
struct ToolClash {
    Time until = 0;
    bool inBothPhases = false;
};

/// The first tool for which the roster has no room in one phase of an option's work, whose run begins at `start`.
std::optional<ToolClash> toolClash(const Problem& problem, const Roster& roster, OptionId option, const Work& work,
                                   Time start, Phase phase);

/// Puts a setup into the supply's work that lies within `room`, whose end is the start of the run, and has its tools.
/// It is as late as it can be, unless an early one is wanted or only such a one finds the tools. False if none fits.
bool fitSetup(const Problem& problem, const Roster& roster, OptionId option, Staffing& supply, Time setup, Span room,
              bool early = false);

} // namespace gantry
