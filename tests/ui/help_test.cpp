#include "tests/ui/support/window_user.h"
#include "ui/help/manual_window.h"
#include "ui/help/page_view.h"
#include "ui/window/help_topics.h"

#include <QLineEdit>
#include <QScrollBar>
#include <QTest>
#include <QTextBlock>
#include <QTreeWidget>

namespace gantry::test {

class HelpTest : public WindowUser {
    Q_OBJECT

private slots:
    void init() { window = showTestWindow(); }
    void cleanup() { window.reset(); }

    void everyLinkPictureAndTopicLeadsSomewhere() {
        QStringList targets;
        for (const ManualPage& page : builtInManual()) {
            targets.push_back(page.name);
            for (const ManualSection& section : sectionsOf(page)) {
                targets.push_back(section.link);
            }
        }
        QStringList broken;
        static const QRegularExpression link(R"(\]\(((?!https:|\.\./resources/examples/)[^) ]+)\))");
        for (const ManualPage& page : builtInManual()) {
            for (const QRegularExpressionMatch& found : link.globalMatch(page.markdown)) {
                const QString target = (found.captured(1).startsWith('#') ? page.name : QString()) + found.captured(1);
                if (!targets.contains(target) && !QFile::exists(":/docs/" + target)) {
                    broken.push_back(page.name + ": " + target);
                }
            }
        }
        const QObjectList parts = window->findChildren<QObject*>();
        for (const HelpTopic& topic : helpTopics()) {
            const QByteArray part(topic.part);
            const bool exists = std::ranges::any_of(parts, [&](const QObject* it) {
                return it->objectName() == part || it->inherits(QByteArray("gantry::" + part));
            });
            if (!targets.contains(topic.link) || (!exists && !part.endsWith("Dialog") && !part.endsWith("Wizard"))) {
                broken.push_back(part);
            }
        }
        QCOMPARE(broken.join(", "), "");
    }

    void f1OpensThePageForWhatIsOnScreen() {
        QCOMPARE(topicOfF1(), "guide.md");
        openPlan();
        QCOMPARE(topicOfF1(), "editing.md");
        clickCell("routing", 0, 0);
        QCOMPARE(topicOfF1(), "editing.md#routings");
        QCOMPARE(firstLine(), "Routings");
        showPage("Compare");
        QCOMPARE(topicOfF1(), "runs.md#compare");
    }

    void f1WorksInAModalDialogWhichLeavesTheManualFree() {
        openPlan();
        QCOMPARE(topicOfF1(), "editing.md");
        QStringList topics;
        whenDialogOpens([&](QWidget& dialog) {
            dialog.activateWindow();
            if (QTest::qWaitFor([&] { return dialog.isAncestorOf(keyboardOwner()); })) {
                press(Qt::Key_F1);
                topics.push_back(manual().currentLink());
                // Through the window, which drops what a modal dialog blocks.
                const QWidget& back = button(manual(), "Back");
                QTest::mouseClick(manual().windowHandle(), Qt::LeftButton, {}, back.mapTo(&manual(), QPoint(9, 9)));
                topics.push_back(manual().currentLink());
            }
            dialog.close();
        });
        click(*window, "Advanced");
        QCOMPARE(topics.join(' '), "window.md#goals editing.md");
    }

    void linksAreFollowedAndBackReturns() {
        click(*window, "New here?");
        manual().goTo("window.md");
        clickLink("tables to edit");
        QCOMPARE(firstLine(), "Editing a plan");
        QCOMPARE(child<QTreeWidget>(manual()).currentItem()->text(0), "Editing a plan");
        click(manual(), "Back");
        QCOMPARE(manual().currentLink(), "window.md");
        QVERIFY(!page().horizontalScrollBar()->isVisible());
        click(manual(), "Back");
        whenDialogOpens([&](QWidget& wizard) {
            asked = wizard.windowTitle();
            wizard.close();
        });
        clickLink("week-12.csv");
        QTRY_COMPARE(asked, "Import week-12.csv");
    }

    void aSearchLeadsToTheSectionAndMarksItsWords() {
        chooseFromMenu(*window, {"Help", "Manual"});
        typeInto(child<QLineEdit>(manual()), "KEEPING draft");
        QTest::keyClick(&child<QLineEdit>(manual()), Qt::Key_Return);
        QCOMPARE(manual().currentLink(), "editing.md#keeping-your-work");
        QCOMPARE(page().extraSelections().constLast().cursor.selectedText().toLower(), "draft");
        typeInto(child<QLineEdit>(manual()), "zebra");
        QCOMPARE(child<QTreeWidget>(manual()).topLevelItem(0)->text(0), "No page has all these words.");
    }

    void theListOfKeysHasThoseOfTheMenus() {
        chooseFromMenu(*window, {"Help", "Mouse and Keys"});
        const QString text = page().toPlainText().simplified();
        QVERIFY2(text.contains("Ctrl+I File › Import › Into This Plan") && text.contains("Shift+drag"),
                 qPrintable(text));
    }

private:
    [[nodiscard]] ManualWindow& manual() const { return child<ManualWindow>(*window); }
    [[nodiscard]] PageView& page() const { return child<PageView>(manual()); }
    [[nodiscard]] QString firstLine() const { return page().cursorForPosition({40, 8}).block().text(); }

    [[nodiscard]] QString topicOfF1() const {
        activate();
        QTest::keyClick(window.get(), Qt::Key_F1);
        return manual().currentLink();
    }

    void clickLink(const QString& words) const {
        QTextCursor inside = page().document()->find(words);
        inside.setPosition(inside.selectionStart() + 2);
        page().setTextCursor(inside);
        QTest::mouseClick(page().viewport(), Qt::LeftButton, {}, page().cursorRect(inside).center());
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::HelpTest)
#include "help_test.moc"
