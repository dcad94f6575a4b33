#include "ui/replan/change_dialog.h"

#include "engine/model/decimal.h"
#include "ui/common/text/field_dates.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/widgets.h"
#include "ui/plan/cell_formats.h"
#include "ui/replan/effects.h"
#include "ui/replan/events.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

namespace gantry {
namespace {

Refusal checkRange(const Timebase& timebase, double units) {
    return std::abs(units) <= timebase.toUnits(kMaxTime) ? Refusal() : Text::tr("That is too large.");
}

} // namespace

ChangeDialog::ChangeDialog(ScheduledPlan from, const QString& title, const QString& acceptText, QWidget* parent)
    : QDialog(parent), from_(std::move(from)), form_(new QFormLayout), outcome_(new QLabel) {
    setWindowTitle(title);
    const int line = fontMetrics().height();
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    outcome_->setObjectName("outcome");
    outcome_->setTextFormat(Qt::RichText);
    outcome_->setWordWrap(true);
    outcome_->setAlignment(Qt::AlignTop);
    outcome_->setFrameShape(QFrame::StyledPanel);
    outcome_->setBackgroundRole(QPalette::Base);
    outcome_->setAutoFillBackground(true);
    outcome_->setMargin(8);
    outcome_->setMinimumSize(26 * line, 10 * line);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(acceptText);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(18, 18, 18, 14);
    layout->setSpacing(12);
    layout->addLayout(form_);
    layout->addWidget(outcome_, 1);
    layout->addWidget(buttons);
    pause_.setSingleShot(true);
    pause_.setInterval(200);
    connect(&pause_, &QTimer::timeout, this, &ChangeDialog::refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &ChangeDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
}

template <typename Value>
ChangeDialog::Field<Value> ChangeDialog::addField(const QString& label, CellKind kind, const QString& text,
                                                  Value initial, std::function<Refusal(const QString&, Value&)> read) {
    Field<Value> field{new CellEditor(text), std::make_shared<Value>(initial)};
    field.editor->setContent(kind);
    field.editor->setAccessibleName(withoutAccessKey(label));
    form_->addRow(label, field.editor);
    // The text that was offered stands for its exact value, though it may show it rounded.
    readers_.push_back({field.editor, [=] {
                            *field.value = initial;
                            return field.editor->text() == text ? Refusal()
                                                                : read(field.editor->text().trimmed(), *field.value);
                        }});
    connect(field.editor, &QLineEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    return field;
}

QString ChangeDialog::timeText(Time moment) const {
    return withLocalDate(momentText(writtenMoment(from_.problem->timebase, moment), from_.problem->timebase));
}

Refusal ChangeDialog::readTime(const QString& text, WholeDay wholeDay, Time& time) const {
    const Timebase& timebase = from_.problem->timebase;
    Moment moment;
    Refusal refusal = text.isEmpty() ? tr("This cannot be left empty.") : readMoment(text, timebase, wholeDay, moment);
    if (const double* units = std::get_if<double>(&moment); units != nullptr && refusal.isEmpty()) {
        refusal = checkRange(timebase, *units);
    }
    time = refusal.isEmpty() ? ticksOf(timebase, moment) : time;
    return refusal.isEmpty() && time < 0 ? tr("That is before the plan's start.") : refusal;
}

ChangeDialog::Field<Time> ChangeDialog::addMoment(const QString& label, Time initial, WholeDay wholeDay) {
    return addField<Time>(label, momentFormat(*from_.plan, wholeDay).kind, timeText(initial), initial,
                          [this, wholeDay](const QString& text, Time& time) { return readTime(text, wholeDay, time); });
}

ChangeDialog::Field<std::optional<Time>>
ChangeDialog::addOptionalMoment(const QString& label, std::optional<Time> initial, WholeDay wholeDay) {
    const auto read = [this, wholeDay](const QString& text, std::optional<Time>& time) {
        time.reset();
        return text.isEmpty() ? Refusal() : readTime(text, wholeDay, time.emplace());
    };
    return addField<std::optional<Time>>(label, momentFormat(*from_.plan, wholeDay).kind,
                                         initial ? timeText(*initial) : QString(), initial, read);
}

ChangeDialog::Field<std::optional<Time>> ChangeDialog::addOptionalDuration(const QString& label,
                                                                           const QString& placeholder) {
    const Timebase& timebase = from_.problem->timebase;
    const auto read = [&timebase](const QString& text, std::optional<Time>& time) {
        double units = 0;
        Refusal refusal = readDuration(text, timebase.unit(), units);
        refusal = refusal.isEmpty() ? checkRange(timebase, units) : refusal;
        if (refusal.isEmpty() && units < 0) {
            return tr("That cannot be negative.");
        }
        if (refusal.isEmpty() && !text.isEmpty()) {
            time = ticksRoundedUp(units, 0, 0, timebase.ticksPerUnit());
        }
        return refusal;
    };
    auto field = addField<std::optional<Time>>(label, CellKind::Text, {}, {}, read);
    field.editor->setPlaceholderText(placeholder);
    return field;
}

ChangeDialog::Field<double> ChangeDialog::addNumber(const QString& label, double initial) {
    return addField<double>(label, CellKind::Text, exactText(initial), initial, readNumber);
}

ChangeDialog::Field<QString> ChangeDialog::addText(const QString& label, const QString& initial) {
    return addField<QString>(label, CellKind::Text, initial, initial, [](const QString& text, QString& value) {
        value = text;
        return Refusal();
    });
}

QComboBox* ChangeDialog::addChoice(const QString& label, const QStringList& items, int initial) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->addItems(items);
    box->setCurrentIndex(initial);
    form_->addRow(label, box);
    connect(box, &QComboBox::currentIndexChanged, &pause_, qOverload<>(&QTimer::start));
    return box;
}

QComboBox* ChangeDialog::addMachineChoice(const std::vector<MachineId>& machines, MachineId initial) {
    QComboBox* box = addChoice(tr("&Machine"), {}, -1);
    for (const MachineId machine : machines) {
        box->addItem(machineLabel(*from_.plan, machine), machine);
    }
    box->setCurrentIndex(std::max(0, box->findData(initial)));
    return box;
}

QCheckBox* ChangeDialog::addTick(const QString& text) {
    auto* tick = new QCheckBox(text);
    tick->setChecked(true);
    form_->addRow(tick);
    connect(tick, &QCheckBox::toggled, &pause_, qOverload<>(&QTimer::start));
    return tick;
}

void ChangeDialog::addHint(const QString& text) {
    QLabel* hint = plainLabel(text, QPalette::PlaceholderText);
    hint->setWordWrap(true);
    form_->addRow(hint);
}

void ChangeDialog::setRowEnabled(QWidget* field, bool enabled) {
    field->setEnabled(enabled);
    if (QWidget* label = form_->labelForField(field)) {
        label->setEnabled(enabled);
    }
}

std::optional<Proposal> ChangeDialog::ask(std::function<Proposal()> propose) {
    propose_ = std::move(propose);
    // The buttons were made first, but come last.
    QWidget* previous = nullptr;
    for (int row = 0; row < form_->rowCount(); ++row) {
        QWidget* field = form_->itemAt(row, QFormLayout::FieldRole)->widget();
        previous == nullptr ? field->setFocus(Qt::TabFocusReason) : setTabOrder(previous, field);
        previous = field->focusPolicy() == Qt::NoFocus ? previous : field;
    }
    refresh();
    return exec() == Accepted ? std::optional(proposal_) : std::nullopt;
}

void ChangeDialog::accept() {
    refresh();
    if (proposal_.result.plan) {
        QDialog::accept();
    }
}

void ChangeDialog::refresh() {
    pause_.stop();
    proposal_ = {};
    for (const Reader& reader : readers_) {
        if (const Refusal refusal = reader.editor->isEnabled() ? reader.read() : Refusal(); !refusal.isEmpty()) {
            proposal_.remarks.push_back(tr("%1: %2").arg(reader.editor->accessibleName(), refusal));
        }
    }
    if (proposal_.remarks.empty()) {
        proposal_ = propose_();
    }
    FactSheet effects;
    QStringList remarks = proposal_.remarks;
    if (proposal_.result) {
        effects.facts = effectsOf(from_, proposal_.result);
        if (effects.facts.empty()) {
            remarks.push_back(tr("Nothing moves."));
        }
    }
    outcome_->setText(outcomeHtml(effects, remarks, proposal_.result.plan != nullptr, Theme::of(palette())));
}

} // namespace gantry
