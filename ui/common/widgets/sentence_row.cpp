#include "ui/common/widgets/sentence_row.h"

#include "ui/common/widgets/widgets.h"

#include <QBoxLayout>
#include <QRegularExpression>

namespace gantry {

void addSentence(QBoxLayout& row, const QString& sentence, const QList<QWidget*>& fields) {
    static const QRegularExpression place("%([1-9])");
    const auto addWords = [&row](const QString& words) {
        if (!words.isEmpty()) {
            row.addWidget(plainLabel(words));
        }
    };
    qsizetype done = 0;
    for (const QRegularExpressionMatch& found : place.globalMatch(sentence)) {
        addWords(sentence.sliced(done, found.capturedStart() - done).trimmed());
        if (QWidget* field = fields.value(found.captured(1).toInt() - 1)) {
            row.addWidget(field);
        }
        done = found.capturedEnd();
    }
    addWords(sentence.sliced(done).trimmed());
}

} // namespace gantry
