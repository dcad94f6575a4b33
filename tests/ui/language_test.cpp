#include "engine/io/import/fields.h"
#include "engine/io/plan_formats.h"
#include "engine/io/result_file.h"
#include "engine/io/runs/saved_runs.h"
#include "engine/io/wording.h"
#include "engine/io/workbook/workbook.h"
#include "tests/ui/support/sample_plans.h"
#include "tests/ui/support/test_window.h"
#include "tests/ui/support/user.h"
#include "ui/common/text/field_dates.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/decimal_box.h"
#include "ui/document/example_names.h"
#include "ui/gantt/gantt_view.h"
#include "ui/help/manual.h"
#include "ui/plan/notation.h"
#include "ui/report/export.h"
#include "ui/window/language_menu.h"
#include "ui/window/window_keeper.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QTableView>
#include <QTest>

#include <clocale>

namespace gantry::test {
namespace {

void speak(const QString& code) {
    applyLanguage(*findLanguage(code), QLocale(code));
}

/// With fractions and thousands, which a locale would write in its own way.
Plan awkwardPlan() {
    Plan plan = examplePlan("shop-40");
    plan.jobs[0].weight = 1.5;
    plan.jobs[0].quantity = 1250;
    plan.jobs[0].operations[0].options[0].perPiece = 0.125;
    return plan;
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { isolateFromUser(folder_); }

    void init() {
        QSettings().clear();
        speak("en");
    }

    void cleanup() { std::setlocale(LC_NUMERIC, "C"); }

    void theSystemsFirstKnownLanguageIsTaken() {
        QCOMPARE(preferredLanguage({"de-AT", "en"}).code, "de");
        QCOMPARE(preferredLanguage({"fr-FR", "zh-Hans-SG", "de"}).code, "zh_CN");
        QCOMPARE(preferredLanguage({"en-GB", "de"}).code, "en");
        QCOMPARE(preferredLanguage({"zh-TW"}).code, "en");
        QCOMPARE(preferredLanguage({"C"}).code, "en");
        QVERIFY(findLanguage("") == nullptr);
        QVERIFY(findLanguage("nonsense") == nullptr);
    }

    void theLocaleIsTheSystemsUnlessItsWordsWouldClash() {
        const auto localeOf = [](const char* language, const char* system) {
            return localeFor(*findLanguage(language), QLocale(system)).name();
        };
        QCOMPARE(localeOf("de", "de_CH"), "de_CH");
        QCOMPARE(localeOf("en", "fr_FR"), "fr_FR");
        QCOMPARE(localeOf("en", "de_DE"), "en_DE");
        QCOMPARE(localeOf("de", "en_US"), "de_DE");
        QCOMPARE(localeOf("zh_CN", "C"), "zh_CN");
    }

    void numbersDatesAndMessagesFollowTheLanguage() {
        const Timebase timebase = timebaseOf(examplePlan("shop-40"));
        const Diagnostic late{{.words = message("order %1", "1.5"), .field = "shifts #2, from"},
                              message("it is locked at %L1, before its release at %L2", "2027-03-22T06:00", 1234.5)};
        speak("de");
        QCOMPARE(decimalText(1234.5), "1.234,5");
        QCOMPARE(momentLabel(timebase, 0), "Mo. 22.03., 06:00");
        QCOMPARE(describe(late, {}), "Auftrag 1.5, Schicht #2, von: er ist auf Mo. 22.03.2027, 06:00 fixiert, "
                                     "vor seiner Freigabe (1.234,5)");
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().front()->text(), "Abbrechen");
        speak("zh_CN");
        QCOMPARE(momentLabel(timebase, 0), "3月22日 周一 06:00");
        QCOMPARE(durationLabel(timebase, Time{5400}), "1小时30分");
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().front()->text(), "取消");
        QCOMPARE(late.cause.text(), "it is locked at 2027-03-22T06:00, before its release at 1234.5");
    }

    void aTypedNumberIsNeverMisread_data() {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("inCell"); // Zero if it is refused.
        QTest::addColumn<double>("inBox");
        const auto add = [](const char* code, const char* text, double inCell, double inBox) {
            QTest::addRow("%s %s", code, text) << code << text << inCell << inBox;
        };
        add("de", "1,5", 1.5, 1.5);
        add("de", "1.5", 1.5, 1.5);
        add("de", "0.125", 0.125, 0.125);
        add("de", "1,500", 1.5, 1.5);
        add("de", "1.500", 0, 1500);
        add("de", "1.234,5", 1234.5, 1234.5);
        add("de", "1234.567", 1234.567, 1234.567);
        add("en", "1.5", 1.5, 1.5);
        add("en", "1,5", 0, 1.5);
        add("en", "0,125", 0, 0.125);
        add("en", "1234,567", 0, 1234.567);
        add("en", "1,500", 1500, 1500);
        add("zh_CN", "1,234.5", 1234.5, 1234.5);
    }

    void aTypedNumberIsNeverMisread() {
        QFETCH(const QString, code);
        QFETCH(const QString, text);
        speak(code);
        double read = 0;
        const Refusal refusal = readNumber(text, read);
        QCOMPARE(refusal.isEmpty(), read != 0);
        QTEST(read, "inCell");

        DecimalBox box;
        box.setRange(0, 1e6);
        box.setDecimals(3);
        box.setSuffix(" min");
        typeInto(box, text);
        QTest::keyClick(&box, Qt::Key_Return);
        QTEST(box.value(), "inBox");
    }

    void durationsAndDatesAreReadAsTheyAreSaid() {
        speak("de");
        for (const char* text : {"1,5h", "1 Std. 30 Min.", "90 Minuten", "1小时30分", "90分钟", "１：３０"}) {
            double minutes = 0;
            QCOMPARE(readDuration(text, Unit::Minute, minutes), "");
            QCOMPARE(minutes, 90);
        }
        for (const char* text : {"22.3.2027 6:30 Uhr", "22.03.27, 06:30", "2027年3月22日 6：30", "2027/3/22 06:30"}) {
            std::string iso;
            QCOMPARE(readDate(text, WholeDay::Beginning, iso), "");
            QCOMPARE(iso, "2027-03-22T06:30");
        }
    }

    void aDateInAFieldIsShownAndReadInTheLanguagesForm() {
        speak("de");
        QCOMPARE(withLocalDate("2027-03-02 06:00"), "02.03.2027 06:00");
        QCOMPARE(withIsoDate("2.3.2027 06:00"), "2027-03-02 06:00");
        QCOMPARE(withIsoDate("1.5"), "1.5");
        for (const QString& code : languageCodes()) {
            speak(code);
            std::string iso;
            QCOMPARE(readDate(withLocalDate("2027-03-02 06:00"), WholeDay::Beginning, iso), "");
            QCOMPARE(iso, "2027-03-02T06:00");
        }
    }

    void aGermanDateIsEditedInItsCell() {
        speak("de");
        const WindowKeeper keeper;
        keeper.window().openFile(":/examples/shop-40.gantry");
        auto& orders = child<QTableView>(keeper.window(), "orders");
        const auto editDue = [&] {
            orders.setCurrentIndex(orders.model()->index(0, 3));
            QTest::keyClick(&orders, Qt::Key_F2);
            return qobject_cast<QLineEdit*>(orders.indexWidget(orders.currentIndex()));
        };
        QLineEdit* editor = editDue();
        QVERIFY(editor);
        QCOMPARE(editor->text(), "24.03.2027 08:00");
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_VERIFY(orders.indexWidget(orders.model()->index(0, 3)) == nullptr);
        QVERIFY(!keeper.window().document().isModified());
        editor = editDue();
        typeInto(*editor, "2.4.2027 9:00");
        QTest::keyClick(editor, Qt::Key_Return);
        QTRY_VERIFY(keeper.window().document().plan()->jobs[0].due == Moment("2027-04-02T09:00"));
    }

    void aCountOfOneIsSingular() {
        const auto generations = [](std::int64_t count) {
            return Text::tr("%L1 generations", nullptr, pluralCount(count)).arg(count);
        };
        QCOMPARE(generations(1), "1 generation");
        QCOMPARE(generations(4'000'000'001), "4,000,000,001 generations");
        speak("de");
        QCOMPARE(generations(1), "1 Generation");
        QCOMPARE(generations(2), "2 Generationen");
    }

    void anExampleChangesOnlyItsNames() {
        for (const char* name : {"shop-40", "shop-200"}) {
            speak("en");
            const Plan english = examplePlan(name);
            QVERIFY(withTranslatedNames(english) == english);
            for (const QString& code : languageCodes().mid(1)) {
                speak(code);
                const Plan plan = withTranslatedNames(english);
                QVERIFY(plan.machines[0].id != english.machines[0].id);
                QVERIFY(dispatched(plan).schedule->objectives == dispatched(english).schedule->objectives);
            }
        }
    }

    /// So a change to the English guide's steps, links or pictures cannot go unnoticed.
    void theGuideIsTranslatedAndOtherPagesSayThatTheyAreNot() {
        const auto outlineOf = [](const ManualPage& page) {
            static const QRegularExpression part(R"((?m)^#+ \d*|\]\([^)]*\))");
            QStringList parts;
            for (const QRegularExpressionMatch& found : part.globalMatch(page.markdown)) {
                parts.push_back(found.captured());
            }
            return parts;
        };
        const Manual english = builtInManual();
        QVERIFY(!english[1].markdown.contains("This page is in English."));
        for (const QString& code : languageCodes().mid(1)) {
            speak(code);
            const Manual manual = builtInManual();
            QVERIFY(manual[0].title() != english[0].title());
            for (std::size_t page = 0; page < manual.size(); ++page) {
                QCOMPARE(outlineOf(manual[page]), outlineOf(english[page]));
                QCOMPARE(manual[page].markdown.contains(Text::tr("This page is in English.")),
                         manual[page].title() == english[page].title());
            }
        }
    }

    void aHeaderInTheWindowsWordsIsRecognised() {
        using enum tables::Field;
        for (const QString& code : languageCodes()) {
            speak(code);
            for (const tables::Field field :
                 {Order, Item,         OrderName,     Quantity,   Release,     Due,   Weight,   Priority,
                  After, Operation,    OperationName, Wait,       Setup,       Time,  LotTime,  PieceTime,
                  Rate,  BaseQuantity, Machine,       WorkCentre, MachineName, Count, Calendar, Days}) {
                const QString header = translated(tables::infoOf(field).title);
                QVERIFY2(tables::recogniseHeader(header).field == field, qPrintable(header));
            }
        }
    }

    void filesAreTheSameInEveryLanguage() {
        const QByteArrayList english = everyFile();
        for (const QString& code : languageCodes()) {
            speak(code);
            QVERIFY2(everyFile() == english, qPrintable(code));
        }
    }

    /// QApplication takes the C library's locale from the environment, and with it printf()'s decimal mark.
    void filesAreTheSameUnderAGermanCLocale() {
        const QByteArrayList plain = everyFile();
        createFile(folder_.filePath("comma.def"),
                   "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n");
        QProcess::execute("localedef",
                          {"--quiet", "-c", "-i", folder_.filePath("comma.def"), folder_.filePath("comma")});
        qputenv("LOCPATH", folder_.path().toLocal8Bit());
        if (std::setlocale(LC_NUMERIC, "comma") == nullptr) {
            QSKIP("localedef could not make a locale. On Debian it needs the package locales.");
        }
        QCOMPARE(std::localeconv()->decimal_point, ",");
        speak("de");
        const QByteArrayList german = everyFile();
        for (qsizetype file = 0; file < plain.size(); ++file) {
            QVERIFY2(german[file] == plain[file], QByteArray::number(file));
        }
    }

    void aWorkbookFromOneLanguageImportsInAnother() {
        const Plan plan = awkwardPlan();
        speak("de");
        QVERIFY(savePlan(plan, folder_.filePath("de.xlsx")).empty());
        speak("zh_CN");
        QVERIFY(loadPlan(folder_.filePath("de.xlsx")).value == plan);
    }

    void theMenuSwitchesAtOnceAndIsRemembered() {
        const WindowKeeper keeper;
        chooseFromMenu(keeper.window(), {"View", "Language", "Deutsch"});
        QTRY_COMPARE(QString(currentLanguage().code), "de");
        QCOMPARE(rememberedLanguageCode(), "de");
        QVERIFY(QTest::qWaitForWindowActive(&keeper.window()));
        chooseFromMenu(keeper.window(), {"Ansicht", "Sprache", "简体中文"});
        QTRY_COMPARE(QString(currentLanguage().code), "zh_CN");
        click(keeper.window(), "机加工车间");
        QCOMPARE(child<QComboBox>(keeper.window(), "goal").currentText(), "按期交付");
        QVERIFY(button(keeper.window(), "优化").isEnabled());
    }

    void switchingKeepsThePlanItsRunsAndThatTheyAreUnsaved() {
        const QString path = folder_.filePath("week.gantry");
        QVERIFY(savePlan(awkwardPlan(), path).empty());
        const WindowKeeper keeper;
        keeper.window().openFile(path);
        switchTo(keeper, {"View", "Language", "Deutsch"}, "Switch Now");
        QVERIFY(!keeper.window().document().isModified());

        chooseItem(child<QComboBox>(keeper.window(), "duration"), "30 min");
        click(keeper.window(), "Optimieren");
        QTRY_VERIFY_WITH_TIMEOUT(keeper.window().runs().shown(), 60'000);
        switchTo(keeper, {"Ansicht", "Sprache", "English"}, "Jetzt wechseln");
        const MainWindow& window = keeper.window();
        QVERIFY(*window.document().plan() == awkwardPlan());
        QVERIFY(window.document().isModified());
        QCOMPARE(window.runs().current()->result.ending, Ending::Stopped);
        QVERIFY(window.runs().shown());

        chooseFromMenu(window, {"File", "Save"});
        QCOMPARE(loadPlanAndRuns(path).value.value().runs.runs.at(0).name, "Lauf 1");
    }

    void switchingDoesNotForgetThatTheFileHasChanged() {
        const QString path = folder_.filePath("shared.gantry");
        QVERIFY(savePlan(awkwardPlan(), path).empty());
        const WindowKeeper keeper;
        keeper.window().openFile(path);
        QVERIFY(savePlan(examplePlan("hu-4x4"), path).empty());
        switchTo(keeper, {"View", "Language", "Deutsch"}, "Switch Now");
        QVERIFY(keeper.window().document().isChangedOnDisk());
    }

    void theSwitchCanWaitOrBeCancelled() {
        const WindowKeeper keeper;
        click(keeper.window(), "Machine shop");
        switchTo(keeper, {"View", "Language", "Deutsch"}, "Cancel");
        QCOMPARE(rememberedLanguageCode(), "");
        switchTo(keeper, {"View", "Language", "Deutsch"}, "At the Next Start");
        QCOMPARE(rememberedLanguageCode(), "de");
        QCOMPARE(currentLanguage().code, "en");
    }

private:
    static void switchTo(const WindowKeeper& keeper, const QStringList& entry, const QString& answer) {
        keeper.window().activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&keeper.window()));
        bool isAnswered = false;
        whenDialogOpens([&](QWidget& question) {
            click(question, answer);
            isAnswered = true;
        });
        chooseFromMenu(keeper.window(), entry);
        QTRY_VERIFY(isAnswered);
    }

    /// A plan with a run that has a warning, its result and its tables. Workbooks hold the time at which they were
    /// written, so they are given by what is read from them.
    [[nodiscard]] QByteArrayList everyFile() const {
        const ScheduledPlan shown = dispatched(awkwardPlan());
        Result result;
        result.settings.objectives = {Objective::Makespan};
        result.schedules = {shown.schedule};
        result.seconds = 1.25;
        result.ending = Ending::Complete;
        result.diagnostics = {{{.words = message("order %1", "A"), .field = "due"},
                               message("must be zero or more, but is %L1", -1.5),
                               Severity::Warning}};
        const SavedRun run{"A", QDateTime::fromSecsSinceEpoch(0, Qt::UTC), shown.plan, shown.problem, result};
        QByteArrayList files{writePlanAndRuns({shown.plan, {{run}}}), writeResult(*shown.problem, result)};
        for (const char* suffix : {"csv", "fjs", "xlsx"}) {
            const QString path = folder_.filePath(QString("plan.") + suffix);
            std::ignore = savePlan(*shown.plan, path);
            files.push_back(comparableContentOf(path));
            files.push_back(writePlanAndRuns({std::make_shared<const Plan>(loadPlan(path).value.value_or(Plan()))}));
        }
        for (const char* name : {"schedule.csv", "schedule.xlsx"}) {
            std::ignore = exportSchedule(shown, folder_.filePath(name));
            files.push_back(comparableContentOf(folder_.filePath(name)));
        }
        if (files.contains(QByteArray())) {
            qFatal("A file was not written.");
        }
        return files;
    }

    static QByteArray comparableContentOf(const QString& path) {
        if (!path.endsWith(".xlsx")) {
            return contentOf(path);
        }
        QString cells;
        for (const tables::Sheet& sheet : tables::readXlsx(contentOf(path)).value.value_or(tables::Workbook()).sheets) {
            cells += sheet.name;
            for (const auto& row : sheet.rows) {
                for (const tables::Cell& cell : row) {
                    cells += '|' + cell.text;
                }
            }
        }
        return cells.toUtf8();
    }

    QTemporaryDir folder_;
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::LanguageTest)
#include "language_test.moc"
