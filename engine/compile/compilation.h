#pragma once

#include "engine/compile/compile.h"

#include <unordered_map>

namespace gantry {

/// What has happened to an operation, in ticks.
struct Actual {
    MachineId machine = kNone;
    Time start = 0;
    std::optional<Time> end;
    std::optional<Time> processing;
    Crew crew;
};

/// When a machine, a person or a tool works. Copies share their spans.
struct Hours {
    /// The spans may overlap, and be in any order.
    explicit Hours(std::vector<Span> spans = {{0, kNever}})
        : open(std::make_shared<const std::vector<Span>>(merged(std::move(spans)))),
          working(std::make_shared<const WorkingTime>(*open)) {}

    std::shared_ptr<const std::vector<Span>> open;
    std::shared_ptr<const WorkingTime> working;
    bool isUnknown = false; ///< Its calendar is at fault.
};

/// The state that the steps of compile() share. Each step reports what is wrong, puts a harmless value in its place
/// and goes on, so that later steps can report their findings too.
struct Compilation {
    /// Makes the place only when there is something to report, since most values are fine.
    using LazyPlace = std::function<Place()>;
    using Index = std::unordered_map<std::string, int>;

    explicit Compilation(const Plan& source) : plan(source) {}

    void refuse(Place place, Message cause);
    void warn(Place place, Message cause);

    /// Enters an id into the index, unless it is empty or taken.
    void declare(Index& index, const std::string& id, int position, const LazyPlace& place);
    /// kNone if the plan has no such machine.
    MachineId findMachine(const std::string& id, const LazyPlace& place, const char* field);
    /// kNone for an empty name.
    int familyId(const std::string& name, const LazyPlace& place);
    /// Enters the skill if nobody has it.
    SkillId skillId(const std::string& name);
    /// Those of the plan's people and tools that are named. One who has left the shop since is simply replaced.
    [[nodiscard]] Crew crewOf(const std::vector<std::string>& names) const;
    /// Of its lock, or of what has happened to it.
    [[nodiscard]] Place placeOfLock(OperationId id) const;
    /// Whether it has a locked start that can be judged.
    [[nodiscard]] bool isTimed(OperationId id) const;
    Hours hoursOf(const std::string& calendar, const std::vector<PlanPeriod>& down, const Place& owner);

    /// The value if it is finite and not negative, or else 0.
    double amount(double value, const LazyPlace& place, const char* field);
    /// Whether the value is no larger in size than the limit; refuses it otherwise.
    bool checkLimit(double value, double limit, const LazyPlace& place);
    Time duration(double value, const LazyPlace& place, const char* field);
    Time processing(const PlanOption& option, double quantity, double speed, const LazyPlace& place);
    std::optional<Time> moment(const Moment& value, const Place& place);

    const Plan& plan;
    Problem problem;
    Diagnostics diagnostics;
    int errorCount = 0;
    Index machineIds;
    Index resourceIds;
    Index familyIds;
    Index skillIds;
    std::map<std::string, Hours> calendars{{"", Hours()}};
    std::vector<double> speeds;                      ///< By machine.
    std::map<std::pair<JobId, int>, Actual> actuals; ///< By job and step.
    std::map<OperationId, Work> lockedWork;
    std::vector<OperationId> meantUnbroken; ///< Running work that should not pause.
    /// The plan's start or zone is at fault, so dates cannot be judged.
    bool datesUnknown = false;
    /// For each machine: its calendar is at fault, so its working time cannot be judged.
    std::vector<bool> hoursUnknown;
    /// Some lock has the time for its setup only if something else comes before it.
    bool needsBridges = false;
};

void compileTimebase(Compilation& compilation, const ZoneLookup& zones);
void compileCalendars(Compilation& compilation);
void compileMachines(Compilation& compilation);
void compileResources(Compilation& compilation);
void compileProgress(Compilation& compilation);
void compileTransport(Compilation& compilation);
void compileJobs(Compilation& compilation);
void compilePrecedence(Compilation& compilation);
void compileChangeovers(Compilation& compilation);
void compileShortcuts(Compilation& compilation);
void compileLockedLoads(Compilation& compilation);
void compileLocks(Compilation& compilation);
// These need a problem without errors.
void compileFeatures(Compilation& compilation);
void compileBridges(Compilation& compilation);
void rankHolders(Compilation& compilation);
void compileReservations(Compilation& compilation);
void reportPauses(Compilation& compilation);

} // namespace gantry
