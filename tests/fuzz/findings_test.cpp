#include "tests/fuzz/harnesses.h"
#include "tests/support/fixtures.h"

#include <QDirIterator>
#include <QTest>

namespace gantry::testing {

class FindingsTest : public QObject {
    Q_OBJECT

private slots:
    /// A harness that refused its own seeds would fuzz nothing but the first check.
    void mostSeedsComeThrough() {
        for (const fuzz::Harness& harness : fuzz::harnesses()) {
            const QByteArrayList seeds = harness.seeds();
            QVERIFY2(2 * std::ranges::count_if(seeds, harness.run) > seeds.size(), std::string(harness.name).c_str());
        }
    }

    void whatAFuzzerFoundBreaksNoPromise_data() {
        QTest::addColumn<QString>("path");
        for (QDirIterator files(sourcePath("tests/fuzz/findings"), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QString path = files.next();
            QTest::newRow(qPrintable(path.section('/', -2))) << path;
        }
    }

    void whatAFuzzerFoundBreaksNoPromise() {
        QFETCH(const QString, path);
        const auto harness =
            std::ranges::find(fuzz::harnesses(), path.section('/', -2, -2).toStdString(), &fuzz::Harness::name);
        QVERIFY(harness != fuzz::harnesses().end());
        QVERIFY_THROWS_NO_EXCEPTION(harness->run(contentOf(path)));
    }
};

} // namespace gantry::testing

QTEST_GUILESS_MAIN(gantry::testing::FindingsTest)
#include "findings_test.moc"
