#pragma once

#include "ui/pareto/exploration.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace gantry {

/// "Weigh [Finish early] against [Least setup] and [nothing else] for [10 s] [Search]". Its goals are the plots' axes
/// too.
class SearchBar : public QWidget {
    Q_OBJECT

public:
    SearchBar(Document& document, RunList& runs, Exploration& exploration, QWidget* parent = nullptr);

private:
    void chooseGoal(int place);
    void showGoals();
    void showState();
    void searchOrStop();

    Document& document_;
    RunList& runs_;
    Exploration& exploration_;
    std::array<QComboBox*, 3> goals_{};
    QComboBox* duration_;
    QPushButton* search_;
};

} // namespace gantry
