#pragma once

#include <QIcon>

namespace gantry {

/// The icon resources/icons/NAME.svg, whose `currentColor` follows the palette's text.
QIcon themedIcon(const QString& name);

} // namespace gantry
