#pragma once

#include "engine/io/import/fields.h"
#include "engine/model/plan.h"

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
    SheetBuilder& ids(Field field, const std::vector<std::string>& values);
    SheetBuilder& number(Field field, double value);
    SheetBuilder& numberUnlessZero(Field field, double value) { return value == 0 ? *this : number(field, value); }
    SheetBuilder& moment(Field field, const std::optional<Moment>& value);
    SheetBuilder& extra(Field field, const ExtraFields& fields);

    Sheet finish() { return std::move(sheet_); }

private:
    int columnOf(Field field);
    SheetBuilder& put(Field field, Cell cell);

    Sheet sheet_;
    Role role_;
    QString unit_;
    bool verbatim_;
    std::map<Field, int> columns_;
};

} // namespace gantry::tables
