#pragma once

#include "engine/io/import/fields.h"
#include "engine/model/plan_fields.h"

#include <map>

namespace gantry::tables {

/// Fills a sheet by field, in the forms that RowReader reads back.
class SheetBuilder {
public:
    /// The columns in `usual` are always there, and others follow as they are filled. With `verbatim`, a text that
    /// reading would tidy is written as a JSON string.
    SheetBuilder(Role role, Unit unit, bool verbatim, const std::vector<Field>& usual);

    SheetBuilder& addRow();
    SheetBuilder& text(Field field, const std::string& value);
    /// As text(), but an empty one is marked as given.
    SheetBuilder& id(Field field, const std::string& value);
    SheetBuilder& number(Field field, double value);
    SheetBuilder& numberUnlessZero(Field field, double value) { return value == 0 ? *this : number(field, value); }

    /// The described fields of a row of the plan.
    template <PlanRow Row>
    SheetBuilder& cells(const Row& row, const FieldChoice& choice = {}) {
        forEachCell<Row>(choice, [&](const auto& field) { cell(field.description, row.*field.member); });
        return *this;
    }

    Sheet finish() { return std::move(sheet_); }

private:
    void cell(const FieldDescription& field, const std::string& value);
    void cell(const FieldDescription& field, const std::vector<std::string>& values) { ids(fieldOf(field), values); }
    void cell(const FieldDescription& field, double value);
    void cell(const FieldDescription& field, const std::optional<double>& value);
    void cell(const FieldDescription& field, bool value) { text(fieldOf(field), value ? "yes" : "no"); }
    void cell(const FieldDescription& field, const Moment& value) { moment(fieldOf(field), value); }
    void cell(const FieldDescription& field, const std::optional<Moment>& value) { moment(fieldOf(field), value); }
    void cell(const FieldDescription& field, const std::array<bool, 7>& days);
    void cell(const FieldDescription& field, const ExtraFields& fields);
    void cell(const FieldDescription& /*field*/, Unit /*unit*/) {} // It stands in the headers.
    SheetBuilder& ids(Field field, const std::vector<std::string>& values);
    SheetBuilder& moment(Field field, const std::optional<Moment>& value);
    int columnOf(Field field);
    SheetBuilder& put(Field field, Cell cell);

    Sheet sheet_;
    Role role_;
    QString unit_;
    bool verbatim_;
    std::map<Field, int> columns_;
};

} // namespace gantry::tables
