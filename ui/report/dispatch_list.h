#pragma once

#include "engine/schedule/excerpt.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// For each of the excerpt's machines that has work in it, its operations in running order, from a new page on.
/// With `byCentre`, the machines of a work centre share one list.
void addDispatchLists(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt, bool byCentre);

} // namespace gantry
