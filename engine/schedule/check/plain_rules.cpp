#include "engine/schedule/check/plain_rules.h"

#include <algorithm>
#include <array>
#include <span>

namespace gantry::check {
namespace {

Time changeoverNeeded(const Machine& machine, int from, int to) {
    if (from == kNone || to == kNone) {
        return 0;
    }
    constexpr int kAny = Family::kAny;
    const std::array<std::pair<int, int>, 4> patterns{{{from, to}, {kAny, to}, {from, kAny}, {kAny, kAny}}};
    for (const auto& pattern : std::span(patterns).first(from == to ? 1 : patterns.size())) {
        if (const auto rule = machine.changeoverRules.find(pattern); rule != machine.changeoverRules.end()) {
            return rule->second;
        }
    }
    return 0;
}

} // namespace

OpenHours::OpenHours(const Problem& problem, Time horizon) : problem_(problem) {
    for (const Machine& machine : problem.machines) {
        if (std::vector<Time>& sums = sums_[machine.open.get()]; sums.empty()) {
            sums.push_back(0);
            for (auto span = machine.open->begin(); span != machine.open->end() && span->begin < horizon; ++span) {
                sums.push_back(sums.back() + span->end - span->begin);
            }
        }
    }
}

Time OpenHours::until(MachineId machine, Time moment) const {
    const std::vector<Span>& open = *problem_.machines[machine].open;
    const std::vector<Time>& sums = sums_.at(&open);
    const std::span laidOut = std::span(open).first(sums.size() - 1);
    const auto begun = std::ranges::lower_bound(laidOut, moment, {}, &Span::begin) - laidOut.begin();
    return begun == 0 ? 0 : sums[begun] - std::max<Time>(0, open[begun - 1].end - moment);
}

Time OpenHours::between(MachineId machine, Time from, Time to) const {
    return until(machine, to) - until(machine, from);
}

Time setupNeeded(const Problem& problem, OperationId before, const Option& option) {
    const Machine& machine = problem.machines[option.machine];
    if (option.setupIsHistory || machine.isUnlimited()) {
        return option.setup;
    }
    if (before == kNone) {
        return option.setup + changeoverNeeded(machine, machine.firstFamily.id, option.family.id);
    }
    const Operation& last = problem.operations[before];
    const bool repeats = before + 1 == option.operation && last.job == problem.operations[option.operation].job;
    const Operation& own = problem.operations[option.operation];
    const std::string& item = problem.jobs[own.job].item;
    const bool sameStep = !item.empty() && item == problem.jobs[last.job].item && own.id == last.id;
    const bool isWaived = (problem.waivesRepeatSetup && repeats) || (problem.waivesSameItem && sameStep);
    return (isWaived && !machine.isBatch() ? 0 : option.setup) +
           changeoverNeeded(machine, problem.options[last.options.first].family.id, option.family.id);
}

} // namespace gantry::check
