#pragma once

#include "engine/model/plan_fields.h"
#include "ui/common/text/text.h"
#include "ui/plan/people_formats.h"

// The heading and the cells of a described field of the plan.
namespace gantry {

/// A duration's title names the unit.
Heading headingOf(const FieldDescription& description, Unit unit = Unit::Abstract);

TextFormat textFormatOf(FieldKind kind, const SharedPlan& plan);
WholeDay wholeDayOf(FieldKind kind);
/// An empty cell means none.
CellFormat<std::optional<double>> optionalFormat(const CellFormat<double>& given);

/// The values that have a cell in the window's tables.
template <typename Value>
concept Editable =
    !std::same_as<Value, ExtraFields> && !std::same_as<Value, Unit> && !std::same_as<Value, std::array<bool, 7>>;

template <typename Row, Editable Value>
CellFormat<Value> formatOf(const PlanField<Row, Value>& field, const SharedPlan& plan) {
    const FieldKind kind = field.description.kind;
    if constexpr (std::same_as<Value, std::string>) {
        return textFormatOf(kind, plan);
    } else if constexpr (std::same_as<Value, double>) {
        return kind == FieldKind::Duration ? durationFormat(plan->unit)
               : field.standard() == 0     ? amountFormat()
                                           : numberFormat(field.standard());
    } else if constexpr (std::same_as<Value, std::optional<double>>) {
        return optionalFormat(kind == FieldKind::Duration ? durationFormat(plan->unit) : numberFormat(0));
    } else if constexpr (std::same_as<Value, Moment>) {
        return momentFormat(*plan, wholeDayOf(kind));
    } else if constexpr (std::same_as<Value, std::optional<Moment>>) {
        return optionalMomentFormat(*plan, wholeDayOf(kind));
    } else if constexpr (std::same_as<Value, bool>) {
        return tickFormat();
    } else if constexpr (std::same_as<Value, std::vector<PlanNeed>>) {
        return needsFormat(plan);
    } else {
        return nameList(textFormatOf(kind, plan));
    }
}

} // namespace gantry
