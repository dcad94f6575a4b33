#include "engine/io/json/json_reader.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/runs/runs_field.h"
#include "engine/io/zones.h"
#include "engine/model/limit_checks.h"
#include "engine/model/places.h"

#include <QLocale>

namespace gantry {
namespace {

class PlanReader {
public:
    Loaded<Plan> read(const QJsonObject& root) {
        JsonReader fields(root, planPlace, findings_);
        readSettings(fields);
        readRows(fields, "calendars", plan_.calendars, calendarPlace, &PlanReader::readCalendar);
        readRows(fields, "machines", plan_.machines, machinePlace, &PlanReader::readMachine);
        readRows(fields, "transport", plan_.transport, transportPlace, &PlanReader::readTransport);
        readRows(fields, "changeovers", plan_.changeovers, changeoverPlace, &PlanReader::readChangeover);
        readRows(fields, "jobs", plan_.jobs, jobPlace, &PlanReader::readJob);
        plan_.extra = fields.rest();
        if (hasErrors(findings_.diagnostics)) {
            addValidation();
            return {{}, std::move(findings_.diagnostics)};
        }
        return {std::move(plan_), std::move(findings_.diagnostics)};
    }

private:
    template <typename Row>
    void readRows(JsonReader& owner, const char* name, std::vector<Row>& rows, Place (*placeOf)(const Plan&, int),
                  void (PlanReader::*readRow)(JsonReader&, int)) {
        for (const QJsonValue entry : owner.list(name)) {
            const auto row = static_cast<int>(rows.size());
            rows.emplace_back();
            JsonReader fields = owner.inner(entry, [=, this] { return placeOf(plan_, row); });
            (this->*readRow)(fields, row);
            rows.back().extra = fields.rest();
        }
    }

    void readSettings(JsonReader& fields) {
        fields.value("format");
        fields.value("version");
        plan_.name = fields.text("name");
        plan_.start = fields.text("start");
        plan_.zone = fields.text("zone");
        plan_.now = fields.moment("now");
        plan_.waiveRepeatSetup = fields.flag("waive_repeat_setup");
        const std::string given = fields.text("unit");
        const std::string unit = QString::fromStdString(given).toLower().toStdString();
        const auto* known = std::ranges::find_if(kUnitNames, [&](std::string_view name) {
            return unit == name || (!name.empty() && unit == std::string(name) + "s");
        });
        if (known == kUnitNames.end()) {
            fields.refuse("unit", message("\"%1\" is not a unit; use second, minute or hour", given));
        }
        plan_.unit = known == kUnitNames.end() ? Unit::Minute : static_cast<Unit>(known - kUnitNames.begin());
    }

    static std::array<bool, 7> readDays(JsonReader& fields) {
        std::array<bool, 7> days{};
        for (const std::string& given : fields.texts("days")) {
            const QString name = QString::fromStdString(given).toLower();
            int day = 0;
            while (day < 7 && name.toStdString() != kDayNames[day] && name != QLocale::c().dayName(day + 1).toLower()) {
                ++day;
            }
            if (day < 7) {
                days[day] = true;
            } else {
                fields.refuse("days", message("\"%1\" is not a day; use mon, tue, wed, thu, fri, sat or sun", given));
            }
        }
        return days;
    }

    static std::vector<PlanPeriod> readPeriods(JsonReader& owner, const char* name, const Place& place) {
        std::vector<PlanPeriod> periods;
        for (const QJsonValue entry : owner.list(name)) {
            JsonReader fields =
                owner.inner(entry, [&] { return entryPlace(place, name, static_cast<int>(periods.size())); });
            periods.push_back({fields.moment("from").value_or(std::string()),
                               fields.moment("to").value_or(std::string()), fields.rest()});
        }
        return periods;
    }

    void readCalendar(JsonReader& fields, int row) {
        PlanCalendar& calendar = plan_.calendars[row];
        calendar.id = fields.text("id");
        const Place place = calendarPlace(plan_, row);
        for (const QJsonValue entry : fields.list("shifts")) {
            JsonReader shift = fields.inner(
                entry, [&] { return entryPlace(place, "shifts", static_cast<int>(calendar.shifts.size())); });
            calendar.shifts.push_back({readDays(shift), shift.text("from"), shift.text("to"), shift.rest()});
        }
        calendar.closed = readPeriods(fields, "closed", place);
        calendar.overtime = readPeriods(fields, "overtime", place);
    }

    void readMachine(JsonReader& fields, int row) {
        PlanMachine& machine = plan_.machines[row];
        machine.id = fields.text("id");
        machine.name = fields.text("name");
        machine.calendar = fields.text("calendar");
        machine.family = fields.text("family");
        machine.down = readPeriods(fields, "down", machinePlace(plan_, row));
    }

    void readTransport(JsonReader& fields, int row) {
        PlanTransport& leg = plan_.transport[row];
        leg.from = fields.text("from");
        leg.to = fields.text("to");
        leg.time = fields.number("time").value_or(0);
    }

    void readChangeover(JsonReader& fields, int row) {
        PlanChangeover& rule = plan_.changeovers[row];
        rule.machine = fields.text("machine");
        rule.from = fields.text("from");
        rule.to = fields.text("to");
        rule.time = fields.number("time").value_or(0);
    }

    void readJob(JsonReader& fields, int row) {
        PlanJob& job = plan_.jobs[row];
        job.id = fields.text("id");
        job.name = fields.text("name");
        job.family = fields.text("family");
        job.quantity = fields.number("quantity").value_or(1);
        job.weight = fields.number("weight").value_or(1);
        job.release = fields.moment("release");
        job.due = fields.moment("due");
        job.after = fields.texts("after");
        for (const QJsonValue entry : fields.list("operations")) {
            job.operations.emplace_back();
            readOperation(entry, row, static_cast<int>(job.operations.size()) - 1);
        }
    }

    static void readOption(JsonReader fields, PlanOption& option) {
        option.machine = fields.text("machine");
        option.time = fields.number("time").value_or(0);
        option.perPiece = fields.number("per_piece").value_or(0);
        option.setup = fields.number("setup").value_or(0);
        option.extra = fields.rest();
    }

    void readOperation(const QJsonValue& value, int job, int step) {
        const auto place = [=, this] { return operationPlace(plan_, job, step); };
        JsonReader fields(value, place, findings_);
        PlanOperation& operation = plan_.jobs[job].operations[step];
        operation.id = fields.text("id");
        operation.name = fields.text("name");
        operation.family = fields.text("family");
        operation.wait = fields.number("wait").value_or(0);
        for (const QJsonValue entry : fields.list("options")) {
            const auto position = static_cast<int>(operation.options.size());
            PlanOption& option = operation.options.emplace_back();
            readOption(fields.inner(entry, [=, this] { return optionPlace(plan_, job, step, position); }), option);
        }
        if (const QJsonValue entry = fields.value("lock"); !entry.isUndefined()) {
            JsonReader lock = fields.inner(entry, [&] { return place().at("lock"); });
            operation.lock = {lock.text("machine"), lock.moment("start"), lock.rest()};
        }
        // Files from before this field may use its name for notes of their own, which stay unknown fields.
        if (const QJsonValue entry = value["actual"];
            !entry["machine"].isUndefined() && !entry["start"].isUndefined()) {
            JsonReader actual = fields.inner(fields.value("actual"), [&] { return place().at("actual"); });
            operation.actual = {actual.text("machine"), actual.moment("start").value_or(std::string()),
                                actual.moment("end"), actual.number("time"), actual.rest()};
        }
        operation.extra = fields.rest();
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

    Plan plan_;
    JsonFindings findings_;
};

} // namespace

Loaded<Plan> readPlanFile(const QByteArray& content) {
    Loaded<QJsonObject> root = parsePlanPart(content);
    return root.value ? readPlanObject(*root.value) : Loaded<Plan>{{}, std::move(root.diagnostics)};
}

Loaded<Plan> readPlanObject(const QJsonObject& root) {
    return PlanReader().read(root);
}

} // namespace gantry
