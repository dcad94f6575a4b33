#include "ui/runs/goal_bar.h"

#include "engine/solver/solver.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"
#include "ui/runs/advanced_dialog.h"

#include <QBoxLayout>

namespace gantry {
namespace {

constexpr double kUsualSeconds = 10;
constexpr int kSingleGoals = kObjectives.size();

} // namespace

GoalBar::GoalBar(QWidget* parent)
    : QWidget(parent), settings_{.objectives = {Objective::Makespan}, .seconds = kUsualSeconds}, goal_(new QComboBox),
      duration_(new QComboBox) {
    goal_->setObjectName("goal");
    goal_->setToolTip(tr("What makes one schedule better than another"));
    for (const Objective objective : kObjectives) {
        goal_->addItem(goalTitle(objective));
    }
    duration_->setObjectName("duration");
    duration_->setToolTip(tr("How long to search. With no set time, a run ends after the generations set under "
                             "Advanced, or else where its algorithm usually ends."));
    for (const double seconds : {1.0, 3.0, kUsualSeconds, 30.0, 60.0, 300.0, 1800.0}) {
        duration_->addItem(durationLabel(Timebase(Unit::Second), seconds), seconds);
    }
    duration_->addItem(tr("no set time"));
    duration_->setCurrentIndex(duration_->findData(kUsualSeconds));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(8, 0, 8, 0);
    layout->addWidget(labelFor(tr("&Goal"), goal_));
    layout->addWidget(goal_);
    layout->addWidget(labelFor(tr("for"), duration_));
    layout->addWidget(duration_);
    duration_->setAccessibleName(tr("Time to search for"));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);

    connect(goal_, &QComboBox::activated, this, [this](int item) {
        if (item < kSingleGoals) {
            settings_.objectives = {kObjectives[item]};
            showGoals();
        }
    });
    connect(duration_, &QComboBox::currentIndexChanged, this, [this] {
        const QVariant seconds = duration_->currentData();
        settings_.seconds = seconds.isValid() ? std::optional(seconds.toDouble()) : std::nullopt;
    });
}

void GoalBar::suggestGoalFor(const Problem& problem) {
    settings_.objectives = {defaultObjective(problem)};
    showGoals();
}

void GoalBar::editAdvancedSettings() {
    AdvancedDialog dialog(settings_, window());
    if (dialog.exec() == QDialog::Accepted) {
        settings_ = dialog.settings();
        showGoals();
    }
}

void GoalBar::showGoals() {
    goal_->removeItem(kSingleGoals);
    if (settings_.objectives.size() > 1) {
        goal_->addItem(tr("Trade off %L1 goals").arg(settings_.objectives.size()));
        goal_->setCurrentIndex(kSingleGoals);
    } else {
        goal_->setCurrentText(goalTitle(settings_.objectives.front()));
    }
}

} // namespace gantry
