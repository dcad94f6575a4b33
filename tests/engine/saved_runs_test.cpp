#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "engine/io/runs/packing.h"
#include "engine/io/runs/packing_memo.h"
#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"
#include "tests/support/shop_kinds.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

namespace gantry::testing {
namespace {

SavedRun solvedRun(const std::string& name, const Plan& plan, std::vector<Objective> goals = {Objective::Makespan}) {
    const auto problem = std::make_shared<const Problem>(problemOf(plan));
    return {.name = name,
            .made = QDateTime::fromMSecsSinceEpoch(1'800'000'000'123 + static_cast<qint64>(name.size()), Qt::UTC),
            .plan = std::make_shared<const Plan>(plan),
            .problem = problem,
            .result = solve(*problem, repeatable("auto", std::move(goals), 300))};
}

/// "Now" solved the file's plan, and "Before" one with another name.
PlanAndRuns twoRuns() {
    const Plan plan = randomPlan(3);
    Plan older = plan;
    older.name = "Older";
    return {std::make_shared<const Plan>(plan), {{solvedRun("Now", plan), solvedRun("Before", older)}}};
}

PlanAndRuns readBack(const QByteArray& file) {
    Loaded<PlanAndRuns> loaded = readPlanAndRuns(file);
    if (!loaded.value) {
        throw std::runtime_error(textOf(loaded.diagnostics).toStdString());
    }
    return std::move(*loaded.value);
}

std::vector<Schedule> valuesOf(const std::vector<SharedSchedule>& schedules) {
    std::vector<Schedule> values;
    values.reserve(schedules.size());
    for (const SharedSchedule& schedule : schedules) {
        values.push_back(*schedule);
    }
    return values;
}

/// The JSON value with another at a path such as {"runs", "runs", "0", "name"}.
QJsonValue withValue(const QJsonValue& json, const QStringList& path, const QJsonValue& value) {
    if (path.empty()) {
        return value;
    }
    if (json.isArray()) {
        QJsonArray list = json.toArray();
        list[path[0].toInt()] = withValue(list.at(path[0].toInt()), path.mid(1), value);
        return list;
    }
    QJsonObject object = json.toObject();
    object.insert(path[0], withValue(object.value(path[0]), path.mid(1), value));
    return object;
}

QJsonValue jsonOf(const QByteArray& file) {
    return QJsonDocument::fromJson(file).object();
}

/// As a script would do it, which also lays the file out anew.
QByteArray scripted(const QByteArray& file, const QString& path, const QJsonValue& value) {
    return QJsonDocument(withValue(jsonOf(file), path.split('/'), value).toObject()).toJson();
}

QString warningsOf(const PlanAndRuns& content) {
    Diagnostics warnings;
    for (const UnfitRun& run : content.runs.unfit) {
        warnings.push_back(run.warning);
    }
    return textOf(warnings);
}

} // namespace

class SavedRunsTest : public QObject {
    Q_OBJECT

private slots:
    void everyPartOfARunComesBack() {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            SavedRun run = solvedRun("<b>\"A&B\"</b> ä", randomPlan(seed), {Objective::Makespan, Objective::Setup});
            const SavedRun other = solvedRun("Other", randomPlan(seed, {.jobs = 4}));
            Settings& settings = run.result.settings;
            settings.from = {std::make_shared<const Schedule>(
                carryOver(*other.problem, *other.result.schedules.front(), *run.problem))};
            settings.seed = ~std::uint64_t{0} - seed;
            settings.seconds = 0.1;
            settings.target = 2.5;
            settings.parameters = {{"rate", 1.0 / 3}};
            run.chosen = static_cast<int>(run.result.schedules.size()) - 1;
            run.startedFrom = "Other";
            run.extra = {{"note", "[1,2]"}};
            run.result.curve.push_back({.seconds = 9, .generation = 4, .best = 0.7, .indicators = {1, -2.5}});

            const QByteArray file = writePlanAndRuns({other.plan, {{other, run}, 1}});
            const PlanAndRuns read = readBack(file);
            QCOMPARE(warningsOf(read), "");
            QCOMPARE(read.runs.current, 1);
            SavedRun back = read.runs.runs.at(1);
            QVERIFY(back.name == run.name && back.made == run.made && back.chosen == run.chosen);
            QVERIFY(*back.plan == *run.plan && back.startedFrom == "Other" && back.extra == run.extra);
            QVERIFY(valuesOf(back.result.schedules) == valuesOf(run.result.schedules));
            QVERIFY(valuesOf(back.result.settings.from) == valuesOf(settings.from));
            back.result.settings.from = settings.from;
            QVERIFY(back.result.settings == settings && back.result.lowerBounds == run.result.lowerBounds);
            QCOMPARE(back.result.curve.size(), run.result.curve.size());
            QCOMPARE(back.result.curve.back().indicators, (std::vector{1, -2.5}));
            QCOMPARE(writePlanAndRuns(read), file);
        }
    }

    void runsThatFailedOrWentOnComeBackEnded() {
        PlanAndRuns content = twoRuns();
        content.runs.runs[0].result.ending = Ending::Running;
        content.runs.runs[1].result = solve(*content.runs.runs[1].problem, {.algorithm = "none %1"});
        const SavedRuns read = readBack(writePlanAndRuns(content)).runs;
        QCOMPARE(read.runs.at(0).result.ending, Ending::Stopped);
        QCOMPARE(textOf(read.runs.at(1).result.diagnostics), textOf(content.runs.runs[1].result.diagnostics));
    }

    void lateJobsComeBackWithoutBeingStored() {
        const Plan plan = withDueDates(jobShop(4, 3, 1), 1);
        const SavedRun run = solvedRun("Few", plan, {Objective::LateJobs});
        QVERIFY(run.result.schedules.at(0)->objectives[Objective::LateJobs] > 0);
        const Result read = readBack(writePlanAndRuns({run.plan, {{run}}})).runs.runs.at(0).result;
        QVERIFY(read.settings.objectives == run.result.settings.objectives);
        QVERIFY(valuesOf(read.schedules) == valuesOf(run.result.schedules));
    }

    void eachPlanIsStoredOnce() {
        PlanAndRuns content = twoRuns();
        content.runs.runs.push_back(solvedRun("Also before", *content.runs.runs[1].plan));
        const QByteArray file = writePlanAndRuns(content);
        QCOMPARE(jsonOf(file)["runs"]["plans"].toArray().size(), 1);
        const PlanAndRuns read = readBack(file);
        QCOMPARE(read.runs.runs.at(0).plan, read.plan);
        QCOMPARE(read.runs.runs.at(1).plan, read.runs.runs.at(2).plan);
    }

    void plainReadersPassOverRuns() {
        const PlanAndRuns content = twoRuns();
        const Loaded<Plan> plain = readPlanFile(writePlanAndRuns(content));
        QCOMPARE(textOf(plain.diagnostics), "");
        QVERIFY(plain.value == *content.plan);
        QCOMPARE(writePlanAndRuns({content.plan}), writePlanFile(*content.plan));
    }

    void convertingKeepsRuns() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("plan.gantry");
        const QByteArray file = writePlanAndRuns(twoRuns());
        QVERIFY(writeFile(path, file).empty());
        QVERIFY(savePlanWithRunsOf(path, *readBack(file).plan, path).empty());
        QCOMPARE(readFile(path).value, file);
    }

    void aPlannersOwnFieldOfTheSameNameIsKept() {
        for (const char* own : {"3", "[{\"name\":\"x\"}]", "{\"runs\":[],\"version\":1}", "\"gantry-runs\""}) {
            Plan plan = randomPlan(1);
            plan.extra = {{"runs", own}};
            QVERIFY(*readBack(writePlanFile(plan)).plan == plan);
            const SavedRun run = solvedRun("Run", plan);
            const PlanAndRuns read = readBack(writePlanAndRuns({run.plan, {{run}}}));
            QVERIFY(*read.plan == plan);
            QCOMPARE(read.runs.runs.size(), 1U);
        }
    }

    void anEditByAnotherProgramSetsRunsAsideUntilItIsUndone() {
        const PlanAndRuns content = twoRuns();
        const QByteArray file = writePlanAndRuns(content);
        QCOMPARE(warningsOf(readBack(scripted(file, "version", 1))), "");

        // The schedule would still be feasible, but it was not made for this plan.
        PlanAndRuns read = readBack(scripted(file, "jobs/0/name", "Edited"));
        QCOMPARE(read.runs.runs.size(), 1U);
        QVERIFY(*read.runs.runs[0].plan == *content.runs.runs[1].plan);
        QVERIFY2(warningsOf(read).contains("saved run \"Now\": the plan that it solved is gone"),
                 qPrintable(warningsOf(read)));
        read = readBack(writePlanAndRuns(read));
        read.plan = content.plan;
        QCOMPARE(readBack(writePlanAndRuns(read)).runs.runs.size(), 2U);
    }

    void aScheduleThatNoLongerFitsKeepsItsPlan() {
        // What other rules for the time zone would do: the plan is the same, but the times do not fit it.
        PlanAndRuns content = twoRuns();
        Schedule shifted = *content.runs.runs[0].result.schedules.front();
        shifted.slotOf.back().end += 3600;
        content.runs.runs[0].result.schedules = {std::make_shared<const Schedule>(shifted)};
        PlanAndRuns read = readBack(writePlanAndRuns(content));
        QVERIFY2(warningsOf(read).contains("does not fit its plan"), qPrintable(warningsOf(read)));
        read.plan = std::make_shared<const Plan>(randomPlan(4));
        QVERIFY(*readBack(writePlanAndRuns(read)).runs.unfit.at(0).plan == *content.plan);
    }

    void damageIsNamedAndKept_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonValue>("value");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* path, const QJsonValue& value, const char* words) {
            QTest::addRow("%s: %s", path, words) << "runs/" + QString(path) << value << words;
        };
        const SavedRun alien = solvedRun("Alien", randomPlan(9, {.jobs = 20}));
        const QString alienSchedules = packSchedules(alien.result.schedules).toBase64();
        row("version", 2, "field \"runs\", version: this Gantry reads runs of version 1, not 2");
        row("runs", "none", "is not a list");
        row("runs/1", 7, "saved run #2: 7 is not an object");
        row("runs/1/schedules", "AAAA", "saved run \"Before\", schedules: the data is damaged");
        row("runs/1/schedules", alienSchedules, "belong to another plan");
        row("runs/1/earlier", alienSchedules, "belong to another plan");
        row("runs/1/curve", "/////3ic", "curve: the data is damaged");
        row("runs/1/chosen", 5, "chosen: the run has no schedule 5");
        row("runs/1/chosen", -1e30, "is not a whole number");
        row("runs/1/made", "today", "made: \"today\" is not a date");
        row("runs/1/plan", "0123", "the plan that it solved is gone");
        row("runs/1/settings/goals", QJsonArray{"joy"}, "settings, goals: \"joy\" is not an objective");
        row("runs/1/settings/goals", QJsonArray{}, "the goals are missing");
        row("runs/1/outcome/ending", "running", "outcome, ending");
        row("plans/0/packed", "eJw=", "the stored copy of the plan that it solved is damaged");
    }

    void damageIsNamedAndKept() {
        QFETCH(const QString, path);
        QFETCH(const QJsonValue, value);
        QFETCH(const QString, words);
        const QByteArray file = scripted(writePlanAndRuns(twoRuns()), path, value);
        const PlanAndRuns read = readBack(file);
        QVERIFY2(warningsOf(read).contains(words), qPrintable(warningsOf(read)));
        QCOMPARE(read.runs.unfit.size(), 1U);
        QCOMPARE(read.runs.unfit[0].warning.severity, Severity::Warning);
        QCOMPARE(jsonOf(writePlanAndRuns(read)), jsonOf(file));
    }

    void brokenJsonAmongTheRunsSparesThePlan() {
        const PlanAndRuns content = twoRuns();
        const QByteArray file = writePlanAndRuns(content);
        for (const QByteArray& broken : {file.chopped(100), file.chopped(2),
                                         QByteArray(file).replace("\"Now\",", "\"Now\"").replace("\n", "\r\n")}) {
            QVERIFY(readPlanFile(broken).value == *content.plan);
            const PlanAndRuns read = readBack(broken);
            QVERIFY(*read.plan == *content.plan);
            QVERIFY2(warningsOf(read).contains("field \"runs\": line "), qPrintable(warningsOf(read)));
            const QByteArray saved = writePlanAndRuns(read);
            QVERIFY(jsonOf(saved)["runs"]["text"].toString().endsWith(broken.right(200)));
            QCOMPARE(warningsOf(readBack(saved)), warningsOf(read));
        }
    }

    void fieldsBehindTheRunsAreNeverMissed() {
        const QByteArray open = writePlanAndRuns(twoRuns()).chopped(6);
        for (const char* ending : {"\n },\n \"note\": 1\n}\n", "}, \"note\": 1}", "\n }, \"note\": {\n }\n}\n"}) {
            QVERIFY(readPlanFile(open + ending).value.value_or(Plan()).extra.contains("note"));
        }
        QVERIFY(!readPlanFile(open + "oops\n },\n \"now\": 1\n}\n").value);
    }

    void runsOfALaterVersionStayBesideNewOnes() {
        PlanAndRuns read = readBack(scripted(writePlanAndRuns(twoRuns()), "runs/version", 2));
        read.runs.runs.push_back(solvedRun("New", *read.plan));
        const SavedRuns again = readBack(writePlanAndRuns(read)).runs;
        QCOMPARE(again.runs.at(0).name, "New");
        QCOMPARE(again.unfit.at(0).entry, read.runs.unfit.at(0).entry);
    }

    void changedNumbersNeverGiveAnUnsoundSchedule() {
        const PlanAndRuns content = twoRuns();
        const QByteArray file = writePlanAndRuns(content);
        const QByteArray numbers = qUncompress(packSchedules(content.runs.runs[0].result.schedules));
        QRandomGenerator random(1);
        int refused = 0;
        for (int round = 0; round < 300; ++round) {
            QByteArray changed = numbers;
            changed.replace(random.bounded(static_cast<int>(numbers.size())), random.bounded(3),
                            QByteArray(random.bounded(10), static_cast<char>(random.bounded(256))));
            const SavedRuns read =
                readBack(scripted(file, "runs/runs/0/schedules", QString(packBytes(changed).toBase64()))).runs;
            refused += static_cast<int>(read.unfit.size());
            for (const SavedRun& run : read.runs) {
                QCOMPARE(violationsOf(*run.problem, *run.result.schedules.at(0)), "");
            }
        }
        QVERIFY(refused > 250);
    }

    void aSmallChangePacksSmall() {
        const Problem problem = problemOf(randomPlan(1, {.jobs = 400, .closedTime = false, .lockedStarts = false}));
        const SharedSchedule base = solve(problem, repeatable("fifo", {Objective::Makespan}, 1)).schedules.at(0);
        Schedule moved = *base;
        moved.slotOf[7].start -= 60;
        const QByteArray packed = packSchedules({std::make_shared<const Schedule>(moved)}, *base, kObjectives);
        QVERIFY(packed.size() < 200);
        QVERIFY(valuesOf(unpackSchedules(packed, *base, kObjectives).value_or(std::vector<SharedSchedule>())) ==
                std::vector{moved});
    }

    void memoNeverTakesOnePlanForAnother() {
        PackingMemo memo;
        for (int round = 0; round < 20; ++round) {
            const auto plan = std::make_shared<const Plan>(Plan{.name = std::to_string(round)});
            QCOMPARE(memo.digestOf(plan), PackingMemo().digestOf(plan));
        }
    }

    void sampleOfVersion1Opens() {
        const Loaded<PlanAndRuns> loaded = loadPlanAndRuns(sourcePath("tests/data/formats/runs-1.gantry"));
        QCOMPARE(textOf(loaded.diagnostics), "");
        const PlanAndRuns content = loaded.value.value_or(PlanAndRuns());
        QCOMPARE(warningsOf(content), "");
        const std::vector<SavedRun>& runs = content.runs.runs;
        QCOMPARE(runs.size(), 3U);
        QCOMPARE(content.runs.current, 1);
        QVERIFY(runs[0].byHand && runs[0].plan == content.plan && runs[0].startedFrom == "Weniger Rüsten");
        QVERIFY(*runs[0].result.settings.from.at(0) == *runs[1].result.schedules.at(runs[1].chosen));
        QVERIFY(runs[1].plan == runs[2].plan && runs[1].plan->jobs.at(0).weight == 1);
        QCOMPARE(runs[1].result.schedules.size(), 7U);
        QCOMPARE(runs[1].result.schedules[1]->objectives[Objective::Setup], 19'000);
        QCOMPARE(runs[2].result.settings.seed, 7U);
        QCOMPARE(runs[2].result.curve.size(), 13U);
        QCOMPARE(runs[2].result.curve.back().best, 42'000);
    }
};

} // namespace gantry::testing

QTEST_GUILESS_MAIN(gantry::testing::SavedRunsTest)
#include "saved_runs_test.moc"
