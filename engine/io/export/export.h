#pragma once

#include "engine/io/workbook/workbook.h"
#include "engine/model/plan.h"

namespace gantry::tables {

/// A sheet for each kind of row.
Workbook sheetsOf(const Plan& plan);

/// A workbook that imports back as the same plan. A warning says so if it would not, as with an
/// unfinished plan that uses an id twice.
Loaded<QByteArray> writePlanWorkbook(const Plan& plan);

/// The orders with a row for each machine option. A warning names what one table cannot hold.
Loaded<QByteArray> writePlanCsv(const Plan& plan);

/// Written as a workbook or as CSV, this is the template to fill in.
inline Plan emptyPlan() {
    return {.unit = Unit::Minute};
}

} // namespace gantry::tables
