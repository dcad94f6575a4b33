#include "engine/io/import/routing_update.h"

#include "engine/io/import/staff_reader.h"

namespace gantry::tables {
namespace {

bool haveSamePlace(const PlanOption& one, const PlanOption& other) {
    return one.machine == other.machine && one.centre == other.centre;
}

/// A skill that all options name is the operation's, so it moves when they change. It must not be needed twice then.
void dropMovedNeeds(PlanOperation& old, const PlanOperation& fresh) {
    std::erase_if(old.needs, [&](const PlanNeed& need) {
        return std::ranges::any_of(fresh.options,
                                   [&](const PlanOption& option) { return hasSkill(option.needs, need.skill); });
    });
    for (PlanOption& option : old.options) {
        std::erase_if(option.needs, [&](const PlanNeed& need) { return hasSkill(fresh.needs, need.skill); });
    }
}

} // namespace

RoutingUpdate::RoutingUpdate(const Plan& updated, const SpokenFields& spoken, const NeedsUpdate& needs)
    : spoken_(spoken), needs_(needs) {
    for (const PlanMachine& machine : updated.machines) {
        if (!machine.centre.empty()) {
            centreOf_[machine.id] = machine.centre;
            ++sizeOf_[machine.centre];
        }
    }
}

bool RoutingUpdate::covers(const PlanOption& option, const std::string& machine) const {
    if (option.centre.empty()) {
        return option.machine == machine;
    }
    const auto centre = centreOf_.find(machine);
    return centre != centreOf_.end() && centre->second == option.centre;
}

bool RoutingUpdate::canRunOn(const PlanOperation& operation, const std::string& machine) const {
    return std::ranges::any_of(operation.options, [&](const PlanOption& option) { return covers(option, machine); });
}

void RoutingUpdate::merge(PlanOperation old, PlanOperation& operation) const {
    spoken_.keepOthers(operation, old, {}, [this](Field field) { return spoken_.ofOperations(field); });
    if (spoken_.ofOperations(Field::Skills) || spoken_.ofOperations(Field::Tool)) {
        dropMovedNeeds(old, operation);
    }
    operation.needs = needs_.merged(old.needs, operation.needs, Role::Operations, Field::Needs);
    mergeOptions(old.options, operation.options);
    if (!spoken_.ofOperations(Field::LockedMachine) && old.lock && canRunOn(operation, old.lock->machine)) {
        operation.lock = old.lock;
    }
    if (!spoken_.ofOperations(Field::RanFrom)) {
        operation.actual = old.actual;
    } else if (operation.actual && old.actual &&
               !spoken_.ofOperations(fieldOf(descriptionOf(&PlanActual::resources)))) {
        operation.actual->resources = old.actual->resources;
    }
}

PlanOption RoutingUpdate::merged(const PlanOption& old, PlanOption option) const {
    static const FieldChoice details{.without = {"machine", "centre", "time", "per_piece"}};
    const bool hasSetup = option.setup > 0;
    spoken_.keepOthers(option, old, details,
                       [&](Field field) { return spoken_.ofOperations(field) || (field == Field::Setup && hasSetup); });
    option.needs = needs_.merged(old.needs, option.needs, Role::Operations, Field::OptionNeeds);
    return option;
}

void RoutingUpdate::mergeOptions(const std::vector<PlanOption>& old, std::vector<PlanOption>& options) const {
    const std::vector<PlanOption> fresh = options;
    std::vector<PlanOption> unmatched = old;
    for (PlanOption& option : options) {
        const auto isSame = [&](const PlanOption& other) { return haveSamePlace(option, other); };
        const auto isItsCentre = [&](const PlanOption& other) {
            return !other.centre.empty() && covers(other, option.machine);
        };
        if (const auto same = std::ranges::find_if(unmatched, isSame); same != unmatched.end()) {
            option = merged(*same, option);
            unmatched.erase(same);
        } else if (const auto centre = std::ranges::find_if(old, isItsCentre); centre != old.end()) {
            option = merged(*centre, option);
        }
    }
    for (const PlanOption& option : unmatched) {
        if (const std::optional<PlanOption> remnant = remnantOf(option, fresh)) {
            options.push_back(*remnant);
        }
    }
    for (const PlanOption& option : unmatched) {
        if (sizeOf_.contains(option.centre) && !spoken_.ofOperations(Field::WorkCentre)) {
            restoreCentre(option, options);
        }
    }
}

void RoutingUpdate::restoreCentre(const PlanOption& centre, std::vector<PlanOption>& options) const {
    const auto isMember = [&](const PlanOption& option) { return covers(centre, option.machine); };
    std::map<std::string, int> optionsOn;
    for (const PlanOption& option : options) {
        if (isMember(option)) {
            ++optionsOn[option.machine];
        }
    }
    const auto first = std::ranges::find_if(
        options, [&](const PlanOption& option) { return isMember(option) && optionsOn[option.machine] == 1; });
    if (optionsOn.size() < sizeOf_.at(centre.centre) || first == options.end()) {
        return;
    }
    PlanOption usual = *first;
    first->machine.clear();
    first->centre = centre.centre;
    std::erase_if(options, [&](const PlanOption& option) {
        usual.machine = option.machine;
        return isMember(option) && optionsOn[option.machine] == 1 && option == usual;
    });
}

std::optional<PlanOption> RoutingUpdate::remnantOf(const PlanOption& old, const std::vector<PlanOption>& fresh) const {
    // The same machine with other people, which a file without their columns cannot tell apart.
    if (std::ranges::any_of(fresh, [&](const PlanOption& option) { return haveSamePlace(option, old); })) {
        const bool isSpoken = spoken_.ofOperations(Field::OptionNeeds) ||
                              (spoken_.ofOperations(Field::Skills) && spoken_.ofOperations(Field::Tool));
        return isSpoken || needs_.merged(old.needs, {}, Role::Operations, Field::OptionNeeds).empty()
                   ? std::nullopt
                   : std::optional(old);
    }
    // One machine of a centre stays an exception only for what it had beside the file's columns.
    const auto centre =
        std::ranges::find_if(fresh, [&](const PlanOption& option) { return covers(option, old.machine); });
    if (centre == fresh.end()) {
        return std::nullopt;
    }
    PlanOption own = merged(old, *centre);
    if (own == *centre) {
        return std::nullopt;
    }
    own.machine = old.machine;
    own.centre.clear();
    return own;
}

} // namespace gantry::tables
