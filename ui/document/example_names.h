#pragma once

#include "engine/model/plan.h"

namespace gantry {

/// A built-in example with its machines, operations, calendars and families named in the user's language.
Plan withTranslatedNames(Plan example);

} // namespace gantry
