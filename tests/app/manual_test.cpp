#include "engine/io/plan_formats.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/solver/solver.h"
#include "tests/app/command_line.h"
#include "tests/app/page_text.h"

#include <QDir>
#include <QTest>

using namespace gantry;
using namespace gantry::testing;

/// Holds the README, the docs and the man pages to the programs.
class ManualTest : public QObject, CommandLine {
    Q_OBJECT

    static QString manPage(const QString& name) {
        return QString(contentOf(sourcePath("packaging/linux/" + name + ".1"))).replace("\\-", "-");
    }

    static QStringList sorted(QStringList words) {
        words.sort();
        return words;
    }

    static QStringList flagsInHelp(const QString& help) {
        return sorted(capturesOf(R"(^  (?:-\w, ?)?(--[\w-]+))", help));
    }

    static QStringList flagsInManPage(const QString& part) {
        return sorted(capturesOf(R"(^\.TP\n\.B.*?(--[\w-]+))", part));
    }

    /// The parts under the headings that name the command.
    static QString manSectionsFor(const QString& command) {
        const QString heading = "(?:For every command|.*: (?:.*, )?" + command + "(?:, .*)?)";
        return capturesOf(R"(^\.SS ")" + heading + R"("\n((?s:.*?))^(?=\.S[SH]))", manPage("gantry-cli")).join("");
    }

    [[nodiscard]] QStringList commands() const {
        return capturesOf(R"(^  ([a-z]+)  )", cli({"--help"}).out.section("Subcommands:", 1));
    }

    /// A clone after its build, with the files that the examples take a reader to have.
    void layOutExamples(const QDir& place) const {
        QVERIFY(place.mkpath("build/release"));
        QVERIFY(QFile::link(programFolder(), place.filePath("build/release/bin")));
        QVERIFY(QFile::link(sourcePath("resources"), place.filePath("resources")));

        const auto plan = std::make_shared<const Plan>(examplePlan("shop-40"));
        const auto problem = std::make_shared<const Problem>(problemOf(*plan));
        const SavedRun saved{"Run 3", QDateTime::currentDateTimeUtc(), plan, problem,
                             solve(*problem, {.algorithm = "edd"})};
        QVERIFY(writeFile(place.filePath("week.gantry"), writePlanAndRuns({plan, {.runs = {saved}}})).empty());
        QVERIFY(!hasErrors(savePlan(*plan, place.filePath("erp.xlsx"))));
        QVERIFY(!hasErrors(savePlan(examplePlan("jiang-8x8"), place.filePath("mk07.fjs"))));
        const QString routing = codeBlocks(contentOf(sourcePath("docs/spreadsheets.md")), "csv").value(0);
        QVERIFY(writeFile(place.filePath("routing.csv"), routing.toUtf8()).empty());
    }

private Q_SLOTS:
    void initTestCase() {
        environment_.insert("PATH", programFolder() + ':' + environment_.value("PATH"));
        environment_.insert("LC_ALL", "C.UTF-8");
        environment_.remove("LANGUAGE");
    }

    void theManPageHasEveryCommandWithItsFlags() {
        const QString page = manPage("gantry-cli");
        QVERIFY(commands().contains("solve"));
        QCOMPARE(sorted(capturesOf(R"(^\.TP\n\.BI ([a-z]+) )", page)), sorted(commands()));
        QCOMPARE(flagsInManPage(page.section("\n.SS ", 1, 1)), flagsInHelp(cli({"--help"}).out));
        for (const QString& command : commands()) {
            const QStringList flags = flagsInHelp(cli({command, "--help"}).out);
            QVERIFY(flags.contains("--language"));
            QCOMPARE(command + ' ' + flagsInManPage(manSectionsFor(command)).join(' '),
                     command + ' ' + flags.join(' '));
        }
        for (const Algorithm& algorithm : algorithms()) {
            QVERIFY2(manSectionsFor("solve").contains(QRegularExpression(QString(R"(\b%1\b)").arg(algorithm.name))),
                     algorithm.name);
        }
    }

    void theDocsNameEveryCommandAndFlag() {
        const QString docs =
            contentOf(sourcePath("docs/command-line.md")) + contentOf(sourcePath("docs/spreadsheets.md"));
        const QStringList named = capturesOf(R"(`([\w-]+)[ `])", docs);
        for (const QString& command : commands()) {
            for (const QString& word : flagsInHelp(cli({command, "--help"}).out) + QStringList{command}) {
                QVERIFY2(named.contains(word), qPrintable(word));
            }
        }
    }

    void theWindowsManPageHasItsFlags() {
        const Outcome help = shell("gantry --help");
        QCOMPARE(help.status, 0);
        QVERIFY(flagsInHelp(help.out).contains("--language"));
        QCOMPARE(flagsInManPage(manPage("gantry")), flagsInHelp(help.out));
    }

    void withoutADisplayTheWindowPointsToTheCommandLine() {
        const Outcome outcome = shell("gantry");
        QCOMPARE(outcome.status, 1);
        QVERIFY2(outcome.err.contains("no display") && outcome.err.contains("gantry-cli"), qPrintable(outcome.err));
        QCOMPARE(shell("gantry --version").out, "Gantry " GANTRY_VERSION "\n");
        QCOMPARE(shell("gantry --language tlh").status, 2);
    }

    void theExamplesRunAsWritten_data() {
        QTest::addColumn<QStringList>("lines");
        const QString call = R"(^((?:build/release/bin/)?gantry-cli (?:.*\\\n)*.*))";
        QFileInfoList pages = QDir(sourcePath("docs")).entryInfoList({"*.md"});
        pages.emplace_back(sourcePath("README.md"));
        for (const QFileInfo& page : pages) {
            const QStringList lines = capturesOf(call, codeBlocks(contentOf(page.filePath()), "\\w*").join(""));
            // The example there needs the library, so installation_test runs it.
            if (!lines.empty() && page.fileName() != "library.md") {
                QTest::newRow(qPrintable(page.fileName())) << lines;
            }
        }
        QTest::newRow("gantry-cli.1") << capturesOf(call, manPage("gantry-cli").section("\n.EX\n", 1));
    }

    void theExamplesRunAsWritten() {
        QFETCH(const QStringList, lines);
        QVERIFY(!lines.empty());
        const QString place = QTest::currentDataTag();
        layOutExamples(folder_.filePath(place));
        for (const QString& line : lines) {
            const Outcome outcome = shell(QString("cd %1; %2").arg(place, line));
            QVERIFY2(outcome.status == 0 && !outcome.out.isEmpty(), qPrintable(line + '\n' + outcome.err));
        }
    }
};

QTEST_GUILESS_MAIN(ManualTest)
#include "manual_test.moc"
