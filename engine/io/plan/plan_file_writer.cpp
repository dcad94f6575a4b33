#include "engine/io/json/json_writer.h"
#include "engine/io/plan/plan_file.h"
#include "engine/model/plan_fields.h"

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

void put(JsonWriter& out, const char* /*key*/, const ExtraFields& fields) {
    out.extra(fields);
}

template <typename Value>
void put(JsonWriter& out, const char* key, const std::optional<Value>& value) {
    put(out, key, *value);
}

template <PlanRow Row>
std::string rowJson(const Row& row);

template <PlanRow Row>
JsonWriter& putFields(JsonWriter& out, const Row& row) {
    forEachField<Row>([&]<typename Value>(const PlanField<Row, Value>& field) {
        const Value& value = row.*field.member;
        const char* key = field.description.key;
        if (!field.description.isAlwaysWritten && value == field.standard()) {
            return;
        }
        if constexpr (RowList<Value>) {
            using Part = typename Value::value_type;
            out.json(key, jsonList(value, kIndent<Row, Part>, rowJson<Part>));
        } else if constexpr (OptionalRow<Value>) {
            out.json(key, rowJson(*value));
        } else {
            put(out, key, value);
        }
    });
    return out;
}

template <PlanRow Row>
std::string rowJson(const Row& row) {
    // Files from before the field "actual" may use its name for a note of their own, which must not be lost.
    if constexpr (std::same_as<Row, PlanOperation>) {
        if (row.actual && row.extra.contains("actual")) {
            PlanOperation renamed = row;
            renamed.extra.emplace("actual_note", std::move(renamed.extra.extract("actual").mapped()));
            return rowJson(renamed);
        }
    }
    JsonWriter out;
    return putFields(out, row).finish();
}

} // namespace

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
    out.text("format", kPlanFormat).number("version", kPlanVersion);
    return QByteArray::fromStdString(putFields(out, plan).extra(beside).finish() + "\n");
}

} // namespace gantry
