#pragma once

#include "engine/schedule/result.h"

#include <QComboBox>

namespace gantry {

/// "Goal [Meet due dates] for [10 s]". It holds the settings of the next run, the advanced ones too.
class GoalBar : public QWidget {
    Q_OBJECT

public:
    explicit GoalBar(QWidget* parent = nullptr);

    [[nodiscard]] const Settings& settings() const { return settings_; }

    /// Chooses the goal that suits a newly opened plan.
    void suggestGoalFor(const Problem& problem);
    void editAdvancedSettings();

private:
    void showGoals();

    Settings settings_;
    QComboBox* goal_;
    QComboBox* duration_;
};

} // namespace gantry
