#include "engine/io/zones.h"
#include "engine/run/encoding.h"
#include "engine/schedule/edit/locking.h"
#include "engine/schedule/edit/manual_move.h"
#include "engine/search/anneal/timeline.h"
#include "engine/solver/solver.h"
#include "tests/support/brute_force.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

/// White goes over to black in 120 minutes, or by way of grey in 5 + 60 + 5.
Plan paintShop() {
    Plan plan = planOf(R"('unit': 'minute', 'machines': [{'id': 'M'}, {'id': 'Saw'}], 'changeovers': [
        {'machine': 'M', 'from': '*', 'to': '*', 'time': 120}, {'machine': 'M', 'from': 'white', 'to': 'grey', 'time': 5},
        {'machine': 'M', 'from': 'grey', 'to': 'black', 'time': 5}])");
    for (const char* colour : {"white", "grey", "black"}) {
        plan.jobs.push_back({.id = colour, .operations = {{"10", {{"M", 60}}}}, .family = colour});
    }
    plan.jobs[2].operations[0].lock = {"M", 130.0};
    return plan;
}

Plan paintShopLockedAtBothEnds() {
    Plan plan = paintShop();
    plan.jobs[0].operations[0].lock = {"M", 0.0};
    return plan;
}

/// Such work shares its moments, and then only the order says which setups it needs.
void makeMostWorkInstant(Plan& plan, int seed) {
    Random random(seed, 1);
    for (PlanJob& job : plan.jobs) {
        job.release.reset();
        for (PlanOption& option : job.operations.front().options) {
            option =
                random.chance(0.8) ? PlanOption{option.machine, 0, 0, random.chance(0.2) ? option.setup : 0} : option;
        }
    }
}

/// A plan with some starts of one of its tighter schedules locked, now and then too early, and the same as a problem
/// that compiling has had no chance to refuse.
struct LockedPlan {
    explicit LockedPlan(int seed) {
        plan = randomPlan(seed, {.jobs = 4 + seed % 2,
                                 .mostSteps = 2 - seed % 2,
                                 .machines = 1 + seed / 2 % 2,
                                 .closedTime = seed % 3 == 0,
                                 .lockedStarts = false,
                                 .shortcuts = true});
        if (seed % 4 == 3) {
            makeMostWorkInstant(plan, seed);
        }
        const Problem open = problemOf(plan);
        Random random(seed);
        std::vector<Schedule> drawn(30);
        std::ranges::generate(drawn, [&] { return timeSequence(open, randomDecisions(open, random)); });
        Schedule source =
            std::ranges::min(drawn, {}, [](const Schedule& of) { return of.objectives[Objective::Setup]; });
        Operations chosen;
        for (const OperationId id : open.operationIds()) {
            if (open.operations[id].predecessors.empty() && random.chance(seed % 4 == 3 ? 0.8 : 0.45)) {
                chosen.push_back(id);
                Time& start = source.slotOf[id].start;
                start = std::max<Time>(0, start - (random.chance(0.3) ? 60 * random.below(4) : 0));
            }
        }
        lockMachines(plan, open, source, chosen);
        unchecked = problemOf(plan);
        lockStarts(plan, open, source, chosen);
        for (const OperationId id : chosen) {
            unchecked.operations[id].lockedStart = source.slotOf[id].start;
        }
    }

    Plan plan;
    Problem unchecked;
};

} // namespace

class LocksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void workFitsBeforeALockByWayOfAThirdFamily() {
        for (const Plan& plan : {paintShop(), paintShopLockedAtBothEnds()}) {
            const Result result = solve(problemOf(plan), {});
            QCOMPARE(result.ending, Ending::Optimal);
            QCOMPARE(result.schedules.at(0)->objectives[Objective::Makespan], 190 * 60);
        }
    }

    void aBridgeBringsItsPredecessorsAlong() {
        Plan plan = paintShopLockedAtBothEnds();
        std::vector<PlanOperation>& routing = plan.jobs[1].operations;
        routing.insert(routing.begin(), {"5", {{"Saw", 65}}});
        QCOMPARE(textOf(compilePlan(plan).diagnostics), "");
        routing.front().options.front().time = 66;
        QVERIFY(textOf(compilePlan(plan).diagnostics).contains("its setup of 120 on M does not fit after white / 10"));
    }

    void aSuccessorIsNoBridgeToItsPredecessor() {
        Plan plan = paintShop();
        plan.machines[0].family = "white";
        plan.jobs = {{.id = "J",
                      .operations = {{.id = "10", .options = {{"M"}}, .family = "black", .lock = {{"M", 9.0}}},
                                     {"20", {{"M"}}}}}};
        QVERIFY(!compilePlan(plan).problem);
        plan.jobs.push_back({"other", {{"10", {{"M"}}}}});
        QVERIFY(compilePlan(plan).problem);
    }

    void oneBridgeServesOnlyOneGap() {
        Plan plan = paintShopLockedAtBothEnds();
        for (const auto& [colour, start] : {std::pair("white", 400.0), {"black", 530.0}}) {
            plan.jobs.push_back({.id = colour + std::string(" 2"),
                                 .operations = {{.id = "10", .options = {{"M", 60}}, .lock = {{"M", start}}}},
                                 .family = colour});
        }
        QVERIFY(!compilePlan(plan).problem);
        plan.jobs.emplace_back(PlanJob(plan.jobs[1])).id = "grey 2";
        QVERIFY(compilePlan(plan).problem);
    }

    void aHopelessSearchForBridgesEndsAndSaysWhatToDo() {
        // Twelve gaps, and eleven bridges that could go into them in any order.
        Plan plan = paintShop();
        const std::vector<PlanJob> colours = std::exchange(plan.jobs, {});
        for (int gap = 0; gap < 12; ++gap) {
            for (PlanJob job : colours) {
                job.id += std::to_string(gap);
                job.operations[0].lock = {"M", 400.0 * gap + (job.family == "black" ? 130 : 0)};
                if (job.family == "grey") {
                    job.operations[0].lock.reset();
                }
                if (job.id != "grey0") {
                    plan.jobs.push_back(job);
                }
            }
        }
        QVERIFY(textOf(compilePlan(plan).diagnostics).contains("none was found; lock that work too"));
    }

    void locksAreRefusedExactlyIfNoScheduleKeepsThem() {
        int refused = 0;
        int bridged = 0;
        for (int seed = 0; seed < 800; ++seed) {
            const LockedPlan locked(seed);
            const std::shared_ptr<const Problem> problem = compilePlan(locked.plan).problem;
            QVERIFY2(everySchedule(locked.unchecked).empty() == !problem, QByteArray::number(seed));
            refused += problem ? 0 : 1;
            bridged += problem && problem->bridged ? 1 : 0;
        }
        QVERIFY2(refused > 30 && bridged > 30, qPrintable(QString("%1 %2").arg(refused).arg(bridged)));
    }

    void aProofOfOptimalityAgreesWithBruteForce() {
        int proofs = 0;
        for (int seed = 0; seed < 300; ++seed) {
            const std::shared_ptr<const Problem> problem = compilePlan(LockedPlan(seed).plan).problem;
            if (!problem) {
                continue;
            }
            const Objective objective = kObjectives[seed / 4 % kObjectives.size()];
            Settings settings = repeatable("auto", {objective}, 3000);
            settings.parameters["enumeration"] = seed % 5 == 0 ? 0 : 1;
            const Result result = solve(*problem, settings);
            if (result.ending == Ending::Optimal) {
                ++proofs;
                const std::vector<double> best = *nonDominated(everySchedule(*problem), {objective}).begin();
                QVERIFY2(pointOf(*result.schedules.at(0), {objective}) == best, QByteArray::number(seed));
            }
        }
        QVERIFY(proofs > 150);
    }

    void everyAlgorithmAndEveryMoveByHandKeepsLocksThatNeedBridges() {
        for (int seed = 0; seed < 200; ++seed) {
            const std::shared_ptr<const Problem> problem = compilePlan(LockedPlan(seed).plan).problem;
            if (!problem || !problem->bridged) {
                continue;
            }
            Schedule schedule;
            for (const Algorithm& algorithm : algorithms()) {
                const Result result = solve(*problem, repeatable(algorithm.name, {}, 100, seed));
                QVERIFY2(result.schedules.size() == 1, qPrintable(algorithm.name + textOf(result.diagnostics)));
                schedule = *result.schedules.front();
            }
            Random random(seed);
            for (int move = 0; move < 20; ++move) {
                const Option& option = random.pick(problem->options);
                schedule = land(*problem, schedule, {option.operation, option.machine, 60 * random.below(60)})
                               .schedule.value_or(schedule);
                QCOMPARE(violationsOf(*problem, schedule), "");
            }
        }
    }

    void whatALargeScheduleKeepsCanBeUnlocked() {
        int bridged = 0;
        for (int seed = 0; seed < 12; ++seed) {
            const Plan open = randomPlan(seed, {.jobs = 30, .lockedStarts = false, .shortcuts = true});
            const Problem problem = problemOf(open);
            const Schedule schedule = *solve(problem, repeatable("auto", {Objective::Setup}, 2000)).schedules.at(0);
            Plan allLocked = open;
            lockStarts(allLocked, problem, schedule, schedule.order);
            for (const JobId job : IdRange{0, 10}) {
                Plan plan = allLocked;
                unlock(plan, problem, operationsOf(problem, job));
                const Compiled compiled = compilePlan(plan);
                QVERIFY2(compiled.problem, qPrintable(QString::number(seed) + textOf(compiled.diagnostics)));
                bridged += compiled.problem->bridged ? 1 : 0;
            }
        }
        QVERIFY(bridged > 20);
    }

    void locksOfNoLengthAtOneMomentRunInTheOrderThatFits() {
        const Problem problem = problemOf(R"('machines': [{'id': 'M'}], 'jobs': [
            {'id': 'A', 'operations': [{'id': '1', 'options': [{'machine': 'M'}], 'lock': {'machine': 'M', 'start': 5}}]},
            {'id': 'B', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'setup': 2}], 'lock': {'machine': 'M', 'start': 5}}]}])");
        QCOMPARE(solve(problem, {}).schedules.at(0)->order, (Operations{1, 0}));
    }

    void aScheduleThatListsInstantWorkBeforeItsPredecessorCanBeImproved() {
        const Problem problem =
            problemOf(R"('unit': 'second', 'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'operations': [
            {'id': '1', 'options': [{'machine': 'M'}], 'lock': {'machine': 'M', 'start': 5}},
            {'id': '2', 'options': [{'machine': 'M', 'setup': 2}]}]}])");
        Settings settings = repeatable("fifo", {}, 1);
        settings.from = {std::make_shared<Schedule>(Schedule{{{0, 5, 5, 5}, {0, 3, 5, 5}}, {1, 0}})};
        const Result result = solve(problem, settings);
        QCOMPARE(textOf(result.diagnostics), "");
        QCOMPARE(result.schedules.at(0)->objectives[Objective::Makespan], 5);
    }

    void aBridgeThatALockNeedsCannotBeDraggedAway() {
        const Problem problem = problemOf(paintShopLockedAtBothEnds());
        const Landing landing = land(problem, *solve(problem, {}).schedules.at(0), {1, 0, 400 * 60});
        QVERIFY(!landing.schedule);
        QVERIFY(landing.remark.text().starts_with("a locked operation has the time for its changeover only"));
    }

    void theSetupOfAnEditIsKnownBeforeItIsTimed() {
        Plan plan = paintShop();
        plan.jobs[2].operations[0].lock->start = 1000.0;
        const Problem problem = problemOf(plan);
        Timeline timeline(problem);
        timeline.load({{1, 0, 2}, {0, 1, 2}});
        QCOMPARE(timeline.totals().setup, 240 * 60);
        QVERIFY(timeline.relocate(0, 0, -1, timeline.place(1)));
        QCOMPARE(timeline.totals().setup, 10 * 60);
    }
};

QTEST_GUILESS_MAIN(LocksTest)
#include "locks_test.moc"
