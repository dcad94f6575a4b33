#include "ui/document/references.h"

#include "engine/model/message.h"
#include "engine/model/plan_fields.h"
#include "ui/common/text/text.h"

namespace gantry {

void renameIn(Plan& plan, FieldKind kind, const std::string& from, const std::string& to) {
    forEachValue(plan, [&]<typename Value>(const FieldDescription& description, Value& value) {
        if constexpr (std::same_as<Value, std::string>) {
            if (description.kind == kind && value == from) {
                value = to;
            }
        } else if constexpr (std::same_as<Value, Names>) {
            if (description.kind == kind) {
                std::ranges::replace(value, from, to);
            }
        }
    });
}

void addUse(QStringList& uses, const QString& sentence, const Names& names) {
    constexpr std::size_t kMostNames = 5;
    if (!names.empty()) {
        uses.push_back(
            sentence.arg(decimalText(static_cast<double>(names.size())), toText(listText(names, kMostNames))));
    }
}

Names operationsWhere(const Plan& plan, const std::function<bool(const PlanOperation&)>& holds) {
    Names names;
    for (const PlanJob& job : plan.jobs) {
        for (const std::string& id : idsWhere(job.operations, holds)) {
            names.push_back(job.id + " / " + id);
        }
    }
    return names;
}

} // namespace gantry
