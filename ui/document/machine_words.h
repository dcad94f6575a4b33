#pragma once

#include <QString>

#include <string>

namespace gantry {

/// "Oven or batch" for "batch", in the window's language; a kind that there is not is left as it is.
QString machineKindWords(const std::string& kind);

} // namespace gantry
