#include "engine/io/workbook/number_format.h"

#include "engine/model/civil_time.h"

#include <QRegularExpression>

#include <cmath>

namespace gantry::tables {
namespace {

constexpr double kDaySeconds = 86'400;
constexpr std::chrono::local_days kDayZero{std::chrono::year(1899) / 12 / 30};
constexpr double kDaysTo1904 = 1'462;
constexpr double kDaysTo10000 = 2'958'465;

Cell durationCell(double days) {
    const double seconds = std::round(days * kDaySeconds * 1000) / 1000;
    const long long whole = std::llround(seconds);
    const QString clock = QString::asprintf("%02lld:%02lld:%02lld", whole / 3600, whole / 60 % 60, whole % 60);
    return {whole % 60 == 0 ? clock.chopped(3) : clock, Cell::Kind::Duration, seconds};
}

} // namespace

NumberFormat::NumberFormat(const QString& code) {
    // Literal text, colours and locales have letters too.
    static const QRegularExpression decoration(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|;.*)");
    const QString bare = code.toLower().remove(decoration);
    showsTime_ = bare.contains('h') || bare.contains('s') || bare.contains("[m");
    showsDate_ = bare.contains('y') || bare.contains('d') || (bare.contains('m') && !showsTime_);
    leastDigits_ = bare.count('0') == bare.size() ? static_cast<int>(bare.size()) : 0;
}

NumberFormat NumberFormat::builtIn(int id) {
    const auto within = [id](int first, int last) { return id >= first && id <= last; };
    NumberFormat format;
    format.showsTime_ = within(18, 22) || within(32, 35) || within(45, 47) || within(55, 56);
    format.showsDate_ = within(14, 17) || id == 22 || within(27, 31) || id == 36 || within(50, 54) || within(57, 58);
    return format;
}

Cell NumberFormat::cellOf(double value, bool from1904) const {
    const bool inCalendar = value >= 0 && value < kDaysTo10000 - kDaysTo1904;
    if (showsDate_ && inCalendar) {
        const std::chrono::seconds elapsed(std::llround((value + (from1904 ? kDaysTo1904 : 0)) * kDaySeconds));
        const QString text = QString::fromStdString(isoText(kDayZero + elapsed));
        return {showsTime_ || value != std::floor(value) ? text : text.section('T', 0, 0), Cell::Kind::Date};
    }
    if (showsTime_ && inCalendar) {
        return durationCell(value);
    }
    if (value >= 0 && value < 1e15 && value == std::floor(value)) {
        return {QString::number(static_cast<qint64>(value)).rightJustified(leastDigits_, '0'), Cell::Kind::Number,
                value};
    }
    // Excel shows 15 digits. A formula's result has noise beyond them, which would round up to another second.
    const QString text = QString::number(value, 'g', 15);
    return {text, Cell::Kind::Number, text.toDouble()};
}

double dayNumberOf(const Cell& date) {
    const LocalTime time = parseIsoDateTime(date.text.toStdString()).value_or(IsoDateTime()).local;
    return static_cast<double>((time - kDayZero).count()) / kDaySeconds;
}

} // namespace gantry::tables
