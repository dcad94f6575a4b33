#pragma once

#include "engine/model/diagnostic.h"

#include <optional>

namespace gantry::tables {

struct CellAddress {
    int sheet = 0;
    int row = 0;
    int column = 0; ///< -1 for the whole row.

    bool operator==(const CellAddress&) const = default;
};

/// The cell of a place that cellPlace() made; none for any other place.
inline std::optional<CellAddress> cellOf(const Place& place) {
    return place.section == Section::File && place.row >= 0 && place.option >= 0
               ? std::optional(CellAddress{place.option, place.row, place.item})
               : std::nullopt;
}

} // namespace gantry::tables
