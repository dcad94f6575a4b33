#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/solver/solver.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/user.h"
#include "ui/document/examples.h"
#include "ui/plan/plan_page.h"
#include "ui/runs/advanced_dialog.h"
#include "ui/runs/parameter_form.h"
#include "ui/runs/run_curves.h"
#include "ui/runs/run_list.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QDir>
#include <QDoubleSpinBox>
#include <QTest>

namespace gantry::test {
namespace {

PlanSnapshot exampleSnapshot(const QString& name) {
    const Plan plan = examplePlan(name);
    return {std::make_shared<const Plan>(plan), compilePlan(plan).problem};
}

Settings makespanFor(double seconds) {
    return {.objectives = {Objective::Makespan}, .seconds = seconds, .threads = 1};
}

} // namespace

class ModelsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void everyExampleOpensWithoutProblems() {
        Document document;
        const PlanPage page(document);
        for (const QTableView* table : page.findChildren<QTableView*>()) {
            new QAbstractItemModelTester(table->model(), table->model());
        }
        QCOMPARE(std::ssize(examplePlans()), QDir(":/examples", "*.gantry").count());
        for (const ExamplePlan& example : examplePlans()) {
            QVERIFY(document.open(example.path).empty());
            QVERIFY(document.snapshot().diagnostics.empty());
            QVERIFY(!document.canSaveInPlace());
            QCOMPARE(child<QTableView>(page, "orders").model()->rowCount(),
                     document.snapshot().problem->jobCount() + 1);
        }
        document.close();
        QCOMPARE(textOf(child<QTableView>(page, "routing")), "");
    }

    void runsKeepThePlanThatTheySolved() {
        Document owner;
        RunList runs(owner);
        const QAbstractItemModelTester tester(&runs);
        const PlanSnapshot first = exampleSnapshot("hu-4x4");
        for (const PlanSnapshot& input : {first, exampleSnapshot("jiang-8x8")}) {
            runs.start(input, makespanFor(0.1));
            QTRY_VERIFY(!runs.isRunning());
        }
        QCOMPARE(runs.index(0).data().toString(), "Run 2");
        runs.setCurrentRow(1);
        QCOMPARE(runs.shown().plan, first.plan);
        QCOMPARE(runs.shown().schedule->slotOf.size(), first.problem->operations.size());
    }

    void abandonedRunIsNeverHeardOfAgain() {
        Optimiser optimiser;
        std::vector<Result> reports;
        connect(&optimiser, &Optimiser::reported, this, [&](const Result& result) { reports.push_back(result); });
        optimiser.start(exampleSnapshot("shop-40").problem, makespanFor(600));
        QTRY_VERIFY(!reports.empty());
        QTest::qSleep(150); // Lets a report wait in the mailbox.
        reports.clear();
        optimiser.start(exampleSnapshot("hu-4x4").problem, makespanFor(0.1));
        QTRY_VERIFY(!optimiser.isRunning());
        QVERIFY(reports.back().ending != Ending::Running);
        QVERIFY(std::ranges::all_of(reports, [](const Result& report) { return report.settings.seconds == 0.1; }));
    }

    void refusedSettingsFailTheRun() {
        Document owner;
        RunList runs(owner);
        runs.start(exampleSnapshot("hu-4x4"), {.algorithm = "none such"});
        QTRY_VERIFY(!runs.isRunning());
        QCOMPARE(runs.current()->result.ending, Ending::Failed);
        QVERIFY(hasErrors(runs.current()->result.diagnostics));
        QCOMPARE(runOutcome(*runs.current()), "No schedule");
    }

    void curvesAreInHoursAndSkipMissingMeans() {
        RunRecord run{.input = exampleSnapshot("shop-40"), .result = {.settings = makespanFor(1), .seconds = 3}};
        run.result.curve = {{.seconds = 1, .best = 36'000}, {.seconds = 2, .best = 18'000, .mean = 21'600}};
        run.result.lowerBounds[Objective::Makespan] = 7200;
        const RunCurves curves = curvesOf(run);
        QCOMPARE(curves.valueTitle, "Makespan (h)");
        QCOMPARE(curves.series.at(0).values, (QList<double>{10, 5, 5}));
        QCOMPARE(curves.series.at(1).seconds, (QList<double>{2, 3}));
        QCOMPARE(curves.series.at(2).values, (QList<double>{2, 2}));
    }

    void everyAlgorithmsIndicatorsArePlotted() {
        RunRecord run{.input = exampleSnapshot("hu-4x4"), .result = {.settings = makespanFor(1)}};
        for (const Algorithm& algorithm : algorithms()) {
            run.result.settings.algorithm = algorithm.name;
            run.result.curve = {{.best = 1, .indicators = std::vector<double>(algorithm.indicators.size(), 7)}};
            QCOMPARE(std::ranges::count(curvesOf(run).series, CurveSeries::Kind::Indicator, &CurveSeries::kind),
                     std::ssize(algorithm.indicators));
        }
    }

    void parameterFormReportsOnlyWhatWasChanged() {
        const Algorithm algorithm{.parameters = {realParameter("rate", 0, 1, 1.0 / 3, ""),
                                                 wholeParameter("size", 2, 500, 100, ""),
                                                 switchParameter("elite", "")}};
        ParameterForm form(algorithm, {});
        QVERIFY(form.values().empty());
        typeInto(child<QDoubleSpinBox>(form, "size"), "40");
        QTest::keyClick(&child<QCheckBox>(form, "elite"), Qt::Key_Space);
        QCOMPARE(form.values(), (ParameterForm::Values{{"elite", 0}, {"size", 40}}));
    }

    void advancedFormOffersEveryAlgorithmWithItsParameters() {
        AdvancedDialog dialog(makespanFor(1));
        dialog.show();
        for (const Algorithm& algorithm : algorithms()) {
            chooseItem(child<QComboBox>(dialog, "algorithm"), translated(algorithm.title));
            Settings expected = makespanFor(1);
            expected.algorithm = algorithm.name;
            QCOMPARE(dialog.settings(), expected);
            for (const Parameter& parameter : algorithm.parameters) {
                QVERIFY(child<QWidget>(child<ParameterForm>(dialog), parameter.name).isVisible());
            }
        }
    }

    void advancedFormShowsRefusals() {
        AdvancedDialog dialog(makespanFor(1));
        dialog.show();
        const auto single = std::ranges::find(algorithms(), false, &Algorithm::findsFronts);
        chooseItem(child<QComboBox>(dialog, "algorithm"), translated(single->title));
        chooseItem(child<QComboBox>(dialog, "goal2"), "Least setup");
        QVERIFY(child<QLabel>(dialog, "refusals").text().contains(translated(checkSettings(dialog.settings()).at(0))));
        QVERIFY(!button(dialog, "OK").isEnabled());
        click(dialog, "Restore Defaults");
        QVERIFY(button(dialog, "OK").isEnabled());
        QCOMPARE(dialog.settings().algorithm, algorithms().front().name);
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::ModelsTest)
#include "models_test.moc"
