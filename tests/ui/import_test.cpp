#include "engine/io/plan_formats.h"
#include "tests/ui/support/user.h"
#include "ui/import/import_dialog.h"

#include <QLabel>
#include <QLineEdit>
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
    static QString problemsIn(const QWidget& wizard) { return child<QPlainTextEdit>(wizard).toPlainText(); }

    QTemporaryDir folder_;

private Q_SLOTS:
    void init() {
        QCoreApplication::setOrganizationName("GantryTest");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder_.path());
        QSettings().clear();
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
        QVERIFY(!importWith(fileWith("PK\x03\x04 cut", "cut.xlsx"), nullptr, [](QWidget& box) {
            QVERIFY(child<QLabel>(box, "qt_msgbox_label")
                        .text()
                        .startsWith("cut.xlsx could not be imported: the workbook is damaged"));
        }));
    }

    void gantrysOwnWorkbookNeedsNoQuestions() {
        const QString path = folder_.filePath("template.xlsx");
        QVERIFY(savePlan(templatePlan(), path).empty());
        QVERIFY(importWithWizard(nullptr, path, nullptr) == templatePlan());
    }
};

QTEST_MAIN(ImportTest)
#include "import_test.moc"
