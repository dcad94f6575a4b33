#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/experiments/experiment_form.h"
#include "ui/experiments/experiments_page.h"

#include <QCheckBox>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>
#include <qcustomplot.h>

namespace gantry::test {

class ExperimentsPageTest : public QObject {
    Q_OBJECT

    static constexpr int kPatience = 120'000;

private slots:
    void initTestCase() { isolateFromUser(folder_); }

    void init() {
        window_ = showTestWindow();
        window_->openFile(":/examples/shop-40.gantry");
        clickTab(child<QTabWidget>(*window_, "pages"), "Experiments");
    }

    void cleanup() { window_.reset(); }

    void resultsAreListedPlottedExportedAndKept() {
        tickOnly({});
        QVERIFY(!button(page(), "Start Experiment").isEnabled());
        tickOnly({"Textbook genetic algorithm", "Earliest due date first"});
        chooseItem(child<QComboBox>(page(), "experimentLimitKind"), "evaluations");
        typeInto(child<QDoubleSpinBox>(page(), "experimentLimit"), "200");
        typeInto(child<QSpinBox>(page(), "experimentSeeds"), "3");
        QCOMPARE(child<QLabel>(page(), "effort").text(), "Trials: 4");
        click(page(), "Start Experiment");
        QTRY_VERIFY_WITH_TIMEOUT(status().startsWith("Finished"), kPatience);
        const auto& table = child<QTableView>(page(), "standings");
        const QStringList rows = textOf(table).split('\n');
        QVERIFY(rows[0].startsWith("Textbook genetic algorithm | 3 | "));
        QVERIFY(rows[1].startsWith("Earliest due date first | 1 | "));
        const Standings standings = page().runner().report().standings;
        const auto* box = qobject_cast<QCPStatisticalBox*>(child<QCustomPlot>(page()).plottable(0));
        QCOMPARE(box->data()->at(0)->median, standings.rows[0].spread->median);

        QMenu& menu = *static_cast<QPushButton&>(button(page(), "Export Results")).menu();
        whenAskedForFile(folder_.filePath("table.csv"));
        menu.actions().front()->trigger();
        QVERIFY(contentOf(folder_.filePath("table.csv")).contains("\nedd,tardiness,1,0,"));

        clickRow(table, 1);
        click(page(), "Keep Best as a Run");
        QCOMPARE(window_->runs().current()->name, "Best of Earliest due date first");
        QCOMPARE(window_->runs().shown().schedule, standings.rows[1].bestResult->schedules.front());
        QVERIFY(!page().isVisible());
    }

    void theLeaderIsNamedAndSelectedAndTheFormIsRemembered() {
        tickOnly({"First in, first out", "Earliest due date first"});
        typeInto(child<QDoubleSpinBox>(page(), "experimentLimit"), "0.3");
        click(page(), "Start Experiment");
        QTRY_VERIFY_WITH_TIMEOUT(status().startsWith("Finished"), kPatience);
        QVERIFY2(status().contains("Best on average: Earliest due date first."), qPrintable(status()));
        QCOMPARE(child<QTableView>(page(), "standings").currentIndex().row(), 1);

        const Experiment again = ExperimentForm().experiment();
        QCOMPARE(again.algorithms, (std::vector<std::string>{"fifo", "edd"}));
        QCOMPARE(again.settings.seconds, 0.3);
    }

    void aNameWithoutRoomTakesASecondLine() {
        tickOnly({"Several objectives, greedy repair (Zhang 2020)", "Earliest due date first"});
        typeInto(child<QDoubleSpinBox>(page(), "experimentLimit"), "0.1");
        click(page(), "Start Experiment");
        QTRY_VERIFY_WITH_TIMEOUT(status().startsWith("Finished"), kPatience);
        auto& table = child<QTableView>(page(), "standings");
        table.setFixedWidth(table.width() - table.columnWidth(0) + 14 * table.fontMetrics().height());
        QTRY_VERIFY(table.rowHeight(0) > table.rowHeight(1));
        QTRY_VERIFY(table.viewport()->height() >= table.rowHeight(0) + table.rowHeight(1));
    }

    void theAxisHasNoNumbersBeforeTheFirstResult() {
        startEndless();
        QTRY_VERIFY(child<QCustomPlot>(page()).isVisible());
        QVERIFY(!child<QCustomPlot>(page()).xAxis->ticks());
    }

    void editingAndOptimisingMeanwhileAreMentionedAndCancelEndsIt() {
        startEndless();
        auto& document = const_cast<Document&>(window_->document());
        Plan plan = *document.plan();
        plan.jobs.pop_back();
        document.edit("Remove an order", plan);
        document.finishChecking();
        QVERIFY(warnings().contains("The plan has changed"));
        click(*window_, "Optimise");
        clickTab(child<QTabWidget>(*window_, "pages"), "Experiments");
        QVERIFY(warnings().contains("is sharing the processor"));
        click(page(), "Cancel Experiment");
        QTRY_VERIFY_WITH_TIMEOUT(status().startsWith("Cancelled after 0 of 5"), kPatience);
        QVERIFY(warnings().contains("shared the processor"));
        QVERIFY(!button(page(), "Keep Best as a Run").isEnabled());
    }

    void anotherPlanEndsItAndSoDoesClosingTheWindow() {
        startEndless();
        window_->openFile(":/examples/shop-200.gantry");
        QVERIFY(!page().runner().isRunning());
        clickTab(child<QTabWidget>(*window_, "pages"), "Experiments");
        QCOMPARE(textOf(child<QTableView>(page(), "standings")), "");

        startEndless();
        const std::weak_ptr<const Problem> problem = window_->document().snapshot().problem;
        window_.reset();
        QVERIFY(problem.expired());
    }

private:
    ExperimentsPage& page() { return child<ExperimentsPage>(*window_); }
    QString status() { return child<QLabel>(page(), "experimentStatus").text(); }
    QString warnings() { return child<QLabel>(page(), "experimentWarnings").text(); }

    void tickOnly(const QStringList& titles) {
        for (QCheckBox* box : page().findChildren<QCheckBox*>()) {
            if (box->isChecked() != titles.contains(box->text())) {
                QTest::keyClick(box, Qt::Key_Space);
            }
        }
    }

    void startEndless() {
        tickOnly({"Textbook genetic algorithm"});
        typeInto(child<QDoubleSpinBox>(page(), "experimentLimit"), "3600");
        click(page(), "Start Experiment");
        QCOMPARE(status(), "Trial 1 of 5: Textbook genetic algorithm, seed 1");
    }

    QTemporaryDir folder_;
    std::unique_ptr<MainWindow> window_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::ExperimentsPageTest)
#include "experiments_page_test.moc"
