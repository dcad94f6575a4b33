#include "engine/io/text/needs_json.h"

#include "engine/io/json/json_reader.h"
#include "engine/io/json/json_writer.h"
#include "engine/model/plan_fields.h"

#include <QJsonDocument>

namespace gantry {

std::string needsJson(const std::vector<PlanNeed>& needs) {
    return jsonList(needs, 0, [](const PlanNeed& need) {
        JsonWriter out;
        forEachField<PlanNeed>([&]<typename Value>(const PlanField<PlanNeed, Value>& field) {
            if constexpr (std::same_as<Value, std::string>) {
                out.optionalText(field.description.key, need.*field.member);
            } else if constexpr (std::same_as<Value, double>) {
                out.optionalNumber(field.description.key, need.*field.member, field.standard());
            } else {
                out.extra(need.*field.member);
            }
        });
        return out.finish();
    });
}

std::optional<std::vector<PlanNeed>> parseNeedsJson(const QString& text) {
    const QJsonDocument list = text.startsWith('[') ? QJsonDocument::fromJson(text.toUtf8()) : QJsonDocument();
    JsonFindings findings;
    std::vector<PlanNeed> needs;
    for (const QJsonValue entry : list.array()) {
        if (!entry.isObject()) {
            return std::nullopt;
        }
        JsonReader fields(
            entry.toObject(), [] { return Place(); }, findings);
        PlanNeed& need = needs.emplace_back();
        forEachField<PlanNeed>([&]<typename Value>(const PlanField<PlanNeed, Value>& field) {
            if constexpr (std::same_as<Value, std::string>) {
                need.*field.member = fields.text(field.description.key);
            } else if constexpr (std::same_as<Value, double>) {
                need.*field.member = fields.number(field.description.key).value_or(field.standard());
            } else {
                need.*field.member = fields.rest();
            }
        });
    }
    return list.isArray() && !hasErrors(findings.diagnostics) ? std::optional(needs) : std::nullopt;
}

} // namespace gantry
