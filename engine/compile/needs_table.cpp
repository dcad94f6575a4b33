#include "engine/compile/needs_table.h"

#include "engine/model/decimal.h"
#include "engine/model/places.h"
#include "engine/timing/staffing.h"

#include <cmath>

namespace gantry {
namespace {

/// Lists ways to meet a list of needs, whatever the hours. People's places stay kNone unless they are asked for.
class KitFinder {
public:
    KitFinder(const Staff& staff, const NeedsTable::List& list, std::size_t most, bool withPeople)
        : staff_(staff), list_(list), most_(most), withPeople_(withPeople) {
        extend({}, 0);
    }

    std::vector<Kit> kits() && { return std::move(kits_); }

private:
    void extend(const Kit& kit, std::size_t firstHolder) {
        const std::size_t place = chosen_.size();
        if (place == list_.size()) {
            kits_.push_back(kit);
            return;
        }
        const Skill& skill = staff_.skills[list_[place].need.skill];
        const bool isChosen = skill.isTool || withPeople_;
        const std::size_t choices = isChosen ? skill.holders.size() : 1;
        const bool repeats = place > 0 && list_[place] == list_[place - 1];
        for (std::size_t holder = repeats ? firstHolder : 0;
             holder < choices && kits_.size() < most_ && --stepsLeft_ > 0; ++holder) {
            chosen_.push_back(isChosen ? skill.holders[holder] : kNone);
            Kit larger = kit;
            bool fits = true;
            for (const Phase phase : kPhases) {
                if (list_[place].inPhase[indexOf(phase)]) {
                    larger[indexOf(phase)].add(chosen_.back());
                    fits = fits && (!isChosen || lastFits(phase));
                }
            }
            if (fits) {
                extend(larger, holder);
            }
            chosen_.pop_back();
        }
    }

    [[nodiscard]] bool lastFits(Phase phase) const {
        Share share = 0;
        for (std::size_t place = 0; place < chosen_.size(); ++place) {
            const bool counts = chosen_[place] == chosen_.back() && list_[place].inPhase[indexOf(phase)];
            share += counts ? list_[place].need.share : 0;
        }
        return share <= staff_.capacity(chosen_.back());
    }

    const Staff& staff_;
    const NeedsTable::List& list_;
    std::size_t most_;
    bool withPeople_;
    std::vector<ResourceId> chosen_;
    std::vector<Kit> kits_;
    int stepsLeft_ = 1'000'000;
};

/// Adds the choices of tools that one phase allows, but the other would not.
void addKitsForOnePhase(const Staff& staff, NeedsTable::List list, Phase phase, std::vector<Kit>& kits) {
    std::erase_if(list, [=](const NeedsTable::Entry& entry) { return !entry.inPhase[indexOf(phase)]; });
    for (NeedsTable::Entry& entry : list) {
        entry.inPhase = {phase == Phase::Setup, phase == Phase::Run};
    }
    const auto toolsOf = [=](const Kit& kit) { return kit[indexOf(phase)]; };
    for (const Kit& kit : KitFinder(staff, list, limits::kKits, false).kits()) {
        if (std::ranges::find(kits, toolsOf(kit), toolsOf) == kits.end()) {
            kits.push_back(kit);
        }
    }
}

} // namespace

NeedsTable::NeedsTable(Compilation& compilation)
    : compilation_(compilation), staff_(compilation.problem.staff), empty_(staff_) {
    const Plan& plan = compilation.plan;
    for (MachineId id = 0; id < std::ssize(plan.machines); ++id) {
        ofMachine_.push_back(read(plan.machines[id].needs, [&] { return machinePlace(plan, id); }));
    }
}

NeedsTable::List NeedsTable::read(const std::vector<PlanNeed>& needs, const Compilation::LazyPlace& owner) {
    List list;
    for (int position = 0; position < std::ssize(needs); ++position) {
        const auto& [skill, during, share, extra] = needs[position];
        const auto place = [&] { return needPlace(owner(), position); };
        const bool inBoth = during.empty() || during == "both";
        if (skill.empty()) {
            compilation_.refuse(place(), message("a skill is needed"));
        } else if (!inBoth && during != "setup" && during != "run") {
            compilation_.refuse(place(), message("\"%1\" is not a phase; use setup, run or both", during));
        } else if (std::isnan(share) || share <= 0 || share > 1) {
            compilation_.refuse(place(), message("its share must be above 0 and at most 1, but is %L1", share));
        } else {
            const SkillId id = compilation_.skillId(skill);
            list.push_back(
                {{id, ticksRoundedUp(share, 0, 0, staff_.whole), inBoth}, {during != "run", during != "setup"}});
            if (staff_.skills[id].holders.empty() && missed_.insert(id).second) {
                compilation_.warn(place(), message("no person or tool has the skill \"%1\"", skill));
            }
        }
    }
    return list;
}

int NeedsTable::enter(MachineId machine, const List& ofOperation, const List& ofOption,
                      const Compilation::LazyPlace& place) {
    List list = ofMachine_[machine];
    list.insert(list.end(), ofOperation.begin(), ofOperation.end());
    list.insert(list.end(), ofOption.begin(), ofOption.end());
    if (list.size() > limits::kNeeds) {
        compilation_.refuse(
            place().at("needs"),
            message("%1 needs, with those of its machine, are above the limit of %2", list.size(), limits::kNeeds));
        return kNone;
    }
    return enter(list, place);
}

int NeedsTable::withoutTools(int needs) {
    List list = *lists_[needs];
    std::erase_if(list, [this](const Entry& entry) { return staff_.isForTool(entry.need); });
    return enter(list, planPlace);
}

int NeedsTable::enter(const List& list, const Compilation::LazyPlace& place) {
    if (list.empty()) {
        return kNone;
    }
    const auto [known, isNew] = positions_.try_emplace(list, static_cast<int>(lists_.size()));
    if (!isNew) {
        return known->second;
    }
    lists_.push_back(&known->first);
    Needs& needs = staff_.needs.emplace_back();
    needs.canBeMet = {whyNotMet(list, Phase::Setup).empty(), whyNotMet(list, Phase::Run).empty()};
    List possible;
    for (Entry entry : list) {
        for (const Phase phase : kPhases) {
            bool& counts = entry.inPhase[indexOf(phase)];
            counts = counts && needs.canBeMet[indexOf(phase)];
            if (counts) {
                needs.byPhase[indexOf(phase)].push_back(entry.need);
            }
        }
        if (entry.inPhase.front() || entry.inPhase.back()) {
            possible.push_back(entry);
            needs.hasTools = needs.hasTools || staff_.isForTool(entry.need);
        }
    }
    needs.kits = KitFinder(staff_, possible, limits::kKits + 1, false).kits();
    if (needs.kits.size() > limits::kKits) {
        compilation_.refuse(place().at("needs"),
                            message("its tools can be chosen in more ways than the limit of %L1; list tools that are "
                                    "alike once, with a count",
                                    limits::kKits));
    } else if (needs.kits.empty()) {
        needs = {.kits = {Kit()}, .canBeMet = {false, false}};
    } else if (needs.hasTools) {
        std::ranges::for_each(kPhases, [&](Phase phase) { addKitsForOnePhase(staff_, possible, phase, needs.kits); });
    }
    return known->second;
}

std::string NeedsTable::skillNames(const List& list) const {
    std::vector<std::string> names;
    for (const Entry& entry : list) {
        if (const std::string& name = staff_.skills[entry.need.skill].name; std::ranges::count(names, name) == 0) {
            names.push_back(name);
        }
    }
    return listText(names);
}

Message NeedsTable::whyNotMet(const List& list, Phase phase) const {
    std::map<SkillId, Share> wanted;
    List own;
    for (const Entry& entry : list) {
        if (entry.inPhase[indexOf(phase)]) {
            wanted[entry.need.skill] += entry.need.share;
            own.push_back({entry.need, {true, false}});
        }
    }
    for (const auto& [id, share] : wanted) {
        const Skill& skill = staff_.skills[id];
        const int there = staff_.headcount(skill.holders);
        if (there == 0) {
            return message("it needs \"%1\", but no person or tool has that skill", skill.name);
        }
        if (share > std::min(there, limits::kNeeds) * staff_.whole) {
            return message("it needs %L1 of \"%2\" at once, but the shop has %L3", staff_.fraction(share), skill.name,
                           there);
        }
    }
    std::ranges::sort(own, {}, [this](const Entry& entry) {
        return std::pair(staff_.skills[entry.need.skill].holders.size(), entry);
    });
    return KitFinder(staff_, own, 1, true).kits().empty()
               ? message("it needs %1 at once, but too few have those skills", skillNames(own))
               : Message();
}

Message NeedsTable::whyNever(const Option& option, const Operation& operation) {
    if (option.needs == kNone) {
        return {};
    }
    const List& list = *lists_[option.needs];
    const Demand demand{operation.hasBegun() ? 0 : option.leastSetup(), option.processing};
    const Needs& needs = staff_.needs[option.needs];
    for (const Phase phase : kPhases) {
        if ((phase == Phase::Setup ? demand.setup : demand.processing) > 0 && !needs.canBeMet[indexOf(phase)]) {
            const Message cause = whyNotMet(list, phase);
            return cause.empty() ? message("it needs %1 at once, but too few have those skills", skillNames(list))
                                 : cause;
        }
    }
    if (operation.lockedStart) {
        return {}; // Its hours are looked at with the other locks.
    }
    const Machine& machine = compilation_.problem.machines[option.machine];
    const auto findsTime = [&](const std::array<Time, 3>& asked) {
        const Time free = std::max(compilation_.problem.now, machine.setupNeedsPart ? asked[2] : 0);
        return std::ranges::any_of(needs.kits, [&](const Kit& kit) {
            Work work;
            Staffing supply(staff_, empty_, *machine.hours, needs, kit, work);
            supply.forbidPauses(option.noPause);
            return earliestPlacement(supply, {asked[0], asked[1]}, free, asked[2]).end < kOverrun;
        });
    };
    const std::array asked{demand.setup, demand.processing, operation.release};
    auto& failed = failed_
                       .try_emplace({option.needs, machine.hours.get(), option.noPause, machine.setupNeedsPart},
                                    std::array{kNever, kNever, kNever})
                       .first->second;
    if (!std::ranges::equal(failed, asked, std::less_equal())) {
        if (findsTime(asked)) {
            return {};
        }
        const std::array least{std::min<Time>(1, demand.setup), std::min<Time>(1, demand.processing), Time{0}};
        failed = findsTime(least) ? asked : least;
    }
    return option.noPause && failed[1] > 1
               ? message("it must run on %1 without a pause, but never has %2 for that long", machine.id,
                         skillNames(list))
               : message(
                     "it needs %1, but there are not enough hours in which they are there together while %2 is open",
                     skillNames(list), machine.id);
}

} // namespace gantry
