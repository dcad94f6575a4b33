#pragma once

#include "engine/compile/compilation.h"
#include "engine/timing/roster.h"

#include <set>

namespace gantry {

/// Reads the needs of machines, operations and options, and enters each combination of them into Staff::needs once.
class NeedsTable {
public:
    struct Entry {
        Need need;
        std::array<bool, 2> inPhase{};

        auto operator<=>(const Entry&) const = default;
    };
    using List = std::vector<Entry>;

    explicit NeedsTable(Compilation& compilation);

    List read(const std::vector<PlanNeed>& needs, const Compilation::LazyPlace& owner);
    /// The needs of an option on a machine, beside those of the machine; kNone if there are none at all.
    int enter(MachineId machine, const List& ofOperation, const List& ofOption, const Compilation::LazyPlace& place);
    /// The same needs without those of tools.
    int withoutTools(int needs);

    /// Why people and tools keep this option from ever running; empty if they do not.
    Message whyNever(const Option& option, const Operation& operation);

private:
    int enter(const List& list, const Compilation::LazyPlace& place);
    [[nodiscard]] std::string skillNames(const List& list) const;
    [[nodiscard]] Message whyNotMet(const List& list, Phase phase) const;

    Compilation& compilation_;
    Staff& staff_;
    std::vector<List> ofMachine_;
    std::map<List, int> positions_;
    std::vector<const List*> lists_; ///< By position.
    std::set<SkillId> missed_;
    /// By needs, hours and rules: the setup, processing and release of work that has found no time, which takes long to
    /// see.
    std::map<std::tuple<int, const WorkingTime*, bool, bool>, std::array<Time, 3>> failed_;
    Roster empty_;
};

} // namespace gantry
