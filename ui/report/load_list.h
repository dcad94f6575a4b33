#pragma once

#include "engine/schedule/numbered_loads.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// The work of batch machines, load by load: a heading with the times, the family and the fill, and the orders under
/// it. `queue` is in running order, and holds whole loads.
void addLoadList(PagedDocument& document, const ScheduledPlan& shown, const NumberedLoads& loads,
                 const std::vector<OperationId>& queue, bool ofCentre);

} // namespace gantry
