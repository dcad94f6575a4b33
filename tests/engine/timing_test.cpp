#include "engine/run/encoding.h"
#include "engine/schedule/bounds/bounds.h"
#include "engine/search/exact/enumeration.h"
#include "engine/search/exact/route_search.h"
#include "engine/search/tabu/shop_graph.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

/// A machine that never closes, but is set up only while somebody is there.
struct WithSetter {
    const WorkingTime& present;

    [[nodiscard]] Span earliest(Phase phase, Time length, Time from) const {
        return phase == Phase::Setup ? MachineHours{present}.earliest(phase, length, from)
                                     : AlwaysOpen::earliest(phase, length, from);
    }
    [[nodiscard]] Span latest(Phase phase, Time length, Time until) const {
        return phase == Phase::Setup ? MachineHours{present}.latest(phase, length, until)
                                     : AlwaysOpen::latest(phase, length, until);
    }
};

} // namespace

class TimingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aPlacementSaysWhatHeldItUp_data() {
        QTest::addColumn<int>("free");
        QTest::addColumn<int>("arrival");
        QTest::addColumn<QList<Time>>("times");
        QTest::addColumn<HoldUp>("holdUp");
        QTest::newRow("the part") << 0 << 4 << QList<Time>{4, 4, 9} << HoldUp::Arrival;
        QTest::newRow("the setup") << 0 << 1 << QList<Time>{3, 3, 8} << HoldUp::Setup;
        QTest::newRow("the machine, and a pause") << 4 << 1 << QList<Time>{7, 7, 22} << HoldUp::Machine;
        QTest::newRow("closed after the part") << 0 << 12 << QList<Time>{12, 20, 25} << HoldUp::Arrival;
        QTest::newRow("closed after the setup") << 7 << 8 << QList<Time>{10, 20, 25} << HoldUp::Setup;
    }

    void aPlacementSaysWhatHeldItUp() {
        QFETCH(const int, free);
        QFETCH(const int, arrival);
        QFETCH(const QList<Time>, times);
        QFETCH(const HoldUp, holdUp);
        const WorkingTime hours({{0, 10}, {20, 100}});
        const Placement placement = earliestPlacement(MachineHours{hours}, {3, 5}, free, arrival);
        QCOMPARE((QList{placement.ready, placement.start, placement.end}), times);
        QCOMPARE(placement.holdUp, holdUp);
    }

    void eachPhaseHasItsOwnSupply() {
        const WorkingTime present({{0, 10}, {20, 30}});
        const Placement placement = earliestPlacement(WithSetter{present}, {6, 50}, 7, 0);
        QCOMPARE((QList{placement.start, placement.end}), (QList<Time>{23, 73}));
        QCOMPARE(latestSetupStart(WithSetter{present}, {6, 50}, 40), 24);
    }

    void theLatestStartIsTheLastThatEndsInTime() {
        Random random(1);
        for (int round = 0; round < 2000; ++round) {
            std::vector<Span> closed(4);
            for (Span& span : closed) {
                span.begin = random.between(10, 60);
                span.end = span.begin + random.below(12);
            }
            const WorkingTime hours(without({{0, kNever}}, closed));
            const MachineHours supply{hours};
            const Demand demand{0, random.below(10)};
            const Time deadline = random.between(10, 80);
            const Time start = latestStart(supply, demand, deadline);
            QVERIFY(earliestPlacement(supply, demand, 0, start).end <= deadline);
            QVERIFY(earliestPlacement(supply, demand, 0, start + 1).end > deadline);
        }
    }

    void theCheckCatchesFaultsInTheTablesThatTimingUses() {
        const Problem sound = problemOf(R"('unit': 'second', 'waive_repeat_setup': true,
            'machines': [{'id': 'M', 'family': 'a', 'down': [{'from': 10, 'to': 20}]}],
            'changeovers': [{'machine': 'M', 'from': '*', 'to': '*', 'time': 2}],
            'jobs': [{'id': 'J', 'family': 'b', 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 30}]},
                {'id': '2', 'options': [{'machine': 'M', 'setup': 1, 'time': 3}]}]}])");
        const auto verdictOn = [&](auto spoil) {
            Problem problem = sound;
            spoil(problem);
            return violationsOf(problem, timeSequence(problem, {{0, 1}, {0, 1}}));
        };
        QCOMPARE(verdictOn([](Problem&) {}), "");
        QVERIFY(verdictOn([](Problem& problem) {
                    problem.machines[0].hours = std::make_shared<WorkingTime>();
                }).contains("it runs for 20 of working time"));
        QVERIFY(verdictOn([](Problem& problem) {
                    std::ranges::fill(problem.machines[0].changeovers, 0);
                }).contains("its setup takes 0 of working time, but needs 2"));
        QVERIFY(verdictOn([](Problem& problem) {
                    problem.options[1].waivedAfter = kNone;
                }).contains("its setup takes 1 of working time, but needs 0"));
    }

    void anUnknownFeatureTurnsOffEverySpecialistAndBound() {
        Problem problem = problemOf(examplePlan("hu-4x4"));
        Problem tiny = problemOf(randomPlan(1, kTinyPlan));
        const Settings forFront = repeatable("auto", {Objective::Makespan, Objective::Setup}, 100);
        const auto shortCuts = [&] {
            const ObjectiveValues bounds = lowerBounds(problem);
            return QList{ShopGraph::suits(problem), suitsEnumeration(tiny),
                         suitsRouteSearch(Run(problem, algorithms().front(), forFront)),
                         bounds[Objective::Makespan] > 0, bounds[Objective::Workload] > 0};
        };
        QCOMPARE(shortCuts(), QList<bool>(5, true));
        constexpr auto kUnknown = static_cast<Feature>(31);
        problem.features.add(kUnknown);
        tiny.features.add(kUnknown);
        QCOMPARE(shortCuts(), QList<bool>(5, false));
        QCOMPARE(solve(tiny, repeatable("auto", {Objective::Makespan}, 2000)).ending, Ending::Limit);
    }
};

QTEST_GUILESS_MAIN(TimingTest)
#include "timing_test.moc"
