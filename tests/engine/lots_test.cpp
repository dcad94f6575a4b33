#include "engine/io/export/export.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/results/schedule_sheets.h"
#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/schedule/decode/retiming.h"
#include "engine/schedule/edit/joining.h"
#include "engine/schedule/edit/moving_rest.h"
#include "engine/schedule/edit/progress_log.h"
#include "engine/schedule/edit/splitting.h"
#include "engine/schedule/orders.h"
#include "engine/solver/solver.h"
#include "tests/support/imports.h"
#include "tests/support/random_plan.h"
#include "tests/support/worked_examples.h"

#include <QTest>

#include <random>

using namespace gantry;
using namespace gantry::testing;

namespace {

constexpr int kSeeds = 90;

/// A is cut for 100 minutes, turned for 200 and washed, and then goes into Z.
Plan lathePlan() {
    return planOf(R"('unit': 'minute', 'machines': [{'id': 'Saw'}, {'id': 'L1'}, {'id': 'L2'}, {'id': 'Wash'}],
        'transport': [{'from': 'L1', 'to': 'L2', 'time': 5}],
        'jobs': [{'id': 'A', 'quantity': 100, 'weight': 2, 'due': 350, 'operations': [
                   {'id': '10', 'options': [{'machine': 'Saw', 'per_piece': 1}]},
                   {'id': '20', 'options': [{'machine': 'L1', 'setup': 10, 'per_piece': 2},
                                            {'machine': 'L2', 'setup': 30, 'per_piece': 3}]},
                   {'id': '30', 'options': [{'machine': 'Wash', 'per_piece': 1}]}]},
                 {'id': 'Z', 'after': ['A'], 'operations': [{'id': '10', 'options': [{'machine': 'Saw', 'time': 5}]}]}])");
}

/// Cut, and on the first lathe from 100 until now.
Plan turningAt(double now) {
    Plan plan = lathePlan();
    plan.now = now;
    plan.jobs[0].operations[0].actual = {"Saw", 0.0, 100.0};
    plan.jobs[0].operations[1].actual = {"L1", 100.0};
    return plan;
}

Schedule dispatchedFor(const Problem& problem) {
    return *solve(problem, repeatable("fifo", {Objective::Makespan}, 1)).schedules.at(0);
}

/// "A.1 40 [10! 20] <B": the quantity, the steps with a mark for what has begun, and what it waits for.
QString jobsOf(const Plan& plan) {
    QStringList jobs;
    for (const PlanJob& job : plan.jobs) {
        QStringList steps;
        for (const PlanOperation& step : job.operations) {
            steps << QString::fromStdString(step.id) + (step.actual ? "!" : "");
        }
        jobs << QString("%1 %2 [%3]").arg(job.id.c_str()).arg(job.quantity).arg(steps.join(' '));
        for (const std::string& part : job.after) {
            jobs.back() += " <" + QString::fromStdString(part);
        }
    }
    return jobs.join(", ");
}

Plan planAfter(const LotEdit& edit) {
    if (!edit.plan) {
        throw std::runtime_error(edit.refusal.text());
    }
    return *edit.plan;
}

LotEdit joinAll(const Plan& plan, int job = 0) {
    return joinLots(plan, lotsWith(plan.jobs, job), Timebase(plan.unit));
}

Plan withoutLockedStarts(Plan plan) {
    for (PlanJob& job : plan.jobs) {
        std::ranges::for_each(job.operations, unlockStart);
    }
    return plan;
}

/// Each order with its quantity, its weight and its steps, which no edit of lots may change.
QString ordersIn(const Plan& plan) {
    Plan orders;
    for (const Lots& lots : lotsByOrder(plan.jobs)) {
        PlanJob& order = orders.jobs.emplace_back(wholeOrder(plan.jobs, lots));
        order.after = {QString::number(order.weight).toStdString()};
        std::ranges::for_each(order.operations, [](PlanOperation& step) { step.actual.reset(); });
    }
    return jobsOf(orders);
}

/// A random plan with quantities worth splitting, and its schedule, as edits and time go by.
struct RandomShop {
    explicit RandomShop(int seed)
        : random(seed), plan(withoutLockedStarts(randomPlan(
                            seed, {.closedTime = seed % 10 == 0, .people = seed % 3 == 0, .floor = seed % 2 == 1}))) {
        for (PlanJob& job : plan.jobs) {
            job.quantity = std::array{1.0, 2.0, 2.5, 7.0, 10.0}.at(pick(5));
        }
        for (PlanMachine& machine : plan.machines) {
            machine.capacity = machine.isBatch() ? std::optional(20.0) : std::nullopt;
        }
        problem = problemOf(plan);
        schedule = dispatchedFor(problem);
    }

    int pick(std::size_t count) { return static_cast<int>(random() % count); }

    void passTime() {
        ProgressLog log(problem, schedule);
        const Time left = std::max<Time>(0, static_cast<Time>(schedule.objectives[Objective::Makespan]) - problem.now);
        log.setNow(problem.now + pick(left / kFloorMinute / 3 + 1) * kFloorMinute);
        log.assumeAsScheduled();
        LotEdit edit{.plan = plan};
        log.writeTo(*edit.plan);
        take(edit);
    }

    void lockSomething() {
        lockStarts(plan, problem, schedule, {pick(problem.operations.size())});
        take({.plan = plan});
    }

    LotEdit moveSomeRest() {
        const auto running = std::ranges::find(problem.operations, Progress::Running, &Operation::progress);
        if (running == problem.operations.end()) {
            return {};
        }
        const auto id = static_cast<OperationId>(running - problem.operations.begin());
        const std::vector<MachineId> machines = machinesInRouting(plan, writtenOperation(plan, problem, id));
        return moveRest(
            plan, problem,
            {id, piecesDone(plan, problem, schedule, id), pick(2) == 0 ? kNone : machines[pick(machines.size())]});
    }

    void take(const LotEdit& edit) {
        plan = planAfter(edit);
        const Compiled compiled = compileReleasingLocks(plan, findZone);
        Problem next = compiled.problem ? *compiled.problem : problemOf(plan);
        schedule = pushedBack(next, handedDown(problem, schedule, edit, next));
        problem = std::move(next);
    }

    std::mt19937 random;
    Plan plan;
    Problem problem;
    Schedule schedule;
};

Plan updated(const Plan& base, const QByteArray& sheet, QString* report = nullptr) {
    const tables::Import result = imported(sheet, {}, &base);
    QStringList lines;
    for (const tables::Change& change : result.changes) {
        lines << tables::describe(change);
    }
    if (report != nullptr) {
        *report = lines.join("; ");
    }
    Plan plan = planFrom(result);
    problemOf(plan);
    return plan;
}

Plan movedAt(double now, double done) {
    const Plan plan = turningAt(now);
    return planAfter(moveRest(plan, problemOf(plan), {1, done, 2}));
}

} // namespace

class LotsTest : public QObject {
    Q_OBJECT

private slots:
    void splitsEvenlyAndAssembliesWaitForAllLots() {
        const Plan plan = planAfter(splitEvenly(lathePlan(), 0, 3));
        QCOMPARE(jobsOf(plan), "A.1 34 [10 20 30], A.2 33 [10 20 30], A.3 33 [10 20 30], Z 1 [10] <A.1 <A.2 <A.3");
        QCOMPARE(plan.jobs[0].weight, 0.68);
        QCOMPARE(plan.jobs[2].lotOf, "A");
        QVERIFY(planAfter(joinAll(plan)) == lathePlan());
    }

    void lotsOfALotBelongToTheOrderAndTakeFreeIds() {
        Plan plan = lathePlan();
        plan.jobs[1].id = "A.2";
        plan = planAfter(splitJob(planAfter(splitJob(plan, 0, {30})), 0, {10, 20}));
        QCOMPARE(jobsOf(plan), "A.1 10 [10 20 30], A.4 20 [10 20 30], A.3 70 [10 20 30], A.2 1 [10] <A.1 <A.4 <A.3");
        QCOMPARE(lotsWith(plan.jobs, 1), (Lots{0, 1, 2}));
        QCOMPARE(jobsOf(planAfter(joinLots(plan, {0, 2}, {}))),
                 "A.1 80 [10 20 30], A.4 20 [10 20 30], A.2 1 [10] <A.1 <A.4");
    }

    void refusesWithAReason() {
        const Plan plan = lathePlan();
        QCOMPARE(splitEvenly(plan, 1, 2).refusal.text(), "its quantity is 1");
        QCOMPARE(splitEvenly(plan, 0, 101).refusal.text(), "its quantity is 100");
        for (const double count : {1.0, 2.5, -3.0, 1e30}) {
            QVERIFY(splitEvenly(plan, 0, count).refusal.text().ends_with("from 2 to 1000"));
        }
        QCOMPARE(splitJob(plan, 0, {60, 50}).refusal.text(), "the lots add up to 110, but its quantity is 100");
        QVERIFY(!splitJob(plan, 0, {0, 50}).plan && !splitJob(plan, 0, {100}).plan);
        QCOMPARE(joinAll(plan).refusal.text(), "there is no other lot to join it with");
        Plan lots = planAfter(splitEvenly(plan, 0, 2));
        QCOMPARE(joinLots(lots, {0}, {}).refusal.text(), "there is no other lot to join it with");
        QCOMPARE(joinLots(lots, {0, 2}, {}).refusal.text(), "A.1 and Z are not lots of one order");
        lots.jobs[1].operations[1].options.pop_back();
        QCOMPARE(joinAll(lots).refusal.text(), "operation 20 is not the same in A.1 and A.2");
        lots.jobs[1].operations[2].actual = {"Wash", 0.0};
        QCOMPARE(joinAll(lots).refusal.text(), "A.2 has no operation left that has not begun");
    }

    void whatHasBegunStaysWithTheOrder() {
        const Plan plan = planAfter(splitEvenly(turningAt(150), 0, 2));
        QCOMPARE(jobsOf(plan), "A 100 [10! 20!], A.1 50 [30] <A, A.2 50 [30] <A, Z 1 [10] <A.1 <A.2");
        QCOMPARE(quantityOf(plan.jobs, {0, 1, 2}), 100);
        QCOMPARE(dispatchedFor(problemOf(plan)).slotOf[1].end, 300 * kFloorMinute);
        QVERIFY(planAfter(joinAll(plan)) == turningAt(150));
    }

    void onlyTheFirstLotKeepsALockedStart() {
        Plan plan = lathePlan();
        const Problem problem = problemOf(plan);
        lockStarts(plan, problem, dispatchedFor(problem), {3});
        plan.jobs[0].operations[2].lock->start.reset();
        plan = planAfter(splitEvenly(plan, 0, 2));
        QVERIFY(plan.jobs[0].operations[0].lock && !plan.jobs[1].operations[0].lock);
        QVERIFY(plan.jobs[1].operations[2].lock && !plan.jobs[2].operations[0].lock);
        problemOf(plan);
    }

    void theLastLotLeftBecomesTheOrderAgain() {
        Plan plan = planAfter(splitEvenly(lathePlan(), 0, 2));
        plan.jobs = {plan.jobs[1]};
        plan.jobs[0].id = "Renamed";
        plan = planAfter(joinAll(plan));
        QCOMPARE(jobsOf(plan), "A 50 [10 20 30]");
        QVERIFY(plan.jobs[0].lotOf.empty());
    }

    void findsTheFewestLotsThatFitAnOven() {
        Plan plan = lathePlan();
        const auto fewest = [&] { return fewestLotsThatFit(plan, plan.jobs[0]).value_or(0); };
        QCOMPARE(fewest(), 1);
        plan.machines[3].kind = "batch";
        plan.machines[3].capacity = 3.3;
        plan.jobs[0].operations[2].size = 0.1;
        QCOMPARE(fewest(), 4);
        const Plan lots = planAfter(splitEvenly(plan, 0, 4));
        problemOf(lots);
        QCOMPARE(joinAll(lots).refusal.text(), "together they are too large for a load");
        plan.jobs[0].quantity = 99;
        QCOMPARE(fewest(), 3);
        plan.jobs[0].operations[2].size = 4;
        QCOMPARE(fewest(), 0);
        plan.jobs[0].operations[2].options.push_back({"Saw"});
        QCOMPARE(fewest(), 1);
    }

    void theRestRunsElsewhereWithANewSetup() {
        Plan plan = turningAt(200);
        plan.machines[1].down = {{180.0, 900.0}};
        const Problem problem = problemOf(plan);
        const Schedule schedule = dispatchedFor(problem);
        QCOMPARE(piecesDone(plan, problem, schedule, 1), 40);
        QCOMPARE(breakdownDuring(plan, problem, schedule, 1), 180 * kFloorMinute);
        plan = planAfter(moveRest(plan, problem, {1, 40}));
        QCOMPARE(jobsOf(plan), "A.1 40 [10! 20! 30], A.2 60 [20 30], Z 1 [10] <A.1 <A.2");
        QVERIFY(plan.jobs[0].operations[1].actual->end == Moment(180.0));
        QVERIFY(plan.jobs[1].release == Moment(205.0));
        QCOMPARE(dispatchedFor(problemOf(plan)).slotOf[3],
                 (Slot{2, 200 * kFloorMinute, 230 * kFloorMinute, 410 * kFloorMinute}));
        QCOMPARE(jobsOf(planAfter(joinAll(plan))),
                 "A.1 40 [10! 20!], A.2 60 [20], A.3 100 [30] <A.1 <A.2, Z 1 [10] <A.3");
    }

    void theRestOfOnePieceOrOfATimePerLotIsShorter() {
        for (const double quantity : {1, 10}) {
            Plan plan = turningAt(160);
            plan.jobs[0].quantity = quantity;
            plan.jobs[0].operations[1].options = {{"L1", 200}};
            const Problem problem = problemOf(plan);
            const double done = piecesDone(plan, problem, dispatchedFor(problem), 1);
            QCOMPARE(done, 0.3 * quantity);
            QCOMPARE(moveRest(plan, problem, {1, done}).refusal.text(), "its routing has no other machine");
            QVERIFY(!moveRest(plan, problem, {1, quantity, 2}).plan && !moveRest(plan, problem, {2, 0, 2}).plan);
            plan = planAfter(moveRest(plan, problem, {1, done, 2}));
            const Problem after = problemOf(plan);
            QCOMPARE(after.options[after.operations[after.jobs[1].operations.first].options.first].processing,
                     140 * kFloorMinute);
            QCOMPARE(quantityOf(plan.jobs, {0, 1}), quantity);
            QCOMPARE(plan.jobs[0].operations.size(), quantity == 1 ? 2U : 3U);
        }
    }

    void aLoadIsBrokenOffAsAWhole() {
        Plan plan = turningAt(150);
        plan.jobs[1] = plan.jobs[0];
        plan.jobs[1].id = "B";
        plan.jobs[1].operations.erase(plan.jobs[1].operations.begin());
        for (PlanMachine& oven : std::span(plan.machines).subspan(1, 2)) {
            oven.kind = "batch";
            oven.capacity = 200;
        }
        const LotEdit edit = moveRest(plan, problemOf(plan), {1, 0, 2});
        QCOMPARE(jobsOf(planAfter(edit)), "A 100 [10! 20!], A.1 100 [20 30] <A, B 100 [20!], B.1 100 [20 30] <B");
        QCOMPARE(edit.lots, (Lots{1, 3}));
        problemOf(planAfter(edit));
    }

    void splittingAndJoiningGivesThePlanBack() {
        int tried = 0;
        for (int seed = 1; seed <= kSeeds; ++seed) {
            RandomShop shop(seed);
            if (seed % 4 != 0) {
                shop.passTime();
            }
            const int job = shop.pick(shop.plan.jobs.size());
            if (const LotEdit split = splitEvenly(shop.plan, job, 2 + shop.pick(3)); split.plan) {
                problemOf(*split.plan);
                const LotEdit again = splitEvenly(*split.plan, split.lots.back(), 2);
                const Plan joined = planAfter(joinAll(again.plan.value_or(*split.plan), job));
                QVERIFY2(withoutLockedStarts(joined) == withoutLockedStarts(shop.plan),
                         qPrintable(QString::number(seed)));
                ++tried;
            }
        }
        QVERIFY(tried > kSeeds / 3);
    }

    void anyEditsKeepTheOrdersAndAFeasibleSchedule() {
        std::array<int, 3> made{};
        for (int seed = 1; seed <= kSeeds; ++seed) {
            RandomShop shop(seed);
            const QString orders = ordersIn(shop.plan);
            shop.lockSomething();
            for (int turn = 0; turn < 12; ++turn) {
                const int kind = shop.pick(3);
                const int job = shop.pick(shop.plan.jobs.size());
                const LotEdit edit = kind == 0   ? splitEvenly(shop.plan, job, 2 + shop.pick(2))
                                     : kind == 1 ? joinAll(shop.plan, job)
                                                 : shop.moveSomeRest();
                edit.plan ? shop.take(edit) : shop.passTime();
                made.at(kind) += edit.plan ? 1 : 0;
                QCOMPARE(violationsOf(shop.problem, shop.schedule), "");
                QCOMPARE(ordersIn(shop.plan), orders);
            }
        }
        QVERIFY(std::ranges::min(made) > kSeeds / 3);
    }

    void theLotsAreOneOrderInReports() {
        Plan plan = planAfter(splitEvenly(turningAt(150), 0, 4));
        const Problem problem = problemOf(plan);
        const Schedule schedule = dispatchedFor(problem);
        QCOMPARE(lateJobCount(problem, schedule), 2);
        QCOMPARE(lateOrderCount(problem, schedule), 1);
        QCOMPARE(orderCount(problem), 2);
        QCOMPARE(orderWith(problem, schedule, 0).delay, 50 * kFloorMinute);
        const tables::Sheet sheet = scheduleWorkbook(plan, problem, schedule).sheets.at(1);
        QCOMPARE(sheet.rowCount(), 3);
        QCOMPARE(sheet.at(1, 0).text, "A");
        QCOMPARE(sheet.at(1, 3).number, 100);
        QCOMPARE(sheet.at(1, 5).number, 400);
    }

    void anUnchangedSheetLeavesTheLotsAlone() {
        const QByteArray sheet = tables::writePlanCsv(lathePlan()).value.value();
        for (const Plan& plan :
             {planAfter(splitEvenly(lathePlan(), 0, 3)), planAfter(splitEvenly(turningAt(150), 0, 2)), movedAt(180, 40),
              movedAt(101, 0.5), planAfter(joinAll(movedAt(180, 40)))}) {
            QString report;
            const Plan after = updated(plan, sheet, &report);
            QCOMPARE(jobsOf(after), jobsOf(plan));
            QVERIFY(after == plan);
            QCOMPARE(report, "");
            QCOMPARE(jobsOf(updated(plan, tables::writePlanCsv(plan).value.value())), jobsOf(plan));
        }
    }

    void dueDatesAndQuantitiesReachTheLots() {
        const Plan base = planAfter(splitJob(lathePlan(), 0, {25}));
        QString report;
        const Plan plan = updated(base, "Order,Quantity,Due\nA,120,500\nZ,1,", &report);
        QCOMPARE(report, "changed order A and its 2 lots: quantity, due date");
        QCOMPARE(jobsOf(plan), "A.1 30 [10 20 30], A.2 90 [10 20 30], Z 1 [10] <A.1 <A.2");
        QVERIFY(plan.jobs[0].due == Moment(500.0) && plan.jobs[1].due == Moment(500.0));
        QCOMPARE(jobsOf(updated(base, "Order,Quantity\nA,1\nZ,1")), "A.2 1 [10 20 30], Z 1 [10] <A.2");
        QCOMPARE(jobsOf(updated(movedAt(180, 40), "Order,Quantity\nA,90")), "A.1 40 [10! 20! 30], A.2 50 [20 30]");
        QCOMPARE(jobsOf(updated(base, "Order,Quantity\nZ,1", &report)), "Z 1 [10]");
        QCOMPARE(report, "removed order A and its 2 lots; changed order Z: orders to wait for");
    }

    void aNewRoutingReachesEachLotWhereItStands() {
        const QByteArray sheet = "Order,Operation,Machine,Time per piece\nA,20,L1,2\nA,25,Saw,1\nA,30,Wash,4";
        const Plan plan = updated(planAfter(splitEvenly(turningAt(150), 0, 2)), sheet);
        QCOMPARE(jobsOf(plan), "A 100 [20!], A.1 50 [25 30] <A, A.2 50 [25 30] <A");
        QCOMPARE(plan.jobs[2].operations[1].options[0].perPiece, 4);
        QCOMPARE(jobsOf(updated(plan, "Order,Operation,Machine,Time per piece\nA,30,Wash,4")),
                 "A.1 50 [30], A.2 50 [30]");
        QCOMPARE(jobsOf(updated(plan, "Order,Operation,Machine,Time per piece\nA,20,L1,2")), "A 100 [20!]");
    }

    void progressOfTheOrderReachesTheLots() {
        const QByteArray head = "Order,Operation,Machine,Time per piece,Ran from,Ran until\n";
        Plan plan = planAfter(splitEvenly(lathePlan(), 0, 2));
        plan = updated(plan, head + "A,10,Saw,1,0,\nA,20,L1,2,,\nA,30,Wash,1,,");
        QCOMPARE(jobsOf(plan), "A.1 50 [10! 20 30], A.2 50 [10 20 30]");
        plan = updated(plan, head + "A,10,Saw,1,0,100\nA,20,L1,2,100,\nA,30,Wash,1,,");
        QCOMPARE(jobsOf(plan), "A 100 [10!], A.1 50 [20! 30] <A, A.2 50 [20 30] <A");
        plan = updated(plan, head + "A,10,Saw,1,0,100\nA,20,L1,2,100,300\nA,30,Wash,1,,");
        QCOMPARE(jobsOf(plan), "A 100 [10! 20!], A.1 50 [30] <A, A.2 50 [30] <A");
        plan = updated(plan, head + "A,10,Saw,1,0,100\nA,20,L1,2,100,300\nA,30,Wash,1,300,400");
        QCOMPARE(jobsOf(plan), "A 100 [10! 20! 30!]");
        QCOMPARE(plan.jobs[0].weight, 2);
    }

    void aNewAssemblyWaitsForAllLots() {
        const Plan plan = updated(planAfter(splitEvenly(turningAt(150), 0, 2)),
                                  "Order,Operation,Machine,Time,After\nA,,,,\nN,10,Saw,1,A");
        QCOMPARE(jobsOf(plan), "A 100 [10! 20!], A.1 50 [30] <A, A.2 50 [30] <A, N 1 [10] <A.1 <A.2");
    }

    void lotsAloneStayVersionOne() {
        const Plan plan = movedAt(180, 40);
        QVERIFY(writePlanFile(plan).contains("\"version\": 1"));
        QVERIFY(readPlanFile(writePlanFile(plan)).value == plan);
        QVERIFY(tables::writePlanWorkbook(plan).diagnostics.empty());
        const auto isLotOf = [](const tables::Cell& title) { return title.text == "Lot of"; };
        QVERIFY(std::ranges::none_of(tables::sheetsOf(lathePlan()).sheets.at(1).rows.front(), isLotOf));
    }

    void aForeignLotOfIsKept() {
        for (const QByteArray value : {"7", "true", "[1,2]", "{\"erp\":4}"}) {
            const Plan plan =
                planOf("'machines': [{'id': 'M'}], 'jobs': [{'id': 'A', 'quantity': 4, 'lot_of': " + value +
                       ", 'operations': [{'id': '1', 'options': [{'machine': 'M'}]}]}]");
            QVERIFY(plan.jobs[0].lotOf.empty());
            QVERIFY(writePlanFile(plan).contains("\"lot_of\": " + value));
            QVERIFY(writePlanFile(planAfter(splitEvenly(plan, 0, 2))).contains("\"lot_of_note\": " + value));
        }
    }
};

QTEST_GUILESS_MAIN(LotsTest)
#include "lots_test.moc"
