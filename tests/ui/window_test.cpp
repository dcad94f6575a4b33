#include "engine/schedule/feasibility.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/board/details_pane.h"
#include "ui/board/key_figures_bar.h"
#include "ui/common/theme/theme.h"
#include "ui/gantt/gantt_view.h"
#include "ui/runs/runs_view.h"
#include "ui/window/bottom_pane.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>

namespace gantry::test {

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void init() { window_ = showTestWindow(); }
    void cleanup() { window_.reset(); }

    void twoClicksLeadToAScheduleThatExports() {
        click(*window_, "Machine shop");
        QCOMPARE(child<QComboBox>(*window_, "goal").currentText(), "Meet due dates");
        QVERIFY(!button(*window_, "Export").isEnabled());
        click(*window_, "Optimise");
        QTRY_VERIFY(chart().scene() != nullptr);
        QVERIFY(chart().isVisible());
        QCOMPARE(chart().scene()->rowCount(), 12);
        QVERIFY(child<KeyFiguresBar>(*window_).accessibleDescription().contains(" of 40"));

        chooseFromMenu(*window_, {"File", "Export", "Pages as PDF"});
        whenAskedForFile(folder_.filePath("week"));
        click(*window_, "Save as PDF");
        QVERIFY(contentOf(folder_.filePath("week.pdf")).startsWith("%PDF"));
        whenAskedForFile(folder_.filePath("week.csv"));
        chooseFromMenu(*window_, {"File", "Export", "Operations as CSV"});
        QCOMPARE(contentOf(folder_.filePath("week.csv")).count("\n"), chart().scene()->problem().operationCount() + 1);
    }

    void curveGrowsAndStopKeepsTheBest() {
        startLongRun();
        const auto& plot = child<ConvergencePlot>(*window_);
        QTRY_VERIFY_WITH_TIMEOUT(plot.curves().series.size() >= 3, 60'000);
        QCOMPARE(plot.curves().series[1].name, "Population mean");
        QVERIFY(!button(*window_, "Optimise").isEnabled());
        const double before = chart().scene()->shown().schedule->objectives[Objective::Tardiness];

        click(*window_, "Stop");
        QTRY_VERIFY(button(*window_, "Optimise").isEnabled());
        const Result& result = window_->runs().current()->result;
        QCOMPARE(result.ending, Ending::Stopped);
        QCOMPARE(chart().scene()->shown().schedule, result.schedules.front());
        QVERIFY(result.schedules.front()->objectives[Objective::Tardiness] <= before);
        QVERIFY(findViolations(chart().scene()->problem(), *result.schedules.front()).empty());
    }

    void improveStartsFromTheShownScheduleAndDetailsExplainIt() {
        click(*window_, "Machine shop");
        QVERIFY(!button(*window_, "Improve").isEnabled());
        optimiseBriefly();
        const Schedule first = *chart().scene()->shown().schedule;
        click(*window_, "Improve");
        QTRY_VERIFY_WITH_TIMEOUT(button(*window_, "Improve").isEnabled(), 60'000);
        const Result& result = window_->runs().current()->result;
        QVERIFY(result.settings.from.at(0)->slotOf == first.slotOf);
        QVERIFY(rankOf(result.schedules.at(0)->objectives, Objective::Tardiness) <=
                rankOf(first.objectives, Objective::Tardiness));
        QVERIFY(child<DetailsPane>(*window_).toPlainText().contains("Bottlenecks"));
        QTest::keyClick(&chart(), Qt::Key_Right);
        QVERIFY(child<DetailsPane>(*window_).toPlainText().contains("Why then"));
    }

    void openingAnotherPlanEndsTheRun() {
        startLongRun();
        whenDialogOpens([](QWidget& question) { click(question, "Don't Save"); });
        chooseFromMenu(*window_, {"File", "Open Example", "Hu 4 × 4"});
        QTest::qWait(150);
        QCOMPARE(window_->runs().rowCount(), 0);
        QVERIFY(chart().scene() == nullptr);
        QCOMPARE(child<QComboBox>(*window_, "goal").currentText(), "Finish early");
        optimiseBriefly();
        QCOMPARE(chart().scene()->rowCount(), 4);
    }

    void closingThePlanOrTheWindowEndsTheRun() {
        startLongRun();
        whenDialogOpens([](QWidget& question) { click(question, "Don't Save"); });
        chooseFromMenu(*window_, {"File", "Close"});
        QVERIFY(!window_->runs().isRunning());
        startLongRun();
        const std::weak_ptr<const Problem> heldByTheWorker = window_->document().snapshot().problem;
        whenDialogOpens([](QWidget& question) { click(question, "Don't Save"); });
        chooseFromMenu(*window_, {"File", "Quit"});
        QVERIFY(!window_->isVisible());
        window_.reset();
        QVERIFY(heldByTheWorker.expired());
    }

    void unreadableFileLeavesThePlanAndItsRunAlone() {
        startLongRun();
        createFile(folder_.filePath("torn.gantry"), "{\"format\": \"gantry-plan\",\n\"jobs\": [}");
        whenDialogOpens([](QWidget& question) { click(question, "Don't Save"); });
        window_->openFile(folder_.filePath("torn.gantry"));
        QWidget* dialog = QApplication::activeModalWidget();
        QVERIFY(dialog != nullptr);
        QVERIFY2(child<QPlainTextEdit>(*dialog).toPlainText().contains("line 2"),
                 qPrintable(child<QPlainTextEdit>(*dialog).toPlainText()));
        click(*dialog, "Close");
        QVERIFY(window_->document().isExample());
        QVERIFY(window_->runs().isRunning());
    }

    void planWithErrorsListsThemAllAndCanBeMended() {
        const QByteArray broken = markupPlan()
                                      .replace(R"("machine": "Booth")", R"("machine": "Oven")")
                                      .replace(R"("calendar": "day")", R"("calendar": "night")");
        const QString path = openThroughDialog("broken.gantry", broken);
        const auto& problems = child<QTableView>(*window_, "problems");
        QVERIFY(problems.isVisible());
        QVERIFY2(textOf(problems).contains("machine Saw") &&
                     textOf(problems).contains("order <b>A&B</b>, operation 20"),
                 qPrintable(textOf(problems)));
        QVERIFY(!button(*window_, "Optimise").isEnabled());
        clickRow(problems, 0);
        QVERIFY(child<QTableView>(*window_, "machines").isVisible());

        click(*window_, "Save");
        QCOMPARE(planFrom(contentOf(path)), planFrom(broken));
        createFile(path, markupPlan());
        chooseFromMenu(*window_, {"File", "Reload"});
        QCOMPARE(textOf(problems), "");
        QVERIFY(button(*window_, "Optimise").isEnabled());
        QCOMPARE(child<QComboBox>(*window_, "goal").currentText(), "Meet due dates");
    }

    void fewestLateOrdersGivesUpTheLongOrder() {
        openThroughDialog(
            "late.gantry",
            R"({"format": "gantry-plan", "version": 1, "unit": "hour", "machines": [{"id": "M"}], "jobs": [
            {"id": "long", "due": 6, "weight": 1.5, "operations": [{"id": "1", "options": [{"machine": "M", "time": 6}]}]},
            {"id": "A", "due": 7, "operations": [{"id": "1", "options": [{"machine": "M", "time": 2}]}]},
            {"id": "B", "due": 7, "operations": [{"id": "1", "options": [{"machine": "M", "time": 2}]}]}]})");
        optimiseBriefly();
        QVERIFY(child<KeyFiguresBar>(*window_).accessibleDescription().contains("2 of 3"));
        chooseItem(child<QComboBox>(*window_, "goal"), "Fewest late orders");
        optimiseBriefly();
        QVERIFY(child<KeyFiguresBar>(*window_).accessibleDescription().contains("1 of 3"));
    }

    void runOutlivesAChangeOfItsPlan() {
        const QString path = openThroughDialog("changing.gantry", markupPlan());
        optimiseBriefly();
        chooseFromMenu(*window_, {"File", "Reload"});
        QVERIFY(!child<QLabel>(*window_, "outdated").isVisible());
        createFile(path, contentOf(":/examples/hu-4x4.gantry"));
        chooseFromMenu(*window_, {"File", "Reload"});
        optimiseBriefly();
        QCOMPARE(chart().scene()->rowCount(), 4);
        clickRow(child<RunsView>(*window_), 1);
        QCOMPARE(chart().scene()->rowCount(), 2);
        QVERIFY(child<QLabel>(*window_, "outdated").isVisible());
    }

    void saveNeverOverwritesABenchmarkFile() {
        const QByteArray instance = "2 2\n0 3 1 2\n1 4 0 1\n";
        const QString path = openThroughDialog("tiny.jsp", instance);
        whenAskedForFile(folder_.filePath("tiny"));
        click(*window_, "Save");
        QCOMPARE(contentOf(path), instance);
        QCOMPARE(planFrom(contentOf(folder_.filePath("tiny.gantry"))).jobs, planFrom(instance).jobs);

        chooseFromMenu(*window_, {"File", "Close"});
        click(*window_, "tiny.gantry");
        QCOMPARE(window_->document().path(), folder_.filePath("tiny.gantry"));
    }

    void namesStayTextInTitleAndDetails() {
        openThroughDialog("markup.gantry", markupPlan());
        QVERIFY(window_->windowTitle().startsWith(kMarkupName));
        optimiseBriefly();
        const QRectF bar = chart().frame().barRect(0, {chart().scene()->slot(0).start, chart().scene()->slot(0).end});
        QTest::mouseClick(chart().viewport(), Qt::LeftButton, {}, bar.center().toPoint());
        QCOMPARE(child<DetailsPane>(*window_).toPlainText().count(kMarkupName), 5);

        const TimeScale whole = chart().frame().scale;
        click(*window_, "Zoom In");
        QVERIFY(chart().frame().scale.pixelsPerTick > whole.pixelsPerTick);
        chooseFromMenu(*window_, {"View", "Fit to Window"});
        QCOMPARE(chart().frame().scale, whole);
    }

    void severalGoalsGiveSeveralSchedules() {
        click(*window_, "Zhang 10 × 10");
        whenDialogOpens([](QWidget& dialog) {
            chooseItem(child<QComboBox>(dialog, "goal2"), "Least setup");
            chooseItem(child<QComboBox>(dialog, "goal3"), "Least transport");
            typeInto(child<QSpinBox>(dialog, "seed"), "7");
            click(dialog, "OK");
        });
        click(*window_, "Advanced");
        optimiseBriefly();
        const Result& result = window_->runs().current()->result;
        QCOMPARE(result.settings.seed, 7U);
        QVERIFY(result.schedules.size() > 1);
        clickTab(child<BottomPane>(*window_), "Convergence");
        QCOMPARE(child<ConvergencePlot>(*window_).curves().valueTitle, "Hypervolume");
    }

    void darkAppearanceReachesTheChartAndIsRemembered() {
        chooseFromMenu(*window_, {"View", "Appearance", "Dark"});
        QTRY_COMPARE(&Theme::of(chart().palette()), &Theme::dark());
        applyAppearance(Appearance::Light);
        window_ = std::make_unique<MainWindow>();
        QCOMPARE(&Theme::of(QApplication::palette()), &Theme::dark());
    }

private:
    GanttView& chart() { return child<GanttView>(*window_, "chart"); }

    QString openThroughDialog(const QString& name, const QByteArray& content) {
        QString path = folder_.filePath(name);
        createFile(path, content);
        whenAskedForFile(path);
        click(*window_, "Open");
        return path;
    }

    void startLongRun() {
        click(*window_, "Machine shop");
        chooseItem(child<QComboBox>(*window_, "duration"), "30 min");
        click(*window_, "Optimise");
        QTRY_VERIFY(chart().scene() != nullptr);
    }

    void optimiseBriefly() {
        chooseItem(child<QComboBox>(*window_, "duration"), "1 s");
        click(*window_, "Optimise");
        QTRY_VERIFY_WITH_TIMEOUT(!window_->runs().isRunning(), 60'000);
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::WindowTest)
#include "window_test.moc"
