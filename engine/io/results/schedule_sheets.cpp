#include "engine/io/results/schedule_sheets.h"

#include "engine/io/plan/plan_file.h"
#include "engine/schedule/numbered_loads.h"
#include "engine/schedule/orders.h"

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

/// Fills a further column, for a sheet that has a row for each of these.
template <typename Id, typename TextOf>
void appendColumn(Sheet& sheet, const char* title, const std::vector<Id>& ids, const TextOf& textOf) {
    auto row = sheet.rows.begin();
    row->push_back({title});
    for (const Id& id : ids) {
        (++row)->push_back(verbatimCell(textOf(id)));
    }
}

void appendItemAndCustomer(Sheet& sheet, const Plan& plan, const std::vector<JobId>& jobs) {
    for (const auto& column : {std::pair("Item", &PlanJob::item), std::pair("Customer", &PlanJob::customer)}) {
        if (anyJobHas(plan, column.second)) {
            appendColumn(sheet, column.first, jobs, [&](JobId job) { return plan.jobs[job].*column.second; });
        }
    }
}

std::string idsOf(const Problem& problem, const std::vector<ResourceId>& resources, bool tools) {
    std::string ids;
    for (const ResourceId id : resources) {
        if (const Resource& resource = problem.staff.resources[id]; resource.isTool == tools) {
            ids += (ids.empty() ? "" : "; ") + resource.id;
        }
    }
    return ids;
}

void appendStaff(Sheet& sheet, const Problem& problem, const Schedule& schedule,
                 const std::vector<OperationId>& operations) {
    const auto append = [&](const char* title, std::optional<Phase> phase, bool tools) {
        if (std::ranges::count(problem.staff.resources, tools, &Resource::isTool) > 0) {
            appendColumn(sheet, title, operations, [&](OperationId id) {
                return idsOf(problem, resourcesOf(schedule.slotOf[id], phase), tools);
            });
        }
    };
    append("Setup people", Phase::Setup, false);
    append("Run people", Phase::Run, false);
    append("Tools", std::nullopt, true);
}

void appendLoadIds(Sheet& sheet, const Problem& problem, const Schedule& schedule,
                   const std::vector<OperationId>& operations) {
    if (problem.hasBatches()) {
        const NumberedLoads loads(problem, schedule);
        appendColumn(sheet, "Load", operations, [&](OperationId id) { return loadId(problem, schedule, loads, id); });
    }
}

Sheet ordersOfSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    const Timebase& timebase = problem.timebase;
    Sheet sheet = sheetWithHeader("Orders", {"Order", "Order name", "Family", "Quantity", "Start", "Complete", "Due"},
                                  {"Late by"}, plan.unit);
    const std::vector<ScheduledOrder> orders = ordersWith(problem, schedule, jobsIn(problem, schedule, excerpt));
    const auto startOfLot = [&](JobId lot) { return schedule.slotOf[problem.jobs[lot].operations.first].start; };
    std::vector<JobId> jobs;
    for (const ScheduledOrder& order : orders) {
        const PlanJob& job = plan.jobs[jobs.emplace_back(order.deciding)];
        sheet.rows.push_back({verbatimCell(orderIdOf(job)), verbatimCell(job.name), verbatimCell(job.family),
                              amountCell(quantityOf(plan.jobs, order.lots)),
                              instantCell(timebase, startOfLot(std::ranges::min(order.lots, {}, startOfLot))),
                              instantCell(timebase, order.completion),
                              instantCell(timebase, problem.jobs[order.deciding].due),
                              lengthCell(timebase, order.delay)});
    }
    appendItemAndCustomer(sheet, plan, jobs);
    return sheet;
}

void appendLoad(tables::Row& row, const Timebase& timebase, double use, std::initializer_list<Time> durations) {
    row.push_back(amountCell(std::round(1000 * use) / 10));
    for (const Time duration : durations) {
        row.push_back(lengthCell(timebase, duration));
    }
}

Sheet machinesOfSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    Sheet sheet = sheetWithHeader("Machines", {"Machine", "Machine name", "Use (%)"},
                                  {"Processing", "Setup", "Idle", "Closed"}, plan.unit);
    for (const MachineLoad& load : loadsIn(problem, schedule, excerpt)) {
        const PlanMachine& machine = plan.machines[load.machine];
        sheet.rows.push_back({verbatimCell(machine.id), verbatimCell(machine.name)});
        appendLoad(sheet.rows.back(), problem.timebase, load.use(),
                   {load.processing, load.setup, load.idle, load.closed});
        if (machine.isUnlimited()) {
            constexpr int kUseColumn = 2;
            constexpr int kIdleColumn = 5;
            sheet.rows.back()[kUseColumn] = sheet.rows.back()[kIdleColumn] = {};
        }
    }
    return sheet;
}

Cell kindCell(const PlanResource& resource) {
    return {resource.isTool() ? "tool" : "person"};
}

Sheet dutiesOfSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    const Timebase& timebase = problem.timebase;
    Sheet sheet = sheetWithHeader("Duties",
                                  {"Person or tool", "Name", "Kind", "Start", "End", "Phase", "Share", "Machine",
                                   "Order", "Order name", "Operation", "Operation name"},
                                  {"Length"}, plan.unit);
    const std::vector<std::vector<Duty>> duties = dutiesIn(problem, schedule, excerpt);
    std::vector<JobId> jobs;
    std::vector<OperationId> operations;
    for (const ResourceId id : problem.resourceIds()) {
        const PlanResource& resource = plan.resources[id];
        for (const Duty& duty : duties[id]) {
            operations.push_back(duty.operation);
            const PlanJob& job = plan.jobs[jobs.emplace_back(problem.operations[duty.operation].job)];
            const PlanOperation& operation = job.operations[problem.stepOf(duty.operation)];
            sheet.rows.push_back({verbatimCell(resource.id), verbatimCell(resource.name), kindCell(resource),
                                  instantCell(timebase, duty.time.begin), instantCell(timebase, duty.time.end),
                                  verbatimCell(duty.phase == Phase::Setup ? "setup" : "run"), amountCell(duty.share),
                                  verbatimCell(plan.machines[schedule.slotOf[duty.operation].machine].id),
                                  verbatimCell(job.id), verbatimCell(job.name), verbatimCell(operation.id),
                                  verbatimCell(operation.name), lengthCell(timebase, duty.time.end - duty.time.begin)});
        }
    }
    appendItemAndCustomer(sheet, plan, jobs);
    appendLoadIds(sheet, problem, schedule, operations);
    return sheet;
}

Sheet resourcesOfSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    Sheet sheet = sheetWithHeader("People and tools", {"Person or tool", "Name", "Kind", "Count", "Use (%)"},
                                  {"Processing", "Setup", "Idle", "Away"}, plan.unit);
    for (const ResourceLoad& load : resourceLoadsIn(problem, schedule, excerpt)) {
        const PlanResource& resource = plan.resources[load.resource];
        sheet.rows.push_back(
            {verbatimCell(resource.id), verbatimCell(resource.name), kindCell(resource), amountCell(resource.count)});
        appendLoad(sheet.rows.back(), problem.timebase, load.use(),
                   {load.processing, load.setup, load.idle, load.away});
    }
    return sheet;
}

Sheet operationsOfSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt,
                           bool withStatus) {
    const Timebase& timebase = problem.timebase;
    Sheet sheet = sheetWithHeader("Operations",
                                  {"Order", "Order name", "Operation", "Operation name", "Machine", "Quantity",
                                   "Setup start", "Start", "End", "Due"},
                                  {"Setup", "Processing", "Order late by"}, plan.unit);
    const std::vector<OperationId> operations = operationsIn(schedule, excerpt);
    std::vector<JobId> jobs;
    for (const OperationId id : operations) {
        const JobId jobId = jobs.emplace_back(problem.operations[id].job);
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
    if (withStatus) {
        appendColumn(sheet, "Status", operations, [&](OperationId id) { return statusName(problem.operations[id]); });
    }
    // These come last, so that programs which count the columns go on working.
    appendItemAndCustomer(sheet, plan, jobs);
    appendStaff(sheet, problem, schedule, operations);
    appendLoadIds(sheet, problem, schedule, operations);
    return sheet;
}

} // namespace

Sheet operationsSheet(const Plan& plan, const Problem& problem, const Schedule& schedule, const Excerpt& excerpt) {
    return operationsOfSchedule(plan, problem, schedule, excerpt, false);
}

tables::Workbook scheduleWorkbook(const Plan& plan, const Problem& problem, const Schedule& schedule,
                                  const Excerpt& excerpt) {
    tables::Workbook book;
    book.sheets.push_back(operationsOfSchedule(plan, problem, schedule, excerpt, true));
    book.sheets.push_back(ordersOfSchedule(plan, problem, schedule, excerpt));
    book.sheets.push_back(machinesOfSchedule(plan, problem, schedule, excerpt));
    if (problem.resourceCount() > 0) {
        book.sheets.push_back(dutiesOfSchedule(plan, problem, schedule, excerpt));
        book.sheets.push_back(resourcesOfSchedule(plan, problem, schedule, excerpt));
    }
    return book;
}

} // namespace gantry
