#include "engine/compile/compilation.h"
#include "engine/timing/load.h"

// Operations that are locked to one start on a batch machine, or have begun there together, are one load.
namespace gantry {
namespace {

class LockedLoad {
public:
    LockedLoad(Compilation& compilation, OperationId carrier)
        : compilation_(compilation), problem_(compilation.problem), carrier_(carrier), load_{optionOf(carrier)} {}

    /// One of no length may run before the others instead, if they need no setup after it.
    [[nodiscard]] bool mustHold(OperationId id) const {
        return problem_.options[optionOf(id)].processing > 0 || load_.processing(problem_) == 0 ||
               (!problem_.operations[id].hasBegun() && load_.setupAfter(problem_, optionOf(id)) > 0);
    }

    void add(OperationId id) {
        if (Message cause = whyNot(id); !cause.empty()) {
            compilation_.refuse(compilation_.placeOfLock(id), std::move(cause));
        }
        load_.take(problem_, {optionOf(id)});
        load_.extraSize = std::min(load_.extraSize, machine().capacity + 1); // So that it cannot overflow.
        problem_.operations[id].carrier = carrier_;
        problem_.operations[carrier_].riders.push_back(id);
    }

    void shareTimes() {
        Option whole = problem_.options[load_.option];
        whole.processing = load_.processing(problem_);
        whole.setup = load_.ownSetup(problem_);
        whole.noPause = load_.noPause(problem_) && !problem_.operations[carrier_].hasBegun();
        problem_.options[load_.option] = whole;
        for (const OperationId rider : problem_.operations[carrier_].riders) {
            Option& own = problem_.options[optionOf(rider)];
            std::tie(own.processing, own.setup, own.noPause, own.needs) =
                std::tie(whole.processing, whole.setup, whole.noPause, whole.needs);
        }
    }

private:
    [[nodiscard]] OptionId optionOf(OperationId id) const { return problem_.operations[id].options.first; }
    [[nodiscard]] const Machine& machine() const { return problem_.machines[problem_.options[load_.option].machine]; }

    /// What has begun was in the load, whatever the plan says of its family and size.
    [[nodiscard]] Message whyNot(OperationId id) const {
        const Operation& own = problem_.operations[id];
        const Option& option = problem_.options[optionOf(id)];
        const std::string carrier = problem_.label(carrier_);
        const bool endsApart = own.progress == Progress::Done
                                   ? option.processing != load_.processing(problem_)
                                   : problem_.operations[carrier_].progress == Progress::Done &&
                                         option.processing > load_.processing(problem_);
        if (endsApart) {
            return message("it starts on %1 together with %2, so they are one load and must end together", machine().id,
                           carrier);
        }
        if (own.hasBegun() || load_.canTake(problem_, {optionOf(id)})) {
            return {};
        }
        return option.family.id == problem_.options[load_.option].family.id
                   ? message("it is locked on %1 together with %2, but there is no room for it in that load",
                             machine().id, carrier)
                   : message("it is locked on %1 together with %2, but they are of different families", machine().id,
                             carrier);
    }

    Compilation& compilation_;
    Problem& problem_;
    OperationId carrier_;
    Load load_;
};

/// The first becomes a carrier. Returns those that are not in its load.
std::vector<OperationId> formLoad(Compilation& compilation, std::span<const OperationId> together) {
    LockedLoad load(compilation, together.front());
    std::vector<OperationId> rest;
    for (const OperationId id : together.subspan(1)) {
        if (load.mustHold(id)) {
            load.add(id);
        } else {
            rest.push_back(id);
        }
    }
    load.shareTimes();
    return rest;
}

} // namespace

void compileLockedLoads(Compilation& compilation) {
    const Problem& problem = compilation.problem;
    const auto optionOf = [&](OperationId id) -> const Option& {
        return problem.options[problem.operations[id].options.first];
    };
    std::map<std::pair<MachineId, Time>, std::vector<OperationId>> byStart;
    for (const OperationId id : problem.operationIds()) {
        if (compilation.isTimed(id) && optionOf(id).kind == MachineKind::Batch) {
            byStart[{optionOf(id).machine, problem.operations[id].lockedStart.value_or(0)}].push_back(id);
        }
    }
    for (auto& [start, together] : byStart) {
        // The carrier is the longest, unless another has begun.
        std::ranges::stable_sort(together, {}, [&](OperationId id) {
            const Time processing = optionOf(id).processing;
            return std::tuple(processing == 0, !problem.operations[id].hasBegun(), -processing);
        });
        while (!together.empty()) {
            together = formLoad(compilation, together);
        }
    }
}

} // namespace gantry
