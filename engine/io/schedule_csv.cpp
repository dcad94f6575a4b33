#include "engine/io/schedule_csv.h"

#include "engine/io/csv_writer.h"
#include "engine/io/plan_file.h"

#include <cmath>

namespace gantry {
namespace {

void addMoment(CsvWriter& csv, const Timebase& timebase, std::optional<Time> moment) {
    if (!moment) {
        csv.text("");
    } else if (timebase.hasDates()) {
        std::string date = timebase.momentText(*moment);
        std::ranges::replace(date, 'T', ' '); // Spreadsheets know a date only without the T.
        csv.text(date);
    } else {
        csv.number(timebase.toUnits(*moment));
    }
}

void addDuration(CsvWriter& csv, const Timebase& timebase, Time duration) {
    csv.number(std::round(timebase.toUnits(duration) * 1e4) / 1e4);
}

void addHeader(CsvWriter& csv, Unit unit) {
    for (const char* name : {"Order", "Order name", "Operation", "Operation name", "Machine", "Quantity", "Setup start",
                             "Start", "End", "Due"}) {
        csv.text(name);
    }
    const std::string unitName(kUnitNames[static_cast<std::size_t>(unit)]);
    for (const char* name : {"Setup", "Processing", "Order late by"}) {
        csv.text(unit == Unit::Abstract ? name : name + (" (" + unitName + "s)"));
    }
    csv.endRow();
}

} // namespace

QByteArray writeScheduleCsv(const Plan& plan, const Problem& problem, const Schedule& schedule) {
    const Timebase& timebase = problem.timebase;
    CsvWriter csv;
    addHeader(csv, plan.unit);
    for (const OperationId id : schedule.order) {
        const JobId jobId = problem.operations[id].job;
        const PlanJob& job = plan.jobs[jobId];
        const PlanOperation& operation = job.operations[problem.stepOf(id)];
        const Slot& slot = schedule.slotOf[id];
        csv.text(job.id).text(job.name).text(operation.id).text(operation.name);
        csv.text(plan.machines[slot.machine].id).number(job.quantity);
        for (const Time moment : {slot.setupStart, slot.start, slot.end}) {
            addMoment(csv, timebase, moment);
        }
        addMoment(csv, timebase, problem.jobs[jobId].due);
        for (const Time duration :
             {setupOf(problem, slot), processingOf(problem, slot), delayOf(problem, schedule, jobId)}) {
            addDuration(csv, timebase, duration);
        }
        csv.endRow();
    }
    return csv.finish();
}

} // namespace gantry
