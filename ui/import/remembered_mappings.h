#pragma once

#include "engine/io/import/mapping.h"

// Tomorrow's export has another name and other rows, but the same headers. So mappings are kept by those.
namespace gantry {

void rememberMapping(const tables::Workbook& book, const tables::Mapping& mapping);
std::optional<tables::Mapping> recallMapping(const tables::Workbook& book);

} // namespace gantry
