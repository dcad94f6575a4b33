#include "engine/io/plan/plan_file.h"
#include "engine/solver/solver.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/runs/runs_pane.h"

#include <QAbstractItemModelTester>
#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QRandomGenerator>
#include <QTest>

namespace gantry::test {
namespace {

Settings quickRule(const char* rule) {
    return {.algorithm = rule, .objectives = {Objective::Makespan}};
}

/// It goes on until it is stopped.
Settings endless() {
    return {.algorithm = "ga", .objectives = {Objective::Setup}, .seconds = 600, .threads = 1};
}

Plan withQuantity(Plan plan, double quantity) {
    plan.jobs.front().quantity = quantity;
    return plan;
}

/// "Run 2*, Run 1", with a star on the current one.
QString namesOf(const RunList& runs) {
    QStringList names;
    for (int row = 0; row < runs.rowCount(); ++row) {
        names.push_back(runs.at(row).name + (row == runs.currentRow() ? "*" : ""));
    }
    return names.join(", ");
}

/// A document with its runs, and the list in which a user would see them.
struct OpenPlan {
    explicit OpenPlan(const QString& path) {
        if (!document.open(path).empty()) {
            qFatal("%s did not open.", qPrintable(path));
        }
    }

    void finish() const {
        if (!QTest::qWaitFor([this] { return !runs.isRunning(); }, 60'000)) {
            qFatal("The run did not end.");
        }
    }

    void optimise(const Settings& settings) {
        runs.start(document.snapshot(), settings);
        finish();
    }

    [[nodiscard]] QByteArray file() const { return writePlanAndRuns(document.content()); }

    Document document;
    RunList runs{document};
    QAbstractItemModelTester tester{&runs};
    RunsView view{runs};
};

} // namespace

class RunsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { createFile(path_, writePlanFile(plan_)); }

    void editsByHandKeepTheOriginalAndShareOneRun() {
        OpenPlan open(path_);
        open.optimise({.objectives = {Objective::Setup, Objective::Makespan}, .evaluations = 50, .threads = 1});
        const ScheduledPlan original = open.runs.shown();
        ScheduledPlan edited = dispatched(withQuantity(plan_, 3));
        edited.earlier = original.schedule;
        open.runs.editByHand("Move", edited);
        QCOMPARE(namesOf(open.runs), "By hand*, Run 1");
        QVERIFY(open.runs.shown() == edited);
        QCOMPARE(open.document.snapshot().problem, edited.problem);
        QCOMPARE(open.runs.current()->result.settings.objectives, std::vector{Objective::Setup});
        QVERIFY(open.runs.isOutdated(open.runs.at(1)) && !open.runs.isOutdated(open.runs.at(0)));

        open.runs.editByHand("Move", dispatched(withQuantity(plan_, 3), "spt"));
        QCOMPARE(namesOf(open.runs), "By hand*, Run 1");
        QVERIFY(!open.runs.shown().earlier);
        open.runs.setCurrentRow(1);
        open.runs.editByHand("Move", dispatched(plan_));
        QCOMPARE(namesOf(open.runs), "By hand 2*, By hand, Run 1");
        QCOMPARE(open.document.undoStack().count(), 3);
    }

    void undoLeavesOptimiserRunsAlone() {
        OpenPlan open(path_);
        open.optimise(quickRule("edd"));
        open.runs.editByHand("Move", dispatched(withQuantity(plan_, 3)));
        open.optimise(quickRule("spt"));
        open.runs.start(open.document.snapshot(), endless());
        open.document.undoStack().undo();
        QCOMPARE(namesOf(open.runs), "Run 3, Run 2, Run 1*");
        QCOMPARE(*open.document.plan(), plan_);
        open.document.undoStack().redo();
        open.runs.add("Best", open.document.snapshot(), open.runs.at(1).result);
        QCOMPARE(namesOf(open.runs), "Run 3, Best*, Run 2, By hand, Run 1");
        open.runs.stop();
        open.finish();
        QCOMPARE(open.runs.at(0).result.ending, Ending::Stopped);
        QCOMPARE(open.view.currentIndex().row(), 1);
    }

    void anyHistoryUndoesAndRedoesExactly() {
        createFile(path_, writePlanFile(largePlan(4)));
        OpenPlan open(path_);
        for (const char* rule : {"fifo", "spt", "mwkr"}) {
            open.optimise(quickRule(rule));
        }
        QRandomGenerator random(7);
        QUndoStack& history = open.document.undoStack();
        std::vector<std::pair<QByteArray, QByteArray>> steps;
        const auto state = [&] {
            PlanAndRuns content = open.document.content();
            content.runs.current = 0;
            return writePlanAndRuns(content);
        };
        for (int round = 0; round < 80; ++round) {
            open.runs.setCurrentRow(random.bounded(open.runs.rowCount()));
            const QByteArray before = state();
            const RunId id = open.runs.current()->id;
            const int kind = random.bounded(8);
            ScheduledPlan edited = dispatched(withQuantity(*open.runs.shown().plan, 1 + random.bounded(3)), "spt");
            edited.earlier = kind % 2 == 0 ? open.runs.shown().schedule : nullptr;
            if (kind == 0) {
                open.runs.rename(id, QString::number(round));
            } else if (kind == 1 && open.runs.rowCount() > 1) {
                open.runs.remove(id);
            } else if (kind == 2) {
                open.runs.restorePlan(id);
            } else if (kind == 3) {
                open.document.edit("Edit", withQuantity(*open.document.plan(), round));
            } else {
                open.runs.editByHand("Move", edited);
            }
            if (history.count() > std::ssize(steps)) {
                steps.emplace_back(before, state());
            }
        }
        while (history.canUndo()) {
            history.undo();
            QCOMPARE(state(), steps[history.index()].first);
        }
        for (const auto& [before, after] : steps) {
            history.redo();
            QCOMPARE(state(), after);
        }
    }

    void undoStepsHoldNoPlanOrSchedule() {
        OpenPlan open(path_);
        std::vector<std::weak_ptr<const void>> parts;
        for (int step = 2; step < 6; ++step) {
            const ScheduledPlan edited = dispatched(withQuantity(plan_, step));
            parts.insert(parts.end(), {edited.plan, edited.problem, edited.schedule});
            open.runs.editByHand("Move", edited);
        }
        QTRY_COMPARE(std::ranges::count(parts, false, &std::weak_ptr<const void>::expired), 3);
    }

    void runsAreUnsavedChanges() {
        OpenPlan open(path_);
        open.optimise(quickRule("fifo"));
        open.optimise(quickRule("spt"));
        open.runs.setCurrentRow(1);
        QVERIFY(open.document.isModified());
        QVERIFY(open.document.saveAs(path_).empty());
        QVERIFY(!open.document.isModified());

        OpenPlan again(path_);
        QVERIFY(!again.document.isModified());
        QCOMPARE(again.file(), contentOf(path_));
        QCOMPARE(namesOf(again.runs), "Run 2, Run 1*");
        again.runs.remove(again.runs.at(1).id);
        again.optimise(quickRule("edd"));
        QCOMPARE(namesOf(again.runs), "Run 3*, Run 2");
    }

    void savingDuringARunKeepsItsBestSoFar() {
        OpenPlan open(path_);
        open.runs.start(open.document.snapshot(), endless());
        QTRY_VERIFY_WITH_TIMEOUT(open.runs.shown(), 60'000);
        QVERIFY(open.document.saveAs(path_).empty());
        QCOMPARE(*OpenPlan(path_).runs.shown().schedule, *open.runs.shown().schedule);
        QVERIFY(open.document.reload().empty());
        QVERIFY(open.runs.isRunning());
        open.runs.stop();
        open.finish();
        QCOMPARE(namesOf(open.runs), "Run 1*");
        QVERIFY(open.document.isModified());
    }

    void reloadLosesNoRun() {
        OpenPlan open(path_);
        open.optimise(quickRule("fifo"));
        open.runs.editByHand("Move", dispatched(withQuantity(plan_, 2)));
        QVERIFY(open.document.saveAs(path_).empty());
        QVERIFY(open.document.reload().empty());
        QVERIFY(!open.document.isModified());
        QCOMPARE(open.document.undoStack().count(), 1);

        open.runs.editByHand("Move", dispatched(withQuantity(plan_, 3)));
        open.runs.remove(open.runs.at(1).id);
        const QByteArray unsaved = open.file();
        QVERIFY(open.document.reload().empty());
        QCOMPARE(namesOf(open.runs), "By hand, By hand 2*, Run 1");
        QCOMPARE(*open.runs.shown().plan, withQuantity(plan_, 2));
        QVERIFY(open.document.isModified());
        open.document.undoStack().undo();
        QCOMPARE(open.file(), unsaved);
    }

    void reloadMendsRunsThatAScriptCutOff() {
        OpenPlan open(path_);
        open.optimise(quickRule("fifo"));
        QVERIFY(open.document.saveAs(path_).empty());
        createFile(path_, contentOf(path_).replace("WO-1001", "WO-9001"));
        QCOMPARE(OpenPlan(path_).runs.unfitWarnings().size(), 1U);
        QVERIFY(open.document.reload().empty());
        QVERIFY(open.runs.unfitWarnings().empty() && open.runs.isOutdated(open.runs.at(0)));
        QVERIFY(open.document.isModified() && open.document.saveAs(path_).empty());
        QCOMPARE(*OpenPlan(path_).runs.shown().plan, plan_);
    }

    void draftsHoldRuns() {
        const QDir drafts(folder_.filePath("drafts"));
        OpenPlan open(path_);
        const Autosave autosave(open.document, drafts.path(), std::chrono::milliseconds(1));
        open.optimise(quickRule("fifo"));
        open.runs.rename(open.runs.at(0).id, "Kept");
        const auto draft = [&] {
            return drafts.filePath(QDir(drafts.path()).entryList({"*.gantry"}).value(0, "none"));
        };
        QTRY_COMPARE_WITH_TIMEOUT(readFile(draft()).value, open.file(), 60'000);
        QVERIFY(QFile::copy(draft(), folder_.filePath("left.gantry")));

        OpenPlan next(path_);
        Autosave recovery(next.document, drafts.path());
        QVERIFY(recovery.recover({.path = folder_.filePath("left.gantry"), .origin = path_}).empty());
        QCOMPARE(namesOf(next.runs), "Kept*");
        QVERIFY(next.document.isModified());
    }

    void repeatGivesTheSameScheduleForTheOldPlan() {
        OpenPlan open(path_);
        open.optimise({.algorithm = "ga", .objectives = {Objective::Setup}, .generations = 2, .threads = 1, .seed = 5});
        open.document.edit("Edit", withQuantity(plan_, 9));
        RunsPane pane(open.runs);
        pane.show();
        click(pane, "Repeat Run");
        QVERIFY(!button(pane, "Delete Run").isEnabled() && !button(pane, "Repeat Run").isEnabled());
        open.finish();
        QCOMPARE(*open.runs.shown().schedule, *open.runs.at(1).shown().schedule);
        QVERIFY(open.runs.index(0).data(RunList::OutdatedRole).toBool());

        click(pane, "Restore Its Plan");
        QCOMPARE(*open.document.plan(), plan_);
        QVERIFY(!button(pane, "Restore Its Plan").isEnabled());
        open.document.undoStack().undo();
        QCOMPARE(*open.document.plan(), withQuantity(plan_, 9));
        QVERIFY(button(pane, "Restore Its Plan").isEnabled());
    }

    void renamingAndDeletingWorkFromTheKeyboard() {
        saveTwoRuns();
        const auto window = showTestWindow();
        window->openFile(path_);
        auto& list = child<RunsView>(*window);
        clickRow(list, 1);
        QTest::keyClick(&list, Qt::Key_F2);
        auto& name = child<QLineEdit>(list);
        typeInto(name, " " + kMarkupName + "  %1");
        QTest::keyClick(&name, Qt::Key_Return);
        QTRY_COMPARE(namesOf(window->runs()), "Run 2, " + kMarkupName + " %1*");
        QVERIFY(rendered(list.currentIndex().data(Qt::ToolTipRole).toString()).contains(kMarkupName));
        QTest::keyClick(&list, Qt::Key_Delete);
        QCOMPARE(namesOf(window->runs()), "Run 2*");
        click(*window, "Delete Run");
        QVERIFY(!window->runs().shown());
        for (int step = 0; step < 3; ++step) {
            QTest::keyClick(window.get(), Qt::Key_Z, Qt::ControlModifier);
        }
        QCOMPARE(namesOf(window->runs()), "Run 2, Run 1*");
        QCOMPARE(list.selectionModel()->selectedRows().value(0).row(), 1);
        QVERIFY(!window->isWindowModified());
    }

    void progressDoesNotWipeOutANameBeingTyped() {
        OpenPlan open(path_);
        open.view.show();
        open.runs.start(open.document.snapshot(), endless());
        open.view.edit(open.runs.index(0));
        auto& name = child<QLineEdit>(open.view);
        QCOMPARE(name.text(), "Run 1");
        typeInto(name, "Over");
        open.runs.stop();
        open.finish();
        QTest::keyClicks(&name, "time");
        QCOMPARE(name.text(), "Overtime");
    }

    void unfitRunsAreExplainedAndCanBeDiscarded() {
        saveTwoRuns();
        createFile(path_, contentOf(path_).replace("WO-1001", "WO-9001"));
        OpenPlan open(path_);
        RunsPane pane(open.runs);
        pane.show();
        open.document.edit("Edit", withQuantity(*open.document.plan(), 2));
        QCOMPARE(open.document.snapshot().diagnostics.size(), 2U);
        click(pane, "Show Why");
        QVERIFY(child<QPlainTextEdit>(pane).toPlainText().contains("saved run \"Run 2\": the plan that it solved"));
        child<QPlainTextEdit>(pane).window()->close();
        click(pane, "Discard");
        QVERIFY(open.document.snapshot().diagnostics.empty() && !open.file().contains("gantry-runs"));
        open.document.undoStack().undo();
        QVERIFY(child<QLabel>(pane, "unfitRuns").isVisible() && open.file().contains("gantry-runs"));
    }

private:
    void saveTwoRuns() const {
        OpenPlan open(path_);
        open.optimise(quickRule("fifo"));
        open.optimise(quickRule("spt"));
        QVERIFY(open.document.saveAs(path_).empty());
    }

    QTemporaryDir folder_;
    const QString path_ = folder_.filePath("plan.gantry");
    const Plan plan_ = examplePlan("shop-40");
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::RunsTest)
#include "runs_test.moc"
