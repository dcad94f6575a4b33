#include "engine/io/schedule_csv.h"
#include "tests/ui/support/sample_plans.h"
#include "ui/common/theme.h"
#include "ui/report/chart_pages.h"
#include "ui/report/export.h"

#include <QDir>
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
        QVERIFY(!pdf.contains("/Subtype /Image"));
        QVERIFY(pdf.count("/Type /Page\n") > 1);
    }

    void smallScheduleTakesOnePage() {
        QCOMPARE(exported(dispatched(examplePlan("hu-4x4")), "small.PDF").count("/Type /Page\n"), 1);
    }

    void pagesShowEveryOperationCloseUp() {
        for (const Plan& plan : {examplePlan("shop-200"), largePlan(400)}) {
            const GanttScene scene(dispatched(plan));
            std::vector<bool> seen(scene.problem().operations.size());
            for (const ChartPage& page :
                 paginateChart(scene, {0, 0, 1047, 718}, QFontMetricsF(pageFont(kSmallPoints)))) {
                for (const int row : page.span == scene.extent() ? IdRange() : page.rows) {
                    for (const OperationId id : scene.operationsWithin(row, page.span)) {
                        seen[id] = true;
                    }
                }
            }
            QCOMPARE(std::ranges::count(seen, false), 0);
        }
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
        const auto tryTo = [&](const QString& name) {
            return exportSchedule(*shown.plan, *shown.problem, *shown.schedule, empty.filePath(name));
        };
        const Diagnostics unknown = tryTo("chart.docx");
        QVERIFY(hasErrors(unknown));
        QVERIFY(unknown.front().cause.text().find(".pdf, .svg") != std::string::npos);
        QVERIFY(hasErrors(tryTo("no/such/folder.pdf")));
        QVERIFY(QDir(empty.path()).isEmpty());
    }

private:
    /// Empty if the export fails.
    QByteArray exported(const ScheduledPlan& shown, const QString& name) {
        const QString path = folder_.filePath(name);
        return exportSchedule(*shown.plan, *shown.problem, *shown.schedule, path).empty() ? contentOf(path)
                                                                                          : QByteArray();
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
