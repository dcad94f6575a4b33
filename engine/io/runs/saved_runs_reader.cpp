#include "engine/io/json/json_outline.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/runs/packing.h"
#include "engine/io/runs/packing_memo.h"
#include "engine/io/runs/runs_field.h"
#include "engine/io/runs/saved_run_entry.h"
#include "engine/io/text/text_encoding.h"
#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/model/plan_limits.h"

#include <QFileInfo>

namespace gantry {
namespace {

const Diagnostic& firstError(const Diagnostics& diagnostics) {
    return *std::ranges::find(diagnostics, Severity::Error, &Diagnostic::severity);
}

Diagnostic unfitWarning(const Diagnostic& error) {
    return {error.place,
            message("%1. It cannot be shown, but stays in the file", translated(error.cause).toStdString()),
            Severity::Warning};
}

/// A plan that runs refer to, or why they cannot use it.
struct SolvedPlan {
    SharedPlan plan;
    std::shared_ptr<const Problem> problem;
    Message fault;
};

SolvedPlan compileSolved(const SharedPlan& plan) {
    const Compiled compiled = compilePlan(*plan);
    if (!compiled.problem) {
        return {plan, nullptr,
                message("the plan that it solved is not valid here (%1)",
                        describe(firstError(compiled.diagnostics), {}).toStdString())};
    }
    return {plan, compiled.problem};
}

class RunsReader {
public:
    RunsReader(SharedPlan plan, std::string digest, PackingMemo& memo)
        : filePlan_(std::move(plan)), fileDigest_(std::move(digest)), memo_(memo) {}

    SavedRuns read(const QJsonObject& runFields) {
        for (auto field = runFields.begin(); field != runFields.end(); ++field) {
            readField(field.key().toStdString(), *field);
        }
        std::erase_if(saved_.sparePlans, [this](const QJsonValue& stored) {
            const auto used = plans_.find(stored["digest"].toString().toStdString());
            return used != plans_.end() && used->second.plan;
        });
        return std::move(saved_);
    }

private:
    void readField(const std::string& name, const QJsonValue& value) {
        const auto place = [&] { return Place{Section::File, message("field \"%1\"", name)}; };
        JsonFindings findings;
        JsonReader fields(value, place, findings);
        if (const QString fault = value[kRunsSyntaxFault].toString(); !fault.isEmpty()) {
            findings.diagnostics.push_back({place(), message("%1", fault.toStdString())});
        }
        fields.require({"format", "version", "runs"});
        fields.value("format");
        if (const double version = fields.number("version").value_or(0); version != kRunsVersion) {
            fields.refuse("version", message("this Gantry reads runs of version %1, not %2", kRunsVersion, version));
        }
        const QJsonArray entries = fields.list("runs");
        const QJsonArray plans = fields.list("plans");
        checkLimits(fields, entries, plans);
        if (hasErrors(findings.diagnostics)) {
            saved_.unfit.push_back(
                {.entry = value, .warning = unfitWarning(firstError(findings.diagnostics)), .field = name});
            return;
        }
        saved_.sparePlans.insert(saved_.sparePlans.end(), plans.begin(), plans.end());
        const int current = fields.value("current").toInt();
        for (int position = 0; position < entries.size(); ++position) {
            if (readRun(entries[position], position) && position == current) {
                saved_.current = static_cast<int>(saved_.runs.size()) - 1;
            }
        }
        saved_.extra.merge(fields.rest());
    }

    /// By what the packed data says of itself, so that nothing is unpacked in vain.
    void checkLimits(JsonReader& fields, const QJsonArray& entries, const QJsonArray& plans) {
        if (const qsizetype count = std::max(entries.size(), plans.size()); count > limits::kSavedRuns) {
            fields.refuse("runs", message("%L1 runs are above the limit of %L2", count, limits::kSavedRuns));
            return;
        }
        qint64 bytes = unpackedBytes_;
        for (const QJsonValue entry : entries) {
            for (const char* name : {"curve", "schedules", "earlier"}) {
                bytes += announcedLength(entry[name].toString());
            }
        }
        for (const QJsonValue stored : plans) {
            bytes += announcedLength(stored["packed"].toString());
        }
        if (bytes > limits::bytesIn(limits::kUnpackedRunsMegabytes)) {
            fields.refuse("runs",
                          message("unpacked, it is larger than the limit of %1 MB", limits::kUnpackedRunsMegabytes));
        } else {
            unpackedBytes_ = bytes;
        }
    }

    bool readRun(const QJsonValue& entry, int position) {
        const std::string name = entry["name"].toString().toStdString();
        Place place{Section::File,
                    name.empty() ? message("saved run #%1", position + 1) : message("saved run \"%1\"", name)};
        JsonFindings findings;
        JsonReader fields(
            entry, [&] { return place; }, findings);
        SavedRun run = readRunEntry(fields, place, memo_);
        const SolvedPlan& solved = solvedPlan(fields.text("plan"));
        run.plan = solved.plan;
        run.problem = solved.problem;
        run.extra = fields.rest();
        if (!hasErrors(findings.diagnostics)) {
            if (Message fault = solved.problem ? completeRun(run, memo_) : solved.fault; !fault.empty()) {
                findings.diagnostics.push_back({place, std::move(fault)});
            }
        }
        if (hasErrors(findings.diagnostics)) {
            saved_.unfit.push_back({entry, run.made, run.plan, unfitWarning(firstError(findings.diagnostics))});
            return false;
        }
        saved_.runs.push_back(std::move(run));
        return true;
    }

    const SolvedPlan& solvedPlan(const std::string& digest) {
        const auto [known, isNew] = plans_.try_emplace(digest);
        if (isNew) {
            known->second = digest == fileDigest_ ? compileSolved(filePlan_) : storedPlan(digest);
        }
        return known->second;
    }

    SolvedPlan storedPlan(const std::string& digest) {
        const auto stored = std::ranges::find_if(saved_.sparePlans, [&](const QJsonValue& candidate) {
            return candidate["digest"].toString().toStdString() == digest;
        });
        if (stored == saved_.sparePlans.end()) {
            return {.fault = message("the plan that it solved is gone, because the file's plan was changed by a "
                                     "program that does not keep runs")};
        }
        const QByteArray packed = (*stored)["packed"].toString().toLatin1();
        const QByteArray text = unpackBytes(QByteArray::fromBase64(packed)).value_or(QByteArray());
        const std::optional<QJsonObject> root = parseJsonFile(text, kPlanFormat, kPlanVersion).value;
        std::optional<Plan> plan = root && planDigest(*root) == digest ? readPlanObject(*root).value : std::nullopt;
        if (!plan) {
            return {.fault = message("the stored copy of the plan that it solved is damaged")};
        }
        const auto shared = std::make_shared<const Plan>(std::move(*plan));
        memo_.rememberPlan(shared, digest, packed.toStdString());
        return compileSolved(shared);
    }

    SharedPlan filePlan_;
    std::string fileDigest_;
    PackingMemo& memo_;
    std::map<std::string, SolvedPlan> plans_;
    SavedRuns saved_;
    qint64 unpackedBytes_ = 0;
};

Loaded<PlanAndRuns> withoutRuns(Loaded<Plan> loaded) {
    if (!loaded.value) {
        return {{}, std::move(loaded.diagnostics)};
    }
    return {PlanAndRuns{std::make_shared<const Plan>(std::move(*loaded.value))}, std::move(loaded.diagnostics)};
}

} // namespace

Loaded<PlanAndRuns> readPlanAndRuns(const QByteArray& content, PackingMemo* memo) {
    Loaded<PlanFileParts> parts = parsePlanAndRuns(content);
    if (!parts.value) {
        return {{}, std::move(parts.diagnostics)};
    }
    Loaded<PlanAndRuns> loaded = withoutRuns(readPlanObject(parts.value->plan));
    if (loaded.value && !parts.value->runFields.empty()) {
        PackingMemo own;
        RunsReader reader(loaded.value->plan, planDigest(parts.value->plan), memo != nullptr ? *memo : own);
        loaded.value->runs = reader.read(parts.value->runFields);
    }
    return loaded;
}

Loaded<PlanAndRuns> loadPlanAndRuns(const QString& path, PackingMemo* memo) {
    Loaded<QByteArray> content = readFile(path);
    if (!content.value) {
        return {{}, std::move(content.diagnostics)};
    }
    if (!holdsTables(*content.value, QFileInfo(path).suffix().toLower())) {
        content.value = toUtf8(*content.value);
        if (beginsAsJson(*content.value) && content.value->contains(kRunsFormat)) {
            return readPlanAndRuns(*content.value, memo);
        }
    }
    return withoutRuns(readNamedPlan(*content.value, path));
}

} // namespace gantry
