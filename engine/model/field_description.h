#pragma once

#include "engine/model/plan.h"

#include <algorithm>
#include <string_view>
#include <tuple>

// How the fields of a plan are described, and how to go through them. plan_fields.h has the descriptions.
namespace gantry {

/// What a field means, beyond what its type says.
enum class FieldKind {
    Plain, ///< A text, a number without a unit, a flag, or a part with fields of its own.
    Id,    ///< Names its row.
    // The name of something else in the plan, or a list of such names.
    MachineName,
    CalendarName,
    OrderName,
    CentreName,
    SkillName, ///< A resource's id is a skill too.
    FamilyName,
    FamilyPattern, ///< Or "*".
    // In the plan's unit. A date without a time means the beginning of that day, its last minute, or its end.
    Duration,
    Beginning,
    Deadline,
    End,
    // Texts of a certain form.
    Date,
    TimeOfDay,
    TimeZone,
    ResourceKind,
    During,
    MachineKind,
};

/// A field's column in spreadsheets.
struct ColumnDescription {
    const char* key = nullptr; ///< On the command line. Null if there is no column.
    /// The header in exported files. Null for a column that several fields share, which the importer describes.
    const char* title = nullptr;
    const char* headers = ""; ///< Others, in lower case, with "ue" for "ü", and without spaces or signs inside.
};

/// A field's default is that of its member. The texts for the window are translated in the context of Text, and the
/// column's title and `aspect` in "Engine".
struct FieldDescription {
    const char* key; ///< In the plan file, and in the places of diagnostics.
    FieldKind kind = FieldKind::Plain;
    bool isAlwaysWritten = false; ///< Even if it has its default.
    const char* label = "";       ///< In the window.
    const char* help = "";
    const char* whenEmpty = ""; ///< What it means to leave it out, where that is easy to miss.
    const char* whenSet = "";   ///< Of a flag, in a word.
    const char* caption = "";   ///< Of a flag, beside its tick box.
    ColumnDescription column;
    const char* aspect = nullptr; ///< In an update's "changed order WO-1: …", if not the column's title.
    int version = 1;              ///< Of the plan. In a file of an earlier one, its key is some other program's field.
};

template <typename Row, typename Type>
struct PlanField {
    using Value = Type;

    Value Row::*member;
    FieldDescription description;

    [[nodiscard]] const Value& standard() const {
        static const Row fresh{};
        return fresh.*member;
    }
};

template <typename Row, typename Value>
PlanField(Value Row::*, FieldDescription) -> PlanField<Row, Value>;

/// A tuple of a PlanField for each member, in the order of the plan file.
template <typename Row>
inline constexpr auto kFields = nullptr;

template <typename Row>
concept PlanRow = !std::is_null_pointer_v<std::remove_const_t<decltype(kFields<Row>)>>;

/// A list of rows, such as an order's operations.
template <typename Value>
concept RowList = PlanRow<typename Value::value_type> && std::same_as<Value, std::vector<typename Value::value_type>>;

/// A row that may be missing, such as an operation's lock.
template <typename Value>
concept OptionalRow =
    PlanRow<typename Value::value_type> && std::same_as<Value, std::optional<typename Value::value_type>>;

/// What one cell can hold.
template <typename Value>
concept CellValue = !RowList<Value> && !OptionalRow<Value>;

/// Which of a row's fields to visit, by their keys.
struct FieldChoice {
    std::vector<std::string_view> first; ///< In this order, before the others.
    std::vector<std::string_view> without;
    bool withOthers = true;
};

namespace detail {

struct AnyValue {
    template <typename Value>
    operator Value() const;
};

template <typename Row, std::size_t... kPositions>
constexpr bool takesValues(std::index_sequence<kPositions...> /*positions*/) {
    return requires { Row{(void(kPositions), AnyValue())...}; };
}

template <typename Row>
constexpr bool hasMembers(auto count) {
    return takesValues<Row>(std::make_index_sequence<count>()) &&
           !takesValues<Row>(std::make_index_sequence<count + 1>());
}

} // namespace detail

/// Calls `visit` with each PlanField of a kind of row.
template <PlanRow Row, typename Visit>
void forEachField(Visit&& visit) {
    static_assert(detail::hasMembers<Row>(std::tuple_size<std::remove_const_t<decltype(kFields<Row>)>>()),
                  "each member of a plan's row needs a description in plan_fields.h");
    std::apply([&](const auto&... fields) { (visit(fields), ...); }, kFields<Row>);
}

/// Calls `visit` with each chosen PlanField that fits into a cell.
template <PlanRow Row, typename Visit>
void forEachCell(const FieldChoice& choice, Visit&& visit) {
    for (std::size_t round = 0; round < choice.first.size() + (choice.withOthers ? 1 : 0); ++round) {
        forEachField<Row>([&]<typename Value>(const PlanField<Row, Value>& field) {
            if constexpr (CellValue<Value>) {
                const std::string_view key = field.description.key;
                if (std::ranges::find(choice.first, key) == choice.first.begin() + round &&
                    std::ranges::count(choice.without, key) == 0) {
                    visit(field);
                }
            }
        });
    }
}

/// Calls `visit` with the description and the value of each cell in a row and in all its parts.
template <typename Row, typename Visit>
void forEachValue(Row& row, Visit&& visit) {
    using Described = std::remove_const_t<Row>;
    forEachField<Described>([&]<typename Value>(const PlanField<Described, Value>& field) {
        auto& value = row.*field.member;
        if constexpr (RowList<Value>) {
            std::ranges::for_each(value, [&](auto& part) { forEachValue(part, visit); });
        } else if constexpr (OptionalRow<Value>) {
            if (value) {
                forEachValue(*value, visit);
            }
        } else {
            visit(field.description, value);
        }
    });
}

template <PlanRow Row, typename Value>
const FieldDescription& descriptionOf(Value Row::*member) {
    const FieldDescription* found = &std::get<0>(kFields<Row>).description;
    forEachField<Row>([&]<typename Other>(const PlanField<Row, Other>& field) {
        if constexpr (std::same_as<Value, Other>) {
            found = field.member == member ? &field.description : found;
        }
    });
    return *found;
}

} // namespace gantry
