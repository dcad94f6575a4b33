#include "engine/compile/begun_work.h"
#include "engine/compile/option_reader.h"
#include "engine/compile/useless_options.h"
#include "engine/model/decimal.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"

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
        }
        dropUselessOptions(compilation_, reader_.needs(), operation, step, options);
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
