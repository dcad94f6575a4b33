#include "engine/genetic/crossover.h"
#include "engine/genetic/gene_bank.h"
#include "engine/genetic/greedy_repair.h"
#include "engine/genetic/initialisers.h"
#include "engine/genetic/mutation.h"
#include "engine/genetic/selection.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

#include <numeric>
#include <set>

using namespace gantry;
using namespace gantry::testing;

namespace {

constexpr std::array kGeneticAlgorithms{"jiang2023", "li2022", "zhang2020", "hu2023", "ga"};

/// As the papers write them, counted from 1.
std::vector<JobId> jobsOf(std::string_view digits) {
    std::vector<JobId> jobs;
    for (const char digit : digits) {
        jobs.push_back(digit - '1');
    }
    return jobs;
}

Chromosome onFirstMachines(const Problem& problem, std::string_view sequence) {
    Chromosome genes{.sequence = jobsOf(sequence)};
    for (const Operation& operation : problem.operations) {
        genes.options.push_back(operation.options.first);
    }
    return genes;
}

/// Jobs of operations, each with its time on the machines M1, M2 and so on; 0 where it cannot run.
Problem shopOf(const std::vector<std::vector<std::vector<int>>>& jobs) {
    const auto listOf = [](const auto& items, const auto& textOf) {
        QStringList texts;
        for (std::size_t i = 0; i < items.size(); ++i) {
            texts << textOf(i + 1, items[i]);
        }
        texts.removeAll("");
        return "[" + texts.join(',') + "]";
    };
    const auto option = [](std::size_t machine, int time) {
        return time == 0 ? QString() : QString("{'machine': 'M%1', 'time': %2}").arg(machine).arg(time);
    };
    const auto operation = [&](std::size_t id, const auto& times) {
        return QString("{'id': '%1', 'options': %2}").arg(id).arg(listOf(times, option));
    };
    const auto job = [&](std::size_t id, const auto& operations) {
        return QString("{'id': 'J%1', 'operations': %2}").arg(id).arg(listOf(operations, operation));
    };
    const auto machine = [](std::size_t id, int) { return QString("{'id': 'M%1'}").arg(id); };
    return problemOf(("'machines': " + listOf(jobs[0][0], machine) + ", 'jobs': " + listOf(jobs, job)).toUtf8());
}

/// Table 1 of Li and Xia.
Problem liExample() {
    return shopOf({{{0, 3, 2, 5}, {2, 0, 3, 3}}, {{3, 0, 4, 2}, {2, 1, 3, 5}}, {{0, 3, 0, 5}}});
}

QByteArray machinesOf(const Problem& problem, std::span<const OptionId> options) {
    QByteArray digits;
    for (const OptionId id : options) {
        digits += QByteArray::number(problem.options[id].machine + 1);
    }
    return digits;
}

double makespanOf(const Problem& problem, const ObjectiveValues& values) {
    return problem.timebase.toUnits(values[Objective::Makespan]);
}

bool isValid(const Problem& problem, Chromosome genes) {
    std::vector<OperationId> owners;
    owners.reserve(genes.options.size());
    for (const OptionId id : genes.options) {
        owners.push_back(problem.options.at(id).operation);
    }
    std::vector<OperationId> operations(problem.operations.size());
    std::iota(operations.begin(), operations.end(), 0);
    std::ranges::sort(genes.sequence);
    return owners == operations && genes.sequence == sortedSequence(problem);
}

/// From a single operation up to plans with every rule in play.
Problem variedProblem(int seed) {
    return seed == 0 ? shopOf({{{1}}}) : problemOf(randomPlan(seed, {.jobs = 1 + seed % 7}));
}

Population costing(std::initializer_list<double> costs) {
    Population population;
    for (const double cost : costs) {
        population.push_back({.rank = {0, cost, 0, 0}});
    }
    return population;
}

/// Small enough to run many times, on a plan whose lower bound it does not reach.
Settings briefRun(const std::string& algorithm) {
    Settings settings{.algorithm = algorithm, .generations = 30, .parameters = {{"population", 20}}};
    if (algorithm == "li2022") {
        settings.parameters["patience"] = 2;
    }
    return settings;
}

/// What tells one course of a run from another.
auto courseOf(const Result& result) {
    return std::tuple(*result.schedules.at(0), result.evaluations, result.curve.back().mean);
}

std::set<double> valuesOfIndicator(const Result& result, std::size_t indicator) {
    std::set<double> values;
    for (const CurvePoint& point : result.curve) {
        if (!point.indicators.empty()) {
            values.insert(point.indicators.at(indicator));
        }
    }
    return values;
}

} // namespace

class GeneticTest : public QObject {
    Q_OBJECT

    const Problem flexibleShop_ = problemOf(examplePlan("zhang-15x10"));
    const Problem huExample_ = problemOf(examplePlan("hu-4x4"));

private Q_SLOTS:
    void husChromosomeTakes28AppendedAnd24Inserted() {
        Chromosome genes = onFirstMachines(huExample_, "3243124313224114");
        Decoder appending(huExample_, Decoding::Appending);
        Decoder inserting(huExample_, Decoding::Inserting);
        QCOMPARE(makespanOf(huExample_, appending.decode(genes)), 28);
        QCOMPARE(makespanOf(huExample_, inserting.decode(genes)), 24);
        QCOMPARE(inserting.crowding(), (7.0 / 20 + 14.0 / 19 + 12.0 / 18 + 17.0 / 24) / 4);
        inserting.writeBack(genes.sequence);
        QCOMPARE(genes.sequence, jobsOf("3243124312324114"));
    }

    void husFragmentReordersTheSameOperationsInTheReceiver() {
        const Fragment fragment = fragmentOf(huExample_, onFirstMachines(huExample_, "3243124313224114"), {6, 4});
        const Chromosome receiver = onFirstMachines(huExample_, "2342132413314124");
        QCOMPARE(transplanted(huExample_, receiver, fragment).sequence, jobsOf("2342132431314124"));
    }

    void lisKeysGiveThePapersSequence() {
        const std::array keys{0.4854, 0.1418, 0.9157, 0.9595, 0.4218};
        QCOMPARE(sequenceByKeys(jobsOf("11223"), keys), jobsOf("21231"));
    }

    void lisSequenceReadsAsThePapersOperations() {
        const Problem problem = liExample();
        QCOMPARE(GeneReader(problem).read(jobsOf("21231")), std::vector({2, 0, 3, 4, 1}));
    }

    void zhangsChromosomeHasThePapersMachinesSetupsAndTransports() {
        const Problem problem = problemOf(R"('machines': [{'id': '1'}, {'id': '2'}, {'id': '3'}, {'id': '4'}],
            'waive_repeat_setup': true, 'transport': [{'from': '1', 'to': '3', 'time': 2},
            {'from': '2', 'to': '4', 'time': 2}, {'from': '4', 'to': '3', 'time': 2}, {'from': '3', 'to': '4', 'time': 4}],
            'jobs': [{'id': '1', 'operations': [
                {'id': '1', 'options': [{'machine': '1', 'time': 3, 'setup': 2}, {'machine': '2', 'time': 10, 'setup': 3},
                                        {'machine': '4', 'time': 3, 'setup': 2}]},
                {'id': '2', 'options': [{'machine': '2', 'time': 4, 'setup': 1}, {'machine': '3', 'time': 5, 'setup': 3},
                                        {'machine': '4', 'time': 2, 'setup': 1}]}]},
            {'id': '2', 'operations': [
                {'id': '1', 'options': [{'machine': '2', 'time': 7, 'setup': 3}, {'machine': '3', 'time': 5, 'setup': 2}]},
                {'id': '2', 'options': [{'machine': '1', 'time': 6, 'setup': 3}, {'machine': '2', 'time': 2, 'setup': 1},
                                        {'machine': '4', 'time': 8, 'setup': 6}]},
                {'id': '3', 'options': [{'machine': '2', 'time': 6, 'setup': 2}, {'machine': '3', 'time': 4, 'setup': 3},
                                        {'machine': '4', 'time': 2, 'setup': 1}]}]}])");
        Chromosome genes = onFirstMachines(problem, "21122");
        std::ranges::transform(genes.options, jobsOf("12132"), genes.options.begin(), std::plus());
        QCOMPARE(machinesOf(problem, genes.options), "13243");
        const ObjectiveValues values = Decoder(problem, Decoding::Inserting).decode(genes);
        QCOMPARE(problem.timebase.toUnits(values[Objective::Workload]), 3 + 5 + 7 + 8 + 4);
        QCOMPARE(problem.timebase.toUnits(values[Objective::Setup]), 2 + 3 + 3 + 6 + 3);
        QCOMPARE(problem.timebase.toUnits(values[Objective::Transport]), 2 + 2 + 2);
    }

    void jiangsAlgorithmReaches14OnThePapersExample() {
        const Problem problem = problemOf(examplePlan("jiang-8x8"));
        double best = 100;
        for (std::uint64_t seed = 1; seed <= 20 && best > 14; ++seed) {
            const Result result = solve(problem, {.algorithm = "jiang2023", .target = 14, .seed = seed});
            best = makespanOf(problem, result.schedules.at(0)->objectives);
        }
        QCOMPARE(best, 14);
    }

    void machineSelectionsBalanceTheLoadThatTheySee() {
        const Problem twins = shopOf({{{2, 3}}, {{2, 3}}});
        Random random(1);
        QCOMPARE(machinesOf(twins, localSelection(twins)), "11");
        QVERIFY(QByteArray("121").contains(machinesOf(twins, globalSelection(twins, random))));
        QCOMPARE(machinesOf(liExample(), localSelection(liExample())), "31422");

        // M1 is certain to be busy with the first job, so the second mostly avoids it.
        const Problem uneven = shopOf({{{9, 0}}, {{1, 2}}});
        int avoided = 0;
        for (int round = 0; round < 100; ++round) {
            avoided += machinesOf(uneven, evenSelection(uneven, random)) == "12" ? 1 : 0;
        }
        QVERIFY(avoided > 85);
    }

    void sequenceRulesTakeTheJobThatTheirNamesSay() {
        const Problem problem = shopOf({{{1}, {1}, {1}}, {{9}, {4}}});
        Random random(1);
        QCOMPARE(mostOperationsFirst(problem, random).front(), 0);
        QCOMPARE(mostWorkFirst(problem, localSelection(problem), random), jobsOf("22111"));
        QVERIFY(
            std::ranges::equal(std::span<const JobId>(leastProgressFirst(problem, random)).first(3), jobsOf("121")));
    }

    void poxKeepsPlacesFromOneParentAndOrderFromTheOther() {
        const auto children = [](auto cross) {
            Chromosome a{.sequence = jobsOf("123123")};
            Chromosome b{.sequence = jobsOf("332211")};
            cross(a, b, JobSplit{0, 1, 1});
            return std::pair(a.sequence, b.sequence);
        };
        QVERIFY(children(crossSequences) == std::pair(jobsOf("133122"), jobsOf("232311")));
        QVERIFY(children(crossSequencesCrosswise) == std::pair(jobsOf("133122"), jobsOf("332211")));
    }

    void everyOtherArrangementIsVisitedOnce() {
        std::multiset<std::vector<JobId>> visited;
        forEachArrangement({.sequence = jobsOf("2311")}, std::array{0, 2, 3},
                           [&](const Chromosome& genes) { visited.insert(genes.sequence); });
        QVERIFY(visited == std::multiset({jobsOf("1321"), jobsOf("1312")}));
    }

    void eachRepairRuleTakesTheMachineThatItsNameSays() {
        // The last operation arrives at 4. M1 is free from 6, M2 from 5, M3 from 0 and M4 from 4.
        const Problem problem = shopOf({{{6, 0, 0, 0}}, {{0, 5, 0, 0}}, {{0, 0, 0, 4}, {2, 3, 9, 8}}});
        ScheduleBuilder partial(problem);
        for (const OperationId id : {0, 1, 2}) {
            partial.book(problem.operations[id].options.first);
        }
        QCOMPARE(machinesOf(problem, choicesOfRules(problem, partial, 3)), "131313");
    }

    void selectionsFavourTheBetter() {
        Random random(1);
        const Population population = costing({1, 2, 2, 4});
        QCOMPARE(fitnessByRank(population), std::vector({1.0, 2.0 / 3, 2.0 / 3, 1.0 / 3}));
        QCOMPARE(selectByTournament(population, 100, random).back().cost(), 1);
        for (int round = 0; round < 20; ++round) {
            QCOMPARE(std::ranges::count(selectByRoulette(population, random), 4, &Individual::cost), 0);
            QCOMPARE(selectByRoulette(costing({0, 0}), random).size(), 2);
            QVERIFY(pairByRoulette(std::array{0.0, 1.0}, 100, random) == std::pair(1, 1));
        }
    }

    void everyInitialiserGivesValidChromosomes() {
        for (int seed = 0; seed < 30; ++seed) {
            const Problem problem = variedProblem(seed);
            Random random(seed);
            const std::vector<OptionId> even = evenSelection(problem, random);
            QVERIFY(isValid(problem, randomChromosome(problem, random)));
            QVERIFY(isValid(problem, {globalSelection(problem, random), mostOperationsFirst(problem, random)}));
            QVERIFY(isValid(problem, {localSelection(problem), randomKeySequence(problem, random)}));
            QVERIFY(isValid(problem, {even, mostWorkFirst(problem, even, random)}));
            QVERIFY(
                isValid(problem, {mixedSelection(problem, {0.3, 0.3}, random), leastProgressFirst(problem, random)}));
        }
    }

    void everyOperatorKeepsChromosomesValid() {
        for (int seed = 0; seed < 30; ++seed) {
            const Problem problem = variedProblem(seed);
            Random random(seed);
            Chromosome a = randomChromosome(problem, random);
            Chromosome b = randomChromosome(problem, random);
            const auto count = [&] { return random.between(1, 40); };
            const auto window = [&] { return randomWindow(a, random.fraction(), random); };
            const auto take = [&](const Chromosome& genes) { a = genes; };
            const std::vector<std::function<void()>> operators{
                [&] { crossSequences(a, b, consecutiveSplit(problem, random)); },
                [&] { crossSequencesCrosswise(a, b, randomSplit(problem, random, 2)); },
                [&] { crossMachinesAtTwoPoints(a, b, random); },
                [&] { crossMachinesAtManyPoints(a, b, random); },
                [&] { swapTwoJobs(a, random); },
                [&] { shuffleScattered(a, count(), random); },
                [&] { shuffleWindow(a, window(), random); },
                [&] { moveToOtherMachine(problem, a, random); },
                [&] { chooseRandomMachines(problem, a, count(), random); },
                [&] { chooseFastestMachines(problem, a, count(), random); },
                [&] { chooseMachinesByRoulette(problem, a, count(), random); },
                [&] { forEachArrangement(a, randomPositions(a, 4, random), take); },
                [&] { a = transplanted(problem, a, fragmentOf(problem, b, window())); }};
            for (std::size_t round = 0; round < 5 * operators.size(); ++round) {
                operators[round % operators.size()]();
                QVERIFY2(isValid(problem, a) && isValid(problem, b), qPrintable(QString("%1 %2").arg(seed).arg(round)));
            }
        }
    }

    void everyDecoderIsFeasible() {
        for (int seed = 0; seed < 50; ++seed) {
            const Problem problem = variedProblem(seed);
            Random random(seed);
            for (const Decoding decoding : {Decoding::Appending, Decoding::Inserting}) {
                Decoder decoder(problem, decoding);
                for (int round = 0; round < 20; ++round) {
                    Chromosome genes = randomChromosome(problem, random);
                    const ObjectiveValues values = decoder.decode(genes);
                    QCOMPARE(violationsOf(problem, decoder.schedule()), "");
                    QVERIFY(values == decoder.schedule().objectives);
                    QVERIFY(decoder.crowding() > 0 && decoder.crowding() <= 1);
                    decoder.writeBack(genes.sequence);
                    QVERIFY(isValid(problem, genes));
                }
            }
        }
    }

    void genesThatWereWrittenBackNeedNoInsertion() {
        const Problem problem = problemOf(examplePlan("jiang-8x8"));
        Random random(1);
        Decoder inserting(problem, Decoding::Inserting);
        Decoder appending(problem, Decoding::Appending);
        for (int round = 0; round < 100; ++round) {
            Chromosome genes = randomChromosome(problem, random);
            inserting.decode(genes);
            inserting.writeBack(genes.sequence);
            appending.decode(genes);
            QVERIFY(appending.schedule().slotOf == inserting.schedule().slotOf);
        }
    }

    void aSeedRepeatsItsRunAndEveryParameterChangesIt() {
        for (const char* name : kGeneticAlgorithms) {
            const auto usual = courseOf(solve(flexibleShop_, briefRun(name)));
            QVERIFY2(courseOf(solve(flexibleShop_, briefRun(name))) == usual, name);
            for (const Parameter& parameter : findAlgorithm(name)->parameters) {
                Settings settings = briefRun(name);
                const double other = parameter.standard == 0 && parameter.most == 1 ? 1 : parameter.least;
                settings.parameters[parameter.name] = other;
                QVERIFY2(courseOf(solve(flexibleShop_, settings)) != usual, parameter.name);
            }
        }
    }

    void everyIndicatorMoves() {
        for (const char* name : kGeneticAlgorithms) {
            const Algorithm& algorithm = *findAlgorithm(name);
            Settings settings = briefRun(name);
            if (algorithm.findsFronts) {
                settings.objectives = {Objective::Makespan, Objective::Setup, Objective::Transport};
            }
            const Result result = solve(flexibleShop_, settings);
            QCOMPARE(result.curve.back().indicators.size(), algorithm.indicators.size());
            for (std::size_t i = 0; i < algorithm.indicators.size(); ++i) {
                QVERIFY2(valuesOfIndicator(result, i).size() > 1, algorithm.indicators[i]);
            }
        }
    }

    void aMechanismThatIsOffLeavesItsIndicatorStill() {
        for (const auto& [name, mechanism] :
             {std::pair("jiang2023", "learning"), {"li2022", "reinitialise"}, {"hu2023", "gene_bank"}}) {
            Settings settings = briefRun(name);
            settings.parameters[mechanism] = 0;
            QCOMPARE(valuesOfIndicator(solve(flexibleShop_, settings), 0).size(), 1);
        }
    }

    void reinitialisationWaitsForAThirdOfTheRun() {
        Settings settings = briefRun("li2022");
        settings.parameters["patience"] = 1;
        for (const CurvePoint& point : solve(flexibleShop_, settings).curve) {
            QVERIFY(point.generation > 10 || point.indicators.empty() || point.indicators[0] == 0);
        }
    }

    void zhangsArchiveIsAFrontUnderEveryRule() {
        const std::vector objectives{Objective::Tardiness, Objective::Setup, Objective::MaxWorkload};
        for (int seed = 1; seed < 10; ++seed) {
            const Result result = solve(problemOf(randomPlan(seed)), repeatable("zhang2020", objectives, 3000));
            QCOMPARE(textOf(result.diagnostics), "");
            for (const SharedSchedule& schedule : result.schedules) {
                const auto coversIt = [&](const SharedSchedule& other) {
                    return covers(other->objectives, schedule->objectives, objectives);
                };
                QCOMPARE(std::ranges::count_if(result.schedules, coversIt), 1);
            }
        }
    }

    void aRunEndsAtTheVeryEvaluationThatIsItsLimit() {
        for (const char* name : kGeneticAlgorithms) {
            for (const int limit : {1, 7, 1234}) {
                QCOMPARE(solve(flexibleShop_, repeatable(name, {}, limit)).evaluations, limit);
            }
        }
        Settings barren = repeatable("ga", {}, 200);
        barren.parameters = {{"crossover", 0}, {"mutation", 0}};
        QCOMPARE(solve(flexibleShop_, barren).ending, Ending::Limit);
    }

    void thePapersLimitAppliesWhenNoneIsGiven() {
        const std::stop_source stop;
        stop.request_stop();
        for (const auto& [name, generations] :
             {std::pair("jiang2023", 100), {"li2022", 10 * 15 * 10}, {"hu2023", 100'000}}) {
            QVERIFY(solve(flexibleShop_, {.algorithm = name}, stop.get_token()).settings.generations == generations);
        }
    }

    void objectivesThatAreZeroOrHugeDoNoHarm() {
        // The press has the hours for only two of the jobs, and nothing is ever set up.
        const Problem tight = problemOf(R"('unit': 'hour', 'start': '2027-01-01',
            'machines': [{'id': 'Press', 'calendar': 'c'}, {'id': 'Hand'}],
            'calendars': [{'id': 'c', 'overtime': [{'from': 0, 'to': 8}]}], 'jobs': [
            {'id': 'A', 'due': 1, 'operations': [{'id': '1', 'options': [{'machine': 'Press', 'time': 4}]}]},
            {'id': 'B', 'operations': [{'id': '1', 'options': [{'machine': 'Press', 'time': 4}, {'machine': 'Hand', 'time': 30}]}]},
            {'id': 'C', 'operations': [{'id': '1', 'options': [{'machine': 'Press', 'time': 5}, {'machine': 'Hand', 'time': 20}]}]}])");
        for (const char* name : kGeneticAlgorithms) {
            for (const Objective objective : kObjectives) {
                Settings settings = briefRun(name);
                settings.objectives = {objective};
                const Result result = solve(tight, settings);
                QVERIFY2(result.schedules.size() == 1, name);
                QVERIFY(std::ranges::all_of(result.curve.back().indicators, [](double value) { return value >= 0; }));
            }
        }
    }
};

QTEST_GUILESS_MAIN(GeneticTest)
#include "genetic_test.moc"
