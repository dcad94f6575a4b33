#include "engine/io/json/json_writer.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan/rows_json.h"
#include "engine/model/plan_fields.h"
#include "engine/model/plan_version.h"

namespace gantry {
namespace {

/// The plan's lists, routings and shifts have a line for each row.
template <typename Owner, typename Row>
constexpr int kIndent = std::same_as<Owner, Plan>                                          ? 2
                        : std::same_as<Row, PlanOperation> || std::same_as<Row, PlanShift> ? 3
                                                                                           : 0;

void put(JsonWriter& out, const char* key, const std::string& text) {
    out.text(key, text);
}

void put(JsonWriter& out, const char* key, double number) {
    out.number(key, number);
}

void put(JsonWriter& out, const char* key, bool flag) {
    out.json(key, flag ? "true" : "false");
}

void put(JsonWriter& out, const char* key, Unit unit) {
    out.text(key, kUnitNames[static_cast<std::size_t>(unit)]);
}

void put(JsonWriter& out, const char* key, const Moment& moment) {
    out.moment(key, moment);
}

void put(JsonWriter& out, const char* key, const std::vector<std::string>& texts) {
    out.json(key, jsonList(texts, 0, jsonString));
}

void put(JsonWriter& out, const char* key, const std::array<bool, 7>& days) {
    put(out, key, dayNames(days));
}

template <typename Value>
void put(JsonWriter& out, const char* key, const std::optional<Value>& value) {
    put(out, key, *value);
}

/// Other programs' fields get another name where the file's version gives theirs a meaning.
template <PlanRow Row>
ExtraFields otherFieldsOf(const Row& row, int version) {
    ExtraFields fields = row.extra;
    const auto stepAside = [&](const std::string& key) {
        if (auto field = fields.extract(key)) {
            for (field.key() += "_note"; fields.contains(field.key());) {
                field.key() += '_';
            }
            fields.insert(std::move(field));
        }
    };
    // Files from before these fields may use their names for notes of their own.
    if constexpr (std::same_as<Row, PlanOperation>) {
        if (row.actual) {
            stepAside("actual");
        }
    } else if constexpr (std::same_as<Row, PlanJob>) {
        if (!row.lotOf.empty()) {
            stepAside("lot_of");
        }
    }
    if (version > 1 && !fields.empty()) {
        forEachField<Row>([&](const auto& field) {
            if (field.description.version > 1) {
                stepAside(field.description.key);
            }
        });
    }
    return fields;
}

template <PlanRow Row>
bool mustBeWritten(const Row& row, const FieldDescription& field) {
    if constexpr (std::same_as<Row, PlanOption>) {
        return field.isAlwaysWritten && row.centre.empty(); // A centre takes the place of the machine.
    } else {
        return field.isAlwaysWritten;
    }
}

template <PlanRow Row>
JsonWriter& putFields(JsonWriter& out, const Row& row, int version) {
    const auto partJson = [version](const auto& part) -> std::string {
        JsonWriter inner;
        return putFields(inner, part, version).finish();
    };
    forEachField<Row>([&]<typename Value>(const PlanField<Row, Value>& field) {
        const Value& value = row.*field.member;
        const char* key = field.description.key;
        if (!mustBeWritten(row, field.description) && value == field.standard()) {
            return;
        }
        if constexpr (RowList<Value>) {
            out.json(key, jsonList(value, kIndent<Row, typename Value::value_type>, partJson));
        } else if constexpr (OptionalRow<Value>) {
            out.json(key, partJson(*value));
        } else if constexpr (std::same_as<Value, ExtraFields>) {
            out.extra(otherFieldsOf(row, version));
        } else {
            put(out, key, value);
        }
    });
    return out;
}

} // namespace

template <typename Row>
std::string rowsJson(const std::vector<Row>& rows) {
    return jsonList(rows, 0, [](const Row& row) {
        JsonWriter out;
        return putFields(out, row, kPlanVersion).finish();
    });
}

template std::string rowsJson(const std::vector<PlanNeed>&);
template std::string rowsJson(const std::vector<PlanStint>&);

std::vector<std::string> dayNames(const std::array<bool, 7>& days) {
    std::vector<std::string> names;
    for (std::size_t day = 0; day < kDayNames.size(); ++day) {
        if (days[day]) {
            names.emplace_back(kDayNames[day]);
        }
    }
    return names;
}

QByteArray writePlanFile(const Plan& plan) {
    return writePlanFile(plan, {});
}

QByteArray writePlanFile(const Plan& plan, const ExtraFields& beside) {
    JsonWriter out(1);
    const int version = versionOf(plan);
    out.text("format", kPlanFormat).number("version", version);
    return QByteArray::fromStdString(putFields(out, plan, version).extra(beside).finish() + "\n");
}

} // namespace gantry
