#include "ui/experiments/experiment_form.h"

#include "engine/io/wording.h"
#include "engine/solver/solver.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/decimal_box.h"
#include "ui/common/widgets/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSettings>
#include <QSpinBox>
#include <QThread>

#include <algorithm>

namespace gantry {
namespace {

constexpr auto kExperimentGroup = "experiment";

enum LimitKind { kSeconds, kGenerations, kEvaluations };
constexpr std::array kUsualLimits{2, 100, 100'000};

} // namespace

ExperimentForm::ExperimentForm(QWidget* parent)
    : QWidget(parent), goal_(new QComboBox), seeds_(new QSpinBox), limit_(new DecimalBox), limitKind_(new QComboBox),
      threads_(new QSpinBox), reference_(new DecimalBox) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(headingLabel(tr("Algorithms")));
    for (const Algorithm& algorithm : algorithms()) {
        auto* box = new QCheckBox(translated(algorithm.title));
        box->setToolTip(ignoresSeed(algorithm.name) ? tr("A rule leaves nothing to chance, so it has one trial.")
                                                    : QString());
        box->setObjectName(toText(std::string(algorithm.name)));
        box->setChecked(!ignoresSeed(algorithm.name));
        connect(box, &QCheckBox::toggled, this, &ExperimentForm::changed);
        algorithms_.push_back(box);
        layout->addWidget(box);
    }
    auto* fields = new QFormLayout;
    fields->setVerticalSpacing(5);
    layout->addSpacing(8);
    layout->addLayout(fields);
    addFields(*fields);
    showLimitKind();

    connect(limitKind_, &QComboBox::currentIndexChanged, this, &ExperimentForm::showLimitKind);
    connect(goal_, &QComboBox::activated, this, [this] { goalIsChosen_ = true; });
    // A best known value holds for one goal.
    connect(goal_, &QComboBox::currentIndexChanged, this, [this] { reference_->setValue(0); });
    connect(seeds_, &QSpinBox::valueChanged, this, &ExperimentForm::changed);
    connect(limit_, &QDoubleSpinBox::valueChanged, this, &ExperimentForm::changed);
    recall();
}

void ExperimentForm::remember() const {
    QSettings settings;
    settings.beginGroup(kExperimentGroup);
    for (const QCheckBox* box : algorithms_) {
        settings.setValue(box->objectName(), box->isChecked());
    }
    settings.setValue("seeds", seeds_->value());
    settings.setValue("limitKind", limitKind_->currentIndex());
    settings.setValue("limit", limit_->value());
    settings.setValue("threads", threads_->value());
}

void ExperimentForm::recall() {
    QSettings settings;
    settings.beginGroup(kExperimentGroup);
    for (QCheckBox* box : algorithms_) {
        box->setChecked(settings.value(box->objectName(), box->isChecked()).toBool());
    }
    seeds_->setValue(settings.value("seeds", seeds_->value()).toInt());
    limitKind_->setCurrentIndex(std::clamp(settings.value("limitKind").toInt(), 0, limitKind_->count() - 1));
    limit_->setValue(settings.value("limit", limit_->value()).toDouble());
    threads_->setValue(settings.value("threads").toInt());
}

void ExperimentForm::addFields(QFormLayout& fields) {
    for (const Objective goal : kObjectives) {
        goal_->addItem(goalTitle(goal));
    }
    seeds_->setRange(1, Experiment::kMostSeeds);
    seeds_->setValue(Experiment().seeds);
    seeds_->setToolTip(tr("How often each algorithm runs, each time with other random numbers"));
    limit_->setAccessibleName(tr("Limit of each trial"));
    limitKind_->addItems({tr("seconds"), tr("generations"), tr("evaluations")});
    limitKind_->setAccessibleName(tr("Kind of limit"));
    threads_->setRange(1, std::max(1, QThread::idealThreadCount()));
    threads_->setToolTip(tr("With one thread, and a limit that is not a time, an experiment can be repeated exactly"));
    reference_->setRange(0, 1e12);
    reference_->setSpecialValueText(tr("the best found"));
    reference_->setToolTip(tr("Type the best known value, if there is one"));
    goal_->setObjectName("experimentGoal");
    seeds_->setObjectName("experimentSeeds");
    limit_->setObjectName("experimentLimit");
    limitKind_->setObjectName("experimentLimitKind");
    reference_->setObjectName("experimentReference");

    auto* limit = new QHBoxLayout;
    limit->addWidget(limit_, 1);
    limit->addWidget(limitKind_);
    fields.addRow(tr("Goal"), goal_);
    fields.addRow(tr("Seeds"), seeds_);
    fields.addRow(tr("Each trial"), limit);
    fields.addRow(tr("Threads"), threads_);
    fields.addRow(tr("Gap to"), reference_);
}

Experiment ExperimentForm::experiment() const {
    Experiment wanted{.seeds = seeds_->value(),
                      .settings = {.objectives = {kObjectives[goal_->currentIndex()]}, .threads = threads_->value()}};
    for (std::size_t place = 0; place < algorithms_.size(); ++place) {
        if (algorithms_[place]->isChecked()) {
            wanted.algorithms.emplace_back(algorithms()[place].name);
        }
    }
    if (limitKind_->currentIndex() == kSeconds) {
        wanted.settings.seconds = limit_->value();
    } else {
        (limitKind_->currentIndex() == kGenerations ? wanted.settings.generations : wanted.settings.evaluations) =
            qRound(limit_->value());
    }
    if (reference_->value() > 0) {
        wanted.reference = reference_->value();
    }
    return wanted;
}

void ExperimentForm::follow(const Problem& problem) {
    const QString symbol = unitSymbol(problem.timebase.unit());
    reference_->setSuffix(symbol.isEmpty() ? symbol : ' ' + symbol);
    if (!goalIsChosen_) {
        goal_->setCurrentIndex(static_cast<int>(defaultObjective(problem)));
    }
}

void ExperimentForm::forgetPlan() {
    goalIsChosen_ = false;
    reference_->setValue(0);
}

void ExperimentForm::showLimitKind() {
    const bool inSeconds = limitKind_->currentIndex() == kSeconds;
    limit_->setDecimals(inSeconds ? 1 : 0);
    limit_->setRange(inSeconds ? 0.1 : 1, inSeconds ? 1e6 : 1e9);
    limit_->setValue(kUsualLimits[limitKind_->currentIndex()]);
    emit changed();
}

} // namespace gantry
