#pragma once

#include "engine/model/plan.h"
#include "engine/schedule/excerpt.h"

#include <QByteArray>

namespace gantry {

/// One row per operation, in running order, as UTF-8 that spreadsheets open. `problem` is the compiled `plan`.
QByteArray writeScheduleCsv(const Plan& plan, const Problem& problem, const Schedule& schedule,
                            const Excerpt& excerpt = {});

} // namespace gantry
