#include "ui/window/controls_page.h"

#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"

#include <QMenuBar>
#include <QRegularExpression>

namespace gantry {
namespace {

void addShortcuts(const QList<QAction*>& entries, const QString& path, FactSheet& sheet) {
    for (const QAction* entry : entries) {
        const QString words = path + withoutAccessKey(entry->text()).remove("…");
        const QString keys = entry->shortcut().toString(QKeySequence::NativeText);
        if (entry->menu() != nullptr) {
            addShortcuts(entry->menu()->actions(), words + " › ", sheet);
        } else if (!keys.isEmpty() && entry->shortcutContext() == Qt::WindowShortcut &&
                   std::ranges::count(sheet.facts, keys, &Fact::label) == 0) {
            sheet.facts.push_back({keys, words});
        }
    }
}

std::vector<FactSheet> gesturesAndKeys() {
    const FactSheet mouse{Text::tr("Mouse in the chart"),
                          {{Text::tr("Click"), Text::tr("Select an operation or a machine")},
                           {Text::tr("Double-click"), Text::tr("Zoom to the order")},
                           {Text::tr("Drag"), Text::tr("Move an operation, or pan from empty space")},
                           {Text::tr("Shift+drag"), Text::tr("Draw a breakdown or an absence")},
                           {Text::tr("Right-click"), Text::tr("Lock, report progress, set the present time")},
                           {Text::tr("Ctrl+wheel"), Text::tr("Zoom around the pointer")},
                           {Text::tr("Shift+wheel"), Text::tr("Pan in time")},
                           {Text::tr("Wheel"), Text::tr("Scroll the rows or, if they all fit, zoom")}}};
    const FactSheet looking{Text::tr("Keys that look around the chart"),
                            {{Text::tr("Arrows"), Text::tr("Select the next operation that way")},
                             {Text::tr("Ctrl+Left, Right"), Text::tr("Go along the order")},
                             {Text::tr("Backspace"), Text::tr("Go to the operation that it waited for")},
                             {Text::tr("Home, End"), Text::tr("Go to the ends of the row")},
                             {Text::tr("Space"), Text::tr("Open or close a load")},
                             {Text::tr("Enter"), Text::tr("Zoom to the order")},
                             {Text::tr("Shift+arrows"), Text::tr("Pan")},
                             {Text::tr("+, -"), Text::tr("Zoom")},
                             {Text::tr("Ctrl+F"), Text::tr("Find an order")},
                             {Text::tr("Esc"), Text::tr("Select nothing")}}};
    const FactSheet changing{
        Text::tr("Keys that change the schedule"),
        {{Text::tr("Alt+arrows"), Text::tr("Move by one place or machine")},
         {Text::tr("M"), Text::tr("Move to a machine and start")},
         {Text::tr("L, Shift+L, U"), Text::tr("Lock the start; lock the machine; unlock")},
         {Text::tr("S, J, Shift+M"), Text::tr("Split into lots; join lots; move the rest of running work")},
         {Text::tr("R, D"), Text::tr("Mark as running; as done")},
         {Text::tr("N, B, A"), Text::tr("Set the present time; add a breakdown; add an absence")}}};
    const FactSheet tables{Text::tr("Keys in the plan's tables"),
                           {{Text::tr("Tab, Enter"), Text::tr("Finish the entry, and go right or to the next row")},
                            {Text::tr("F2, Esc"), Text::tr("Change the cell's text; leave it as it was")},
                            {Text::tr("Alt+Down"), Text::tr("Pick from a list or a calendar")},
                            {Text::tr("Ctrl+D"), Text::tr("Fill down")},
                            {Text::tr("Ctrl+Shift+D, Ctrl+Del"), Text::tr("Duplicate rows; delete rows")},
                            {Text::tr("Ctrl+F"), Text::tr("Filter the rows")}}};
    return {mouse, looking, changing, tables};
}

QString asMarkdown(QString plain) {
    static const QRegularExpression markup(R"(([\\`*_\[\]|]))");
    return plain.replace(markup, R"(\\1)");
}

} // namespace

ManualPage controlsPage(const QMenuBar& menus) {
    std::vector<FactSheet> sheets = gesturesAndKeys();
    addShortcuts(menus.actions(), {}, sheets.emplace_back(FactSheet{Text::tr("Keys of the menus")}));
    QString markdown = "# " + Text::tr("Mouse and keys") + '\n';
    for (const FactSheet& sheet : sheets) {
        markdown +=
            QString("\n## %1\n\n| %2 | %3 |\n|---|---|\n").arg(sheet.title, Text::tr("Input"), Text::tr("Effect"));
        for (const Fact& fact : sheet.facts) {
            markdown += QString("| %1 | %2 |\n").arg(asMarkdown(fact.label), asMarkdown(fact.value));
        }
    }
    return {kControlsPage, markdown};
}

} // namespace gantry
