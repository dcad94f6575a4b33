#include "engine/run/encoding.h"
#include "engine/search/lateness/lateness_search.h"
#include "engine/search/lateness/stretch_exchange.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"
#include "tests/support/shop_kinds.h"

#include <QTest>

using namespace gantry;
using namespace gantry::testing;

namespace {

constexpr int kLanes = 16;

/// A random sequence with all that estimates its moves.
struct Estimator {
    Estimator(const Problem& problem, int seed)
        : random(seed), sequence(randomDecisions(problem, random)), graph(problem),
          dues(graph, 1, Objective::Tardiness), table(graph, dues), choice(graph, random),
          moves(graph, dues, table, choice), exchange(graph, dues, table, moves) {
        graph.load(sequence);
        dues.measure();
        table.refresh();
        exchange.forget();
    }

    Random random;
    Sequence sequence;
    ShopGraph graph;
    DueDates dues;
    SlackTable<kLanes> table;
    MoveChoice choice;
    LatenessMoves<kLanes> moves;
    StretchExchange<kLanes> exchange;
};

Plan equallyWeighted(Plan plan) {
    for (PlanJob& job : plan.jobs) {
        job.weight = 1;
    }
    return plan;
}

double tardinessOf(const Problem& problem, const Sequence& sequence) {
    return problem.timebase.toUnits(timeSequence(problem, sequence).objectives[Objective::Tardiness]);
}

/// The least tardiness on one machine after two stretches that meet at position `cut` have changed places.
double bestExchangeAt(const Problem& problem, const Sequence& sequence, int cut) {
    double least = tardinessOf(problem, sequence);
    for (int first = 0; first < cut; ++first) {
        for (int end = cut + 1; end <= problem.operationCount(); ++end) {
            Sequence other = sequence;
            std::rotate(other.order.begin() + first, other.order.begin() + cut, other.order.begin() + end);
            least = std::min(least, tardinessOf(problem, other));
        }
    }
    return least;
}

} // namespace

class LatenessTest : public QObject {
    Q_OBJECT

private slots:
    void aSlackIsWhatAnOperationCanSlipBeforeItsJobDoes() {
        constexpr int kSlip = 150;
        for (int seed = 0; seed < 8; ++seed) {
            Plan plan = withDueDates(jobShop(6, 4, seed), 1.3);
            plan.jobs.back().after = {"J1", "J2"};
            const Problem problem = problemOf(plan);
            const Estimator estimator(problem, seed);
            const Schedule schedule = timeSequence(problem, estimator.sequence);
            for (const OperationId id : problem.operationIds()) {
                Problem slower = problem;
                slower.options[id].processing += kSlip * problem.timebase.ticksPerUnit();
                const Schedule later = timeSequence(slower, estimator.sequence);
                for (const JobId job : problem.jobIds()) {
                    QCOMPARE(problem.timebase.toUnits(completionOf(slower, later, job) -
                                                      completionOf(problem, schedule, job)),
                             std::max(0, kSlip - estimator.table.of(id)[job + 1]));
                }
            }
        }
    }

    void onOneMachineTheBestExchangeIsThatOfBruteForce() {
        int found = 0;
        for (int seed = 0; seed < 20; ++seed) {
            const Problem problem = problemOf(equallyWeighted(paintBooth(10, seed)));
            for (int cut = 1; cut < problem.operationCount(); ++cut) {
                Estimator estimator(problem, seed);
                const double before = tardinessOf(problem, estimator.sequence);
                const double least = bestExchangeAt(problem, estimator.sequence, cut);
                const auto [first, last, passed, estimate] =
                    estimator.exchange.bestAt(estimator.sequence.order[cut], kLongestPath);
                QCOMPARE(estimate.longest, (least - before) * estimator.dues.groups().back().weight);
                if (first != kNone) {
                    ++found;
                    estimator.graph.moveStretch(first, last, passed);
                    estimator.dues.measure();
                    QCOMPARE(problem.timebase.toUnits(estimator.dues.cost().first), least);
                }
            }
        }
        QVERIFY(found > 100);
    }

    void theSearchKeepsEveryRuleAndLosesNothing() {
        int gained = 0;
        for (int seed = 0; seed < 60; ++seed) {
            const Problem problem = problemOf(
                tightened(randomPlan(seed, {.jobs = 8, .closedTime = seed % 2 == 0, .progress = seed % 3 == 0}), 0.5));
            const Objective objective = seed % 4 == 1 ? Objective::LateJobs : Objective::Tardiness;
            Run run(problem, algorithms().front(), repeatable("auto", {objective}, 1'000'000));
            Random random(seed);
            const Schedule start = timeSequence(problem, randomDecisions(problem, random));
            const CoarseProblem coarse(problem, static_cast<Time>(start.objectives[Objective::Makespan]));
            const auto search = LatenessSearch::make(run, objective, coarse, random);
            search->exchangeStretches(sequenceOf(problem, start));
            Sequence best;
            search->graph().store(best);
            search->improve(Sequence(best), 50);
            search->graph().store(best);
            const Schedule improved = timeSequence(problem, best);
            QCOMPARE(violationsOf(problem, improved), "");
            QVERIFY2(improved.objectives[objective] <= start.objectives[objective], QByteArray::number(seed));
            gained += improved.objectives[objective] < start.objectives[objective] ? 1 : 0;
        }
        QVERIFY2(gained > 35, QByteArray::number(gained));
    }

    void fewestLateOrdersGivesUpTheLongOne() {
        const Problem problem = problemOf(R"('unit': 'hour', 'machines': [{'id': 'M'}], 'jobs': [
            {'id': 'long', 'due': 6, 'weight': 1.5, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 6}]}]},
            {'id': 'A', 'due': 7, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 2}]}]},
            {'id': 'B', 'due': 7, 'operations': [{'id': '1', 'options': [{'machine': 'M', 'time': 2}]}]}])");
        for (const int enumeration : {0, 1}) {
            const auto valuesFor = [&](Objective objective) {
                Settings settings = repeatable("auto", {objective}, 3000);
                settings.parameters["enumeration"] = enumeration;
                const ObjectiveValues values = solve(problem, settings).schedules.at(0)->objectives;
                return std::pair(values[Objective::LateJobs] / kWholeJob, values[Objective::Tardiness] / 3600);
            };
            QCOMPARE(valuesFor(Objective::Tardiness), std::pair(2.0, 4.0));
            QCOMPARE(valuesFor(Objective::LateJobs), std::pair(1.5, 6.0));
        }
    }
};

QTEST_GUILESS_MAIN(LatenessTest)
#include "lateness_test.moc"
