#include "ui/report/print_form.h"

#include "engine/model/centres.h"
#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/report/report_text.h"
#include "ui/report/time_stretches.h"

#include <QLabel>
#include <QPushButton>
#include <QSettings>

namespace gantry {
namespace {

constexpr auto kPrintGroup = "print";

template <typename Widget, typename... Arguments>
Widget* named(const char* name, const Arguments&... arguments) {
    auto* widget = new Widget(arguments...);
    widget->setObjectName(name);
    return widget;
}

QString lengthLabel(const Timebase& timebase, Time length) {
    if (!timebase.hasDates()) {
        return pointLabel(timebase, length);
    }
    if (length % (7 * kDayTicks) == 0) {
        return length == 7 * kDayTicks ? PrintForm::tr("1 week")
                                       : PrintForm::tr("%L1 weeks").arg(length / 7 / kDayTicks);
    }
    if (length % kDayTicks == 0) {
        return length == kDayTicks ? PrintForm::tr("1 day") : PrintForm::tr("%L1 days").arg(length / kDayTicks);
    }
    return durationLabel(timebase, length);
}

/// Leaves the box as it is if it has no such item.
void selectData(QComboBox& box, const QVariant& value) {
    for (int item = 0; value.isValid() && item < box.count(); ++item) {
        if (box.itemData(item).toString() == value.toString()) {
            box.setCurrentIndex(item);
        }
    }
}

bool hasPast(const Problem& problem) {
    return std::ranges::count(problem.operations, Progress::Done, &Operation::progress) > 0;
}

} // namespace

PrintForm::PrintForm(const ScheduledPlan& shown, std::optional<Span> inView, QWidget* parent)
    : QWidget(parent), shown_(shown), summary_(named<QCheckBox>("summary", tr("S&ummary"))),
      chart_(named<QCheckBox>("chart", tr("C&hart"))),
      dispatchLists_(named<QCheckBox>("dispatchLists", tr("&Dispatch lists"))), listsBy_(named<QComboBox>("listsBy")),
      timePerPage_(named<QComboBox>("timePerPage")), paper_(named<QComboBox>("paper")),
      orientation_(named<QComboBox>("orientation")), colour_(named<QComboBox>("colour")),
      machines_(named<QListWidget>("machines")) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    addParts(*form);
    addListsBy(*form);
    period_ = new PeriodField(shown, inView, *form);
    offerTimesPerPage();
    form->addRow(tr("Time per pa&ge"), timePerPage_);
    addPaper(*form);
    addMachines(*form);
    connect(chart_, &QCheckBox::toggled, timePerPage_, &QWidget::setEnabled);
    recall();
    for (const QCheckBox* part : {summary_, chart_, dispatchLists_}) {
        connect(part, &QCheckBox::toggled, this, &PrintForm::changed);
    }
    for (const QComboBox* box : {listsBy_, timePerPage_, paper_, orientation_, colour_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &PrintForm::changed);
    }
    connect(machines_, &QListWidget::itemChanged, this, &PrintForm::changed);
    connect(period_, &PeriodField::changed, this, &PrintForm::changed);
}

void PrintForm::addParts(QFormLayout& form) {
    for (QCheckBox* part : {summary_, chart_, dispatchLists_}) {
        part->setChecked(true);
        form.addRow(part == summary_ ? tr("Pages") : QString(), part);
    }
    summary_->setToolTip(tr("Key figures, machine load and late orders"));
    chart_->setToolTip(tr("With the rows and the colours that it has in the window"));
    dispatchLists_->setToolTip(tr("For each machine, its operations in running order"));
}

void PrintForm::addListsBy(QFormLayout& form) {
    const Plan& plan = *shown_.plan;
    listsBy_->addItem(tr("Machine"), static_cast<int>(ListsBy::Machine));
    if (!Centres(plan).all().empty()) {
        listsBy_->addItem(tr("Work centre"), static_cast<int>(ListsBy::Centre));
    }
    if (!std::ranges::all_of(plan.resources, &PlanResource::isTool)) {
        listsBy_->addItem(tr("Person"), static_cast<int>(ListsBy::Person));
    }
    if (listsBy_->count() > 1) {
        form.addRow(tr("Lists &by"), listsBy_);
    } else {
        listsBy_->setParent(this);
        listsBy_->hide();
    }
    connect(dispatchLists_, &QCheckBox::toggled, listsBy_, &QWidget::setEnabled);
}

void PrintForm::offerTimesPerPage() {
    constexpr Time kMostOnOffer = 500;
    const Timebase& timebase = shown_.problem->timebase;
    const Time whole = reportPeriod(shown_, {}).end;
    timePerPage_->addItem(tr("Automatic"), qint64{ReportOptions::kAutomatic});
    timePerPage_->addItem(tr("All on one page"), qint64{ReportOptions::kAllOnOnePage});
    for (const Time length : roundLengths(timebase, whole)) {
        if (length < whole && length >= std::min(whole / kMostOnOffer, timebase.hasDates() ? kDayTicks / 3 : kNever)) {
            timePerPage_->addItem(lengthLabel(timebase, length), qint64{length});
        }
    }
}

void PrintForm::addPaper(QFormLayout& form) {
    for (const QPageSize::PageSizeId paper : kPapers) {
        paper_->addItem(QPageSize::name(paper), QPageSize::key(paper));
    }
    selectData(*paper_, QPageSize::key(PageSetup::forLocale().paper));
    orientation_->addItem(tr("Landscape"), "landscape");
    orientation_->addItem(tr("Portrait"), "portrait");
    colour_->addItem(tr("Colour"), "colour");
    colour_->addItem(tr("Black and white"), "grey");
    form.addRow(tr("P&aper"), paper_);
    form.addRow(tr("&Orientation"), orientation_);
    form.addRow(tr("&Ink"), colour_);
}

void PrintForm::addMachines(QFormLayout& form) {
    for (const MachineId machine : shown_.problem->machineIds()) {
        (new QListWidgetItem(machineLabel(*shown_.plan, machine), machines_))->setCheckState(Qt::Checked);
    }
    machines_->setUniformItemSizes(true);
    machines_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    machines_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    auto* label = new QLabel(tr("&Machines"));
    label->setBuddy(machines_);
    auto* heading = new QHBoxLayout;
    heading->addWidget(label, 1);
    for (const Qt::CheckState state : {Qt::Checked, Qt::Unchecked}) {
        auto* button = new QPushButton(state == Qt::Checked ? tr("A&ll") : tr("&None"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, state] { checkAllMachines(state); });
        heading->addWidget(button);
    }
    form.addRow(heading);
    form.addRow(machines_);
}

void PrintForm::checkAllMachines(Qt::CheckState state) {
    for (int row = 0; row < machines_->count(); ++row) {
        machines_->item(row)->setCheckState(state);
    }
}

std::vector<MachineId> PrintForm::checkedMachines() const {
    std::vector<MachineId> checked;
    for (const MachineId machine : shown_.problem->machineIds()) {
        if (machines_->item(machine)->checkState() == Qt::Checked) {
            checked.push_back(machine);
        }
    }
    return checked;
}

ReportOptions PrintForm::appliedTo(ReportOptions given) const {
    given.excerpt = {.machines = checkedMachines()};
    if (const std::optional<Span> period = period_->period()) {
        given.excerpt.from = period->begin;
        given.excerpt.to = period->end;
    }
    given.page = {kPapers[paper_->currentIndex()],
                  orientation_->currentData() == "portrait" ? QPageLayout::Portrait : QPageLayout::Landscape};
    given.parts = {summary_->isChecked(), chart_->isChecked(), dispatchLists_->isChecked()};
    given.listsBy = static_cast<ListsBy>(listsBy_->currentData().toInt());
    given.timePerPage = timePerPage_->currentData().toLongLong();
    given.blackAndWhite = colour_->currentData() == "grey";
    return given;
}

QString PrintForm::obstacle() const {
    if (!summary_->isChecked() && !chart_->isChecked() && !dispatchLists_->isChecked()) {
        return tr("Choose the summary, the chart or the dispatch lists.");
    }
    if (const std::optional<Span> period = period_->period(); period && period->end <= period->begin) {
        return tr("The period must end after it begins.");
    }
    return checkedMachines().empty() ? tr("Choose at least one machine.") : QString();
}

QString PrintForm::planKey() const {
    const Plan& plan = *shown_.plan;
    return toText(plan.name + '|' + plan.start + '|' + std::to_string(static_cast<int>(plan.unit)));
}

void PrintForm::remember() const {
    QSettings settings;
    settings.beginGroup(kPrintGroup);
    for (const QCheckBox* part : {summary_, chart_, dispatchLists_}) {
        settings.setValue(part->objectName(), part->isChecked());
    }
    for (const QComboBox* box : {timePerPage_, paper_, orientation_, colour_}) {
        settings.setValue(box->objectName(), box->currentData());
    }
    if (listsBy_->count() > 1) {
        settings.setValue(listsBy_->objectName(), listsBy_->currentData());
    }
    QStringList leftOut;
    for (const MachineId machine : shown_.problem->machineIds()) {
        if (machines_->item(machine)->checkState() != Qt::Checked) {
            leftOut.push_back(toText(shown_.problem->machines[machine].id));
        }
    }
    const Span period = period_->period().value_or(Span());
    settings.setValue("plan", planKey());
    settings.setValue("machinesLeftOut", leftOut);
    settings.setValue("period", static_cast<int>(period_->choice()));
    settings.setValue("hadPast", hasPast(*shown_.problem));
    settings.setValue("from", qint64{period.begin});
    settings.setValue("to", qint64{period.end});
}

void PrintForm::recall() {
    QSettings settings;
    settings.beginGroup(kPrintGroup);
    for (QCheckBox* part : {summary_, chart_, dispatchLists_}) {
        part->setChecked(settings.value(part->objectName(), true).toBool());
    }
    for (QComboBox* box : {listsBy_, paper_, orientation_, colour_}) {
        selectData(*box, settings.value(box->objectName()));
    }
    const bool samePlan = settings.value("plan") == planKey();
    if (samePlan || shown_.problem->timebase.hasDates()) {
        selectData(*timePerPage_, settings.value(timePerPage_->objectName()));
    }
    auto choice = static_cast<PeriodField::Choice>(settings.value("period").toInt());
    // Whoever chose the whole schedule before any of it was done did not ask for pages of finished work.
    if (choice == PeriodField::Choice::Whole && hasPast(*shown_.problem) && !settings.value("hadPast").toBool()) {
        choice = PeriodField::Choice::FromNow;
    }
    if (samePlan || choice != PeriodField::Choice::Custom) {
        period_->choose(choice, {settings.value("from").toLongLong(), settings.value("to").toLongLong()});
    }
    const QStringList leftOut = samePlan ? settings.value("machinesLeftOut").toStringList() : QStringList();
    for (const MachineId machine : shown_.problem->machineIds()) {
        if (leftOut.contains(toText(shown_.problem->machines[machine].id))) {
            machines_->item(machine)->setCheckState(Qt::Unchecked);
        }
    }
}

} // namespace gantry
