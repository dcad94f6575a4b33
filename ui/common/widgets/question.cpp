#include "ui/common/widgets/question.h"

#include "ui/common/text/text.h"

#include <QMessageBox>
#include <QPushButton>

namespace gantry {

std::optional<int> ask(QWidget* parent, const QString& question, const QString& details, const QStringList& answers) {
    QMessageBox box(QMessageBox::Question, Text::tr("Gantry"), {}, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::RichText);
    box.setText(QString("<p><b>%1</b></p><p>%2</p>").arg(asHtml(question), asHtml(details)));
    QList<QPushButton*> buttons;
    for (const QString& answer : answers) {
        buttons.push_back(box.addButton(answer, QMessageBox::AcceptRole));
    }
    box.setDefaultButton(buttons.front());
    box.exec();
    const auto pressed = static_cast<int>(buttons.indexOf(box.clickedButton()));
    return pressed < 0 ? std::nullopt : std::optional(pressed);
}

} // namespace gantry
