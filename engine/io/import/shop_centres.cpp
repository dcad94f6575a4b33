#include "engine/io/import/shop_reader.h"

// Work centres, and what the name in a routing's cell stands for.
namespace gantry::tables {

void ShopReader::joinCentre(const std::string& id, const std::string& name, bool isStated) {
    std::string& spelling = centres_[key(name)];
    spelling = spelling.empty() ? name : spelling;
    if (std::string& centre = machine(id).centre; isStated ? stated_.insert(id).second : centre.empty()) {
        centre = spelling;
    }
}

/// A name for machines that belong to another centre is only a list of them.
bool ShopReader::meansCentre(const std::string& name, const Names& ids, const RowReader& row, int column) const {
    const auto centre = centres_.constFind(key(name));
    if (centre == centres_.constEnd() ||
        !std::ranges::all_of(ids, [&](const std::string& id) { return known(id).centre == *centre; })) {
        return false;
    }
    // A centre may have the name of one of its machines.
    const bool isMachineToo = ids.size() == 1 && key(ids.front()) == centre.key();
    const int centreColumn = row.column(Field::WorkCentre);
    return !isMachineToo || column == centreColumn ||
           (centreColumn < 0 && !conventions_.verbatim && !namedEarlier_.contains(ids.front()));
}

void ShopReader::addOptionsFor(const std::string& name, RowReader& row, int column, std::vector<PlanOption>& options) {
    if (conventions_.verbatim && column == row.column(Field::WorkCentre) && centres_.contains(key(name))) {
        options.push_back({.centre = name});
        return;
    }
    const Names ids = resolve(name, row, column);
    countRepeats(ids.size(), row);
    for (const std::string& id : ids) {
        readWayOfWorking(row, id);
    }
    if (meansCentre(name, ids, row, column)) {
        options.push_back({.centre = centres_[key(name)]});
        return;
    }
    for (const std::string& id : ids) {
        options.push_back({id});
    }
}

std::vector<PlanOption> ShopReader::optionsFor(const std::string& name, RowReader& row, int column) {
    std::vector<PlanOption> options;
    if (!conventions_.machineLists || machines_.contains(key(name)) || centres_.contains(key(name))) {
        addOptionsFor(name, row, column, options);
    } else {
        for (const QString& entry : splitList(QString::fromStdString(name))) {
            addOptionsFor(entry.toStdString(), row, column, options);
        }
    }
    return options;
}

ShopReader::Names ShopReader::machinesOf(const PlanOption& option) const {
    const QString centre = key(option.centre);
    return option.centre.empty() ? Names{option.machine} : members_.value(centre, earlierMembers_.value(centre));
}

bool ShopReader::needsAnyway(const PlanOption& option, const std::string& skill) const {
    const Names ids = machinesOf(option);
    return !ids.empty() && std::ranges::all_of(ids, [&](const std::string& id) {
        return hasSkill(known(id).needs, skill) || (earlier_.contains(id) && hasSkill(earlier_.at(id)->needs, skill));
    });
}

void ShopReader::needNamesakes() {
    Names ids;
    std::ranges::transform(plan_.machines, std::back_inserter(ids), &PlanMachine::id);
    for (const auto& [id, earlier] : earlier_) {
        if (!positions_.contains(id)) {
            ids.push_back(id);
        }
    }
    for (const std::string& id : ids) {
        NeedList needs = staff_.needsOfPeople(id);
        needs = needs.empty() ? staff_.needsOfPeople(known(id).centre) : needs;
        if (!needs.empty() && staff_.questions().answerTo(Topic::MachineSkills) == "needed") {
            std::ranges::move(needs, std::back_inserter(machine(id).needs));
        }
    }
}

} // namespace gantry::tables
