#pragma once

class QWidget;

namespace gantry {

/// Has Tab go through everything in `root` in the order of its layouts. Qt's own order is that in which the widgets
/// happened to be given their parents.
void orderTabsByLayout(QWidget& root);

} // namespace gantry
