#include "ui/report/period_field.h"

#include "engine/model/decimal.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/decimal_box.h"
#include "ui/report/report_text.h"
#include "ui/report/time_stretches.h"

#include <QDateTimeEdit>

namespace gantry {
namespace {

/// Widened to round times that are about a fiftieth of it apart.
Span roundedOutwards(const Timebase& timebase, Span span) {
    const Time step =
        std::min(roundLengths(timebase, (span.end - span.begin) / 50).back(), timebase.hasDates() ? kDayTicks : kNever);
    const Time begin = roundBeginning(timebase, std::max<Time>(0, span.begin), step);
    return {std::max<Time>(0, begin), stretchesOf(timebase, {begin, std::max(span.end, begin + 1)}, step).back().end};
}

void showMoment(QAbstractSpinBox& editor, const Timebase& timebase, Time moment) {
    const QSignalBlocker blocker(editor);
    if (auto* date = qobject_cast<QDateTimeEdit*>(&editor)) {
        date->setDateTime(QDateTime::fromSecsSinceEpoch(timebase.toLocal(moment).time_since_epoch().count(), Qt::UTC));
    } else {
        qobject_cast<QDoubleSpinBox*>(&editor)->setValue(timebase.toUnits(moment));
    }
}

} // namespace

PeriodField::PeriodField(const ScheduledPlan& shown, std::optional<Span> inView, QFormLayout& form)
    : QObject(&form), timebase_(shown.problem->timebase), choices_(new QComboBox), from_(createEditor(&Span::begin)),
      to_(createEditor(&Span::end)) {
    const Time now = shown.problem->now;
    const Span whole = roundedOutwards(timebase_, reportPeriod(shown, {}));
    offer(Choice::Whole, tr("Whole schedule"), whole);
    if (inView) {
        offer(Choice::InView, tr("What the chart shows"), roundedOutwards(timebase_, *inView));
    }
    if (now > 0 && now < whole.end) {
        offer(Choice::FromNow, tr("From now on"), {now, whole.end});
    }
    if (timebase_.hasDates()) {
        const Time midnight = roundBeginning(timebase_, now, kDayTicks);
        const std::vector<Span> days = stretchesOf(timebase_, {midnight, midnight + 7 * kDayTicks}, kDayTicks);
        const auto named = [&](const QString& pattern, Span day) {
            return pattern.arg(dateText(timebase_.toLocal(day.begin), Text::tr("ddd d MMM")));
        };
        offer(Choice::Today, named(tr("Today, %1"), days[0]), days[0]);
        offer(Choice::Tomorrow, named(tr("Tomorrow, %1"), days[1]), days[1]);
        offer(Choice::Week, tr("Next 7 days"), {midnight, days[6].end});
    }
    offer(Choice::Custom, tr("Other"), whole);
    choices_->setObjectName("period");
    from_->setObjectName("from");
    to_->setObjectName("to");
    form.addRow(tr("P&eriod"), choices_);
    form.addRow(tr("&From"), from_);
    form.addRow(tr("Un&til"), to_);
    showPeriod();
    connect(choices_, &QComboBox::currentIndexChanged, this, [this] {
        showPeriod();
        emit changed();
    });
}

std::optional<Span> PeriodField::period() const {
    return choice() == Choice::Whole ? std::nullopt : std::optional(periods_.at(choice()));
}

void PeriodField::choose(Choice choice, Span custom) {
    if (choice == Choice::Custom) {
        periods_[choice] = custom;
    }
    choices_->setCurrentIndex(std::max(0, choices_->findData(static_cast<int>(choice))));
    showPeriod();
}

void PeriodField::offer(Choice choice, const QString& text, Span period) {
    periods_[choice] = period;
    choices_->addItem(text, static_cast<int>(choice));
}

QAbstractSpinBox* PeriodField::createEditor(Time Span::*end) {
    const auto take = [this, end](Time moment) {
        periods_[Choice::Custom] = periods_.at(choice());
        periods_[Choice::Custom].*end = moment;
        const QSignalBlocker blocker(choices_);
        choices_->setCurrentIndex(choices_->findData(static_cast<int>(Choice::Custom)));
        emit changed();
    };
    if (!timebase_.hasDates()) {
        auto* number = new DecimalBox;
        number->setDecimals(timebase_.unit() == Unit::Second ? 0 : 2);
        number->setRange(0, 1e9);
        number->setSuffix(timebase_.unit() == Unit::Abstract ? QString() : ' ' + unitSymbol(timebase_.unit()));
        connect(number, &QDoubleSpinBox::valueChanged, this,
                [this, take](double units) { take(nearestTicks(units, timebase_.ticksPerUnit())); });
        return number;
    }
    auto* date = new QDateTimeEdit;
    // The times are local already; calling them UTC keeps the computer's own zone out of it.
    date->setTimeSpec(Qt::UTC);
    date->setDisplayFormat(tr("ddd d MMM yyyy, HH:mm"));
    date->setCalendarPopup(true);
    connect(date, &QDateTimeEdit::dateTimeChanged, this, [this, take](const QDateTime& local) {
        take(timebase_.toMoment({LocalTime(std::chrono::seconds(local.toSecsSinceEpoch()))}));
    });
    return date;
}

void PeriodField::showPeriod() {
    showMoment(*from_, timebase_, periods_.at(choice()).begin);
    showMoment(*to_, timebase_, periods_.at(choice()).end);
}

} // namespace gantry
