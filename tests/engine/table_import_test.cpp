#include "engine/io/import/import.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/model/decimal.h"
#include "tests/support/fixtures.h"
#include "tests/support/imports.h"

#include <QStringEncoder>
#include <QTest>

using namespace gantry;
using namespace gantry::tables;
using namespace gantry::testing;

class TableImportTest : public QObject {
    Q_OBJECT

    /// Plans are compared as their files, so that a failure shows the difference.
    static QString shown(const Import& result) {
        return result.plan ? QString(writePlanFile(*result.plan)).simplified() : textOf(result.diagnostics);
    }
    static QString shown(const QByteArray& fields) { return QString(writePlanFile(planOf(fields))).simplified(); }
    static PlanJob firstJob(const Import& result) { return result.plan.value().jobs.at(0); }
    static PlanOption firstOption(const Import& result) { return firstJob(result).operations.at(0).options.at(0); }

    const Answers dated_{{Topic::Start, "2027-03-22T06:00"}, {Topic::Zone, "UTC"}};

private Q_SLOTS:
    void everyQuirkGivesTheCleanPlan_data() {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        const QByteArray header = "Order,Operation,Machine,Setup (min),Run per piece (min),Quantity,Due\n";
        const QByteArray first = "007,010,Säge,90,1.5,1200,2027-03-25 14:00\n";
        const QByteArray second = "007,020,Mill,5,2,1200,2027-03-25 14:00\n";
        const QByteArray clean = header + first + second;
        const QString text = QString::fromUtf8(clean);
        const auto with = [&](const char* before, const char* after) {
            return QByteArray(clean).replace(before, after);
        };
        const auto headed = [&](const QByteArray& other) { return other + '\n' + first + second; };
        row("clean", clean);
        row("UTF-8 with a mark", "\xEF\xBB\xBF" + clean);
        row("UTF-16", QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text));
        row("UTF-16 without a mark", QStringEncoder(QStringConverter::Utf16BE)(text));
        row("windows-1252", text.toLatin1());
        row("CRLF", with("\n", "\r\n"));
        row("CR", with("\n", "\r"));
        row("tabs", with(",", "\t"));
        row("a separator line", "sep=;\n" + with(",", ";"));
        row("decimal commas", with(",", ";").replace("1.5", "1,5").replace("1200", "1.200"));
        row("thousands", with("1200", "\"1,200\""));
        row("spaced thousands", with("1200", "1\u00A0200.00"));
        row("upper case", header.toUpper() + first + second);
        row("stray spaces", with(",", " ,\u00A0 "));
        row("title rows", "Orders, week 12\n\nPrinted by,ERP\n" + clean);
        row("empty rows", header + "\n,,,\n" + first + ",,,,,,\n" + second + "\n\n");
        row("extra columns", "Note," + header.trimmed() + ",Cost\nx," + first.trimmed() + ",9\n," + second);
        row("rows out of order", header + second + first);
        row("a row of units", headed("Order,Operation,Machine,Setup,Run,Quantity,Due\n,,,min,min/pc,pcs,"));
        row("named once", header + first + ",020,Mill,5,2,,\n");
        row("a heading row", header + "007,,,,,1200,2027-03-25 14:00\n,010,Säge,90,1.5\n,020,Mill,5,2\n");
        row("header repeated and totals", header + first + header + second + "Total,,,95,3.5\n");
        row("clock duration", with(",90,", ",1:30,"));
        row("worded duration", with(",90,", ",1 h 30 min,"));
        row("mixed units", with("Setup (min)", "Setup [h]").replace(",90,", ",1.5,").replace(",5,", ",0:05,"));
        row("guarded ids", with("007", "=\"007\""));
        row("German date", with("2027-03-25", "25.3.27"));
        row("US date", with("2027-03-25 14:00", "3/25/2027 2:00 PM"));
        row("British date", with("2027-03-25", "25/03/2027"));
        row("named month", with("2027-03-25", "25-Mar-2027"));
        row("Chinese date", with("2027-03-25", "2027年3月25日"));
        row("day number", with("2027-03-25 14:00", "46471.5833333333"));
        row("English", headed("Job No.,Step,Work Center,SetupTime,Run (min/pc),Qty,Due Date"));
        row("German", headed("Auftragsnr.,Arbeitsgang,Arbeitsplatz,Rüstzeit in Min.,Stückzeit,Menge,Liefertermin"));
        row("Chinese", headed("工单编号,工序,设备,准备时间（分钟）,加工时间（分钟/件）,数量,交货期"));
    }

    void everyQuirkGivesTheCleanPlan() {
        QFETCH(const QByteArray, content);
        QCOMPARE(shown(imported(content, dated_)),
                 shown("'unit': 'minute', 'start': '2027-03-22T06:00', 'zone': 'UTC', 'machines': [{'id': '" +
                       QByteArray(QByteArray(QTest::currentDataTag()) == "rows out of order" ? "Mill'}, {'id': 'Säge"
                                                                                             : "Säge'}, {'id': 'Mill") +
                       "'}], 'jobs': [{'id': '007', 'quantity': 1200, 'due': '2027-03-25T14:00', 'operations': ["
                       "{'id': '010', 'options': [{'machine': 'Säge', 'setup': 90, 'per_piece': 1.5}]},"
                       "{'id': '020', 'options': [{'machine': 'Mill', 'setup': 5, 'per_piece': 2}]}]}]"));
    }

    void gbkIsToldFromWestern() {
        const QString text = "工单编号,工序,设备,加工时间\nA,1,车床,5\n";
        QCOMPARE(firstOption(imported(QByteArray(QStringEncoder("GB18030")(text)))).machine, "车床");
        QCOMPARE(firstOption(imported(QString("Job,Step,Machine,Time\nA,1,Größe,5").toLatin1())).machine, "Größe");
    }

    void theSameLettersInAnotherUnicodeFormAreTheSameId() {
        const Import result = imported("Job,Step,Machine,Time\nA1,1,Säge,5\nA1,2,Sa\u0308ge,5\nＡ１,3,Ｓäｇｅ,5");
        QVERIFY(result.plan && result.diagnostics.empty());
        QCOMPARE(result.plan.value_or(Plan()).machines.size(), 1U);
        QCOMPARE(result.plan.value_or(Plan()).jobs.size(), 1U);
    }

    void aHeapOfAccentsIsRefusedWithoutSortingThem() {
        const QString heap = "1" + QString(200'000, QChar(0x301)) + QString(200'000, QChar(0x316));
        QVERIFY(!imported(("Job,Step,Machine,Time\nA,1," + heap + "," + heap).toUtf8()).plan);
    }

    void aColumnForEachMachine() {
        QCOMPARE(shown(imported("Job,Operation,C,D,Note\nJ1,1,3/2,-,rush\n,2,4,5/1.5,\n")),
                 shown("'unit': 'minute', 'machines': [{'id': 'C'}, {'id': 'D'}], 'jobs': [{'id': 'J1', 'operations': ["
                       "{'id': '1', 'options': [{'machine': 'C', 'time': 3, 'setup': 2}]}, {'id': '2', 'options': ["
                       "{'machine': 'C', 'time': 4}, {'machine': 'D', 'time': 5, 'setup': 1.5}]}]}]"));
    }

    void routingsJoinOrdersByItem() {
        const Import result =
            imported({{"Routings", "Part,Step,Operation,Machine,Time\nGear,20,Drill,saw,2\nGear,10,Cut,Saw,1\n"},
                      {"Orders", "Order,Item,Qty\nA,gear,5\nB,Gear,7\n"}});
        const QByteArray steps =
            "'operations': [{'id': '10', 'name': 'Cut', 'options': [{'machine': 'saw', 'time': 1}]},"
            "{'id': '20', 'name': 'Drill', 'options': [{'machine': 'saw', 'time': 2}]}]}";
        Plan expected = planOf("'unit': 'minute', 'machines': [{'id': 'saw'}], 'jobs': [{'id': 'A', 'quantity': 5, " +
                               steps + ", {'id': 'B', 'quantity': 7, " + steps + "]");
        expected.jobs[0].item = expected.jobs[1].item = "gear";
        QCOMPARE(shown(result), shown(Import{expected}));
        QVERIFY(shown(imported({{"R", "Item,Step,Machine,Time\nGear,1,M,1"}, {"O", "Order,Item\nA,Nut"}}))
                    .contains("sheet O, row 2: there is no routing for the item Nut"));
    }

    void aWorkCentreStandsForItsMachines() {
        const QByteArray routing = "Order,Step,Work Center,Time\nA,1,Lathe,4\n";
        const Import inCentre{
            Plan{.unit = Unit::Minute,
                 .machines = {{.id = "Lathe 1", .centre = "Lathe"}, {.id = "Lathe 2", .centre = "Lathe"}},
                 .jobs = {{"A", {{"1", {{.time = 4, .centre = "Lathe"}}}}}}}};
        const QString expected =
            shown("'unit': 'minute', 'machines': [{'id': 'Lathe 1'}, {'id': 'Lathe 2'}], 'jobs': [{'id': 'A', "
                  "'operations': [{'id': '1', 'options': [{'machine': 'Lathe 1', 'time': 4}, {'machine': 'Lathe 2', "
                  "'time': 4}]}]}]");
        for (const char* machines : {"Work Center,Machine\nLathe,Lathe 1\n,Lathe 2", "Work Center,Machines\nLathe,2",
                                     "Machine,Count\nLathe,2", "Work Center;Machines\nLathe;Lathe 1, Lathe 2"}) {
            QCOMPARE(shown(imported({{"Routing", routing}, {"Shop", machines}})), shown(inCentre));
        }
        QCOMPARE(shown(imported("Order;Step;Machine;Time\nA;1;Lathe 1, Lathe 2;4")), expected);
        QCOMPARE(firstOption(imported("Order;Machine;Time\nA;Saw, big;4", {{Topic::MachineLists, "whole"}})).machine,
                 "Saw, big");
    }

    void matricesGiveTransportAndChangeovers() {
        const Import result = imported({{"Routing", "Order,Step,Machine,Time (min)\nA,1,Saw,4\nA,2,Booth,1"},
                                        {"Sheet2", "Distances (h)\n,Saw,Booth\nSaw,0,0.5\nBooth,1,-"},
                                        {"Changeovers Booth", "From/To,red,white\nred,,20\nwhite,5,"}});
        QVERIFY2(result.plan, qPrintable(shown(result)));
        QVERIFY((result.plan->transport == std::vector<PlanTransport>{{"Saw", "Booth", 30}, {"Booth", "Saw", 60}}));
        QVERIFY((result.plan->changeovers ==
                 std::vector<PlanChangeover>{{"Booth", "red", "white", 20}, {"Booth", "white", "red", 5}}));
    }

    void thePlannerDecidesUnitAndMeaning() {
        const QByteArray text = "Order,Machine,Run,Qty\nA,M,30,10";
        QCOMPARE(firstOption(imported(text)).time, 30);
        QVERIFY(textOf(readTables(text).diagnostics).contains("assumed: Processing times: for the whole lot"));
        QCOMPARE(firstOption(imported(text, {{Topic::Times, "per-piece"}})).perPiece, 30);
        QCOMPARE(firstOption(imported(text, {{Topic::Times, "pieces-per-hour"}})).perPiece, 2);
        QCOMPARE(imported(text, {{Topic::Unit, "hour"}}).plan->unit, Unit::Hour);
        QCOMPARE(firstOption(imported("Order,Machine,Run (pcs/h)\nA,M,30")).perPiece, 2);
        QCOMPARE(firstOption(imported("Auftrag,Maschine,Stückzeit,Basismenge\nA,M,30,100")).perPiece, 0.3);
        const QByteArray ranked = "Order,Machine,Time,Priority\nA,M,1,1\nB,M,1,3";
        QCOMPARE(firstJob(imported(ranked)).weight, 1);
        QCOMPARE(firstJob(imported(ranked, {{Topic::Priority, "lowest"}})).weight, 3);
    }

    void convertingAddsNoSecond() {
        for (int minutes = 1; minutes < 200; ++minutes) {
            const Plan plan =
                imported("Order,Machine,Time (h),Setup (min)\nA,M,1," + QByteArray::number(minutes)).plan.value();
            QCOMPARE(ticksRoundedUp(plan.jobs[0].operations[0].options[0].setup, 0, 0, 3600), minutes * 60);
        }
    }

    void anAmbiguityIsAskedAbout() {
        const QByteArray text = "Order,Machine,Time,Due\nA,M,1,7/11/2027\n";
        const auto dueOf = [](const Import& result) { return std::get<std::string>(firstJob(result).due.value()); };
        QVERIFY2(shown(imported(text)).contains("row 2, column D “Due”: \"7/11/2027\" can be 2027-11-07 or 2027-07-11"),
                 qPrintable(shown(imported(text))));
        QCOMPARE(dueOf(imported(text, {{Topic::Dates, "month-first"}})), "2027-07-11T23:59");
        QCOMPARE(dueOf(imported(text + "B,M,1,25/11/2027", {{Topic::DueTime, "15:30"}})), "2027-11-07T15:30");
        const QByteArray number = "Order;Machine;Time\nA;M;1.250";
        QVERIFY(shown(imported(number)).contains("\"1.250\" can be 1.25 or 1250"));
        QCOMPARE(firstOption(imported(number, {{Topic::Decimal, "comma"}})).time, 1250);
    }

    void aBadSheetIsRefusedWithPlaceAndCause_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* rows, const char* expected) {
            QTest::newRow(expected) << QByteArray("Order,Step,Machine,Time,Qty,Due\n") + rows << expected;
        };
        row("A,1,M,tbd", "row 2, column D “Time”: \"tbd\" is not a time");
        row("A,1,M,-3", "must be zero or more");
        row("A,1,M,", "a time is needed");
        QTest::newRow("setup alone") << QByteArray("Order,Machine,Setup,Run\nA,M,5,n/a") << "a time is needed";
        row("A,1,,3", "column C “Machine”: a machine is needed");
        row(",1,M,3", "column A “Order”: this cell must not be empty");
        row("A,1,M,3,5\nA,2,M,3,6", "row 3, column E “Qty”: \"6\" contradicts row 2");
        row("A,1,M,3\nA,1,m,4", "M is given twice for operation 1");
        row("A,1,M,3,1,2027-02-30", "\"2027-02-30\" is not a date");
        row("A,1,\"M,3\nB,1,M,3", "row 2: a quotation mark opens a cell");
        row("", "there are no orders below the header");
        QTest::newRow("no time") << QByteArray("Order,Machine,Step,Cost\nA,M,1,3")
                                 << "no column is known to hold “Time”";
        QTest::newRow("other basis") << QByteArray("Order,Step,Machine,Run (min/100)\nA,1,M,3") << "“Time”";
        QTest::newRow("xls") << QByteArray("\xD0\xCF\x11\xE0....") << "save it as .xlsx";
    }

    void aBadSheetIsRefusedWithPlaceAndCause() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, expected);
        const Loaded<Plan> loaded = readPlan(content, "csv");
        QVERIFY(!loaded.value);
        QVERIFY2(textOf(loaded.diagnostics).contains(expected), qPrintable(textOf(loaded.diagnostics)));
    }

    void anUpdateKeepsWhatTheSheetDoesNotSpeakOf() {
        const Plan base = loadPlan(sourcePath("tests/data/formats/plan-1.gantry")).value.value();
        const Import result = imported("Order,Step,Machine,Time (h)\nwo-2,10,saw 1,0.5\nWO-3,10,Drill,1", {}, &base);
        Plan expected = base;
        expected.jobs = {base.jobs[1], {"WO-3", {{"10", {{"Drill", 60}}}}}};
        expected.jobs[0].after.clear();
        expected.jobs[0].operations[0].options = {{"Saw 1", 30}};
        expected.machines.push_back({"Drill"});
        QCOMPARE(shown(result), shown(Import{expected}));
        QStringList changes;
        for (const Change& change : result.changes) {
            changes.push_back(describe(change));
        }
        QCOMPARE(changes.join("; "), "removed order WO-1; changed order WO-2: orders to wait for, operations; added "
                                     "order WO-3; added machine Drill");
    }

    void aListOfOrdersAloneUpdatesThem() {
        const Plan base = loadPlan(sourcePath("tests/data/formats/plan-1.gantry")).value.value();
        const Import result = imported("Order,Quantity\nWO-1,55", {{Topic::Missing, "keep"}}, &base);
        Plan expected = base;
        expected.jobs[0].quantity = 55;
        QCOMPARE(shown(result), shown(Import{expected}));
        QCOMPARE(result.unchangedOrders, 1);
    }
};

QTEST_GUILESS_MAIN(TableImportTest)
#include "table_import_test.moc"
