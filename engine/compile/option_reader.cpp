#include "engine/compile/option_reader.h"

#include "engine/model/places.h"

namespace gantry {

OptionReader::OptionReader(Compilation& compilation)
    : compilation_(compilation), plan_(compilation.plan), centres_(plan_), needs_(compilation) {
    int count = 0;
    for (const PlanJob& job : plan_.jobs) {
        if (!plan_.waiveSameItem || job.item.empty()) {
            continue;
        }
        for (const PlanOperation& operation : job.operations) {
            const auto [known, isNew] = itemSteps_.try_emplace({job.item, operation.id}, kNone);
            if (!isNew && known->second == kNone) {
                known->second = count++;
            }
        }
    }
}

Option OptionReader::blank(JobId job, int step, int family) const {
    const auto itemStep = itemSteps_.find({plan_.jobs[job].item, plan_.jobs[job].operations[step].id});
    return {.operation = compilation_.problem.operationCount(),
            .family = {family},
            .itemStep = itemStep == itemSteps_.end() ? kNone : itemStep->second};
}

/// Only a machine that does one thing at a time knows what ran before, and so waives setups.
Option OptionReader::onMachine(Option option, JobId job, int step, MachineId machine) const {
    option.machine = machine;
    option.kind = compilation_.problem.machines[machine].kind;
    option.noPause = plan_.machines[machine].noPause || plan_.jobs[job].operations[step].noPause;
    if (option.kind != MachineKind::Single) {
        option.itemStep = kNone;
    } else if (plan_.waiveRepeatSetup && step > 0) {
        option.waivedAfter = compilation_.problem.findOption(option.operation - 1, machine);
    }
    return option;
}

Option OptionReader::improvise(JobId job, int step, int family, MachineId machine) {
    const auto place = [&] { return operationPlace(plan_, job, step); };
    Option option = onMachine(blank(job, step, family), job, step, machine);
    const NeedsTable::List own = needs_.read(plan_.jobs[job].operations[step].needs, place);
    option.needs = needs_.enter(machine, option.kind == MachineKind::Batch ? NeedsTable::List() : own, {}, place);
    return option;
}

std::vector<MachineId> OptionReader::machinesOf(const PlanOperation& source, const PlanOption& given,
                                                const Compilation::LazyPlace& place) {
    if (given.centre.empty()) {
        const MachineId machine = compilation_.findMachine(given.machine, place, "machine");
        return machine == kNone ? std::vector<MachineId>() : std::vector{machine};
    }
    if (!given.machine.empty()) {
        compilation_.refuse(place().at("centre"), message("it names both a machine and a work centre; keep one"));
    } else if (!centres_.all().contains(given.centre)) {
        compilation_.refuse(place().at("centre"), message("no machine is in the work centre \"%1\"", given.centre));
    }
    return centres_.machinesFor(source, given);
}

std::vector<Option> OptionReader::read(JobId job, int step, int family, double quantity) {
    const PlanOperation& source = plan_.jobs[job].operations[step];
    Option option = blank(job, step, family);
    const NeedsTable::List common = needs_.read(source.needs, [&] { return operationPlace(plan_, job, step); });
    if (source.options.empty()) {
        compilation_.refuse(operationPlace(plan_, job, step).at("options"),
                            message("the operation has no machine to run on"));
    }
    std::vector<Option> options;
    for (const PlanOption& given : source.options) {
        const auto place = [&] { return optionPlace(plan_, job, step, option.position); };
        const std::vector<MachineId> machines = machinesOf(source, given, place);
        double speed = machines.empty() ? 1 : compilation_.speeds[machines.front()];
        const int errorsBefore = compilation_.errorCount;
        option.processing = compilation_.processing(given, quantity, speed, place);
        option.setup = compilation_.duration(given.setup, place, "setup");
        const NeedsTable::List own = needs_.read(given.needs, place);
        for (const MachineId machine : machines) {
            if (speed != compilation_.speeds[machine] && compilation_.errorCount == errorsBefore) {
                speed = compilation_.speeds[machine];
                option.processing = compilation_.processing(given, quantity, speed, place);
            }
            if (plan_.machines[machine].isBatch() && !(common.empty() && own.empty())) {
                compilation_.refuse((own.empty() ? operationPlace(plan_, job, step) : place()).at("needs"),
                                    message("%1 is a batch machine, so only the machine itself can have needs",
                                            plan_.machines[machine].id));
            }
            option.needs = needs_.enter(machine, common, own, place);
            options.push_back(onMachine(option, job, step, machine));
        }
        ++option.position;
    }
    markSharedMachines(job, step, options);
    return options;
}

/// Options may share a machine only if their needs differ.
void OptionReader::markSharedMachines(JobId job, int step, std::vector<Option>& options) {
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
        const bool isCentre = !plan_.jobs[job].operations[step].options[position].centre.empty();
        compilation_.refuse(optionPlace(plan_, job, step, position).at(isCentre ? "centre" : "machine"),
                            isCentre ? message("the operation lists this work centre twice")
                                     : message("the operation lists this machine twice"));
    }
    std::erase_if(options, [&](const Option& option) { return repeated.contains(option.position); });
}

} // namespace gantry
