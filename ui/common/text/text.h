#pragma once

#include "engine/model/timebase.h"
#include "engine/schedule/objectives.h"

#include <QCoreApplication>
#include <QStringList>

#include <string>

// Numbers, times and objectives in the planner's words and locale.
namespace gantry {

/// The translation context of functions outside a class.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(gantry::Text)
};

inline QString toText(const std::string& utf8) {
    return QString::fromStdString(utf8);
}

/// For widgets that would take a name such as "<b>" for markup.
QString asHtml(const QString& plain);

/// With up to three decimals, and no trailing zeros.
QString decimalText(double value);

/// "85%" for 0.85.
QString percentText(double share);

/// Remarks on one line, with dots between them. Empty ones are left out.
QString joinedRemarks(const QStringList& remarks);

/// `format` is one of QDateTime's.
QString dateText(LocalTime time, const QString& format);

/// "Thu 25 Mar, 14:20" in the plan's zone or, where the plan has no dates, the time since zero.
QString momentLabel(const Timebase& timebase, Time moment);

/// "14:20" and "Thu 14:20", in a plan with dates.
QString timeOfDayLabel(const Timebase& timebase, Time moment);
QString weekdayAndTimeLabel(const Timebase& timebase, Time moment);

/// "2 h 5 min", or a bare number in a plan without a unit.
QString durationLabel(const Timebase& timebase, double ticks);
QString durationLabel(const Timebase& timebase, Time ticks);

/// "min"; empty for abstract units.
QString unitSymbol(Unit unit);

/// What the planner wants: "Meet due dates".
QString goalTitle(Objective objective);

/// What is measured: "Lateness".
QString objectiveTitle(Objective objective);

} // namespace gantry
