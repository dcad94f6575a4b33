#include "ui/plan/settings_form.h"

#include "engine/io/wording.h"
#include "ui/common/text/field_dates.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/question.h"
#include "ui/common/widgets/widgets.h"
#include "ui/document/plan_edits.h"

namespace gantry {

template <typename Value>
void SettingsForm::addField(const PlanField<Plan, Value>& field) {
    const Heading heading = headingOf(field.description);
    if constexpr (std::same_as<Value, Unit>) {
        addRow(heading, unit_, nullptr);
    } else if constexpr (std::same_as<Value, bool>) {
        addTick(field);
    } else if constexpr (Editable<Value>) {
        const auto show = [this, &field](CellEditor& editor) {
            const CellFormat<Value> format = formatOf(field, document_.plan());
            const QString text = format.text(*document_.plan().*field.member);
            editor.setContent(format.kind, format.choices ? format.choices() : QStringList());
            editor.setText(format.kind == CellKind::Text ? text : withLocalDate(text));
        };
        addText({heading, show, [this, &field](Plan& draft, const QString& text) {
                     return formatOf(field, document_.plan()).read(text, draft.*field.member);
                 }});
    }
}

SettingsForm::SettingsForm(Document& document) : document_(document), form_(new QFormLayout), unit_(new QComboBox) {
    unit_->addItems({tr("No unit"), tr("Seconds"), tr("Minutes"), tr("Hours")}); // In the order of Unit.
    forEachCell<Plan>({}, [this](const auto& field) { addField(field); });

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
    connect(&document_, &Document::changed, this, &SettingsForm::showPlan);
    connect(&document_, &Document::checked, this, &SettingsForm::showProblems);
    showPlan();
}

QWidget* SettingsForm::fieldOf(const Place& place) const {
    const auto found = std::ranges::find(fields_, place.field, [](const TextField& own) { return own.heading.field; });
    return place.section == Section::Plan && found != fields_.end() ? found->editor : nullptr;
}

void SettingsForm::addTick(const PlanField<Plan, bool>& field) {
    const Heading heading = headingOf(field.description);
    auto* box = new QCheckBox(Text::tr(field.description.caption));
    addRow(heading, box, nullptr);
    connect(box, &QCheckBox::clicked, this, [this, heading, member = field.member](bool ticked) {
        Plan draft = *document_.plan();
        draft.*member = ticked;
        document_.edit(tr("Change %1").arg(heading.title), std::move(draft), {toText(heading.field)});
    });
    ticks_.emplace_back(box, field.member);
}

void SettingsForm::addText(TextField field) {
    field.editor = new CellEditor;
    field.alarm = alarmLabel();
    addRow(field.heading, field.editor, field.alarm);
    connect(field.editor, &QLineEdit::editingFinished, this, [this, field] { commit(field); });
    connect(field.editor, &CellEditor::picked, this, [this, field] { commit(field); });
    fields_.push_back(std::move(field));
}

void SettingsForm::addRow(const Heading& heading, QWidget* editor, QLabel* alarm) {
    editor->setObjectName(toText(heading.field));
    editor->setAccessibleName(heading.title);
    editor->setAccessibleDescription(heading.help);
    auto* holder = new QWidget;
    auto* stack = new QVBoxLayout(holder);
    stack->setContentsMargins({});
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
    form_->addRow(heading.title, holder);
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
        document_.edit(tr("Change %1").arg(unit_->accessibleName()), std::move(draft), {unit_->objectName()});
    }
    showPlan();
}

void SettingsForm::showPlan() {
    if (!document_.isOpen()) {
        return;
    }
    const Plan& plan = *document_.plan();
    unit_->setCurrentIndex(static_cast<int>(plan.unit));
    for (const auto& [box, member] : ticks_) {
        box->setChecked(plan.*member);
        if (member == &Plan::waiveSameItem) {
            const bool hasItems = !std::ranges::all_of(plan.jobs, &std::string::empty, &PlanJob::item);
            form_->setRowVisible(box->parentWidget(), hasItems || plan.waiveSameItem);
        }
    }
    for (const TextField& field : fields_) {
        field.show(*field.editor);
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
