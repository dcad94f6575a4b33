#include "ui/common/widgets/sentence_row.h"

#include <QBoxLayout>
#include <QLabel>
#include <QTest>

namespace gantry::test {

class SentenceRowTest : public QObject {
    Q_OBJECT

private slots:
    void fieldsStandWhereTheTranslationPutsThem() {
        QWidget row;
        auto* layout = new QHBoxLayout(&row);
        addSentence(*layout, "%2 <b>mit</b> %1 vergleichen", {new QLabel("one"), new QLabel("two")});
        QStringList parts;
        for (int place = 0; place < layout->count(); ++place) {
            parts.push_back(qobject_cast<QLabel*>(layout->itemAt(place)->widget())->text());
        }
        QCOMPARE(parts.join('|'), "two|<b>mit</b>|one|vergleichen");
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::SentenceRowTest)
#include "sentence_row_test.moc"
