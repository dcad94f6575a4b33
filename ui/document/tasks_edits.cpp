// How tasks change a plan.
#include "ui/common/text/text.h"
#include "ui/document/skill_edits.h"
#include "ui/document/tasks.h"

namespace gantry {
namespace {

void eraseBlankNeeds(std::vector<PlanNeed>& needs) {
    std::erase_if(needs, [](const PlanNeed& need) { return need.skill.empty(); });
}

QString skillNameFor(const Task& task) {
    if (!task.isOnMachines()) {
        return toText(task.skill);
    }
    const QString pattern = task.kind == Task::Kind::Set ? Text::tr("set %1") : Text::tr("run %1");
    // A list of skills may be typed with either mark between them.
    return pattern.arg(task.place).remove(',').remove(';');
}

class TaskChange {
public:
    TaskChange(Plan& plan, std::vector<Task> before, std::vector<Task> after)
        : plan_(plan), before_(std::move(before)), after_(std::move(after)), taken_(skillsIn(plan)) {}

    void apply() {
        for (std::size_t task = 0; task < after_.size(); ++task) {
            introduceName(task);
        }
        for (std::size_t task = 0; task < after_.size(); ++task) {
            if (after_[task].people != before_[task].people) {
                restaff(after_[task]);
            }
        }
        for (std::size_t task = 0; task < after_.size(); ++task) {
            if (after_[task].skill != before_[task].skill || after_[task].share != before_[task].share) {
                changeNeeds(before_[task].skill, after_[task]);
            }
        }
        // Not sooner, since the tasks know needs by their positions.
        for (const int machine : changedMachines_) {
            eraseBlankNeeds(plan_.machines[machine].needs);
        }
    }

private:
    [[nodiscard]] bool isSomebody(const std::string& skill) const {
        return std::ranges::count(plan_.resources, skill, &PlanResource::id) > 0;
    }

    void introduceName(std::size_t task) {
        const std::string old = before_[task].skill;
        const std::string name = after_[task].skill;
        if (name.empty() || !taken_.insert(name).second) {
            return;
        }
        if (old.empty() || isSomebody(old)) {
            giveOnlyTo(after_[task].people, name);
            return;
        }
        renameSkill(plan_, old, name);
        for (std::vector<Task>* tasks : {&before_, &after_}) {
            for (Task& other : *tasks) {
                other.skill = other.skill == old ? name : other.skill;
            }
        }
    }

    void restaff(Task& task) {
        const auto disagrees = [&](const Task& other) {
            return other.skill == task.skill && other.people != task.people;
        };
        if (task.skill.empty() || isSomebody(task.skill) || std::ranges::any_of(after_, disagrees)) {
            task.skill = newSkillFor(task);
        }
        giveOnlyTo(task.people, task.skill);
        if (task.people.empty()) {
            task.skill.clear();
        }
    }

    std::string newSkillFor(const Task& task) {
        const std::string stem = skillNameFor(task).toStdString();
        std::string name = stem;
        for (int number = 2; !taken_.insert(name).second; ++number) {
            name = stem + " #" + std::to_string(number);
        }
        return name;
    }

    void giveOnlyTo(const std::set<int>& people, const std::string& skill) {
        for (int position = 0; position < std::ssize(plan_.resources); ++position) {
            PlanResource& resource = plan_.resources[position];
            if (!people.contains(position)) {
                std::erase(resource.skills, skill);
            } else if (!hasSkill(resource, skill)) {
                resource.skills.push_back(skill);
            }
        }
    }

    void changeNeeds(const std::string& old, const Task& task) {
        if (task.kind == Task::Kind::Routing) {
            forEachRoutingNeeds(plan_, [&](std::vector<PlanNeed>& needs) {
                for (PlanNeed& need : needs) {
                    need.skill = need.skill == old ? task.skill : need.skill;
                }
                eraseBlankNeeds(needs);
            });
        } else if (task.kind == Task::Kind::Idle) {
            giveOnlyTo({}, old);
            for (const int person : task.skill.empty() ? std::set<int>() : task.people) {
                if (!hasSkill(plan_.resources[person], task.skill)) {
                    plan_.resources[person].skills.push_back(task.skill);
                }
            }
        }
        for (const NeedSlot& slot : task.needs) {
            PlanNeed& need = ownNeed(slot, task.kind == Task::Kind::Set);
            need.skill = task.skill;
            need.share = task.share;
        }
    }

    /// A need for both phases is split, since the other phase is another task.
    PlanNeed& ownNeed(const NeedSlot& slot, bool isSetup) {
        changedMachines_.insert(slot.machine);
        std::vector<PlanNeed>& needs = plan_.machines[slot.machine].needs;
        const std::string phase = isSetup ? "setup" : "run";
        if (slot.need >= 0 && needs[slot.need].during == phase) {
            return needs[slot.need];
        }
        PlanNeed own = slot.need < 0 ? PlanNeed() : needs[slot.need];
        own.during = phase;
        if (slot.need >= 0) {
            needs[slot.need].during = isSetup ? "run" : "setup";
        }
        return needs.emplace_back(std::move(own));
    }

    Plan& plan_;
    std::vector<Task> before_;
    std::vector<Task> after_;
    IdSet taken_;
    std::set<int> changedMachines_;
};

} // namespace

void changeTasks(Plan& plan, std::vector<Task> before, std::vector<Task> after) {
    TaskChange(plan, std::move(before), std::move(after)).apply();
}

} // namespace gantry
