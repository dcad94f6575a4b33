#pragma once

#include "ui/window/status_line.h"
#include "ui/window/workspace.h"

namespace gantry {

/// Ties Undo and Redo to the stack, so that they show and say what they changed, and has the Edit menu offer the
/// commands of the table that is being worked in.
void connectEditMenu(const Actions& actions, QUndoStack& history, Workspace& workspace, StatusLine& status);

} // namespace gantry
