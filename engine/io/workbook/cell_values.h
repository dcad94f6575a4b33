#pragma once

#include "engine/io/workbook/workbook.h"
#include "engine/model/ticks.h"

#include <array>

// Numbers, durations and dates as people and their programs write them.
namespace gantry::tables {

enum class DecimalMark { Point, Comma };
enum class DateOrder { DayFirst, MonthFirst };
enum class TimeUnit { Unstated, Abstract, Second, Minute, Hour, Day };

/// In one Unicode form. Chinese keyboards give wide letters and digits, and some programs save an accent on its own.
QString narrowed(const QString& text);

/// From a word in lower case, such as "min", "std" or "小时".
TimeUnit timeUnitOf(const QString& word);
TimeUnit timeUnitOf(Unit unit);
/// "min", as a header would state it.
QString symbolOf(TimeUnit unit);

/// Reads a number with this decimal mark, and perhaps with separators between its thousands.
std::optional<double> parseNumberStrictly(const QString& text, DecimalMark mark);
/// The mark only decides where both would do, as in 1,234.
std::optional<double> parseNumber(const Cell& cell, DecimalMark mark);

struct Duration {
    double amount = 0;
    TimeUnit unit = TimeUnit::Unstated;
};

/// Reads 90, 1:30, 1:30:00, 1.5h or "1 h 30 min".
std::optional<Duration> parseDuration(const Cell& cell, DecimalMark mark);

/// Nothing is converted from or to abstract units.
double convert(double amount, TimeUnit from, TimeUnit to);
/// Cuts a computed time to 12 digits. Durations round up to seconds, so the last digit must not err upwards.
double withoutNoise(double amount);

/// In ISO form, with a time only if the text has one. The order only applies to dates such as 7/11/2027.
std::optional<QString> parseDate(const QString& text, DateOrder order);

/// Reads "mon, wed", "Mon-Fri" or "Mo-Fr". Monday comes first.
std::optional<std::array<bool, 7>> parseDays(const QString& text);

/// Whether the cell is empty, or holds a sign for "none" such as a dash.
bool isNone(const Cell& cell);

/// The parts of a cell such as 3/2, or else the cell itself.
std::vector<Cell> splitAtSlash(const Cell& cell);

} // namespace gantry::tables
