#include "engine/io/plan/plan_file.h"
#include "engine/io/result_file.h"
#include "engine/io/runs/packing.h"
#include "engine/io/zones.h"
#include "engine/run/encoding.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/decode/schedule_builder.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/edit/manual_move.h"
#include "engine/schedule/edit/progress_log.h"
#include "engine/schedule/explain/explanation.h"
#include "engine/search/anneal/neighbourhood.h"
#include "engine/solver/solver.h"
#include "tests/support/clock_walk.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

constexpr Time kOneMinute = 60;

int seedCount(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("GANTRY_THOROUGHNESS"));
}

/// With the rules that this round of the tests is about.
PlanShape withRules(int seed, PlanShape shape) {
    shape.floor = *static_cast<const bool*>(QTest::qGlobalData("floor", QMetaType::Bool));
    shape.people = !shape.floor || seed % 5 < 3;
    return shape;
}

Plan mixedPlan(int seed, PlanShape shape = {}) {
    shape = withRules(seed, shape);
    shape.progress = seed % 3 == 0;
    shape.shortcuts = seed % 7 == 0;
    return randomPlan(seed, shape);
}

Schedule randomSchedule(const Problem& problem, int seed) {
    Random random(seed);
    return timeSequence(problem, randomDecisions(problem, random));
}

/// Empty if it is feasible.
QString faultsOf(const Problem& problem, const Schedule& schedule, int seed) {
    const QString found = violationsOf(problem, schedule);
    return found.isEmpty() ? found : QString("seed %1: %2").arg(seed).arg(found);
}

} // namespace

/// Properties of random plans with people, tools, centres and items, and then with ovens, outside work and transfer
/// lots too, beside all other rules.
class PropertiesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data() {
        QTest::addColumn<bool>("floor");
        QTest::newRow("people") << false;
        QTest::newRow("floor") << true;
    }

    void everyAlgorithmKeepsTheRules() {
        for (int seed = 1; seed <= seedCount(16); ++seed) {
            const Problem problem = problemOf(mixedPlan(seed));
            for (const Algorithm& algorithm : algorithms()) {
                std::vector objectives{kObjectives[seed % kObjectives.size()]};
                if (algorithm.findsFronts && seed % 4 == 0) {
                    objectives.push_back(kObjectives[(seed + 1) % kObjectives.size()]);
                }
                const Result result = solve(problem, repeatable(algorithm.name, objectives, 600, seed));
                QVERIFY2(!result.schedules.empty(), qPrintable(QString::number(seed) + textOf(result.diagnostics)));
                for (const SharedSchedule& schedule : result.schedules) {
                    QCOMPARE(faultsOf(problem, *schedule, seed), "");
                    QVERIFY(
                        std::ranges::equal(result.lowerBounds.values, schedule->objectives.values, std::less_equal()));
                }
            }
        }
    }

    // solve() withholds a schedule that breaks a rule, so this asks the decoders themselves.
    void everySequenceIsFeasible() {
        for (int seed = 1; seed <= seedCount(200); ++seed) {
            const Problem problem = problemOf(mixedPlan(seed));
            Random random(seed);
            ScheduleBuilder builder(problem);
            for (int round = 0; round < 5; ++round) {
                const Sequence sequence = randomDecisions(problem, random);
                builder.clear();
                std::ranges::for_each(sequence.order, [&](OperationId id) { builder.book(sequence.options[id]); });
                for (const Schedule& schedule : {builder.schedule(), timeSequence(problem, sequence)}) {
                    QCOMPARE(faultsOf(problem, schedule, seed), "");
                }
            }
        }
    }

    // Builds with assertions also compare the timeline with the check as it goes.
    void annealingKeepsTheRules() {
        for (int seed = 1; seed <= seedCount(40); ++seed) {
            const Problem problem = problemOf(mixedPlan(seed, {.jobs = 8}));
            const Problem& timed = problem.hasNeeds() ? problem.withBridgesLocked() : problem;
            Random random(seed);
            Timeline timeline(timed);
            Neighbourhood neighbourhood(timed, timeline, random);
            timeline.load(randomSchedule(problem, seed));
            for (int move = 0; move < 300 && neighbourhood.hasChoice(); ++move) {
                const auto givesUp = [&](const Timeline::Totals& /*totals*/) { return random.chance(0.05); };
                if (neighbourhood.edit() && timeline.retime(givesUp) && random.chance(0.5)) {
                    timeline.commit();
                    const Schedule schedule = timeline.scheduleOf(timeline.snapshot());
                    QCOMPARE(faultsOf(problem, schedule, seed), "");
                    QVERIFY2(schedule.objectives == timeline.objectives(), qPrintable(QString::number(seed)));
                } else {
                    timeline.undo();
                }
                if (move % 50 == 0) {
                    timeline.tidy();
                    neighbourhood.refocus(true);
                }
            }
        }
    }

    // Where it claims no proof, it may miss a best schedule now and then.
    void autoEqualsTheBruteForce() {
        int compared = 0;
        int proved = 0;
        int missed = 0;
        for (int seed = 1; seed <= seedCount(40); ++seed) {
            const Problem problem =
                problemOf(mixedPlan(seed, {.jobs = 2 + seed % 2, .mostSteps = 2 - seed % 2, .machines = 2}));
            if (!suitsClockWalk(problem)) {
                continue;
            }
            const Objective objective = seed % 4 < 2 ? Objective::Makespan : Objective::Tardiness;
            const Result result = solve(problem, repeatable("auto", {objective}, 4'000));
            const ObjectiveValues& found = result.schedules.front()->objectives;
            const Time horizon = static_cast<Time>(found[Objective::Makespan]) + (seed % 4 < 2 ? 0 : 10 * kOneMinute);
            const double least = leastByClockWalk(problem, objective, horizon).value_or(-1);
            const bool isProved = result.ending == Ending::Optimal;
            QVERIFY2(least == found[objective] || (!isProved && least >= 0 && least < found[objective]),
                     qPrintable(QString("seed %1: %2, not %3").arg(seed).arg(found[objective]).arg(least)));
            QVERIFY(result.lowerBounds[objective] <= least);
            ++compared;
            proved += isProved ? 1 : 0;
            missed += least < found[objective] ? 1 : 0;
        }
        QVERIFY(compared > 25 && proved > compared / 2 && missed <= compared / 20);
    }

    void locksAreRefusedOnlyIfNoScheduleKeepsThem() {
        std::array<int, 2> verdicts{};
        for (int seed = 1; seed <= seedCount(150); ++seed) {
            Plan plan =
                randomPlan(seed, withRules(seed, {.jobs = 3, .mostSteps = 1, .machines = 3, .lockedStarts = false}));
            std::ranges::for_each(plan.jobs, [](PlanJob& job) { job.after.clear(); });
            const Problem problem = problemOf(plan);
            Random random(seed);
            std::map<OperationId, WantedLock> locks;
            for (const OperationId id : problem.operationIds()) {
                locks[id] = {problem.options[randomOption(problem, id, random)].machine, kOneMinute * random.below(30)};
                plan.jobs[id].operations[0].lock = {plan.machines[locks[id].machine].id,
                                                    problem.timebase.toUnits(locks[id].start)};
            }
            const Compiled compiled = compilePlan(plan);
            const bool possible = leastByClockWalk(problem, Objective::Makespan, 130 * kOneMinute, locks).has_value();
            QVERIFY2(possible == (compiled.problem != nullptr),
                     qPrintable(QString::number(seed) + textOf(compiled.diagnostics)));
            ++verdicts[possible ? 1 : 0];
        }
        QVERIFY(std::ranges::min(verdicts) > 20);
    }

    void aWholeScheduleCanBeLocked() {
        for (int seed = 1; seed <= seedCount(100); ++seed) {
            Plan plan = mixedPlan(seed);
            const Problem problem = problemOf(plan);
            const Schedule schedule = randomSchedule(problem, seed);
            lockStarts(plan, problem, schedule, schedule.order);
            const Compiled locked = compilePlan(plan);
            QVERIFY2(locked.problem, qPrintable(QString::number(seed) + textOf(locked.diagnostics)));
            QVERIFY(ifStillFeasible(*locked.problem, carryOver(problem, schedule, *locked.problem)));
            // Without the stints in the locks, the search has to find some.
            for (const OperationId id : problem.operationIds()) {
                if (std::optional<PlanLock>& lock = writtenOperation(plan, problem, id).lock) {
                    lock->work.clear();
                }
            }
            QVERIFY2(compilePlan(plan).problem, qPrintable(QString::number(seed)));
        }
    }

    void locksKeepTheirPeopleInABusyShop() {
        Plan plan = examplePlan("people-40");
        const Problem problem = problemOf(plan);
        const Schedule schedule = *solve(problem, repeatable("auto", {Objective::Makespan}, 4'000)).schedules.at(0);
        lockStarts(plan, problem, schedule, schedule.order);
        const Problem locked = problemOf(readPlanFile(writePlanFile(plan)).value.value_or(Plan()));
        for (const OperationId id : locked.operationIds()) {
            QVERIFY(locked.operations[id].carrier != kNone || locked.reserved[id] == schedule.slotOf[id].work);
        }
    }

    void progressAsScheduledChangesNothing() {
        for (int seed = 1; seed <= seedCount(100); ++seed) {
            Plan plan = randomPlan(seed, withRules(seed, {.lockedStarts = false}));
            const Problem problem = problemOf(plan);
            const Schedule schedule = randomSchedule(problem, seed);
            ProgressLog log(problem, schedule);
            log.setNow(problem.now + kOneMinute * (1 + seed % 40));
            log.assumeAsScheduled();
            log.writeTo(plan);
            const Problem later = problemOf(plan);
            const Schedule repaired = pushedBack(later, carryOver(problem, schedule, later));
            QCOMPARE(faultsOf(later, repaired, seed), "");
            // A setup cannot be kept while the part that it is for has not begun its step before.
            const bool losesSetup = std::ranges::any_of(schedule.order, [&](OperationId id) {
                return schedule.slotOf[id].setupStart < later.now && !later.operations[id].lockedStart;
            });
            for (const OperationId id : losesSetup ? IdRange() : problem.operationIds()) {
                QVERIFY2(repaired.slotOf[id].end == schedule.slotOf[id].end, qPrintable(QString::number(seed)));
            }
        }
    }

    void movesByHandKeepTheRules() {
        for (int seed = 1; seed <= seedCount(100); ++seed) {
            const Problem problem = problemOf(mixedPlan(seed));
            const Schedule schedule = randomSchedule(problem, seed);
            Random random(seed);
            for (int round = 0; round < 5; ++round) {
                const Option& option = random.pick(problem.options);
                Drop drop{option.operation, option.machine, kOneMinute * random.below(90)};
                const Operations there = machineQueues(problem, schedule)[option.machine];
                drop.onto =
                    option.kind == MachineKind::Batch && !there.empty() && round % 2 == 0 ? random.pick(there) : kNone;
                drop.withLoad = round % 3 == 0;
                const Landing landing = land(problem, schedule, drop);
                QCOMPARE(landing.schedule ? faultsOf(problem, *landing.schedule, seed) : "", "");
                QCOMPARE(faultsOf(problem, settled(problem, schedule, landing.schedule.value_or(schedule)), seed), "");
            }
        }
    }

    void retimingLeavesAScheduleAsItIs() {
        for (int seed = 1; seed <= seedCount(100); ++seed) {
            const Problem problem = problemOf(mixedPlan(seed));
            const Schedule schedule = randomSchedule(problem, seed);
            QVERIFY2(movedCount(schedule, pushedBack(problem, schedule)) == 0, qPrintable(QString::number(seed)));
        }
    }

    void explanationsAddUp() {
        int waits = 0;
        for (int seed = 1; seed <= seedCount(100); ++seed) {
            const Problem problem = problemOf(mixedPlan(seed));
            const Schedule schedule = randomSchedule(problem, seed);
            const Explanation explanation = explain(problem, schedule);
            for (JobId job = 0; job < std::ssize(explanation.orders); ++job) {
                const OrderExplanation& order = explanation.orders[job];
                QCOMPARE(order.spent.total(), order.completion - problem.jobs[job].release);
                QVERIFY2(std::ranges::min(order.spent.times) >= 0, qPrintable(QString::number(seed)));
                QVERIFY(order.earliestCompletion <= order.completion);
                QVERIFY(std::ssize(explanation.chainTo(problem.jobs[job].operations.last())) <=
                        problem.operationCount());
                waits += order.spent[Cause::People] > 0 && !order.shortages.empty() ? 1 : 0;
            }
        }
        QVERIFY(waits > 25);
    }

    void filesKeepEverything() {
        for (int seed = 1; seed <= seedCount(40); ++seed) {
            const Plan plan = mixedPlan(seed);
            QVERIFY(readPlanFile(writePlanFile(plan)).value == plan);
            const Problem problem = problemOf(plan);
            const Result result = solve(problem, repeatable("auto", {Objective::Makespan}, 200));
            const auto read =
                readSchedules(problem, writeResult(problem, result)).value.value_or(std::vector<Schedule>(1));
            QVERIFY(read.front().slotOf == result.schedules.front()->slotOf);
            const auto unpacked = unpackSchedules(packSchedules(result.schedules, {}, kObjectives), {}, kObjectives);
            QVERIFY(unpacked && *unpacked->front() == *result.schedules.front());
        }
    }
};

QTEST_GUILESS_MAIN(PropertiesTest)
#include "properties_test.moc"
