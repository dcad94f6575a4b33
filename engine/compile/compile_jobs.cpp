#include "engine/compile/begun_work.h"
#include "engine/compile/option_reader.h"
#include "engine/model/decimal.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"
#include "engine/timing/booking.h"

namespace gantry {
namespace {

/// Adds one job, with its operations and their options, to the problem.
class JobCompiler {
public:
    JobCompiler(Compilation& compilation, OptionReader& reader, BegunWork& begun, JobId id)
        : compilation_(compilation), reader_(reader), begun_(begun), plan_(compilation.plan),
          problem_(compilation.problem), source_(plan_.jobs[id]), id_(id) {}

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
        job_.quantity = quantity_;
        job_.lotOf = source_.lotOf;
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
        operation.release = std::max(
            job_.release, source.release ? compilation_.moment(*source.release, place().at("release")).value_or(0) : 0);
        operation.size = sizeOfLot(compilation_.amount(source.size, place, "size"));
        const double transfer = compilation_.amount(source.transfer, place, "transfer");
        operation.transfer = transfer < quantity_ && step + 1 < job_.operations.count ? transfer : 0;
        operation.wait = compilation_.duration(source.wait, place, "wait");
        const int family = source.family.empty() ? family_ : compilation_.familyId(source.family, place);
        std::vector<Option> options = reader_.read(id_, step, family, quantity_);
        if (const Actual* actual = actualOf(step)) {
            std::erase_if(options, [&](const Option& option) { return option.machine != actual->machine; });
            if (options.empty()) {
                options = {reader_.improvise(id_, step, family, actual->machine)};
                checkTimeIsGiven(*actual, place().at("actual"));
            }
            addOverlaps(step, operation, options);
            options = {begun_.optionOf(*actual, options, place)};
            operation.release = std::max(job_.release, std::min(operation.release, actual->start));
            operation.progress = actual->end ? Progress::Done : Progress::Running;
            operation.machineLocked = true;
            operation.lockedStart = actual->start;
            if (!actual->end && actual->crew.size() > 0) {
                problem_.crewsAtWork.emplace(problem_.operationCount(), actual->crew);
            }
        } else if (source.lock) {
            applyLock(*source.lock, place().at("lock"), operation, options);
        }
        if (!operation.hasBegun()) {
            addOverlaps(step, operation, options);
            dropOptionsWithoutRoom(step, operation, options);
        }
        if (!operation.lockedStart) {
            dropOptionsWithoutTime(step, operation, options);
        }
        dropOptionsWithoutStaff(step, operation, options);
        operation.options = {static_cast<int>(problem_.options.size()), static_cast<int>(options.size())};
        problem_.options.insert(problem_.options.end(), options.begin(), options.end());
        problem_.operations.push_back(std::move(operation));
    }

    void checkTimeIsGiven(const Actual& actual, const Place& place) {
        if (!actual.end && !actual.processing) {
            compilation_.refuse(
                place, message("it is running on %1, which is not one of its machines, so its time must be given",
                               problem_.machines[actual.machine].id));
        }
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
            for (const PlanStint& stint : lock.work) {
                compilation_.lockedWork[problem_.operationCount()].push_back(
                    {compilation_.moment(stint.from, place).value_or(0),
                     compilation_.moment(stint.to, place).value_or(0),
                     stint.phase == kPhaseNames.front() ? Phase::Setup : Phase::Run,
                     compilation_.crewOf(stint.resources)});
            }
            // If the quickest contradicts another lock, all do.
            std::ranges::stable_sort(options, {}, &Option::processing);
        }
    }

    /// Whatever is larger than all batch machines gets one size, so that sums cannot overflow.
    [[nodiscard]] Size sizeOfLot(double size) const {
        constexpr double kTooLarge = 2e17;
        if (problem_.wholeSize == 1) {
            return 0;
        }
        return size * quantity_ * static_cast<double>(problem_.wholeSize) > kTooLarge
                   ? static_cast<Size>(kTooLarge)
                   : ticksRoundedUp(0, size, quantity_, problem_.wholeSize);
    }

    void addOverlaps(int step, const Operation& operation, std::vector<Option>& options) const {
        const double received = step == 0 ? 0 : problem_.operations.back().transfer;
        for (Option& option : options) {
            option.sendsAhead = operation.transfer > 0 && option.kind != MachineKind::Batch;
            option.overlap = {option.sendsAhead ? shareRoundedUp(option.processing, operation.transfer, quantity_) : 0,
                              received > 0 ? shareRoundedUp(option.processing, received, quantity_) : 0};
        }
    }

    /// Returns the machines of those that it has dropped, if it has left none.
    template <typename IsUseless>
    std::string dropOptions(std::vector<Option>& options, IsUseless isUseless) const {
        std::vector<std::string> dropped;
        std::erase_if(options, [&](const Option& option) {
            const bool useless = isUseless(option, problem_.machines[option.machine]);
            if (useless) {
                dropped.push_back(problem_.machines[option.machine].id);
            }
            return useless;
        });
        return options.empty() ? listText(dropped) : std::string();
    }

    void dropOptionsWithoutRoom(int step, const Operation& operation, std::vector<Option>& options) {
        double most = 0;
        const std::string machines = dropOptions(options, [&](const Option& option, const Machine& machine) {
            most = std::max(most, plan_.machines[option.machine].capacity.value_or(0));
            return machine.isBatch() && operation.size > machine.capacity;
        });
        if (!machines.empty()) {
            compilation_.refuse(operationPlace(plan_, id_, step).at("size"),
                                message("it takes %L1, but a load of %2 holds at most %L3; split the order into lots",
                                        source_.operations[step].size * quantity_, machines, most));
        }
    }

    void dropOptionsWithoutTime(int step, const Operation& operation, std::vector<Option>& options) {
        const auto freeFrom = [&](const Machine& machine) { return machine.setupNeedsPart ? operation.release : 0; };
        const auto isTooLong = [&](const Option& option, const Machine& machine) {
            const Time setUp =
                std::max(machine.workedAtNow, machine.hours->worked(freeFrom(machine))) + option.leastSetup();
            return std::max(setUp, machine.hours->worked(operation.release)) + option.processing >
                   machine.hours->capacity();
        };
        const auto mustPause = [&](const Option& option, const Machine& machine) {
            return option.noPause &&
                   earliestPlacement(MachineHours{*machine.hours, true}, {option.leastSetup(), option.processing},
                                     std::max(problem_.now, freeFrom(machine)), operation.release)
                           .end >= kOverrun;
        };
        if (const std::string machines = dropOptions(options, isTooLong); !machines.empty()) {
            compilation_.refuse(operationPlace(plan_, id_, step),
                                message("there is not enough working time for it on %1; add shifts or overtime, or "
                                        "give it another machine",
                                        machines));
        } else if (const std::string tooShort = dropOptions(options, mustPause); !tooShort.empty()) {
            compilation_.refuse(operationPlace(plan_, id_, step).at("no_pause"),
                                message("it must run without a pause, but no shift of %1 is long enough; add overtime, "
                                        "or split the order into lots",
                                        tooShort));
        }
    }

    void dropOptionsWithoutStaff(int step, const Operation& operation, std::vector<Option>& options) {
        Message cause;
        std::erase_if(options, [&](const Option& option) {
            Message own = reader_.needs().whyNever(option, operation);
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
    OptionReader& reader_;
    BegunWork& begun_;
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
    OptionReader reader(compilation);
    BegunWork begun(compilation, reader.needs());
    for (JobId job = 0; job < std::ssize(compilation.plan.jobs); ++job) {
        JobCompiler(compilation, reader, begun, job).compile();
    }
}

} // namespace gantry
