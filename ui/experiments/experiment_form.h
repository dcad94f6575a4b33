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
    /// The next window begins with these algorithms, seeds, limit and threads.
    void remember() const;

signals:
    void changed();

private:
    void addFields(QFormLayout& fields);
    void showLimitKind();
    void recall();

    std::vector<QCheckBox*> algorithms_;
    QComboBox* goal_;
    QSpinBox* seeds_;
    QDoubleSpinBox* limit_;
    QComboBox* limitKind_;
    QSpinBox* threads_;
    QDoubleSpinBox* reference_;
    bool goalIsChosen_ = false;
};

} // namespace gantry
