#include "engine/io/runs/saved_run_entry.h"

#include "engine/io/result_file.h"
#include "engine/io/runs/packing.h"
#include "engine/io/runs/packing_memo.h"
#include "engine/io/wording.h"
#include "engine/schedule/feasibility.h"

#include <cmath>

namespace gantry {
namespace {

template <typename Whole>
std::optional<Whole> readCount(JsonReader& fields, const char* name) {
    const double most = std::min(1e18, static_cast<double>(std::numeric_limits<Whole>::max()));
    const std::optional<double> number = fields.number(name);
    if (number && (*number < 0 || *number > most || *number != std::floor(*number))) {
        fields.refuse(name, message("%1 is not a whole number from 0 to %2", *number, most));
        return std::nullopt;
    }
    return number ? std::optional(static_cast<Whole>(*number)) : std::nullopt;
}

std::vector<Objective> readRunGoals(JsonReader& fields) {
    std::vector<Objective> goals;
    for (const std::string& name : fields.texts("goals")) {
        const std::optional<Objective> goal = findObjective(name);
        if (!goal) {
            fields.refuse("goals", message("\"%1\" is not an objective", name));
        } else if (goals.size() == 3 || std::ranges::count(goals, *goal) > 0) {
            fields.refuse("goals", message("choose one to three objectives, each once"));
        } else {
            goals.push_back(*goal);
        }
    }
    return goals;
}

Settings readRunSettings(JsonReader fields) {
    fields.require({"algorithm", "seed"});
    Settings settings{.algorithm = fields.text("algorithm"),
                      .objectives = readRunGoals(fields),
                      .seconds = fields.number("seconds"),
                      .generations = readCount<std::int64_t>(fields, "generations"),
                      .evaluations = readCount<std::int64_t>(fields, "evaluations"),
                      .target = fields.number("target"),
                      .threads = readCount<int>(fields, "threads").value_or(0)};
    settings.frontSize = readCount<int>(fields, "front_size").value_or(settings.frontSize);
    const std::string seed = fields.text("seed");
    bool readable = false;
    settings.seed = QString::fromStdString(seed).toULongLong(&readable);
    if (!readable) {
        fields.refuse("seed", message("\"%1\" is not a whole number", seed));
    }
    const QJsonObject parameters = fields.value("parameters").toObject();
    for (auto parameter = parameters.begin(); parameter != parameters.end(); ++parameter) {
        if (!parameter->isDouble()) {
            fields.refuse("parameters", message("%1 is not a number", parameter.key().toStdString()));
        }
        settings.parameters[parameter.key().toStdString()] = parameter->toDouble();
    }
    return settings;
}

Result readRunOutcome(JsonReader fields) {
    Result result{.seconds = fields.number("seconds").value_or(0),
                  .fractionDone = std::clamp(fields.number("fraction_done").value_or(1), 0.0, 1.0),
                  .generations = readCount<std::int64_t>(fields, "generations").value_or(0),
                  .evaluations = readCount<std::int64_t>(fields, "evaluations").value_or(0)};
    const std::string ending = fields.text("ending");
    const auto* known = std::ranges::find(kEndingNames, ending);
    result.ending = known == kEndingNames.end() ? Ending::Running : static_cast<Ending>(known - kEndingNames.begin());
    if (result.ending == Ending::Running) {
        fields.refuse("ending", message("\"%1\" is not a way in which a run ends", ending));
    }
    const QJsonValue bounds = fields.value("lower_bounds");
    for (const Objective objective : kObjectives) {
        result.lowerBounds[objective] = bounds[QString::fromUtf8(objectiveName(objective).data())].toDouble();
    }
    for (const QJsonValue entry : fields.list("messages")) {
        const auto words = [&](const char* name) { return message("%1", entry[name].toString().toStdString()); };
        result.diagnostics.push_back({{Section::Result, words("place")},
                                      words("cause"),
                                      entry["kind"] == "error" ? Severity::Error : Severity::Warning});
    }
    return result;
}

std::vector<SharedSchedule> readPackedSchedules(JsonReader& fields, const char* name, std::string text,
                                                PackingMemo& memo) {
    auto schedules = unpackSchedules(QByteArray::fromBase64(QByteArray::fromStdString(text)));
    if (!schedules) {
        fields.refuse(name, message("the data is damaged"));
        return {};
    }
    memo.rememberSchedules(*schedules, std::move(text));
    return std::move(*schedules);
}

void readRunData(JsonReader& fields, Result& result, PackingMemo& memo) {
    result.schedules = readPackedSchedules(fields, "schedules", fields.text("schedules"), memo);
    if (std::string earlier = fields.text("earlier"); !earlier.empty()) {
        result.settings.from = readPackedSchedules(fields, "earlier", std::move(earlier), memo);
    }
    if (auto curve = unpackCurve(QByteArray::fromBase64(QByteArray::fromStdString(fields.text("curve"))))) {
        result.curve = std::move(*curve);
    } else {
        fields.refuse("curve", message("the data is damaged"));
    }
}

bool isWithin(const Problem& problem, const Schedule& schedule) {
    const auto isMoment = [](Time time) { return time >= -kLatestScheduled && time <= kLatestScheduled; };
    const auto isStint = [&](const Stint& stint) {
        return isMoment(stint.begin) && isMoment(stint.end) &&
               std::ranges::all_of(stint.crew, [&](ResourceId id) { return id < problem.resourceCount(); });
    };
    return schedule.slotOf.size() == problem.operations.size() &&
           std::ranges::all_of(schedule.slotOf, [&](const Slot& slot) {
               return slot.machine < problem.machineCount() && isMoment(slot.setupStart) && isMoment(slot.start) &&
                      isMoment(slot.end) && std::ranges::all_of(slot.work, isStint);
           });
}

} // namespace

SavedRun readRunEntry(JsonReader& fields, const Place& place, PackingMemo& memo) {
    fields.require({"name", "made", "plan", "settings", "outcome", "curve", "schedules"});
    const auto part = [&](const char* name) {
        return fields.inner(fields.value(name), [&place, name] { return place.at(name); });
    };
    const std::string made = fields.text("made");
    SavedRun run{.name = fields.text("name"),
                 .made = QDateTime::fromString(QString::fromStdString(made), Qt::ISODateWithMs),
                 .result = readRunOutcome(part("outcome")),
                 .chosen = readCount<int>(fields, "chosen").value_or(0),
                 .byHand = fields.flag("by_hand"),
                 .startedFrom = fields.text("started_from")};
    Result& result = run.result;
    result.settings = readRunSettings(part("settings"));
    readRunData(fields, result, memo);
    if (!run.made.isValid()) {
        fields.refuse("made", message("\"%1\" is not a date and time", made));
    }
    if (run.chosen > 0 && run.chosen >= std::ssize(result.schedules)) {
        fields.refuse("chosen", message("the run has no schedule %1", run.chosen));
    }
    if (result.settings.objectives.empty() && !(result.schedules.empty() && result.curve.empty())) {
        fields.refuse("settings", message("the goals are missing"));
    }
    if (run.byHand && result.schedules.size() != 1) {
        fields.refuse("by_hand", message("a run that was made by hand has one schedule"));
    }
    return run;
}

Message completeRun(SavedRun& run, PackingMemo& memo) {
    const auto within = [&](const SharedSchedule& schedule) { return isWithin(*run.problem, *schedule); };
    if (!std::ranges::all_of(run.result.schedules, within) || !std::ranges::all_of(run.result.settings.from, within)) {
        return message("its schedules belong to another plan");
    }
    std::string packed = memo.packedSchedules(run.result.schedules);
    for (SharedSchedule& schedule : run.result.schedules) {
        Schedule whole = *schedule;
        weighLateJobs(*run.problem, whole);
        schedule = std::make_shared<const Schedule>(std::move(whole));
    }
    memo.rememberSchedules(run.result.schedules, std::move(packed));
    for (const SharedSchedule& schedule : run.result.schedules) {
        if (const Diagnostics broken = findViolations(*run.problem, *schedule); !broken.empty()) {
            const std::string first = describe(broken.front(), {}).toStdString();
            return run.problem->timebase.hasDates()
                       ? message("its schedule does not fit its plan here, perhaps because this computer has other "
                                 "rules for the time zone (%1)",
                                 first)
                       : message("its schedule does not fit its plan (%1)", first);
        }
    }
    return {};
}

} // namespace gantry
