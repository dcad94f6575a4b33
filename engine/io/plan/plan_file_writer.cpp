#include "engine/io/json/json_writer.h"
#include "engine/io/plan/plan_file.h"

namespace gantry {
namespace {

std::string periodsJson(const std::vector<PlanPeriod>& periods) {
    return jsonList(periods, 0, [](const PlanPeriod& period) {
        return JsonWriter().moment("from", period.from).moment("to", period.to).extra(period.extra).finish();
    });
}

std::string shiftJson(const PlanShift& shift) {
    std::vector<std::string> days;
    for (std::size_t day = 0; day < kDayNames.size(); ++day) {
        if (shift.days[day]) {
            days.push_back(jsonString(kDayNames[day]));
        }
    }
    return JsonWriter()
        .json("days", jsonList(days))
        .text("from", shift.from)
        .text("to", shift.to)
        .extra(shift.extra)
        .finish();
}

std::string calendarJson(const PlanCalendar& calendar) {
    return JsonWriter()
        .text("id", calendar.id)
        .json("shifts", jsonList(calendar.shifts, 3, shiftJson))
        .optionalList("closed", periodsJson(calendar.closed))
        .optionalList("overtime", periodsJson(calendar.overtime))
        .extra(calendar.extra)
        .finish();
}

std::string machineJson(const PlanMachine& machine) {
    return JsonWriter()
        .text("id", machine.id)
        .optionalText("name", machine.name)
        .optionalText("calendar", machine.calendar)
        .optionalText("family", machine.family)
        .optionalList("down", periodsJson(machine.down))
        .extra(machine.extra)
        .finish();
}

std::string transportJson(const PlanTransport& leg) {
    return JsonWriter().text("from", leg.from).text("to", leg.to).number("time", leg.time).extra(leg.extra).finish();
}

std::string changeoverJson(const PlanChangeover& rule) {
    return JsonWriter()
        .text("machine", rule.machine)
        .text("from", rule.from)
        .text("to", rule.to)
        .number("time", rule.time)
        .extra(rule.extra)
        .finish();
}

std::string optionJson(const PlanOption& option) {
    return JsonWriter()
        .text("machine", option.machine)
        .optionalNumber("setup", option.setup)
        .optionalNumber("time", option.time)
        .optionalNumber("per_piece", option.perPiece)
        .extra(option.extra)
        .finish();
}

std::string actualJson(const PlanActual& actual) {
    JsonWriter fields;
    fields.text("machine", actual.machine).moment("start", actual.start).moment("end", actual.end);
    if (actual.time) {
        fields.number("time", *actual.time);
    }
    return fields.extra(actual.extra).finish();
}

std::string operationJson(const PlanOperation& operation) {
    JsonWriter fields;
    fields.text("id", operation.id)
        .optionalText("name", operation.name)
        .optionalText("family", operation.family)
        .optionalNumber("wait", operation.wait)
        .json("options", jsonList(operation.options, 0, optionJson));
    if (const auto& lock = operation.lock) {
        fields.json(
            "lock",
            JsonWriter().text("machine", lock->machine).moment("start", lock->start).extra(lock->extra).finish());
    }
    ExtraFields extra = operation.extra;
    if (operation.actual) {
        fields.json("actual", actualJson(*operation.actual));
        if (auto note = extra.extract("actual")) {
            extra.emplace("actual_note", std::move(note.mapped()));
        }
    }
    return fields.extra(extra).finish();
}

std::string jobJson(const PlanJob& job) {
    return JsonWriter()
        .text("id", job.id)
        .optionalText("name", job.name)
        .optionalText("family", job.family)
        .optionalNumber("quantity", job.quantity, 1)
        .optionalNumber("weight", job.weight, 1)
        .moment("release", job.release)
        .moment("due", job.due)
        .optionalList("after", jsonList(job.after, 0, jsonString))
        .extra(job.extra)
        .json("operations", jsonList(job.operations, 3, operationJson))
        .finish();
}

} // namespace

QByteArray writePlanFile(const Plan& plan) {
    return writePlanFile(plan, {});
}

QByteArray writePlanFile(const Plan& plan, const ExtraFields& beside) {
    JsonWriter fields(1);
    fields.text("format", kPlanFormat)
        .number("version", kPlanVersion)
        .optionalText("name", plan.name)
        .optionalText("unit", kUnitNames[static_cast<std::size_t>(plan.unit)])
        .optionalText("start", plan.start)
        .optionalText("zone", plan.zone)
        .moment("now", plan.now);
    if (plan.waiveRepeatSetup) {
        fields.json("waive_repeat_setup", "true");
    }
    fields.optionalList("calendars", jsonList(plan.calendars, 2, calendarJson))
        .json("machines", jsonList(plan.machines, 2, machineJson))
        .optionalList("transport", jsonList(plan.transport, 2, transportJson))
        .optionalList("changeovers", jsonList(plan.changeovers, 2, changeoverJson))
        .json("jobs", jsonList(plan.jobs, 2, jobJson))
        .extra(plan.extra)
        .extra(beside);
    return QByteArray::fromStdString(fields.finish() + "\n");
}

} // namespace gantry
