#include "tests/fuzz/seeds.h"

#include "engine/io/export/export.h"
#include "engine/io/plan/benchmark_file.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/result_file.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/io/zones.h"
#include "engine/schedule/decode/retiming.h"
#include "tests/fuzz/open_forms.h"

#include <QDirIterator>

#include <stdexcept>

namespace gantry::fuzz {
namespace {

template <typename Value>
Value sound(Loaded<Value> loaded) {
    if (!loaded.value) {
        throw std::logic_error("a sample is refused: " + loaded.diagnostics.front().cause.text());
    }
    return std::move(*loaded.value);
}

/// Larger ones would slow the fuzzers down, and reach no more.
QByteArrayList smallSamples(const QStringList& patterns) {
    constexpr qint64 kMostBytes = 16'000;
    QByteArrayList samples;
    for (const char* folder : {"/tests/data/cases", "/tests/data/formats", "/resources/examples"}) {
        for (const QFileInfo& file : QDir(GANTRY_SOURCE_DIR + QString(folder)).entryInfoList(patterns)) {
            if (file.size() <= kMostBytes) {
                samples.push_back(sound(readFile(file.filePath())));
            }
        }
    }
    return samples;
}

/// A run with one plain schedule for each of the smallest sample plans that is valid.
std::vector<SavedRun> sampleRuns() {
    constexpr int kMostOperations = 12;
    std::vector<SavedRun> runs;
    for (const QByteArray& file : smallSamples({"*.gantry"})) {
        const auto plan = std::make_shared<const Plan>(readPlanFile(file).value.value_or(Plan()));
        const auto problem = compilePlan(*plan).problem;
        if (problem && problem->operationCount() <= kMostOperations) {
            const auto schedule = std::make_shared<const Schedule>(
                timeRequests(*problem, std::vector<Request>(problem->operations.size())));
            const Result result{.settings = {.objectives = {Objective::Makespan}, .from = {schedule}},
                                .schedules = {schedule},
                                .ending = Ending::Limit,
                                .curve = {{.seconds = 0.5, .best = 7, .indicators = {0.25}}}};
            runs.push_back({"Run", QDateTime::fromSecsSinceEpoch(1'800'000'000), plan, problem, result});
        }
    }
    return runs;
}

/// People and tools as other programs list them.
tables::Workbook staffedShop() {
    tables::Workbook book;
    for (const char* table :
         {"Order,Part,Customer,Step,Work centre,Setup,Time,Skill,Fixture\nA,P,C,1,Mill,2,5,mill,F",
          "Work centre,Machine,Speed\nMill,M1,1\nMill,M2,0.8", "Shift,Days,From,To\nEarly,mon-fri,6:00,14:00",
          "Operator,Shift,mill,saw,Can set up\nAnna,Early,x,,yes\nBen,,x,x,no", "Fixture,Count\nF,2",
          "Operator,From,To\nAnna,2027-03-23,2027-03-24"}) {
        book.sheets.push_back(
            sound(tables::readWorkbook(table, "Sheet" + QString::number(book.sheets.size()))).sheets.front());
    }
    return book;
}

} // namespace

QByteArray samplePlanFile() {
    return smallSamples({"plan-1.gantry"}).front();
}

QByteArrayList planSeeds() {
    QByteArrayList seeds = smallSamples({"*.gantry"});
    const std::vector<SavedRun> runs = sampleRuns();
    for (const SavedRun& run : runs) {
        seeds.push_back(openRuns(writePlanAndRuns({run.plan, {{run}}})));
    }
    seeds.push_back(openRuns(writePlanAndRuns({runs[0].plan, {{runs[0], runs[1]}}})));
    return seeds;
}

QByteArrayList resultSeeds() {
    QByteArrayList seeds = smallSamples({"result-*.json"});
    for (const SavedRun& run : sampleRuns()) {
        seeds.push_back(writePlanFile(*run.plan) + kPartMark + writeResult(*run.problem, run.result));
    }
    return seeds;
}

QByteArrayList benchmarkSeeds() {
    QByteArrayList seeds = smallSamples({"*.txt"});
    for (const SavedRun& run : sampleRuns()) {
        seeds.push_back(sound(writeFjs(*run.plan)));
    }
    return seeds;
}

QByteArrayList csvSeeds() {
    QByteArrayList seeds = smallSamples({"routing*.csv", "wide.csv", "bad-time.csv"});
    for (const SavedRun& run : sampleRuns()) {
        seeds.push_back(sound(tables::writePlanCsv(*run.plan)));
    }
    return seeds;
}

QByteArrayList xlsxSeeds() {
    QByteArrayList seeds = smallSamples({"erp-export.xlsx"});
    seeds.push_back(openArchive(sound(tables::writeXlsx(staffedShop()))));
    for (const QByteArray& workbook : smallSamples({"*.xlsx"})) {
        seeds.push_back(openArchive(workbook));
    }
    for (const QByteArray& table : smallSamples({"routing*.csv", "wide.csv"})) {
        seeds.push_back(openArchive(sound(tables::writeXlsx(sound(tables::readWorkbook(table, "Orders"))))));
    }
    return seeds;
}

} // namespace gantry::fuzz
