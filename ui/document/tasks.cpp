// How tasks are read from a plan. How they change it is in tasks_edits.cpp.
#include "ui/document/tasks.h"

#include "engine/model/centres.h"
#include "ui/common/text/text.h"
#include "ui/document/skill_edits.h"

namespace gantry {
namespace {

class TaskFinder {
public:
    explicit TaskFinder(const Plan& plan) : plan_(plan), toolSkills_(skillsOfTools(plan)) {
        for (int position = 0; position < std::ssize(plan.resources); ++position) {
            const PlanResource& resource = plan.resources[position];
            if (!resource.isTool()) {
                holders_[resource.id].insert(position);
                std::ranges::for_each(resource.skills, [&](const auto& skill) { holders_[skill].insert(position); });
            }
        }
        holders_.erase("");
    }

    std::vector<Task> find() {
        const Centres centres(plan_);
        for (int position = 0; position < std::ssize(plan_.machines); ++position) {
            const PlanMachine& machine = plan_.machines[position];
            if (machine.centre.empty()) {
                addPlace(machine.id, {position});
            } else if (const std::vector<int>& members = centres.all().at(machine.centre); members[0] == position) {
                addPlace(machine.centre, members);
            }
        }
        addOtherSkills();
        for (Task& task : tasks_) {
            if (const auto found = holders_.find(task.skill); found != holders_.end()) {
                task.people = found->second;
            }
        }
        return std::move(tasks_);
    }

private:
    [[nodiscard]] bool isForPeople(const std::string& skill) const {
        return !skill.empty() && !toolSkills_.contains(skill);
    }

    void addPlace(const std::string& name, const std::vector<int>& machines) {
        for (const Task::Kind kind : {Task::Kind::Set, Task::Kind::Run}) {
            std::vector<Task> found;
            std::ranges::for_each(machines, [&](int machine) { addMachine(found, kind, machine); });
            for (Task& task : found) {
                task.place = task.needs.size() == machines.size() ? toText(name) : machinesOf(task);
                tasks_.push_back(std::move(task));
            }
        }
    }

    void addMachine(std::vector<Task>& found, Task::Kind kind, int machine) const {
        const auto join = [&](const PlanNeed& need, int position) {
            // The same need twice on one machine is two people.
            const auto same = std::ranges::find_if(found, [&](const Task& task) {
                return task.skill == need.skill && task.share == need.share && task.needs.back().machine != machine;
            });
            Task& task = same != found.end()
                             ? *same
                             : found.emplace_back(Task{.kind = kind, .skill = need.skill, .share = need.share});
            task.needs.push_back({machine, position});
        };
        const std::vector<PlanNeed>& needs = plan_.machines[machine].needs;
        bool needsSomebody = false;
        for (int position = 0; position < std::ssize(needs); ++position) {
            const PlanNeed& need = needs[position];
            if (isForPeople(need.skill) && need.during != (kind == Task::Kind::Set ? "run" : "setup")) {
                join(need, position);
                needsSomebody = true;
            }
        }
        if (!needsSomebody) {
            join({}, -1);
        }
    }

    [[nodiscard]] QString machinesOf(const Task& task) const {
        QStringList ids;
        for (const NeedSlot& slot : task.needs) {
            ids.push_back(toText(plan_.machines[slot.machine].id));
        }
        return ids.join(", ");
    }

    void addOtherSkills() {
        IdSet routed;
        forEachRoutingNeeds(plan_, [&](const std::vector<PlanNeed>& needs) {
            std::ranges::for_each(needs, [&](const PlanNeed& need) { routed.insert(need.skill); });
        });
        IdSet idle;
        for (const PlanResource& resource : plan_.resources) {
            idle.insert(resource.skills.begin(), resource.skills.end());
        }
        addSkills(Task::Kind::Routing, routed);
        std::ranges::for_each(tasks_, [&](const Task& task) { idle.erase(task.skill); });
        addSkills(Task::Kind::Idle, idle);
    }

    void addSkills(Task::Kind kind, const IdSet& skills) {
        for (const std::string& skill : skills) {
            if (isForPeople(skill)) {
                tasks_.push_back({.kind = kind, .skill = skill});
            }
        }
    }

    const Plan& plan_;
    IdSet toolSkills_;
    std::map<std::string, std::set<int>> holders_;
    std::vector<Task> tasks_;
};

} // namespace

std::vector<Task> tasksOf(const Plan& plan) {
    return TaskFinder(plan).find();
}

} // namespace gantry
