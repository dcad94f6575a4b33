#include "engine/io/text/needs_notation.h"
#include "engine/model/plan_version.h"
#include "tests/ui/support/window_user.h"
#include "ui/common/theme/problem_mark.h"
#include "ui/plan/plan_page.h"

#include <QCheckBox>
#include <QTest>

namespace gantry::test {
namespace {

/// As another program would write it: "set" is shared by two centres, and the bench needs somebody throughout.
const QByteArray kFloor = R"({"format": "gantry-plan", "version": 2, "unit": "minute", "start": "2027-03-22T06:00",
  "calendars": [{"id": "early", "shifts": [{"days": ["mon", "tue"], "from": "06:00", "to": "14:00"}]}],
  "resources": [{"id": "Ann", "skills": ["set", "fit"], "calendar": "early", "down": [{"from": 60, "to": 120}]},
                {"id": "Bob", "count": 2, "skills": ["set", "turn", "weld"]},
                {"id": "FX", "kind": "tool"}],
  "machines": [
    {"id": "L1", "centre": "Lathes", "needs": [{"skill": "set", "during": "setup", "note": 1},
                                               {"skill": "turn", "during": "run", "share": 0.5}]},
    {"id": "L2", "centre": "Lathes", "needs": [{"skill": "set", "during": "setup", "note": 1},
                                               {"skill": "turn", "during": "run", "share": 0.5}]},
    {"id": "Mill", "centre": "Mill", "needs": [{"skill": "set", "during": "setup"}]},
    {"id": "Bench", "needs": [{"skill": "fit"}]}],
  "changeovers": [{"machine": "L1", "from": "*", "to": "*", "time": 5}],
  "transport": [{"from": "L1", "to": "Mill", "time": 5}],
  "jobs": [{"id": "A", "operations": [
    {"id": "10", "options": [{"centre": "Lathes", "setup": 10, "time": 30}]},
    {"id": "20", "needs": [{"skill": "weld"}], "options": [{"centre": "Mill", "time": 30}]}]}]})";

enum GridColumn { Skill, MachinesPerPerson, Ann, Bob };
enum GridRow { SetLathes, RunLathes, SetMill, RunMill, SetBench, RunBench, Weld };

} // namespace

class PeopleEditingTest : public WindowUser {
    Q_OBJECT

private slots:
    void init() { window = showTestWindow(); }
    void cleanup() { window.reset(); }

    void planOfMachinesAloneShowsOnlyWhereToAddTheRest() {
        openPlan();
        QCOMPARE(titles("orders"), "Order,Name,Quantity,Due,Release,Weight,Family,After,Routing");
        QCOMPARE(titles("machines"), "Machine,Name,Calendar,Set up for,Downtime");
        QVERIFY(!titles("routing").contains("Needs"));
        QVERIFY(!hasSkillsTab());
        showTab("Settings");
        QVERIFY(!child<QCheckBox>(*window, "waive_same_item").isVisible());

        showTab("Orders");
        clickCell("orders", 0, 2);
        clickInPane("orders", "More Columns");
        QCOMPARE(table("orders").currentIndex().column(), columnOf("orders", "Quantity"));
        QCOMPARE(table("routing").model()->rowCount(), 3);
        QCOMPARE(versionOf(plan()), 1);
        typeUnder("orders", 0, "Item", "P-1\n");
        clickInPane("orders", "More Columns");
        QVERIFY(titles("orders").startsWith("Order,Name,Item,Quantity"));
        showTab("Settings");
        QTest::mouseClick(&child<QCheckBox>(*window, "waive_same_item"), Qt::LeftButton, {}, {8, 8});
        QVERIFY(plan().waiveSameItem);
        press(Qt::Key_Z, Qt::ControlModifier);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(plan(), planFrom(markupPlan()));
        QCOMPARE(table("orders").currentIndex().column(), columnOf("orders", "Item"));
        openPlan();
        QVERIFY(!titles("orders").contains("Item"));
    }

    void twoSettersAndOneOperatorForTwoLathes() {
        click(*window, "New plan");
        clickInPane("machines", "More Columns");
        typeAt("machines", 0, 0, "L1\t\tLathes\nL2\t\tl\t0.8\n");
        showTab("People and Tools");
        typeAt("resources", 0, 0, "Setters\t\t\t2\nOperator\n");
        showTab("Skills");
        clickCell("skills", 0, 2);
        typeAt("skills", 1, MachinesPerPerson, "2\n");
        QCOMPARE(alarm(), "First tick who can do this.");
        press(Qt::Key_Escape);
        clickCell("skills", 1, 3);
        typeAt("skills", 1, MachinesPerPerson, "2\n");
        QCOMPARE(grid(), "Lathes: set|set Lathes|1|x|\nLathes: run|run Lathes|2||x");
        QCOMPARE(needsOf(0), "set Lathes (setup); run Lathes (run, 50%)");
        QCOMPARE(needsOf(1), needsOf(0));
        QCOMPARE(plan().machines[1].speed, 0.8);

        showTab("Orders");
        typeAt("orders", 0, 0, "A\n");
        typeAt("routing", 0, 2, "lathes\t10\t30\n");
        QCOMPARE(plan().jobs[0].operations[0].options[0], (PlanOption{.time = 30, .setup = 10, .centre = "Lathes"}));
        runBriefly();
        QCOMPARE(window->runs().shown().schedule->slotOf.size(), 1U);
    }

    void gridShowsWhatOthersWrote() {
        openFloor("Skills");
        QCOMPARE(grid(), "Lathes: set|set|1|x|x\nLathes: run|turn|2||x\nMill: set|set|1|x|x\nMill: run||||\n"
                         "Bench: set|fit|1|x|\nBench: run|fit|1|x|\nIn routings|weld|||x");
        showTab("Machines");
        typeUnder("machines", 1, "Needs", "set (setup); Ann (setup); FX\n");
        QVERIFY2(grid().startsWith("Lathes: set|set|1|x|x\nL2: set|Ann|1|x|\nL1: run|turn|2||x\nL2: run||||\n"),
                 qPrintable(grid()));
    }

    void aTickChangesOnlyItsOwnCell() {
        openFloor("Skills");
        for (int row = SetLathes; row <= Weld; ++row) {
            for (const int person : {Ann, Bob}) {
                QString expected = ticks();
                QChar& tick = expected[2 * row + person - Ann];
                tick = row == Weld && person == Bob ? tick : tick == 'x' ? QChar('-') : QChar('x');
                clickCell("skills", row, person);
                QCOMPARE(ticks(), expected);
                QVERIFY(window->document().snapshot().problem != nullptr);
                if (button(*window, "Undo").isEnabled()) {
                    press(Qt::Key_Z, Qt::ControlModifier);
                }
                QCOMPARE(plan(), planFrom(kFloor));
            }
        }
        QVERIFY(alarm().startsWith("Operations need “weld”"));
    }

    void sharedSkillIsSplitOnlyWhenItsTasksDiffer() {
        openFloor("Skills");
        clickCell("skills", SetBench, Skill);
        clickCell("skills", SetBench, Bob, Qt::ControlModifier);
        clickCell("skills", RunBench, Bob, Qt::ControlModifier);
        clickCell("skills", SetBench, Skill, Qt::ControlModifier);
        paste("x");
        QCOMPARE(needsOf(3), "fit");
        QCOMPARE(plan().resources[1].skills.back(), "fit");
        clickCell("skills", SetLathes, Ann);
        QCOMPARE(needsOf(0), "set Lathes (setup); turn (run, 50%)");
        QCOMPARE(plan().machines[0].needs[0].extra.size(), 1U);
        QCOMPARE(needsOf(2), "set (setup)");
        clickCell("skills", SetLathes, Bob);
        QCOMPARE(needsOf(0), "turn (run, 50%)");
    }

    void renamesCarryThrough() {
        openFloor("Skills");
        typeAt("skills", SetMill, Skill, "rig\n");
        typeAt("skills", Weld, Skill, "braze\n");
        showTab("People and Tools");
        typeUnder("resources", 0, "Skills", "rig; assemble\n");
        showTab("Calendars");
        typeAt("calendars", 0, 0, "first\n");
        showTab("Machines");
        typeUnder("machines", 0, "Work centre", "Turning\nTurning\n");
        QCOMPARE(plan(), planFrom(QByteArray(kFloor)
                                      .replace("\"set\"", "\"rig\"")
                                      .replace("weld", "braze")
                                      .replace("fit", "assemble")
                                      .replace("early", "first")
                                      .replace("Lathes", "Turning")));
    }

    void fixtureIsPickedRenamedAndDeleted() {
        openFloor("Orders");
        clickCell("routing", 0, columnOf("routing", "Needs"));
        press(Qt::Key_Down, Qt::AltModifier);
        press(Qt::Key_Return);
        showTab("People and Tools");
        typeAt("resources", 2, 0, "Vice\n");
        QCOMPARE(needsText(plan().jobs[0].operations[0].needs), "Vice");
        clickCell("resources", 1, 0);
        clickCell("resources", 2, 0, Qt::ShiftModifier);
        answer("Delete");
        clickInPane("resources", "Delete");
        QVERIFY2(asked.contains("(2): L1, L2") && asked.contains("(2): A / 10, A / 20"), qPrintable(asked));
        QCOMPARE(needsOf(0), "set (setup)");
        QVERIFY(window->document().snapshot().problem != nullptr);
    }

    void machinesJoinAndLeaveCentres() {
        openFloor("Machines");
        typeAt("machines", 4, 0, "L3\t\tLathes\n");
        QCOMPARE(plan().machines[4].needs, plan().machines[0].needs);
        clickCell("machines", 0, 0);
        clickInPane("machines", "Duplicate");
        QCOMPARE(plan().changeovers.back().machine, "L1 (2)");
        QCOMPARE(plan().transport.back().from, "L1 (2)");
        QCOMPARE(window->document().snapshot().problem->operations[0].options.count, 4);
        QCOMPARE(column("routing", 2), "Lathes (any),Mill (any),");
        typeUnder("machines", 2, "Work centre", "Lathes\n");
        QCOMPARE(column("routing", 2), "Lathes (any),Mill,");
        press(Qt::Key_Z, Qt::ControlModifier);
        answer("Delete");
        clickInPane("machines", "Delete");
        QVERIFY2(asked.contains("without a machine (1): A / 20"), qPrintable(asked));
        QVERIFY(plan().jobs[0].operations[1].options.empty());
    }

    void oneMachineHasTwoOptionsWithOtherPeople() {
        openFloor("Orders");
        clickInPane("routing", "More Columns");
        clickCell("routing", 1, 0);
        clickInPane("routing", "Duplicate");
        typeUnder("routing", 1, "Needs here", "ann\nbob (run)\n");
        QCOMPARE(column("routing", columnOf("routing", "Needs here")), ",Ann,Bob (run),");
        QCOMPARE(column("routing", columnOf("routing", "Needs")), ",weld,,");
        showTab("People and Tools");
        clickCell("resources", 0, 0);
        answer("Delete");
        clickInPane("resources", "Delete");
        QCOMPARE(column("routing", columnOf("routing", "Needs here")), ",Bob (run),");
    }

    void lockAndProgressNameAMachineOfTheCentre() {
        openFloor("Settings");
        fillIn("now", "+10");
        showTab("Orders");
        typeUnder("routing", 0, "Ran from", "+5\n");
        typeUnder("routing", 0, "Run by", "bob\n");
        QCOMPARE(plan().jobs[0].operations[0].actual->machine, "L1");
        typeUnder("routing", 1, "Locked start", "+5h\n");
        QCOMPARE(plan().jobs[0].operations[1].lock->machine, "Mill");
        showTab("People and Tools");
        typeAt("resources", 1, 0, "Rob\n");
        QCOMPARE(plan().jobs[0].operations[0].actual->resources, std::vector<std::string>{"Rob"});
    }

    void needsKeepTheirUnknownFields() {
        openFloor("Machines");
        typeUnder("machines", 0, "Needs", "FX; turn (run); set\n");
        QCOMPARE(plan().machines[0].needs[2].extra, plan().machines[1].needs[0].extra);
        QVERIFY(plan().machines[0].needs[0].extra.empty());
    }

    void absencesAreEnteredAndConverted() {
        openFloor("People and Tools");
        clickCell("resources", 1, 0);
        typeAt("absences", 0, 0, "2027-03-23\n");
        QCOMPARE(plan().resources[1].down, (std::vector<PlanPeriod>{{"2027-03-23T00:00", "2027-03-24T00:00"}}));
        showTab("Settings");
        answer("Convert");
        chooseItem(child<QComboBox>(*window, "unit"), "Hours");
        QCOMPARE(plan().resources[0].down, (std::vector<PlanPeriod>{{1.0, 2.0}}));
        QCOMPARE(needsOf(0), "set (setup); turn (run, 50%)");
    }

    void problemsAreMarkedInTheirCells_data() {
        QTest::addColumn<QString>("tab");
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<QString>("title");
        QTest::addColumn<QByteArray>("text");
        const auto add = [](const char* tab, const char* name, const char* title, const char* text) {
            QTest::addRow("%s, %s", name, title) << tab << QByteArray(name) << title << QByteArray(text);
        };
        add("People and Tools", "resources", "Count", "-1");
        add("People and Tools", "resources", "Calendar", "never");
        add("Machines", "machines", "Speed", "0");
        add("Machines", "machines", "Needs", "juggle");
        add("Orders", "routing", "Needs", "juggle");
        add("Orders", "routing", "Machine or centre", "Drills (any)");
    }

    void problemsAreMarkedInTheirCells() {
        QFETCH(const QString, tab);
        QFETCH(const QByteArray, name);
        QFETCH(const QString, title);
        QFETCH(const QByteArray, text);
        openFloor(tab);
        typeUnder(name, 0, title, text + '\n');
        QVERIFY(table(name).model()->index(0, columnOf(name, title)).data(kSeverityRole).isValid());
    }

private:
    void openFloor(const QString& tab) {
        openPlan(kFloor);
        showTab(tab);
    }

    [[nodiscard]] bool hasSkillsTab() const {
        const auto& page = child<PlanPage>(*window);
        return page.isTabVisible(page.indexOf(table("skills").parentWidget()));
    }

    [[nodiscard]] QString needsOf(int machine) const { return needsText(plan().machines[machine].needs); }

    [[nodiscard]] QString grid() const {
        const QAbstractItemModel& model = *table("skills").model();
        QStringList rows;
        for (int row = 0; row < model.rowCount(); ++row) {
            QString& line = rows.emplace_back(model.headerData(row, Qt::Vertical).toString().trimmed());
            for (int position = 0; position < model.columnCount(); ++position) {
                line += '|' + model.index(row, position).data(Qt::EditRole).toString();
            }
        }
        return rows.join('\n');
    }

    /// An x or a - for Ann and for Bob, row by row.
    [[nodiscard]] QString ticks() const {
        QString all;
        for (const QString& row : grid().split('\n')) {
            for (const QString& cell : row.split('|').last(2)) {
                all += cell.isEmpty() ? "-" : cell;
            }
        }
        return all;
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::PeopleEditingTest)
#include "people_editing_test.moc"
