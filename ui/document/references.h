#pragma once

#include "engine/model/field_description.h"

#include <QStringList>

#include <functional>

// What the References of all kinds of rows are made of.
namespace gantry {

using Names = std::vector<std::string>;

/// In every field of that kind.
void renameIn(Plan& plan, FieldKind kind, const std::string& from, const std::string& to);

/// `sentence` has places for the number of names, and for the first of them.
void addUse(QStringList& uses, const QString& sentence, const Names& names);

template <typename Row, typename Test>
Names idsWhere(const std::vector<Row>& rows, const Test& holds) {
    Names ids;
    for (const Row& row : rows) {
        if (holds(row)) {
            ids.push_back(row.id);
        }
    }
    return ids;
}

/// As "WO-1 / 10".
Names operationsWhere(const Plan& plan, const std::function<bool(const PlanOperation&)>& holds);

} // namespace gantry
