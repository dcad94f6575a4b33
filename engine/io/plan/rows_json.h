#pragma once

#include "engine/model/plan.h"

#include <QString>

// A list of needs or stints as the plan file has it, for a cell of a workbook.
namespace gantry {

template <typename Row>
std::string rowsJson(const std::vector<Row>& rows);

/// None if the text is not such a list.
template <typename Row>
std::optional<std::vector<Row>> parseRowsJson(const QString& text);

} // namespace gantry
