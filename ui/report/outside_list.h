#pragma once

#include "engine/schedule/excerpt.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// The work of unlimited machines, day by day: what goes out and what is due back within the excerpt's period.
void addOutsideList(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt,
                    const std::vector<OperationId>& queue, bool ofCentre);

} // namespace gantry
