#pragma once

#include "engine/io/import/fields.h"
#include "engine/model/plan_fields.h"

#include <map>

namespace gantry::tables {

struct SheetStyle {
    Unit unit;
    int version;   ///< Of the plan. The fields of later ones get no column.
    bool verbatim; ///< Whether a text that reading would tidy is written as a JSON string.
};

/// Fills a sheet by field, in the forms that RowReader reads back.
class SheetBuilder {
public:
    /// The columns in `usual` are there from the start, if the version has them, and others follow as they are filled.
    SheetBuilder(Role role, const SheetStyle& style, const std::vector<Field>& usual);

    SheetBuilder& addRow();
    SheetBuilder& text(Field field, const std::string& value);
    /// As text(), but an empty one is marked as given.
    SheetBuilder& id(Field field, const std::string& value);
    SheetBuilder& number(Field field, double value);
    SheetBuilder& numberUnlessZero(Field field, double value) { return value == 0 ? *this : number(field, value); }

    /// The described fields of a row of the plan.
    template <PlanRow Row>
    SheetBuilder& cells(const Row& row, const FieldChoice& choice = {}) {
        forEachCell<Row>(choice, [&](const auto& field) {
            if (field.description.version <= version_ &&
                (row.*field.member != field.standard() || showsDefault(field.description))) {
                cell(field.description, row.*field.member);
            }
        });
        if constexpr (requires { row.needs; }) {
            cell(descriptionOf(&Row::needs), row.needs);
        } else if constexpr (requires { row.work; }) {
            cell(descriptionOf(&Row::work), row.work);
        }
        return *this;
    }

    Sheet finish() { return std::move(sheet_); }

private:
    /// A field that no row uses gets no column of its own.
    [[nodiscard]] bool showsDefault(const FieldDescription& field) const {
        return field.isAlwaysWritten || std::ranges::count(usual_, fieldOf(field)) > 0;
    }
    void cell(const FieldDescription& field, const std::string& value);
    void cell(const FieldDescription& field, const std::vector<std::string>& values) { ids(fieldOf(field), values); }
    void cell(const FieldDescription& field, double value);
    void cell(const FieldDescription& field, const std::optional<double>& value);
    void cell(const FieldDescription& field, bool value) { text(fieldOf(field), value ? "yes" : "no"); }
    void cell(const FieldDescription& field, const Moment& value) { moment(fieldOf(field), value); }
    void cell(const FieldDescription& field, const std::optional<Moment>& value) { moment(fieldOf(field), value); }
    void cell(const FieldDescription& field, const std::array<bool, 7>& days);
    void cell(const FieldDescription& field, const ExtraFields& fields);
    void cell(const FieldDescription& field, const NeedList& needs);
    void cell(const FieldDescription& field, const std::vector<PlanStint>& work);
    void cell(const FieldDescription& /*field*/, Unit /*unit*/) {} // It stands in the headers.
    SheetBuilder& ids(Field field, const std::vector<std::string>& values);
    SheetBuilder& moment(Field field, const std::optional<Moment>& value);
    int columnOf(Field field);
    SheetBuilder& put(Field field, Cell cell);

    Sheet sheet_;
    Role role_;
    std::vector<Field> usual_;
    QString unit_;
    int version_;
    bool verbatim_;
    std::map<Field, int> columns_;
};

} // namespace gantry::tables
