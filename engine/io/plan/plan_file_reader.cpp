#include "engine/io/json/json_reader.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan/rows_json.h"
#include "engine/io/runs/runs_field.h"
#include "engine/io/zones.h"
#include "engine/model/limit_checks.h"
#include "engine/model/places.h"
#include "engine/model/plan_fields.h"

#include <QJsonDocument>
#include <QLocale>

namespace gantry {
namespace {

void readValue(JsonReader& fields, const char* key, std::string& text) {
    text = fields.text(key);
}

void readValue(JsonReader& fields, const char* key, std::vector<std::string>& texts) {
    texts = fields.texts(key);
}

void readValue(JsonReader& fields, const char* key, double& number) {
    number = fields.number(key).value_or(number);
}

void readValue(JsonReader& fields, const char* key, std::optional<double>& number) {
    number = fields.number(key);
}

void readValue(JsonReader& fields, const char* key, bool& flag) {
    flag = fields.flag(key);
}

void readValue(JsonReader& fields, const char* key, Moment& moment) {
    moment = fields.moment(key).value_or(std::string());
}

void readValue(JsonReader& fields, const char* key, std::optional<Moment>& moment) {
    moment = fields.moment(key);
}

void readValue(JsonReader& fields, const char* key, Unit& unit) {
    const std::string given = fields.text(key);
    const std::string spelled = QString::fromStdString(given).toLower().toStdString();
    const auto* known = std::ranges::find_if(kUnitNames, [&](std::string_view name) {
        return spelled == name || (!name.empty() && spelled == std::string(name) + "s");
    });
    if (known == kUnitNames.end()) {
        fields.refuse(key, message("\"%1\" is not a unit; use second, minute or hour", given));
    }
    unit = known == kUnitNames.end() ? Unit::Minute : static_cast<Unit>(known - kUnitNames.begin());
}

void readValue(JsonReader& fields, const char* key, std::array<bool, 7>& days) {
    for (const std::string& given : fields.texts(key)) {
        const QString name = QString::fromStdString(given).toLower();
        int day = 0;
        while (day < 7 && name.toStdString() != kDayNames[day] && name != QLocale::c().dayName(day + 1).toLower()) {
            ++day;
        }
        if (day < 7) {
            days[day] = true;
        } else {
            fields.refuse(key, message("\"%1\" is not a day; use mon, tue, wed, thu, fri, sat or sun", given));
        }
    }
}

/// Files from before the field "lot_of" may use its name for something else, which stays an unknown field.
bool isForeignLotOf(const JsonReader& fields, const char* key) {
    return std::string_view(key) == "lot_of" && fields.peek(key).toString().isEmpty();
}

class PlanReader {
public:
    Loaded<Plan> read(const QJsonObject& root) {
        JsonReader fields(root, planPlace, findings_);
        fields.value("format");
        version_ = fields.value("version").toInt(1);
        readFields(fields, plan_, planPlace);
        if (hasErrors(findings_.diagnostics)) {
            addValidation();
            return {{}, std::move(findings_.diagnostics)};
        }
        return {std::move(plan_), std::move(findings_.diagnostics)};
    }

    template <PlanRow Row>
    std::optional<std::vector<Row>> readRows(const QJsonArray& list) {
        JsonReader owner(QJsonObject{{"rows", list}}, planPlace, findings_);
        std::vector<Row> rows;
        readList(owner, "rows", rows, planPlace);
        return hasErrors(findings_.diagnostics) ? std::nullopt : std::optional(std::move(rows));
    }

private:
    using LazyPlace = JsonReader::LazyPlace;

    template <PlanRow Row>
    void readFields(JsonReader& fields, Row& row, const LazyPlace& place) {
        forEachField<Row>([&]<typename Value>(const PlanField<Row, Value>& field) {
            if (field.description.version > version_ || isForeignLotOf(fields, field.description.key)) {
                return;
            }
            if constexpr (RowList<Value>) {
                readList(fields, field.description.key, row.*field.member, place);
            } else if constexpr (OptionalRow<Value>) {
                readPart(fields, field.description.key, row.*field.member, place);
            } else if constexpr (!std::same_as<Value, ExtraFields>) {
                readValue(fields, field.description.key, row.*field.member);
            }
        });
        row.extra = fields.rest();
    }

    template <PlanRow Row>
    void readList(JsonReader& owner, const char* key, std::vector<Row>& rows, const LazyPlace& ownerPlace) {
        for (const QJsonValue entry : owner.list(key)) {
            const auto position = static_cast<int>(rows.size());
            Row& row = rows.emplace_back();
            const auto place = [&] { return placeOf<Row>(ownerPlace(), key, position); };
            JsonReader fields = owner.inner(entry, std::cref(place));
            readFields(fields, row, std::cref(place));
        }
    }

    template <PlanRow Row>
    void readPart(JsonReader& owner, const char* key, std::optional<Row>& part, const LazyPlace& ownerPlace) {
        // Files from before the field "actual" may use its name for notes of their own, which stay unknown fields.
        if (const QJsonValue entry = owner.peek(key);
            std::same_as<Row, PlanActual> && (entry["machine"].isUndefined() || entry["start"].isUndefined())) {
            return;
        }
        if (const QJsonValue entry = owner.value(key); !entry.isUndefined()) {
            const auto place = [&] { return ownerPlace().at(key); };
            JsonReader fields = owner.inner(entry, place);
            readFields(fields, part.emplace(), place);
        }
    }

    template <PlanRow Row>
    [[nodiscard]] Place placeOf(const Place& owner, const char* list, int position) const {
        if constexpr (std::same_as<Row, PlanCalendar>) {
            return calendarPlace(plan_, position);
        } else if constexpr (std::same_as<Row, PlanMachine>) {
            return machinePlace(plan_, position);
        } else if constexpr (std::same_as<Row, PlanResource>) {
            return resourcePlace(plan_, position);
        } else if constexpr (std::same_as<Row, PlanStint>) {
            return owner;
        } else if constexpr (std::same_as<Row, PlanNeed>) {
            return needPlace(owner, position);
        } else if constexpr (std::same_as<Row, PlanTransport>) {
            return transportPlace(plan_, position);
        } else if constexpr (std::same_as<Row, PlanChangeover>) {
            return changeoverPlace(plan_, position);
        } else if constexpr (std::same_as<Row, PlanJob>) {
            return jobPlace(plan_, position);
        } else if constexpr (std::same_as<Row, PlanOperation>) {
            return operationPlace(plan_, owner.row, position);
        } else if constexpr (std::same_as<Row, PlanOption>) {
            return optionPlace(plan_, owner.row, owner.item, position);
        } else {
            return entryPlace(owner, list, position);
        }
    }

    /// A plan that cannot be read is not validated later, so its other problems are told now.
    void addValidation() {
        using Key = std::tuple<Section, int, int, int, std::string>;
        const auto keyOf = [](const Place& place, const std::string& field) {
            return Key(place.section, place.row, place.item, place.option, field.substr(0, field.find(',')));
        };
        std::set<Key> reported;
        for (const Diagnostic& found : findings_.diagnostics) {
            if (found.severity == Severity::Error) {
                reported.insert(keyOf(found.place, found.place.field));
            }
        }
        for (Diagnostic& found : compilePlan(plan_).diagnostics) {
            if (!reported.contains(keyOf(found.place, found.place.field)) &&
                !reported.contains(keyOf(found.place, ""))) {
                listProblem(findings_.diagnostics, std::move(found));
            }
        }
    }

    int version_ = kPlanVersion;
    Plan plan_;
    JsonFindings findings_;
};

} // namespace

template <typename Row>
std::optional<std::vector<Row>> parseRowsJson(const QString& text) {
    const QJsonDocument list = text.startsWith('[') ? QJsonDocument::fromJson(text.toUtf8()) : QJsonDocument();
    return list.isArray() ? PlanReader().readRows<Row>(list.array()) : std::nullopt;
}

template std::optional<std::vector<PlanNeed>> parseRowsJson(const QString&);
template std::optional<std::vector<PlanStint>> parseRowsJson(const QString&);

Loaded<Plan> readPlanFile(const QByteArray& content) {
    Loaded<QJsonObject> root = parsePlanPart(content);
    return root.value ? readPlanObject(*root.value) : Loaded<Plan>{{}, std::move(root.diagnostics)};
}

Loaded<Plan> readPlanObject(const QJsonObject& root) {
    return PlanReader().read(root);
}

} // namespace gantry
