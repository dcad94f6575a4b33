#pragma once

#include "engine/io/files.h"
#include "engine/model/plan.h"

#include <QStringList>

#include <span>

namespace gantry {

/// A kind of file that holds a plan. The file dialogs' filters are made from this list.
struct PlanFormat {
    const char* description; ///< Translated in the context "Engine".
    QStringList suffixes;    ///< Without the dot; the first is the one to save under.
    Loaded<QByteArray> (*write)(const Plan&) = nullptr;
};

/// Gantry's own format first.
std::span<const PlanFormat> planFormats();

/// Whether this is a workbook, or a text table such as CSV. tables/import.h reads those with a say for the planner.
bool holdsTables(const QByteArray& content, const QString& suffix = {});

/// Reads a plan in any format, which is told by content. The plan is not validated yet; compilePlan() does that.
Loaded<Plan> readPlan(const QByteArray& content, const QString& suffix = {});

/// As readPlan(). A benchmark instance or a text table is named after its file.
Loaded<Plan> loadPlan(const QString& path);
/// As loadPlan(), for a file that has been read already.
Loaded<Plan> readNamedPlan(const QByteArray& content, const QString& path);

/// Saves in the format that the path's suffix names. Returns errors, or warnings about what the format left out.
[[nodiscard]] Diagnostics savePlan(const Plan& plan, const QString& path);

} // namespace gantry
