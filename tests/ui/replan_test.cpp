#include "engine/schedule/edit/earlier_schedule.h"
#include "tests/ui/support/small_shop.h"
#include "ui/replan/proposal.h"

namespace gantry::test {

class ReplanTest : public QObject, SmallShop {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { openSmallShop(); }
    void cleanup() { checkAndClose(); }

    void locksHoldAgainstDragsAndTheOptimiser() {
        drag(at(Booth, 8.5), at(Booth, 9));
        chooseAt(at(Booth, 9), "Lock Start");
        QVERIFY(written(PaintB).lock->start && written(MillB).lock->start && !written(MillA).lock);
        drag(at(Mill, 7), at(Mill, 1));
        QCOMPARE(status(), "B / 10 cannot go there: its start is locked.");
        improve();
        QCOMPARE(stayOf(MillB), "Mill 6-8");
        QCOMPARE(stayOf(PaintB), "Booth 8.5-9.5");
        selectAt(Mill, 7);
        click(*window_, "Unlock");
        QVERIFY(!written(MillB).lock && !written(PaintB).lock);
        chooseFromMenu(*window_, {"Edit", "Undo Unlock B / 10"});
        QVERIFY(written(MillB).lock && written(MillB).lock->start);
    }

    void unlocksWorkThatBridgesAChangeoverBetweenTwoLocks() {
        createFile(folder_.filePath("paint.gantry"), R"({"format": "gantry-plan", "version": 1, "unit": "hour",
            "machines": [{"id": "Booth"}], "changeovers": [{"machine": "Booth", "from": "white", "to": "black", "time": 9}],
            "jobs": [{"id": "A", "family": "white", "operations": [{"id": "10", "options": [{"machine": "Booth", "time": 2}]}]},
                     {"id": "B", "family": "grey", "operations": [{"id": "10", "options": [{"machine": "Booth", "time": 2}],
                                                                   "lock": {"machine": "Booth", "start": 2}}]},
                     {"id": "C", "family": "black", "operations": [{"id": "10", "options": [{"machine": "Booth", "time": 2}],
                                                                    "lock": {"machine": "Booth", "start": 4}}]}]})");
        window_ = showTestWindow();
        window_->openFile(folder_.filePath("paint.gantry"));
        click(*window_, "Optimise");
        QTRY_VERIFY(shown() && !window_->runs().isRunning() && chart().scene() != nullptr);
        selectAt(0, 1);
        press(Qt::Key_L);
        selectAt(0, 3);
        press(Qt::Key_U);
        QCOMPARE(shown().problem->locked, (std::vector<OperationId>{0, 2}));
        improve();
        QCOMPARE(stayOf(1), "Booth 2-4");
    }

    void locksEverythingBeforeAMoment() {
        fillNextForm({});
        chooseAt(at(Lathe, 7), "Lock Everything Before Here");
        QCOMPARE(shown().problem->locked.size(), 3U);
        chooseFromMenu(*window_, {"Schedule", "Lock", "Unlock Everything"});
        QVERIFY(shown().problem->locked.empty());
    }

    void replansAfterABreakdownAndARushOrder() {
        fillNextForm({{"It is now", "2027-03-22 10:00"}});
        press(Qt::Key_N);
        QCOMPARE(shown().problem->operations[MillA].progress, Progress::Running);
        drag(at(Mill, 3), at(Mill, 5), Qt::ShiftModifier);
        QCOMPARE(window_->document().plan()->machines[Mill].down.at(0),
                 PlanPeriod({"2027-03-22T11:00", "2027-03-22T13:00"}));
        QCOMPARE(stayOf(MillA), "Mill 0-8");
        QCOMPARE(stayOf(MillB), "Mill 8-10");
        fillNextForm({{"Order", "Hot"}, {"Due", "2027-03-22 19:00"}});
        chooseFromMenu(*window_, {"Schedule", "Replan", "Add a Rush Order"});
        QCOMPARE(stayOf(4), "Lathe 2-9");
        improve();
        QCOMPARE(stayOf(MillA), "Mill 0-8");
        QCOMPARE(window_->runs().current()->startedFrom, "Monday");
        QCOMPARE(shown().earlier->slotOf[MillB].start, 6 * kShopHour);
        QCOMPARE(movedCount(*shown().earlier, *shown().schedule), 3);
        chooseAt(at(Mill, 4), "Remove This Breakdown");
        QCOMPARE(stayOf(MillA), "Mill 0-6");
    }

    void recordsTimesThatDifferFromThePlan() {
        selectAt(Mill, 1);
        fillNextForm({{"Started", "2027-03-22 08:30"}, {"Work left", "7 h"}});
        press(Qt::Key_R);
        QCOMPARE(stayOf(MillA), "Mill 0.5-7.5");
        fillNextForm({{"Ended", "2027-03-22 17:00"}});
        click(*window_, "Done");
        QCOMPARE(written(MillA).actual.value(), PlanActual({"Mill", "2027-03-22T08:30", "2027-03-22T17:00"}));
        QCOMPARE(shown().problem->now, 9 * kShopHour);
        QCOMPARE(stayOf(MillB), "Mill 9-11");
        drag(at(Mill, 2), at(Lathe, 2));
        QVERIFY(status().endsWith("it is done."));
    }

    void anEarlierStartLeavesTheWorkAsPlanned() {
        fillNextForm({{"It is now", "2027-03-22 15:00"}});
        press(Qt::Key_N);
        selectAt(Mill, 7.5);
        fillNextForm({{"Started", "2027-03-22 13:30"}});
        press(Qt::Key_R);
        QCOMPARE(stayOf(MillB), "Mill 5.5-7.5");
        QVERIFY2(status().contains("are cut to fit"), qPrintable(status()));
    }

    void improvingKeepsTheZoomAndTheSelection() {
        selectAt(Mill, 7);
        press(Qt::Key_Plus);
        improve();
        QVERIFY(chart().zoom());
        QCOMPARE(chart().selected(), MillB);
    }

    void aFormStaysOpenOnWhatIsImpossible() {
        selectAt(Mill, 1);
        whenDialogOpens([](QWidget& dialog) {
            const auto answerTo = [&](const QString& text) {
                typeInto(fieldCalled(dialog, "Ended"), text);
                QTest::keyClick(&dialog, Qt::Key_Return);
                return dialog.isVisible() ? rendered(child<QLabel>(dialog, "outcome").text()) : QString();
            };
            const QStringList answers{answerTo("teatime"), answerTo("2027-03-01 10:00")};
            dialog.close();
            QVERIFY2(answers[0].startsWith("Ended: "), qPrintable(answers[0]));
            QVERIFY2(answers[1].contains("before the plan's start"), qPrintable(answers[1]));
        });
        press(Qt::Key_D);
        QCOMPARE(window_->runs().rowCount(), 1);
    }

    void saysWhichOthersALockTakesAlong() {
        selectAt(Booth, 8.5);
        press(Qt::Key_L);
        QVERIFY2(status().contains("is locked too: B / 10."), qPrintable(status()));
        selectAt(Mill, 7);
        press(Qt::Key_U);
        QVERIFY2(status().contains("is unlocked too: B / 20."), qPrintable(status()));
    }

    void aLockIsReportedAndUndoneByName() {
        selectAt(Mill, 7);
        press(Qt::Key_L, Qt::ShiftModifier);
        QCOMPARE(status(), "Lock B / 10 to Mill.");
        chooseFromMenu(*window_, {"Edit", "Undo Lock B / 10 to Mill"});
        QVERIFY(!written(MillB).lock);
    }

    void aLongListOfNamesEndsWithACount() {
        QCOMPARE(someNames({"A", "B", "C", "D"}), "A, B, C, D");
        QCOMPARE(someNames({"A", "B", "C", "D", "E"}), "A, B, C and 2 more");
    }

    void aBreakdownIsOfferedWhenTheMachineWorks() {
        const auto downOf = [this](MachineId machine) {
            return window_->document().plan()->machines[machine].down.at(0);
        };
        selectAt(Mill, 7);
        fillNextForm({});
        press(Qt::Key_B);
        QCOMPARE(downOf(Mill), PlanPeriod({"2027-03-22T14:00", "2027-03-22T18:00"}));

        fillNextForm({{"It is now", "2027-03-22 12:30"}});
        press(Qt::Key_N);
        chart().selectAsset({Lathe});
        fillNextForm({});
        press(Qt::Key_B);
        QCOMPARE(downOf(Lathe), PlanPeriod({"2027-03-22T13:00", "2027-03-22T17:00"}));
    }

    void theReplanMenuReplans() {
        chooseFromMenu(*window_, {"Schedule", "Replan", "Replan the Rest (Improve)"});
        QTRY_VERIFY(shown());
        QCOMPARE(window_->runs().current()->startedFrom, "Monday");
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::ReplanTest)
#include "replan_test.moc"
