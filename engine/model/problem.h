#pragma once

#include "engine/model/features.h"
#include "engine/model/staff.h"
#include "engine/model/timebase.h"

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace gantry {

// Positions in the problem's lists. Jobs and machines keep their positions from the plan.
using JobId = int;
using OperationId = int;
using OptionId = int;
using MachineId = int;
constexpr int kNone = -1;

/// Consecutive ids, for use in a range-based for loop.
struct IdRange {
    struct Iterator {
        int id;

        int operator*() const { return id; }
        void operator++() { ++id; }
        bool operator==(const Iterator&) const = default;
    };

    int first = 0;
    int count = 0;

    [[nodiscard]] int last() const { return first + count - 1; }
    [[nodiscard]] Iterator begin() const { return {first}; }
    [[nodiscard]] Iterator end() const { return {first + count}; }
};

/// A family as one machine's changeover table sees it.
struct Family {
    static constexpr int kMissing = 0;  ///< The row of work without a family.
    static constexpr int kUnlisted = 1; ///< The row shared by families that only "*" matches.
    static constexpr int kAny = -2;     ///< The id of "*".

    int id = kNone;
    int row = kMissing;
};

enum class MachineKind : std::uint8_t { Single, Unlimited, Batch };

/// Room in a batch machine, in units of which Problem::wholeSize make one of the plan's.
using Size = std::int64_t;

/// The parts of an option's processing that transfer lots stand for.
struct Overlap {
    Time first = 0; ///< Done when its own first pieces go ahead.
    Time last = 0;  ///< Still to do when the last piece of the operation before it arrives.
};

/// One way to run an operation.
struct Option {
    OperationId operation = kNone;
    MachineId machine = kNone;
    Time processing = 0;
    Time setup = 0;
    Family family;
    /// An option, on the same machine, of the operation directly after which `setup` is waived.
    OptionId waivedAfter = kNone;
    /// It has been set up already, so `setup` is all of that, whatever ran before.
    bool setupIsHistory = false;
    bool sharesMachine = false; ///< With another option of its operation.
    int position = 0;           ///< Among its operation's options in the plan. The machines of a centre share it.
    int needs = kNone;          ///< Its position in Staff::needs.
    /// The same for one operation of all orders for one item, where `setup` is waived between them.
    int itemStep = kNone;
    MachineKind kind = MachineKind::Single; ///< Its machine's.
    bool noPause = false;                   ///< By its machine or its operation, unless it has begun.
    bool sendsAhead = false;                ///< It hands on a transfer lot before it ends.
    Overlap overlap;

    [[nodiscard]] bool mayBeWaived() const { return waivedAfter != kNone || (itemStep != kNone && !setupIsHistory); }
    /// Whatever runs before it.
    [[nodiscard]] Time leastSetup() const { return mayBeWaived() ? 0 : setup; }
};

enum class Progress { Planned, Running, Done };

struct Operation {
    JobId job = kNone;
    /// Only those that can be used: none that a lock rules out, or that never finds the time. With a locked start,
    /// timing takes the first.
    IdRange options;
    Time release = 0;
    Time wait = 0;
    std::optional<Time> lockedStart;
    int lockPosition = kNone; ///< With a locked start: its position in Machine::locked.
    std::vector<OperationId> predecessors;
    std::vector<OperationId> successors;
    bool machineLocked = false;
    std::string id;
    /// One that has begun has a locked start too, and one option, with the machine and the time that it really took.
    Progress progress = Progress::Planned;
    Size size = 0;       ///< Of all its pieces. Only a problem with batch machines has sizes.
    double transfer = 0; ///< In pieces; 0 unless some go ahead of others to a next operation.

    // With a locked start. Of the locks in one load, only the carrier is in its machine's list. It holds the people,
    // and the options of all have the times of the whole load.
    OperationId carrier = kNone; ///< Of a rider.
    std::vector<OperationId> riders;
    Time setupFrom = 0; ///< When the part is there, if the setup needs it.
    Time lead = 0;      ///< As in a Booking.

    [[nodiscard]] bool hasBegun() const { return progress != Progress::Planned; }
};

struct Job {
    IdRange operations;
    Time release = 0;
    std::optional<Time> due;
    double weight = 1;
    std::string id;
    std::string item;
    double quantity = 1;
    std::string lotOf;
};

struct Machine {
    std::shared_ptr<const WorkingTime> hours;
    Time workedAtNow = 0;
    Family firstFamily;
    int familyRows = 1;
    std::vector<Time> changeovers{0}; ///< familyRows × familyRows, from × to.
    std::vector<OperationId> locked;  ///< Operations with a locked start, in running order.
    std::string id;
    // What `hours` and `changeovers` were made from. Only the feasibility check reads them.
    std::shared_ptr<const std::vector<Span>> open;
    std::map<std::pair<int, int>, Time> changeoverRules; ///< By the ids of the families, from and to.
    /// As `changeovers`, but by the shortest way over other work. Empty unless such work may shorten a lock's setup.
    std::vector<Time> leastChangeovers;
    MachineKind kind = MachineKind::Single;
    Size capacity = 0; ///< Of a batch machine.
    bool setupNeedsPart = false;

    [[nodiscard]] bool isBatch() const { return kind == MachineKind::Batch; }
    [[nodiscard]] bool isUnlimited() const { return kind == MachineKind::Unlimited; }
    [[nodiscard]] bool hasShortcuts() const { return !leastChangeovers.empty(); }
    [[nodiscard]] Time meanChangeover() const;
    /// The spans may overlap, and be in any order.
    void setOpen(std::vector<Span> spans);
};

/// A valid plan as flat lists of integers. compile() makes it; from then on it is read-only and shared by threads.
struct Problem {
    Timebase timebase;
    Time now = 0;
    std::vector<Job> jobs;
    std::vector<Operation> operations; ///< Job by job, in routing order.
    std::vector<Option> options;       ///< Operation by operation.
    std::vector<Machine> machines;
    std::vector<Time> transport;              ///< From × to; empty where the plan has none.
    std::vector<OperationId> precedenceOrder; ///< Every operation, each after its predecessors.
    std::vector<OperationId> locked;          ///< Operations with a locked start, in running order.
    bool waivesRepeatSetup = false;
    Features features;
    /// Null unless some locks hold only with other work before them; see withBridgesLocked().
    std::shared_ptr<const Problem> bridged;
    bool waivesSameItem = false;
    Staff staff;
    /// By operation: stints for those with a locked start that suit all of them together. Empty without needs.
    std::vector<Work> reserved;
    std::map<OperationId, Crew> crewsAtWork; ///< Of the running operations for which the plan says.
    Size wholeSize = 1;

    [[nodiscard]] int jobCount() const { return static_cast<int>(jobs.size()); }
    [[nodiscard]] int operationCount() const { return static_cast<int>(operations.size()); }
    [[nodiscard]] int machineCount() const { return static_cast<int>(machines.size()); }
    [[nodiscard]] int resourceCount() const { return static_cast<int>(staff.resources.size()); }
    [[nodiscard]] IdRange resourceIds() const { return {0, resourceCount()}; }
    [[nodiscard]] IdRange jobIds() const { return {0, jobCount()}; }
    [[nodiscard]] IdRange operationIds() const { return {0, operationCount()}; }
    [[nodiscard]] IdRange machineIds() const { return {0, machineCount()}; }

    [[nodiscard]] const WorkingTime& hours(MachineId machine) const { return *machines[machine].hours; }

    [[nodiscard]] Time travel(MachineId from, MachineId to) const {
        return transport.empty() ? 0 : transport[static_cast<std::size_t>(from) * machines.size() + to];
    }

    /// The setup of `next`, changeover included, when `before` ran last on its machine (kNone: nothing has).
    [[nodiscard, gnu::always_inline]] Time setupTime(OptionId before, OptionId next) const {
        return setupBy(&Machine::changeovers, before, next);
    }

    /// No other work that comes in between makes the time from `before` to the start of `next` shorter than this.
    [[nodiscard]] Time leastSetupTime(OptionId before, OptionId next) const {
        const Option& option = options[next];
        if (!machines[option.machine].hasShortcuts()) {
            return setupTime(before, next);
        }
        const bool lotMayCome = option.itemStep != kNone && option.mayBeWaived() && !isWaived(before, option);
        return setupBy(&Machine::leastChangeovers, before, next) - (lotMayCome ? option.setup : 0);
    }

    /// The same operations and options, with enough of them locked that each lock has the time for its setup directly
    /// after the one before it. The rest can then always be fitted in. Its schedules are schedules of this problem.
    [[nodiscard]] const Problem& withBridgesLocked() const { return bridged ? *bridged : *this; }

    /// kNone if the operation cannot run there. Where options share the machine, it is the one at `position` in the
    /// plan, or else the first.
    [[nodiscard]] OptionId findOption(OperationId operation, MachineId machine, int position = kNone) const;
    /// Null if the option needs nothing but its machine.
    [[nodiscard]] const Needs* needsOf(OptionId option) const {
        return options[option].needs == kNone ? nullptr : &staff.needs[options[option].needs];
    }
    /// Whether pieces go from one option to another, of the job's next operation, before the first has ended.
    [[nodiscard]] bool goesAhead(OptionId from, OptionId to) const {
        return options[from].sendsAhead && options[to].kind != MachineKind::Batch;
    }
    [[nodiscard]] Time shortestProcessing(OperationId operation) const;
    /// The operation's position in its job's routing.
    [[nodiscard]] int stepOf(OperationId operation) const;
    /// How many locked starts lie after now.
    [[nodiscard]] int locksAhead() const;
    /// "WO-1 / 20".
    [[nodiscard]] std::string label(OperationId operation) const;

    [[nodiscard]] bool hasDueDates() const { return features.has(Feature::DueDates); }
    [[nodiscard]] bool hasClosedTime() const { return features.has(Feature::ClosedTime); }
    [[nodiscard]] bool hasNeeds() const { return features.has(Feature::Needs); }
    [[nodiscard]] bool hasBatches() const { return features.has(Feature::BatchMachines); }
    /// Whether a machine's hours, the operation before and the end of the part's last step decide all times.
    [[nodiscard]] bool isPlain() const { return features.areAllIn(kPlainTiming); }
    [[nodiscard]] bool hasSetups() const { return features.has(Feature::Setups) || features.has(Feature::Changeovers); }

    /// Whether the option's own setup falls away after `before`, which is on the same machine.
    [[nodiscard]] bool isWaived(OptionId before, const Option& option) const {
        // One test for both kinds of waiver, since the searches ask this all the time.
        return (option.waivedAfter & option.itemStep) != kNone && followsOwnKind(before, option);
    }
    [[nodiscard, gnu::pure]] bool followsOwnKind(OptionId before, const Option& option) const;

    [[nodiscard, gnu::always_inline]] Time setupBy(std::vector<Time> Machine::*table, OptionId before,
                                                   OptionId next) const {
        const Option& option = options[next];
        const Machine& machine = machines[option.machine];
        const Time own = isWaived(before, option) ? 0 : option.setup;
        if (option.family.row == Family::kMissing || option.setupIsHistory) {
            return own;
        }
        const Family from = before == kNone ? machine.firstFamily : options[before].family;
        const bool sameUnlisted = from.row == Family::kUnlisted && from.id == option.family.id;
        return sameUnlisted ? own : own + (machine.*table)[from.row * machine.familyRows + option.family.row];
    }
};

} // namespace gantry
