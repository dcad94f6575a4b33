#include "engine/compile/useless_options.h"

#include "engine/model/places.h"
#include "engine/timing/placement.h"

namespace gantry {
namespace {

class OptionSieve {
public:
    OptionSieve(Compilation& compilation, const Operation& operation, int step, std::vector<Option>& options)
        : compilation_(compilation), problem_(compilation.problem), operation_(operation), step_(step),
          options_(options) {}

    void dropThoseWithoutRoom() {
        const PlanJob& job = compilation_.plan.jobs[operation_.job];
        double most = 0;
        const std::string machines = drop([&](const Option& option, const Machine& machine) {
            most = std::max(most, compilation_.plan.machines[option.machine].capacity.value_or(0));
            return machine.isBatch() && operation_.size > machine.capacity;
        });
        if (!machines.empty()) {
            compilation_.refuse(place().at("size"),
                                message("it takes %L1, but a load of %2 holds at most %L3; split the order into lots",
                                        job.operations[step_].size * job.quantity, machines, most));
        }
    }

    void dropThoseWithoutTime() {
        const auto freeFrom = [&](const Machine& machine) { return machine.setupNeedsPart ? operation_.release : 0; };
        const auto isTooLong = [&](const Option& option, const Machine& machine) {
            const Time setUp =
                std::max(machine.workedAtNow, machine.hours->worked(freeFrom(machine))) + option.leastSetup();
            return std::max(setUp, machine.hours->worked(operation_.release)) + option.processing >
                   machine.hours->capacity();
        };
        const auto mustPause = [&](const Option& option, const Machine& machine) {
            return option.noPause &&
                   earliestPlacement(MachineHours{*machine.hours, true}, {option.leastSetup(), option.processing},
                                     std::max(problem_.now, freeFrom(machine)), operation_.release)
                           .end >= kOverrun;
        };
        if (const std::string machines = drop(isTooLong); !machines.empty()) {
            compilation_.refuse(place(),
                                message("there is not enough working time for it on %1; add shifts or overtime, or "
                                        "give it another machine",
                                        machines));
        } else if (const std::string tooShort = drop(mustPause); !tooShort.empty()) {
            compilation_.refuse(place().at("no_pause"),
                                message("it must run without a pause, but no shift of %1 is long enough; add overtime, "
                                        "or split the order into lots",
                                        tooShort));
        }
    }

    void dropThoseWithoutStaff(NeedsTable& needs) {
        Message cause;
        std::erase_if(options_, [&](const Option& option) {
            Message own = needs.whyNever(option, operation_);
            const bool never = !own.empty();
            if (cause.empty()) {
                cause = std::move(own);
            }
            return never;
        });
        if (options_.empty() && !cause.empty()) {
            compilation_.refuse(place().at("needs"), std::move(cause));
        }
    }

private:
    [[nodiscard]] Place place() const { return operationPlace(compilation_.plan, operation_.job, step_); }

    /// Returns the machines of those that it has dropped, if it has left none.
    template <typename IsUseless>
    std::string drop(IsUseless isUseless) {
        std::vector<std::string> dropped;
        std::erase_if(options_, [&](const Option& option) {
            const bool useless = isUseless(option, problem_.machines[option.machine]);
            if (useless) {
                dropped.push_back(problem_.machines[option.machine].id);
            }
            return useless;
        });
        return options_.empty() ? listText(dropped) : std::string();
    }

    Compilation& compilation_;
    const Problem& problem_;
    const Operation& operation_;
    int step_;
    std::vector<Option>& options_;
};

} // namespace

void dropUselessOptions(Compilation& compilation, NeedsTable& needs, const Operation& operation, int step,
                        std::vector<Option>& options) {
    OptionSieve sieve(compilation, operation, step, options);
    if (!operation.hasBegun()) {
        sieve.dropThoseWithoutRoom();
    }
    if (!operation.lockedStart) {
        sieve.dropThoseWithoutTime();
    }
    sieve.dropThoseWithoutStaff(needs);
}

} // namespace gantry
