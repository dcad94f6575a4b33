#include "ui/plan/settings_form.h"

#include "engine/io/wording.h"
#include "ui/common/text/field_dates.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/question.h"
#include "ui/common/widgets/widgets.h"
#include "ui/document/plan_edits.h"

#include <QTimeZone>

namespace gantry {
namespace {

QStringList zoneNames() {
    QStringList names{"UTC"};
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (id.contains('/')) {
            names.push_back(QString::fromUtf8(id));
        }
    }
    return names;
}

Refusal writeName(Plan& plan, const QString& text) {
    plan.name = text.toStdString();
    return {};
}

Refusal writeStart(Plan& plan, const QString& text) {
    plan.start.clear();
    return text.isEmpty() ? Refusal() : readDate(text, WholeDay::Beginning, plan.start);
}

Refusal writeZone(Plan& plan, const QString& text) {
    const QStringList names = zoneNames();
    const auto known = std::ranges::find(names, text.toLower(), [](const QString& name) { return name.toLower(); });
    plan.zone = (known == names.end() ? text : *known).toStdString();
    return {};
}

Refusal writeNow(Plan& plan, const QString& text) {
    return optionalMomentFormat(plan).read(text, plan.now);
}

} // namespace

SettingsForm::SettingsForm(Document& document)
    : document_(document), form_(new QFormLayout), unit_(new QComboBox),
      waiver_(new QCheckBox(tr("No setup when an order stays on its machine"))) {
    unit_->addItems({tr("No unit"), tr("Seconds"), tr("Minutes"), tr("Hours")}); // In the order of Unit.
    addText({{tr("Name"), "name"}, [](const Plan& plan) { return toText(plan.name); }, writeName});
    addRow({tr("Unit"), "unit", tr("What a plain number means. You can always type 1:30 or 2h instead.")}, unit_,
           nullptr);
    addText({{tr("Start"), "start", tr("The plan's first moment. Dates and calendars need it.")},
             [](const Plan& plan) { return withLocalDate(momentText(plan.start, {})); },
             writeStart})
        ->setContent(CellKind::Date);
    addText({{tr("Time zone"), "zone", tr("That of the shop's clocks; UTC if empty.")},
             [](const Plan& plan) { return toText(plan.zone); },
             writeZone})
        ->setContent(CellKind::Text, zoneNames());
    now_ = addText({{tr("Now"), "now", tr("Nothing is scheduled before it, except operations with a locked start.")},
                    [](const Plan& plan) { return withLocalDate(optionalMomentFormat(plan).text(plan.now)); },
                    writeNow});
    addRow({tr("Setup"), "waiver", tr("For an operation that directly follows its order's previous one.")}, waiver_,
           nullptr);

    auto* page = new QWidget;
    page->setMaximumWidth(42 * fontMetrics().height());
    page->setLayout(form_);
    form_->setContentsMargins(18, 16, 18, 16);
    form_->setHorizontalSpacing(16);
    form_->setVerticalSpacing(10);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);

    connect(unit_, &QComboBox::activated, this, [this](int item) { chooseUnit(static_cast<Unit>(item)); });
    connect(waiver_, &QCheckBox::clicked, this, [this](bool waived) {
        Plan draft = *document_.plan();
        draft.waiveRepeatSetup = waived;
        document_.edit(tr("Change %1").arg(tr("Setup")), std::move(draft), {waiver_->objectName()});
    });
    connect(&document_, &Document::changed, this, &SettingsForm::showPlan);
    connect(&document_, &Document::checked, this, &SettingsForm::showProblems);
    showPlan();
}

QWidget* SettingsForm::fieldOf(const Place& place) const {
    const auto found = std::ranges::find(fields_, place.field, [](const TextField& own) { return own.heading.field; });
    return place.section == Section::Plan && found != fields_.end() ? found->editor : nullptr;
}

CellEditor* SettingsForm::addText(TextField field) {
    field.editor = new CellEditor;
    field.alarm = alarmLabel();
    addRow(field.heading, field.editor, field.alarm);
    connect(field.editor, &QLineEdit::editingFinished, this, [this, field] { commit(field); });
    connect(field.editor, &CellEditor::picked, this, [this, field] { commit(field); });
    return fields_.emplace_back(std::move(field)).editor;
}

void SettingsForm::addRow(const Heading& heading, QWidget* editor, QLabel* alarm) {
    editor->setObjectName(toText(heading.field));
    editor->setAccessibleName(heading.title);
    editor->setAccessibleDescription(heading.help);
    auto* stack = new QVBoxLayout;
    stack->setSpacing(2);
    stack->addWidget(editor);
    if (alarm != nullptr) {
        stack->addWidget(alarm);
    }
    if (!heading.help.isEmpty()) {
        QLabel* help = plainLabel(heading.help, QPalette::PlaceholderText);
        help->setWordWrap(true);
        stack->addWidget(help);
    }
    form_->addRow(heading.title, stack);
}

void SettingsForm::commit(const TextField& field) {
    if (!document_.isOpen() || !field.editor->isModified()) {
        return;
    }
    Plan draft = *document_.plan();
    if (const Refusal refusal = field.write(draft, field.editor->text().trimmed()); !refusal.isEmpty()) {
        showAlarm(*field.alarm, refusal);
        return;
    }
    document_.edit(tr("Change %1").arg(field.heading.title), std::move(draft), {field.editor->objectName()});
    showPlan();
    showProblems();
}

void SettingsForm::chooseUnit(Unit unit) {
    Plan draft = *document_.plan();
    const bool convertible = unit != Unit::Abstract && draft.unit != Unit::Abstract;
    std::optional<int> answer = 0;
    if (unit != draft.unit && hasTimesInUnit(draft) && convertible) {
        const QString before = unitSymbol(draft.unit);
        const QString after = unitSymbol(unit);
        const QString converted = decimalText(secondsInUnit(90.0 * ticksPer(draft.unit), unit));
        answer = ask(this, tr("Convert the plan's times to the new unit?"),
                     tr("Converted, everything takes as long as before: 90 %1 become %2 %3.\n"
                        "If you keep the numbers, 90 %1 become 90 %3.")
                         .arg(before, converted, after),
                     {tr("Convert"), tr("Keep the Numbers")});
        if (answer == 0) {
            convertUnit(draft, unit);
        }
    } else if (unit != draft.unit && hasTimesInUnit(draft)) {
        answer = ask(this, tr("Keep the numbers, and change what they mean?"),
                     tr("Times cannot be converted to or from a plan without a unit."), {tr("Keep the Numbers")});
    }
    if (answer) {
        draft.unit = unit;
        document_.edit(tr("Change %1").arg(tr("Unit")), std::move(draft), {unit_->objectName()});
    }
    showPlan();
}

void SettingsForm::showPlan() {
    if (!document_.isOpen()) {
        return;
    }
    const Plan& plan = *document_.plan();
    unit_->setCurrentIndex(static_cast<int>(plan.unit));
    waiver_->setChecked(plan.waiveRepeatSetup);
    now_->setContent(optionalMomentFormat(plan).kind);
    for (const TextField& field : fields_) {
        field.editor->setText(field.text(plan));
    }
}

void SettingsForm::showProblems() {
    for (const TextField& field : fields_) {
        QStringList causes;
        for (const Diagnostic& problem : document_.snapshot().diagnostics) {
            if (problem.place.section == Section::Plan && problem.place.field == field.heading.field) {
                causes.push_back(translated(problem.cause));
            }
        }
        showAlarm(*field.alarm, causes.join('\n'));
    }
}

} // namespace gantry
