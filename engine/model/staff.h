#pragma once

#include "engine/model/plan_limits.h"
#include "engine/model/working_time.h"

#include <algorithm>
#include <array>
#include <memory>
#include <span>
#include <string>

// People and tools in a problem, and the record of their work.
namespace gantry {

using ResourceId = int; ///< Its position in the plan.
using SkillId = int;

/// A part of one person or tool, in units of which Staff::whole make one.
using Share = std::int64_t;

enum class Phase { Setup, Run };
inline constexpr std::array kPhases{Phase::Setup, Phase::Run};

/// In files.
inline constexpr std::array<std::string_view, 2> kPhaseNames{"setup", "run"};

constexpr std::size_t indexOf(Phase phase) {
    return static_cast<std::size_t>(phase);
}

/// A person or a tool, or `count` that are alike.
struct Resource {
    std::string id;
    bool isTool = false;
    int count = 1;
    std::shared_ptr<const WorkingTime> hours;
    std::shared_ptr<const std::vector<Span>> open; ///< What `hours` was made from, for the feasibility check.
    std::string name;

    [[nodiscard]] const std::string& label() const { return name.empty() ? id : name; }
};

struct Skill {
    std::string name;
    bool isTool = false;
    std::vector<ResourceId> holders; ///< Those first whom other work can best do without.
};

struct Need {
    SkillId skill = 0;
    Share share = 0;
    bool inBothPhases = false;

    auto operator<=>(const Need&) const = default;
};

/// One resource for each need of a phase, in the order of the needs.
class Crew {
public:
    void add(ResourceId id) { members_[size_++] = static_cast<std::int16_t>(id); }
    void set(int need, ResourceId id) { members_[need] = static_cast<std::int16_t>(id); }

    [[nodiscard]] int size() const { return size_; }
    [[nodiscard]] bool has(ResourceId id) const { return std::find(begin(), end(), id) != end(); }
    [[nodiscard]] const std::int16_t* begin() const { return members_.data(); }
    [[nodiscard]] const std::int16_t* end() const { return members_.data() + size_; }
    ResourceId operator[](int need) const { return members_[need]; }
    bool operator==(const Crew&) const = default;

private:
    std::array<std::int16_t, limits::kNeeds> members_{};
    std::int16_t size_ = 0;
};

/// One choice of tools for an option. For each phase, it is a crew in which the places of people are still kNone.
using Kit = std::array<Crew, 2>;

/// All that an option needs: what its machine does, then its operation, then itself.
struct Needs {
    std::array<std::vector<Need>, 2> byPhase;
    std::vector<Kit> kits; ///< At least one, even without tools.
    bool hasTools = false;
    /// By phase. Where the shop lacks them, `byPhase` is empty, and the option is of use only if that phase is.
    std::array<bool, 2> canBeMet{true, true};

    [[nodiscard]] const std::vector<Need>& in(Phase phase) const { return byPhase[indexOf(phase)]; }
    /// A kit may serve one phase only, for work whose other phase has no length.
    [[nodiscard]] bool areMet(const Kit& kit, Phase phase) const {
        return canBeMet[indexOf(phase)] && kit[indexOf(phase)].size() == std::ssize(in(phase));
    }
    /// The position of the kit that has the most of these in its run.
    [[nodiscard]] std::size_t kitFor(const Crew& crew) const {
        const auto liking = [&](const Kit& kit) {
            return areMet(kit, Phase::Run)
                       ? std::ranges::count_if(kit.back(), [&](ResourceId tool) { return crew.has(tool); })
                       : -1;
        };
        return std::ranges::max_element(kits, {}, liking) - kits.begin();
    }
};

/// A stretch of work by one crew, without a pause.
struct Stint {
    Time begin = 0;
    Time end = 0;
    Phase phase = Phase::Run;
    Crew crew;

    bool operator==(const Stint&) const = default;
};

/// An operation's stints in order: those of its setup, and then those of its run.
using Work = std::vector<Stint>;

inline std::span<const Stint> stintsIn(std::span<const Stint> work, Phase phase) {
    const auto run = std::ranges::find(work, Phase::Run, &Stint::phase);
    return phase == Phase::Setup ? std::span(work.begin(), run) : std::span(run, work.end());
}

inline Time lengthOf(std::span<const Stint> stints) {
    Time length = 0;
    for (const Stint& stint : stints) {
        length += stint.end - stint.begin;
    }
    return length;
}

struct Staff {
    std::vector<Resource> resources;
    std::vector<Skill> skills;
    std::vector<Needs> needs; ///< Options that need the same share an entry.
    Share whole = 1;

    [[nodiscard]] Share capacity(ResourceId id) const { return resources[id].count * whole; }
    [[nodiscard]] double fraction(Share share) const { return static_cast<double>(share) / static_cast<double>(whole); }
    [[nodiscard]] int headcount(std::span<const ResourceId> ids) const {
        int count = 0;
        for (const ResourceId id : ids) {
            count += resources[id].count;
        }
        return count;
    }
    [[nodiscard]] bool isForTool(const Need& need) const { return skills[need.skill].isTool; }
};

} // namespace gantry
