#pragma once

#include "engine/io/files.h"

#include <QJsonObject>

// Parting the JSON of a `.gantry` file into its plan and its runs.
namespace gantry {

/// The name of the field, and the "format" inside it that tells it from a planner's own field of that name.
constexpr const char* kRunsField = "runs";
constexpr const char* kRunsFormat = "gantry-runs";
/// Says, in a field that holds the text of runs which were not valid JSON, what was wrong with it.
constexpr const char* kRunsSyntaxFault = "fault";

struct PlanFileParts {
    QJsonObject plan;
    QJsonObject runFields;
};

/// Broken JSON among the runs spares the plan, as long as it is certain that no part of the plan comes after them.
Loaded<PlanFileParts> parsePlanAndRuns(const QByteArray& content);

/// Does not even parse the runs, where they stand as Gantry wrote them.
Loaded<QJsonObject> parsePlanPart(const QByteArray& content);

} // namespace gantry
