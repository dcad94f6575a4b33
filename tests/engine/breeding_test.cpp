#include "engine/search/breed/breeder.h"
#include "engine/search/breed/ledger.h"
#include "engine/search/construct/first_schedules.h"
#include "engine/search/construct/levelling.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"
#include "tests/support/shop_kinds.h"

#include <QTest>

#include <set>
#include <utility>

using namespace gantry;
using namespace gantry::testing;

namespace {

Run endlessRun(const Problem& problem, Objective objective) {
    return {problem, algorithms().front(), repeatable("auto", {objective}, 100'000'000)};
}

Elite eliteWith(const Problem& problem, const Schedule& schedule) {
    Elite elite{.schedule = std::make_shared<const Schedule>(schedule)};
    for (const OperationId id : problem.operationIds()) {
        const Slot& slot = schedule.slotOf[id];
        elite.genes.push_back({.option = optionOf(problem, id, slot), .moment = static_cast<double>(slot.start)});
    }
    return elite;
}

std::vector<Aim> aimsInTurn(const Problem& problem) {
    std::vector<Aim> aims;
    for (const OperationId id : problem.operationIds()) {
        aims.push_back({problem.operations[id].options.first, 1.0 * id});
    }
    return aims;
}

/// Every machine works without a break until 1000, and each job goes on from one to the next that begins after it.
Plan shopWithoutSlack(int machines, int cuts, int seed) {
    Random random(seed);
    Plan plan = jobShop(0, machines, 0);
    std::set<std::tuple<int, int, std::string>> pieces;
    for (const PlanMachine& machine : plan.machines) {
        std::set<int> ends{1000};
        std::generate_n(std::inserter(ends, ends.end()), cuts, [&] { return random.between(1, 999); });
        for (int start = 0; const int end : ends) {
            pieces.emplace(std::exchange(start, end), end, machine.id);
        }
    }
    while (!pieces.empty()) {
        PlanJob& job = plan.jobs.emplace_back(PlanJob{std::to_string(plan.jobs.size())});
        for (auto piece = pieces.begin(); piece != pieces.end();) {
            const auto [start, end, machine] = pieces.extract(piece).value();
            job.operations.push_back({std::to_string(start), {{machine, 1.0 * (end - start)}}});
            piece = pieces.lower_bound({end + 1, 0, ""});
        }
    }
    return plan;
}

/// How many rounds each way gets, if way n gains `gains[n]` and takes `efforts[n]`.
std::vector<int> turnsOf(Ledger& ledger, const std::vector<double>& gains, const std::vector<double>& efforts,
                         double fromAge) {
    constexpr int kRounds = 4000;
    std::vector<int> turns(gains.size());
    for (int round = 0; round < kRounds; ++round) {
        const int way = ledger.next();
        ++turns[way];
        ledger.record(way, efforts[way], gains[way], fromAge + 1.0 * round / kRounds);
    }
    return turns;
}

} // namespace

class BreedingTest : public QObject {
    Q_OBJECT

private slots:
    void everyWayKeepsEveryRule() {
        int checked = 0;
        for (int seed = 0; seed < 48; ++seed) {
            const PlanShape shape{
                .shortcuts = seed % 5 == 0, .people = seed % 2 == 0, .progress = seed % 3 == 0, .floor = seed % 4 >= 2};
            const Problem problem = problemOf(tightened(randomPlan(seed, shape), 0.6));
            const Objective objective =
                std::array{Objective::Tardiness, Objective::Makespan, Objective::LateJobs}[seed / 4 % 3];
            Run run = endlessRun(problem, objective);
            offerFirstSchedules(run);
            if (run.finished()) {
                continue;
            }
            const Stock stock(run, objective);
            Random random(seed);
            Breeder breeder(run, stock, random);
            const Elite mother = eliteWith(problem, breeder.founder().value_or(*run.best().front()));
            const Elite father = eliteWith(problem, *run.best().front());
            for (const Way way : stock.ways) {
                const Recipe recipe{way, static_cast<Crossing>(random.below(kCrossings)), random.chance(0.5)};
                const std::optional<Schedule> child = breeder.offspring(recipe, mother, father, {1e300});
                QVERIFY2(child ? violationsOf(problem, *child).isEmpty() : run.finished(), QByteArray::number(seed));
                checked += child ? 1 : 0;
            }
        }
        QVERIFY2(checked > 150, QByteArray::number(checked));
    }

    void aChildTakesEachJobWholeFromOneParent() {
        const Problem problem = problemOf(jobShop(12, 3, 1));
        Elite mother;
        Elite father;
        for (const OperationId id : problem.operationIds()) {
            mother.genes.push_back({.option = 0, .moment = 1.0 * id});
            father.genes.push_back({.option = 1, .moment = 100.0 - id});
        }
        Random random(1);
        std::array<int, kCrossings> fromFather{};
        for (int round = 0; round < 400; ++round) {
            const std::vector<Aim> child =
                childOf(problem, mother, father, static_cast<Crossing>(round % kCrossings), random);
            for (const Job& job : problem.jobs) {
                const auto own = std::span(child).subspan(job.operations.first, job.operations.count);
                QCOMPARE(std::ranges::count(own, own.front().option, &Aim::option), job.operations.count);
                fromFather[round % kCrossings] += own.front().option;
            }
        }
        const auto [half, few, none, outsideStretch] = fromFather;
        QVERIFY(std::abs(half - 600) < 70 && few > 0 && few < half / 2 && none == 0 && outsideStretch > half);
    }

    void effortGoesToWhatGainsAndComesBackWhenThatChanges() {
        Ledger ledger({1, 1, 1});
        const std::vector<int> early = turnsOf(ledger, {1, 0, 1}, {1, 1, 10}, 0);
        QVERIFY(early[0] > 3600 && early[1] > 40 && early[2] > 4);
        QVERIFY(turnsOf(ledger, {0, 1, 0}, {1, 1, 10}, 1)[1] > 3000);
    }

    void thriftGathersAFamilyAndAPriceOfWorkKeepsToTheQuickMachine() {
        const Problem problem = problemOf(R"('unit': 'second', 'machines': [{'id': 'quick'}, {'id': 'slow'}],
            'changeovers': [{'machine': 'quick', 'from': '*', 'to': '*', 'time': 5}], 'jobs': [
            {'id': 'A', 'family': 'red', 'operations': [{'id': '1', 'options': [{'machine': 'quick', 'time': 2}]}]},
            {'id': 'B', 'family': 'blue', 'operations': [{'id': '1', 'options': [{'machine': 'quick', 'time': 2}]}]},
            {'id': 'C', 'family': 'red', 'operations': [{'id': '1', 'options': [{'machine': 'quick', 'time': 2}, {'machine': 'slow', 'time': 12}]}]}])");
        Run run = endlessRun(problem, Objective::Makespan);
        GuidedBooking booking(run);
        const auto endWith = [&](Leeway leeway) {
            return booking.book(aimsInTurn(problem), leeway)->objectives()[Objective::Makespan];
        };
        QCOMPARE(endWith({}), 16);
        QCOMPARE(endWith({.thrift = 1}), 11);
        QCOMPARE(endWith({.priceOfWork = 0.5}), 12);
        QCOMPARE(endWith({.priceOfWork = 1}), 16);
    }

    void justifyingNeverLengthensAShopWithOperators() {
        int shortened = 0;
        for (int seed = 0; seed < 20; ++seed) {
            const Problem problem = problemOf(withOperators(jobShop(6, 5, seed), 3));
            Run run = endlessRun(problem, Objective::Makespan);
            GuidedBooking booking(run);
            ScheduleBuilder& builder = *booking.book(aimsInTurn(problem), {});
            const double before = builder.objectives()[Objective::Makespan];
            QVERIFY(Justifier(run, Objective::Makespan, static_cast<Time>(before)).justify(builder));
            QCOMPARE(violationsOf(problem, builder.schedule()), "");
            QVERIFY(builder.objectives()[Objective::Makespan] <= before);
            shortened += builder.objectives()[Objective::Makespan] < before ? 1 : 0;
        }
        QVERIFY(shortened > 15);
    }

    void aShopWhoseHoursRunOutIsStillImproved() {
        Plan plan = withOperators(withDueDates(jobShop(10, 6, 1), 1.2), 5);
        const Problem open = problemOf(plan);
        const Schedule start = *solve(open, {.algorithm = "mwkr"}).schedules.at(0);
        for (const MachineId machine : open.machineIds()) {
            const Time end = start.slotOf[machineQueues(open, start)[machine].back()].end;
            plan.machines[machine].down = {{open.timebase.toUnits(end) + 20, 1e6}};
        }
        const Problem problem = problemOf(plan);
        Run run = endlessRun(problem, Objective::Tardiness);
        offerFirstSchedules(run);
        const Stock stock(run, Objective::Tardiness);
        Random random(1);
        const std::optional<Schedule> founder = Breeder(run, stock, random).founder();
        QVERIFY(founder && !founder->objectives.overruns());
        const Schedule best = *solve(problem, repeatable("auto", {Objective::Tardiness}, 60'000)).schedules.at(0);
        QVERIFY(best.objectives[Objective::Tardiness] < start.objectives[Objective::Tardiness]);
    }

    void bookingStopsWithTheRun() {
        const Problem problem = problemOf(jobShop(3, 3, 1));
        Run run = endlessRun(problem, Objective::Makespan);
        GuidedBooking booking(run);
        ScheduleBuilder& builder = *booking.book(aimsInTurn(problem), {});
        run.finish(Ending::Stopped);
        QVERIFY(!Justifier(run, Objective::Makespan, 10'000'000).justify(builder));
        QVERIFY(booking.book(aimsInTurn(problem), {}) == nullptr);
    }

    void levellingOftenFindsTheOrderWithoutIdleTimeThatDispatchingMisses() {
        int perfect = 0;
        for (int seed = 0; seed < 10; ++seed) {
            const Problem problem = problemOf(shopWithoutSlack(8, 20, seed));
            Run run = endlessRun(problem, Objective::Makespan);
            offerFirstSchedules(run);
            const double bound = run.lowerBounds()[Objective::Makespan];
            GuidedBooking booking(run);
            const ScheduleBuilder* levelled = booking.book(levelledAims(run, *run.best().front()), {});
            perfect += levelled != nullptr && levelled->objectives()[Objective::Makespan] == bound ? 1 : 0;
        }
        QVERIFY2(perfect >= 6, QByteArray::number(perfect));
    }

    void aMarketPutsLastWhatTakesMuchAndWeighsLittle_data() {
        QTest::addColumn<bool>("peopleAreScarce");
        QTest::newRow("a machine") << false;
        QTest::newRow("an operator") << true;
    }

    void aMarketPutsLastWhatTakesMuchAndWeighsLittle() {
        QFETCH(const bool, peopleAreScarce);
        Plan plan = jobShop(30, 1, 1);
        for (int number = 0; PlanJob & job : plan.jobs) {
            // Due dates alone would put the long ones first.
            const bool isLong = number++ % 3 == 0;
            job.due = isLong ? 10.0 : 20.0;
            job.weight = isLong ? 1 : 2;
            const std::string machine = peopleAreScarce ? plan.machines.emplace_back(PlanMachine{job.id}).id : "M1";
            job.operations.front().options = {{machine, isLong ? 30.0 : 10.0}};
        }
        const Problem problem = problemOf(peopleAreScarce ? withOperators(plan, 1) : plan);
        Run run = endlessRun(problem, Objective::Tardiness);
        const CapacityGrid grid(problem, 600'000);
        Market market(run, Objective::Tardiness, grid);
        Random random(1);
        market.settle(1, random);
        const std::vector<Aim> aims = market.aims();
        std::vector<OperationId> order = problem.precedenceOrder;
        std::ranges::sort(order, {}, [&](OperationId id) { return aims[id].moment; });
        QVERIFY(std::ranges::all_of(std::span(order).last(8), [](OperationId id) { return id % 3 == 0; }));
    }
};

QTEST_GUILESS_MAIN(BreedingTest)
#include "breeding_test.moc"
