// Each limit of docs/limits.md. With GANTRY_KEEP_FILES=FOLDER, the files that pass one stay there, to be timed.

#include "engine/io/export/export.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/result_file.h"
#include "engine/io/results/schedule_csv.h"
#include "engine/io/runs/packing.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/io/zones.h"
#include "engine/model/plan_limits.h"
#include "engine/solver/solver.h"
#include "tests/fuzz/open_forms.h"
#include "tests/support/fixtures.h"

#include <QTemporaryDir>
#include <QTest>
#include <QtEndian>

namespace gantry::testing {
namespace {

using Maker = std::function<QByteArray()>;

QByteArray listOf(const QByteArray& entry, qsizetype count) {
    return '[' + (entry + ',').repeated(count - 1) + entry + ']';
}

/// With 1, 2 and so on between the two texts.
QByteArray numbered(const QByteArray& before, int count, const QByteArray& after) {
    QByteArray text;
    for (int number = 1; number <= count; ++number) {
        text.append(before).append(QByteArray::number(number)).append(after);
    }
    return text;
}

QByteArray machines(int count, const QByteArray& fields = "") {
    return "'machines': [" + numbered("{'id': 'M", count, "'" + fields + "},").chopped(1) + "], ";
}

QByteArray order(const QByteArray& fields = "", const QByteArray& time = "1", int operations = 1) {
    const QByteArray rest = ", 'options': [{'machine': 'M1', 'time': " + time + "}]},";
    return "'jobs': [{'id': 'A', " + fields + "'operations': [" + numbered("{'id': ", operations, rest).chopped(1) +
           "]}]";
}

QByteArray smallPlanWith(const QByteArray& fields) {
    return planFileOf(machines(1) + order() + ", " + fields);
}

QByteArray nestedPlan(qsizetype levels) {
    return smallPlanWith("'note': " + QByteArray(levels - 1, '[') + QByteArray(levels - 1, ']'));
}

QByteArray planWithRuns(const QByteArray& entry, int count) {
    return smallPlanWith("'runs': {'format': 'gantry-runs', 'version': 1, 'runs': " + listOf(entry, count) + "}");
}

/// It lists the one sheet so many times.
QByteArray workbookOf(const QByteArray& rows, int sheets = 1, const QByteArray& sharedStrings = "") {
    const auto part = [](const QByteArray& name, const QByteArray& xml) {
        return fuzz::kPartMark + name + "\n<a>" + xml + "</a>";
    };
    return fuzz::packArchive(part("_rels/.rels", R"(<r Type="/officeDocument" Target="book.xml"/>)") +
                                 part("_rels/book.xml.rels", R"(<r Type="/worksheet" Id="1" Target="sheet.xml"/>)"
                                                             R"(<r Type="/sharedStrings" Target="strings.xml"/>)") +
                                 part("book.xml", QByteArray(R"(<sheet name="S" id="1"/>)").repeated(sheets)) +
                                 part("strings.xml", sharedStrings) + part("sheet.xml", rows),
                             fuzz::Compression::Quick);
}

QByteArray workbookOfTables(const QByteArrayList& texts) {
    tables::Workbook book;
    for (const QByteArray& text : texts) {
        const QString name = "Sheet " + QString::number(book.sheets.size());
        book.sheets.push_back(tables::readWorkbook(text, name).value.value_or(tables::Workbook()).sheets.at(0));
    }
    return tables::writeXlsx(book).value.value_or(QByteArray());
}

/// Without the guards of writeFile().
void put(const QString& path, const QByteArray& content) {
    QFile file(path);
    QVERIFY(file.open(QIODevice::WriteOnly) && file.write(content) == content.size());
}

/// What keeps the file's plan from being solved, or its runs from being shown.
QString obstaclesIn(const QString& path) {
    const Loaded<PlanAndRuns> loaded = loadPlanAndRuns(path);
    if (!loaded.value) {
        return textOf(loaded.diagnostics);
    }
    Diagnostics found = compilePlan(*loaded.value->plan).diagnostics;
    std::ranges::transform(loaded.value->runs.unfit, std::back_inserter(found), &UnfitRun::warning);
    return textOf(found);
}

void addFile(const char* name, const char* words, const Maker& make) {
    QTest::newRow(name) << QString(words) << make;
}

void addPlanFiles() {
    addFile("nesting.gantry", "limit of 1024 levels", [] { return nestedPlan(1025); });
    addFile("values.gantry", "limit of 40000000 values",
            [] { return smallPlanWith("'x': " + listOf("1", 40'000'000)); });
    addFile("operations.gantry", "1000001 operations are above the limit of 1000000",
            [] { return planFileOf(machines(1) + order("", "1", 1'000'001)); });
    addFile("orders.gantry", "1000001 orders are above the limit of 1000000",
            [] { return planFileOf("'jobs': " + listOf("{}", 1'000'001)); });
    addFile("options.gantry", "15000001 choices of machine are above the limit of 15000000",
            [] { return planFileOf("'jobs': [{'operations': [{'options': " + listOf("{}", 15'000'001) + "}]}]"); });
    addFile("machines.gantry", "5001 machines are above the limit of 5000",
            [] { return planFileOf(machines(5'001) + order()); });
    addFile("machines-unopened.gantry", "5000000 machines are above the limit of 5000",
            [] { return planFileOf("'machines': " + listOf("{}", 5'000'000)); });
    addFile("changeovers.gantry", "pairs of families are above the limit of 30000000", [] {
        return smallPlanWith("'changeovers': [" +
                             numbered("{'machine': 'M1', 'from': '*', 'to': ", 5'476, "},").chopped(1) + "]");
    });
    addFile("shifts.gantry", "stretches of working time, which is above the limit of 100000000", [] {
        return planFileOf("'unit': 'hour', 'start': '2027-01-01', " + order() + ", " +
                          machines(5'000, ", 'calendar': 'C', 'down': [{'from': 1, 'to': 2}]") +
                          "'calendars': [{'id': 'C', 'shifts': " +
                          listOf("{'days': ['mon'], 'from': '6:00', 'to': '7:00'}", 39) + "}]");
    });
    addFile("runs.gantry", "10001 runs are above the limit of 10000", [] { return planWithRuns("{}", 10'001); });
    addFile("runs-unpacked.gantry", "limit of 1024 MB", [] {
        return planWithRuns("{'schedules': '" + packBytes(QByteArray(1 << 20, 0)).toBase64() + "'}", 1'025);
    });
}

void addTimes() {
    const auto add = [](const char* name, const char* words, const QByteArray& jobs) {
        addFile(name, words, [=] { return planFileOf("'unit': 'second', " + machines(1) + jobs); });
    };
    add("duration.gantry", "70368744177665 is above the limit of 70368744177664", order("", "70368744177665"));
    add("duration-sum.gantry", "add up to more than the limit of 70368744177664", order("", "35184372088833", 2));
    add("moment.gantry", "due: 70368744177665 is above the limit", order("'due': 70368744177665, "));
    add("weight.gantry", "1000000001 is above the limit of 1000000000", order("'weight': 1000000001, "));
}

void addBenchmarks() {
    addFile("billion-jobs.fjs", "1000000000 jobs are outside the limits of 1 to 1000000",
            [] { return "1000000000 2\n" + QByteArray("1 1 1 1\n").repeated(4'000'000); });
    addFile("machines.fjs", "5001 machines are outside the limits of 1 to 5000", [] { return "1 5001\n1 1 1 1"; });
    addFile("operations.jsp", "limit of 1000000 operations",
            [] { return "500001 2\n" + QByteArray("0 3 1 4\n").repeated(500'001); });
    addFile("options.fjs", "limit of 15000000 choices of machine",
            [] { return "3001 5000\n" + ("1 5000" + QByteArray(" 1 9").repeated(5'000) + '\n').repeated(3'001); });
}

void addTables() {
    static const QByteArray header = "Order,Operation,Machine,Time\n";
    addFile("cells.txt", "limit of 12000000 cells",
            [] { return header + QByteArray("A,1,M,5\n").repeated(3'000'000); });
    addFile("columns.csv", "limit of 16384 columns", [] { return header + QByteArray(16'384, ','); });
    addFile("operations.csv", "limit of 1000000 operations",
            [] { return header + numbered("WO-", 1'000'001, ",10,Saw,5\n"); });
    addFile("machines.csv", "machines from 1 to 5000", [] { return header + numbered("A,1,M", 5'001, ",5\n"); });
    addFile("work-centres.xlsx", "limit of 2000000 entries", [] {
        return workbookOfTables({"Machine,Count\nSaw,2000", header + numbered("A,", 1'001, ",Saw,5\n")});
    });
    addFile("transport.xlsx", "limit of 2000000 entries", [] {
        return workbookOfTables({"Machine,Count\nSaw,2000", header + "A,1,Saw,5", "From,To,Time\nSaw,Saw,5"});
    });
    addFile("changeovers.xlsx", "limit of 2000000 entries", [] {
        return workbookOfTables({"Machine,Count\nSaw,2000", header + "A,1,Saw,5",
                                 "Machine,From,To,Time\n" + numbered("Saw,F", 1'001, ",G,5\n")});
    });
    addFile("routings.xlsx", "limit of 1000000 operations", [] {
        return workbookOfTables({"Order,Item\n" + numbered("WO-", 1'001, ",Gate\n"),
                                 "Item,Operation,Machine,Time\n" + numbered("Gate,", 1'000, ",Saw,5\n")});
    });
}

void addWorkbooks() {
    addFile("unpacked.xlsx", "limit of 512 MB", [] { return workbookOf(QByteArray("<b/>").repeated(1 << 20), 129); });
    addFile("shared-text.xlsx", "limit of 512 MB", [] {
        return workbookOf(QByteArray(R"(<row><c t="s"><v>0</v></c></row>)").repeated(17'000), 1,
                          "<si><t>" + QByteArray(32'000, 'a') + "</t></si>");
    });
    addFile("cells.xlsx", "limit of 12000000 cells", [] {
        const QByteArray row = "<row>" + QByteArray(R"(<c r="" s="1"><v>12345</v></c>)").repeated(11) + "</row>";
        return workbookOf(row.repeated(10'001), 100);
    });
    addFile("far-cells.xlsx", "limit of 12000000 cells",
            [] { return workbookOf(QByteArray(R"(<row><c r="XFD1"><v>1</v></c></row>)").repeated(733)); });
    addFile("far-row.xlsx", "limit of 12000000 cells",
            [] { return workbookOf(R"(<row r="4000000000"><c><v>1</v></c></row>)"); });
    addFile("sheets.xlsx", "limit of 10000 sheets", [] { return workbookOf("", 10'001); });
    addFile("nesting.xlsx", "limit of 1024 levels", [] { return workbookOf(QByteArray("<b>").repeated(1'024)); });
    addFile("comment.xlsx", "limit of 1 MB", [] { return workbookOf("<!--" + QByteArray(2 << 20, '<') + "-->"); });
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] QString keptPath(const QString& name) const {
        return qEnvironmentVariable("GANTRY_KEEP_FILES", folder_.path()) + '/' + name;
    }

    QTemporaryDir folder_;

private slots:
    void aFilePastALimitIsRefusedByName_data() {
        QTest::addColumn<QString>("words");
        QTest::addColumn<Maker>("make");
        addPlanFiles();
        addTimes();
        addBenchmarks();
        addTables();
        addWorkbooks();
    }

    void aFilePastALimitIsRefusedByName() {
        QFETCH(const QString, words);
        QFETCH(const Maker, make);
        const QString path = keptPath(QTest::currentDataTag());
        put(path, make());
        const QString obstacles = obstaclesIn(path);
        QVERIFY2(obstacles.contains(words), qPrintable(obstacles.left(500)));
    }

    void aFileThatIsTooLargeIsRefused() {
        const QString path = keptPath("size.gantry");
        put(path, "{");
        QVERIFY(QFile::resize(path, limits::bytesIn(256) + 1));
        QCOMPARE(obstaclesIn(path), "it is larger than the limit of 256 MB");
    }

    void aFileAtALimitOpens() {
        const QString path = folder_.filePath("at-the-limit");
        const QByteArray lookalike = "'note': {'version': 2, 'text': '\\'" + QByteArray(2'000, '[') + "'}";
        for (const QByteArray& content :
             {nestedPlan(1'024), smallPlanWith(lookalike), planFileOf(machines(5'000) + order()),
              planFileOf("'unit': 'second', " + machines(1) + order("'weight': 1e9, ", "70368744177664")),
              "Order,Machine,Time\nA,Saw,5" + QByteArray(16'381, ',')}) {
            put(path, content);
            QCOMPARE(obstaclesIn(path), "");
        }
    }

    void aPlanWithTooManyMachinesStillOpensToBeMended() {
        QCOMPARE(planOf(machines(5'001) + order()).machines.size(), 5'001U);
    }

    void runsPastALimitStayInTheFile() {
        const PlanAndRuns content = readPlanAndRuns(planWithRuns("{}", 10'001)).value.value_or(PlanAndRuns());
        QCOMPARE(content.runs.unfit.size(), 1U);
        QVERIFY(writePlanAndRuns(content).contains(listOf("{}", 10'001)));
    }

    void aResultPastItsLimitsIsRefused() {
        const QByteArray plan = planFileOf(machines(1) + order("", "1", 1'000));
        const Problem problem = problemOf(readPlan(plan).value.value_or(Plan()));
        const auto resultOf = [](const QByteArray& schedules) {
            return R"({"format": "gantry-result", "version": 1, "schedules": )" + schedules + "}";
        };
        put(keptPath("schedules.plan"), plan);
        put(keptPath("schedules.json"), resultOf(listOf("{}", 50'001)));
        QVERIFY(textOf(readEarlierSchedules(problem, contentOf(keptPath("schedules.json"))).diagnostics)
                    .contains("50001 schedules of 1000 operations are above the limit of 50000000"));
        const QByteArray late = R"([{"operations": [{"job": "A", "operation": 1, "machine": "M1", "end": 1e19}]}])";
        QVERIFY(textOf(readSchedules(problem, resultOf(late)).diagnostics).contains("above the limit"));
    }

    void dataThatUnderstatesItsSizeIsDamaged() {
        QByteArray packed = packBytes(QByteArray(1 << 20, 0));
        qToBigEndian<quint32>(1'000, packed.data());
        QVERIFY(!unpackBytes(packed));

        constexpr int kSizeInHeader = 22;
        constexpr int kSizeInDirectory = 24;
        QByteArray book = workbookOf(QByteArray("<b/>").repeated(1 << 20));
        qToLittleEndian<quint32>(1'000, book.data() + book.lastIndexOf("PK\x03\x04") + kSizeInHeader);
        qToLittleEndian<quint32>(1'000, book.data() + book.lastIndexOf("PK\x01\x02") + kSizeInDirectory);
        QCOMPARE(textOf(readPlan(book).diagnostics), "the workbook is damaged: its part sheet.xml cannot be read");
    }

    void theListOfProblemsHasAnEnd() {
        const Plan plan{.machines = {{"M"}}, .jobs = std::vector<PlanJob>(60'000)};
        QCOMPARE(compilePlan(plan).diagnostics.size(), limits::kListedProblems);
    }

    void workBeyondTheLastShiftFailsNamingTheMachine() {
        const Problem problem = problemOf(
            "'unit': 'hour', 'start': '2027-01-01', " + machines(1, ", 'calendar': 'C'") + order("", "300", 2) +
            ", 'calendars': [{'id': 'C', 'shifts': [{'days': ['mon'], 'from': '6:00', 'to': '7:00'}]}]");
        QVERIFY(textOf(solve(problem, {.algorithm = "fifo"}).diagnostics).contains("M1 has no working time left"));
    }

    /// The sanitizers see what wraps around on the way.
    void noTimeOverflowsInThePlanWithTheLargestValues() {
        constexpr int kOrders = 64;
        const QByteArray most = QByteArray::number(qint64{kMaxTime});
        const QByteArray share = QByteArray::number(qint64{kMaxTime / kOrders / 8});
        const QByteArray times = "'time': " + share + ", 'setup': " + share;
        const QByteArray step =
            "'wait': " + share + ", 'options': [{'machine': 'M1', " + times + "}, {'machine': 'M2', " + times + "}]";
        const QByteArray rest = ", 'weight': 1e9, 'release': " + most + ", 'due': -" + most +
                                ", 'operations': [{'id': 1, " + step + "}, {'id': 2, " + step + "}]},";
        const Plan plan = planOf("'unit': 'second', 'start': '9999-12-31', 'now': " + most + ", " +
                                 machines(2, ", 'down': [{'from': -" + most + ", 'to': " + most + "}]") +
                                 "'transport': [{'from': 'M1', 'to': 'M2', 'time': " + share + "}], 'jobs': [" +
                                 numbered("{'id': ", kOrders, rest).chopped(1) + "]");
        const Problem problem = problemOf(plan);
        for (const Algorithm& algorithm : algorithms()) {
            for (const std::vector<Objective>& goals :
                 {std::vector{Objective::Makespan}, {Objective::Tardiness}, {Objective::Tardiness, Objective::Setup}}) {
                const Settings settings = repeatable(std::string(algorithm.name), goals, 1'500);
                if (checkSettings(settings).empty()) {
                    const Result result = solve(problem, settings);
                    const Schedule& best = *result.schedules.at(0);
                    QCOMPARE(violationsOf(problem, best), "");
                    QVERIFY(best.objectives[Objective::Tardiness] > kOrders * 2e9 * kMaxTime);
                    QVERIFY(readSchedules(problem, writeResult(problem, result)).value.has_value());
                    QVERIFY(writeScheduleCsv(plan, problem, best).contains(most));
                }
            }
        }
        QCOMPARE(problem.timebase.momentText(kMaxTime), most.toStdString());
    }

    void aFileOfANewerVersionIsNeitherReadNorReplaced() {
        const Plan plan = examplePlan("jiang-8x8");
        tables::Workbook book = tables::sheetsOf(plan);
        book.sheets.resize(1); // A later version may keep its orders elsewhere.
        book.sheets[0].rows[1].back() = {"3", tables::Cell::Kind::Number, 3};
        const QByteArray newer = writePlanFile(plan).replace("\"version\": 1", "\"version\": 3");
        const QString path = folder_.filePath("newer.gantry");
        for (const QByteArray& content :
             {newer, "\xEF\xBB\xBF" + newer, tables::writeXlsx(book).value.value_or(QByteArray()),
              QByteArray(R"({"format": "gantry-plan", "jobs": {"new": "syntax"}, "version": 3})"),
              QByteArray(R"({"format": "gantry-result", "version": 2})")}) {
            put(path, content);
            QVERIFY2(obstaclesIn(path).contains("needs a newer Gantry"), qPrintable(obstaclesIn(path)));
            for (const Diagnostics& failure :
                 {savePlan(plan, path), savePlanWithRunsOf(path, plan, path), writeFile(path, "a result")}) {
                QVERIFY(textOf(failure).contains("a newer Gantry saved it"));
            }
            QCOMPARE(contentOf(path), content);
        }
    }

    void filesOfThisVersionAndOfOtherProgramsAreReplaced() {
        const Plan plan = examplePlan("jiang-8x8");
        const QString path = folder_.filePath("older");
        for (const QByteArray& content :
             {writePlanFile(plan), tables::writePlanWorkbook(plan).value.value_or(""),
              QByteArray(R"({"format": "other", "version": 2})"), QByteArray("PK\x03\x04")}) {
            put(path, content);
            QCOMPARE(textOf(writeFile(path, "new")), "");
        }
    }

    void aPlanThatCouldNotBeOpenedAgainIsNotSaved() {
        const QString path = folder_.filePath("unsaved.gantry");
        put(path, "old");
        QVERIFY(textOf(writeFile(path, nestedPlan(1'025))).contains("could not be opened again: it is nested"));
        const QByteArray large = nestedPlan(2).leftJustified(limits::bytesIn(256) + 1);
        QVERIFY(textOf(writeFile(path, large)).contains("limit of 256 MB"));
        QCOMPARE(contentOf(path), "old");
    }
};

} // namespace gantry::testing

QTEST_GUILESS_MAIN(gantry::testing::LimitsTest)
#include "limits_test.moc"
