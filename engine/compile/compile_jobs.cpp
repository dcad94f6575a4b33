#include "engine/compile/compilation.h"
#include "engine/compile/needs_table.h"
#include "engine/model/centres.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"
#include "engine/timing/staffing.h"

namespace gantry {
namespace {

/// What all jobs look things up in.
struct JobTables {
    explicit JobTables(Compilation& compilation)
        : centres(compilation.plan), needs(compilation), toolsAtWork(compilation.problem.staff) {
        for (const PlanJob& job : compilation.plan.jobs) {
            for (std::size_t step = 0;
                 compilation.plan.waiveSameItem && !job.item.empty() && step < job.operations.size(); ++step) {
                const auto [known, isNew] = itemSteps.try_emplace({job.item, job.operations[step].id}, kNone);
                known->second = isNew || known->second != kNone ? known->second : stepCount++;
            }
        }
    }

    Centres centres;
    NeedsTable needs;
    /// By item and operation; kNone for one that no other order has.
    std::map<std::pair<std::string, std::string>, int> itemSteps;
    int stepCount = 0;
    Roster toolsAtWork; ///< Those of running operations.
};

/// Adds one job, with its operations and their options, to the problem.
class JobCompiler {
public:
    JobCompiler(Compilation& compilation, JobTables& tables, JobId id)
        : compilation_(compilation), tables_(tables), plan_(compilation.plan), problem_(compilation.problem),
          source_(plan_.jobs[id]), id_(id) {}

    void compile() {
        const auto place = [this] { return jobPlace(plan_, id_); };
        job_.id = source_.id;
        job_.item = source_.item;
        job_.operations = {problem_.operationCount(), static_cast<int>(source_.operations.size())};
        job_.weight = compilation_.amount(source_.weight, place, "weight");
        compilation_.checkLimit(job_.weight, limits::kWeight, [&] { return place().at("weight"); });
        if (source_.release) {
            job_.release = std::max<Time>(0, compilation_.moment(*source_.release, place().at("release")).value_or(0));
        }
        if (const Actual* first = actualOf(0)) {
            job_.release = std::min(job_.release, first->start);
        }
        if (source_.due) {
            job_.due = compilation_.moment(*source_.due, place().at("due"));
        }
        if (source_.operations.empty()) {
            compilation_.refuse(place().at("operations"), message("the order has no operations"));
        }
        quantity_ = compilation_.amount(source_.quantity, place, "quantity");
        family_ = compilation_.familyId(source_.family, place);
        for (int step = 0; step < job_.operations.count; ++step) {
            addOperation(step);
        }
        problem_.jobs.push_back(std::move(job_));
    }

private:
    [[nodiscard]] const Actual* actualOf(int step) const {
        const auto found = compilation_.actuals.find({id_, step});
        return found == compilation_.actuals.end() ? nullptr : &found->second;
    }

    void addOperation(int step) {
        const PlanOperation& source = source_.operations[step];
        const auto place = [this, step] { return operationPlace(plan_, id_, step); };
        compilation_.declare(operationIds_, source.id, step, place);
        Operation operation;
        operation.id = source.id;
        operation.job = id_;
        operation.release = job_.release;
        operation.wait = compilation_.duration(source.wait, place, "wait");
        std::vector<Option> options = readOptions(step);
        if (const Actual* actual = actualOf(step)) {
            applyActual(*actual, step, operation, options);
        } else if (source.lock) {
            applyLock(*source.lock, place().at("lock"), operation, options);
        }
        if (!operation.lockedStart) {
            dropOptionsWithoutTime(step, options);
        }
        dropOptionsWithoutStaff(step, operation, options);
        operation.options = {static_cast<int>(problem_.options.size()), static_cast<int>(options.size())};
        problem_.options.insert(problem_.options.end(), options.begin(), options.end());
        problem_.operations.push_back(std::move(operation));
    }

    int familyOf(int step) {
        const std::string& own = source_.operations[step].family;
        return own.empty() ? family_
                           : compilation_.familyId(own, [this, step] { return operationPlace(plan_, id_, step); });
    }

    /// What all options of an operation have in common.
    Option optionFor(int step) {
        const auto itemStep = tables_.itemSteps.find({source_.item, source_.operations[step].id});
        return {.operation = problem_.operationCount(),
                .family = {familyOf(step)},
                .itemStep = itemStep == tables_.itemSteps.end() ? kNone : itemStep->second};
    }

    std::vector<MachineId> machinesOf(const PlanOperation& source, const PlanOption& given,
                                      const Compilation::LazyPlace& place) {
        if (given.centre.empty()) {
            const MachineId machine = compilation_.findMachine(given.machine, place, "machine");
            return machine == kNone ? std::vector<MachineId>() : std::vector{machine};
        }
        if (!given.machine.empty()) {
            compilation_.refuse(place().at("centre"), message("it names both a machine and a work centre; keep one"));
        } else if (!tables_.centres.all().contains(given.centre)) {
            compilation_.refuse(place().at("centre"), message("no machine is in the work centre \"%1\"", given.centre));
        }
        return tables_.centres.machinesFor(source, given);
    }

    std::vector<Option> readOptions(int step) {
        const PlanOperation& source = source_.operations[step];
        Option option = optionFor(step);
        const NeedsTable::List common =
            tables_.needs.read(source.needs, [this, step] { return operationPlace(plan_, id_, step); });
        if (source.options.empty()) {
            compilation_.refuse(operationPlace(plan_, id_, step).at("options"),
                                message("the operation has no machine to run on"));
        }
        std::vector<Option> options;
        for (const PlanOption& given : source.options) {
            const auto place = [&] { return optionPlace(plan_, id_, step, option.position); };
            const std::vector<MachineId> machines = machinesOf(source, given, place);
            double speed = machines.empty() ? 1 : compilation_.speeds[machines.front()];
            const int errorsBefore = compilation_.errorCount;
            option.processing = compilation_.processing(given, quantity_, speed, place);
            option.setup = compilation_.duration(given.setup, place, "setup");
            const NeedsTable::List own = tables_.needs.read(given.needs, place);
            for (const MachineId machine : machines) {
                if (speed != compilation_.speeds[machine] && compilation_.errorCount == errorsBefore) {
                    speed = compilation_.speeds[machine];
                    option.processing = compilation_.processing(given, quantity_, speed, place);
                }
                option.machine = machine;
                option.needs = tables_.needs.enter(machine, common, own, place);
                if (plan_.waiveRepeatSetup && step > 0) {
                    option.waivedAfter = problem_.findOption(option.operation - 1, machine);
                }
                options.push_back(option);
            }
            ++option.position;
        }
        markSharedMachines(step, options);
        return options;
    }

    /// Options may share a machine only if their needs differ.
    void markSharedMachines(int step, std::vector<Option>& options) {
        std::vector<Option*> sorted(options.size());
        std::ranges::transform(options, sorted.begin(), [](Option& option) { return &option; });
        const auto key = [](const Option* option) { return std::tuple(option->machine, option->needs, option); };
        std::ranges::sort(sorted, {}, key);
        std::set<int> repeated;
        for (std::size_t next = 1; next < sorted.size(); ++next) {
            Option& one = *sorted[next - 1];
            Option& other = *sorted[next];
            if (one.machine == other.machine && one.needs == other.needs) {
                repeated.insert(other.position);
            } else if (one.machine == other.machine) {
                one.sharesMachine = other.sharesMachine = true;
            }
        }
        for (const int position : repeated) {
            const bool isCentre = !source_.operations[step].options[position].centre.empty();
            compilation_.refuse(optionPlace(plan_, id_, step, position).at(isCentre ? "centre" : "machine"),
                                isCentre ? message("the operation lists this work centre twice")
                                         : message("the operation lists this machine twice"));
        }
        std::erase_if(options, [&](const Option& option) { return repeated.contains(option.position); });
    }

    /// How ill a crew suits the run of an option: by its size, and by the needs that it could not meet.
    [[nodiscard]] std::ptrdiff_t misfit(const Crew& crew, const Option& option) const {
        const std::span<const Need> needs =
            option.needs == kNone ? std::span<const Need>() : problem_.staff.needs[option.needs].in(Phase::Run);
        const auto isUnmet = [&](const Need& need) {
            const std::vector<ResourceId>& holders = problem_.staff.skills[need.skill].holders;
            return std::ranges::find_first_of(holders, crew) == holders.end();
        };
        return crew.size() == 0 ? 0 : std::abs(crew.size() - std::ssize(needs)) + std::ranges::count_if(needs, isUnmet);
    }

    void applyActual(const Actual& actual, int step, Operation& operation, std::vector<Option>& options) {
        const Machine& machine = problem_.machines[actual.machine];
        std::erase_if(options, [&](const Option& option) { return option.machine != actual.machine; });
        const auto place = [this, step] { return operationPlace(plan_, id_, step); };
        if (options.empty()) {
            Option& option = options.emplace_back(optionFor(step));
            option.machine = actual.machine;
            option.needs = tables_.needs.enter(actual.machine,
                                               tables_.needs.read(source_.operations[step].needs, place), {}, place);
            if (!actual.end && !actual.processing) {
                compilation_.refuse(
                    place().at("actual"),
                    message("it is running on %1, which is not one of its machines, so its time must be given",
                            machine.id));
            }
        }
        options = {std::ranges::min(options, {}, [&](const Option& option) { return misfit(actual.crew, option); })};
        Option& option = options.front();
        const Span ran{actual.start, actual.end.value_or(problem_.now)};
        const Time soFar = machine.hours->workedWithin(ran);
        // While nobody who can run it was there, it has stood still.
        const Time done = actual.end || option.needs == kNone
                              ? soFar
                              : attendedWithin(problem_.staff, *machine.hours, problem_.staff.needs[option.needs], ran);
        const Time left = actual.end ? 0 : std::max<Time>(0, actual.processing.value_or(option.processing) - done);
        option.processing = soFar + left;
        option.sharesMachine = false;
        option.needs = left == 0 ? kNone : option.needs;
        if (option.needs != kNone && !claimTools(problem_.staff.needs[option.needs])) {
            compilation_.warn(place().at("actual"), message("other running work has its tools, so it goes on without"));
            option.needs = tables_.needs.withoutTools(option.needs);
        }
        operation.progress = actual.end ? Progress::Done : Progress::Running;
        operation.machineLocked = true;
        operation.lockedStart = actual.start;
    }

    /// Takes a kit for a running operation, if other running ones have left one.
    bool claimTools(const Needs& needs) {
        Roster& roster = tables_.toolsAtWork;
        return std::ranges::any_of(needs.kits, [&](const Kit& kit) {
            std::vector<Holding> taken;
            for (int place = 0; place < kit.back().size(); ++place) {
                const Holding held{kit.back()[place], {0, 1}, needs.in(Phase::Run)[place].share};
                if (held.resource != kNone && roster.clash(held)) {
                    std::ranges::for_each(taken, [&](const Holding& other) { roster.remove(other); });
                    return false;
                }
                if (held.resource != kNone) {
                    roster.add(taken.emplace_back(held));
                }
            }
            return true;
        });
    }

    void applyLock(const PlanLock& lock, const Place& place, Operation& operation, std::vector<Option>& options) {
        const auto lockPlace = [&] { return place; };
        const MachineId machine = compilation_.findMachine(lock.machine, lockPlace, "lock");
        std::erase_if(options, [machine](const Option& option) { return option.machine != machine; });
        if (machine != kNone && options.empty()) {
            compilation_.refuse(place, message("it is locked to %1, which is not one of its machines", lock.machine));
        }
        operation.machineLocked = true;
        if (lock.start) {
            operation.lockedStart = compilation_.moment(*lock.start, place);
            // If the quickest contradicts another lock, all do.
            std::ranges::stable_sort(options, {}, &Option::processing);
        }
    }

    void dropOptionsWithoutTime(int step, std::vector<Option>& options) {
        std::vector<std::string> dropped;
        std::erase_if(options, [&](const Option& option) {
            const Machine& machine = problem_.machines[option.machine];
            const Time start = std::max(machine.workedAtNow + option.leastSetup(), machine.hours->worked(job_.release));
            const bool tooLong = start + option.processing > machine.hours->capacity();
            if (tooLong) {
                dropped.push_back(machine.id);
            }
            return tooLong;
        });
        if (options.empty() && !dropped.empty()) {
            compilation_.refuse(operationPlace(plan_, id_, step),
                                message("there is not enough working time for it on %1; add shifts or overtime, or "
                                        "give it another machine",
                                        listText(dropped)));
        }
    }

    void dropOptionsWithoutStaff(int step, const Operation& operation, std::vector<Option>& options) {
        Message cause;
        std::erase_if(options, [&](const Option& option) {
            Message own = tables_.needs.whyNever(option, operation);
            const bool never = !own.empty();
            if (cause.empty()) {
                cause = std::move(own);
            }
            return never;
        });
        if (options.empty() && !cause.empty()) {
            compilation_.refuse(operationPlace(plan_, id_, step).at("needs"), std::move(cause));
        }
    }

    Compilation& compilation_;
    JobTables& tables_;
    const Plan& plan_;
    Problem& problem_;
    const PlanJob& source_;
    JobId id_;
    Job job_;
    double quantity_ = 1;
    int family_ = kNone;
    Compilation::Index operationIds_;
};

} // namespace

void compileJobs(Compilation& compilation) {
    if (compilation.plan.jobs.empty()) {
        compilation.refuse(planPlace().at("jobs"), message("there are no orders"));
    }
    compilation.problem.waivesRepeatSetup = compilation.plan.waiveRepeatSetup;
    compilation.problem.waivesSameItem = compilation.plan.waiveSameItem;
    JobTables tables(compilation);
    for (JobId job = 0; job < std::ssize(compilation.plan.jobs); ++job) {
        JobCompiler(compilation, tables, job).compile();
    }
}

} // namespace gantry
