#pragma once

#include "engine/model/plan.h"
#include "engine/schedule/schedule.h"

#include <QByteArray>

namespace gantry {

/// One row per operation, in running order, as UTF-8 that spreadsheets open. `problem` is the compiled `plan`.
QByteArray writeScheduleCsv(const Plan& plan, const Problem& problem, const Schedule& schedule);

} // namespace gantry
