#include "engine/model/places.h"

namespace gantry {
namespace {

std::string idOrNumber(const std::string& id, int position) {
    return id.empty() ? "#" + std::to_string(position + 1) : id;
}

template <typename Row>
std::string label(const std::vector<Row>& rows, int position) {
    return idOrNumber(rows[position].id, position);
}

} // namespace

Place planPlace() {
    return {Section::Plan, message("plan")};
}

Place calendarPlace(const Plan& plan, int calendar) {
    return {Section::Calendars, message("calendar %1", label(plan.calendars, calendar)), calendar};
}

Place machinePlace(const Plan& plan, int machine) {
    return {Section::Machines, message("machine %1", label(plan.machines, machine)), machine};
}

Place resourcePlace(const Plan& plan, int resource) {
    const std::string name = label(plan.resources, resource);
    return {Section::Resources,
            plan.resources[resource].isTool() ? message("tool %1", name) : message("person %1", name), resource};
}

Place transportPlace(const Plan& plan, int row) {
    const PlanTransport& leg = plan.transport[row];
    return {Section::Transport, message("transport #%1 (%2 to %3)", row + 1, leg.from, leg.to), row};
}

Place changeoverPlace(const Plan& plan, int row) {
    const PlanChangeover& rule = plan.changeovers[row];
    return {Section::Changeovers, message("changeover #%1 (%2, %3 to %4)", row + 1, rule.machine, rule.from, rule.to),
            row};
}

Place jobPlace(const Plan& plan, int job) {
    return {Section::Jobs, message("order %1", label(plan.jobs, job)), job};
}

Place operationPlace(const Plan& plan, int job, int step) {
    return {Section::Jobs,
            message("order %1, operation %2", label(plan.jobs, job), label(plan.jobs[job].operations, step)), job,
            step};
}

Place optionPlace(const Plan& plan, int job, int step, int option) {
    const auto& operations = plan.jobs[job].operations;
    const PlanOption& given = operations[step].options[option];
    return {Section::Jobs,
            message("order %1, operation %2, option %3", label(plan.jobs, job), label(operations, step),
                    idOrNumber(given.machine.empty() ? given.centre : given.machine, option)),
            job, step, option};
}

Place entryPlace(Place owner, const std::string& list, int entry) {
    owner.item = entry;
    owner.field = list + " #" + std::to_string(entry + 1);
    return owner;
}

Place needPlace(Place owner, int need) {
    owner.field = "needs #" + std::to_string(need + 1);
    return owner;
}

} // namespace gantry
