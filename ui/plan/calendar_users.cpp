#include "ui/plan/calendar_users.h"

#include "ui/common/text/text.h"
#include "ui/plan/people_formats.h"

namespace gantry {
namespace {

/// Gives the calendar to those in the list, and takes it from all others. `unknown` has a place for a name.
template <typename User>
Refusal giveCalendar(std::vector<User>& users, const std::string& calendar, const QString& list,
                     const QString& unknown) {
    if (calendar.empty()) {
        return Text::tr("Give the calendar a name first.");
    }
    for (User& user : users) {
        user.calendar = user.calendar == calendar ? std::string() : user.calendar;
    }
    const auto find = [&](const QString& name) {
        const auto exact = std::ranges::find(users, name.toStdString(), &User::id);
        return exact != users.end() ? exact : std::ranges::find_if(users, [&](const User& user) {
            return name.compare(toText(user.id), Qt::CaseInsensitive) == 0;
        });
    };
    // An id may hold a comma itself.
    const QChar separator = list.contains(';') || find(list) != users.end() ? ';' : ',';
    for (const QString& entry : list.split(separator, Qt::SkipEmptyParts)) {
        const auto user = find(entry.trimmed());
        if (user == users.end()) {
            return unknown.arg(entry.trimmed());
        }
        user->calendar = calendar;
    }
    return {};
}

template <typename User>
SheetColumn usersColumn(const SharedPlan& plan, std::vector<User> Plan::*users, const Heading& heading,
                        const TextFormat& choice, const QString& unknown) {
    const auto text = [plan, users](int row) {
        QStringList ids;
        for (const User& user : *plan.*users) {
            if (!user.calendar.empty() && user.calendar == plan->calendars[row].id) {
                ids.push_back(toText(user.id));
            }
        }
        return ids.join("; ");
    };
    const auto write = [users, unknown](Plan& draft, int row, const QString& list) {
        return giveCalendar(draft.*users, draft.calendars[row].id, list, unknown);
    };
    return {heading, CellKind::List, text, write, [ids = choice.choices](int /*row*/) { return ids(); }};
}

} // namespace

SheetColumn machinesOfCalendar(const SharedPlan& plan) {
    const Heading heading{Text::tr("Machines"), "machines",
                          Text::tr("The machines that work these shifts, with ; between them"),
                          plan->resources.empty() ? Text::tr("none yet") : QString()};
    return usersColumn(plan, &Plan::machines, heading, machineChoice(plan), Text::tr("There is no machine “%1”."));
}

SheetColumn resourcesOfCalendar(const SharedPlan& plan) {
    const Heading heading{Text::tr("People and tools"), "resources",
                          Text::tr("Those who are there during these shifts, with ; between them")};
    return usersColumn(plan, &Plan::resources, heading, resourceChoice(plan),
                       Text::tr("There is no person or tool “%1”."));
}

void giveToAllIfNoneHasOne(Plan& draft, const std::string& calendar) {
    // The shop's shifts are not a supplier's, whose days they would stretch.
    const auto isSettled = [&](const PlanMachine& machine) {
        return machine.isUnlimited() ? machine.calendar == calendar : !machine.calendar.empty();
    };
    if (std::ranges::none_of(draft.machines, isSettled) &&
        std::ranges::count(draft.resources, calendar, &PlanResource::calendar) == 0) {
        for (PlanMachine& machine : draft.machines) {
            machine.calendar = machine.isUnlimited() ? machine.calendar : calendar;
        }
    }
}

} // namespace gantry
