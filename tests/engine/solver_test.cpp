#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"
#include "tests/support/shop_kinds.h"

#include <QTest>

#include <thread>

using namespace gantry;
using namespace gantry::testing;

class SolverTest : public QObject {
    Q_OBJECT

    static constexpr double kAnHour = 3600;

    static void addEachKindOfSearch() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<int>("objectives");
        QTest::newRow("tabu search") << "zhang-15x10" << 1;
        QTest::newRow("calendars") << "shop-40" << 1;
        QTest::newRow("front") << "zhang-8x8" << 3;
    }

    static Settings settingsOfRow() {
        QFETCH(const int, objectives);
        return {.objectives = {kObjectives.begin(), kObjectives.begin() + objectives},
                .threads = 3,
                .parameters = {{"patience", 100}}};
    }

    static Problem problemOfRow() {
        QFETCH(const QString, example);
        return problemOf(examplePlan(example));
    }

private Q_SLOTS:
    void aStopKeepsTheBestThatWasReported_data() { addEachKindOfSearch(); }

    void aStopKeepsTheBestThatWasReported() {
        const Problem problem = problemOfRow();
        Settings settings = settingsOfRow();
        settings.seconds = kAnHour;
        const std::stop_source stop;
        const std::thread::id caller = std::this_thread::get_id();
        double reported = 0;
        const Result result = solve(problem, settings, stop.get_token(), [&](const Result& progress) {
            QVERIFY(std::this_thread::get_id() == caller);
            if (progress.generations >= 3) {
                reported = progress.schedules.at(0)->objectives[Objective::Makespan];
                std::jthread([&] { stop.request_stop(); }).join();
            }
        });
        QCOMPARE(result.ending, Ending::Stopped);
        QVERIFY(result.schedules.at(0)->objectives[Objective::Makespan] <= reported);
    }

    void threadsShareALargePlanAndAnOverloadedOne() {
        for (const Plan& plan : {jobShop(50, 41, 1), withDueDates(jobShop(8, 5, 1), 1.2)}) {
            const Problem problem = problemOf(plan);
            const Result result = solve(problem, {.evaluations = 20'000, .threads = 3});
            const Objective objective = result.settings.objectives.front();
            QCOMPARE(violationsOf(problem, *result.schedules.at(0)), "");
            QVERIFY(result.schedules.at(0)->objectives[objective] < result.curve.front().best);
        }
    }

    void theCurveOnlyGetsBetter_data() { addEachKindOfSearch(); }

    void theCurveOnlyGetsBetter() {
        Settings settings = settingsOfRow();
        settings.generations = 4;
        const Result result = solve(problemOfRow(), settings);
        QCOMPARE(result.ending, Ending::Limit);
        QCOMPARE(result.generations, 4);
        QVERIFY(std::ranges::is_sorted(result.curve, {}, &CurvePoint::seconds));
        if (settings.objectives.size() == 1) {
            QVERIFY(std::ranges::is_sorted(result.curve, std::greater(), &CurvePoint::best));
            QCOMPARE(result.curve.back().best, result.schedules.at(0)->objectives[Objective::Makespan]);
            QVERIFY(result.curve.back().mean >= result.curve.back().best);
        } else {
            QVERIFY(result.curve.front().best <= result.curve.back().best && result.curve.back().best < 1);
        }
    }

    void theSameSeedGivesTheSameSchedules_data() { addEachKindOfSearch(); }

    void theSameSeedGivesTheSameSchedules() {
        const Problem problem = problemOfRow();
        const auto schedulesFor = [&](std::uint64_t seed) {
            Settings settings = settingsOfRow();
            settings.generations = 1;
            settings.threads = 1;
            settings.seed = seed;
            std::vector<Schedule> schedules;
            for (const SharedSchedule& schedule : solve(problem, settings).schedules) {
                schedules.push_back(*schedule);
            }
            return schedules;
        };
        QVERIFY(schedulesFor(7) == schedulesFor(7));
        QVERIFY(schedulesFor(7) != schedulesFor(8));
    }

    void everyAlgorithmGivesAScheduleAfterAnImmediateStop() {
        const Problem problem = problemOf(randomPlan(1));
        const std::stop_source stop;
        stop.request_stop();
        for (const Algorithm& algorithm : algorithms()) {
            const Result result = solve(problem, {.algorithm = algorithm.name, .seconds = kAnHour}, stop.get_token());
            QVERIFY2(result.schedules.size() == 1, algorithm.name);
        }
    }

    void aRunEndsAtItsTimeItsTargetOrTheLowerBound() {
        const Problem shop = problemOf(examplePlan("shop-40"));
        QCOMPARE(solve(shop, {.seconds = 0.1}).ending, Ending::Limit);
        const Result aimed = solve(problemOf(examplePlan("zhang-8x8")), {.seconds = kAnHour, .target = 30});
        QCOMPARE(aimed.ending, Ending::Target);
        QVERIFY(aimed.schedules.at(0)->objectives[Objective::Makespan] <= 30'000);
        const Result proved = solve(problemOf(examplePlan("zhang-10x10")), {.seconds = kAnHour});
        QCOMPARE(proved.ending, Ending::Optimal);
        QCOMPARE(proved.schedules.at(0)->objectives[Objective::Makespan], proved.lowerBounds[Objective::Makespan]);
    }

    void theDefaultsAreTenSecondsAndTardinessWhereThereAreDueDates() {
        const std::stop_source stop;
        stop.request_stop();
        const Settings used = solve(problemOf(examplePlan("shop-40")), {}, stop.get_token()).settings;
        QVERIFY(used.objectives == std::vector{Objective::Tardiness});
        QVERIFY(used.seconds == 10);
        QCOMPARE(defaultObjective(problemOf(examplePlan("hu-4x4"))), Objective::Makespan);
    }

    void aShopWithTooLittleWorkingTimeFailsWithTheCause() {
        const Problem problem =
            problemOf(R"('unit': 'hour', 'start': '2027-01-01', 'machines': [{'id': 'Press', 'calendar': 'c'}],
            'calendars': [{'id': 'c', 'overtime': [{'from': 0, 'to': 8}]}], 'jobs': [
            {'id': 'A', 'operations': [{'id': '1', 'options': [{'machine': 'Press', 'time': 5}]}]},
            {'id': 'B', 'operations': [{'id': '1', 'options': [{'machine': 'Press', 'time': 5}]}]}])");
        const Result result = solve(problem, {.seconds = kAnHour});
        QCOMPARE(result.ending, Ending::Failed);
        QVERIFY(result.schedules.empty());
        QVERIFY(textOf(result.diagnostics).contains("Press has no working time left"));
    }

    void aPlanWithEveryStartLockedIsSolvedAtOnce() {
        const Problem problem = problemOf(R"('machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'due': 1, 'operations': [
            {'id': '1', 'options': [{'machine': 'M', 'time': 5}], 'lock': {'machine': 'M', 'start': 3}}]}])");
        QCOMPARE(solve(problem, {.seconds = kAnHour}).ending, Ending::Optimal);
    }

    void wrongSettingsAreRefusedWithTheChoices() {
        const auto refusal = [](const Settings& settings) {
            return QString::fromStdString(checkSettings(settings).at(0).text());
        };
        QVERIFY(refusal({.algorithm = "best"}).contains("auto"));
        QVERIFY(refusal({.algorithm = "edd", .objectives = {Objective::Setup, Objective::Makespan}})
                    .contains("use one of auto"));
        QVERIFY(refusal({.objectives = {Objective::Setup, Objective::Setup}}).contains("each once"));
        QVERIFY(refusal({.parameters = {{"size", 1}}}).contains("population"));
        QVERIFY(refusal({.parameters = {{"population", 2.5}}}).contains("whole number"));
        QCOMPARE(solve(problemOf(randomPlan(1)), {.seconds = -1}).ending, Ending::Failed);
    }

    void whatTheCallbackThrowsEndsTheRun() {
        const auto fail = [](const Result&) { throw std::runtime_error("from the caller"); };
        QVERIFY_THROWS_EXCEPTION(std::runtime_error,
                                 solve(problemOf(examplePlan("shop-40")), {.seconds = kAnHour}, {}, fail));
    }
};

QTEST_GUILESS_MAIN(SolverTest)
#include "solver_test.moc"
