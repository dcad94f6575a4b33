#include "ui/window/dialogs.h"

#include "engine/io/wording.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QPlainTextEdit>

namespace gantry {
namespace {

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

} // namespace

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

void showControls(QWidget* parent) {
    const FactSheet mouse{Text::tr("Mouse in the chart"),
                          {{Text::tr("Click"), Text::tr("Select an operation and bring out its order")},
                           {Text::tr("Drag"), Text::tr("Pan")},
                           {Text::tr("Ctrl+wheel"), Text::tr("Zoom around the pointer")},
                           {Text::tr("Shift+wheel"), Text::tr("Pan in time")},
                           {Text::tr("Wheel"), Text::tr("Scroll the machines or, if they all fit, zoom")}}};
    const FactSheet keys{Text::tr("Keys in the chart"),
                         {{Text::tr("Left, Right"), Text::tr("Select the operation before or after")},
                          {Text::tr("Up, Down"), Text::tr("Select on the machine above or below")},
                          {Text::tr("Esc"), Text::tr("Select nothing")}}};
    const FactSheet tables{Text::tr("Keys in the plan's tables"),
                           {{Text::tr("Tab, Enter"), Text::tr("Finish the entry, and go right or to the next row")},
                            {Text::tr("F2, Esc"), Text::tr("Change the cell's text; leave it as it was")},
                            {Text::tr("Alt+Down"), Text::tr("Pick from a list or a calendar")},
                            {Text::tr("F6"), Text::tr("Go to the next table")}}};
    showNotice(parent, Text::tr("Mouse and Keys"),
               {new QLabel(factsHtml({tables, mouse, keys}, Theme::of(parent->palette())))});
}

void showAbout(QWidget* parent) {
    showNotice(parent, Text::tr("About Gantry"),
               {headingLabel(Text::tr("Gantry %1").arg(GANTRY_VERSION), 1.5),
                plainLabel(Text::tr("A desktop scheduler for job shops.\n\n"
                                    "Free software under the GNU General Public License, version 3 or later.\n"
                                    "Made with Qt %1 and QCustomPlot.")
                               .arg(qVersion()))});
}

} // namespace gantry
