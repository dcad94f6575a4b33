// Goes through every page, pane, menu and dialog in each translation. With GANTRY_SCREENSHOTS=FOLDER it saves them.
#include "engine/io/plan_formats.h"
#include "engine/io/wording.h"
#include "engine/solver/solver.h"
#include "tests/ui/support/inspection.h"
#include "tests/ui/support/lookup_recorder.h"
#include "tests/ui/support/printed_text.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/common/text/text.h"
#include "ui/document/example_names.h"
#include "ui/gantt/gantt_view.h"
#include "ui/help/page_view.h"
#include "ui/plan/plan_page.h"
#include "ui/report/report.h"
#include "ui/window/window_keeper.h"

#include <QApplication>
#include <QDialog>
#include <QMenuBar>
#include <QRegularExpression>
#include <QSettings>
#include <QTest>

namespace gantry::test {
namespace {

constexpr QSize kScreen(1366, 768);
constexpr auto kShop = ":/examples/shop-40.gantry";

/// Names, formats and keys, which every language writes so.
constexpr auto kSharedWords =
    "Gantry Qt Charts QCustomPlot GNU Excel ERP PDF SVG PNG CSV JSON xlsx csv UTC Letter Legal "
    "Tabloid ANSI English Deutsch Ctrl Shift Alt Esc Tab Home End Del Hu Wang Cai Cheng "
    "Jiang Yu Chen Zhang Sun Li CRO VSP FIFO SPT EDD MWKR gantry";

QStringList latinWordsOf(const QString& text) {
    static const QRegularExpression word("[A-Za-z]{2,}");
    QStringList words;
    for (const QRegularExpressionMatch& found : word.globalMatch(text)) {
        words.push_back(found.captured());
    }
    return words;
}

/// With those of the shop's file, order numbers and zone, and the algorithms' names on the command line.
QStringList untranslatableWords() {
    QString names = QString(kSharedWords) + " shop WO Europe Berlin";
    for (const Algorithm& algorithm : algorithms()) {
        names += ' ' + QString(algorithm.name);
    }
    return latinWordsOf(names);
}

QImage pictureOf(const PagedDocument& pages, int page) {
    constexpr int kWidth = 1300;
    const QSizeF paper = pages.setup().size();
    QImage picture((paper * kWidth / paper.width()).toSize(), QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    painter.scale(kWidth / paper.width(), kWidth / paper.width());
    pages.paintPage(painter, page);
    painter.end();
    return picture;
}

} // namespace

class LanguageTourTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        isolateFromUser(folder_);
        QApplication::setStyle("Fusion");
    }

    void nothingIsEnglishOrClipped_data() {
        QTest::addColumn<QString>("code");
        for (const QString& code : languageCodes().mid(1)) {
            QTest::newRow(qPrintable(code)) << code;
        }
    }

    void nothingIsEnglishOrClipped() {
        QFETCH(const QString, code);
        QSettings().clear();
        faults_.clear();
        shots_ = 0;
        lookups_.emplace(*findLanguage(code));
        const WindowKeeper keeper;
        window_ = &keeper.window();
        window_->showNormal();
        window_->resize(kScreen);
        QVERIFY(QTest::qWaitForWindowActive(window_));

        inspect(*window_);
        visitImport();
        visitBrokenPlan();
        visitPeople();
        window_->openFile(kShop);
        visitTabs(*window_);
        fillPages();
        showPage("Schedule");
        visitTabs(*window_);
        QTest::keyClick(&child<GanttView>(*window_->findChild<QTabWidget*>("pages")->currentWidget()), Qt::Key_Right);
        inspect(*window_);
        visitMenu(*window_->menuBar());
        readPrintedPages();
        visitManual();
        readAlgorithms();

        faults_ += lookups_->misses();
        faults_.removeDuplicates();
        for (const QString& fault : faults_) {
            qWarning().noquote() << fault;
        }
        QCOMPARE(faults_.size(), 0);
    }

private:
    /// Only Chinese shows by its letters that a text is translated. The catalogues have the same texts.
    void read(const QStringList& texts) {
        static const QStringList allowed = untranslatableWords();
        for (const QString& text : QLocale().language() == QLocale::Chinese ? texts : QStringList()) {
            const auto isEnglish = [&](const QString& word) {
                // A bar shows as much of a name as it has room for.
                return text.contains("…") ? allowed.filter(word).isEmpty() : !allowed.contains(word);
            };
            if (!text.contains(folder_.path()) && std::ranges::any_of(latinWordsOf(text), isEnglish)) {
                faults_.push_back("English: " + text.left(200));
            }
        }
    }

    void inspect(QWidget& shown) {
        QTest::qWait(30);
        const QStringList painted = paintedTextsOf(shown);
        read(textsOf(shown) + painted);
        faults_ += clippedPartsOf(shown) + sharedLettersOf(shown) + lookups_->shortenedAmong(painted);
        if (shown.size().boundedTo(kScreen) != shown.size()) {
            faults_.push_back(
                QString("%1 takes %2 × %3").arg(shown.windowTitle()).arg(shown.width()).arg(shown.height()));
        }
        keep(shown.grab().toImage());
    }

    void keep(const QImage& picture) {
        if (const QString folder = qEnvironmentVariable("GANTRY_SCREENSHOTS"); !folder.isEmpty()) {
            picture.save(QString("%1/%2-%3.png").arg(folder, currentLanguage().code).arg(++shots_, 2, 10, QChar('0')));
        }
    }

    void press(const QWidget& parent, const QString& english) { click(parent, lookups_->wordsFor(english, parent)); }

    void showPage(const QString& english) {
        const auto& pages = child<QTabWidget>(*window_, "pages");
        clickTab(pages, lookups_->wordsFor(english, *pages.tabBar()));
    }

    void visitTabs(QWidget& parent) {
        QList<QTabWidget*> all = parent.findChildren<QTabWidget*>();
        if (auto* itself = qobject_cast<QTabWidget*>(&parent)) {
            all.push_back(itself);
        }
        for (QTabWidget* tabs : all) {
            const bool isOutermost = std::ranges::none_of(
                all, [&](const QWidget* other) { return other != tabs && other->isAncestorOf(tabs); });
            const int first = tabs->currentIndex();
            for (int tab = 0; isOutermost && tabs->isVisible() && tab < tabs->count(); ++tab) {
                if (tabs->isTabVisible(tab)) {
                    clickTab(*tabs, tabs->tabText(tab));
                    inspect(*parent.window());
                    visitTabs(*tabs->widget(tab));
                }
            }
            tabs->setCurrentIndex(first);
        }
    }

    void visitImport() {
        const QString path = folder_.filePath("1.csv");
        createFile(path, "订单,工序,设备,时间,交期\nA,10,M1,5,3/4/2027\nA,20,M2,1.5,3/4/2027\nB,10,M1,?,\n");
        whenDialogOpens([this](QWidget& wizard) {
            inspect(wizard);
            press(wizard, "Next");
            inspect(wizard);
            wizard.close();
        });
        window_->openFile(path);
    }

    void visitBrokenPlan() {
        Plan plan = withTranslatedNames(examplePlan("shop-40"));
        plan.jobs[0].weight = -1.5;
        plan.jobs[1].operations[0].options[0].machine = "?";
        plan.jobs[2].operations[0].lock = {plan.jobs[2].operations[0].options[0].machine, "2027-03-21T06:00"};
        QVERIFY(savePlan(plan, folder_.filePath("1.gantry")).empty());
        window_->openFile(folder_.filePath("1.gantry"));
        inspect(*window_);

        createFile(folder_.filePath("2.gantry"), "{\n,");
        whenDialogOpens([this](QWidget& refusal) {
            inspect(refusal);
            refusal.close();
        });
        window_->openFile(folder_.filePath("2.gantry"));
    }

    void visitPeople() {
        Plan plan = withTranslatedNames(examplePlan("shop-40"));
        plan.resources = {{.id = "P1", .count = 2, .skills = {"S1", "S2", "S3"}}, {.id = "T1", .kind = "tool"}};
        plan.machines[0].centre = "C1";
        plan.machines[0].needs = {{"S1", "setup"}, {"S1", "run", 0.5}};
        plan.jobs[0].item = "1";
        plan.jobs[0].operations[0].needs = {{"T1"}, {"S2"}};
        plan.jobs[0].operations[0].options = {{.time = 5, .centre = "C1"}};
        QVERIFY(savePlan(plan, folder_.filePath("3.gantry")).empty());
        window_->openFile(folder_.filePath("3.gantry"));
        visitTabs(child<PlanPage>(*window_));
    }

    void searchUntil(const QString& start, const QString& stop, std::size_t schedules) {
        const int runs = window_->runs().rowCount();
        press(*window_, start);
        const auto hasEnough = [&] {
            return window_->runs().rowCount() > runs &&
                   (window_->runs().latest()->result.schedules.size() >= schedules || !window_->runs().isRunning());
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasEnough(), 60'000);
        inspect(*window_);
        if (window_->runs().isRunning()) {
            press(*window_, stop);
        }
        QTRY_VERIFY_WITH_TIMEOUT(!window_->runs().isRunning(), 60'000);
    }

    void fillPages() {
        searchUntil("Optimise", "Stop", 1);
        showPage("Trade-offs");
        searchUntil("Search", "Stop", 4);
        showPage("Experiments");
        typeInto(child<QWidget>(*window_, "experimentSeeds"), "2");
        child<QComboBox>(*window_, "experimentLimitKind").setCurrentIndex(2);
        typeInto(child<QWidget>(*window_, "experimentLimit"), "50");
        const QString start = lookups_->wordsFor("Start Experiment", *window_);
        const QAbstractButton& starter = button(*window_, start);
        click(*window_, start);
        QTRY_COMPARE_WITH_TIMEOUT(starter.text().remove('&'), start, 120'000);
    }

    /// Opens whatever says with "…" that it asks before it acts, and leaves it unanswered.
    void visitMenu(QWidget& menu) {
        read(textsOf(menu));
        faults_ += sharedLettersOf(menu);
        for (QAction* action : menu.actions()) {
            if (QMenu* inner = action->menu()) {
                inner->popup({});
                inspect(*inner);
                inner->hide();
                visitMenu(*inner);
            } else if (action->isEnabled() &&
                       (action->text().endsWith("…") || action->menuRole() == QAction::AboutRole)) {
                visitDialogOf(*action);
            }
        }
    }

    void visitDialogOf(QAction& action) {
        bool isOver = false;
        QTimer watcher;
        connect(&watcher, &QTimer::timeout, this, [&] {
            if (QWidget* dialog = QApplication::activeModalWidget()) {
                watcher.stop();
                // A file dialog is Qt's, and full of the computer's own names.
                if (!dialog->inherits("QFileDialog")) {
                    inspect(*dialog);
                    visitTabs(*dialog);
                }
                dialog->close();
                isOver = true;
            }
        });
        watcher.start(10);
        action.trigger();
        if (!isOver && QApplication::activeModalWidget() != nullptr) {
            QTRY_VERIFY(isOver);
        }
    }

    void readPrintedPages() {
        const PagedDocument pages = layOutReport(window_->runs().shown(), {}).value.value();
        for (int page = 0; page < pages.pageCount(); ++page) {
            const QStringList printed = wordsOn(pages, page).split(" | ");
            read(printed);
            faults_ += lookups_->shortenedAmong(printed);
            if (page < 2 || page + 1 == pages.pageCount()) {
                keep(pictureOf(pages, page));
            }
        }
    }

    /// The guide is not read for English, since it quotes the cells of the sample.
    void visitManual() {
        const auto show = [this](const char* entry) -> PageView& {
            for (QAction* action : window_->findChildren<QAction*>()) {
                if (action->text() == Text::tr(entry)) {
                    action->trigger();
                }
            }
            auto& page = child<PageView>(*window_);
            QTest::qWait(30);
            faults_ += clippedPartsOf(*page.window());
            keep(page.window()->grab().toImage());
            return page;
        };
        show("The &First Hour");
        read(show("Mouse and &Keys").toPlainText().split('\n'));
    }

    void readAlgorithms() {
        for (const Algorithm& algorithm : algorithms()) {
            read({translated(algorithm.title)});
            for (const Parameter& parameter : algorithm.parameters) {
                read({translated(parameter.name), translated(parameter.help)});
            }
            for (const char* indicator : algorithm.indicators) {
                read({translated(indicator)});
            }
        }
    }

    QTemporaryDir folder_;
    std::optional<LookupRecorder> lookups_;
    MainWindow* window_ = nullptr;
    QStringList faults_;
    int shots_ = 0;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::LanguageTourTest)
#include "language_tour_test.moc"
