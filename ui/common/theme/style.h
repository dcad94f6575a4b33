#pragma once

namespace gantry {

/// Gives the application Fusion, the one style that follows a light or a dark palette on every platform.
void applyStyle();

} // namespace gantry
