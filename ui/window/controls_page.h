#pragma once

#include "ui/help/manual.h"

class QMenuBar;

namespace gantry {

inline constexpr auto kControlsPage = "mouse-and-keys";

/// The manual's list of gestures and shortcuts. Those of the menus are read from them, so they cannot go out of date.
ManualPage controlsPage(const QMenuBar& menus);

} // namespace gantry
