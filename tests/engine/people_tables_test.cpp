#include "engine/io/export/export.h"
#include "engine/io/plan/benchmark_file.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/text/needs_notation.h"
#include "engine/model/plan_version.h"
#include "tests/support/fixtures.h"
#include "tests/support/imports.h"

#include <QTest>

using namespace gantry;
using namespace gantry::tables;
using namespace gantry::testing;

namespace {

const Answers kDated{{Topic::Start, "2027-03-22T06:00"}, {Topic::Zone, "UTC"}};
const QByteArray kRouting = "Order,Step,Machine,Setup,Time,Skill\nA,1,Lathe,5,10,turn\nA,2,Mill,5,10,mill\n";
const QByteArray kShifts = "Shift,Days,From,To\nEarly,Mon-Fri,06:00,14:00\nLate,Mon-Fri,14:00,22:00\n";

/// "Anna Early turn+mill, FX-7 tool 2"
QString staffOf(const Plan& plan) {
    QStringList entries;
    for (const PlanResource& resource : plan.resources) {
        QStringList words{QString::fromStdString(resource.id), QString::fromStdString(resource.kind),
                          resource.count == 1 ? "" : QString::number(resource.count),
                          QString::fromStdString(resource.calendar),
                          QString::fromStdString(listText(resource.skills)).replace(", ", "+")};
        words.removeAll("");
        entries.push_back(words.join(' '));
    }
    return entries.join(", ");
}

/// Of the first order: "turn | mill; FX-7", with those of options in square brackets.
QString needsOf(const Plan& plan) {
    QStringList steps;
    for (const PlanOperation& operation : plan.jobs.at(0).operations) {
        steps.push_back(needsText(operation.needs));
        for (const PlanOption& option : operation.options) {
            steps.back() += option.needs.empty() ? "" : '[' + needsText(option.needs) + ']';
        }
    }
    return steps.join(" | ");
}

void comparePlans(const Plan& plan, const Plan& expected) {
    QCOMPARE(QString(writePlanFile(plan)), QString(writePlanFile(expected)));
    QVERIFY(plan == expected);
}

void verifyRoundTrip(const Plan& plan) {
    const Loaded<QByteArray> content = writePlanWorkbook(plan);
    const Loaded<Plan> again = readPlan(content.value.value());
    QCOMPARE(textOf(again.diagnostics), "");
    comparePlans(again.value.value(), plan);
}

QString versionIn(const Workbook& book) {
    return book.sheets[0].at(1, guessMapping(book).sheets[0].find(Field::Version)).text;
}

} // namespace

class PeopleTablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void needsHaveANotation() {
        const NeedList needs{
            {"set", "setup"}, {"mill", "run", 0.5}, {"FX-7 (big)"}, {"a; b", "", 1.0 / 3}, {"x (run)"}};
        const QString text = R"-(set (setup); mill (run, 50%); FX-7 (big); "a; b" (1/3); "x (run)")-";
        QCOMPARE(needsText(needs), text);
        QVERIFY(parseNeeds(text) == needs);
        for (const char* typed : {"mill(Run,0.5)", "mill (50 %, run);", "mill (0,5, lauf)", "mill（加工，1/2）"}) {
            QVERIFY2(parseNeeds(typed) == NeedList{needs[1]}, typed);
        }
        QVERIFY(parseNeeds("crane (2)") == NeedList{{"crane (2)"}});
        QVERIFY(parseNeeds(" ; ").empty());
    }

    void aPlanWithPeopleSurvivesAWorkbook() {
        Plan plan = formatSample("plan-2-people.gantry");
        verifyRoundTrip(plan);
        QCOMPARE(versionIn(sheetsOf(plan)), "2");
        plan.machines[0].needs[0].extra = {{"cost", R"({"eur":5})"}};
        plan.machines[1].speed = 40;
        plan.resources[0].extra = plan.resources[0].down[0].extra = {{"why", "1"}};
        plan.resources[1].kind = "person";
        plan.resources[1].down = {{30.0, 90.0}};
        plan.jobs[0].operations[0].actual = PlanActual{.machine = "Mill", .start = 0.0, .resources = {"007", "FX-7"}};
        verifyRoundTrip(plan);
    }

    void awkwardNamesSurviveAWorkbook() {
        for (const std::string text : {"=1+1", "0010", " two  spaces ", "a\nb", "\"quoted\"", "_x0041_", "a, b", "a; b",
                                       "-", "no", "Total", "[1]", "x (run)", "Operator", "车床 😀"}) {
            const NeedList needs{{text}, {text, "run", 0.1 + 0.2}};
            verifyRoundTrip(
                {.machines = {{.id = "M", .centre = text}, {.id = text, .needs = {{text}}}},
                 .jobs = {{.id = "J",
                           .operations = {{.id = "1",
                                           .options = {{text, 1}, {.time = 1, .centre = text, .needs = needs}},
                                           .needs = needs}},
                           .item = text,
                           .customer = text}},
                 .resources = {{text, text, "", 1, {text, "b"}, text, {{1.0, 2.0}}}}});
        }
    }

    void theSavedWorkbookStaysReadable() {
        comparePlans(formatSample("workbook-2.xlsx"), formatSample("plan-2-people.gantry"));
    }

    void aPlanOfMachinesAloneKeepsItsWorkbook() {
        const Workbook saved = loadWorkbook(sourcePath("tests/data/formats/workbook-1.xlsx")).value.value();
        Plan plan = formatSample("plan-1.gantry");
        const Workbook book = sheetsOf(plan);
        QCOMPARE(versionIn(book), "1");
        QVERIFY(std::ranges::equal(book.sheets, saved.sheets, [](const Sheet& one, const Sheet& other) {
            return std::ranges::equal(one.rows[0], other.rows[0], {}, &Cell::text, &Cell::text);
        }));
        plan.extra = {{"resources", "\"see the wiki\""}};
        plan.machines[0].extra = {{"speed", "0.5"}, {"centre", "\"Turning\""}};
        plan.jobs[0].extra = {{"item", "17"}};
        verifyRoundTrip(plan);
        plan.machines[0].speed = 2;
        verifyRoundTrip(plan);
    }

    void theTemplateHasRoomForPeople() {
        Workbook book = sheetsOf(emptyPlan());
        const auto fill = [&](const char* sheet, const Row& row) {
            std::ranges::find(book.sheets, sheet, &Sheet::name)->rows.push_back(row);
        };
        fill("Machines", {{"Mill 1"}, {}, {"Mills"}, {"80%"}, {}, {}, {"set (setup)"}});
        fill("People and tools", {{"Setters"}, {}, {}, {"2"}, {"set"}});
        fill("People and tools", {{"FX"}, {}, {"Fixture"}});
        fill("Operations", {{"A"}, {"10"}, {}, {}, {"Mills"}, {"5"}, {"30"}, {}, {}, {}, {"FX"}});
        const Plan plan = planFrom(importPlan(book, guessMapping(book)));
        QCOMPARE(staffOf(plan), "Setters 2 set, FX tool");
        QCOMPARE(needsOf(plan), "FX");
        QVERIFY((plan.machines == std::vector{PlanMachine{
                                      .id = "Mill 1", .centre = "Mills", .speed = 0.8, .needs = {{"set", "setup"}}}}));
        QCOMPARE(plan.jobs[0].operations[0].options[0].centre, "Mills");
    }

    void csvNamesWhatItLosesAndUpdatesItsOwnPlan() {
        const Plan plan = formatSample("plan-2-people.gantry");
        const Loaded<QByteArray> content = writePlanCsv(plan);
        QVERIFY(textOf(content.diagnostics).contains("details of machines, people and tools"));
        QVERIFY(content.value->contains("'=Acme"));
        comparePlans(planFrom(imported(*content.value, {}, &plan)), plan);
    }

    void fjsExpandsCentresAndSpeeds() {
        const Loaded<QByteArray> content = writeFjs(formatSample("plan-2-people.gantry"));
        QCOMPARE(content.value.value(), "1 3 1.5\n2  2 2 50 1 40  1 3 30\n");
        QVERIFY(textOf(content.diagnostics).contains("no people or tools"));
    }

    void peopleAreReadAsTheyAreKept_data() {
        QTest::addColumn<QByteArray>("name");
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* tag, const char* content, const char* name = "Sheet") {
            QTest::newRow(tag) << QByteArray(name) << QByteArray(content);
        };
        row("a list", "Operator;Shift;Skills\nAnna;Early;turn, mill\nBen;late shift;Mill");
        row("a row for each", "Employee,Skill,Shift\nAnna,turn,Early\nBen,mill,Late\nanna,mill,Early");
        row("named once", "Name,Shift,Skill\nAnna,Early,turn\n,,mill\nBen,Late,mill");
        row("a matrix", "Operator,Shift,turn,mill,Phone\nAnna,Early,x,X,555\nBen,Late,,x,556");
        row("levels", "Skills matrix\n\nName,Shift,turn,mill\nAnna,Early,3,1\nBen,Late,0,2");
        row("a bare corner", ",turn,mill,Shift\nAnna,✓,✓,Early\nBen,-,✓,Late", "Staff");
        row("machines", "Operator;Shift;Machines\nAnna;Early;turn, mill\nBen;Late;mill");
        row("own hours",
            "Operator;Shift;Days;From;To;Skills\nAnna;Early;Mo-Fr;06:00;14:00;turn|mill\nBen;Late;;;;mill");
        row("German", "Mitarbeiter;Schicht;Qualifikationen\nAnna;Early;turn, mill\nBen;Late;mill");
        row("Chinese", "姓名,班次,技能\nAnna,Early,turn、mill\nBen,Late,mill");
    }

    void peopleAreReadAsTheyAreKept() {
        QFETCH(const QByteArray, name);
        QFETCH(const QByteArray, content);
        const Import result =
            imported({{"Routing", kRouting}, {name.constData(), content}, {"Shifts", kShifts}}, kDated);
        QCOMPARE(textOf(result.diagnostics), "");
        QCOMPARE(staffOf(planFrom(result)), "Anna Early turn+mill, Ben Late mill");
        QCOMPARE(needsOf(planFrom(result)), "turn | mill");
        QCOMPARE(planFrom(result).calendars[0].shifts.size(), 1U);
    }

    void shiftsGoByOtherHeaders() {
        for (const QByteArray header :
             {"Shift,Days,Start,End", "Schicht,Tage,Beginn,Ende", "班次,星期,开始时间,结束时间"}) {
            const Sheets sheets{
                {"R", kRouting}, {"P", "Operator,Shift\nAnna,A"}, {"S", header + "\nA,Mo-Fr,06:00,14:00"}};
            QCOMPARE(staffOf(planFrom(imported(sheets, kDated))), "Anna A");
        }
    }

    void settersTakeTheSetups() {
        const Sheets sheets{{"R", kRouting}, {"P", "Operator,Skills,Can set up\nAnna,turn,yes\nBen,turn|mill,no"}};
        const Import result = imported(sheets);
        QCOMPARE(staffOf(planFrom(result)), "Anna turn+set turn, Ben turn+mill");
        QCOMPARE(needsOf(planFrom(result)), "set turn (setup); turn (run) | mill");
        QVERIFY(textOf(result.diagnostics)
                    .contains("nobody can set up for these skills, so whoever has them does it: mill"));
        QCOMPARE(staffOf(planFrom(imported(sheets, {{Topic::Setters, "everywhere"}}))),
                 "Anna turn+set turn+set mill, Ben turn+mill");
    }

    void skillsNamedLikeMachinesAreNeededThere() {
        const Sheets sheets{{"R", "Order,Machine,Time\nA,Lathe,1\nA,Saw,1"},
                            {"M", "Machine,Count\nLathe,2\nSaw,1"},
                            {"P", "Operator,Lathe\nAnna,x"}};
        const Import result = imported(sheets);
        QCOMPARE(needsText(planFrom(result).machines[1].needs), "Lathe");
        QVERIFY(planFrom(result).machines[2].needs.empty());
        QCOMPARE(result.decisions.back().topic, Topic::MachineSkills);
        QVERIFY(planFrom(imported(sheets, {{Topic::MachineSkills, "unused"}})).machines[1].needs.empty());
    }

    void aMachinesSkillIsNotNeededTwice() {
        const Plan plan = planFrom(imported({{"R", kRouting},
                                             {"M", "Machine,Skill,Operator\nLathe,turn,Anna\nMill,,"},
                                             {"P", "Operator,Skills\nAnna,turn|mill"}}));
        QCOMPARE(needsText(plan.machines[0].needs), "turn");
        QCOMPARE(needsOf(plan), " | mill");
    }

    void aSkillThatNobodyHasIsToldOf() {
        const Import result = imported(kRouting);
        QCOMPARE(versionOf(planFrom(result)), 1);
        QVERIFY(textOf(result.diagnostics)
                    .contains("row 2, column F “Skill”: nobody has these skills, so the work is planned without them: "
                              "turn, mill"));
        QCOMPARE(staffOf(planFrom(imported(kRouting, {{Topic::UnknownSkills, "add"}}))), "turn, mill");
    }

    void fixturesBecomeTools() {
        const Import result =
            imported({{"R", "Order,Step,Machine,Time,Fixture\nA,1,M,1,fx-7\n,,N,2,\nA,2,M,1,FX-8\nA,2,N,1,none"},
                      {"T", "Fixture No,Description,Qty\nFX-7,Vice,2"}});
        QCOMPARE(staffOf(planFrom(result)), "FX-7 tool 2, FX-8 tool");
        QCOMPARE(needsOf(planFrom(result)), "FX-7 | [FX-8]");
        QVERIFY(textOf(result.diagnostics).contains("one of each is added: FX-8"));
        QVERIFY(planFrom(imported("Order,Machine,Time,Fixture\nA,M,1,yes")).resources.empty());
    }

    void absencesLastToTheEndOfTheirDay() {
        const Import result = imported(
            {{"R", kRouting},
             {"P", "Personalnr.;Name;Qualifikation\n007;Anna;turn, mill"},
             {"Urlaub", "Name;Von;Bis;Tage\nAnna;23.03.2027;24.03.2027;2\nAnna;30.03.2027;;1\nZoe;30.03.2027;;1"}},
            kDated);
        QVERIFY((planFrom(result).resources[0].down ==
                 std::vector<PlanPeriod>{{"2027-03-23T00:00", "2027-03-24"}, {"2027-03-30T00:00", "2027-03-30"}}));
        QVERIFY(textOf(result.diagnostics).contains("absences are left out: Zoe"));
    }

    void flawsInTheNewColumnsAreNamed() {
        const auto problemsWith = [](const QByteArray& sheet) {
            return textOf(imported({{"R", kRouting}, {"S", sheet}}).diagnostics);
        };
        QVERIFY(problemsWith("Operator,Shift\nAnna,Night")
                    .contains("sheet S, row 2, column B “Shift”: no hours are known"));
        QVERIFY(problemsWith("Tool,Count\nFX,many").contains("column B “Count”: \"many\" is not a number"));
        QVERIFY(problemsWith("Operator,Skills\nAnna,\"turn\nmill\"").contains("\"turn mill\" is read as one skill"));
        QVERIFY(problemsWith("Tool,Count\nFX,0").contains("0 is not a whole number"));
        QVERIFY(
            problemsWith("Machine,Speed\nLathe,1\nMill,0").contains("row 3, column B “Speed”: must be more than zero"));
        QVERIFY(problemsWith("Operator,From,To\nAnna,2027-03-23,soon").contains("\"soon\" is not a date"));
    }

    void speedsAreFactors() {
        const auto speedIn = [](const QByteArray& sheet) {
            return planFrom(imported({{"R", kRouting}, {"M", sheet}})).machines[0].speed;
        };
        QCOMPARE(speedIn("Maschine;Geschwindigkeit\nLathe;0,8"), 0.8);
        QCOMPARE(speedIn("Machine,Speed (%)\nLathe,80"), 0.8);
        QCOMPARE(speedIn("Machine,Speed\nLathe,12000"), 1);
    }

    void aMachineInTwoCentresStaysInBothRoutings() {
        const Plan plan = planFrom(imported({{"R", "Order,Work centre,Time\nA,Turn,1\nA,Rough,1"},
                                             {"M", "Work centre,Machine\nTurn,L1\nTurn,L2\nRough,L2\nRough,L3"}}));
        QCOMPARE(plan.jobs[0].operations[0].options[0].centre, "Turn");
        QVERIFY((plan.jobs[0].operations[1].options == std::vector<PlanOption>{{"L2", 1}, {"L3", 1}}));
    }

    void ordersKeepItemCustomerAndDescription() {
        for (const QByteArray header : {"Job,Part No,Part Description,Customer,Machine,Setup,Time",
                                        "Auftrag,Artikel,Artikelbezeichnung,Kunde,Maschine,Rüstzeit,Zeit",
                                        "工单,物料,物料名称,客户,设备,准备时间,加工时间"}) {
            const QByteArray text =
                header + "\nA,P-1,Gear,Acme,M,1,1\nA,P-1,Gear,Acme Ltd,N,1,1\n,,,Printed today\nB,p-1,,,M,1,1";
            const Plan plan = planFrom(imported(text));
            QCOMPARE(plan.jobs[0].name + plan.jobs[0].customer + plan.jobs[1].item, "GearAcmeP-1");
            QVERIFY(!plan.waiveSameItem && planFrom(imported(text, {{Topic::SameItem, "waived"}})).waiveSameItem);
        }
    }

    void anyTextIsKeptAmongOtherFields() {
        const Workbook book =
            workbookOf({{"S", "Order,Step,Machine,Time,Customer,id\nA,1,M,1,{Acme,7\nA,1,N,1,Bolt,7"}});
        Mapping mapping = guessMapping(book);
        mapping.sheets[0].assign(4, Field::Extra);
        mapping.sheets[0].assign(5, Field::Extra);
        QVERIFY((planFrom(importPlan(book, mapping)).jobs[0].operations[0].extra ==
                 ExtraFields{{"Customer", "\"{Acme\""}, {"Customer 2", "\"Bolt\""}, {"id_note", "\"7\""}}));
    }

    void anUpdateKeepsPeopleNeedsAndCentres() {
        Plan base = formatSample("plan-2-people.gantry");
        base.jobs[0].operations[0].lock = PlanLock{"Mill 2"};
        const QByteArray routing = "Order,Step,Machine,Work centre,Setup,Time per lot,Time per piece\n"
                                   "WO-1,10,,mill,45,,2\nWO-1,10,Mill,,30,,2\nWO-1,20,Bench,,,30,";
        const Import result = imported({{"R", routing}, {"M", "Machine\nMill 2"}}, {}, &base);
        comparePlans(planFrom(result), base);
        QVERIFY(result.changes.empty());
    }

    void anUpdateChangesWhatItsColumnsSpeakOf() {
        Plan base = planFrom(imported({{"R", "Order,Step,Machine,Time,Skill,Fixture\nA,1,M,1,turn,F1\nA,2,M,1,turn,"},
                                       {"P", "Operator,Skills\nAnna,turn\nBen,turn\nCarl,saw"}}));
        base.resources[1].skills.emplace_back("lift");
        base.jobs[0].operations[0].needs[0].share = 0.5;
        base.jobs[0].operations[1].needs.push_back({"lift"});
        const Sheets sheets{{"R", "Order,Step,Machine,Time,Skill,Fixture,Customer\nA,1,M,1,turn,F2,Acme\nA,2,M,1,,,"},
                            {"P", "Operator,Skills\nAnna,turn\nBen,mill"},
                            {"M", "Work centre,Machine,Speed\nLathes,M,0.9"},
                            {"Absences", "Name,Start,End\nCarl,2027-03-23,2027-03-24"}};
        const Import result = imported(sheets, kDated, &base);
        const Plan plan = planFrom(result);
        QCOMPARE(staffOf(plan), "Anna turn, Ben lift+mill, Carl saw, F1 tool, F2 tool");
        QCOMPARE(needsOf(plan), "turn (50%); F2 | lift");
        QStringList changes;
        std::ranges::transform(result.changes, std::back_inserter(changes),
                               [](const Change& change) { return describe(change); });
        QCOMPARE(changes.join("; "),
                 "changed order A: customer, operations; changed person Ben: skills; added tool F2; "
                 "changed person Carl: absences; changed machine M: work centre, speed; added start 2027-03-22T06:00");
        QVERIFY(imported(sheets, kDated, &plan).changes.empty());
    }

    void aListOfAllItsMachinesStaysACentre() {
        const Plan base = planFrom(imported("Order,Step,Machine,Count,Time\nA,1,L,3,4"));
        const auto optionsAfter = [&](const QByteArray& rows) {
            return planFrom(imported("Order;Step;Machine;Time\n" + rows, {}, &base)).jobs[0].operations[0].options;
        };
        QVERIFY((optionsAfter("A;1;L 1, L 2;5\nA;1;L 3;6") ==
                 std::vector<PlanOption>{{.time = 5, .centre = "L"}, {"L 3", 6}}));
        QVERIFY((optionsAfter("A;1;L 1, L 2;5") == std::vector<PlanOption>{{"L 1", 5}, {"L 2", 5}}));
    }

    void anUpdateGivesAnOlderPlanItsCentres() {
        Plan base = planFrom(imported("Order;Step;Machine;Time\nA;1;L1, L2;4"));
        base.jobs[0].operations[0].options[1].setup = 9;
        const Plan plan = planFrom(
            imported({{"R", "Order,Step,Work centre,Time\nA,1,Turn,5"}, {"M", "Work centre,Machine\nTurn,L1\nTurn,L2"}},
                     {}, &base));
        QCOMPARE(plan.machines[1].centre, "Turn");
        QVERIFY((plan.jobs[0].operations[0].options ==
                 std::vector<PlanOption>{{.time = 5, .centre = "Turn"}, {"L2", 5, 0, 9}}));
    }
};

QTEST_GUILESS_MAIN(PeopleTablesTest)
#include "people_tables_test.moc"
