#include "ui/runs/advanced_dialog.h"

#include "engine/io/wording.h"
#include "engine/solver/solver.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/labels.h"
#include "ui/common/widgets/tab_order.h"
#include "ui/common/widgets/widgets.h"
#include "ui/runs/parameter_form.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

#include <limits>

namespace gantry {
namespace {

QSpinBox* countBox(const char* name, int most, const QString& zeroMeans = {}) {
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(0, most);
    box->setSpecialValueText(zeroMeans);
    return box;
}

QComboBox* goalBox(int position) {
    auto* box = new QComboBox;
    box->setObjectName(QString("goal%1").arg(position + 1));
    if (position > 0) {
        box->addItem(Text::tr("None", "no further goal"));
    }
    for (const Objective objective : kObjectives) {
        box->addItem(goalTitle(objective), static_cast<int>(objective));
    }
    return box;
}

} // namespace

AdvancedDialog::AdvancedDialog(Settings settings, QWidget* parent)
    : QDialog(parent), original_(std::move(settings)), goals_{goalBox(0), goalBox(1), goalBox(2)},
      algorithm_(new QComboBox), generations_(countBox("generations", std::numeric_limits<int>::max(), tr("No limit"))),
      threads_(countBox("threads", 256, tr("One for each core"))),
      seed_(countBox("seed", std::numeric_limits<int>::max())), parameterArea_(new QScrollArea),
      refusals_(alarmLabel()), buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                                             QDialogButtonBox::RestoreDefaults)) {
    setWindowTitle(tr("Advanced Settings"));
    parameterArea_->setWidgetResizable(true);
    parameterArea_->setFocusPolicy(Qt::NoFocus);
    refusals_->setObjectName("refusals");

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(createForm());
    layout->addWidget(headingLabel(tr("Parameters")));
    layout->addWidget(parameterArea_, 1);
    layout->addWidget(refusals_);
    layout->addWidget(buttons_);
    resize(720, 580);
    load(original_);

    connect(algorithm_, &QComboBox::currentIndexChanged, this, [this] { showParameters({}); });
    for (const QComboBox* goal : goals_) {
        connect(goal, &QComboBox::currentIndexChanged, this, &AdvancedDialog::showRefusals);
    }
    for (const QSpinBox* count : {generations_, threads_, seed_}) {
        connect(count, &QSpinBox::valueChanged, this, &AdvancedDialog::showRefusals);
    }
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons_->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { load({.objectives = {original_.objectives.front()}}); });
}

QFormLayout* AdvancedDialog::createForm() {
    algorithm_->setObjectName("algorithm");
    for (const Algorithm& algorithm : algorithms()) {
        algorithm_->addItem(translated(algorithm.title), algorithm.name);
    }
    auto* form = new QFormLayout;
    form->addRow(tr("&Goal"), goals_[0]);
    form->addRow(tr("Traded &off against"), goals_[1]);
    form->addRow(tr("A&nd against"), goals_[2]);
    form->addRow(tr("&Algorithm"), algorithm_);
    form->addRow(tr("G&enerations"), generations_);
    form->addRow(tr("&Threads"), threads_);
    form->addRow(tr("&Seed"), seed_);
    return form;
}

void AdvancedDialog::load(const Settings& settings) {
    algorithm_->setCurrentIndex(std::max(0, algorithm_->findData(toText(settings.algorithm))));
    for (std::size_t position = 0; position < goals_.size(); ++position) {
        QComboBox* box = goals_[position];
        const bool given = position < settings.objectives.size();
        box->setCurrentIndex(given ? box->findData(static_cast<int>(settings.objectives[position])) : 0);
    }
    generations_->setValue(static_cast<int>(settings.generations.value_or(0)));
    threads_->setValue(settings.threads);
    seed_->setValue(static_cast<int>(settings.seed));
    showParameters(settings.parameters);
}

Settings AdvancedDialog::settings() const {
    Settings settings = original_;
    settings.algorithm = algorithms()[algorithm_->currentIndex()].name;
    settings.objectives.clear();
    for (const QComboBox* goal : goals_) {
        if (goal->currentData().isValid()) {
            settings.objectives.push_back(static_cast<Objective>(goal->currentData().toInt()));
        }
    }
    settings.generations = generations_->value() > 0 ? std::optional(generations_->value()) : std::nullopt;
    settings.threads = threads_->value();
    settings.seed = seed_->value();
    settings.parameters = parameters_->values();
    return settings;
}

void AdvancedDialog::showParameters(const std::map<std::string, double>& values) {
    parameters_ = new ParameterForm(algorithms()[algorithm_->currentIndex()], values);
    parameterArea_->setWidget(parameters_);
    orderTabsByLayout(*this);
    connect(parameters_, &ParameterForm::edited, this, &AdvancedDialog::showRefusals);
    showRefusals();
}

void AdvancedDialog::showRefusals() {
    QStringList reasons;
    for (const Message& refusal : checkSettings(settings())) {
        reasons.push_back(tr("Not possible: %1").arg(translated(refusal)));
    }
    showAlarm(*refusals_, reasons.join('\n'));
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(reasons.empty());
}

} // namespace gantry
