#include "engine/io/json/json_reader.h"
#include "engine/io/json/json_writer.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/result_file.h"
#include "engine/io/runs/packing.h"
#include "engine/io/runs/packing_memo.h"
#include "engine/io/runs/runs_field.h"
#include "engine/io/wording.h"

#include <QFileInfo>

namespace gantry {
namespace {

template <typename Number>
void addLimit(JsonWriter& fields, const char* name, const std::optional<Number>& limit) {
    if (limit) {
        fields.number(name, static_cast<double>(*limit));
    }
}

std::string settingsJson(const Settings& settings) {
    JsonWriter parameters;
    for (const auto& [name, value] : settings.parameters) {
        parameters.number(name, value);
    }
    JsonWriter fields;
    fields.text("algorithm", settings.algorithm)
        .json("goals", jsonList(settings.objectives, 0, [](Objective goal) { return jsonString(objectiveName(goal)); }))
        .text("seed", std::to_string(settings.seed)) // Many readers of JSON would round a number of 64 bits.
        .number("threads", settings.threads)
        .number("front_size", settings.frontSize);
    addLimit(fields, "seconds", settings.seconds);
    addLimit(fields, "generations", settings.generations);
    addLimit(fields, "evaluations", settings.evaluations);
    addLimit(fields, "target", settings.target);
    return fields.json("parameters", parameters.finish()).finish();
}

std::string runMessageJson(const Diagnostic& found) {
    return JsonWriter()
        .text("kind", found.severity == Severity::Error ? "error" : "warning")
        .optionalText("place", placeText(found.place))
        .text("cause", found.cause.text())
        .finish();
}

std::string outcomeJson(const Result& result) {
    JsonWriter bounds;
    for (const Objective objective : kObjectives) {
        bounds.optionalNumber(objectiveName(objective), result.lowerBounds[objective]);
    }
    const Ending ending = result.ending == Ending::Running ? Ending::Stopped : result.ending;
    return JsonWriter()
        .text("ending", kEndingNames[static_cast<std::size_t>(ending)])
        .number("seconds", result.seconds)
        .number("fraction_done", result.fractionDone)
        .json("generations", std::to_string(result.generations))
        .json("evaluations", std::to_string(result.evaluations))
        .json("lower_bounds", bounds.finish())
        .optionalList("messages", jsonList(result.diagnostics, 0, runMessageJson))
        .finish();
}

class RunsWriter {
public:
    RunsWriter(const PlanAndRuns& content, PackingMemo& memo) : content_(content), memo_(memo) {}

    /// The fields to add to the plan's.
    ExtraFields write() {
        const SavedRuns& saved = content_.runs;
        std::vector<std::string> entries;
        entries.reserve(saved.runs.size());
        for (const SavedRun& run : saved.runs) {
            entries.push_back(runJson(run));
        }
        for (const UnfitRun& run : saved.unfit) {
            if (run.field.empty()) {
                entries.push_back(unfitJson(run));
            } else {
                addField(run.field, jsonText(run.entry));
            }
        }
        if (!entries.empty()) {
            keepSparePlans();
            addField(kRunsField, JsonWriter(2)
                                     .text("format", kRunsFormat)
                                     .number("version", kRunsVersion)
                                     .number("current", saved.current)
                                     .json("runs", jsonList(entries, 3))
                                     .optionalList("plans", jsonList(plans_, 3))
                                     .extra(saved.extra)
                                     .finish());
        }
        return std::move(fields_);
    }

private:
    void addField(std::string name, std::string value) {
        while (content_.plan->extra.contains(name) || fields_.contains(name)) {
            name += '_';
        }
        fields_.emplace(std::move(name), std::move(value));
    }

    /// Stores the plan unless the file has it already, and returns its digest.
    std::string refer(const SharedPlan& plan) {
        std::string digest = memo_.digestOf(plan);
        if (digest != memo_.digestOf(content_.plan) && stored_.insert(digest).second) {
            plans_.push_back(JsonWriter().text("digest", digest).text("packed", memo_.packedPlan(plan)).finish());
        }
        return digest;
    }

    std::string runJson(const SavedRun& run) {
        const Result& result = run.result;
        JsonWriter fields(4);
        fields.text("name", run.name)
            .text("made", run.made.toUTC().toString(Qt::ISODateWithMs).toStdString())
            .text("plan", refer(run.plan))
            .optionalText("started_from", run.startedFrom)
            .optionalNumber("chosen", run.chosen);
        if (run.byHand) {
            fields.json("by_hand", "true");
        }
        fields.json("settings", settingsJson(result.settings))
            .json("outcome", outcomeJson(result))
            .text("curve", packCurve(result.curve).toBase64().toStdString())
            .text("schedules", memo_.packedSchedules(result.schedules));
        if (!result.settings.from.empty()) {
            fields.text("earlier", memo_.packedSchedules(result.settings.from));
        }
        return fields.extra(run.extra).finish();
    }

    std::string unfitJson(const UnfitRun& run) {
        if (!run.plan) {
            return jsonText(run.entry);
        }
        QJsonObject entry = run.entry.toObject();
        entry["plan"] = QString::fromStdString(refer(run.plan));
        return jsonText(entry);
    }

    void keepSparePlans() {
        const auto lacksPlan = [](const UnfitRun& run) { return !run.plan && run.field.empty(); };
        if (std::ranges::any_of(content_.runs.unfit, lacksPlan)) {
            for (const QJsonValue& spare : content_.runs.sparePlans) {
                if (!stored_.contains(spare["digest"].toString().toStdString())) {
                    plans_.push_back(jsonText(spare));
                }
            }
        }
    }

    const PlanAndRuns& content_;
    PackingMemo& memo_;
    std::set<std::string> stored_;
    std::vector<std::string> plans_;
    ExtraFields fields_;
};

} // namespace

QByteArray writePlanAndRuns(const PlanAndRuns& content, PackingMemo* memo) {
    PackingMemo own;
    return writePlanFile(*content.plan, RunsWriter(content, memo != nullptr ? *memo : own).write());
}

Diagnostics savePlanWithRunsOf(const QString& origin, const Plan& plan, const QString& path) {
    const auto isPlanFile = [](const QFileInfo& file) {
        return planFormats().front().suffixes.contains(file.suffix(), Qt::CaseInsensitive);
    };
    const QFileInfo source(origin);
    PackingMemo memo;
    std::optional<PlanAndRuns> content;
    if (source.isFile() && isPlanFile(source) && isPlanFile(QFileInfo(path))) {
        content = loadPlanAndRuns(origin, &memo).value;
    }
    if (!content) {
        return savePlan(plan, path);
    }
    content->plan = std::make_shared<const Plan>(plan);
    return writeFile(path, writePlanAndRuns(*content, &memo));
}

} // namespace gantry
