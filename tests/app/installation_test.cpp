#include "tests/app/command_line.h"
#include "tests/app/page_text.h"

#include <QDir>
#include <QDirIterator>
#include <QMimeDatabase>
#include <QTest>

using namespace gantry;
using namespace gantry::testing;

/// Installs this build, moves it elsewhere, and uses it there.
class InstallationTest : public QObject, CommandLine {
    Q_OBJECT

    [[nodiscard]] QString installed(const QString& path) const { return folder_.filePath("moved here/" + path); }

private Q_SLOTS:
    void initTestCase() {
        // By component, which leaves the manifest of a real installation alone.
        for (const char* component : {"programs", "library"}) {
            const Outcome outcome = run("cmake", {"--install", programFolder() + "/..", "--component", component,
                                                  "--prefix", folder_.filePath("first")});
            QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        }
        QVERIFY(QDir(folder_.path()).rename("first", "moved here"));
        QVERIFY(QFile::copy(installed("share/gantry/examples/shop-40.gantry"), folder_.filePath("week.gantry")));
        environment_.insert("PATH", installed("bin") + ':' + environment_.value("PATH"));
        environment_.insert("CMAKE_PREFIX_PATH", installed(""));
    }

    void theProgramsWorkAndHaveTheirTranslations() {
        const Outcome outcome = shell("gantry-cli solve week.gantry --algorithm edd --output edd.json\n"
                                      "gantry-cli export week.gantry edd.json edd.pdf\n"
                                      "gantry-cli export week.gantry edd.json edd.svg --language de");
        QVERIFY2(outcome.status == 0, qPrintable(outcome.err));
        QCOMPARE(outcome.err, "");
        QVERIFY(written("edd.pdf").startsWith("%PDF"));
        QVERIFY(written("edd.svg").contains("Rüst"));
        QCOMPARE(run(installed("bin/gantry"), {"--version"}).out, "Gantry " GANTRY_VERSION "\n");
    }

    void theLibrarysExampleBuildsAndSolves() {
        const QString page = contentOf(installed("share/doc/gantry/docs/library.md"));
        QVERIFY(writeFile(folder_.filePath("main.cpp"), codeBlocks(page, "cpp").value(0).toUtf8()).empty());
        QVERIFY(writeFile(folder_.filePath("CMakeLists.txt"), codeBlocks(page, "cmake").value(0).toUtf8()).empty());
        const Outcome outcome = shell(codeBlocks(page, "sh").value(0));
        QVERIFY2(outcome.status == 0, qPrintable(outcome.out + outcome.err));
        QVERIFY(written("build/CMakeCache.txt").contains("Gantry_DIR:PATH=" + installed("").toUtf8()));
        QCOMPARE(json("week.json").value("algorithm"), "auto");
        QCOMPARE(cli({"check", "week.gantry", "week.json"}).status, 0);
    }

    void theCMakePackageNamesNoFolderOfTheBuild() {
        int count = 0;
        for (QDirIterator files(installed(""), {"*.cmake"}, QDir::Files, QDirIterator::Subdirectories); files.hasNext();
             ++count) {
            const QString text = contentOf(files.next());
            QVERIFY2(!text.contains(GANTRY_SOURCE_DIR) && !text.contains(folder_.path()), qPrintable(files.fileName()));
        }
        QVERIFY(count > 0);
    }

    void theDesktopKnowsThePlansAndTheirProgram() {
        qputenv("XDG_DATA_DIRS", QFile::encodeName(installed("share")));
        const QMimeDatabase types;
        const QMimeType type = types.mimeTypeForFile("week.gantry", QMimeDatabase::MatchExtension);
        QCOMPARE(type.name(), "application/x-gantry-plan");
        QCOMPARE(types.mimeTypeForData(written("week.gantry")), type);

        const QString entry = contentOf(installed("share/applications/gantry.desktop"));
        QCOMPARE(capturesOf("^MimeType=(.*);", entry), {type.name()});
        QVERIFY(QFile::exists(installed("bin/" + capturesOf("^Exec=(\\S+)", entry).value(0, "?"))));
        const QString icon = capturesOf("^Icon=(.*)", entry).value(0);
        QVERIFY(QFile::exists(installed("share/icons/hicolor/scalable/apps/" + icon + ".svg")));
    }

    void theReleaseNotesAreOfThisVersion() {
        const QString metainfo = contentOf(installed("share/metainfo/local.gantry.Gantry.metainfo.xml"));
        QCOMPARE(capturesOf("<release version=\"(.*?)\"", metainfo).value(0), GANTRY_VERSION);
        QVERIFY(contentOf(sourcePath("packaging/debian/changelog")).startsWith("gantry (" GANTRY_VERSION ")"));
    }
};

QTEST_GUILESS_MAIN(InstallationTest)
#include "installation_test.moc"
