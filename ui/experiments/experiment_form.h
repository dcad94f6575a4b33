#pragma once

#include "engine/solver/experiment.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QSpinBox;

namespace gantry {

/// The algorithms, goal, seeds and limit of the next experiment.
class ExperimentForm : public QWidget {
    Q_OBJECT

public:
    explicit ExperimentForm(QWidget* parent = nullptr);

    [[nodiscard]] Experiment experiment() const;

    /// Takes the plan's unit and, until the user chooses one, its usual goal.
    void follow(const Problem& problem);
    /// Forgets what held for the last plan only.
    void forgetPlan();

signals:
    void changed();

private:
    void addFields(QFormLayout& fields);
    void showLimitKind();

    std::vector<QCheckBox*> algorithms_;
    QComboBox* goal_;
    QSpinBox* seeds_;
    QSpinBox* limit_;
    QComboBox* limitKind_;
    QSpinBox* threads_;
    QDoubleSpinBox* reference_;
    bool goalIsChosen_ = false;
};

} // namespace gantry
