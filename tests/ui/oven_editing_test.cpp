#include "tests/ui/support/window_user.h"
#include "ui/document/plan_edits.h"
#include "ui/plan/plan_page.h"

#include <QListWidget>
#include <QTest>

namespace gantry::test {
namespace {

const QByteArray kShopToEdit = R"({"format": "gantry-plan", "version": 2, "unit": "minute", "start": "2027-03-22T06:00",
  "calendars": [{"id": "office", "shifts": [{"days": ["mon", "tue"], "from": "08:00", "to": "16:00"}]}],
  "machines": [{"id": "Saw"}, {"id": "Oven", "kind": "batch", "capacity": 400},
               {"id": "Plater", "kind": "unlimited", "calendar": "office"}],
  "jobs": [{"id": "A", "quantity": 10, "operations": [
    {"id": "10", "transfer": 5, "no_pause": true, "release": 90, "size": 2,
     "options": [{"machine": "Saw", "time": 30}, {"machine": "Plater", "time": 30}]},
    {"id": "20", "options": [{"machine": "Oven", "time": 30}]}]}]})";

} // namespace

class OvenEditingTest : public WindowUser {
    Q_OBJECT

private slots:
    void init() { window = showTestWindow(); }
    void cleanup() { window.reset(); }

    void onlyColumnsInUseAreShown() {
        openPlan();
        QVERIFY(titles("routing").contains("Wait after (min),Family,Locked to"));
        QVERIFY(!titles("orders").contains("Lot of"));
        openPlan(kShopToEdit);
        QCOMPARE(titles("machines"), "Machine,Name,Kind,Capacity,Calendar,Set up for,Downtime");
        QCOMPARE(column("machines", 2), ",Oven or batch,Outside or unlimited,");
        QVERIFY(titles("routing").contains("Family,Not before,Transfer lot,Size,No pause"));
        QCOMPARE(column("routing", columnOf("routing", "Transfer lot")), "5,,,");
    }

    void aShopWithAnOvenAndAPlater() {
        click(*window, "New plan");
        clickInPane("machines", "More Columns");
        typeAt("machines", 0, 0, "Saw\nOven\nPlater\n");
        clickCell("machines", 1, columnOf("machines", "Kind"));
        press(Qt::Key_Down, Qt::AltModifier);
        clickRow(child<QListWidget>(table("machines")), 1);
        activate();
        typeUnder("machines", 1, "Capacity", "400\n");
        typeUnder("machines", 2, "Kind", "lathe\n");
        QVERIFY(alarm().contains("is not a kind of machine"));
        press(Qt::Key_Escape);
        typeUnder("machines", 2, "Kind", "ou\n");
        clickUnder("machines", 1, "No pause");
        QCOMPARE(plan().machines[1], (PlanMachine{.id = "Oven", .kind = "batch", .capacity = 400, .noPause = true}));
        QCOMPARE(plan().machines[2],
                 (PlanMachine{.id = "Plater", .calendar = "Monday to Friday", .kind = "unlimited"}));

        showTab("Calendars");
        typeAt("calendars", 1, 0, "Day\n");
        typeAt("shifts", 0, 0, "7\n");
        QCOMPARE(column("machines", columnOf("machines", "Calendar")), "Day,Day,Monday to Friday,");

        showTab("Orders");
        typeAt("orders", 0, 0, "A\n");
        QVERIFY(!titles("routing").contains("Size"));
        typeAt("routing", 0, 2, "Oven\t\t4h\nPlater\t\t3 days\n");
        QVERIFY(titles("routing").contains("Size"));
        QCOMPARE(plan().jobs[0].operations.at(1).options.at(0).time, 4320.0);
        runBriefly();
        QCOMPARE(window->runs().shown().schedule->slotOf.size(), 2U);
    }

    void daysAreThoseOfTheMachine() {
        openPlan(kShopToEdit);
        typeUnder("routing", 1, "Per lot (min)", "3d\n");
        typeUnder("routing", 1, "Wait after (min)", "0.5 days\n");
        QCOMPARE(plan().jobs[0].operations[0].options[1].time, 1440.0);
        QCOMPARE(plan().jobs[0].operations[0].wait, 720.0);
        typeUnder("routing", 3, "Per lot (min)", "3d\n");
        QVERIFY(alarm().startsWith("Choose the machine first"));
    }

    void anOperationHasOneTickBox() {
        openPlan(kShopToEdit);
        const int ticks = columnOf("routing", "No pause");
        QVERIFY(!table("routing").model()->index(1, ticks).data(Qt::CheckStateRole).isValid());
        clickUnder("routing", 0, "No pause");
        QVERIFY(!plan().jobs[0].operations[0].noPause);
        press(Qt::Key_Space);
        QCOMPARE(plan(), planFrom(kShopToEdit));
        paste("no\n\nyes\n");
        QVERIFY(!plan().jobs[0].operations[0].noPause && plan().jobs[0].operations[1].noPause);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(plan(), planFrom(kShopToEdit));
    }

    void problemsLeadToTheirCells() {
        openPlan(kShopToEdit);
        const auto titleOf = [this](const char* name, const Place& place) {
            const bool isThere = child<PlanPage>(*window).reveal(place) == &table(name);
            return isThere ? titles(name).split(',').value(table(name).currentIndex().column()) : QString();
        };
        QCOMPARE(titleOf("machines", {.section = Section::Machines, .row = 1, .field = "kind"}), "Kind");
        QCOMPARE(titleOf("machines", {.section = Section::Machines, .row = 1, .field = "capacity"}), "Capacity");
        for (const auto& [field, title] : {std::pair("size", "Size"),
                                           {"transfer", "Transfer lot"},
                                           {"release", "Not before"},
                                           {"no_pause", "No pause"}}) {
            QCOMPARE(titleOf("routing", {.section = Section::Jobs, .row = 0, .item = 0, .field = field}), title);
        }
    }

    void anotherUnitConvertsTimesOnly() {
        Plan converted = planFrom(kShopToEdit);
        convertUnit(converted, Unit::Hour);
        const PlanOperation& step = converted.jobs[0].operations[0];
        QVERIFY(step.release == Moment(1.5) && step.transfer == 5 && step.size == 2);
        QVERIFY(converted.machines == planFrom(kShopToEdit).machines);
    }

private:
    void clickUnder(const char* name, int row, const QString& title) const {
        table(name).scrollTo(table(name).model()->index(row, columnOf(name, title)));
        clickCell(name, row, columnOf(name, title));
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::OvenEditingTest)
#include "oven_editing_test.moc"
