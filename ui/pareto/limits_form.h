#pragma once

#include "ui/pareto/exploration.h"

#include <QWidget>

class QCheckBox;
class QDateTimeEdit;
class QDoubleSpinBox;
class QGridLayout;
class QSlider;

namespace gantry {

/// "Ends no later than [slider] [Fri 26 Mar 15:00]" for one goal. Moving or typing the value switches the limit on.
class LimitRow : public QObject {
    Q_OBJECT

public:
    /// `goal` is its place among the goals, and its row of the grid.
    LimitRow(Exploration& exploration, int goal, QGridLayout& grid, QObject* parent);

private:
    [[nodiscard]] Objective objective() const { return exploration_.tradeOffs().goals()[goal_]; }
    [[nodiscard]] double roundValueAt(int step) const;
    [[nodiscard]] double worstValue() const;
    [[nodiscard]] double typedValue() const;
    void setLimit(std::optional<double> most);
    void show();
    void showValue(double most);

    Exploration& exploration_;
    int goal_;
    QCheckBox* applies_;
    QSlider* slider_;
    QDoubleSpinBox* amount_;
    QDateTimeEdit* moment_;
    /// The last limit that was set, which a tick brings back.
    std::optional<std::pair<Objective, double>> lastLimit_;
    Unit unit_ = Unit::Abstract;
    bool showing_ = false;
};

/// A limit for each goal.
QWidget* createLimitsForm(Exploration& exploration);

} // namespace gantry
