#include "engine/io/export/export.h"
#include "engine/io/import/import.h"
#include "engine/io/plan/plan_file.h"
#include "engine/model/plan_fields.h"
#include "tests/support/fixtures.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

/// Gives every field a value of its own, and every list a row. A new field takes part by its description alone.
class Filler {
public:
    template <PlanRow Row>
    void fill(Row& row) {
        forEachField<Row>([&]<typename Value>(const PlanField<Row, Value>& field) {
            if constexpr (RowList<Value>) {
                fill((row.*field.member).emplace_back());
            } else if constexpr (OptionalRow<Value>) {
                fill((row.*field.member).emplace());
            } else {
                row.*field.member = sample<Value>(field.description.kind);
            }
        });
    }

private:
    template <typename Value>
    Value sample(FieldKind kind) {
        const std::string text = kind == FieldKind::Date ? "2027-03-22T06:00" : "text " + std::to_string(++count_);
        if constexpr (std::same_as<Value, Unit>) {
            return Unit::Hour;
        } else if constexpr (std::same_as<Value, std::string> || std::same_as<Value, std::vector<std::string>>) {
            return Value{text};
        } else if constexpr (std::same_as<Value, ExtraFields>) {
            return {{text, "1"}};
        } else if constexpr (std::same_as<Value, bool> || std::same_as<Value, std::array<bool, 7>>) {
            return Value{true};
        } else {
            return count_ + 0.5;
        }
    }

    int count_ = 0;
};

Plan planWithEveryField() {
    Plan plan;
    Filler().fill(plan);
    return plan;
}

} // namespace

class PlanFieldsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFieldSurvivesAPlanFile() {
        const Plan plan = planWithEveryField();
        QVERIFY(readPlanFile(writePlanFile(plan)).value == plan);
    }

    void everyFieldSurvivesAWorkbook() {
        Plan plan = planWithEveryField();
        // An option has a machine or a centre.
        std::vector<PlanOption>& options = plan.jobs[0].operations[0].options;
        options[0].centre.clear();
        options.push_back({.time = 1, .centre = plan.machines[0].centre});
        const tables::Workbook book = tables::sheetsOf(plan);
        const tables::Import read = importPlan(book, guessMapping(book));
        QVERIFY2(read.plan, qPrintable(textOf(read.diagnostics)));
        QCOMPARE(writePlanFile(*read.plan), writePlanFile(plan));
    }

    void everyCellHasAColumnThatItsTitleFinds() {
        Plan plan = planWithEveryField();
        // A list of needs or stints is one cell.
        plan.jobs[0].operations[0].lock.emplace();
        plan.machines[0].needs.clear();
        plan.jobs[0].operations[0].needs.clear();
        plan.jobs[0].operations[0].options[0].needs.clear();
        forEachValue(plan, [](const FieldDescription& description, const auto& /*value*/) {
            const tables::FieldInfo& column = infoOf(tables::fieldOf(description));
            QVERIFY2((column.field == tables::Field::Ignored) == (description.key == std::string("unit")),
                     description.key);
        });
        for (const tables::FieldInfo& column : tables::allFields()) {
            QVERIFY2(column.title != nullptr && tables::recogniseHeader(column.title).field == column.field,
                     column.key);
        }
    }

    void aMemberWithoutADescriptionIsCounted() {
        struct Longer {
            std::string id;
            std::optional<Moment> start;
            std::array<bool, 7> days;
        };
        QVERIFY(detail::hasMembers<Longer>(std::integral_constant<std::size_t, 3>()));
        QVERIFY(!detail::hasMembers<Longer>(std::integral_constant<std::size_t, 2>()));
    }
};

QTEST_GUILESS_MAIN(PlanFieldsTest)
#include "plan_fields_test.moc"
