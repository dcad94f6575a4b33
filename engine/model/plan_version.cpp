#include "engine/model/plan_version.h"

#include "engine/model/plan_fields.h"

namespace gantry {
namespace {

template <PlanRow Row>
int versionOfRow(const Row& row) {
    int version = 1;
    forEachField<Row>([&]<typename Value>(const PlanField<Row, Value>& field) {
        const Value& value = row.*field.member;
        if (field.description.version > version && value != field.standard()) {
            version = field.description.version;
        }
        if constexpr (RowList<Value>) {
            for (const auto& part : value) {
                version = std::max(version, versionOfRow(part));
            }
        } else if constexpr (OptionalRow<Value>) {
            version = std::max(version, value ? versionOfRow(*value) : 1);
        }
    });
    return version;
}

} // namespace

int versionOf(const Plan& plan) {
    return versionOfRow(plan);
}

} // namespace gantry
