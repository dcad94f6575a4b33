#pragma once

#include "ui/plan/cell_editor.h"
#include "ui/plan/notation.h"
#include "ui/replan/proposal.h"

#include <QDialog>
#include <QTimer>

#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLabel;

namespace gantry {

/// A form for one change to a schedule. It shows what the change would do while the planner types, and accepts none
/// that is impossible. Where only a plan is changed, it has no schedule, and no fields for times.
class ChangeDialog : public QDialog {
    Q_OBJECT

public:
    /// What a field holds. It is up to date whenever a proposal is asked for.
    template <typename Value>
    struct Field {
        CellEditor* editor;
        std::shared_ptr<Value> value;

        const Value& operator*() const { return *value; }
    };

    ChangeDialog(ScheduledPlan from, const QString& title, const QString& acceptText, QWidget* parent);

    Field<Time> addMoment(const QString& label, Time initial, WholeDay wholeDay = WholeDay::Beginning);
    /// It may be left empty.
    Field<std::optional<Time>> addOptionalMoment(const QString& label, std::optional<Time> initial, WholeDay wholeDay);
    /// It is empty at first, and shows `placeholder`.
    Field<std::optional<Time>> addOptionalDuration(const QString& label, const QString& placeholder);
    Field<double> addNumber(const QString& label, double initial);
    Field<QString> addText(const QString& label, const QString& initial);
    QComboBox* addChoice(const QString& label, const QStringList& items, int initial);
    /// Its current data is the machine.
    QComboBox* addMachineChoice(const std::vector<MachineId>& machines, MachineId initial);
    QCheckBox* addTick(const QString& text);
    void addHint(const QString& text);
    /// A field that is disabled is not read.
    void setRowEnabled(QWidget* field, bool enabled);

    /// Waits for the user. Nothing if they cancel.
    std::optional<Proposal> ask(std::function<Proposal()> propose);

    void accept() override;

private:
    struct Reader {
        CellEditor* editor;
        std::function<Refusal()> read;
    };

    template <typename Value>
    Field<Value> addField(const QString& label, CellKind kind, const QString& text, Value initial,
                          std::function<Refusal(const QString&, Value&)> read);
    Refusal readTime(const QString& text, WholeDay wholeDay, Time& time) const;
    [[nodiscard]] QString timeText(Time moment) const;
    void refresh();

    ScheduledPlan from_;
    QFormLayout* form_;
    QLabel* outcome_;
    std::vector<Reader> readers_;
    std::function<Proposal()> propose_;
    Proposal proposal_;
    QTimer pause_; ///< Working out a change to a large plan takes longer than a keystroke.
};

} // namespace gantry
