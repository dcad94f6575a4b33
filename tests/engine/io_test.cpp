#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/result_file.h"
#include "engine/io/results/schedule_csv.h"
#include "engine/io/text/text_encoding.h"
#include "engine/io/wording.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace gantry;
using namespace gantry::testing;

class IoTest : public QObject {
    Q_OBJECT

    static QByteArray sample(const char* name) { return contentOf(sourcePath(QString("tests/data/formats/") + name)); }
    static Plan samplePlan() { return readPlan(sample("plan-1.gantry")).value.value_or(Plan()); }

    /// "M1:3/M2:5 M2:4 | M1:2".
    static QString routingsOf(const Loaded<Plan>& loaded) {
        QStringList jobs;
        for (const PlanJob& job : loaded.value.value_or(Plan()).jobs) {
            QStringList operations;
            for (const PlanOperation& operation : job.operations) {
                QStringList options;
                for (const PlanOption& option : operation.options) {
                    options << QString::fromStdString(option.machine + ":" + numberText(option.time));
                }
                operations << options.join('/');
            }
            jobs << operations.join(' ');
        }
        return jobs.join(" | ") + textOf(loaded.diagnostics);
    }

private Q_SLOTS:
    void theSavedSamplesOfVersionOneOpenWhole() {
        const Loaded<Plan> loaded = readPlan(sample("plan-1.gantry"));
        QCOMPARE(textOf(loaded.diagnostics), "");
        const Problem problem = problemOf(samplePlan());
        const auto schedules = readSchedules(problem, sample("result-1.json")).value.value_or(std::vector<Schedule>());
        QCOMPARE(schedules.size(), 1);
        QCOMPARE(violationsOf(problem, schedules[0]), "");
        QVERIFY(schedules[0].objectives == (ObjectiveValues{{19801, 1500, 600, 3600, 5401, 3601, 2 * kWholeJob}}));
    }

    void plansAndResultsSurviveTheirFiles() {
        for (int seed = 0; seed < 40; ++seed) {
            const Plan plan = seed == 0 ? samplePlan() : randomPlan(seed);
            QVERIFY(readPlan(writePlanFile(plan)).value == plan);
            const Problem problem = problemOf(plan);
            const Result result = solve(problem, {.algorithm = "fifo"});
            QVERIFY(readSchedules(problem, writeResult(problem, result)).value == std::vector{*result.schedules.at(0)});
        }
    }

    void anUnfinishedPlanWithOddNamesSurvivesItsFile() {
        const Plan plan{.name = "tab\t \"quote\" back\\slash\n😀",
                        .machines = {{.down = {{"", "later"}}}},
                        .jobs = {{.id = "007", .operations = {{.options = {{.time = -1e-30}}}}}}};
        QVERIFY(readPlan(writePlanFile(plan)).value == plan);
    }

    void unknownFieldsAreWarnedAboutOnceAndKept() {
        const Loaded<Plan> loaded =
            readPlan(planFileOf("'machines': [{'id': 'M', 'cost': {'eur': [1.5]}}, {'id': 7, 'cost': 2}]"));
        QCOMPARE(textOf(loaded.diagnostics),
                 "warning: machine M: the field \"cost\" is unknown; it is kept, but has no effect");
        QVERIFY(writePlanFile(loaded.value.value_or(Plan())).contains(R"({"id": "M", "cost": {"eur":[1.5]}})"));
    }

    void theEncodingDoesNotMatter() {
        const QString text = QString::fromUtf8(planFileOf("'name': 'Säge €'\r\n"));
        const auto nameIn = [](const QByteArray& content) { return readPlan(content).value.value_or(Plan()).name; };
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            QCOMPARE(nameIn(QStringEncoder(encoding)(text)), "Säge €");
            QCOMPARE(nameIn(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text)), "Säge €");
        }
        QCOMPARE(nameIn(planFileOf("'name': 'S\xE4ge \x80'")), "Säge €");
    }

    void aStrayByteDoesNotGarbleTheRestOfUtf8() {
        QCOMPARE(toUtf8("Säge, S\xE4ge, Fr\xE4se"), "Säge, Säge, Fräse");
        QVERIFY(toUtf8(QByteArray("车床,铣床,磨床,钻床").chopped(1)).startsWith("车床,铣床,磨床,钻"));
        QCOMPARE(toUtf8("\x84gro\xDF\x93"), "„groß“");
        QCOMPARE(toUtf8("\xCF\xB3\xB4\xB2"), "铣床");
    }

    void aLongTextIsDecodedWholeWhereverItsCharactersLie() {
        const QString text = QString("😀a").repeated(400'000);
        QVERIFY(toUtf8(QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text)) ==
                text.toUtf8());
        QVERIFY(toUtf8("\xEF\xBB\xBF" + text.toUtf8()) == text.toUtf8());
        QVERIFY(decodeText(QByteArray("\xB4\xB2-").repeated(800'000), "gb18030").utf8 ==
                QByteArray("床-").repeated(800'000));
    }

    void paddingWithNullsDoesNotMakeAnotherMachine() {
        QCOMPARE(routingsOf({readPlan(QByteArray("Order,Machine,Time\nA,Saw,1\nB,Saw~,2\n").replace('~', '\0')).value}),
                 "Saw:1 | Saw:2");
    }

    void fieldsHaveTheirFileNamesUntilALanguageIsChosen() {
        const Place place = Place{.words = message("order %1", "A")}.at("per_piece");
        QCOMPARE(describe(place), "order A, per_piece");
        localiseMessageValues(true);
        const QString inWindow = describe(place);
        localiseMessageValues(false);
        QCOMPARE(inWindow, "order A, time per piece");
    }

    void aBadFileIsRefusedWithPlaceAndCause_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QByteArray& content, const char* expected) {
            QTest::newRow(name) << content << expected;
        };
        row("empty", " \n", "the file is empty");
        row("prose", "Dear planner", "neither a Gantry plan nor");
        row("syntax", "{\n \"format\" 1}", "line 2, column 11");
        row("a result", R"({"format": "gantry-result", "version": 1})", "\"gantry-result\", not \"gantry-plan\"");
        row("newer", R"({"format": "gantry-plan", "version": 99})", "needs a newer Gantry");
        row("unit", planFileOf("'unit': 'days'"), "plan, unit: \"days\" is not a unit");
        row("type", planFileOf("'jobs': [{'id': 'A', 'quantity': 'ten'}]"),
            "order A, quantity: \"ten\" is not a number");
        row("type and rule", planFileOf("'jobs': [{'id': 'A', 'quantity': 'ten'}]"), "order A, operations: ");
        row("cut short", "2 2 1\n1 1 1 4\n2 1 2", "line 3: the file ends");
        row("machine", "2 2\n0 3 1 2\n1 4 7 1", "line 3: machine 7 is not one of 0 to 1");
        row("word", "2 2\n0 3 1 2\n1 4 0 x", "line 3: \"x\" is not a number");
        row("a billion jobs", "1000000000 2\n0 1 1 1", "outside the limits");
    }

    void aBadFileIsRefusedWithPlaceAndCause() {
        QFETCH(const QByteArray, content);
        QFETCH(const QString, expected);
        const Loaded<Plan> loaded = readPlan(content);
        QVERIFY(!loaded.value);
        QVERIFY2(textOf(loaded.diagnostics).contains(expected), qPrintable(textOf(loaded.diagnostics)));
    }

    void benchmarksAreToldApartByContent() {
        const QString flexible = "M1:3/M2:5 M2:4 | M1:2";
        QCOMPARE(routingsOf(readPlan("2 2 1.33\n2 2 1 3 2 5 1 2 4\n1 1 1 2\n")), flexible);
        QCOMPARE(routingsOf(readPlan("# from 0\r\n2\t2\r\n2 2 0 3 1 5\r\n  1 1 4\r\n1 1 0 2")), flexible);
        const QString jobShop = "M1:3 M2:2 | M2:4 M1:1";
        QCOMPARE(routingsOf(readPlan(" instance tiny\n +++++\n A 2x2 instance\n 2 2\n 0 3 1 2\n 1 4 0 1\n +++++\n")),
                 jobShop);
        QCOMPARE(routingsOf(readPlan("2 2\n1 3 2 2\n2 4 1 1\n", "fjs")), jobShop);
        QCOMPARE(routingsOf(readPlan("2 2\n0 3\n1 2\n1 4\n0 1\n")), jobShop);
        QCOMPARE(routingsOf(readPlan("2 3\n0 3 1 2 0 9 1 1\n1 4\n")), "M1:3 M2:2 M1:9 M2:1 | M2:4");
        QCOMPARE(routingsOf(readPlan("2 3\n0 3 1 2 0 9 -1 -1\r\n1 4\t-1 -1 ")), "M1:3 M2:2 M1:9 | M2:4");
    }

    void halfAnEndMarkOrWorkBehindOneIsRefused() {
        QVERIFY(textOf(readPlan("2 2\n0 3 1 2 -1\n1 4 -1 -1\n").diagnostics).contains("line 2"));
        QVERIFY(textOf(readPlan("2 2\n0 3 -1 -1\n1 4 -1 -1 0 2\n").diagnostics).contains("line 3"));
    }

    void aPlanIsSavedInTheFormatOfItsSuffix() {
        const QTemporaryDir folder;
        const Plan plan = examplePlan("jiang-8x8");
        QCOMPARE(textOf(savePlan(plan, folder.filePath("a.FJS"))), "");
        QCOMPARE(routingsOf(loadPlan(folder.filePath("a.FJS"))), routingsOf({plan, {}}));
        QVERIFY(textOf(savePlan(samplePlan(), folder.filePath("b.fjs"))).startsWith("warning"));
        QVERIFY(textOf(savePlan(plan, folder.filePath("c.doc"))).contains(".gantry"));
        QVERIFY(textOf(savePlan(plan, folder.filePath("missing/d.gantry"))).contains("cannot be written"));
        QVERIFY(textOf(loadPlan(folder.path()).diagnostics).contains("folder"));
    }

    void aResultListsItsImprovements() {
        const Problem problem = problemOf(examplePlan("shop-40"));
        const Result result = solve(problem, repeatable("auto", {Objective::Makespan}, 5000));
        const QJsonArray steps = QJsonDocument::fromJson(writeResult(problem, result))["progress"].toArray();
        QVERIFY(steps.size() > 1);
        for (qsizetype step = 1; step < steps.size(); ++step) {
            QVERIFY(steps[step][0].toDouble() >= steps[step - 1][0].toDouble());
            QVERIFY(steps[step][1].toDouble() < steps[step - 1][1].toDouble());
        }
        QCOMPARE(steps.last()[1].toDouble(),
                 problem.timebase.toUnits(result.schedules.at(0)->objectives[Objective::Makespan]));
    }

    void lateJobsAreWeightsInAnyUnitAndAResultMayLackThem() {
        const Problem problem = problemOf(R"('unit': 'hour', 'machines': [{'id': 'M'}], 'jobs': [
            {'id': 'A', 'due': 1, 'weight': 2.5, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 6}]}]}])");
        const Result result = solve(problem, {.objectives = {Objective::LateJobs}});
        const QByteArray file = writeResult(problem, result);
        const QJsonObject json = QJsonDocument::fromJson(file).object();
        QCOMPARE(json["schedules"][0]["objectives"]["late_jobs"].toDouble(), 2.5);
        QCOMPARE(json["progress"][0][1].toDouble(), 2.5);
        const QByteArray without = QByteArray(file).replace("\"late_jobs\":", "\"other\":");
        QVERIFY(without != file && readSchedules(problem, without).value == std::vector{*result.schedules.at(0)});
    }

    void aResultForAnotherPlanIsRefused() {
        const Problem problem = problemOf(samplePlan());
        const QString text =
            textOf(readSchedules(problem, sample("result-1.json").replace("WO-2", "WO-3")).diagnostics);
        QVERIFY2(text.contains("no operation 10 in order WO-3") && text.contains("not scheduled: WO-2 / 10"),
                 qPrintable(text));
    }

    void theScheduleAsCsvHasDatesAndKeepsNamesAsText() {
        const Plan plan = samplePlan();
        const Problem problem = problemOf(plan);
        const QList<QByteArray> lines =
            writeScheduleCsv(plan, problem, *solve(problem, {.algorithm = "fifo"}).schedules.at(0)).split('\n');
        QCOMPARE(lines.size(), 5);
        QVERIFY(lines[0].startsWith("\xEF\xBB\xBFOrder,"));
        QCOMPARE(lines[1], "WO-1,\"'=Frame, \"\"large\"\"\",10,Cut,Saw 1,40,2027-03-22 07:20,2027-03-22 07:30,"
                           "2027-03-22 08:30,2027-03-22 11:00,10,60,30\r");
    }
};

QTEST_GUILESS_MAIN(IoTest)
#include "io_test.moc"
