#pragma once

#include "engine/io/import/conventions.h"
#include "engine/model/plan_fields.h"

#include <set>

namespace gantry::tables {

/// The fields for which a file has a column. An update changes no others.
class SpokenFields {
public:
    SpokenFields(const Mapping& mapping, const Conventions& conventions) : verbatim_(conventions.verbatim) {
        for (const SheetMapping& sheet : mapping.sheets) {
            for (const Column& column : sheet.columns) {
                spoken_.emplace(sheet.role, column.field);
            }
        }
    }

    [[nodiscard]] bool has(Role role, Field field) const { return spoken_.contains({role, field}); }
    [[nodiscard]] bool ofOperations(Field field) const { return has(Role::Operations, field); }
    [[nodiscard]] bool ofOrders(Field field) const { return has(Role::Orders, field) || ofOperations(field); }

    /// Keeps the old value of each chosen field that is not spoken of.
    template <PlanRow Row, typename IsSpoken>
    void keepOthers(Row& fresh, const Row& old, const FieldChoice& choice, IsSpoken isSpoken) const {
        forEachCell<Row>(choice, [&](const auto& field) {
            if (!isSpoken(fieldOf(field.description))) {
                fresh.*field.member = old.*field.member;
            }
        });
        // Only Gantry's own workbook has all the other fields in its column.
        if (!verbatim_) {
            fresh.extra.insert(old.extra.begin(), old.extra.end());
        }
    }

private:
    std::set<std::pair<Role, Field>> spoken_;
    bool verbatim_;
};

} // namespace gantry::tables
