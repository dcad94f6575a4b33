#include "ui/window/help.h"

#include "ui/common/notices.h"
#include "ui/common/text.h"
#include "ui/common/widgets.h"

namespace gantry {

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
