#include "engine/io/plan/plan_file.h"
#include "engine/model/decimal.h"
#include "tests/ui/support/sample_plans.h"
#include "ui/document/autosave.h"
#include "ui/document/plan_edits.h"
#include "ui/document/plan_patch.h"
#include "ui/plan/notation.h"

#include <QDir>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <cstdio>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace gantry::test {
namespace {

Plan renamedPlan(Plan plan, const char* name) {
    plan.name = name;
    return plan;
}

/// This program's other part: it opens a plan and changes it, for a test to kill or starve it meanwhile.
/// The arguments are what to do, the plan's path, and a limit in bytes or an autosave folder.
int actAsVictim(const QStringList& arguments) {
    const QString& part = arguments[0];
    Document document;
    if (!document.open(arguments[1]).empty()) {
        return 2;
    }
    const Autosave autosave(document, part == "edit" ? arguments[2] : QString(), std::chrono::milliseconds(1));
    document.edit("Rename", renamedPlan(*document.plan(), "new"));
    if (part == "edit") {
        return QCoreApplication::exec();
    }
    while (part == "keep saving" && document.saveAs(arguments[1]).empty()) {
        std::puts("saved");
        std::fflush(stdout);
    }
#ifdef Q_OS_UNIX
    const rlimit noCoreFile{0, 0};
    const rlimit room{arguments[2].toULongLong(), arguments[2].toULongLong()};
    setrlimit(RLIMIT_CORE, &noCoreFile);
    setrlimit(RLIMIT_FSIZE, &room);
    // Unless it is ignored, this signal kills the program at the very byte that crosses the limit.
    std::signal(SIGXFSZ, part == "fill the disk" ? SIG_IGN : SIG_DFL);
#endif
    return hasErrors(document.saveAs(arguments[1])) && document.isModified() ? 1 : 0;
}

void startVictim(QProcess& victim, const QStringList& arguments) {
    victim.start(QCoreApplication::applicationFilePath(), QStringList{"--victim"} + arguments);
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        QLocale::setDefault(QLocale::c());
        folder_ = std::make_unique<QTemporaryDir>();
        path_ = folder_->filePath("plan.gantry");
        createFile(path_, writePlanFile(old_));
    }

    void killingASaveLeavesAWholeFile() {
        for (int milliseconds = 0; milliseconds < 10; ++milliseconds) {
            QProcess victim;
            startVictim(victim, {"keep saving", path_, "0"});
            QVERIFY(victim.waitForReadyRead());
            QTest::qSleep(milliseconds);
            victim.kill();
            QVERIFY(victim.waitForFinished());
            QCOMPARE(planFrom(contentOf(path_)), renamedPlan(old_, "new"));
        }
    }

    void fullDiskOrDeathInMidWriteLeavesTheOldFile() {
#ifndef Q_OS_UNIX
        QSKIP("Needs RLIMIT_FSIZE.");
#endif
        const qsizetype needed = writePlanFile(renamedPlan(old_, "new")).size();
        for (const QString part : {"fill the disk", "die while writing"}) {
            for (const qsizetype room : {qsizetype{0}, qsizetype{1}, needed / 2, needed - 1}) {
                QProcess victim;
                startVictim(victim, {part, path_, QString::number(room)});
                QVERIFY(victim.waitForFinished());
                QCOMPARE(contentOf(path_), writePlanFile(old_));
                if (part == "fill the disk") {
                    QCOMPARE(victim.exitCode(), 1);
                    QCOMPARE(QDir(folder_->path()).entryList(QDir::Files), QStringList{"plan.gantry"});
                } else {
                    QCOMPARE(victim.exitStatus(), QProcess::CrashExit);
                }
            }
        }
    }

    void draftIsRecoveredOnlyOnceItsOwnerIsDead() {
        const QDir drafts(folder_->filePath("drafts"));
        const auto draftCount = [&] { return QDir(drafts.path()).entryList({"*.gantry"}).size(); };
        Document document;
        Autosave autosave(document, drafts.path());
        QProcess victim;
        startVictim(victim, {"edit", path_, drafts.path()});
        QTRY_COMPARE_WITH_TIMEOUT(draftCount(), 1, 30'000);
        QVERIFY(autosave.abandonedDrafts().empty());
        victim.kill();
        QVERIFY(victim.waitForFinished());

        QVERIFY(autosave.recover(autosave.abandonedDrafts().at(0)).empty());
        QCOMPARE(*document.plan(), renamedPlan(old_, "new"));
        QCOMPARE(document.path(), path_);
        QVERIFY(document.isModified() && !document.isChangedOnDisk());
        QVERIFY(document.saveAs(path_).empty());
        QTRY_COMPARE(draftCount(), 0);
    }

    void filesOfANewerVersionAreLeftAsTheyAre() {
        const QByteArray newer = writePlanFile(old_).replace("\"version\": 1", "\"version\": 99");
        const QString drafts = folder_->filePath("drafts");
        const QString draft = drafts + "/newer.gantry";
        Document document;
        QVERIFY(document.open(path_).empty() && QDir().mkpath(drafts));
        QVERIFY(writeFile(path_, newer).empty() && writeFile(draft, newer).empty());
        QVERIFY(hasErrors(document.saveAs(path_)) && hasErrors(document.reload()));
        {
            Autosave autosave(document, drafts);
            QVERIFY(hasErrors(autosave.recover(autosave.abandonedDrafts().at(0))));
        }
        QCOMPARE(*document.plan(), old_);
        QCOMPARE(readFile(path_).value, newer);
        QCOMPARE(readFile(draft).value, newer);
    }

    void patchesLeadThereAndBack() {
        QRandomGenerator random(1);
        Plan before = largePlan(12);
        for (int round = 0; round < 300; ++round) {
            Plan after = renamedPlan(before, round % 2 == 0 ? "even" : "odd");
            for (int change = random.bounded(4); change > 0; --change) {
                const auto anywhere = [&] { return after.jobs.begin() + random.bounded(int(after.jobs.size())); };
                after.jobs.insert(anywhere(), {.id = std::to_string(round)});
                anywhere()->quantity += 1;
                if (random.bounded(3) > 0) {
                    after.jobs.erase(anywhere());
                }
                if (random.bounded(3) == 0 && after.jobs.size() > 3) {
                    after.jobs.erase(anywhere());
                }
            }
            PlanPatch patch(before, after);
            Plan patched = before;
            for (const Plan* expected : {&after, &before, &after}) {
                patch.apply(patched);
                QCOMPARE(patched, *expected);
            }
            before = after;
        }
    }

    void patchHoldsOnlyWhatDiffers() {
        const Plan before = largePlan(2000);
        Plan after = before;
        after.jobs[700].quantity = 2;
        after.jobs.erase(after.jobs.begin() + 1990);
        after.jobs.erase(after.jobs.begin() + 3);
        QCOMPARE(PlanPatch(after, before).rowsHeld(), 3U);
    }

    void largePlanIsCheckedInTheBackground() {
        Document document;
        document.adopt(largePlan(400), {}, {});
        Plan broken = *document.plan();
        broken.jobs[7].quantity = -1;
        document.edit("Break", broken);
        QVERIFY(document.snapshot().problem);
        QTRY_COMPARE(document.snapshot().plan, document.plan());
        QCOMPARE(document.snapshot().diagnostics.at(0).place.row, 7);
        document.undoStack().undo();
        document.finishChecking();
        QVERIFY(document.snapshot().problem);
    }

    void conversionKeepsEverySecond() {
        for (int seconds = 0; seconds < 7200; ++seconds) {
            QCOMPARE(ticksRoundedUp(0, secondsInUnit(seconds, Unit::Hour), 1000, 3600), seconds * 1000);
        }
        const Plan shop = examplePlan("shop-40");
        Plan converted = shop;
        convertUnit(converted, Unit::Hour);
        QCOMPARE(dispatched(converted).schedule->slotOf, dispatched(shop).schedule->slotOf);
        convertUnit(converted, Unit::Minute);
        QCOMPARE(converted, shop);
    }

    void durationsAreReadAsTyped() {
        const auto minutes = [](const char* text, Unit unit = Unit::Minute) {
            double value = -1;
            return readDuration(text, unit, value).isEmpty() ? value : -1;
        };
        for (const char* text : {"90", "1:30", "1:30:00", "1.5h", "1 H 30 min", "5400s"}) {
            QCOMPARE(minutes(text), 90);
        }
        for (const char* text : {"1:75", "h", "1,5", "1.2.3h", "inf", "90 kg"}) {
            QCOMPARE(minutes(text), -1);
        }
        QCOMPARE(minutes("1:30", Unit::Abstract), -1);
        QLocale::setDefault(QLocale(QLocale::German));
        QCOMPARE(minutes("1,5h"), 90);
        QCOMPARE(minutes("1.5"), 1.5);
        QCOMPARE(minutes("1.500,5"), 1500.5);
        QCOMPARE(minutes("1.500"), -1);
    }

    void datesFollowTheLocaleOrAreRefused() {
        const auto date = [](const char* text, const char* locale, WholeDay wholeDay = WholeDay::Beginning) {
            QLocale::setDefault(QLocale(locale));
            std::string iso;
            return readDate(text, wholeDay, iso).isEmpty() ? iso : "refused";
        };
        QCOMPARE(date("7/11/2027 3:00 PM", "en_US"), "2027-07-11T15:00");
        QCOMPARE(date("7/11/27", "en_GB"), "2027-11-07T00:00");
        QCOMPARE(date("7/11/2027", "de_DE"), "refused");
        QCOMPARE(date("31.12.2027", "de_DE", WholeDay::End), "2028-01-01T00:00");
        QCOMPARE(date("2027/11/7 8:05", "zh_CN"), "2027-11-07T08:05");
        QCOMPARE(date("2027-02-30", "C"), "refused");
        QCOMPARE(date("2027-02-03 25:00", "C"), "refused");
    }

private:
    const Plan old_ = largePlan(40);
    std::unique_ptr<QTemporaryDir> folder_;
    QString path_;
};

} // namespace gantry::test

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (QCoreApplication::arguments().value(1) == "--victim") {
        return gantry::test::actAsVictim(QCoreApplication::arguments().mid(2));
    }
    gantry::test::DocumentTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "document_test.moc"
