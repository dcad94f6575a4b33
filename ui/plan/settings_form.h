#pragma once

#include "ui/plan/cell_editor.h"
#include "ui/plan/cell_formats.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>

namespace gantry {

/// What holds for the plan as a whole: its name, unit, start, zone, now, and the waiver of repeated setups.
class SettingsForm : public QScrollArea {
    Q_OBJECT

public:
    explicit SettingsForm(Document& document);

    /// The field that a problem lies in, or null.
    [[nodiscard]] QWidget* fieldOf(const Place& place) const;

private:
    struct TextField {
        Heading heading;
        std::function<QString(const Plan&)> text;
        std::function<Refusal(Plan&, const QString&)> write;
        CellEditor* editor = nullptr;
        QLabel* alarm = nullptr;
    };

    CellEditor* addText(TextField field);
    void addRow(const Heading& heading, QWidget* editor, QLabel* alarm);
    void commit(const TextField& field);
    void chooseUnit(Unit unit);
    void showPlan();
    void showProblems();

    Document& document_;
    QFormLayout* form_;
    QComboBox* unit_;
    QCheckBox* waiver_;
    CellEditor* now_ = nullptr;
    std::vector<TextField> fields_;
};

} // namespace gantry
