#pragma once

#include "engine/model/plan.h"
#include "engine/model/timebase.h"

#include <QStringList>

// Values as a planner types them. Readers leave their result alone when they refuse the text.
namespace gantry {

/// Why a text was not accepted; empty if it was.
using Refusal = QString;

/// What a date without a time of day stands for.
enum class WholeDay { Beginning, LastMinute, End };

/// Without dates while the plan's start or zone is at fault.
Timebase timebaseOf(const Plan& plan);

/// With every digit, and the locale's decimal mark.
QString exactText(double value);
/// With a decimal point, or the locale's marks.
Refusal readNumber(const QString& text, double& value);

/// "90" in the plan's unit, "1:30" in hours and minutes, or "1.5h", "1 h 30 min" and the like.
Refusal readDuration(const QString& text, Unit unit, double& units);

/// The number in "3d" or "3 days"; none for any other text.
std::optional<double> daysIn(const QString& text);
/// For a duration with a unit, in a plan without one.
Refusal unitIsNeeded(const QString& text);
/// "7", "7:30" or "3:30 pm", as "HH:mm".
Refusal readTimeOfDay(const QString& text, std::string& time);

/// "2027-03-22 06:00", "22.3.2027 6:00" or, in the locale's order, "3/22/2027"; as ISO text.
Refusal readDate(const QString& text, WholeDay wholeDay, std::string& iso);

/// A date or "+2h" after the start where the plan has dates, or else a duration since time zero.
Refusal readMoment(const QString& text, const Timebase& timebase, WholeDay wholeDay, Moment& moment);
QString momentText(const Moment& moment, const Timebase& timebase);
/// "Mon 22 Mar 2027, 06:00" for what momentText() gave.
QString spelledDate(const QString& text);

/// Rows of cells.
using Grid = QList<QStringList>;

/// As spreadsheets put cells on the clipboard: tabs and line breaks between them, and quotes where they hold either.
QString clipboardText(const Grid& grid);
Grid readClipboardText(QString text);

} // namespace gantry
