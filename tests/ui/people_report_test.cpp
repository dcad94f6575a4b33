#include "engine/io/results/schedule_csv.h"
#include "engine/io/results/schedule_sheets.h"
#include "tests/ui/support/printed_text.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/staffed_shop.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/report/print_dialog.h"
#include "ui/report/report.h"

#include <QTest>

#define VERIFY_HAS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

namespace gantry::test {

class PeopleReportTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        isolateFromUser(folder_);
        shown_ = dispatched(planFrom(kStaffedShop));
    }

    void aMachinesListNamesItsPeople() {
        const PagedDocument lists = listsBy(ListsBy::Machine);
        QCOMPARE(lists.pageCount(), 2);
        VERIFY_HAS(wordsOn(lists, 0), "P-1 | =Acme");
        VERIFY_HAS(wordsOn(lists, 0), "Set up by: " + kMarkupName + " · Run by: Ann, Ben · Tools: FX");
        QVERIFY(!wordsOn(lists, 1).contains("Tools"));
    }

    void aNarrowPageCutsNothingShort() {
        const ReportOptions narrow{.page = {QPageSize::A4, QPageLayout::Portrait}, .parts = {false, false}};
        const QString words = wordsOn(*layOutReport(shown_, narrow).value, 0);
        VERIFY_HAS(words, "P-1 · =Acme · Set up by");
        QVERIFY(!words.contains("…"));
    }

    void aCentresMachinesShareAList() {
        const PagedDocument lists = listsBy(ListsBy::Centre);
        QCOMPARE(lists.pageCount(), 1);
        QCOMPARE(lists.sectionOf(0), "Dispatch list: Mills");
        VERIFY_HAS(wordsOn(lists, 0), "Mill 2 | B");
    }

    void eachPersonHasAListByShift() {
        const PagedDocument lists = listsBy(ListsBy::Person);
        QCOMPARE(lists.pageCount(), 3);
        VERIFY_HAS(wordsOn(lists, 0), kMarkupName + " | Mon 22 Mar 2027 |");
        VERIFY_HAS(wordsOn(lists, 1), "Ann | Mon 22 Mar 2027, 08:00 – 12:00");
        VERIFY_HAS(wordsOn(lists, 1), "Mill 1 | Processing | 50%");
        VERIFY_HAS(wordsOn(lists, 1), "Hand over to: Ben");
        VERIFY_HAS(wordsOn(lists, 2), "Take over from: Ann");
        QCOMPARE(listsBy(ListsBy::Person, {.from = 4 * 3600}).sectionOf(0), "Dispatch list: Ben");
    }

    void aShiftRunsOverABreakAndMidnight() {
        Plan plan = planFrom(kStaffedShop);
        plan.resources.erase(plan.resources.begin() + 2);
        PlanShift evening = plan.calendars[1].shifts[0];
        evening.from = "22:00";
        evening.to = "01:00";
        plan.calendars[1].shifts = {evening, {{false, true, true}, "01:30", "02:30"}};
        const ScheduledPlan nights = dispatched(plan);
        const QString words =
            wordsOn(*layOutReport(nights, {.parts = {false, false}, .listsBy = ListsBy::Person}).value, 1);
        VERIFY_HAS(words, "Mon 22 Mar, 22:00 – Tue 23 Mar 2027, 02:30");
        VERIFY_HAS(words, "Tue 23 Mar, 22:00 – Wed 24 Mar 2027, 02:30");
        VERIFY_HAS(words, "To be continued");
    }

    void theSummaryHasTheLoadOfPeopleAndWhatLateOrdersWaitedFor() {
        Plan plan = planFrom(kStaffedShop);
        plan.jobs[1].operations[0].options[0].setup = 0.5;
        const QString words = wordsOn(*layOutReport(dispatched(plan), {}).value, 0);
        VERIFY_HAS(words, "P-2 | Borg");
        VERIFY_HAS(words, "Ann | 63%");
        VERIFY_HAS(words, "waiting for people (set)");
    }

    void theDialogOffersWhatThePlanHas() {
        PrintDialog dialog({shown_}, PrintDialog::Purpose::Save);
        dialog.show();
        chooseItem(child<QComboBox>(dialog, "listsBy"), "Person");
        const auto lastSection = [&] {
            const PagedDocument& pages = *child<PagePreview>(dialog).document();
            return pages.sectionOf(pages.pageCount() - 1);
        };
        QTRY_COMPARE(lastSection(), "Dispatch list: Ben");
        dialog.reject();

        PrintDialog plain({dispatched(planFrom(markupPlan()))}, PrintDialog::Purpose::Save);
        plain.show();
        QVERIFY(!child<QComboBox>(plain, "listsBy").isVisible());
        plain.reject();
        const PrintDialog again({shown_}, PrintDialog::Purpose::Save);
        QCOMPARE(child<QComboBox>(again, "listsBy").currentText(), "Person");
    }

    void tablesEndWithWhatThePlanHas() {
        const QString csv = writeScheduleCsv(*shown_.plan, *shown_.problem, *shown_.schedule);
        VERIFY_HAS(csv, "Order late by (hours),Item,Customer,Setup people,Run people,Tools");
        VERIFY_HAS(csv, ",P-1,\"'=Acme\",Sam,\"Ann; Ben\",FX");

        const tables::Workbook book = scheduleWorkbook(*shown_.plan, *shown_.problem, *shown_.schedule);
        QCOMPARE(book.sheets.size(), 5);
        QVERIFY(rowText(book.sheets[0], 1).endsWith("planned|P-1|=Acme|Sam|Ann; Ben|FX"));
        QCOMPARE(rowText(book.sheets[3], 7),
                 "Ben||person|2027-03-22T12:00|2027-03-22T14:00|run|0.5|Mill 1|A||10||2|P-1|=Acme");
        QCOMPARE(rowText(book.sheets[4], 3), "Ann||person|1|62.5|2.5|0|1.5|2");
    }

    void aMachineThatWaitsForPeopleIsNotBusy() {
        Plan plan = planFrom(kStaffedShop);
        plan.resources.back().down = {{4.0, 5.0}};
        const ScheduledPlan paused = dispatched(plan);
        const MachineLoad load = loadsIn(*paused.problem, *paused.schedule, {}).front();
        QCOMPARE(load.processing, 5 * 3600);
        QCOMPARE(load.idle, 3600);
    }

private:
    [[nodiscard]] PagedDocument listsBy(ListsBy whom, const Excerpt& excerpt = {}) const {
        return *layOutReport(shown_, {.excerpt = excerpt, .parts = {.summary = false, .chart = false}, .listsBy = whom})
                    .value;
    }

    static QString rowText(const tables::Sheet& sheet, int row) {
        QStringList cells;
        std::ranges::transform(sheet.rows.at(row), std::back_inserter(cells), &tables::Cell::text);
        return cells.join('|');
    }

    QTemporaryDir folder_;
    ScheduledPlan shown_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::PeopleReportTest)
#include "people_report_test.moc"
