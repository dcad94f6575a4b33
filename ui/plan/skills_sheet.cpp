#include "ui/common/text/text.h"
#include "ui/document/skill_edits.h"
#include "ui/document/tasks.h"
#include "ui/plan/people_formats.h"
#include "ui/plan/plan_sheets.h"

#include <cmath>

namespace gantry {
namespace {

/// Entries change a copy of the tasks, and the plan follows once they are all known, since what a tick does to a
/// shared skill depends on the other ticks of a paste.
struct TaskGrid {
    std::vector<Task> shown;
    std::vector<Task> wanted;
};

using SharedGrid = std::shared_ptr<TaskGrid>;

QString taskTitle(const Task& task) {
    constexpr qsizetype kMostLetters = 32;
    const QString place = task.place.size() > kMostLetters ? task.place.left(kMostLetters) + "…" : task.place;
    switch (task.kind) {
    case Task::Kind::Set:
        return Text::tr("%1: set").arg(place);
    case Task::Kind::Run:
        return Text::tr("%1: run").arg(place);
    case Task::Kind::Routing:
        return Text::tr("In routings");
    default:
        return Text::tr("Not needed");
    }
}

SheetColumn skillColumn(const SharedPlan& plan, const SharedGrid& grid) {
    const TextFormat format = skillChoice(plan);
    const IdSet ofTools = skillsOfTools(*plan);
    const auto write = [=](Plan& /*draft*/, int row, const QString& text) {
        std::string& skill = grid->wanted[row].skill;
        format.read(text, skill);
        return ofTools.contains(skill) && !skill.empty()
                   ? Text::tr("“%1” is a tool. Enter it under Needs, for a machine or an operation.").arg(text)
                   : Refusal();
    };
    const auto choices = [=](int /*row*/) {
        QStringList names = format.choices();
        names.removeIf([&](const QString& name) { return ofTools.contains(name.toStdString()); });
        return names;
    };
    return {{Text::tr("Skill"), "skill",
             Text::tr("The first tick fills it in. A new name renames the skill everywhere"), Text::tr("needs nobody")},
            CellKind::Text,
            [grid](int row) { return toText(grid->shown[row].skill); },
            write,
            choices};
}

SheetColumn shareColumn(const SharedGrid& grid) {
    const auto text = [grid](int row) {
        const Task& task = grid->shown[row];
        const bool applies = task.isOnMachines() && !task.skill.empty() && task.share > 0;
        return applies ? exactText(std::round(1000 / task.share) / 1000) : QString();
    };
    const auto write = [grid, text](Plan& /*draft*/, int row, const QString& typed) {
        Task& task = grid->wanted[row];
        double machines = 1;
        if (Refusal refusal = numberFormat(1).read(typed, machines); !refusal.isEmpty() || typed == text(row)) {
            return refusal;
        }
        if (!typed.isEmpty() && (!task.isOnMachines() || task.skill.empty())) {
            return task.isOnMachines() ? Text::tr("First tick who can do this.")
                                       : Text::tr("This row is not about a machine.");
        }
        if (machines < 1) {
            return Text::tr("Type 1 or more. For two people on one machine, give it two needs under Machines.");
        }
        task.share = 1 / machines;
        return Refusal();
    };
    return {{Text::tr("Machines per person"), "share", Text::tr("2 if one person tends two of them at once")},
            CellKind::Number,
            text,
            write};
}

SheetColumn personColumn(const PlanResource& person, int position, const SharedGrid& grid) {
    const auto write = [grid, position](Plan& /*draft*/, int row, const QString& text) {
        bool ticked = false;
        Refusal refusal = tickFormat().read(text, ticked);
        Task& task = grid->wanted[row];
        if (ticked) {
            task.people.insert(position);
        } else if (task.people.erase(position) > 0 && task.people.empty() && task.kind == Task::Kind::Routing &&
                   !task.skill.empty()) {
            // Another tick could not bring back which operations needed it.
            return Text::tr("Operations need “%1”, so somebody must have it. To do without, clear its name.")
                .arg(toText(task.skill));
        }
        return refusal;
    };
    const QString id = toText(person.id);
    const QString name = toText(person.name);
    return {{name.isEmpty() ? id : name, {}, asHtml(name.isEmpty() ? id : name + '\n' + id)},
            CellKind::Tick,
            [grid, position](int row) { return tickFormat().text(grid->shown[row].people.contains(position)); },
            write};
}

std::optional<SheetSpot> spotOfNeed(const std::vector<Task>& tasks, const Place& place) {
    if (place.section != Section::Machines || !place.field.starts_with("needs #")) {
        return std::nullopt;
    }
    const NeedSlot slot{place.row, toText(place.field).section('#', 1).toInt() - 1};
    const auto found =
        std::ranges::find_if(tasks, [&](const Task& task) { return std::ranges::count(task.needs, slot) > 0; });
    return found == tasks.end() ? std::nullopt
                                : std::optional(SheetSpot{static_cast<int>(found - tasks.begin()), "skill"});
}

} // namespace

bool hasPeople(const Plan& plan) {
    return !std::ranges::all_of(plan.resources, &PlanResource::isTool);
}

Sheet skillsSheet(const SharedPlan& plan) {
    if (!hasPeople(*plan)) {
        return {};
    }
    const auto grid = std::make_shared<TaskGrid>(TaskGrid{tasksOf(*plan)});
    Sheet sheet{.rowCount = static_cast<int>(grid->shown.size()),
                .columns = {skillColumn(plan, grid), shareColumn(grid)},
                .sortable = false};
    for (int position = 0; position < std::ssize(plan->resources); ++position) {
        if (!plan->resources[position].isTool()) {
            sheet.columns.push_back(personColumn(plan->resources[position], position, grid));
        }
    }
    sheet.rowTitle = [grid](int row) { return taskTitle(grid->shown[row]); };
    sheet.locate = [grid](const Place& place) { return spotOfNeed(grid->shown, place); };
    sheet.prepare = [grid](Plan& /*draft*/) { grid->wanted = grid->shown; };
    sheet.settle = [grid](Plan& draft, int row) {
        changeTasks(draft, grid->shown, std::move(grid->wanted));
        return row;
    };
    return sheet;
}

} // namespace gantry
