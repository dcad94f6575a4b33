#include "engine/io/workbook/workbook.h"
#include "tests/app/command_line.h"
#include "tests/ui/support/staffed_shop.h"

#include <QRegularExpression>
#include <QTest>

using namespace gantry;
using namespace gantry::testing;

class ExportCommandTest : public QObject, CommandLine {
    Q_OBJECT

    /// Of shop-40, which begins on Monday 22 March 2027.
    [[nodiscard]] Outcome exportShop(const QString& name, const QStringList& flags = {}) const {
        return cli(QStringList{"export", example("shop-40"), "shop.json", name} + flags);
    }

    [[nodiscard]] QByteArray exported(const QString& name, const QStringList& flags = {}) const {
        return exportShop(name, flags).status == 0 ? written(name) : QByteArray();
    }

    static qsizetype pageCount(const QByteArray& pdf) { return pdf.count("/Type /Page\n"); }

private Q_SLOTS:
    void initTestCase() {
        QCOMPARE(cli({"solve", example("shop-40"), "--algorithm", "edd", "--output", "shop.json"}).status, 0);
        QCOMPARE(cli({"solve", example("hu-4x4"), "--algorithm", "spt", "--output", "hu.json"}).status, 0);
    }

    void flagsChooseThePaperAndThePages() {
        const QByteArray pdf = exported("a.pdf", {"--paper", "A3", "--orientation", "portrait", "--parts", "dispatch",
                                                  "--machines", "Saw 1, Mill 2", "--to", "2027-03-22"});
        QVERIFY(pdf.contains("/MediaBox [0 0 842.000000 1191.000000]"));
        QCOMPARE(pageCount(pdf), 2);
        const QStringList twoDays{"--parts", "chart", "--from", "2027-03-23", "--to", "2027-03-24", "--time-per-page"};
        QCOMPARE(pageCount(exported("a.pdf", twoDays + QStringList("all"))), 1);
        QCOMPARE(pageCount(exported("a.pdf", twoDays + QStringList("1d"))), 1 + 2);
        QCOMPARE(pageCount(exported("a.pdf", twoDays + QStringList("720"))), 1 + 4);
    }

    void flagsChooseThePicture() {
        QVERIFY(!exported("a.svg", {"--machines", "Saw 1"}).contains(">Mill 2<"));
        QVERIFY(exported("a.svg").contains(">Mill 2<"));
        QVERIFY(exported("a.svg", {"--rows", "orders"}).contains(">WO-1007<"));
        QVERIFY(exported("a.svg", {"--colour-by", "lateness"}) != exported("a.svg"));
        const QRegularExpression coloured("(fill|stroke)=.#(?!(..)\\2\\2)");
        QVERIFY(QString(exported("a.svg")).contains(coloured));
        QVERIFY(!QString(exported("a.svg", {"--black-and-white"})).contains(coloured));
    }

    void tablesHoldTheExcerpt() {
        const QStringList flags{"--machines", "Lathe 1", "--from", "2027-03-23 00:00", "--to", "2027-03-23"};
        const QByteArrayList lines = exported("a.csv", flags).trimmed().split('\n').mid(1);
        QVERIFY(lines.size() > 1);
        for (const QByteArray& line : lines) {
            QVERIFY2(line.contains(",Lathe 1,") && line.contains("2027-03-23"), line);
        }
        const auto book = tables::readXlsx(exported("a.xlsx", flags)).value.value_or(tables::Workbook());
        QCOMPARE(book.sheets.size(), 3);
        QCOMPARE(book.sheets[0].rowCount(), lines.size() + 1);
    }

    void peopleAreSummedUpExplainedAndListed() {
        QVERIFY(writeFile(folder_.filePath("staff.gantry"), test::kStaffedShop).empty());
        const QString solved =
            cli({"solve", "staff.gantry", "--algorithm", "fifo", "--output", "staff.json"}).out.simplified();
        QVERIFY2(solved.contains("2 machines, 3 people, 1 tool") && solved.contains("Ann 63% 0 2.5"),
                 qPrintable(solved));
        const QString explained = cli({"explain", "staff.gantry", "staff.json"}).out.simplified();
        for (const char* words :
             {"B (P-2, Borg) is 1 h late", "waiting for people 1 h for set 1 h", "set 1 h Sam 33%"}) {
            QVERIFY2(explained.contains(words), qPrintable(explained));
        }
        for (const auto& [whom, pages] : {std::pair("machine", 2), {"centre", 1}, {"person", 3}}) {
            QCOMPARE(cli({"export", "staff.gantry", "staff.json", "a.pdf", "--parts", "dispatch", "--by", whom}).status,
                     0);
            QCOMPARE(pageCount(written("a.pdf")), pages);
        }
        QCOMPARE(cli({"export", "staff.gantry", "staff.json", "a.svg", "--rows", "people"}).status, 0);
        QVERIFY(written("a.svg").contains(">Ben<") && written("a.svg").contains(">&lt;b&gt;A&amp;B&lt;/b&gt;<"));
    }

    void anEmptyExcerptIsWrittenWithAWarning() {
        const Outcome outcome = exportShop("empty.pdf", {"--from", "2030-01-01"});
        QCOMPARE(outcome.status, 0);
        QVERIFY2(outcome.err.contains("warning: nothing is scheduled"), qPrintable(outcome.err));
        QCOMPARE(pageCount(written("empty.pdf")), 1);
    }

    void badValuesAreNamedWithWhatWouldDo() {
        for (const auto& [flags, words] : std::vector<std::pair<QStringList, QString>>{
                 {{"--paper", "a9"}, "--paper: there is no \"a9\"; choose among a4, a3"},
                 {{"--by", "tool"}, "machine, centre, person"},
                 {{"--by", "person"}, "the plan has no people"},
                 {{"--rows", "people"}, "the plan has no people or tools"},
                 {{"--orientation", "up"}, "landscape, portrait"},
                 {{"--parts", "chart,cover"}, "\"cover\"; choose among summary, chart, dispatch"},
                 {{"--machines", "Saw 1,Saw 9"}, "no machine \"Saw 9\"; it has Saw 1, "},
                 {{"--from", "Monday"}, "such as 2027-03-22"},
                 {{"--from", "2027-02-30"}, "is not a date"},
                 {{"--to", "1e300"}, "is not a date"},
                 {{"--from", "2027-03-24", "--to", "2027-03-23"}, "must end after it begins"},
                 {{"--time-per-page", "0"}, "8h, 1d or 2w"},
                 {{"--time-per-page", "a day"}, "8h, 1d or 2w"},
                 {{"--rows", "jobs"}, "machines, orders"}}) {
            const Outcome outcome = exportShop("bad.pdf", flags);
            QVERIFY2(outcome.status == 2 && outcome.err.contains(words), qPrintable(outcome.err));
        }
        QVERIFY(exportShop("bad.csv", {"--paper", "a4"}).err.contains("does not apply to a .csv file"));
        QVERIFY(exportShop("bad.pdf", {"--time-per-page", "1s"}).err.contains("put more time on a page"));
        const QStringList undated{"export", example("hu-4x4"), "hu.json", "bad.pdf"};
        QVERIFY(cli(undated + QStringList{"--from", "2027-03-22"}).err.contains("no dates"));
        QVERIFY(cli(undated + QStringList{"--time-per-page", "1d"}).err.contains("no unit"));
        QVERIFY(!QFile::exists(folder_.filePath("bad.pdf")) && !QFile::exists(folder_.filePath("bad.csv")));
    }

    void aWorkbookIsNotOverwrittenByItsOwnSchedule() {
        QCOMPARE(cli({"convert", example("hu-4x4"), "own.xlsx"}).status, 0);
        const QByteArray before = written("own.xlsx");
        QVERIFY(cli({"export", "own.xlsx", "hu.json", "own.xlsx"}).err.contains("would overwrite the plan"));
        QCOMPARE(written("own.xlsx"), before);
    }

    void noCommandReplacesAFileOfANewerVersion() {
        const QByteArray newer = R"({"format": "gantry-plan", "version": 3})";
        QVERIFY(writeFile(folder_.filePath("newer.gantry"), newer).empty());
        for (const Outcome& outcome : {cli({"solve", example("hu-4x4"), "--output", "newer.gantry"}),
                                       cli({"convert", example("hu-4x4"), "newer.gantry"})}) {
            QCOMPARE(outcome.status, 1);
            QVERIFY2(outcome.err.contains("newer.gantry: a newer Gantry saved it"), qPrintable(outcome.err));
        }
        QCOMPARE(written("newer.gantry"), newer);
    }

    void aSavedRunNeedsNoResultFile() {
        const QString file = sourcePath("tests/data/formats/runs-1.gantry");
        QCOMPARE(cli({"export", file, "run.svg", "--run", "By hand"}).status, 0);
        QVERIFY(written("run.svg").contains(">By hand<"));
        const Outcome shown = cli({"export", file, "run.svg"});
        QVERIFY2(shown.err.contains("the plan has changed since Weniger Rüsten"), qPrintable(shown.err));
        QVERIFY(QString(written("run.svg")).contains(">Weniger Rüsten<"));
        QVERIFY(cli({"explain", file, "--run", "Run 1"}).out.contains("Bottlenecks"));
        QVERIFY(cli({"explain", file, "--run", "Run 9"}).err.contains("it has By hand, Weniger Rüsten, Run 1"));
        QVERIFY(cli({"explain", file, "--run", "By hand", "--schedule", "2"}).err.contains("no schedule 2"));
        QVERIFY(cli({"export", example("hu-4x4"), "none.pdf"}).err.contains("it holds no runs"));
        QCOMPARE(cli({"export", file, "hu.json", "run.svg", "--run", "Run 1"}).status, 2);
        QCOMPARE(cli({"export", file, "hu.json"}).status, 2);
        QCOMPARE(cli({"export", file}).status, 2);
    }

    void convertingKeepsRunsOrSaysThatItCannot() {
        const QString file = sourcePath("tests/data/formats/runs-1.gantry");
        QCOMPARE(cli({"convert", file, "copy.gantry"}).err, "");
        for (const char* run : {"By hand", "Run 1"}) {
            const Outcome copied = cli({"explain", "copy.gantry", "--run", run});
            QCOMPARE(copied.status, 0);
            QCOMPARE(copied.out, cli({"explain", file, "--run", run}).out);
        }
        QVERIFY(cli({"convert", file, "copy.xlsx"}).err.contains("lacks the plan's 3 runs"));
    }

    void pagesAreTheSameAtAnyScreenScaling() {
        const auto pages = [this] {
            // From the first page's content up to the fonts, which Qt writes in no fixed order.
            const QByteArray pdf = exported("scaled.pdf", {"--to", "2027-03-22"});
            return pdf.left(pdf.indexOf("/FontDescriptor")).mid(pdf.indexOf("/Type /Page\n"));
        };
        const QByteArray unscaled = pages();
        QVERIFY(pageCount(unscaled) > 5 && unscaled.size() > 10'000);
        for (const auto& [name, value] : {std::pair("QT_SCALE_FACTOR", "1.25"), {"QT_FONT_DPI", "120"}}) {
            qputenv(name, value);
            const QByteArray scaled = pages();
            qunsetenv(name);
            QVERIFY2(scaled == unscaled, name);
        }
    }
};

QTEST_GUILESS_MAIN(ExportCommandTest)
#include "export_command_test.moc"
