#include "tests/support/random_plan.h"

#include "engine/io/zones.h"
#include "engine/run/encoding.h"
#include "engine/schedule/edit/progress_log.h"
#include "tests/support/fixtures.h"

#include <cmath>
#include <utility>

namespace gantry::testing {
namespace {

class PlanMaker {
public:
    PlanMaker(std::uint64_t seed, const PlanShape& shape) : random_(seed), shape_(shape) {}

    Plan make() {
        plan_ = {.name = "Random", .unit = Unit::Minute, .start = "2027-03-28T01:20", .zone = "Europe/Berlin"};
        plan_.waiveRepeatSetup = random_.chance(0.5);
        if (shape_.closedTime) {
            addCalendar();
        }
        for (int machine = 0; machine < shape_.machines; ++machine) {
            addMachine();
        }
        if (shape_.shortcuts) {
            addShortcuts();
        }
        addTransport();
        for (int job = 0; job < shape_.jobs; ++job) {
            addJob();
        }
        if (shape_.floor) {
            addFloorRules();
        }
        if (shape_.people) {
            addCentresAndItems();
            addPeople();
        }
        if (shape_.lockedStarts) {
            lockSomeStarts();
        }
        if (shape_.progress) {
            addProgress();
        } else if (random_.chance(0.4)) {
            plan_.now = upTo(12);
            // A lock may need other work before it, for which there is no time any more.
            plan_.now = compilePlan(plan_).problem ? plan_.now : std::nullopt;
        }
        return plan_;
    }

private:
    double upTo(int most) { return random_.between(0, most); }
    double sometimes(double chance, int most) { return random_.chance(chance) ? upTo(most) : 0; }
    std::string family(const char* other) { return std::array{"red", "blue", "white", other}[random_.below(4)]; }

    PlanPeriod period() {
        const double from = upTo(10 * shape_.jobs);
        return {from, from + 1 + upTo(9)};
    }

    /// The clocks go forward 40 minutes into the plan.
    void addCalendar() {
        constexpr std::array kWeekend{false, false, false, false, false, true, true};
        plan_.calendars.push_back(
            {.id = "night",
             .shifts = {{kWeekend, "23:00", "01:35"}, {kWeekend, "01:42", "03:10"}, {kWeekend, "03:25", "09:00"}},
             .closed = {period()},
             .overtime = {period()}});
    }

    void addMachine() {
        PlanMachine machine{.id = "M" + std::to_string(plan_.machines.size() + 1), .family = family("")};
        if (shape_.closedTime) {
            machine.calendar = random_.chance(0.6) ? "night" : "";
            machine.down.resize(random_.below(2), period());
        }
        for (int rule = random_.below(5); rule > 0; --rule) {
            const PlanChangeover changeover{machine.id, family("*"), family("*"), upTo(7)};
            if (std::ranges::none_of(plan_.changeovers, [&](const PlanChangeover& other) {
                    return other.machine == machine.id && other.from == changeover.from && other.to == changeover.to;
                })) {
                plan_.changeovers.push_back(changeover);
            }
        }
        plan_.machines.push_back(machine);
    }

    /// Only from one colour to the next is the changeover short.
    void addShortcuts() {
        plan_.changeovers.clear();
        for (const PlanMachine& machine : plan_.machines) {
            plan_.changeovers.push_back({machine.id, "*", "*", 15 + upTo(25)});
            for (const auto& [from, to] : {std::pair("white", "red"), {"red", "blue"}, {"blue", "white"}}) {
                plan_.changeovers.push_back({machine.id, from, to, upTo(2)});
            }
        }
    }

    void addTransport() {
        for (const PlanMachine& from : plan_.machines) {
            for (const PlanMachine& to : plan_.machines) {
                if (from.id != to.id && random_.chance(0.7)) {
                    plan_.transport.push_back({from.id, to.id, upTo(5)});
                }
            }
        }
    }

    void addJob() {
        PlanJob job{.id = "J" + std::to_string(plan_.jobs.size() + 1), .family = family("")};
        job.quantity = 1 + upTo(2);
        job.weight = (1 + upTo(5)) / 2;
        if (random_.chance(0.3)) {
            job.release = upTo(15);
        }
        if (random_.chance(0.8)) {
            job.due = upTo(12 * shape_.jobs);
        }
        for (const PlanJob& part : plan_.jobs) {
            if (random_.chance(0.6 / shape_.jobs)) {
                job.after.push_back(part.id);
            }
        }
        for (int step = std::max(random_.between(1, shape_.mostSteps), random_.between(1, shape_.mostSteps)); step > 0;
             --step) {
            job.operations.push_back(makeOperation(std::to_string(10 * (job.operations.size() + 1))));
        }
        plan_.jobs.push_back(job);
    }

    PlanOperation makeOperation(const std::string& id) {
        PlanOperation operation{.id = id, .family = random_.chance(0.3) ? family("") : "", .wait = sometimes(0.2, 6)};
        std::vector<PlanMachine> machines = plan_.machines;
        random_.shuffle(machines);
        machines.resize(std::min(shape_.machines, random_.between(1, 3)));
        for (const PlanMachine& machine : machines) {
            operation.options.push_back({machine.id, sometimes(0.9, 8), sometimes(0.3, 2), sometimes(0.6, 4)});
        }
        if (random_.chance(0.1)) {
            operation.lock = {machines.back().id};
        }
        return operation;
    }

    void addFloorRules() {
        for (PlanMachine& machine : plan_.machines) {
            machine.kind = std::array{"batch", "batch", "unlimited", "single", "", ""}[random_.below(6)];
            machine.capacity = machine.isBatch() ? std::optional(3 + upTo(3)) : std::nullopt;
            machine.noPause = random_.chance(0.25);
            machine.setupNeedsPart = random_.chance(0.3);
        }
        // Or few would be of one family.
        const bool isOneColour = random_.chance(0.6);
        for (PlanJob& job : plan_.jobs) {
            job.family = isOneColour && random_.chance(0.8) ? "red" : job.family;
            for (PlanOperation& operation : job.operations) {
                operation.size = std::array{1.0, 1.0, 0.5, 0.1}[random_.below(4)];
                operation.noPause = random_.chance(0.15);
                operation.release = random_.chance(0.15) ? std::optional(upTo(30)) : std::nullopt;
                operation.transfer = random_.chance(0.6) ? 1 : 0;
                // Shares of whole minutes keep all times whole.
                const bool hasShares = operation.transfer > 0 ||
                                       (&operation > job.operations.data() && std::prev(&operation)->transfer > 0);
                for (PlanOption& option : operation.options) {
                    option.perPiece += hasShares ? std::ceil(std::exchange(option.time, 0) / job.quantity) : 0;
                }
            }
        }
    }

    void addCentresAndItems() {
        plan_.waiveSameItem = random_.chance(0.7);
        for (PlanMachine& machine : plan_.machines) {
            machine.centre = &machine == plan_.machines.data() || random_.chance(0.5) ? "Cell" : "";
            machine.speed = random_.chance(0.15) ? 0.5 : 1;
        }
        for (PlanJob& job : plan_.jobs) {
            job.item = std::array{"P", "P", "Q", ""}[random_.below(4)];
            for (PlanOperation& operation : job.operations) {
                if (!operation.lock && random_.chance(0.25)) {
                    operation.options.back().machine.clear();
                    operation.options.back().centre = "Cell";
                }
            }
        }
    }

    /// Adds it, unless the shop would lack what some work needs.
    template <typename Row>
    void tryToAdd(std::vector<Row>& rows, Row row) {
        rows.push_back(std::move(row));
        Plan withoutShifts = plan_; // Laying them out takes long.
        for (PlanCalendar& calendar : withoutShifts.calendars) {
            calendar = {.id = calendar.id, .overtime = {{0.0, 1e6}}};
        }
        const auto problem = compilePlan(withoutShifts).problem;
        if (!problem || !std::ranges::all_of(problem->staff.needs, [](const Needs& needs) {
                return needs.canBeMet == std::array{true, true};
            })) {
            rows.pop_back();
        }
    }

    void addNeeds(std::vector<PlanNeed>& needs, double chance) {
        for (; random_.chance(chance); chance /= 2) {
            const std::array skills{"set", "set", "run", "run", "run", "R1", "R2", "jig", "jig", "R4"};
            const std::array phases{"", "both", "setup", "run"};
            tryToAdd(needs, {random_.pick(skills), random_.pick(phases), random_.chance(0.3) ? 0.5 : 1});
        }
    }

    void addResources() {
        for (int number = 1; number <= 5; ++number) {
            PlanResource resource{.id = "R" + std::to_string(number), .kind = number > 3 ? "tool" : ""};
            resource.count = random_.chance(0.2) ? 2 : 1;
            for (const char* skill : resource.isTool() ? std::vector{"jig"} : std::vector{"set", "run"}) {
                resource.skills.resize(resource.skills.size() + (random_.chance(0.55) ? 1 : 0), skill);
            }
            if (shape_.closedTime && random_.chance(resource.isTool() ? 0.3 : 0.8)) {
                resource.calendar = random_.chance(0.5) ? "night" : "";
                resource.down.resize(random_.below(2), period());
            }
            plan_.resources.push_back(resource);
        }
    }

    void addPeople() {
        addResources();
        for (PlanMachine& machine : plan_.machines) {
            addNeeds(machine.needs, 0.7);
        }
        for (PlanJob& job : plan_.jobs) {
            for (PlanOperation& operation : job.operations) {
                addNeeds(operation.needs, 0.3);
                if (random_.chance(0.2)) {
                    PlanOption twin = operation.options.front();
                    (shape_.floor ? twin.perPiece : twin.time) = upTo(shape_.floor ? 4 : 8);
                    twin.needs = {{"R3"}};
                    tryToAdd(operation.options, twin);
                }
            }
        }
    }

    /// All goes as in a random schedule, up to some moment.
    void addProgress() {
        const Problem problem = problemOf(plan_);
        const Schedule schedule = timeSequence(problem, randomDecisions(problem, random_));
        ProgressLog log(problem, schedule);
        log.setNow(60 * random_.between(1, 1 + static_cast<int>(schedule.objectives[Objective::Makespan] / 120)));
        log.assumeAsScheduled();
        log.writeTo(plan_);
        compileReleasingLocks(plan_, findZone);
    }

    /// Takes starts from a random schedule, and keeps those that the plan stays valid with.
    void lockSomeStarts() {
        const Problem problem = problemOf(plan_);
        const Schedule schedule = timeSequence(problem, randomDecisions(problem, random_));
        for (const OperationId id : schedule.order) {
            const Slot& slot = schedule.slotOf[id];
            if (slot.start < slot.end && random_.chance(0.3)) {
                std::optional<PlanLock>& lock =
                    plan_.jobs[problem.operations[id].job].operations[problem.stepOf(id)].lock;
                const std::optional<PlanLock> old = lock;
                lock = {plan_.machines[slot.machine].id, problem.timebase.toUnits(slot.start)};
                lock = compilePlan(plan_).problem ? lock : old;
            }
        }
    }

    Random random_;
    PlanShape shape_;
    Plan plan_;
};

} // namespace

Plan randomPlan(std::uint64_t seed, const PlanShape& shape) {
    return PlanMaker(seed, shape).make();
}

} // namespace gantry::testing
