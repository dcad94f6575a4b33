#include "tests/app/command_line.h"

#include <QJsonArray>
#include <QTest>

#include <csignal>

using namespace gantry;
using namespace gantry::testing;

class CompareCommandTest : public QObject, CommandLine {
    Q_OBJECT

    using Record = QMap<QString, QString>;

    /// The rows of a CSV file without quoted cells, by the header's titles.
    [[nodiscard]] QList<Record> records(const QString& name) const {
        const QStringList lines = QString(written(name)).remove(QChar::ByteOrderMark).split("\r\n", Qt::SkipEmptyParts);
        QList<Record> rows;
        for (const QString& line : lines.mid(1)) {
            Record& row = rows.emplace_back();
            for (const QString& cell : line.split(',')) {
                row.insert(lines.front().section(',', static_cast<int>(row.size()), static_cast<int>(row.size())),
                           cell);
            }
        }
        return rows;
    }

private Q_SLOTS:
    void theTableSumsUpTheRunsThatSolveWouldMake() {
        const QString plan = example("zhang-10x10");
        std::vector<double> makespans;
        for (const char* seed : {"4", "5", "6"}) {
            QCOMPARE(cli({"solve", plan, "--algorithm", "ga", "--generations", "2", "--set", "population=10", "--seed",
                          seed, "--output", "one.json"})
                         .status,
                     0);
            makespans.push_back(json("one.json").value("schedules")[0]["objectives"]["makespan"].toDouble());
        }
        const Outcome outcome =
            cli({"compare", plan, "--algorithms", "ga,spt", "--seeds", "3", "--seed", "4", "--generations", "2",
                 "--set", "population=10", "--best", "10", "--output", "table.csv", "--runs", "runs.csv"});
        QVERIFY2(outcome.status == 0 && outcome.err.isEmpty(), qPrintable(outcome.err));
        const double best = std::ranges::min(makespans);
        const double mean = (makespans[0] + makespans[1] + makespans[2]) / 3;
        QVERIFY2(outcome.out.simplified().contains(QString("ga 3 %1 ").arg(best)), qPrintable(outcome.out));
        QVERIFY(outcome.out.contains("Gaps are from 10, as given"));

        const QList<Record> table = records("table.csv");
        QCOMPARE(table.size(), 2);
        QCOMPARE(table[0]["best"].toDouble(), best);
        QVERIFY(std::abs(table[0]["mean"].toDouble() - mean) < 1e-5);
        QCOMPARE(table[0]["best_gap_percent"].toDouble(), 10 * (best - 10));
        QCOMPARE(table[1]["trials"], "1");
        const QList<Record> runs = records("runs.csv");
        QCOMPARE(runs.size(), 4);
        QCOMPARE(runs[2]["seed"], "6");
        QCOMPARE(runs[2]["score"].toDouble(), makespans[2]);
    }

    void severalPlansShareOneTable() {
        QVERIFY(QFile::copy(example("hu-4x4"), folder_.filePath("a.gantry")));
        QVERIFY(QFile::copy(example("jiang-8x8"), folder_.filePath("b.gantry")));
        const Outcome outcome = cli(
            {"compare", "a.gantry", "b.gantry", "--algorithms", "fifo,spt", "--best", "3,7", "--output", "both.csv"});
        QCOMPARE(outcome.status, 0);
        QStringList rows;
        for (const Record& row : records("both.csv")) {
            rows.push_back(row["file"] + ' ' + row["algorithm"] + ' ' + row["reference"]);
        }
        QCOMPARE(rows, QStringList({"a.gantry fifo 3", "a.gantry spt 3", "b.gantry fifo 7", "b.gantry spt 7"}));
    }

    void frontsAreComparedByHypervolume() {
        const Outcome outcome = cli({"compare", example("hu-4x4"), "--algorithms", "zhang2020", "--seeds", "2",
                                     "--objectives", "makespan,workload", "--generations", "2"});
        QVERIFY2(outcome.out.contains("Hypervolume for makespan, workload"), qPrintable(outcome.out + outcome.err));
    }

    void mistakesAreRefusedBeforeAnyRun() {
        const QStringList endless{"compare", "--algorithms", "ga", "--time", "3600", example("shop-40")};
        for (const auto& [more, status, words] : std::vector<std::tuple<QStringList, int, QString>>{
                 {{"absent.gantry"}, 1, "absent.gantry"},
                 {{"--output", "missing/table.csv"}, 1, "cannot be written"},
                 {{"--output", "table.doc"}, 2, ".csv"},
                 {{"--output", "a.csv", "--runs", "a.csv"}, 2, "different files"},
                 {{"--seeds", "0"}, 2, "seeds"},
                 {{"--best", "1,2"}, 2, "one value for each file"},
                 {{"--best", "-1"}, 2, "not negative"},
                 {{"--algorithms", "best"}, 2, "best"},
                 {{"--set", "colour=1"}, 2, "colour"}}) {
            const Outcome outcome = cli(endless + more);
            QVERIFY2(outcome.status == status && outcome.out.isEmpty() && outcome.err.contains(words),
                     qPrintable(more.join(' ') + ": " + outcome.err));
        }
    }

#ifdef Q_OS_UNIX
    void anInterruptKeepsTheFinishedRuns() {
        // The first plan's runs end at once, at the target, which the second never reaches.
        QProcess process;
        start(process, {"compare", example("hu-4x4"), example("shop-40"), "--algorithms", "ga", "--seeds", "2",
                        "--objectives", "makespan", "--target", "1000", "--time", "3600", "--output", "kept.csv"});
        QVERIFY(process.waitForReadyRead(120'000));
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Outcome outcome = finish(process);
        QCOMPARE(outcome.status, 0);
        QVERIFY2(outcome.out.contains("Stopped"), qPrintable(outcome.out));
        QCOMPARE(records("kept.csv").value(0).value("trials"), "2");
    }
#endif
};

QTEST_GUILESS_MAIN(CompareCommandTest)
#include "compare_command_test.moc"
