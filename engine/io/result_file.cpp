#include "engine/io/result_file.h"

#include "engine/io/json/json_reader.h"
#include "engine/io/json/json_writer.h"
#include "engine/model/places.h"
#include "engine/model/plan_limits.h"
#include "engine/schedule/edit/earlier_schedule.h"

#include <cmath>

namespace gantry {
namespace {

std::string stintJson(const Problem& problem, const Stint& stint) {
    const auto quotedId = [&](ResourceId id) { return jsonString(problem.staff.resources[id].id); };
    return JsonWriter()
        .text("phase", kPhaseNames[indexOf(stint.phase)])
        .number("from", problem.timebase.toUnits(stint.begin))
        .number("to", problem.timebase.toUnits(stint.end))
        .json("resources", jsonList(stint.crew, 0, quotedId))
        .finish();
}

std::string scheduleJson(const Problem& problem, const Schedule& schedule) {
    const Timebase& timebase = problem.timebase;
    JsonWriter objectives;
    for (const Objective objective : kObjectives) {
        objectives.number(objectiveName(objective),
                          scaleOf(timebase, objective).toUnits(schedule.objectives[objective]));
    }
    const auto slotJson = [&](OperationId id) {
        const Slot& slot = schedule.slotOf[id];
        return JsonWriter()
            .text("job", problem.jobs[problem.operations[id].job].id)
            .text("operation", problem.operations[id].id)
            .text("machine", problem.machines[slot.machine].id)
            .optionalNumber("option", slot.option, kNone)
            .number("setup_start", timebase.toUnits(slot.setupStart))
            .number("start", timebase.toUnits(slot.start))
            .number("end", timebase.toUnits(slot.end))
            .optionalList("work", jsonList(slot.work, 0, [&](const Stint& stint) { return stintJson(problem, stint); }))
            .finish();
    };
    return JsonWriter()
        .json("objectives", objectives.finish())
        .json("operations", jsonList(schedule.order, 3, slotJson))
        .finish();
}

class ScheduleReader {
public:
    ScheduleReader(const Problem& problem, bool mustFit) : problem_(problem), directory_(problem), mustFit_(mustFit) {}

    Loaded<std::vector<Schedule>> read(const QByteArray& content) {
        Loaded<QJsonObject> root = parseJsonFile(content, kResultFormat, kResultVersion);
        if (!root.value) {
            return {{}, std::move(root.diagnostics)};
        }
        JsonReader fields(
            *root.value, [] { return Place{}; }, findings_);
        const QJsonArray entries = fields.list("schedules");
        if (entries.empty()) {
            fields.refuse("schedules", message("the result holds no schedule"));
        } else if (entries.size() * problem_.operations.size() > limits::kResultSlots) {
            fields.refuse("schedules", message("%L1 schedules of %L2 operations are above the limit of %L3 in all",
                                               entries.size(), problem_.operations.size(), limits::kResultSlots));
        }
        std::vector<Schedule> schedules;
        // What is wrong with one schedule is mostly wrong with all.
        for (int position = 0; position < entries.size() && !hasErrors(findings_.diagnostics); ++position) {
            schedules.push_back(readSchedule(entries[position], position));
        }
        if (hasErrors(findings_.diagnostics)) {
            return {{}, std::move(findings_.diagnostics)};
        }
        return {std::move(schedules), {}};
    }

private:
    Schedule readSchedule(const QJsonValue& value, int position) {
        const auto place = [=] { return Place{Section::Result, message("schedule %1", position + 1), position}; };
        JsonReader fields(value, place, findings_);
        Schedule schedule{.slotOf = std::vector<Slot>(problem_.operations.size())};
        const QJsonObject objectives = fields.value("objectives").toObject();
        schedule.objectives = readObjectives(fields.inner(objectives, [&] { return place().at("objectives"); }));
        int row = 0;
        for (const QJsonValue entry : fields.list("operations")) {
            const auto slotPlace = [&] { return entryPlace(place(), "operations", row); };
            JsonReader slot = fields.inner(entry, slotPlace);
            readSlot(slot, slotPlace, schedule);
            ++row;
        }
        std::vector<std::string> missing;
        for (const OperationId id : problem_.operationIds()) {
            if (schedule.slotOf[id].machine == kNone) {
                missing.push_back(problem_.label(id));
            }
        }
        if (schedule.order.empty()) {
            fields.refuse("operations", message("it has no operation in common with the plan"));
        } else if (mustFit_ && !missing.empty()) {
            fields.refuse("operations", message("these are not scheduled: %1", listText(missing)));
        }
        if (!objectives.contains("late_jobs")) {
            weighLateJobs(problem_, schedule);
        }
        sortIntoRunningOrder(schedule);
        return schedule;
    }

    [[nodiscard]] ObjectiveValues readObjectives(JsonReader fields) const {
        ObjectiveValues values;
        for (const Objective objective : kObjectives) {
            const std::string name(objectiveName(objective));
            if (objective != Objective::LateJobs) {
                fields.require({name.c_str()});
            }
            values[objective] = fields.number(name.c_str()).value_or(0) *
                                static_cast<double>(scaleOf(problem_.timebase, objective).ticksPerUnit());
        }
        return values;
    }

    void readSlot(JsonReader& fields, const JsonReader::LazyPlace& place, Schedule& schedule) {
        fields.require({"job", "operation", "machine", "setup_start", "start", "end"});
        const std::string jobId = fields.text("job");
        const std::string operationId = fields.text("operation");
        const std::string machineId = fields.text("machine");
        const OperationId id = directory_.operation(jobId, operationId);
        const MachineId machine = directory_.machine(machineId);
        if (id != kNone && schedule.slotOf[id].machine != kNone) {
            fields.refuse("operation", message("%1 is scheduled twice", problem_.label(id)));
        } else if (id != kNone && machine != kNone) {
            Slot slot{machine, readTime(fields, "setup_start"), readTime(fields, "start"), readTime(fields, "end")};
            // For a plan without needs, these names may be some other program's.
            if (problem_.staff.needs.empty()) {
                schedule.slotOf[id] = std::move(slot);
            } else {
                slot.option = static_cast<int>(
                    std::clamp<double>(fields.number("option").value_or(kNone), kNone, limits::kOptions));
                for (const QJsonValue entry : fields.list("work")) {
                    slot.work.push_back(readStint(fields.inner(entry, place)));
                }
                schedule.slotOf[id] = trimmed(problem_, id, std::move(slot));
            }
            schedule.order.push_back(id);
        } else if (mustFit_ && id == kNone) {
            fields.refuse("operation", message("the plan has no operation %1 in order %2", operationId, jobId));
        } else if (mustFit_) {
            fields.refuse("machine", message("the plan has no machine \"%1\"", machineId));
        }
    }

    [[nodiscard]] Stint readStint(JsonReader fields) const {
        fields.require({"phase", "from", "to"});
        const std::string phase = fields.text("phase");
        Stint stint{readTime(fields, "from"), readTime(fields, "to"),
                    phase == kPhaseNames.front() ? Phase::Setup : Phase::Run};
        if (!phase.empty() && phase != kPhaseNames[indexOf(stint.phase)]) {
            fields.refuse("phase", message("\"%1\" is not a phase; use setup or run", phase));
        }
        for (const std::string& name : fields.texts("resources")) {
            const ResourceId id = directory_.resource(name);
            if (stint.crew.size() == limits::kNeeds) {
                fields.refuse("resources", message("it lists more than the limit of %1", limits::kNeeds));
                break;
            }
            if (id == kNone && mustFit_) {
                fields.refuse("resources", message("the plan has no person or tool \"%1\"", name));
            }
            stint.crew.add(id);
        }
        return stint;
    }

    Time readTime(JsonReader& fields, const char* name) const {
        const double value = fields.number(name).value_or(0);
        if (const double most = problem_.timebase.toUnits(kLatestScheduled); std::abs(value) > most) {
            fields.refuse(name, message("%1 is above the limit of %2", value, std::floor(most)));
            return 0;
        }
        return std::llround(value * static_cast<double>(problem_.timebase.ticksPerUnit()));
    }

    const Problem& problem_;
    Directory directory_;
    bool mustFit_;
    JsonFindings findings_;
};

/// Pairs of seconds and the value that was reached then. A run with several objectives has none.
std::string progressJson(const Problem& problem, const Result& result) {
    std::vector<std::string> steps;
    double best = std::numeric_limits<double>::infinity();
    for (const CurvePoint& point : result.curve) {
        if (result.settings.objectives.size() == 1 && point.best < best) {
            best = point.best;
            steps.push_back(
                jsonList({numberText(std::round(point.seconds * 1e5) / 1e5),
                          numberText(scaleOf(problem.timebase, result.settings.objectives.front()).toUnits(best))}));
        }
    }
    return jsonList(steps);
}

} // namespace

QByteArray writeResult(const Problem& problem, const Result& result) {
    const auto quotedName = [](Objective objective) { return jsonString(objectiveName(objective)); };
    const auto sharedJson = [&](const SharedSchedule& schedule) { return scheduleJson(problem, *schedule); };
    const std::string text =
        JsonWriter(1)
            .text("format", kResultFormat)
            .number("version", kResultVersion)
            .text("algorithm", result.settings.algorithm)
            .json("seed", std::to_string(result.settings.seed))
            .json("goals", jsonList(result.settings.objectives, 0, quotedName))
            .number("threads", result.settings.threads)
            .number("seconds", std::round(result.seconds * 1000) / 1000)
            .json("generations", std::to_string(result.generations))
            .json("evaluations", std::to_string(result.evaluations))
            .text("ending", kEndingNames[static_cast<std::size_t>(result.ending)])
            .number("lower_bound", problem.timebase.toUnits(result.lowerBounds[Objective::Makespan]))
            .optionalList("progress", progressJson(problem, result))
            .json("schedules", jsonList(result.schedules, 2, sharedJson))
            .finish();
    return QByteArray::fromStdString(text + "\n");
}

Loaded<std::vector<Schedule>> readSchedules(const Problem& problem, const QByteArray& content) {
    return ScheduleReader(problem, true).read(content);
}

Loaded<std::vector<Schedule>> readEarlierSchedules(const Problem& problem, const QByteArray& content) {
    return ScheduleReader(problem, false).read(content);
}

} // namespace gantry
