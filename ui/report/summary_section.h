#pragma once

#include "engine/schedule/excerpt.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// The key figures of the whole schedule, and the load and the late orders of the excerpt.
void addSummary(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt);

} // namespace gantry
