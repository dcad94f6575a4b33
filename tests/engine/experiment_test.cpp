#include "engine/io/results/standings_csv.h"
#include "engine/solver/experiment.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"

#include <QTest>

#include <cmath>

using namespace gantry;
using namespace gantry::testing;

class ExperimentTest : public QObject {
    Q_OBJECT

    static Experiment brief(std::vector<std::string> names, int seeds,
                            std::vector<Objective> goals = {Objective::Makespan}) {
        return {.algorithms = std::move(names), .seeds = seeds, .settings = repeatable("auto", std::move(goals), 300)};
    }

    /// In seconds. A trial without a makespan has failed.
    static Standings standingsOf(const std::vector<std::pair<const char*, std::optional<double>>>& trials,
                                 std::optional<double> reference = {}) {
        Standings standings{.objectives = {Objective::Makespan}, .rows = {{.algorithm = "a"}, {.algorithm = "b"}}};
        for (const auto& [name, makespan] : trials) {
            Result result{.settings = {.algorithm = name, .objectives = standings.objectives}, .seconds = 2};
            if (makespan) {
                Schedule schedule;
                schedule.objectives[Objective::Makespan] = *makespan;
                result.schedules = {std::make_shared<const Schedule>(schedule)};
            }
            addTrial(standings, result, Timebase(Unit::Second), reference);
        }
        return standings;
    }

private Q_SLOTS:
    void spreadMatchesAWorkedExample() {
        const Spread spread = *spreadOf({9, 2, 4, 4, 5, 4, 7, 5});
        QCOMPARE(spread.mean, 5.0);
        QCOMPARE(spread.deviation, std::sqrt(32.0 / 7));
        QCOMPARE((std::array{spread.least, spread.lowerQuartile, spread.median, spread.upperQuartile, spread.most}),
                 (std::array{2.0, 4.0, 4.5, 5.5, 9.0}));
        QVERIFY(!spreadOf({}));
        QCOMPARE(spreadOf({3})->deviation, 0.0);
        QVERIFY(spreadOf({0.1, 0.1, 0.1})->mean == 0.1);
    }

    void trialsTakeTurnsAndARuleHasOne() {
        QStringList order;
        for (const Settings& trial : trialsOf(brief({"ga", "spt", "auto"}, 2))) {
            order.push_back(QString::fromStdString(trial.algorithm) + QString::number(trial.seed));
        }
        QCOMPARE(order.join(' '), "ga1 spt1 auto1 ga2 auto2");
    }

    void justTheRulesIgnoreTheSeed() {
        const Problem problem = problemOf(examplePlan("zhang-15x10"));
        for (const Algorithm& algorithm : algorithms()) {
            const auto with = [&](std::uint64_t seed) {
                return *solve(problem, repeatable(algorithm.name, {Objective::Makespan}, 2000, seed)).schedules.at(0);
            };
            QVERIFY2((with(1) == with(2)) == ignoresSeed(algorithm.name), algorithm.name);
        }
    }

    void gapsAreToTheBestFoundOrToTheReference() {
        const Standings found = standingsOf({{"a", 110}, {"b", 100}, {"a", 130}});
        QCOMPARE(*found.reference, 100.0);
        QCOMPARE(*found.rows[0].bestGap, 0.1);
        QCOMPARE(*found.rows[0].meanGap, 0.2);
        QCOMPARE(*standingsOf({{"a", 100}}, 125).rows[0].bestGap, -0.2);
    }

    void aBestOfZeroLeavesOthersWithoutAGap() {
        const Standings standings = standingsOf({{"a", 5}, {"b", 0}});
        QVERIFY(!standings.rows[0].meanGap);
        QCOMPARE(*standings.rows[1].meanGap, 0.0);
    }

    void failedTrialsAreCountedButNotScored() {
        const QList<QByteArray> lines = standingsCsv(standingsOf({{"a", 10}, {"b", {}}, {"a", {}}})).split('\n');
        QCOMPARE(lines[1], "a,makespan,2,1,10,10,0,10,10,10,10,2,10,0,0\r");
        QCOMPARE(lines[2], "b,makespan,1,1,,,,,,,,,10,,\r");
    }

    void eachTrialIsTheRunThatSolveGives() {
        const Problem problem = problemOf(examplePlan("zhang-8x8"));
        const Experiment experiment = brief({"ga", "fifo"}, 3);
        const ExperimentReport report = runExperiment(problem, experiment);
        QCOMPARE(report.ending, Ending::Complete);
        const Standing& row = report.standings.rows[0];
        QCOMPARE(row.trials.size(), 3U);
        for (const TrialOutcome& trial : row.trials) {
            const Result alone = solve(problem, repeatable("ga", {Objective::Makespan}, 300, trial.seed));
            QCOMPARE(*trial.score, problem.timebase.toUnits(alone.schedules[0]->objectives[Objective::Makespan]));
        }
        QCOMPARE(problem.timebase.toUnits(row.bestResult->schedules[0]->objectives[Objective::Makespan]), row.best);
        QCOMPARE(trialsCsv(report.standings).count('\n'), 5);
    }

    void aStopKeepsWholeTrialsOnly() {
        Experiment experiment = brief({"fifo", "ga"}, 3);
        experiment.settings = {.seconds = 3600, .threads = 1};
        std::stop_source stop;
        const ExperimentReport report = runExperiment(problemOf(examplePlan("shop-40")), experiment, stop.get_token(),
                                                      [&](const ExperimentReport& sofar) {
                                                          if (sofar.trialsDone == 1 && sofar.fractionDone > 0.25) {
                                                              stop.request_stop();
                                                          }
                                                      });
        QCOMPARE(report.ending, Ending::Stopped);
        QCOMPARE(report.trialsDone, 1);
        QVERIFY(report.standings.rows[1].trials.empty());
    }

    void frontsAreScoredByHypervolume() {
        const ExperimentReport report = runExperiment(problemOf(examplePlan("zhang-8x8")),
                                                      brief({"zhang2020"}, 3, {Objective::Makespan, Objective::Setup}));
        const Standing& row = report.standings.rows[0];
        QVERIFY(0 < row.worst && row.worst < row.best && row.best <= 1);
        QCOMPARE(*row.bestGap, 0.0);
        QVERIFY(*row.meanGap > 0);
    }

    void badExperimentsAreRefusedBeforeTheyRun() {
        Experiment unknownParameter = brief({"ga", "fifo"}, 1);
        unknownParameter.settings.parameters = {{"nothing", 1}};
        for (const Experiment& bad : {brief({}, 1), brief({"ga", "ga"}, 1), brief({"ga"}, 0), brief({"who"}, 1),
                                      brief({"fifo"}, 1, {Objective::Makespan, Objective::Setup}), unknownParameter}) {
            const ExperimentReport report = runExperiment(problemOf(examplePlan("zhang-4x5")), bad);
            QCOMPARE(report.ending, Ending::Failed);
            QCOMPARE(report.diagnostics.size(), 1U);
            QCOMPARE(report.trialsDone, 0);
        }
    }
};

QTEST_GUILESS_MAIN(ExperimentTest)
#include "experiment_test.moc"
