#pragma once

#include "engine/schedule/excerpt.h"
#include "ui/report/paged_document.h"

namespace gantry {

/// For each person or crew with work in the excerpt, from a new page on, what they do in each of their shifts.
void addDutyLists(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt);

} // namespace gantry
