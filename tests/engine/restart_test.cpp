#include "engine/genetic/chromosome.h"
#include "engine/io/result_file.h"
#include "engine/io/zones.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/search/construct/first_schedules.h"
#include "engine/solver/solver.h"
#include "tests/support/brute_force.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

class RestartTest : public QObject {
    Q_OBJECT

    static Schedule solveFrom(const Problem& problem, const Schedule& earlier, Settings settings) {
        settings.from = {std::make_shared<const Schedule>(earlier)};
        return *solve(problem, settings).schedules.at(0);
    }

    static void changeAtRandom(Plan& plan, Random& random) {
        PlanJob rush = plan.jobs.back();
        plan.jobs.pop_back();
        rush.id = "Rush";
        for (PlanOperation& operation : rush.operations) {
            operation.lock.reset();
        }
        plan.jobs.insert(plan.jobs.begin(), rush);
        plan.now = random.between(0, 20) * 1.0;
        PlanJob& job = random.pick(plan.jobs);
        job.quantity += 1;
        job.operations.front().options.resize(1);
        job.operations.push_back({"new", {{plan.machines.back().id, 2}}});
        std::ranges::reverse(plan.machines);
    }

private Q_SLOTS:
    void noAlgorithmReturnsAWorseSchedule() {
        for (int seed = 0; seed < 18; ++seed) {
            const Problem problem = problemOf(randomPlan(seed));
            const Objective objective = kObjectives[seed % kObjectives.size()];
            const Schedule good = *solve(problem, repeatable("auto", {objective}, 10'000)).schedules.at(0);
            for (const Algorithm& algorithm : algorithms()) {
                const Schedule next = solveFrom(problem, good, repeatable(algorithm.name, {objective}, 300, 2));
                QVERIFY2(rankOf(next.objectives, objective) <= rankOf(good.objectives, objective), algorithm.name);
            }
        }
    }

    void aScheduleThatCannotBeBetteredStaysAsItIs() {
        for (int seed = 0; seed < 18; ++seed) {
            const Problem problem = problemOf(randomPlan(seed, kTinyPlan));
            const Objective objective = kObjectives[seed % kObjectives.size()];
            const auto rank = [=](const Schedule& schedule) { return rankOf(schedule.objectives, objective); };
            const Schedule best = std::ranges::min(everySchedule(problem), {}, rank);
            QVERIFY(solveFrom(problem, best, repeatable("auto", {objective}, 5'000)).slotOf == best.slotOf);
        }
    }

    void onlyWhatHasToMoveMoves() {
        Plan plan = planOf("'unit': 'second', 'machines': [{'id': 'M'}, {'id': 'N'}, {'id': 'O'}, {'id': 'P'}]");
        for (int job = 0; job < 8; ++job) {
            plan.jobs.push_back({std::to_string(job), {{"1", {{"M", 5}, {"N", 5}}}}});
        }
        plan.jobs.push_back({"A", {{"1", {{"O", 15}}}}});
        plan.jobs.push_back({"B", {{"1", {{"O", 15}, {"P", 15}}}}});
        const Problem problem = problemOf(plan);
        const Schedule earlier =
            timeSequence(problem, {{5, 2, 7, 0, 3, 6, 1, 4, 8, 9}, {0, 3, 4, 7, 9, 10, 13, 14, 16, 17}});
        const Schedule next = solveFrom(problem, earlier, repeatable("auto", {Objective::Makespan}, 100'000));
        QCOMPARE(earlier.objectives[Objective::Makespan], 30);
        QCOMPARE(next.objectives[Objective::Makespan], 20);
        QCOMPARE(movedCount(earlier, next), 1);
    }

    void aCancelledOrderMovesNothingThatGainsNothing() {
        Plan plan = planOf("'unit': 'second', 'machines': [{'id': 'M'}, {'id': 'N'}]");
        plan.jobs = {{"long", {{"1", {{"M", 50}}}}}, {"cancelled", {{"1", {{"N", 5}}}}}, {"next", {{"1", {{"N", 5}}}}}};
        const Problem before = problemOf(plan);
        plan.jobs.erase(plan.jobs.begin() + 1);
        const Problem after = problemOf(plan);
        const Schedule earlier = carryOver(before, timeSequence(before, {{0, 1, 2}, {0, 1, 2}}), after);
        QCOMPARE(solveFrom(after, earlier, repeatable("auto", {}, 1'000)).slotOf[1].start, 5);
    }

    void aScheduleKeepsItsDatesWhenThePlansStartMoves() {
        Plan plan = randomPlan(3, {.lockedStarts = false});
        const Problem before = problemOf(plan);
        const Schedule old = *solve(before, {.algorithm = "fifo"}).schedules.at(0);
        plan.start = "2027-03-28T03:00";
        const Problem after = problemOf(plan);
        const Schedule earlier = carryOver(before, old, after);
        QCOMPARE(earlier.slotOf[0].start, old.slotOf[0].start - 40 * 60);
        QCOMPARE(violationsOf(after, repaired(after, earlier)), "");
    }

    void anyChangeToThePlanIsRepaired() {
        int repairs = 0;
        for (int seed = 0; seed < 150; ++seed) {
            Random random(seed);
            Plan plan = randomPlan(seed);
            const Problem before = problemOf(plan);
            const Result old = solve(before, {.algorithm = "spt"});
            changeAtRandom(plan, random);
            if (const auto after = compilePlan(plan).problem) {
                const Schedule earlier = carryOver(before, *old.schedules.at(0), *after);
                const auto fromFile = readEarlierSchedules(*after, writeResult(before, old)).value;
                QVERIFY(fromFile && fromFile->at(0).slotOf == earlier.slotOf);
                QCOMPARE(violationsOf(*after, repaired(*after, earlier)), "");
                QCOMPARE(violationsOf(*after, solveFrom(*after, earlier, repeatable("auto", {}, 1'000))), "");
                ++repairs;
            }
        }
        QVERIFY(repairs > 50);
    }
};

QTEST_GUILESS_MAIN(RestartTest)
#include "restart_test.moc"
