#include "engine/io/import/import.h"
#include "engine/io/plan_formats.h"
#include "tests/ui/support/user.h"
#include "ui/import/import_dialog.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

using namespace gantry;
using namespace gantry::test;

class ImportTest : public QObject {
    Q_OBJECT

    static constexpr const char* kConfirm = "The unit and the meaning of the times are right";

    [[nodiscard]] QString fileWith(const QByteArray& content, const QString& name = "erp.csv") const {
        return writeFile(folder_.filePath(name), content).empty() ? folder_.filePath(name) : QString();
    }

    /// The dialog is closed even if a check among `steps` fails.
    static std::optional<Plan> importWith(const QString& path, const Plan* open,
                                          const std::function<void(QWidget&)>& steps) {
        whenDialogOpens([&](QWidget& dialog) {
            steps(dialog);
            if (dialog.isVisible()) {
                dialog.close();
            }
        });
        return importWithWizard(nullptr, path, open);
    }

    static void confirm(QWidget& wizard) { QTest::mouseClick(&button(wizard, kConfirm), Qt::LeftButton, {}, {8, 8}); }
    static QString problemsIn(const QWidget& wizard) {
        QStringList lines;
        for (const QListWidgetItem* item : child<QListWidget>(wizard).findItems("", Qt::MatchContains)) {
            lines.push_back(item->text());
        }
        return lines.join('\n');
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void init() {
        QCoreApplication::setOrganizationName("GantryTest");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
        QSettings().clear();
    }

    void skillsAndFixturesArePreviewedAndAskedAbout() {
        const QString path = fileWith("Order,Machine,Time,Skill,Fixture\nA,Saw,3,cut,FX-7\n");
        const std::optional<Plan> plan = importWith(path, nullptr, [](QWidget& wizard) {
            click(wizard, "Next");
            QVERIFY(problemsIn(wizard).contains("planned without them: cut"));
            chooseItem(child<QComboBox>(wizard, "unknown-skills"), "get one person each");
            QVERIFY(textOf(child<QTableView>(wizard, "people")).contains("FX-7 | tool"));
            confirm(wizard);
            click(wizard, "Import");
        });
        QVERIFY((plan.value().jobs[0].operations[0].needs == std::vector<PlanNeed>{{"cut"}, {"FX-7"}}));
    }

    void theTimesMustBeConfirmed() {
        const QString path = fileWith("Order,Step,Machine,Run,Qty\n<b>A,10,Saw,3,20\n");
        QVERIFY(isSpreadsheet(path));
        const std::optional<Plan> plan = importWith(path, nullptr, [](QWidget& wizard) {
            click(wizard, "Next");
            QVERIFY(!button(wizard, "Import").isEnabled());
            chooseItem(child<QComboBox>(wizard, "times"), "per piece");
            chooseItem(child<QComboBox>(wizard, "unit"), "hours");
            const auto& preview = child<QTableView>(wizard, "operations");
            QCOMPARE(textOf(preview).trimmed(), "<b>A | 10 | Saw | 3");
            QCOMPARE(preview.model()->headerData(3, Qt::Horizontal).toString().trimmed(), "Time per piece (h)");
            confirm(wizard);
            click(wizard, "Import");
        });
        QVERIFY((plan == Plan{.name = "erp",
                              .unit = Unit::Hour,
                              .machines = {{"Saw"}},
                              .jobs = {{.id = "<b>A", .operations = {{"10", {{"Saw", 0, 3}}}}, .quantity = 20}}}));
    }

    void reassignedColumnsAreRemembered() {
        const std::optional<Plan> first =
            importWith(fileWith("Ticket,Where,How long\nA,Saw,5\n"), nullptr, [](QWidget& wizard) {
                QVERIFY(problemsIn(wizard).contains("no table of operations"));
                chooseItem(child<QComboBox>(wizard, "role"), "Operations");
                QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete); // The lists of the earlier role.
                chooseItem(child<QComboBox>(wizard, "fieldC"), "Time");
                chooseItem(child<QComboBox>(wizard, "unitC"), "seconds");
                chooseItem(child<QComboBox>(wizard, "fieldB"), "Machine");
                chooseItem(child<QComboBox>(wizard, "fieldA"), "Order");
                QCOMPARE(problemsIn(wizard), "");
                click(wizard, "Next");
                confirm(wizard);
                click(wizard, "Import");
            });
        QVERIFY(first);
        const QString next = fileWith("Tuesday\nTicket,Where,How long\nB,Mill,7\n", "next.csv");
        QVERIFY((importWith(next, nullptr, [](QWidget& wizard) { click(wizard, "Import"); }) ==
                 Plan{.name = "next",
                      .unit = Unit::Second,
                      .machines = {{"Mill"}},
                      .jobs = {{"B", {{"1", {{"Mill", 7}}}}}}}));
    }

    void anAmbiguousDateIsAskedAbout() {
        const std::optional<Plan> plan =
            importWith(fileWith("Order,Machine,Time,Due\nA,Saw,5,7/11/2027\n"), nullptr, [](QWidget& wizard) {
                click(wizard, "Next");
                confirm(wizard);
                QVERIFY(!button(wizard, "Import").isEnabled());
                QVERIFY(problemsIn(wizard).contains("7/11/2027"));
                chooseItem(child<QComboBox>(wizard, "dates"), "month/day/year");
                auto& start = child<QLineEdit>(wizard, "start");
                start.setFocus();
                typeInto(start, "2027-07-01 06:00");
                QTest::keyClick(&start, Qt::Key_Return);
                QVERIFY(wizard.isVisible());
                click(wizard, "Import");
            });
        QVERIFY(plan);
        QCOMPARE(plan->start, "2027-07-01T06:00");
        QVERIFY(plan->jobs[0].due == Moment("2027-07-11T23:59"));
    }

    void anUpdateShowsItsChanges() {
        const Plan open{.name = "Week",
                        .unit = Unit::Minute,
                        .machines = {{"Saw", "Band saw"}},
                        .jobs = {{"A", {{"1", {{"Saw", 5}}}}}, {"B", {{"1", {{"Saw", 5}}}}}}};
        const std::optional<Plan> plan =
            importWith(fileWith("Order,Machine,Time\nB,Saw,6\nC,Saw,7\n"), &open, [](QWidget& wizard) {
                click(wizard, "Next");
                const auto& changes = child<QTableView>(wizard, "changes");
                QCOMPARE(textOf(changes).simplified(),
                         "Removed | order A | Changed | order B | operations Added | order C |");
                chooseItem(child<QComboBox>(wizard, "missing"), "are kept");
                QVERIFY(!textOf(changes).contains("Removed"));
                confirm(wizard);
                click(wizard, "Update Plan");
            });
        QVERIFY(plan && plan->name == open.name && plan->machines == open.machines);
        QCOMPARE(plan->jobs.size(), 3);
    }

    void cancellingGivesNothing() {
        QVERIFY(!importWith(fileWith("Order,Machine,Time\nA,Saw,5\n"), nullptr,
                            [](QWidget& wizard) { click(wizard, "Cancel"); }));
        QVERIFY(QSettings().allKeys().empty());
    }

    void anUnreadableFileIsRefusedWithItsCause() {
        QVERIFY(!importWithWizard(nullptr, fileWith("PK\x03\x04 cut", "cut.xlsx"), nullptr));
        QWidget& notice = *QApplication::activeModalWidget();
        QCOMPARE(child<QLabel>(notice).text(), "cut.xlsx could not be imported.");
        QVERIFY(child<QPlainTextEdit>(notice).toPlainText().contains("the workbook is damaged"));
        notice.close();
    }

    void aProblemFarDownLeadsToItsCellWhichIsMendedThere() {
        const QByteArray content = "Order,Machine,Time\n" + QByteArray("A,Saw,5\n").repeated(200) + "B,Saw,soon\n";
        const QString path = fileWith(content);
        const std::optional<Plan> plan = importWith(path, nullptr, [](QWidget& wizard) {
            click(wizard, "Next");
            QVERIFY(child<QLabel>(wizard, "summary").text().startsWith("Click a problem"));
            clickRow(child<QListWidget>(wizard), 0);
            auto& cells = child<QTableView>(wizard, "cells");
            new QAbstractItemModelTester(cells.model(), &wizard);
            QVERIFY(cells.isVisible() && cells.viewport()->rect().contains(cells.visualRect(cells.currentIndex())));
            QVERIFY(cells.currentIndex().data(Qt::ToolTipRole).toString().contains("is not a time"));
            QTest::keyClick(&cells, '9');
            QTest::keyClick(cells.indexWidget(cells.currentIndex()), Qt::Key_Return);
            QTRY_COMPARE(problemsIn(wizard), "");
            click(wizard, "Next");
            QVERIFY(child<QLabel>(wizard, "summary").text().endsWith("tick the box under the table."));
            confirm(wizard);
            click(wizard, "Import");
        });
        QVERIFY(plan && plan->jobs.at(1).operations.at(0).options.at(0).time == 9);
        QVERIFY(readFile(path).value->endsWith("soon\n"));
    }

    void leavingAsksBeforeItDropsCorrections() {
        QVERIFY(!importWith(fileWith("Order,Machine,Time\nA,Saw,soon\n"), nullptr, [](QWidget& wizard) {
            clickRow(child<QListWidget>(wizard), 0);
            auto& cells = child<QTableView>(wizard, "cells");
            QTest::keyClick(&cells, '9');
            QTest::keyClick(cells.indexWidget(cells.currentIndex()), Qt::Key_Return);
            QTRY_COMPARE(problemsIn(wizard), "");
            for (const QString answer : {"Cancel", "Leave"}) {
                whenDialogOpens([answer](QWidget& question) { click(question, answer); });
                QTest::keyClick(&cells, Qt::Key_Escape);
                QCOMPARE(wizard.isVisible(), answer == "Cancel");
            }
        }));
    }

    void aFileThatWasMendedElsewhereIsReadAgainWithTheSameChoices() {
        const std::optional<Plan> plan =
            importWith(fileWith("Order,Machine,Time\nA,Saw,soon\n"), nullptr, [this](QWidget& wizard) {
                chooseItem(child<QComboBox>(wizard, "unitC"), "hours");
                QVERIFY(!fileWith("Order,Machine,Time\nA,Saw,2\nB,Saw,3\n").isEmpty());
                click(wizard, "Read Again");
                click(wizard, "Next");
                confirm(wizard);
                click(wizard, "Import");
            });
        QVERIFY(plan && plan->unit == Unit::Hour && plan->jobs.size() == 2);
    }

    void aRareMachineThatIsOneSlipFromAnotherIsQuestioned_data() {
        QTest::addColumn<QByteArray>("common");
        QTest::addColumn<QByteArray>("rare");
        QTest::addColumn<bool>("questioned");
        const auto add = [](const char* common, const char* rare, bool questioned) {
            QTest::newRow(rare) << QByteArray(common) << QByteArray(rare) << questioned;
        };
        for (const char* slip : {"Lath 1", "Laathe 1", "Lahte 1", "Kathe 1"}) {
            add("Lathe 1", slip, true);
        }
        for (const char* other : {"Lathe 2", "Lathe 11", "lathe 1", "Lat 1"}) {
            add("Lathe 1", other, false);
        }
        add("Mill", "Mil", true);
        add("Mill", "Mill2", false);
        add("Mill A", "Mill B", false);
        add("VMC", "HMC", false);
    }

    void aRareMachineThatIsOneSlipFromAnotherIsQuestioned() {
        QFETCH(QByteArray, common);
        QFETCH(QByteArray, rare);
        const Loaded<Plan> read =
            tables::readTables("Order,Machine,Time\nA," + common + ",1\nB," + common + ",1\nC," + rare + ",1\n");
        QTEST(std::ranges::any_of(read.diagnostics, [](const Diagnostic& found) { return found.place.row == 3; }),
              "questioned");
    }

    void gantrysOwnWorkbookNeedsNoQuestions() {
        const QString path = folder_.filePath("template.xlsx");
        QVERIFY(savePlan(templatePlan(), path).empty());
        QVERIFY(importWithWizard(nullptr, path, nullptr) == templatePlan());
    }
};

QTEST_MAIN(ImportTest)
#include "import_test.moc"
