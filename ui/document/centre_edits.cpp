#include "ui/document/centre_edits.h"

#include "engine/model/centres.h"
#include "ui/document/references.h"
#include "ui/document/skill_edits.h"

namespace gantry {
namespace {

/// Those that all the machines have.
std::vector<PlanNeed> commonNeeds(const Plan& plan, const std::vector<int>& machines) {
    std::vector<PlanNeed> needs = plan.machines[machines.front()].needs;
    for (const int machine : machines) {
        std::erase_if(
            needs, [&](const PlanNeed& need) { return std::ranges::count(plan.machines[machine].needs, need) == 0; });
    }
    return needs;
}

/// The centre's people take the place of the machine's own, or it would need both. Its tools stay.
void takeNeeds(PlanMachine& machine, std::vector<PlanNeed> needs, const IdSet& toolSkills) {
    if (needs.empty()) {
        return;
    }
    std::erase_if(machine.needs, [&](const PlanNeed& own) {
        return !toolSkills.contains(own.skill) || std::ranges::count(needs, own.skill, &PlanNeed::skill) > 0;
    });
    machine.needs.insert(machine.needs.begin(), needs.begin(), needs.end());
}

void welcomeNewcomers(const Plan& before, const Centres& centres, Plan& draft) {
    const IdSet toolSkills = skillsOfTools(draft);
    const PlanMachine unborn;
    for (int row = 0; row < std::ssize(draft.machines); ++row) {
        PlanMachine& machine = draft.machines[row];
        const PlanMachine& was = row < std::ssize(before.machines) ? before.machines[row] : unborn;
        const auto joined = centres.all().find(machine.centre);
        // Needs that were entered in the same step are meant.
        if (machine.centre != was.centre && joined != centres.all().end() && machine.needs == was.needs) {
            takeNeeds(machine, commonNeeds(before, joined->second), toolSkills);
        }
    }
}

bool isNamedByRoutings(const Plan& plan, const std::string& centre) {
    return !operationsWhere(plan, [&](const PlanOperation& operation) {
                return std::ranges::count(operation.options, centre, &PlanOption::centre) > 0;
            }).empty();
}

void spellOutCentre(PlanOperation& operation, const std::string& centre, const Names& machines) {
    std::vector<PlanOption> options;
    for (const PlanOption& option : operation.options) {
        if (option.centre != centre) {
            options.push_back(option);
            continue;
        }
        for (const std::string& machine : machines) {
            if (std::ranges::count(operation.options, machine, &PlanOption::machine) == 0) {
                options.push_back(option);
                options.back().machine = machine;
                options.back().centre.clear();
            }
        }
    }
    operation.options = std::move(options);
}

void followMachines(Plan& draft, const std::string& centre, const std::vector<int>& members) {
    const std::string next = draft.machines[members.front()].centre;
    const bool together = std::ranges::all_of(members, [&](int one) { return draft.machines[one].centre == next; });
    // A centre with work of its own is another one, whose machines may not be able to do this work.
    if (together && !next.empty() && !isNamedByRoutings(draft, next)) {
        renameIn(draft, FieldKind::CentreName, centre, next);
        return;
    }
    Names machines;
    std::ranges::transform(members, std::back_inserter(machines), [&](int one) { return draft.machines[one].id; });
    for (PlanJob& job : draft.jobs) {
        for (PlanOperation& operation : job.operations) {
            spellOutCentre(operation, centre, machines);
        }
    }
}

} // namespace

void followCentres(const Plan& before, Plan& draft) {
    const Centres centres(before);
    welcomeNewcomers(before, centres, draft);
    for (const auto& [centre, members] : centres.all()) {
        if (std::ranges::count(draft.machines, centre, &PlanMachine::centre) == 0) {
            followMachines(draft, centre, members);
        }
    }
}

void copySurroundings(Plan& draft, const std::string& original, const std::string& copy) {
    const auto repeat = [&]<typename Row>(std::vector<Row>& rows, std::string Row::*machine) {
        for (std::size_t row = 0, given = rows.size(); row < given; ++row) {
            if (rows[row].*machine == original) {
                rows.push_back(Row(rows[row]));
                rows.back().*machine = copy;
            }
        }
    };
    repeat(draft.changeovers, &PlanChangeover::machine);
    repeat(draft.transport, &PlanTransport::from);
    repeat(draft.transport, &PlanTransport::to);
}

} // namespace gantry
