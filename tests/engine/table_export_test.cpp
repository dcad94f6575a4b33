#include "engine/io/export/export.h"
#include "engine/io/import/import.h"
#include "engine/io/plan/plan_file.h"
#include "engine/io/plan_formats.h"
#include "tests/support/fixtures.h"
#include "tests/support/random_plan.h"

#include <QTest>

using namespace gantry;
using namespace gantry::tables;
using namespace gantry::testing;

class TableExportTest : public QObject {
    Q_OBJECT

    static QByteArray sample(const QString& name) { return contentOf(sourcePath("tests/data/formats/" + name)); }
    static Plan samplePlan() { return readPlan(sample("plan-1.gantry")).value.value(); }

    static void compare(const Loaded<Plan>& loaded, const Plan& expected) {
        QCOMPARE(textOf(loaded.diagnostics), "");
        QCOMPARE(QString(writePlanFile(loaded.value.value())), QString(writePlanFile(expected)));
        QVERIFY(loaded.value == expected);
    }

    static void verifyRoundTrip(const Plan& plan) {
        const Loaded<QByteArray> content = writePlanWorkbook(plan);
        compare(readPlan(content.value.value()), plan);
        QCOMPARE(textOf(content.diagnostics), "");
    }

private Q_SLOTS:
    void randomPlansSurviveAWorkbook() {
        for (std::uint64_t seed = 1; seed <= 100 && !QTest::currentTestFailed(); ++seed) {
            Plan plan = randomPlan(seed);
            plan.unit = static_cast<Unit>(seed % 4);
            verifyRoundTrip(plan);
        }
    }

    void awkwardTextsSurviveAWorkbook() {
        for (const std::string text :
             {"=1+1", "0010", " two  spaces ", "a\nb\t\x01", "\"quoted\"", "_x0041_", "a, b", "-", "Total", "1e5",
              "[1]", "'", "Order", "\u00A0\u200B", "车床 😀", "2027-03-22"}) {
            const PlanOperation step{text, {{text, 0.1 + 0.2, 1e-7, 1.125}}, text, text, 1.0 / 3, PlanLock{text}};
            verifyRoundTrip({.name = text,
                             .calendars = {{text}},
                             .machines = {{text, text, text, text}, {"B"}, {"b"}},
                             .transport = {{text, "b", 1}},
                             .changeovers = {{text, text, "*", 2}},
                             .jobs = {{text, {step}, text, text}, {.id = "J", .due = 46471.0, .after = {text}}}});
        }
    }

    void unknownFieldsAndTheOrderOfOperationsSurvive() {
        Plan plan = samplePlan();
        PlanCalendar& calendar = plan.calendars[0];
        PlanOperation& step = plan.jobs[0].operations[0];
        int count = 0;
        for (ExtraFields* extra : {&plan.extra, &calendar.extra, &calendar.shifts[0].extra, &calendar.closed[0].extra,
                                   &plan.machines[0].extra, &plan.machines[1].down[0].extra, &plan.transport[0].extra,
                                   &plan.changeovers[0].extra, &plan.jobs[0].extra, &step.extra, &step.options[0].extra,
                                   &step.lock->extra}) {
            *extra = {{"cost", R"({"eur":[1.5,"a  b"]})"}, {"n", std::to_string(++count)}};
        }
        step.id = "30";
        plan.jobs[0].due = "2027-03-25";
        plan.jobs[1].due = "2027-03-25T10:00+02:00";
        plan.jobs[1].operations.push_back({"unfinished"});
        verifyRoundTrip(plan);
    }

    void aWorkbookThatWouldNotReadBackSaysSo() {
        Plan plan = samplePlan();
        plan.jobs.push_back(plan.jobs[0]);
        QVERIFY(textOf(writePlanWorkbook(plan).diagnostics).contains("importing back unchanged"));
    }

    void savedWorkbooksStayReadable() {
        compare(readPlan(sample("workbook-1.xlsx")), samplePlan());
        compare(readPlan(sample("workbook-1-libreoffice.xlsx")), samplePlan());
    }

    /// Saved by LibreOffice, with a title, a merged order cell, ids padded by their format, durations, dates and
    /// formulas.
    void excelsOwnKindsOfCellAreRead() {
        const PlanJob job = readPlan(sample("erp-export.xlsx")).value.value().jobs.at(0);
        QVERIFY((job == PlanJob{.id = "007",
                                .operations = {{"0010", {{"Saw", 0, 0.3, 90}}}, {"0020", {{"Mill", 0, 2, 1530}}}},
                                .quantity = 1200,
                                .due = "2027-03-25T23:59"}));
    }

    void aDamagedWorkbookIsRefused() {
        const QByteArray whole = sample("workbook-1.xlsx");
        QVERIFY(textOf(readPlan(whole.left(whole.size() / 2)).diagnostics).contains("damaged"));
        for (qsizetype position = 4; position < whole.size(); position += 97) {
            QByteArray content = whole;
            content[position] = static_cast<char>(~content[position]);
            const Loaded<Plan> loaded = readPlan(content);
            QVERIFY2(loaded.value ? loaded.value == samplePlan() : hasErrors(loaded.diagnostics),
                     qPrintable(QString::number(position)));
        }
    }

    void aFilledInTemplateNeedsOnlyOperations() {
        Workbook book = readWorkbook(writePlanWorkbook(emptyPlan()).value.value()).value.value();
        std::ranges::find(book.sheets, "Operations", &Sheet::name)
            ->rows.push_back({{"A"}, {"10"}, {}, {"Saw"}, {}, {"5"}, {"1:30"}});
        const Import result = importPlan(book, guessMapping(book));
        compare({result.plan, result.diagnostics},
                {.unit = Unit::Minute, .machines = {{"Saw"}}, .jobs = {{"A", {{"10", {{"Saw", 90, 0, 5}}}}}}});
    }

    void csvKeepsTheOrdersAndNamesWhatItLoses() {
        const Loaded<QByteArray> content = writePlanCsv(samplePlan());
        QVERIFY(content.value->startsWith("\xEF\xBB\xBFOrder,") && content.value->contains("\"'=Frame"));
        QVERIFY(textOf(content.diagnostics).contains("calendars, details of machines, transport, changeovers"));
        QVERIFY(readPlan(*content.value).value.value().jobs == samplePlan().jobs);
        for (std::uint64_t seed = 1; seed <= 50; ++seed) {
            const Plan plan = randomPlan(seed);
            QVERIFY(readPlan(writePlanCsv(plan).value.value()).value.value().jobs == plan.jobs);
        }
    }
};

QTEST_GUILESS_MAIN(TableExportTest)
#include "table_export_test.moc"
