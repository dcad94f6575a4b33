#pragma once

#include <QStringList>

class QWidget;

namespace gantry::test {

/// What stands in the way of a screen reader or a keyboard among the visible parts of a window: a control without a
/// name, an icon without a tooltip, a key with two meanings, and a Tab that leads backwards.
QStringList accessFaults(const QWidget& window);

} // namespace gantry::test
