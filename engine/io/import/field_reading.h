#pragma once

#include "engine/io/import/row_reader.h"
#include "engine/model/plan_fields.h"

// A row of a sheet, read into the described fields of a row of the plan.
namespace gantry::tables {

/// None if the cell is empty, or cannot be read.
template <typename Value>
auto readCell(RowReader& row, const FieldDescription& description) {
    const Field field = fieldOf(description);
    if constexpr (std::same_as<Value, std::string>) {
        return description.kind == FieldKind::Date ? row.date(field) : row.text(field);
    } else if constexpr (std::same_as<Value, double> || std::same_as<Value, std::optional<double>>) {
        return description.kind == FieldKind::Duration ? row.duration(field) : row.number(field);
    } else if constexpr (std::same_as<Value, Moment> || std::same_as<Value, std::optional<Moment>>) {
        return row.moment(field);
    } else if constexpr (std::same_as<Value, bool>) {
        return row.flag(field);
    } else if constexpr (std::same_as<Value, std::vector<std::string>>) {
        return row.texts(field);
    } else if constexpr (std::same_as<Value, std::array<bool, 7>>) {
        return row.days(field);
    } else if constexpr (std::same_as<Value, ExtraFields>) {
        return row.extra(field);
    } else {
        static_assert(std::same_as<Value, Unit>); // It stands in the headers.
        return std::optional<Unit>();
    }
}

/// Calls `take` with the member, the column's field and the value of each cell that is given.
template <PlanRow Row, typename Take>
void readCells(RowReader& row, Row& target, const FieldChoice& choice, Take take) {
    forEachCell<Row>(choice, [&]<typename Value>(const PlanField<Row, Value>& field) {
        if (const auto given = readCell<Value>(row, field.description)) {
            take(target.*field.member, fieldOf(field.description), *given);
        }
    });
}

/// `row` with the cells that are given in the place of its own.
template <PlanRow Row>
Row withCells(RowReader& reader, Row row, const FieldChoice& choice = {}) {
    readCells(reader, row, choice, [](auto& member, Field /*field*/, const auto& given) { member = given; });
    return row;
}

/// Gives the chosen fields that have a column their defaults, so that an empty cell takes a value away.
template <PlanRow Row>
void resetCells(const RowReader& reader, Row& row, const FieldChoice& choice) {
    forEachCell<Row>(choice, [&](const auto& field) {
        if (reader.column(fieldOf(field.description)) >= 0) {
            row.*field.member = field.standard();
        }
    });
}

} // namespace gantry::tables
