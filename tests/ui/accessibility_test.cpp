#include "tests/ui/support/access_audit.h"
#include "tests/ui/support/window_user.h"
#include "ui/common/theme/icons.h"
#include "ui/gantt/gantt_view.h"
#include "ui/help/manual_window.h"
#include "ui/plan/plan_page.h"
#include "ui/window/bottom_pane.h"

#include <QBoxLayout>
#include <QDir>
#include <QPushButton>
#include <QTest>
#include <QToolButton>

namespace gantry::test {

class AccessibilityTest : public WindowUser {
    Q_OBJECT

private slots:
    void init() { window = showTestWindow(); }
    void cleanup() { window.reset(); }

    void theAuditFindsEachKindOfFault() {
        QWidget form;
        auto* first = new QPushButton("&Save");
        auto* second = new QPushButton("&Stop");
        auto* icon = new QToolButton;
        icon->setIcon(themedIcon("save"));
        auto* layout = new QVBoxLayout(&form);
        layout->addWidget(first);
        layout->addWidget(second);
        layout->insertWidget(1, icon);
        form.show();
        const QString found = accessFaults(form).join('\n');
        for (const char* fault : {"no name: QToolButton", "no tooltip", "Tab leads back", "Alt+S is both"}) {
            QVERIFY2(found.contains(fault), fault);
        }
    }

    void everyPage() {
        audit(*window);
        click(*window, "Machine shop");
        auditEveryTab(child<QTabWidget>(*window, "pages"));
        runBriefly();
        whenDialogOpens([](QWidget& dialog) {
            chooseItem(child<QComboBox>(dialog, "goal2"), "Least setup");
            chooseItem(child<QComboBox>(dialog, "goal3"), "Finish early");
            click(dialog, "OK");
        });
        click(*window, "Advanced");
        runBriefly();
        QTest::keyClick(&child<GanttView>(*window, "chart"), Qt::Key_Right);
        auditEveryTab(child<QTabWidget>(*window, "pages"));
        showPage("Schedule");
        auditEveryTab(child<BottomPane>(*window));
        QCOMPARE(reportFaults(), 0);
    }

    void peopleAndTheirSkills() {
        click(*window, "Machine shop");
        showTab("People and Tools");
        typeAt("resources", 0, 0, "Ann\n");
        showTab("Skills");
        clickCell("skills", 0, 0);
        type("\t\t ");
        QCOMPARE(plan().resources[0].skills.size(), 1U);
        auditEveryTab(child<PlanPage>(*window));
        QCOMPARE(reportFaults(), 0);
    }

    void everyDialog() {
        whenDialogOpens([this](QWidget& wizard) {
            audit(wizard);
            click(wizard, "Next");
            audit(wizard);
            wizard.close();
        });
        chooseFromMenu(*window, {"File", "Import", "The Sample Spreadsheet"});
        click(*window, "Machine shop");
        runBriefly();
        auto& chart = child<GanttView>(*window, "chart");
        QTest::keyClick(&chart, Qt::Key_Right);
        for (const Qt::Key key : {Qt::Key_M, Qt::Key_N, Qt::Key_D, Qt::Key_B, Qt::Key_S}) {
            activate();
            chart.setFocus();
            auditDialog([&] { press(key); });
        }
        for (const QStringList& path : {QStringList{"Schedule", "Advanced"},
                                        {"Schedule", "Replan", "Add a Rush Order"},
                                        {"Schedule", "Lock", "Lock Everything Before"},
                                        {"File", "Print"},
                                        {"File", "Close"},
                                        {"Help", "About Gantry"}}) {
            auditDialog([&] { chooseFromMenu(*window, path); });
        }
        chooseFromMenu(*window, {"Help", "Manual"});
        audit(child<ManualWindow>(*window));
        QCOMPARE(reportFaults(), 0);
    }

    void keysLeadToEveryPageAndOutOfATable() {
        click(*window, "Machine shop");
        QStringList panes;
        do {
            panes.push_back(keyboardOwner()->accessibleName().section(" of WO", 0, 0));
            press(Qt::Key_F6);
        } while (!table("orders").hasFocus() && panes.size() < 20);
        QCOMPARE(panes.join(", "), "Orders, Routing, Bottom pane, Problems, Runs, Pages, Parts of the plan");
        press(Qt::Key_F6, Qt::ShiftModifier);
        QCOMPARE(keyboardOwner()->accessibleName(), panes.back());
        press(Qt::Key_4, Qt::ControlModifier);
        const auto& pages = child<QTabWidget>(*window, "pages");
        QCOMPARE(pages.tabText(pages.currentIndex()), "Compare");
    }

    void iconsAreDrawnAtTheScreensOwnResolution() {
        for (const QFileInfo& file : QDir(":/icons").entryInfoList()) {
            const QIcon icon = themedIcon(file.baseName());
            for (const double scale : {1.5, 2.0}) {
                QImage fine = icon.pixmap({20, 20}, scale).toImage();
                fine.setDevicePixelRatio(1);
                QCOMPARE(fine, icon.pixmap(QSize(20, 20) * scale, 1).toImage());
            }
        }
    }

private:
    void audit(const QWidget& shown) {
        QCoreApplication::processEvents();
        faults_ += accessFaults(shown);
    }

    void auditEveryTab(const QTabWidget& tabs) {
        for (int tab = 0; tab < tabs.count(); ++tab) {
            if (!tabs.isTabVisible(tab)) {
                continue;
            }
            clickTab(tabs, tabs.tabText(tab));
            audit(*window);
            for (const QTabWidget* inner : tabs.currentWidget()->findChildren<QTabWidget*>()) {
                if (inner->isVisible()) {
                    auditEveryTab(*inner);
                }
            }
            if (const auto* inner = qobject_cast<QTabWidget*>(tabs.currentWidget())) {
                auditEveryTab(*inner);
            }
        }
    }

    void auditDialog(const std::function<void()>& open) {
        const auto seen = std::make_shared<bool>(false);
        whenDialogOpens([this, seen](QWidget& dialog) {
            audit(dialog);
            dialog.close();
            *seen = true;
        });
        open();
        QTRY_VERIFY(*seen);
    }

    /// Qt Test cuts a long message short, so each fault gets a line of its own.
    qsizetype reportFaults() {
        faults_.removeDuplicates();
        for (const QString& fault : std::as_const(faults_)) {
            qWarning().noquote() << fault;
        }
        return std::exchange(faults_, {}).size();
    }

    QStringList faults_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::AccessibilityTest)
#include "accessibility_test.moc"
