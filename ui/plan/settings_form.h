#pragma once

#include "ui/plan/cell_editor.h"
#include "ui/plan/field_formats.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

namespace gantry {

/// What holds for the plan as a whole: a row for each of its fields that is not a list.
class SettingsForm : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsForm(Document& document);

    /// The field that a problem lies in, or null.
    [[nodiscard]] QWidget* fieldOf(const Place& place) const;

private:
    struct TextField {
        Heading heading;
        std::function<void(CellEditor&)> show;
        std::function<Refusal(Plan&, const QString&)> write;
        CellEditor* editor = nullptr;
        QLabel* alarm = nullptr;
    };

    template <typename Value>
    void addField(const PlanField<Plan, Value>& field);
    void addTick(const PlanField<Plan, bool>& field);
    void addText(TextField field);
    void addRow(const Heading& heading, QWidget* editor, QLabel* alarm);
    void commit(const TextField& field);
    void chooseUnit(Unit unit);
    void showPlan();
    void showProblems();

    Document& document_;
    QFormLayout* form_;
    QComboBox* unit_;
    std::vector<std::pair<QCheckBox*, bool Plan::*>> ticks_;
    std::vector<TextField> fields_;
};

} // namespace gantry
