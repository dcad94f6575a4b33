#include "engine/io/results/schedule_csv.h"
#include "engine/io/workbook/workbook.h"
#include "tests/ui/support/sample_plans.h"
#include "ui/common/theme/theme.h"
#include "ui/report/export.h"

#include <QDir>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QImage>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

namespace gantry::test {

class ReportTest : public QObject {
    Q_OBJECT

private slots:
    void pdfIsVectorsAndText() {
        const QByteArray pdf = exported(dispatched(examplePlan("shop-40")), "shop.pdf");
        QVERIFY(pdf.startsWith("%PDF"));
        QVERIFY(pdf.contains("/ToUnicode"));
        QVERIFY(pdf.contains("<0020> ") && !pdf.contains("<0009> "));
        QVERIFY(!pdf.contains("/Subtype /Image"));
        QVERIFY(pdf.count("/Type /Page\n") > 1);
    }

    void smallChartTakesOnePage() {
        const ReportOptions chartAlone{.parts = {.summary = false, .dispatchLists = false}};
        QCOMPARE(exported(dispatched(examplePlan("hu-4x4")), "small.PDF", chartAlone).count("/Type /Page\n"), 1);
    }

    void chineseNamesAreSearchableGivenAFont() {
        if (QFontDatabase::families(QFontDatabase::SimplifiedChinese).isEmpty()) {
            QSKIP("No font has Chinese characters.");
        }
        const QByteArray pdf = exported(dispatched(planFrom(markupPlan().replace("Booth", "车床"))), "chinese.pdf");
        // A character gets into the map from glyphs to Unicode only if a font has a glyph for it.
        QVERIFY(pdf.contains("<8F66>") && pdf.contains("<5E8A>"));
    }

    void pdfHasNoLigaturesToDefeatASearch() {
        const QByteArray pdf = exported(dispatched(planFrom(markupPlan().replace("Booth", "Profile"))), "profile.pdf");
        QVERIFY(pdf.contains("<0066> ") && !pdf.contains("<FB01>"));
    }

    void svgStaysWellFormedWithControlCharacters() {
        Plan plan = planFrom(markupPlan());
        plan.machines[0].name = "Saw\x01";
        QXmlStreamReader svg(exported(dispatched(plan), "control.svg"));
        while (!svg.atEnd()) {
            svg.readNext();
        }
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
    }

    void workbookHasRealDatesAndKeepsNamesAsText() {
        using Kind = tables::Cell::Kind;
        const QByteArray xlsx = exported(dispatched(planFrom(markupPlan().replace("Paint", "=1+1"))), "week.xlsx");
        const std::vector<tables::Sheet> sheets = tables::readXlsx(xlsx).value.value_or(tables::Workbook()).sheets;
        QCOMPARE(sheets.size(), 3);
        const auto rowText = [&](int sheet, int row) {
            QStringList cells;
            std::ranges::transform(sheets[sheet].rows.at(row), std::back_inserter(cells), &tables::Cell::text);
            return cells.join('|');
        };
        QCOMPARE(rowText(0, 2), "<b>A&B</b>|<b>A&B</b>|20|=1+1|Booth|1|2027-03-22T15:30|2027-03-22T15:30|"
                                "2027-03-22T17:30|2027-03-22T16:00|0|120|90|planned");
        QCOMPARE(sheets[0].at(2, 2).kind, Kind::Text);
        QCOMPARE(sheets[0].at(2, 7).kind, Kind::Date);
        QCOMPARE(sheets[0].at(2, 11).kind, Kind::Number);
        QCOMPARE(rowText(1, 1), "<b>A&B</b>|<b>A&B</b>||1|2027-03-22T08:00|2027-03-22T17:30|2027-03-22T16:00|90");
        QCOMPARE(rowText(2, 1), "Saw|<b>A&B</b>|73.7|360|60|150|120");
    }

    void loadsOfAdjoiningPeriodsAddUpToTheWhole() {
        const ScheduledPlan shown = dispatched(examplePlan("shop-40"));
        const std::vector<MachineLoad> whole = explain(*shown.problem, *shown.schedule).machines;
        for (Time cut = -1000; cut < 2'000'000; cut += 77'777) {
            const auto before = loadsIn(*shown.problem, *shown.schedule, {.to = cut});
            const auto after = loadsIn(*shown.problem, *shown.schedule, {.from = cut});
            for (const MachineId id : shown.problem->machineIds()) {
                for (const auto part :
                     {&MachineLoad::processing, &MachineLoad::setup, &MachineLoad::idle, &MachineLoad::closed}) {
                    QCOMPARE(before[id].*part + after[id].*part, whole[id].*part);
                }
            }
        }
    }

    void cancellingKeepsTheOldFile() {
        const QString path = folder_.filePath("old.pdf");
        createFile(path, "old");
        QVERIFY(exportSchedule(dispatched(planFrom(markupPlan())), path, {}, [](int done, int) {
                    return done < 1;
                }).empty());
        QCOMPARE(contentOf(path), "old");
    }

    void svgHoldsNamesAsTyped() {
        QXmlStreamReader svg(exported(dispatched(planFrom(markupPlan())), "markup.svg"));
        QStringList texts;
        while (!svg.atEnd()) {
            if (svg.readNext() == QXmlStreamReader::StartElement && svg.name() == u"text") {
                texts.push_back(svg.readElementText());
            }
        }
        QVERIFY2(!svg.hasError(), qPrintable(svg.errorString()));
        QCOMPARE(texts.count(kMarkupName), 2);
        QVERIFY(texts.contains(kMarkupName + " / 10"));
    }

    void pngShowsTheBars() {
        const QImage image = QImage::fromData(exported(dispatched(planFrom(markupPlan())), "markup.png"));
        QVERIFY(image.width() >= 1600);
        int barPixels = 0;
        for (int y = 0; y < image.height(); ++y) {
            barPixels += image.pixelColor(image.width() / 3, y) == fillColour(0) ? 1 : 0;
        }
        QVERIFY(barPixels > 20);
    }

    void csvIsTheEnginesList() {
        const ScheduledPlan shown = dispatched(planFrom(markupPlan()));
        QCOMPARE(exported(shown, "markup.csv"), writeScheduleCsv(*shown.plan, *shown.problem, *shown.schedule));
    }

    void scheduleWithoutLengthExportsInEveryFormat() {
        Plan plan = largePlan(1);
        for (PlanOperation& operation : plan.jobs.front().operations) {
            operation.options = {{.machine = "M0"}};
        }
        for (const ExportFormat& format : exportFormats()) {
            QVERIFY2(!exported(dispatched(plan), QString("instant.") + format.suffix).isEmpty(), format.suffix);
        }
    }

    void failuresAreReportedAndLeaveNoFile() {
        const ScheduledPlan shown = dispatched(planFrom(markupPlan()));
        const QTemporaryDir empty;
        const auto tryTo = [&](const QString& name) { return exportSchedule(shown, empty.filePath(name)); };
        const Diagnostics unknown = tryTo("chart.docx");
        QVERIFY(hasErrors(unknown));
        QVERIFY(unknown.front().cause.text().find(".pdf, .svg") != std::string::npos);
        QVERIFY(hasErrors(tryTo("no/such/folder.pdf")));
        QVERIFY(QDir(empty.path()).isEmpty());
    }

private:
    /// Empty if the export fails.
    QByteArray exported(const ScheduledPlan& shown, const QString& name, const ReportOptions& options = {}) {
        const QString path = folder_.filePath(name);
        return exportSchedule(shown, path, options).empty() ? contentOf(path) : QByteArray();
    }

    QTemporaryDir folder_;
};

} // namespace gantry::test

// Without widgets, as on the command line.
int main(int argc, char** argv) {
    const QGuiApplication application(argc, argv);
    gantry::test::ReportTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "report_test.moc"
