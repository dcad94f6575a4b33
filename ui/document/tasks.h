#pragma once

#include "engine/model/plan.h"

#include <QString>

#include <set>

// A plan's needs for people, seen as tasks and who can do each. This is what the skills grid shows and changes.
namespace gantry {

/// The need of a machine that a task stands for.
struct NeedSlot {
    int machine = 0;
    int need = -1; ///< -1 while there is none.

    bool operator==(const NeedSlot&) const = default;
};

struct Task {
    /// The last two are a skill that routings need, and one that nothing needs.
    enum class Kind { Set, Run, Routing, Idle };

    Kind kind = Kind::Set;
    /// A work centre, a machine without one, or those machines of a centre that differ from the rest.
    QString place;
    std::vector<NeedSlot> needs;
    std::string skill; ///< Empty if it needs nobody.
    double share = 1;
    std::set<int> people; ///< Positions among the plan's resources.

    [[nodiscard]] bool isOnMachines() const { return kind == Kind::Set || kind == Kind::Run; }
};

/// Setting and running each work centre and each machine without one, once for each person that it takes; and then
/// the other skills that people have or routings need.
std::vector<Task> tasksOf(const Plan& plan);

/// Changes the plan, whose tasks are `before`, to give them the skills, shares and people of `after`.
/// A task that is given other people than the rest with its skill gets a skill of its own, so that no other task
/// changes with it. One that is left without people needs nobody. A skill that is given a new name is renamed.
void changeTasks(Plan& plan, std::vector<Task> before, std::vector<Task> after);

} // namespace gantry
