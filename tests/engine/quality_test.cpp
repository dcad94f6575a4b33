// Fails when the default search gets clearly worse on some kind of plan. Runs are repeatable, and count evaluations.
#include "engine/io/zones.h"
#include "engine/schedule/edit/progress_log.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/shop_kinds.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

/// The first day has gone as a dispatching rule planned it.
Plan inMidWeek(Plan plan) {
    const Problem problem = problemOf(plan);
    const Schedule schedule = *solve(problem, {.algorithm = "edd"}).schedules.at(0);
    ProgressLog log(problem, schedule);
    log.setNow(Time{26} * 3600);
    log.assumeAsScheduled();
    log.writeTo(plan);
    return plan;
}

void addKind(const char* name, const Plan& plan, Objective objective, int evaluations, double most) {
    QTest::newRow(name) << plan << objective << evaluations << most;
}

} // namespace

class QualityTest : public QObject {
    Q_OBJECT

private slots:
    // Each limit lies a little above the worst of five such means, from fifteen seeds.
    void theMeanOfThreeSeedsStaysGood_data() {
        QTest::addColumn<Plan>("plan");
        QTest::addColumn<Objective>("objective");
        QTest::addColumn<int>("evaluations");
        QTest::addColumn<double>("most");
        const Plan overloaded = tightened(examplePlan("shop-40"), 0.7);
        addKind("due dates", withDueDates(jobShop(20, 8, 1), 1.4), Objective::Tardiness, 150'000, 10'250);
        addKind("changeovers", paintBooth(50, 1), Objective::Tardiness, 150'000, 8'200);
        addKind("operators", withOperators(jobShop(15, 10, 2), 8), Objective::Makespan, 150'000, 1'162);
        addKind("workers", withWorkers(jobShop(12, 8, 3), 11, 1), Objective::Makespan, 150'000, 764);
        addKind("overloaded", overloaded, Objective::Tardiness, 150'000, 37'000);
        addKind("overloaded, mid-week", inMidWeek(overloaded), Objective::Tardiness, 150'000, 47'500);
        addKind("overloaded, 200 orders", tightened(examplePlan("shop-200"), 0.7), Objective::Tardiness, 300'000,
                280'000);
        addKind("late orders", tightened(examplePlan("shop-200"), 0.7), Objective::LateJobs, 300'000, 81);
        addKind("whole floor", tightened(examplePlan("people-40"), 0.7), Objective::Tardiness, 50'000, 76'000);
        addKind("large", jobShop(70, 70, 4), Objective::Makespan, 100'000, 5'820);
    }

    void theMeanOfThreeSeedsStaysGood() {
        QFETCH(const Plan, plan);
        QFETCH(const Objective, objective);
        QFETCH(const int, evaluations);
        QFETCH(const double, most);
        const Problem problem = problemOf(plan);
        double mean = 0;
        for (int seed = 1; seed <= 3; ++seed) {
            const Result result = solve(problem, repeatable("auto", {objective}, evaluations, seed));
            mean += scaleOf(problem.timebase, objective).toUnits(result.schedules.at(0)->objectives[objective]) / 3;
        }
        QVERIFY2(mean <= most, QByteArray::number(mean));
    }
};

QTEST_GUILESS_MAIN(QualityTest)
#include "quality_test.moc"
