#pragma once

#include "engine/model/plan.h"

#include <QString>

#include <optional>

class QWidget;

namespace gantry {

/// Whether the file is a CSV, TSV or XLSX file, which is told by its content.
bool isSpreadsheet(const QString& path);

/// Reads a spreadsheet as a new plan or, given `openPlan`, returns that plan with its orders updated. Returns nothing
/// if the planner cancelled or was told why the file cannot be read. Gantry's own workbooks need no questions.
std::optional<Plan> importWithWizard(QWidget* parent, const QString& path, const Plan* openPlan);

/// The path of the built-in file that the guide works through.
QString sampleSpreadsheet();

/// A plan without orders. Saved as a workbook with savePlan(), it is the template to fill in.
Plan templatePlan();

} // namespace gantry
