#pragma once

class QWidget;

namespace gantry {

enum class Towards { Next, Previous };

/// Moves the focus to the next table, list, chart or row of tabs. It is the way out of a table, which keeps Tab for
/// its cells.
void focusPane(QWidget& window, Towards direction);

} // namespace gantry
