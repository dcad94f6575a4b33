#include "ui/common/widgets/notices.h"

#include "engine/io/wording.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPlainTextEdit>

namespace gantry {

void showNotice(QWidget* parent, const QString& title, std::initializer_list<QWidget*> parts) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->setContentsMargins(18, 18, 18, 14);
    layout->setSpacing(12);
    for (QWidget* part : parts) {
        layout->addWidget(part);
    }
    layout->addWidget(buttons);
    buttons->setFocus();
    dialog->open();
}

void showProblems(QWidget* parent, const QString& headline, const Diagnostics& problems) {
    QStringList lines;
    for (const Diagnostic& problem : problems) {
        const QString place = describe(problem.place);
        const QString cause = translated(problem.cause);
        lines.push_back(place.isEmpty() ? Text::tr("• %1").arg(cause) : Text::tr("• %1: %2").arg(place, cause));
    }
    auto* list = new QPlainTextEdit(lines.join('\n'));
    list->setReadOnly(true);
    list->setMinimumWidth(560);
    list->setAccessibleName(Text::tr("Problems"));
    QLabel* heading = headingLabel(headline);
    heading->setWordWrap(true);
    showNotice(parent, Text::tr("Problems"), {heading, list});
}

} // namespace gantry
