#pragma once

#include "ui/common/scheduled_plan.h"

#include <QComboBox>
#include <QFormLayout>

#include <map>
#include <optional>

namespace gantry {

/// Three rows of a form that choose a stretch of a schedule: by name, or by its two ends. Those are dates in the
/// plan's zone or, in a plan without dates, numbers.
class PeriodField : public QObject {
    Q_OBJECT

public:
    enum class Choice { Whole, InView, FromNow, Today, Tomorrow, Week, Custom };

    /// `inView` is what the window's chart shows, if it is zoomed in.
    PeriodField(const ScheduledPlan& shown, std::optional<Span> inView, QFormLayout& form);

    [[nodiscard]] Choice choice() const { return static_cast<Choice>(choices_->currentData().toInt()); }
    /// None for the whole schedule. Its end is not after its beginning if that is what was typed.
    [[nodiscard]] std::optional<Span> period() const;

    /// One that is not on offer becomes the whole schedule. `custom` is the period for Choice::Custom.
    void choose(Choice choice, Span custom);

signals:
    void changed();

private:
    void offer(Choice choice, const QString& text, Span period);
    QAbstractSpinBox* createEditor(Time Span::*end);
    void showPeriod();

    Timebase timebase_;
    std::map<Choice, Span> periods_;
    QComboBox* choices_;
    QAbstractSpinBox* from_;
    QAbstractSpinBox* to_;
};

} // namespace gantry
