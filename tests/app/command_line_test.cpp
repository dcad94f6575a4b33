#include "tests/app/command_line.h"

#include <QJsonArray>
#include <QTest>

#include <csignal>

using namespace gantry;
using namespace gantry::testing;

class CommandLineTest : public QObject, CommandLine {
    Q_OBJECT

private Q_SLOTS:
    void eachCaseGivesWhatIsExpected_data() {
        QTest::addColumn<QString>("makespan");
        QTest::addColumn<QStringList>("names");
        const QString table = contentOf(sourcePath("tests/data/cases/expected.csv"));
        for (const QString& line : table.split('\n', Qt::SkipEmptyParts).mid(1)) {
            const QStringList cells = line.split(',');
            QTest::newRow(qPrintable(cells[0])) << cells[1] << cells[2].split(' ', Qt::SkipEmptyParts);
        }
    }

    void eachCaseGivesWhatIsExpected() {
        QFETCH(const QString, makespan);
        QFETCH(const QStringList, names);
        const QString file = sourcePath("tests/data/cases/") + QTest::currentDataTag();
        const Outcome outcome =
            cli({"solve", file, "--objectives", "makespan", "--generations", "2", "--output", "case.json"});
        QString output = outcome.err;
        if (makespan == "refused") {
            QCOMPARE(outcome.status, 1);
            QVERIFY(outcome.err.contains(file));
        } else {
            QCOMPARE(outcome.status, 0);
            QCOMPARE(json("case.json").value("schedules")[0]["objectives"]["makespan"].toDouble(), makespan.toDouble());
            QCOMPARE(cli({"check", file, "case.json"}).status, 0);
            output = written("case.json");
        }
        for (const QString& name : names) {
            QVERIFY2(output.contains(name), qPrintable(output));
        }
    }

    void solveSummarisesAndWritesTheResult() {
        const Outcome outcome =
            cli({"solve", example("shop-40"), "--algorithm", "edd", "--seed", "5", "--output", "r.json"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.err, "");
        QVERIFY2(outcome.out.contains("40 orders") && outcome.out.contains("tardiness"), qPrintable(outcome.out));
        const QJsonObject result = json("r.json");
        QCOMPARE(result["format"], "gantry-result");
        QCOMPARE(result["algorithm"], "edd");
        QCOMPARE(result["seed"], 5);
        QVERIFY(result["seconds"].isDouble() && result["lower_bound"].toDouble() > 0);
    }

    void checkFailsOnABrokenSchedule() {
        const QString plan = sourcePath("tests/data/formats/plan-1.gantry");
        QByteArray result = contentOf(sourcePath("tests/data/formats/result-1.json"));
        QVERIFY(writeFile(folder_.filePath("bad.json"), result.replace("\"end\": 150", "\"end\": 149")).empty());
        const Outcome outcome = cli({"check", plan, "bad.json"});
        QCOMPARE(outcome.status, 1);
        QVERIFY2(outcome.err.contains("bad.json: order WO-1, operation 10: it runs for 59"), qPrintable(outcome.err));
        QCOMPARE(cli({"export", plan, "bad.json", "bad.csv"}).status, 1);
    }

    void convertAndExportNeedNoDisplay() {
        QCOMPARE(cli({"convert", example("jiang-8x8"), "a.fjs"}).status, 0);
        QCOMPARE(cli({"convert", "a.fjs", "a.gantry"}).status, 0);
        QCOMPARE(cli({"solve", "a.fjs", "--algorithm", "spt", "--output", "a.json"}).status, 0);
        for (const auto& [name, mark] :
             {std::pair("a.pdf", "%PDF"), {"a.svg", "<svg"}, {"a.png", "PNG"}, {"a.csv", "J8"}}) {
            QCOMPARE(cli({"export", "a.gantry", "a.json", name}).status, 0);
            QVERIFY2(written(name).contains(mark), name);
        }
        QCOMPARE(cli({"export", "a.gantry", "a.json", "a.csv", "--schedule", "2"}).status, 1);
    }

    void aSheetsAssumptionsAreStatedAndCanBeOverridden() {
        QVERIFY(writeFile(folder_.filePath("erp.csv"), "Ticket,Machine,Run,Qty,Due\nA,Saw,2,10,7/11/2027\n").empty());
        const QStringList convert{"convert", "erp.csv", "erp.gantry", "--column", "ticket=order"};
        const Outcome asked = cli(convert);
        QCOMPARE(asked.status, 1);
        for (const char* words :
             {"--dates day-first or --dates month-first", "assumed: Unit of the times: minutes (--unit)",
              "for the whole lot (--times)", "Run=time"}) {
            QVERIFY2(asked.err.contains(words), qPrintable(asked.err));
        }
        const Outcome told = cli(convert + QString("--dates day-first --unit hour --times per-piece --due-time 12:00 "
                                                   "--start 2027-11-01T06:00 --zone Europe/Berlin")
                                               .split(' '));
        QVERIFY2(told.status == 0 && !told.err.contains("assumed"), qPrintable(told.err));
        for (const char* words :
             {R"("unit": "hour")", R"("per_piece": 2)", "2027-11-07T12:00", "2027-11-01T06:00", "Berlin"}) {
            QVERIFY2(written("erp.gantry").contains(words), words);
        }
        QCOMPARE(cli({"check", "erp.csv", "--unit", "week"}).status, 2);
        QCOMPARE(cli({"check", "erp.csv", "--column", "A=colour"}).status, 2);
        QCOMPARE(cli({"check", "erp.gantry", "--unit", "minute"}).status, 1);
    }

    void aSheetUpdatesAPlan() {
        QVERIFY(writeFile(folder_.filePath("orders.csv"), "Order,Item,Qty\nWO-9,Gear,5\n").empty());
        QVERIFY(writeFile(folder_.filePath("routings.csv"), "Item,Step,Machine,Time\nGear,10,Booth,5\n").empty());
        QCOMPARE(cli({"convert", sourcePath("tests/data/formats/plan-1.gantry"), "week.xlsx"}).status, 0);
        const Outcome outcome = cli({"convert", "orders.csv", "week.gantry", "--with", "routings.csv", "--into",
                                     "week.xlsx", "--missing", "keep"});
        QVERIFY2(outcome.err.contains("week.xlsx: added order WO-9\nweek.xlsx: 2 orders unchanged"),
                 qPrintable(outcome.err));
        QCOMPARE(json("week.gantry")["jobs"].toArray().size(), 3);
        QCOMPARE(json("week.gantry")["calendars"].toArray().size(), 1);
    }

    void theTemplateOverwritesNothing() {
        QCOMPARE(cli({"template", "template.csv"}).status, 0);
        QVERIFY(written("template.csv").contains("Order,Operation,Machine"));
        QCOMPARE(cli({"template", "template.csv"}).status, 1);
    }

    void explainSaysWhyAnOrderIsLate() {
        const QString plan = sourcePath("tests/data/formats/plan-1.gantry");
        const QString result = sourcePath("tests/data/formats/result-1.json");
        const QString text = cli({"explain", plan, result}).out;
        for (const char* words :
             {"WO-1 is 0.5 h late", "empty shop", "machine closed", "its start is locked", "WO-2 / 10"}) {
            QVERIFY2(text.contains(words), qPrintable(text));
        }
        QVERIFY(cli({"explain", plan, result, "--order", "WO-2"}).out.contains("waiting for parts"));
        QCOMPARE(cli({"explain", plan, result, "--order", "WO-9"}).status, 1);
    }

    void solveStartsFromAResult() {
        const QString plan = example("shop-40");
        QCOMPARE(cli({"solve", plan, "--algorithm", "edd", "--output", "first.json"}).status, 0);
        const Outcome again =
            cli({"solve", plan, "--algorithm", "mwkr", "--from", "first.json", "--output", "first.json"});
        QVERIFY2(again.out.contains("0 of 211 operations moved"), qPrintable(again.out + again.err));
        QCOMPARE(cli({"solve", example("hu-4x4"), "--from", "first.json"}).status, 1);
    }

    void aResultThatCannotBeWrittenIsRefusedBeforeTheSearch() {
        QVERIFY(QFile::copy(example("shop-40"), folder_.filePath("own.gantry")));
        QCOMPARE(cli({"solve", "own.gantry", "--time", "3600", "--output", "missing/r.json"}).status, 1);
        QCOMPARE(cli({"solve", "own.gantry", "--time", "3600", "--output", "./own.gantry"}).status, 1);
    }

    void wrongUsageEndsWithStatusTwo() {
        const QString plan = example("hu-4x4");
        for (const QStringList& arguments : QList<QStringList>{{},
                                                               {"dance"},
                                                               {"solve"},
                                                               {"solve", plan, "--time", "soon"},
                                                               {"solve", plan, "--time", "-1"},
                                                               {"solve", plan, "--algorithm", "best"},
                                                               {"solve", plan, "--objectives", "cost"},
                                                               {"solve", plan, "--set", "population"},
                                                               {"solve", plan, "--set", "colour=1"},
                                                               {"convert", plan, "a.doc"}}) {
            const Outcome outcome = cli(arguments);
            QVERIFY2(outcome.status == 2 && outcome.out.isEmpty() && !outcome.err.isEmpty(),
                     qPrintable(arguments.join(' ')));
        }
        QCOMPARE(cli({"solve", "absent.gantry"}).status, 1);
    }

    void helpVersionAndAlgorithmsGoToStandardOutput() {
        QVERIFY(cli({"--help"}).out.contains("convert"));
        QVERIFY(cli({"solve", "--help"}).out.contains("--objectives"));
        QCOMPARE(cli({"--version"}).out, "gantry-cli " GANTRY_VERSION "\n");
        QVERIFY(cli({"algorithms"}).out.contains("population="));
    }

#ifdef Q_OS_UNIX
    void anInterruptKeepsTheBestSoFar() {
        // Its warning about the unknown field shows that the program is up.
        const QByteArray plan = contentOf(example("shop-40")).replace("\"unit\"", "\"note\": 1, \"unit\"");
        QVERIFY(writeFile(folder_.filePath("noted.gantry"), plan).empty());
        QProcess process;
        start(process, {"solve", "noted.gantry", "--time", "3600", "--output", "kept.json"});
        process.setReadChannel(QProcess::StandardError);
        QVERIFY(process.waitForReadyRead());
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        QCOMPARE(finish(process).status, 0);
        QCOMPARE(json("kept.json")["ending"], "stopped");
        QCOMPARE(cli({"check", "noted.gantry", "kept.json"}).status, 0);
    }
#endif
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
