#include "tests/ui/support/small_shop.h"
#include "ui/board/order_search.h"
#include "ui/window/help_topics.h"

namespace gantry::test {
namespace {

/// The first order is milled for five hours and painted for one, and so is late.
const QByteArray kLotsShop = R"({"format": "gantry-plan", "version": 1, "unit": "hour", "start": "2027-03-22T08:00",
  "machines": [{"id": "Mill"}, {"id": "Lathe"}, {"id": "Booth"}],
  "jobs": [{"id": "<b>A&B</b>", "quantity": 10, "due": 4, "operations": [
             {"id": "10", "options": [{"machine": "Mill", "per_piece": 0.5}, {"machine": "Lathe", "setup": 1, "per_piece": 1}]},
             {"id": "20", "options": [{"machine": "Booth", "per_piece": 0.1}]}]},
           {"id": "B", "due": 20, "operations": [
             {"id": "10", "options": [{"machine": "Mill", "time": 2}]},
             {"id": "20", "options": [{"machine": "Booth", "time": 1}]}]}]})";

QString outcomeOf(const QWidget& dialog) {
    return rendered(child<QLabel>(dialog, "outcome").text());
}

} // namespace

class LotsWindowTest : public QObject, SmallShop {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }
    void cleanup() { window_.reset(); }

    void init() {
        open(kLotsShop);
        const ScheduledPlan first = dispatched(plan(), "edd");
        const_cast<RunList&>(window_->runs())
            .add("Monday", window_->document().snapshot(),
                 {.settings = {.objectives = {Objective::Tardiness}},
                  .schedules = {first.schedule},
                  .ending = Ending::Complete});
        child<Workspace>(*window_).showSchedulePage();
        QTRY_VERIFY(chart().scene() != nullptr && chart().frame().plot.width() > 500);
        QApplication::processEvents();
    }

    void splitsAndJoinsInTheChart() {
        const Plan before = plan();
        fillNextForm({{"Or quantities", "4"}});
        chooseAt(at(Mill, 1), "Split into Lots");
        QCOMPARE(stayOf(0), "Mill 0-2");
        QCOMPARE(stayOf(2), "Mill 2-5");
        QCOMPARE(stayOf(4), "Mill 5-7");
        QVERIFY2(status().contains(kMarkupName + ".2: quantity 6, complete"), qPrintable(status()));
        QCOMPARE(const_cast<Document&>(window_->document()).undoStack().count(), 1);
        fillNextForm({});
        press(Qt::Key_J);
        QVERIFY(plan() == before);
        QCOMPARE(stayOf(0), "Mill 0-5");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(plan().jobs.size(), 3U);
    }

    void theFormShowsTheLotsOrWhyNot() {
        selectAt(Mill, 1);
        QStringList seen;
        whenDialogOpens([&](QWidget& dialog) {
            seen << helpTopicOf(dialog) << outcomeOf(dialog);
            fieldCalled(dialog, "Or quantities").setFocus();
            for (const char* text : {"8; 8", "some"}) {
                typeInto(fieldCalled(dialog, "Or quantities"), text);
                QTest::keyClick(&dialog, Qt::Key_Return);
                seen << outcomeOf(dialog);
            }
            dialog.close();
        });
        press(Qt::Key_S);
        QCOMPARE(seen.value(0), "lots.md");
        QVERIFY(seen.value(1).contains(kMarkupName + ".1: quantity 5"));
        QVERIFY2(seen.value(2).contains("add up to 16"), qPrintable(seen.value(2)));
        QVERIFY(seen.value(3).contains("not a number"));
        QCOMPARE(plan().jobs.size(), 2U);
    }

    void theLotsAreOneOrder() {
        selectAt(Mill, 1);
        fillNextForm({{"Even lots", "5"}});
        press(Qt::Key_S);
        QCOMPARE(keyFigures(shown()).at(1).value, "1 of 2");
        auto& orders = child<QTableView>(*window_, "scheduledOrders");
        clickTab(*qobject_cast<QTabWidget*>(orders.parentWidget()->parentWidget()), "Orders");
        QTRY_COMPARE(orders.model()->rowCount(), 2);
        QVERIFY2(textOf(orders).startsWith(kMarkupName + " |  | 5 | "), qPrintable(textOf(orders)));
        const std::vector<int>& colours = chart().scene()->colours().keyOf;
        QVERIFY(colours[0] == colours[8] && colours[0] != colours[10]);
        for (const auto& [words, job] : {std::pair(kMarkupName, 4), {kMarkupName + ".2", 1}}) {
            typeInto(child<OrderSearch>(*window_), words);
            QTest::keyClick(&child<OrderSearch>(*window_), Qt::Key_Return);
            QCOMPARE(chart().selectedOrder(), job);
            QVERIFY(orders.selectionModel()->isRowSelected(0));
        }
    }

    void movesTheRestOffABrokenMachine() {
        drag(at(Mill, 2), at(Mill, 7), Qt::ShiftModifier);
        QVERIFY2(status().contains("is stuck on it. Move the Rest"), qPrintable(status()));
        QString offered;
        whenDialogOpens([&](QWidget& dialog) {
            offered = fieldCalled(dialog, "Pieces done, of 10").text();
            typeInto(fieldCalled(dialog, "Pieces done, of 10"), "3");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        chooseAt(at(Mill, 1), "Move the Rest");
        QCOMPARE(offered, "4");
        QCOMPARE(stayOf(0), "Mill 0-2");
        QCOMPARE(stayOf(2), "Lathe 3-10");
        QCOMPARE(plan().jobs[1].quantity, 7);
        QVERIFY(findViolations(*shown().problem, *shown().schedule).empty());
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(plan().jobs.size() == 2 && !plan().now);
    }

    void theTableSplitsAnOrderThatIsTooLargeForItsOven() {
        open(QByteArray(kLotsShop)
                 .replace(R"("version": 1)", R"("version": 2)")
                 .replace(R"({"id": "Booth"})", R"({"id": "Booth", "kind": "batch", "capacity": 4})"));
        auto& orders = child<QTableView>(*window_, "orders");
        clickRow(orders, 0);
        fillNextForm({});
        click(*window_, "Split");
        QCOMPARE(plan().jobs.size(), 4U);
        QVERIFY(window_->document().snapshot().problem && orders.isVisible());
        QString refusal;
        whenDialogOpens([&](QWidget& dialog) {
            refusal = outcomeOf(dialog);
            dialog.close();
        });
        click(*window_, "Join");
        QVERIFY2(refusal.contains("too large for a load"), qPrintable(refusal));
    }

    void theTableJoinsTheSelectedLots() {
        open(kLotsShop);
        auto& orders = child<QTableView>(*window_, "orders");
        clickRow(orders, 0);
        fillNextForm({{"Or quantities", "2; 3"}});
        click(*window_, "Split");
        QTest::keyClick(&orders, Qt::Key_Down, Qt::ShiftModifier);
        fillNextForm({});
        click(*window_, "Join");
        QCOMPARE(plan().jobs.size(), 3U);
        QCOMPARE(plan().jobs[0].quantity, 5);
        QCOMPARE(const_cast<Document&>(window_->document()).undoStack().count(), 2);
    }

private:
    [[nodiscard]] const Plan& plan() const { return *window_->document().plan(); }

    void open(const QByteArray& content) {
        window_ = showTestWindow();
        createFile(folder_.filePath("lots.gantry"), content);
        window_->openFile(folder_.filePath("lots.gantry"));
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::LotsWindowTest)
#include "lots_window_test.moc"
