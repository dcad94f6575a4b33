#pragma once

#include "engine/schedule/result.h"

#include <QDialog>

#include <array>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QScrollArea;
class QSpinBox;

namespace gantry {

class ParameterForm;

/// The settings that a planner need not know about. It cannot be accepted while the solver would refuse them.
class AdvancedDialog : public QDialog {
    Q_OBJECT

public:
    /// The settings must name at least one objective.
    explicit AdvancedDialog(Settings settings, QWidget* parent = nullptr);

    [[nodiscard]] Settings settings() const;

private:
    QFormLayout* createForm();
    void load(const Settings& settings);
    void showParameters(const std::map<std::string, double>& values);
    void showRefusals();

    Settings original_;
    std::array<QComboBox*, 3> goals_{};
    QComboBox* algorithm_;
    QSpinBox* generations_;
    QSpinBox* threads_;
    QSpinBox* seed_;
    QScrollArea* parameterArea_;
    ParameterForm* parameters_ = nullptr;
    QLabel* refusals_;
    QDialogButtonBox* buttons_;
};

} // namespace gantry
