#include "ui/plan/notation.h"

#include "engine/io/workbook/cell_values.h"
#include "engine/io/zones.h"
#include "ui/common/text/text.h"
#include "ui/document/plan_edits.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace gantry {
namespace {

QRegularExpression wholeText(const QString& pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern), QRegularExpression::CaseInsensitiveOption);
}

std::optional<double> numberIn(QLocale locale, QLocale::NumberOptions options, const QString& text) {
    locale.setNumberOptions(options);
    bool readable = false;
    const double value = locale.toDouble(text, &readable);
    return readable && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

/// With the full-width digits and signs of Chinese keyboards as plain ones.
QString typedPlainly(const QString& text) {
    return tables::narrowed(text).simplified();
}

/// Whether a mark in the text can only be a decimal one, as in "0,125" or "1234,567". Qt would skip it as grouping.
bool cannotBeGrouped(const QString& text) {
    static const QRegularExpression leadingDigits(R"(^[+-]?(0|\d{4}|[.,]))");
    return leadingDigits.match(text).hasMatch();
}

std::optional<double> secondsIn(const QString& text) {
    static const auto clock = wholeText(R"((\d+):([0-5]\d)(?::([0-5]\d))?)");
    static const auto spelled = wholeText(R"((?:([\d.,]+) ?(?:h|hrs?|hours?|std\.?|stunden?|小时|时) ?)?)"
                                          R"((?:([\d.,]+) ?(?:m|mins?|min\.|minute[sn]?|分钟|分) ?)?)"
                                          R"((?:([\d.,]+) ?(?:s|secs?|seconds?|sek\.?|sekunden?|秒))?)");
    const QString typed = typedPlainly(text);
    const QRegularExpressionMatch parts = (typed.contains(':') ? clock : spelled).match(typed);
    double seconds = 0;
    for (int part = 1; part <= 3; ++part) {
        double amount = 0;
        if (!parts.captured(part).isEmpty() && !readNumber(parts.captured(part), amount).isEmpty()) {
            return std::nullopt;
        }
        seconds = seconds * 60 + amount;
    }
    return parts.capturedLength() > 0 ? std::optional(seconds) : std::nullopt;
}

QDate dateOf(int first, QChar separator, int second, int third) {
    if (first > 31) {
        return {first, second, third};
    }
    const int year = third < 100 ? 2000 + third : third;
    if (separator == '.') {
        return {year, second, first};
    }
    // Day and month could be either way round, so this counts only where the user's own dates look like it.
    const QString usual = QLocale().dateFormat(QLocale::ShortFormat);
    if (!usual.contains(separator) || usual.startsWith('y')) {
        return {};
    }
    return usual.startsWith('M') ? QDate(year, first, second) : QDate(year, second, first);
}

/// Reads the cell that begins at `next`, and leaves `next` on the tab or line break behind it.
QString takeCell(const QString& text, qsizetype& next) {
    static const QRegularExpression cell(R"re("((?:[^"]++|"")*+)"(?=[\t\n])|[^\t\n]*)re");
    const QRegularExpressionMatch found = cell.match(text, next, QRegularExpression::NormalMatch,
                                                     QRegularExpression::AnchorAtOffsetMatchOption |
                                                         QRegularExpression::DontCheckSubjectStringMatchOption);
    next += found.capturedLength();
    return found.hasCaptured(1) ? found.captured(1).replace("\"\"", "\"") : found.captured();
}

} // namespace

Timebase timebaseOf(const Plan& plan) {
    const std::optional<IsoDateTime> start = parseIsoDateTime(plan.start);
    const std::optional<Zone> zone = plan.zone.empty() ? Zone() : findZone(plan.zone);
    return start && zone && plan.unit != Unit::Abstract ? Timebase(plan.unit, *zone, start->local)
                                                        : Timebase(plan.unit);
}

QString exactText(double value) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale.toString(value, 'f', QLocale::FloatingPointShortest);
}

Refusal readNumber(const QString& text, double& value) {
    const QString typed = typedPlainly(text);
    const std::optional<double> local = numberIn(
        QLocale(), cannotBeGrouped(typed) ? QLocale::RejectGroupSeparator : QLocale::DefaultNumberOptions, typed);
    const std::optional<double> plain = numberIn(QLocale::c(), QLocale::RejectGroupSeparator, typed);
    if (local && plain && *local != *plain) {
        return Text::tr("“%1” could mean %2 or %3. Type one of these.").arg(text, exactText(*local), exactText(*plain));
    }
    if (!local && !plain) {
        return Text::tr("“%1” is not a number such as %2.").arg(text, exactText(2.5));
    }
    value = local ? *local : *plain;
    return {};
}

std::optional<double> daysIn(const QString& text) {
    static const auto pattern = wholeText(R"(([\d.,]+) ?(?:d|days?|t|tag|tagen?|天))");
    double days = 0;
    return readNumber(pattern.match(typedPlainly(text)).captured(1), days).isEmpty() ? std::optional(days)
                                                                                     : std::nullopt;
}

Refusal unitIsNeeded(const QString& text) {
    return Text::tr("“%1” needs a plan with a unit. Type a plain number, or choose a unit under Settings.").arg(text);
}

Refusal readDuration(const QString& text, Unit unit, double& units) {
    const std::optional<double> seconds = secondsIn(text);
    if (seconds && unit == Unit::Abstract) {
        return unitIsNeeded(text);
    }
    if (seconds) {
        units = secondsInUnit(*seconds, unit);
        return {};
    }
    static const auto figures = wholeText(R"([\d.,]+)");
    const Refusal refusal = readNumber(text, units);
    return refusal.isEmpty() || unit == Unit::Abstract || figures.match(text).hasMatch()
               ? refusal
               : Text::tr("“%1” is not a duration such as 90, 1:30 or %2h.").arg(text, exactText(1.5));
}

Refusal readTimeOfDay(const QString& text, std::string& time) {
    static const auto pattern = wholeText(R"((\d\d?)(?:[:.](\d\d)(:\d\d)?)? ?(?:([ap]m)|uhr)?)");
    const QRegularExpressionMatch parts = pattern.match(typedPlainly(text));
    const int typedHour = parts.captured(1).toInt();
    const QString half = parts.captured(4).toLower();
    const int hour = half.isEmpty() ? typedHour : typedHour % 12 + (half == "pm" ? 12 : 0);
    const QString clock = QString::asprintf("%02d:%02d", hour, parts.captured(2).toInt()) +
                          (parts.captured(3) == ":00" ? QString() : parts.captured(3));
    if (!parts.hasMatch() || (!half.isEmpty() && typedHour > 12) || !parseTimeOfDay(clock.toStdString())) {
        return Text::tr("“%1” is not a time of day such as 07:30.").arg(text);
    }
    time = clock.toStdString();
    return {};
}

Refusal readDate(const QString& text, WholeDay wholeDay, std::string& iso) {
    if (const auto exact = parseIsoDateTime(text.toStdString()); exact && exact->offset) {
        iso = QString(text).replace(' ', 'T').toStdString();
        return {};
    }
    static const auto pattern = wholeText(R"((\d{4}|\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d?)(?:(?:,? |T)(.+))?)");
    static const QRegularExpression chinese(R"(^(\d{4})年(\d\d?)月(\d\d?)日)");
    const QRegularExpressionMatch parts =
        pattern.match(typedPlainly(text).replace(chinese, R"(\1-\2-\3 )").simplified());
    const auto number = [&](int part) { return parts.captured(part).toInt(); };
    const QDate date = parts.hasMatch() ? dateOf(number(1), parts.captured(2).front(), number(3), number(4)) : QDate();
    std::string time = std::array{"00:00", "23:59", "24:00"}[static_cast<std::size_t>(wholeDay)];
    const bool timeIsFine = parts.captured(5).isEmpty() || readTimeOfDay(parts.captured(5), time).isEmpty();
    const auto read = parseIsoDateTime(date.toString(Qt::ISODate).toStdString() + 'T' + time);
    if (!read || !timeIsFine) {
        return Text::tr("“%1” is not a date and time such as 2027-03-22 06:00.").arg(text);
    }
    iso = isoText(read->local);
    return {};
}

Refusal readMoment(const QString& text, const Timebase& timebase, WholeDay wholeDay, Moment& moment) {
    std::string iso;
    Refusal notADate = readDate(text, wholeDay, iso);
    if (notADate.isEmpty()) {
        moment = iso;
        return {};
    }
    if (timebase.hasDates() && !text.startsWith('+')) {
        return notADate;
    }
    double units = 0;
    Refusal refusal = readDuration(text.mid(text.startsWith('+') ? 1 : 0), timebase.unit(), units);
    if (refusal.isEmpty()) {
        moment = units;
    }
    return refusal;
}

QString momentText(const Moment& moment, const Timebase& timebase) {
    const auto* units = std::get_if<double>(&moment);
    if (units == nullptr) {
        const auto& written = std::get<std::string>(moment);
        return parseIsoDateTime(written) ? toText(written).replace('T', ' ') : toText(written);
    }
    constexpr double kCentury = 3.2e9;
    const double ticks = *units * static_cast<double>(timebase.ticksPerUnit());
    return timebase.hasDates() && std::abs(ticks) < kCentury
               ? toText(timebase.momentText(std::llround(ticks))).replace('T', ' ')
               : exactText(*units);
}

QString spelledDate(const QString& text) {
    const std::optional<IsoDateTime> date = parseIsoDateTime(text.toStdString());
    if (!date || date->offset) {
        return text;
    }
    const bool hasSeconds = date->local.time_since_epoch().count() % 60 != 0;
    return dateText(date->local, hasSeconds ? Text::tr("ddd d MMM yyyy, HH:mm:ss") : Text::tr("ddd d MMM yyyy, HH:mm"));
}

QString clipboardText(const Grid& grid) {
    QString text;
    for (QStringList row : grid) {
        for (QString& cell : row) {
            if (cell.contains('\t') || cell.contains('\n') || cell.startsWith('"')) {
                cell = '"' + cell.replace('"', "\"\"") + '"';
            }
        }
        text += row.join('\t') + '\n';
    }
    return text;
}

Grid readClipboardText(QString text) {
    // Through UTF-8, which drops the broken surrogates that takeCell() does not look for.
    text = QString::fromUtf8(text.toUtf8()).replace("\r\n", "\n").replace('\r', '\n');
    if (!text.isEmpty() && !text.endsWith('\n')) {
        text += '\n';
    }
    Grid grid;
    QStringList row;
    for (qsizetype next = 0; next < text.size(); ++next) {
        row.push_back(takeCell(text, next));
        if (text[next] == '\n') {
            grid.push_back(std::exchange(row, {}));
        }
    }
    return grid;
}

} // namespace gantry
