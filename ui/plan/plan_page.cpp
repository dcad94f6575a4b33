#include "ui/plan/plan_page.h"

#include "ui/common/text/plan_size.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/widgets.h"
#include "ui/plan/plan_sheets.h"
#include "ui/plan/settings_form.h"
#include "ui/plan/sheet_pane.h"

#include <QTabBar>

namespace gantry {
namespace {

/// The window remembers the sizes of splitters that have a name.
QSplitter* named(const char* name, QSplitter* splitter) {
    splitter->setObjectName(name);
    return splitter;
}

QSplitter* besideItsPeriods(SheetPane* master, SheetPane* periods) {
    return splitPanes(Qt::Horizontal, {{master, 0}, {periods, 27 * master->fontMetrics().height()}});
}

} // namespace

PlanPage::PlanPage(Document& document, QWidget* parent)
    : QTabWidget(parent), document_(document), summary_(plainLabel({}, QPalette::PlaceholderText)),
      settings_(new SettingsForm(document)) {
    setDocumentMode(true);
    tabBar()->setAccessibleName(tr("Parts of the plan"));
    summary_->setContentsMargins(0, 0, 10, 6);
    setCornerWidget(summary_);
    addOrders();
    addMachines();
    addPeople();
    addCalendars();
    addChangeoversAndTransport();
    addTab(settings_, tr("Settings"));

    connect(&document_, &Document::changed, this, &PlanPage::showSummary);
    connect(&document_, &Document::replaced, this, [this] {
        // Routings name machines, so a plan from nothing begins with those.
        const bool hasMachines = document_.isOpen() && !document_.plan()->machines.empty();
        const SheetPane* first = hasMachines ? orders_ : machines_;
        showTabOf(first);
        first->view().setFocus();
    });
    showSummary();
}

void PlanPage::addOrders() {
    orders_ = adopt(new SheetPane(document_, {"orders", tr("Orders"), tr("New order")}, ordersSheet));
    const SheetWords routing{"routing", tr("Routing of %1"), tr("New operation"),
                             tr("Select an order to see its operations, and the machines that can do them.")};
    SheetPane* operations = adopt(new SheetPane(document_, routing, *orders_, routingSheet));
    addTab(named("ordersAndRouting", splitPanes(Qt::Vertical, {{orders_, 0}, {operations, 0}})), tr("Orders"));
}

void PlanPage::addMachines() {
    machines_ = adopt(new SheetPane(document_, {"machines", tr("Machines"), tr("New machine")}, machinesSheet));
    const SheetWords words{"downtime", tr("Downtime of %1"), tr("New downtime"),
                           tr("Select a machine to see when it is down.")};
    SheetPane* downtime = adopt(new SheetPane(document_, words, *machines_, downtimeSheet));
    addTab(named("machinesAndDowntime", besideItsPeriods(machines_, downtime)), tr("Machines"));
}

void PlanPage::addPeople() {
    const SheetWords everybody{
        .name = "resources",
        .title = tr("People and tools"),
        .invitation = tr("New person or tool"),
        .note =
            tr("Enter people or crews, and tick under Skills what they can do. Pick a tool under Needs in a routing.")};
    SheetPane* resources = adopt(new SheetPane(document_, everybody, resourcesSheet));
    const SheetWords words{"absences", tr("Absences of %1"), tr("New absence"),
                           tr("Select a person or tool to see when they are away.")};
    SheetPane* absences = adopt(new SheetPane(document_, words, *resources, absencesSheet));
    addTab(named("peopleAndAbsences", besideItsPeriods(resources, absences)), tr("People and Tools"));

    const SheetWords grid{
        .name = "skills",
        .title = tr("Who can do what"),
        .emptyHint = tr("Add machines first."),
        .note =
            tr("Tick who can set and who can run each work centre or machine. Its work then waits for one of them.")};
    const int tab = addTab(adopt(new SheetPane(document_, grid, skillsSheet)), tr("Skills"));
    const auto offerSkills = [this, tab] {
        if (const bool wanted = document_.isOpen() && hasPeople(*document_.plan()); wanted != isTabVisible(tab)) {
            setTabVisible(tab, wanted);
        }
    };
    connect(&document_, &Document::changed, this, offerSkills);
    offerSkills();
}

void PlanPage::addCalendars() {
    SheetPane* calendars =
        adopt(new SheetPane(document_, {"calendars", tr("Calendars"), tr("New calendar")}, calendarsSheet));
    const auto detail = [&](const SheetWords& words, SheetPane::DetailSource source) {
        return adopt(new SheetPane(document_, words, *calendars, source));
    };
    SheetPane* shifts = detail({"shifts", tr("Weekly shifts: %1"), tr("New shift"),
                                tr("Without a calendar, machines work around the clock. Type a name over “New "
                                   "calendar”, and then its shifts here.")},
                               shiftsSheet);
    SheetPane* holidays =
        detail({"holidays", tr("Holidays: %1"), tr("New holiday"), tr("Select a calendar to see its holidays.")},
               holidaysSheet);
    SheetPane* overtime =
        detail({"overtime", tr("Overtime: %1"), tr("New overtime"), tr("Select a calendar to see its overtime.")},
               overtimeSheet);
    QSplitter* week = named("calendarsAndShifts", splitPanes(Qt::Horizontal, {{calendars, 0}, {shifts, 0}}));
    QSplitter* exceptions = named("holidaysAndOvertime", splitPanes(Qt::Horizontal, {{holidays, 0}, {overtime, 0}}));
    addTab(named("weekAndExceptions", splitPanes(Qt::Vertical, {{week, 0}, {exceptions, 0}})), tr("Calendars"));
}

void PlanPage::addChangeoversAndTransport() {
    const SheetWords changeovers{"changeovers", tr("Changeovers between families"), tr("New changeover")};
    addTab(adopt(new SheetPane(document_, changeovers, changeoversSheet)), tr("Changeovers"));
    SheetPane* transport =
        adopt(new SheetPane(document_, {"transport", {}, {}, tr("Add machines first.")}, transportSheet));
    addTab(transport, tr("Transport"));
    connect(&document_, &Document::changed, this, [this, transport] {
        transport->setTitle(withUnit(tr("Transport time from the machine of the row to that of the column"),
                                     document_.isOpen() ? document_.plan()->unit : Unit::Abstract));
    });
}

SheetPane* PlanPage::adopt(SheetPane* pane) {
    return panes_.emplace_back(pane);
}

QWidget* PlanPage::reveal(const Place& place) {
    QWidget* holder = settings_->fieldOf(place);
    if (place.section == Section::Plan && (place.field == "jobs" || place.field == "machines")) {
        holder = &(place.field == "jobs" ? orders_ : machines_)->view();
    }
    // A master selects the row, and then a detail may have the very cell.
    for (SheetPane* pane : panes_) {
        holder = pane->reveal(place) ? &pane->view() : holder;
    }
    if (holder != nullptr) {
        showTabOf(holder);
    }
    return holder;
}

QWidget* PlanPage::revealStep(int step) {
    const EditSpot spot = document_.spotOfStep(step);
    if (spot.table.isEmpty()) {
        return nullptr;
    }
    auto* holder = settings_->findChild<QWidget*>(spot.table);
    for (SheetPane* pane : panes_) {
        holder = pane->reveal(spot) ? &pane->view() : holder;
    }
    showTabOf(holder);
    return holder;
}

QList<QAction*> PlanPage::tableActions() const {
    const SheetPane* pane = currentPane();
    return pane != nullptr ? pane->view().actions() + pane->actions() : QList<QAction*>();
}

bool PlanPage::finishTyping() {
    auto* editor = qobject_cast<CellEditor*>(focusWidget());
    if (editor == nullptr || !editor->isVisible()) {
        return true;
    }
    if (settings_->isAncestorOf(editor)) {
        emit editor->editingFinished();
        return !editor->isModified();
    }
    return currentPane()->view().finishEntry();
}

SheetPane* PlanPage::currentPane() const {
    SheetPane* current = nullptr;
    for (SheetPane* pane : panes_) {
        if (pane->isVisible() && (current == nullptr || pane->isAncestorOf(focusWidget()))) {
            current = pane;
        }
    }
    return current;
}

void PlanPage::showSummary() {
    summary_->setText(document_.isOpen() ? planSizeText(*document_.plan()) : QString());
}

void PlanPage::showTabOf(const QWidget* part) {
    for (int tab = 0; tab < count(); ++tab) {
        if (widget(tab)->isAncestorOf(part)) {
            setCurrentIndex(tab);
        }
    }
}

} // namespace gantry
