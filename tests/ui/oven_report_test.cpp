#include "engine/io/results/schedule_csv.h"
#include "engine/io/results/schedule_sheets.h"
#include "engine/schedule/feasibility.h"
#include "tests/ui/support/oven_shop.h"
#include "tests/ui/support/printed_text.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "ui/report/chart_files.h"
#include "ui/report/chart_section.h"
#include "ui/report/report.h"

#include <QTest>
#include <QXmlStreamReader>

#define VERIFY_PRINTS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

namespace gantry::test {

class OvenReportTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        isolateFromUser(folder_);
        shown_ = dispatched(planFrom(kOvenShop));
        Schedule schedule = ovenShopSchedule();
        schedule.objectives = measure(*shown_.problem, schedule);
        shown_.schedule = std::make_shared<const Schedule>(schedule);
    }

    void theOvensListGoesLoadByLoad() {
        const QString words = listOf(Oven);
        VERIFY_PRINTS(words, "Loads: 3 · Operations: 4 · Processing: 9 h");
        VERIFY_PRINTS(words, "Load 1 · Mon 22 Mar 2027, 08:00 – 11:00 | Family: hard · Filled: 85 of 100 (85%)");
        const QString first = words.section("Load 2", 0, 0);
        QVERIFY(first.contains("| " + kMarkupName + " |") && first.contains("| B |") && !first.contains("| C |"));
        VERIFY_PRINTS(words.section("Load 3", 1), "Family: soft");
    }

    void theSuppliersListGoesDayByDay() {
        const QString words = listOf(Plater);
        VERIFY_PRINTS(words, "Mon 22 Mar 2027 | Going out: 2 · Due back: 1");
        VERIFY_PRINTS(words.section("Tue 23 Mar 2027 | Going out: 0 · Due back: 1", 1), "Due back | B |");
        QVERIFY(!words.contains("Processing"));
        QVERIFY(!listOf(Plater, 16 * 3600).contains("Goes out | B |"));
        VERIFY_PRINTS(listOf(Plater, 10 * 3600, 12 * 3600), "Nothing goes out or is due back in this period.");
    }

    void aCentreOfSeveralKindsKeepsTheirListsApart() {
        Plan plan = planFrom(kOvenShop);
        for (PlanMachine& machine : plan.machines) {
            machine.centre = "Hall";
        }
        const PagedDocument lists =
            *layOutReport(dispatched(plan), {.parts = {false, false}, .listsBy = ListsBy::Centre}).value;
        QCOMPARE(lists.sectionOf(0), "Dispatch list: Hall");
        QCOMPARE(lists.sectionOf(1), "Dispatch list: Oven");
        QCOMPARE(lists.sectionOf(lists.pageCount() - 1), "Dispatch list: Plater");
    }

    void aPersonHasALoadOnce() {
        Plan plan = planFrom(kOvenShop);
        plan.jobs.resize(2);
        plan.resources = {{"Sam"}};
        plan.machines[Oven].needs = {{"Sam"}};
        const ScheduledPlan staffed = dispatched(plan);
        const QString words =
            wordsOn(*layOutReport(staffed, {.parts = {false, false}, .listsBy = ListsBy::Person}).value, 0);
        QCOMPARE(words.count("Load 1 | 2 orders"), 1);
        VERIFY_PRINTS(words, kMarkupName + " / 10 (50), B / 10 (35)");
        VERIFY_PRINTS(words, "late");
        const GanttScene scene(staffed, {RowKind::Resources});
        QCOMPARE(scene.rows()[0].operations.size(), 1);
        QVERIFY(scene.standsFor(scene.barOf(HardenB), HardenA));
    }

    void theSummaryGivesASupplierNoUse() {
        const QString words = wordsOn(*layOutReport(shown_, {}).value, 0);
        VERIFY_PRINTS(words, "Oven | 50%");
        QVERIFY(!words.contains("Plater"));
        QVERIFY(layOutReport(shown_, {.excerpt = {.machines = {Plater}}}).value);
    }

    void aPictureNamesTheOrdersOfALoad() {
        QXmlStreamReader svg(writeChartSvg(shown_, {}));
        QString words;
        while (!svg.atEnd()) {
            words += svg.readNext() == QXmlStreamReader::Characters ? svg.text().toString() : QString();
        }
        QVERIFY(!svg.hasError());
        QVERIFY(words.contains("2 orders · 85%") && words.contains(kMarkupName + ", B"));
    }

    void pagesShowEveryLaneOnce() {
        Plan plan = planFrom(kOvenShop);
        for (int number = 0; number < 100; ++number) {
            PlanJob& job = plan.jobs.emplace_back(PlanJob(plan.jobs[1]));
            job.id = std::to_string(number);
            job.operations.erase(job.operations.begin());
        }
        const GanttScene scene = reportScene(dispatched(plan), {});
        const auto pages =
            paginateChart(scene, {.timePerPage = ReportOptions::kAllOnOnePage}, {1000, 500}, QFontMetricsF(QFont()));
        QVERIFY(pages.size() > 1);
        int next = 0;
        for (const ChartPage& page : pages) {
            QCOMPARE(std::exchange(next, page.rows.last() + 1), page.rows.first);
        }
        QCOMPARE(next, scene.rowCount());
    }

    void tablesNameTheLoadWhereThereAreAny() {
        const QString csv = writeScheduleCsv(*shown_.plan, *shown_.problem, *shown_.schedule);
        VERIFY_PRINTS(csv, "Order late by (hours),Load");
        QCOMPARE(csv.count("Oven #1"), 2);
        const ScheduledPlan plain = dispatched(planFrom(markupPlan()));
        QVERIFY(!writeScheduleCsv(*plain.plan, *plain.problem, *plain.schedule).contains("Load"));

        const tables::Sheet machines = scheduleWorkbook(*shown_.plan, *shown_.problem, *shown_.schedule).sheets[2];
        QCOMPARE(machines.rows[1 + Oven][2].text, "50");
        QCOMPARE(machines.rows[1 + Plater][2].text, "");
    }

private:
    [[nodiscard]] QString listOf(MachineId machine, std::optional<Time> from = {}, std::optional<Time> to = {}) const {
        return wordsOn(*layOutReport(shown_, {.excerpt = {from, to, {machine}}, .parts = {false, false}}).value, 0);
    }

    QTemporaryDir folder_;
    ScheduledPlan shown_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::OvenReportTest)
#include "oven_report_test.moc"
