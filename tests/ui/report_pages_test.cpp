#include "tests/ui/support/printed_text.h"
#include "tests/ui/support/sample_plans.h"
#include "ui/report/chart_section.h"
#include "ui/report/report.h"
#include "ui/report/report_text.h"
#include "ui/report/time_stretches.h"

#include <QTest>

#include <set>

namespace gantry::test {

class ReportPagesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom)); }

    void textIsLargeEnoughAndApartAndOnThePaper_data() {
        QTest::addColumn<bool>("portrait");
        QTest::newRow("landscape") << false;
        QTest::newRow("portrait, black and white") << true;
    }

    void textIsLargeEnoughAndApartAndOnThePaper() {
        QFETCH(const bool, portrait);
        const PagedDocument report =
            reportOf(dispatched(examplePlan("shop-200")),
                     {.page = {QPageSize::A4, portrait ? QPageLayout::Portrait : QPageLayout::Landscape},
                      .blackAndWhite = portrait});
        const QRectF printable = QRectF(QPointF(), report.setup().size()).adjusted(30, 30, -30, -30);
        for (int page = 0; page < report.pageCount(); ++page) {
            const std::vector<PrintedText> texts = printedOn(report, page);
            QVERIFY(texts.size() > 10);
            for (auto one = texts.begin(); one != texts.end(); ++one) {
                const bool apart = std::none_of(texts.begin(), one, [&](const PrintedText& other) {
                    return other.box.intersects(one->box.adjusted(0.5, 0.5, -0.5, -0.5));
                });
                QVERIFY2(one->font.pixelSize() * 72 >= 7 * kPageUnitsPerInch && printable.contains(one->box) && apart,
                         qPrintable(QString("page %1: ").arg(page + 1) + one->text));
            }
        }
    }

    void pagesDoNotDependOnTheDevicesResolution() {
        const PagedDocument report = reportOf(dispatched(examplePlan("shop-40")));
        for (const int page : {0, 1, 2, report.pageCount() - 1}) {
            for (const int dotsPerInch : {120, 1200}) {
                QVERIFY(std::ranges::equal(printedOn(report, page), printedOn(report, page, dotsPerInch),
                                           [](const PrintedText& one, const PrintedText& other) {
                                               return one.text == other.text && one.box == other.box;
                                           }));
            }
        }
    }

    void closeUpsShowEveryOperationOfTheExcerpt() {
        for (const ScheduledPlan& shown : {dispatched(examplePlan("shop-200")), dispatched(largePlan(400))}) {
            const auto end = static_cast<Time>(shown.schedule->objectives[Objective::Makespan]);
            for (const ReportOptions& options :
                 {ReportOptions(), ReportOptions{.chart = {.rows = RowKind::Orders}},
                  ReportOptions{.excerpt = {end / 7, end / 2, {1, 4, 5}}, .timePerPage = kDayTicks / 8}}) {
                const GanttScene scene = reportScene(shown, options);
                const std::vector<ChartPage> pages = pagesOf(scene, options);
                std::set<OperationId> seen;
                for (const ChartPage& page : pages) {
                    for (const int row : page.isOverview && !pages.back().isOverview ? IdRange() : page.rows) {
                        std::ranges::copy(scene.operationsWithin(row, page.span), std::inserter(seen, seen.end()));
                    }
                }
                for (const OperationId id : operationsIn(*shown.schedule, options.excerpt)) {
                    QVERIFY2(seen.contains(id), shown.problem->label(id).c_str());
                }
            }
        }
    }

    void everyChartPageRepeatsItsHeaders() {
        const ScheduledPlan shown = dispatched(largePlan(400));
        const ReportOptions options{.parts = {.summary = false, .dispatchLists = false}, .timePerPage = 200'000};
        const PagedDocument report = reportOf(shown, options);
        const std::vector<ChartPage> pages = pagesOf(reportScene(shown, options), options);
        QCOMPARE(report.pageCount(), std::ssize(pages));
        QVERIFY(pages.back().rows.first > 0 && pages.back().span.begin > 0);
        for (int page = 0; page < report.pageCount(); ++page) {
            const QString words = wordsOn(report, page);
            for (const QString& expected :
                 {QString("| Schedule |"), QString("| Setup"), QString("Page %1 of %2").arg(page + 1).arg(pages.size()),
                  QString("| M%1 |").arg(pages[page].rows.first), QString("| M%1 |").arg(pages[page].rows.last())}) {
                QVERIFY2(words.contains(expected), qPrintable(expected + " is not in " + words));
            }
        }
    }

    void daysStayWholeWhenTheClocksChange() {
        const Timebase timebase = dispatched(planFrom(markupPlan())).problem->timebase;
        const Time saturday = 5 * kDayTicks;
        const std::vector<Span> days =
            stretchesOf(timebase, {roundBeginning(timebase, saturday, kDayTicks), saturday + 2 * kDayTicks}, kDayTicks);
        QCOMPARE(days.size(), 3);
        QCOMPARE(periodLabel(timebase, days[1]), "Sun 28 Mar 2027");
        QCOMPARE(days[1].end - days[1].begin, 23 * 3600);
        QCOMPARE(timebase.momentText(roundBeginning(timebase, saturday, 7 * kDayTicks)), "2027-03-22T00:00");
        QCOMPARE(stretchesOf(timebase, days[1], 1800).size(), 46);
    }

    void pagesBeginAtShiftsOrLeaveOutTheNight() {
        const ScheduledPlan shown = dispatched(examplePlan("shop-40"));
        const ReportParts chart{.summary = false, .dispatchLists = false};
        const PagedDocument shifts =
            reportOf(shown, {.excerpt = {.from = 0}, .parts = chart, .timePerPage = kDayTicks / 3});
        QCOMPARE(shifts.sectionOf(1), "Mon 22 Mar 2027, 06:00 – 14:00");
        QCOMPARE(shifts.sectionOf(3), "Mon 22 Mar, 22:00 – Tue 23 Mar 2027, 06:00");
        const PagedDocument lathes =
            reportOf(shown, {.excerpt = {.machines = {1, 2}}, .parts = chart, .timePerPage = kDayTicks});
        QCOMPARE(lathes.sectionOf(2), "Tue 23 Mar 2027, 06:00 – 22:00");
    }

    void summaryAndDispatchListsSayWhatTheExampleSays() {
        const PagedDocument report = reportOf(dispatched(planFrom(markupPlan())), {.scheduleName = "Run 3"});
        QCOMPARE(report.pageCount(), 4);
        for (const auto& [page, expected] : std::vector<std::pair<int, QString>>{
                 {0, "Summary | <b>A&B</b> | Page 1 of 4 | Run 3 · As of 22 Mar 2027, 06:00 · Times in Europe/Berlin"},
                 {0, "Booth | 17% | 2 h | 0 min | 9 h 30 min | 0 min"},
                 {0, "<b>A&B</b> | 1 h 30 min | <b>A&B</b> | 1 | Mon 22 Mar, 16:00 | Mon 22 Mar, 17:30 | late even in"},
                 {1, "<b>A&B</b> / 10"},
                 {2, "Dispatch list: <b>A&B</b>"},
                 {2, "<b>A&B</b> | <b>A&B</b> | 10 | <b>A&B</b> | 1 | 1 h | from 07:00 | 08:00 | Mon 22 Mar | 15:00 | "
                     "Mon 22 Mar | Booth | Mon 22 Mar | 16:00 · late"},
                 {3, "20 | Paint | 1 | 15:30 | Mon 22 Mar | 17:30 | Mon 22 Mar | <b>A&B</b> | Finished"}}) {
            QVERIFY2(wordsOn(report, page).contains(expected), qPrintable(wordsOn(report, page)));
        }
    }

    void theSummaryListsEachLateOrderOnce() {
        const ScheduledPlan shown = dispatched(examplePlan("shop-200"));
        const PagedDocument report = reportOf(shown, {.parts = {.chart = false, .dispatchLists = false}});
        QString words;
        for (int page = 0; page < report.pageCount(); ++page) {
            words += wordsOn(report, page);
        }
        QVERIFY(wordsOn(report, 0).contains("the worst 10 of") && wordsOn(report, 0).contains("Machine load"));
        for (const JobId job : shown.problem->jobIds()) {
            QCOMPARE(words.count(shown.problem->jobs[job].id.c_str()),
                     delayOf(*shown.problem, *shown.schedule, job) > 0 ? 1 : 0);
        }
    }

    void dispatchListsSayWhatIsDoneRunningOrLocked() {
        ScheduledPlan shown = dispatched(largePlan(1));
        Problem problem = *shown.problem;
        problem.operations[0].progress = Progress::Done;
        problem.operations[1].progress = Progress::Running;
        problem.operations[2].lockedStart = shown.schedule->slotOf[2].start;
        problem.operations[3].machineLocked = true;
        shown.problem = std::make_shared<const Problem>(problem);
        const PagedDocument report = reportOf(shown, {.parts = {.summary = false, .chart = false}});
        QCOMPARE(report.pageCount(), 5);
        QVERIFY(wordsOn(report, 0).endsWith("Done"));
        QVERIFY(wordsOn(report, 1).endsWith("Running"));
        QVERIFY(wordsOn(report, 2).endsWith("Locked"));
        QVERIFY(wordsOn(report, 3).endsWith("Locked | machine"));
        QVERIFY(!wordsOn(report, 4).contains("Status"));
    }

    void blackAndWhitePagesHaveNoColour() {
        const PagedDocument report = reportOf(dispatched(examplePlan("shop-40")), {.blackAndWhite = true});
        for (const int page : {0, 2, 3, report.pageCount() - 1}) {
            QImage sheet(report.setup().size().toSize(), QImage::Format_ARGB32_Premultiplied);
            sheet.fill(Qt::white);
            QPainter painter(&sheet);
            report.paintPage(painter, page);
            painter.end();
            QVERIFY2(sheet.allGray(), qPrintable(report.sectionOf(page)));
        }
    }

private:
    static PagedDocument reportOf(const ScheduledPlan& shown, const ReportOptions& options = {}) {
        return layOutReport(shown, options).value.value_or(PagedDocument({}, "Refused"));
    }

    static std::vector<ChartPage> pagesOf(const GanttScene& scene, const ReportOptions& options) {
        return paginateChart(scene, options, PagedDocument(options.page, {}).body().size(),
                             QFontMetricsF(pageFont(kSmallPoints)));
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::ReportPagesTest)
#include "report_pages_test.moc"
