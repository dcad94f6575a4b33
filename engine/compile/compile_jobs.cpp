#include "engine/compile/compilation.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"

namespace gantry {
namespace {

/// Adds one job, with its operations and their options, to the problem.
class JobCompiler {
public:
    JobCompiler(Compilation& compilation, JobId id)
        : compilation_(compilation), plan_(compilation.plan), problem_(compilation.problem), source_(plan_.jobs[id]),
          id_(id) {}

    void compile() {
        const auto place = [this] { return jobPlace(plan_, id_); };
        job_.id = source_.id;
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
        operation.options = {static_cast<int>(problem_.options.size()), static_cast<int>(options.size())};
        problem_.options.insert(problem_.options.end(), options.begin(), options.end());
        problem_.operations.push_back(std::move(operation));
    }

    int familyOf(int step) {
        const std::string& own = source_.operations[step].family;
        return own.empty() ? family_
                           : compilation_.familyId(own, [this, step] { return operationPlace(plan_, id_, step); });
    }

    std::vector<Option> readOptions(int step) {
        const PlanOperation& source = source_.operations[step];
        const int family = familyOf(step);
        if (source.options.empty()) {
            compilation_.refuse(operationPlace(plan_, id_, step).at("options"),
                                message("the operation has no machine to run on"));
        }
        std::vector<Option> options;
        for (int position = 0; position < std::ssize(source.options); ++position) {
            const PlanOption& given = source.options[position];
            const auto place = [this, step, position] { return optionPlace(plan_, id_, step, position); };
            Option option{.operation = problem_.operationCount(),
                          .machine = compilation_.findMachine(given.machine, place, "machine"),
                          .processing = compilation_.processing(given, quantity_, place),
                          .setup = compilation_.duration(given.setup, place, "setup"),
                          .family = {family}};
            if (plan_.waiveRepeatSetup && step > 0) {
                option.waivedAfter = problem_.findOption(option.operation - 1, option.machine);
            }
            if (std::ranges::find(options, option.machine, &Option::machine) != options.end()) {
                compilation_.refuse(place().at("machine"), message("the operation lists this machine twice"));
            } else if (option.machine != kNone) {
                options.push_back(option);
            }
        }
        return options;
    }

    void applyActual(const Actual& actual, int step, Operation& operation, std::vector<Option>& options) {
        const Machine& machine = problem_.machines[actual.machine];
        std::erase_if(options, [&](const Option& option) { return option.machine != actual.machine; });
        if (options.empty()) {
            options.push_back(
                {.operation = problem_.operationCount(), .machine = actual.machine, .family = {familyOf(step)}});
            if (!actual.end && !actual.processing) {
                compilation_.refuse(
                    operationPlace(plan_, id_, step).at("actual"),
                    message("it is running on %1, which is not one of its machines, so its time must be given",
                            machine.id));
            }
        }
        const Time soFar =
            machine.hours->worked(actual.end.value_or(problem_.now)) - machine.hours->worked(actual.start);
        Time& processing = options.front().processing;
        processing = actual.end ? soFar : std::max(soFar, actual.processing.value_or(processing));
        operation.progress = actual.end ? Progress::Done : Progress::Running;
        operation.machineLocked = true;
        operation.lockedStart = actual.start;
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

    Compilation& compilation_;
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
    for (JobId job = 0; job < std::ssize(compilation.plan.jobs); ++job) {
        JobCompiler(compilation, job).compile();
    }
}

} // namespace gantry
