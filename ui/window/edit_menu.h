#pragma once

#include "ui/plan/plan_page.h"
#include "ui/window/actions.h"

namespace gantry {

/// Ties Undo and Redo to the stack, and has the Edit menu offer the commands of the table that is being worked in.
void connectEditMenu(const Actions& actions, QUndoStack& history, PlanPage& page);

} // namespace gantry
