#include "ui/window/help.h"

#include "ui/common/notices.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>

namespace gantry {

void showControls(QWidget* parent) {
    const FactSheet mouse{Text::tr("Mouse in the chart"),
                          {{Text::tr("Click"), Text::tr("Select an operation or a machine")},
                           {Text::tr("Double-click"), Text::tr("Zoom to the order")},
                           {Text::tr("Drag"), Text::tr("Move an operation, or pan from empty space")},
                           {Text::tr("Shift+drag"), Text::tr("Draw a breakdown")},
                           {Text::tr("Right-click"), Text::tr("Lock, report progress, move now")},
                           {Text::tr("Ctrl+wheel"), Text::tr("Zoom around the pointer")},
                           {Text::tr("Shift+wheel"), Text::tr("Pan in time")},
                           {Text::tr("Wheel"), Text::tr("Scroll the rows or, if they all fit, zoom")}}};
    const FactSheet looking{Text::tr("Keys that look around the chart"),
                            {{Text::tr("Arrows"), Text::tr("Select the next operation that way")},
                             {Text::tr("Ctrl+Left, Right"), Text::tr("Go along the order")},
                             {Text::tr("Backspace"), Text::tr("Go to the operation that it waited for")},
                             {Text::tr("Home, End"), Text::tr("Go to the ends of the row")},
                             {Text::tr("Enter"), Text::tr("Zoom to the order")},
                             {Text::tr("Shift+arrows"), Text::tr("Pan")},
                             {Text::tr("+, -"), Text::tr("Zoom")},
                             {Text::tr("Ctrl+F"), Text::tr("Find an order")},
                             {Text::tr("Esc"), Text::tr("Select nothing")}}};
    const FactSheet changing{Text::tr("Keys that change the schedule"),
                             {{Text::tr("Alt+arrows"), Text::tr("Move by one place or machine")},
                              {Text::tr("M"), Text::tr("Move to a machine and start")},
                              {Text::tr("L, Shift+L, U"), Text::tr("Lock the start; lock the machine; unlock")},
                              {Text::tr("R, D"), Text::tr("Mark as running; as done")},
                              {Text::tr("N, B"), Text::tr("Move now; add a breakdown")}}};
    const FactSheet tables{Text::tr("Keys in the plan's tables"),
                           {{Text::tr("Tab, Enter"), Text::tr("Finish the entry, and go right or to the next row")},
                            {Text::tr("F2, Esc"), Text::tr("Change the cell's text; leave it as it was")},
                            {Text::tr("Alt+Down"), Text::tr("Pick from a list or a calendar")},
                            {Text::tr("F6"), Text::tr("Go to the next table")}}};
    auto* columns = new QWidget;
    auto* layout = new QHBoxLayout(columns);
    layout->setContentsMargins({});
    layout->setSpacing(32);
    for (const std::vector<FactSheet>& sheets : {std::vector{mouse, tables}, std::vector{looking, changing}}) {
        layout->addWidget(new QLabel(factsHtml(sheets, Theme::of(parent->palette()))), 0, Qt::AlignTop);
    }
    showNotice(parent, Text::tr("Mouse and Keys"), {columns});
}

void showAbout(QWidget* parent) {
    showNotice(parent, Text::tr("About Gantry"),
               {headingLabel(Text::tr("Gantry %1").arg(GANTRY_VERSION), 1.5),
                plainLabel(Text::tr("A desktop scheduler for job shops.\n\n"
                                    "Free software under the GNU General Public License, version 3 or later.\n"
                                    "Made with Qt %1, Qt Charts and QCustomPlot.")
                               .arg(qVersion()))});
}

} // namespace gantry
