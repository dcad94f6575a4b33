#include "engine/io/export/export.h"
#include "engine/io/import/working_days.h"
#include "engine/io/plan/benchmark_file.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "tests/support/fixtures.h"
#include "tests/support/imports.h"

#include <QTest>

using namespace gantry;
using namespace gantry::tables;
using namespace gantry::testing;

namespace {

const Answers kMonday{{Topic::Start, "2027-03-22T06:00"}, {Topic::Zone, "UTC"}};
const QByteArray kTwoSteps = "Order,Step,Machine,Time\nA,1,M1,10\nA,2,M2,10\n";

/// "Saw, Oven batch 400, Plater unlimited office"
QString shopOf(const Plan& plan) {
    QStringList machines;
    for (const PlanMachine& machine : plan.machines) {
        const QString words = QString::fromStdString(machine.id + ' ' + machine.kind + ' ' + machine.calendar) + ' ' +
                              (machine.capacity ? QString::number(*machine.capacity) : "");
        machines.push_back(words.simplified());
    }
    return machines.join(", ");
}

QString headersOf(const Workbook& book, const QString& sheet) {
    QStringList headers;
    for (const Cell& cell : std::ranges::find(book.sheets, sheet, &Sheet::name)->rows.front()) {
        headers.push_back(cell.text);
    }
    return headers.join(',');
}

void verifySaid(const Diagnostics& diagnostics, const QString& words) {
    const QString said = textOf(diagnostics);
    QVERIFY2(words.isEmpty() ? said.isEmpty() : said.contains(words), qPrintable(said));
}

} // namespace

class OvenTablesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aWorkbookKeepsEverything() {
        const Plan plan = formatSample("plan-2-ovens.gantry");
        const Loaded<Plan> again = readPlan(writePlanWorkbook(plan).value.value());
        verifySaid(again.diagnostics, "");
        QVERIFY(again.value == plan);
        QVERIFY(formatSample("workbook-2-ovens.xlsx") == plan);
    }

    void oneTableKeepsAllButCalendars() {
        Plan plan = formatSample("plan-2-ovens.gantry");
        plan.machines[3].calendar.clear();
        const Loaded<QByteArray> csv = writePlanCsv(plan);
        QVERIFY(!textOf(csv.diagnostics).contains("details"));
        const Import again = imported(*csv.value, kMonday);
        verifySaid(again.diagnostics, "");
        QVERIFY(planFrom(again).machines == plan.machines);
        QVERIFY(planFrom(again).jobs == plan.jobs);
    }

    void aPlanWithoutThemGetsNoColumns() {
        const Workbook saved = loadWorkbook(sourcePath("tests/data/formats/workbook-2.xlsx")).value.value();
        const Workbook book = sheetsOf(formatSample("workbook-2.xlsx"));
        for (const Sheet& sheet : saved.sheets) {
            QCOMPARE(headersOf(book, sheet.name), headersOf(saved, sheet.name));
        }
        QVERIFY(headersOf(sheetsOf(emptyPlan()), "Machines").contains("Machine kind,Capacity per load"));
    }

    void listsOfMachines_data() {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("shop");
        QTest::addColumn<QString>("said");
        const auto row = [](const char* list, const char* shop, const char* said) {
            QTest::newRow(QByteArray(list).replace('\n', '|')) << QByteArray(list) << shop << said;
        };
        row("Machine,Type,Capacity\nM1,Lathe,16\nM2,External grinder,8", "M1, M2", "");
        row("Machine,Capacity\nM1,\nM2,2", "M1, M2", "");
        row("Machine,Type,Capacity\nM1,Lathe,16\nM2,Furnace,24", "M1, M2", "M2 takes one operation at a time");
        row("Machine,Type,Capacity (h)\nM1,Lathe,\nM2,Furnace,24", "M1, M2", "M2 takes one operation at a time");
        row("Machine,Max load (h)\nM1,8\nM2,16", "M1, M2", "");
        row("Machine,Type,Capacity\nM1,Lathe,\nM2,Vacuum furnace,400", "M1, M2 batch 400", "room for 400");
        row("Machine,Kind,Capacity\nM1,unlimited,\nM2,batch,400", "M1 unlimited, M2 batch 400", "");
        row("Machine,Type,Load capacity\nM1,Lathe,1\nM2,Tumbler,50", "M1, M2 batch 50", "M2 becomes a batch");
        row("Machine,Batch size\nM1,\nM2,50", "M1, M2 batch 50", "M2 becomes a batch");
        row("Machine,Load capacity\nM1,plenty\nM2,", "M1, M2", "so the cell is left out");
        row("Machine,Subcontracted\nM1,no\nM2,yes", "M1, M2 unlimited", "M2 becomes outside work");
        row("Maschine;Art;Chargengröße\nM1;Härteofen;2,5\nM2;Fremdvergabe;", "M1 batch 2.5, M2 unlimited", "M2");
        row("设备,设备类型,装炉量\nM1,热处理炉,200\nM2,外协,", "M1 batch 200, M2 unlimited", "M1");
    }

    void listsOfMachines() {
        QFETCH(QByteArray, list);
        QFETCH(QString, said);
        const Import result = imported(Sheets{{"Routing", kTwoSteps}, {"Machines", list}});
        QTEST(shopOf(planFrom(result)), "shop");
        verifySaid(result.diagnostics, said);
    }

    void aCapacityThatThePlannerAssignsHoldsForOvensOnly() {
        const Workbook book =
            workbookOf({{"Routing", kTwoSteps}, {"Machines", "Machine,Type,Capacity\nM1,Lathe,16\nM2,Oven,24"}});
        Mapping mapping = guessMapping(book);
        mapping.sheets[1].assign(2, Field::LoadCapacity);
        QCOMPARE(shopOf(planFrom(importPlan(book, mapping))), "M1, M2 batch 24");
    }

    void fieldsOfOperationsAreKnownInThreeLanguages() {
        for (const QByteArray headers : {"Order,Step,Machine,Time,Send-ahead qty,Material date,No interruption",
                                         "Auftrag,AG,Maschine,Zeit,Weitergabemenge,Materialtermin,Ohne Unterbrechung",
                                         "工单,工序,设备,工时,转移批量,到料日期,不可中断"}) {
            const Plan plan = planFrom(imported(headers + "\nA,1,M1,10,5,2027-03-24,x\nA,2,M2,10,,,\n", kMonday));
            const std::vector<PlanOperation>& steps = plan.jobs[0].operations;
            QVERIFY2(steps[0].transfer == 5 && steps[0].noPause && steps[0].release == Moment("2027-03-24T00:00"),
                     headers);
            QVERIFY(steps[1].transfer == 0 && !steps[1].noPause && !steps[1].release);
        }
    }

    void aRefinementThatCannotBeReadStopsNothing() {
        const Import result = imported("Order,Step,Machine,Time,Material date,Send-ahead %\nA,1,M1,10,tbd,50\n");
        QVERIFY(planFrom(result).jobs[0].operations[0] == (PlanOperation{"1", {{"M1", 10}}}));
        verifySaid(result.diagnostics, "so the cell is left out");
    }

    void stepsWithoutAMachine_data() {
        QTest::addColumn<QByteArray>("sheet");
        QTest::addColumn<QString>("shop");
        QTest::addColumn<double>("minutes");
        const auto row = [](const char* sheet, const char* shop, double minutes) {
            QTest::newRow(QByteArray(sheet).replace('\n', '|')) << QByteArray(sheet) << shop << minutes;
        };
        row("Order,Step,Machine,Time (min),Wait (days)\nA,1,,0,2", "Outside work unlimited", 2880);
        row("Order,Step,Machine,Time (days)\nA,1,-,3", "Outside work unlimited", 4320);
        row("Order,Step,Machine,Run per piece (min),Qty\nA,Plating,,3 days,50", "Plating (outside) unlimited", 4320);
        row("Order,Step,Name,Machine,Time\nA,1,Paint,,1d\nA,2,,Paint,5", "Paint (outside) unlimited, Paint", 1440);
        row("Order,Step,Machine,Time (min),Vendor\nA,1,,600,Acme\nB,1,,60,ACME", "Acme unlimited", 600);
        row("Order,Step,Machine,Time (min),Supplier,Lead time (working days)\nA,1,,,Acme,3", "Acme unlimited", 4320);
        row("Auftrag;AG;Maschine;Zeit;Lieferant;Tage\nA;1;;;Galvano;1,5", "Galvano unlimited", 2160);
        row("Order,Step,M1,M2,Wait (days)\nA,1,,,2\nA,2,5,6,", "Outside work unlimited, M1, M2", 2880);
    }

    void stepsWithoutAMachine() {
        QFETCH(QByteArray, sheet);
        const Import result = imported(sheet);
        const Plan plan = planFrom(result);
        QTEST(shopOf(plan), "shop");
        const PlanOperation& step = plan.jobs[0].operations[0];
        QTEST(step.options.at(0).time, "minutes");
        QVERIFY(step.wait == 0 && step.options[0].perPiece == 0);
        QCOMPARE(result.diagnostics.size(), 1U);
        verifySaid(result.diagnostics, "works every day");
    }

    void aForgottenMachineIsStillRefused() {
        for (const char* row : {"A,1,,30,,", "A,1,,30,2,", "A,1,,,,Acme", "A,1,M1,5,,\nA,,,,2,"}) {
            verifySaid(imported("Order,Step,Machine,Time,Wait (days),Supplier\n" + QByteArray(row)).diagnostics,
                       "a machine is needed");
        }
    }

    void aSupplierOrLeadTimeBesideAMachineChangesNothing() {
        const Import result = imported("Order,Step,Machine,Time,Supplier,Lead time (h)\nA,1,M1,10,Acme,48\n");
        QVERIFY(planFrom(result) == planFrom(imported("Order,Step,Machine,Time\nA,1,M1,10\n")));
    }

    void aCentreWithNothingButDaysOutsideIsASupplier() {
        const QByteArray sheet = "Job,Op,Work Center,Run Hrs/Pc,Qty,Outside Days\nA,1,SAW,0.1,20,\nA,2,OUT-HT,0,20,3\n"
                                 "B,1,SAW,0.1,5,1\nB,2,OUT-HT,,5,2\n";
        const Import result = imported(sheet, kMonday);
        const Plan plan = planFrom(result);
        QCOMPARE(shopOf(plan), "SAW, OUT-HT unlimited Monday to Friday");
        QVERIFY(plan.jobs[0].operations[1].options == (std::vector<PlanOption>{{"OUT-HT", 72}}));
        QVERIFY(plan.jobs[1].operations[0].options == (std::vector<PlanOption>{{"SAW", 0, 0.1}}));
        verifySaid(result.diagnostics, "OUT-HT becomes outside work");
        verifySaid(result.diagnostics, "SAW works in the shop too");
        QVERIFY(imported(sheet, {}, &plan).plan == plan);
    }

    void aSupplierRestsAtWeekendsWhereThereAreDates() {
        const QByteArray sheet = "Order,Step,Machine,Time,Supplier\nA,1,,3 days,Acme\n";
        const Import result = imported(sheet, kMonday);
        Plan plan = planFrom(result);
        QCOMPARE(shopOf(plan), "Acme unlimited Monday to Friday");
        QCOMPARE(plan.jobs[0].operations[0].options[0].time, 4320.0);
        verifySaid(result.diagnostics, "works from Monday to Friday");
        Answers always = kMonday;
        always[Topic::OutsideDays] = "all";
        QCOMPARE(shopOf(planFrom(imported(sheet, always))), "Acme unlimited");

        QVERIFY(imported(sheet, {}, &plan).plan == plan);
        plan.calendars[0].shifts = {{{true, true, true, true, true}, "08:00", "16:00"}};
        QCOMPARE(planFrom(imported(sheet, {}, &plan)).jobs[0].operations[0].options[0].time, 1440.0);
    }

    void aWorkingDayIsTheAverageOfTheWeek() {
        const Plan plan{.calendars = {{"short Friday",
                                       {{{true, true, true, true}, "22:00", "06:00"},
                                        {{true}, "23:00", "01:00"},
                                        {{false, false, false, false, true}, "22:00", "01:00"}}}}};
        QCOMPARE(workingDayOf(plan, "short Friday"), 7.0 * 3600);
        QCOMPARE(workingDayOf(plan, ""), kSecondsOfDay);
    }

    void anUpdateKeepsWhatItsSheetsDoNotSay() {
        const Plan plan = formatSample("plan-2-ovens.gantry");
        const QByteArray routing = "Order,Step,Machine,Time per lot,Time per piece\nA,10,Saw,,1\nA,20,Mill,,2\n"
                                   "A,20,Saw,,4\nA,30,Oven,240,\nA,40,Plater,3 days,\nB,10,Oven,180,\n";
        const QByteArray machines = "Machine,Type\nSaw,Saw\nMill,Mill\nOven,Furnace\nPlater,Plating\n";
        const Import result = imported(Sheets{{"Routing", routing}, {"Machines", machines}}, {}, &plan);
        verifySaid(result.diagnostics, "");
        QCOMPARE(writePlanFile(planFrom(result)), writePlanFile(plan));

        const Import larger = imported(Sheets{{"Machines", "Machine,Load capacity\nOven,500\n"}}, {}, &plan);
        QCOMPARE(describe(larger.changes.at(0)), "changed machine Oven: capacity");
    }

    void aBenchmarkFileSaysWhatItLoses() {
        verifySaid(writeFjs(formatSample("plan-2-ovens.gantry")).diagnostics, "no batch machines");
    }
};

QTEST_GUILESS_MAIN(OvenTablesTest)
#include "oven_tables_test.moc"
