#include "ui/pareto/limits_form.h"

#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/decimal_box.h"

#include <QCheckBox>
#include <QDateTimeEdit>
#include <QGridLayout>
#include <QScopedValueRollback>
#include <QSlider>

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr int kSliderSteps = 200;

/// So that typing what the table shows for a point keeps that point, although the table leaves out its seconds.
double lastTickOfMinute(const Timebase& timebase) {
    return timebase.unit() == Unit::Second ? 0 : 59;
}

} // namespace

LimitRow::LimitRow(Exploration& exploration, int goal, QGridLayout& grid, QObject* parent)
    : QObject(parent), exploration_(exploration), goal_(goal), applies_(new QCheckBox),
      slider_(new QSlider(Qt::Horizontal)), amount_(new DecimalBox), moment_(new QDateTimeEdit) {
    slider_->setRange(0, kSliderSteps);
    slider_->setSingleStep(2);
    slider_->setPageStep(20);
    slider_->setObjectName(QString("limitSlider%1").arg(goal));
    amount_->setObjectName(QString("limitAmount%1").arg(goal));
    amount_->setRange(0, 1e9);
    moment_->setObjectName(QString("limitMoment%1").arg(goal));
    moment_->setTimeSpec(Qt::UTC); // The time is the plan's wall-clock time, whatever the computer's zone.
    moment_->setCalendarPopup(true);
    grid.addWidget(applies_, goal, 0);
    grid.addWidget(slider_, goal, 1);
    for (QAbstractSpinBox* field : std::initializer_list<QAbstractSpinBox*>{amount_, moment_}) {
        field->setKeyboardTracking(false);
        field->setAlignment(Qt::AlignRight);
        grid.addWidget(field, goal, 2);
    }
    const auto takeTyped = [this] { setLimit(typedValue()); };
    connect(amount_, &QDoubleSpinBox::valueChanged, this, takeTyped);
    connect(moment_, &QDateTimeEdit::dateTimeChanged, this, takeTyped);
    connect(applies_, &QCheckBox::toggled, this,
            [this](bool on) { setLimit(on ? std::optional(typedValue()) : std::nullopt); });
    connect(slider_, &QSlider::valueChanged, this, [this](int step) {
        if (!showing_) {
            // By way of the field, so that the limit is just what that shows.
            showValue(roundValueAt(step));
            lastLimit_.reset();
            setLimit(step < kSliderSteps ? std::optional(typedValue()) : std::nullopt);
        }
    });
    connect(&exploration, &Exploration::limitsForgotten, this, [this] { lastLimit_.reset(); });
    connect(&exploration, &Exploration::pointsChanged, this, &LimitRow::show);
}

double LimitRow::roundValueAt(int step) const {
    const ValueRange range = exploration_.wholeRanges()[goal_];
    const auto perUnit =
        static_cast<double>(ticksPer(plottingUnit(exploration_.tradeOffs().timebase(), objective(), range.high)));
    const double grain = perUnit * std::pow(10.0, std::floor(std::log10(range.span() / perUnit / 20)));
    return grain * std::round(range.at(static_cast<double>(step) / kSliderSteps) / grain);
}

double LimitRow::worstValue() const {
    const TradeOffs& tradeOffs = exploration_.tradeOffs();
    const double worst = tradeOffs.extent(goal_).high;
    const auto perUnit = static_cast<double>(
        ticksPer(plottingUnit(tradeOffs.timebase(), objective(), exploration_.wholeRanges()[goal_].high)));
    // Up to the field's hundredths, so that ticking the limit keeps every point.
    return showsDates(tradeOffs.timebase(), objective()) ? worst : std::ceil(100 * worst / perUnit) * perUnit / 100;
}

double LimitRow::typedValue() const {
    const Timebase& timebase = exploration_.tradeOffs().timebase();
    if (!showsDates(timebase, objective())) {
        return std::round(amount_->value() * static_cast<double>(ticksPer(unit_)));
    }
    const LocalTime local{std::chrono::seconds(moment_->dateTime().toSecsSinceEpoch())};
    return static_cast<double>(timebase.toMoment({local})) + lastTickOfMinute(timebase);
}

void LimitRow::setLimit(std::optional<double> most) {
    if (!showing_) {
        exploration_.setLimit(objective(), most);
    }
}

void LimitRow::show() {
    const QScopedValueRollback showing(showing_, true);
    const TradeOffs& tradeOffs = exploration_.tradeOffs();
    const bool exists = goal_ < tradeOffs.goalCount() && tradeOffs.count() > 0;
    const bool dates = exists && showsDates(tradeOffs.timebase(), objective());
    applies_->setVisible(exists);
    slider_->setVisible(exists);
    amount_->setVisible(exists && !dates);
    moment_->setVisible(dates);
    if (!exists || (lastLimit_ && lastLimit_->first != objective())) {
        lastLimit_.reset();
    }
    if (!exists) {
        return;
    }
    applies_->setText(dates ? tr("Ends no later than") : tr("%1 at most").arg(tradeOffs.labelOf(objective())));
    for (QWidget* field : std::initializer_list<QWidget*>{slider_, amount_, moment_}) {
        field->setAccessibleName(applies_->text());
    }
    const ValueRange range = exploration_.wholeRanges()[goal_];
    const auto limit = tradeOffs.limits().find(objective());
    applies_->setChecked(limit != tradeOffs.limits().end());
    if (applies_->isChecked()) {
        lastLimit_ = *limit;
    }
    const double most = lastLimit_ ? lastLimit_->second : worstValue();
    // A run must not take away what is being typed or slid.
    if (!slider_->hasFocus() && !slider_->isSliderDown()) {
        slider_->setValue(applies_->isChecked() ? qRound(kSliderSteps * std::clamp(range.shareOf(most), 0.0, 1.0))
                                                : kSliderSteps);
    }
    if (!amount_->hasFocus() && !moment_->hasFocus()) {
        showValue(most);
    }
}

void LimitRow::showValue(double most) {
    const QScopedValueRollback showing(showing_, true);
    const Timebase& timebase = exploration_.tradeOffs().timebase();
    const ValueRange range = exploration_.wholeRanges()[goal_];
    if (showsDates(timebase, objective())) {
        const Time seconds = timebase.toLocal(std::llround(most)).time_since_epoch().count();
        const bool exact = lastTickOfMinute(timebase) == 0;
        moment_->setDisplayFormat(exact ? tr("ddd d MMM yyyy, HH:mm:ss") : tr("ddd d MMM yyyy, HH:mm"));
        // Qt keeps the width that suited the first format.
        moment_->setMinimumWidth(moment_->fontMetrics().horizontalAdvance(moment_->displayFormat()) + 32);
        moment_->setDateTime(QDateTime::fromSecsSinceEpoch(exact ? seconds : seconds - seconds % 60, Qt::UTC));
        return;
    }
    unit_ = plottingUnit(timebase, objective(), range.high);
    const auto perUnit = static_cast<double>(ticksPer(unit_));
    amount_->setSuffix(unit_ == Unit::Abstract ? QString() : ' ' + unitSymbol(unit_));
    amount_->setSingleStep(std::max(0.01, std::pow(10.0, std::floor(std::log10(range.span() / perUnit / 4)))));
    amount_->setValue(most / perUnit);
}

QWidget* createLimitsForm(Exploration& exploration) {
    auto* form = new QWidget;
    form->setAccessibleName(LimitRow::tr("Limits"));
    form->setAutoFillBackground(true);
    form->setBackgroundRole(QPalette::Window);
    auto* grid = new QGridLayout(form);
    grid->setContentsMargins(10, 6, 10, 6);
    grid->setVerticalSpacing(3);
    grid->setColumnStretch(1, 1);
    for (int goal = 0; goal < 3; ++goal) {
        new LimitRow(exploration, goal, *grid, form);
    }
    return form;
}

} // namespace gantry
