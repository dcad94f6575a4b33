#pragma once

#include "engine/io/import/plan_update.h"

// A spreadsheet becomes a plan in three steps: readWorkbook(), guessMapping() and importPlan(). Between the last two,
// the planner may change the mapping.
namespace gantry::tables {

struct Import {
    std::optional<Plan> plan; ///< Not validated yet. There is none if any diagnostic is an error.
    Diagnostics diagnostics;  ///< Each open decision is an error here too.
    std::vector<Decision> decisions;
    std::vector<Change> changes; ///< Of an update.
    int unchangedOrders = 0;
};

/// With `base`, the result is that plan brought up to date, as updatePlan() describes.
Import importPlan(const Workbook& book, Mapping mapping, const Plan* base = nullptr);

/// "Unit of the times: minutes", with its title translated.
std::string decisionText(const Decision& decision);

/// All three steps, for callers that cannot ask. What was assumed comes as warnings.
Loaded<Plan> readTables(const QByteArray& content);

/// Whether the first rows of a text have headers that an import would know.
bool hasKnownHeaders(const QByteArray& content);

} // namespace gantry::tables
