#include "engine/io/results/schedule_sheets.h"

#include "engine/io/plan/plan_file.h"

#include <cmath>

namespace gantry {
namespace {

using tables::Cell;
using tables::Sheet;

Cell verbatimCell(const std::string& text) {
    return {QString::fromStdString(text)};
}

Cell amountCell(double value) {
    return {QString::fromStdString(numberText(value)), Cell::Kind::Number, value};
}

Cell instantCell(const Timebase& timebase, std::optional<Time> moment) {
    if (!moment) {
        return {};
    }
    const std::string text = timebase.momentText(*moment);
    return parseIsoDateTime(text) ? Cell{QString::fromStdString(text), Cell::Kind::Date}
                                  : amountCell(timebase.toUnits(*moment));
}

Cell lengthCell(const Timebase& timebase, Time duration) {
    return amountCell(std::round(timebase.toUnits(duration) * 1e4) / 1e4);
}

/// A sheet with its header, in which the titles of `durations` come last and name the unit.
Sheet sheetWithHeader(const char* name, std::initializer_list<const char*> titles,
                      std::initializer_list<const char*> durations, Unit unit) {
    Sheet sheet{.name = name, .rows = {{}}, .filterable = true};
    for (const char* title : titles) {
        sheet.rows[0].push_back({title});
    }
    const std::string unitName(kUnitNames[static_cast<std::size_t>(unit)]);
    for (const char* title : durations) {
        sheet.rows[0].push_back(verbatimCell(unit == Unit::Abstract ? title : title + (" (" + unitName + "s)")));
    }
    return sheet;
}

const char* statusName(const Operation& operation) {
    if (operation.hasBegun()) {
        return operation.progress == Progress::Done ? "done" : "running";
    }
    if (operation.lockedStart) {
        return "locked";
    }
    return operation.machineLocked ? "machine locked" : "planned";
}

Sheet ordersOfSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    const Timebase& timebase = problem.timebase;
    Sheet sheet = sheetWithHeader("Orders", {"Order", "Order name", "Family", "Quantity", "Start", "Complete", "Due"},
                                  {"Late by"}, plan.unit);
    for (const JobId id : jobsIn(problem, schedule, excerpt)) {
        const PlanJob& job = plan.jobs[id];
        sheet.rows.push_back(
            {verbatimCell(job.id), verbatimCell(job.name), verbatimCell(job.family), amountCell(job.quantity),
             instantCell(timebase, schedule.slotOf[problem.jobs[id].operations.first].start),
             instantCell(timebase, completionOf(problem, schedule, id)), instantCell(timebase, problem.jobs[id].due),
             lengthCell(timebase, delayOf(problem, schedule, id))});
    }
    return sheet;
}

Sheet machinesOfSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    Sheet sheet = sheetWithHeader("Machines", {"Machine", "Machine name", "Use (%)"},
                                  {"Processing", "Setup", "Idle", "Closed"}, plan.unit);
    for (const MachineLoad& load : loadsIn(problem, schedule, excerpt)) {
        const PlanMachine& machine = plan.machines[load.machine];
        sheet.rows.push_back(
            {verbatimCell(machine.id), verbatimCell(machine.name), amountCell(std::round(1000 * load.use()) / 10)});
        for (const Time duration : {load.processing, load.setup, load.idle, load.closed}) {
            sheet.rows.back().push_back(lengthCell(problem.timebase, duration));
        }
    }
    return sheet;
}

} // namespace

Sheet operationsSheet(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    const Timebase& timebase = problem.timebase;
    Sheet sheet = sheetWithHeader("Operations",
                                  {"Order", "Order name", "Operation", "Operation name", "Machine", "Quantity",
                                   "Setup start", "Start", "End", "Due"},
                                  {"Setup", "Processing", "Order late by"}, plan.unit);
    for (const OperationId id : operationsIn(schedule, excerpt)) {
        const JobId jobId = problem.operations[id].job;
        const PlanJob& job = plan.jobs[jobId];
        const PlanOperation& operation = job.operations[problem.stepOf(id)];
        const Slot& slot = schedule.slotOf[id];
        sheet.rows.push_back(
            {verbatimCell(job.id), verbatimCell(job.name), verbatimCell(operation.id), verbatimCell(operation.name),
             verbatimCell(plan.machines[slot.machine].id), amountCell(job.quantity),
             instantCell(timebase, slot.setupStart), instantCell(timebase, slot.start), instantCell(timebase, slot.end),
             instantCell(timebase, problem.jobs[jobId].due), lengthCell(timebase, setupOf(problem, slot)),
             lengthCell(timebase, processingOf(problem, slot)),
             lengthCell(timebase, delayOf(problem, schedule, jobId))});
    }
    return sheet;
}

tables::Workbook scheduleWorkbook(const Plan& plan, const Problem& problem, const Schedule& schedule,
                                  const Excerpt& excerpt) {
    Sheet operations = operationsSheet(plan, problem, schedule, excerpt);
    auto row = operations.rows.begin();
    row->push_back({"Status"});
    for (const OperationId id : operationsIn(schedule, excerpt)) {
        (++row)->push_back({statusName(problem.operations[id])});
    }
    tables::Workbook book;
    book.sheets.push_back(std::move(operations));
    book.sheets.push_back(ordersOfSchedule(plan, problem, schedule, excerpt));
    book.sheets.push_back(machinesOfSchedule(plan, problem, schedule, excerpt));
    return book;
}

} // namespace gantry
