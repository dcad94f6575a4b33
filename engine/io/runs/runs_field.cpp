#include "engine/io/runs/runs_field.h"

#include "engine/io/json/json_outline.h"
#include "engine/io/json/json_reader.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/io/text/text_encoding.h"
#include "engine/io/wording.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace gantry {
namespace {

/// Runs at the end of a file that is laid out as Gantry does it.
struct TrailingRuns {
    qsizetype begin = 0; ///< Of the comma before them.
    bool closed = false;
};

std::optional<TrailingRuns> findTrailingRuns(const QByteArray& text) {
    constexpr qsizetype kLongestOpening = 64;
    static const QRegularExpression opening(QString(R"(,\r?\n "%1_*": \{\r?\n  \z)").arg(kRunsField));
    const qsizetype format = text.indexOf(QByteArray(R"("format": ")") + kRunsFormat + '"');
    if (format < kLongestOpening) {
        return std::nullopt;
    }
    const QRegularExpressionMatch found =
        opening.match(QString::fromLatin1(text.sliced(format - kLongestOpening, kLongestOpening)));
    // Only the field's own brace is indented by one space.
    const qsizetype close = text.indexOf("\n }", format);
    const QByteArray behind = close < 0 ? QByteArray() : text.sliced(close + 3).trimmed();
    if (!found.hasMatch() || !(behind.isEmpty() || behind == "}")) {
        return std::nullopt;
    }
    return TrailingRuns{format - found.capturedLength(), close >= 0};
}

bool holdsRuns(const QString& name, const QJsonValue& field) {
    return name.startsWith(kRunsField) && field["format"] == kRunsFormat;
}

Loaded<PlanFileParts> parseParts(const QByteArray& content) {
    Loaded<QJsonObject> root = parseJsonFile(content, kPlanFormat, kPlanVersion);
    if (!root.value) {
        return {{}, std::move(root.diagnostics)};
    }
    PlanFileParts parts{std::move(*root.value)};
    for (const QString& name : parts.plan.keys()) {
        if (holdsRuns(name, parts.plan.value(name))) {
            parts.runFields.insert(name, parts.plan.take(name));
        }
    }
    return {std::move(parts), {}};
}

Loaded<PlanFileParts> parseUpTo(const QByteArray& content, const TrailingRuns& runs) {
    return parseParts(content.first(runs.begin) + '}');
}

void addRunField(PlanFileParts& parts, QString name, const QJsonValue& field) {
    while (parts.runFields.contains(name)) {
        name += '_';
    }
    parts.runFields[name] = field;
}

Loaded<PlanFileParts> parseSparingThePlan(const QByteArray& content) {
    Loaded<PlanFileParts> whole = parseParts(content);
    const std::optional<TrailingRuns> runs = whole.value ? std::nullopt : findTrailingRuns(content);
    Loaded<PlanFileParts> spared = runs ? parseUpTo(content, *runs) : Loaded<PlanFileParts>();
    if (!spared.value) {
        return whole;
    }
    addRunField(*spared.value, kRunsField,
                QJsonObject{{"format", kRunsFormat},
                            {"version", kRunsVersion},
                            {kRunsSyntaxFault, describe(whole.diagnostics.front(), {})},
                            {"text", QString::fromUtf8(content.sliced(runs->begin + 1))}});
    return spared;
}

/// In one object, the runs would replace a field of the plan that an editor has given the same name.
Loaded<PlanFileParts> parseRunsApart(const QByteArray& content) {
    const std::optional<TrailingRuns> runs = findTrailingRuns(content);
    const QJsonObject tail =
        runs ? QJsonDocument::fromJson('{' + content.sliced(runs->begin + 1)).object() : QJsonObject();
    const bool onlyRuns = tail.size() == 1 && holdsRuns(tail.begin().key(), tail.begin().value());
    Loaded<PlanFileParts> parts = runs && onlyRuns ? parseUpTo(content, *runs) : Loaded<PlanFileParts>();
    if (!parts.value) {
        return parseSparingThePlan(content);
    }
    addRunField(*parts.value, tail.begin().key(), tail.begin().value());
    return parts;
}

Loaded<PlanFileParts> parseSkippingRuns(const QByteArray& content) {
    const std::optional<TrailingRuns> runs = findTrailingRuns(content);
    Loaded<PlanFileParts> parts = runs && runs->closed ? parseUpTo(content, *runs) : Loaded<PlanFileParts>();
    return parts.value ? parts : parseSparingThePlan(content);
}

/// The encoding and the limits are those of the whole file, whichever part of it is parsed.
Loaded<PlanFileParts> parseChecked(const QByteArray& content, Loaded<PlanFileParts> (*parse)(const QByteArray&)) {
    const QByteArray text = toUtf8(content);
    Diagnostics errors = checkOutline(outlineOf(text));
    return errors.empty() ? parse(text) : Loaded<PlanFileParts>{{}, std::move(errors)};
}

} // namespace

Loaded<PlanFileParts> parsePlanAndRuns(const QByteArray& content) {
    return parseChecked(content, parseRunsApart);
}

Loaded<QJsonObject> parsePlanPart(const QByteArray& content) {
    Loaded<PlanFileParts> parts = parseChecked(content, parseSkippingRuns);
    return {parts.value ? std::optional(std::move(parts.value->plan)) : std::nullopt, std::move(parts.diagnostics)};
}

} // namespace gantry
