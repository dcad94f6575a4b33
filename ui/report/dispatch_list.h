#pragma once

#include "engine/schedule/excerpt.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// For each of the excerpt's machines that has work in it, its operations in running order, from a new page on.
void addDispatchLists(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt);

} // namespace gantry
