#include "engine/compile/compilation.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"

#include <map>

// The two tables of times between operations: transport between machines, and changeovers between families.
namespace gantry {
namespace {

constexpr int kAny = Family::kAny;

/// One machine's changeover rules, by the families' rows in its table.
struct ChangeoverRules {
    std::map<int, int> rowOfFamily;
    std::map<std::pair<int, int>, Time> times;

    [[nodiscard]] int rowCount() const { return static_cast<int>(rowOfFamily.size()) + Family::kUnlisted + 1; }

    int enter(int family) { return family == kAny ? kAny : rowOfFamily.emplace(family, rowCount()).first->second; }

    [[nodiscard]] int rowOf(int family) const {
        if (family == kNone || times.empty()) {
            return Family::kMissing;
        }
        const auto found = rowOfFamily.find(family);
        return found == rowOfFamily.end() ? Family::kUnlisted : found->second;
    }

    [[nodiscard]] Time lookUp(int from, int to) const {
        const bool sameFamily = from == to && from != Family::kUnlisted;
        for (const auto& key : {std::pair(from, to), {kAny, to}, {from, kAny}, {kAny, kAny}}) {
            if (const auto found = times.find(key); found != times.end()) {
                return found->second;
            }
            if (sameFamily) {
                break;
            }
        }
        return 0;
    }
};

int ruleFamily(Compilation& compilation, const std::string& name, const Compilation::LazyPlace& place,
               const char* field) {
    if (name.empty()) {
        compilation.refuse(place().at(field), message("a family is needed, or \"*\" for any"));
    }
    return name == "*" ? kAny : compilation.familyId(name, place);
}

std::vector<ChangeoverRules> readChangeoverRules(Compilation& compilation) {
    const Plan& plan = compilation.plan;
    std::vector<ChangeoverRules> rules(plan.machines.size());
    for (int row = 0; row < std::ssize(plan.changeovers); ++row) {
        const PlanChangeover& rule = plan.changeovers[row];
        const auto place = [&] { return changeoverPlace(plan, row); };
        const MachineId machine = compilation.findMachine(rule.machine, place, "machine");
        const int from = ruleFamily(compilation, rule.from, place, "from");
        const int to = ruleFamily(compilation, rule.to, place, "to");
        const Time time = compilation.duration(rule.time, place, "time");
        if (machine == kNone || from == kNone || to == kNone) {
            continue;
        }
        if (plan.machines[machine].isUnlimited()) {
            compilation.warn(place(), message("%1 is unlimited, so it has no changeovers", rule.machine));
            continue;
        }
        compilation.problem.machines[machine].changeoverRules.emplace(std::pair(from, to), time);
        const int fromRow = rules[machine].enter(from);
        const int toRow = rules[machine].enter(to);
        if (rules[machine].times.emplace(std::pair(fromRow, toRow), time).first->second != time) {
            compilation.refuse(place(), message("it is given twice, with different times"));
        }
    }
    return rules;
}

void fillTable(Machine& machine, const ChangeoverRules& rules) {
    const int rows = rules.rowCount();
    machine.familyRows = rows;
    machine.firstFamily.row = rules.rowOf(machine.firstFamily.id);
    machine.changeovers.assign(static_cast<std::size_t>(rows) * rows, 0);
    for (int from = Family::kUnlisted; from < rows; ++from) {
        for (int to = Family::kUnlisted; to < rows; ++to) {
            machine.changeovers[from * rows + to] = rules.lookUp(from, to);
        }
    }
}

} // namespace

void compileTransport(Compilation& compilation) {
    const Plan& plan = compilation.plan;
    const std::size_t machines = plan.machines.size();
    std::vector<Time>& table = compilation.problem.transport;
    table.assign(plan.transport.empty() ? 0 : machines * machines, 0);
    std::vector<bool> given(table.size());
    for (int row = 0; row < std::ssize(plan.transport); ++row) {
        const auto place = [&] { return transportPlace(plan, row); };
        const MachineId from = compilation.findMachine(plan.transport[row].from, place, "from");
        const MachineId to = compilation.findMachine(plan.transport[row].to, place, "to");
        const Time time = compilation.duration(plan.transport[row].time, place, "time");
        if (from == kNone || to == kNone) {
            continue;
        }
        const std::size_t cell = from * machines + to;
        if (from == to && time > 0) {
            compilation.warn(place(), message("a part that stays on its machine needs no transport, so this is 0"));
        } else if (given[cell] && table[cell] != time) {
            compilation.refuse(place(), message("it is given twice, with different times"));
        } else {
            table[cell] = time;
            given[cell] = true;
        }
    }
}

void compileChangeovers(Compilation& compilation) {
    Problem& problem = compilation.problem;
    const std::vector<ChangeoverRules> rules = readChangeoverRules(compilation);
    std::size_t cells = 0;
    for (const ChangeoverRules& ofMachine : rules) {
        cells += static_cast<std::size_t>(ofMachine.rowCount()) * ofMachine.rowCount();
    }
    if (cells > limits::kChangeoverCells) {
        compilation.refuse(planPlace().at("changeovers"),
                           message("%1 pairs of families are above the limit of %2", cells, limits::kChangeoverCells));
        return;
    }
    for (const MachineId machine : problem.machineIds()) {
        fillTable(problem.machines[machine], rules[machine]);
    }
    for (Option& option : problem.options) {
        option.family.row = rules[option.machine].rowOf(option.family.id);
    }
}

} // namespace gantry
