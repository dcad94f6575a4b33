#include "ui/common/widgets/labels.h"

#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"

#include <QRegularExpression>

namespace gantry {

QString withoutAccessKey(QString text) {
    static const QRegularExpression accessKey(R"(\(&[^&]\)|&(.))");
    return text.replace(accessKey, R"(\1)");
}

QLabel* labelFor(const QString& text, QWidget* field) {
    QLabel* label = plainLabel(text);
    label->setBuddy(field);
    field->setAccessibleName(withoutAccessKey(text));
    return label;
}

QLabel* alarmLabel() {
    QLabel* label = plainLabel();
    label->setObjectName("alarm");
    label->setWordWrap(true);
    label->hide();
    return label;
}

void showAlarm(QLabel& label, const QString& text) {
    QPalette colours;
    colours.setColor(QPalette::WindowText, Theme::of(colours).alarm);
    label.setPalette(colours);
    label.setText(text);
    label.setVisible(!text.isEmpty());
}

QString withKeys(const QString& words, const QKeySequence& keys) {
    return keys.isEmpty() ? words : Text::tr("%1 (%2)").arg(words, keys.toString(QKeySequence::NativeText));
}

} // namespace gantry
