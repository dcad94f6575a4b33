#include "engine/io/workbook/cell_values.h"

#include "engine/model/civil_time.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace gantry::tables {
namespace {

struct UnitWords {
    TimeUnit unit;
    double seconds;
    QStringList words; ///< The symbol first.
};

const std::vector<UnitWords>& unitWords() {
    static const std::vector<UnitWords> units{
        {TimeUnit::Unstated, 0, {""}},
        {TimeUnit::Abstract, 0, {"abstract"}},
        {TimeUnit::Second, 1, {"s", "sec", "secs", "second", "seconds", "sek", "sekunde", "sekunden", "秒"}},
        {TimeUnit::Minute, 60, {"min", "m", "mins", "minute", "minutes", "minuten", "分钟", "分"}},
        {TimeUnit::Hour, 3'600, {"h", "hr", "hrs", "hour", "hours", "std", "stunde", "stunden", "小时", "时"}},
        {TimeUnit::Day, 86'400, {"d", "day", "days", "tag", "tage", "天"}},
    };
    return units;
}

double secondsIn(TimeUnit unit) {
    return unitWords()[static_cast<std::size_t>(unit)].seconds;
}

std::optional<Duration> parseClockDuration(const QString& text) {
    static const QRegularExpression clock(R"(^(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?$)");
    const QRegularExpressionMatch found = clock.match(text);
    if (!found.hasMatch()) {
        return std::nullopt;
    }
    const double minutes = found.captured(1).toDouble() * 60 + found.captured(2).toDouble();
    return Duration{minutes * 60 + found.captured(3).replace(',', '.').toDouble(), TimeUnit::Second};
}

std::optional<Duration> parseWordedDuration(const QString& text, DecimalMark mark) {
    static const QRegularExpression term(R"(\G(\d[\d.,]*) ?(\p{L}+)\.? ?)");
    Duration sum{0, TimeUnit::Second};
    qsizetype end = 0;
    for (const QRegularExpressionMatch& found : term.globalMatch(text)) {
        const std::optional<double> amount = parseNumber({found.captured(1)}, mark);
        const double seconds = secondsIn(timeUnitOf(found.captured(2).toLower()));
        if (!amount || seconds == 0) {
            return std::nullopt;
        }
        sum.amount = withoutNoise(sum.amount + *amount * seconds);
        end = found.capturedEnd();
    }
    return end > 0 && end == text.size() ? std::optional(sum) : std::nullopt;
}

/// From 1; 0 if the word is no month in English or German.
int monthOf(const QString& word) {
    static const QStringList months{"jan", "feb", "mar mär mrz", "apr",     "may mai", "jun",
                                    "jul", "aug", "sep",         "oct okt", "nov",     "dec dez"};
    const auto found = std::ranges::find_if(
        months, [&](const QString& names) { return names.split(' ').contains(word.left(3), Qt::CaseInsensitive); });
    return found == months.end() ? 0 : static_cast<int>(found - months.begin()) + 1;
}

QDate parseDay(const QString& text, DateOrder order) {
    static const QRegularExpression yearFirst(R"(^(\d{4})(?|[-/.年] ?(\d\d?)[-/.月] ?(\d\d?)日?|(\d\d)(\d\d))$)");
    static const QRegularExpression yearLast(R"(^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$)");
    static const QRegularExpression dayAndName(R"(^(\d\d?)[-/. ]*(\p{L}{3,})[-/., ]*(\d{4}|\d\d)$)");
    static const QRegularExpression nameAndDay(R"(^(\p{L}{3,})[-. ]+(\d\d?)[-, ]+(\d{4})$)");
    QRegularExpressionMatch found;
    const auto matches = [&](const QRegularExpression& form) { return (found = form.match(text)).hasMatch(); };
    const auto part = [&](int group) { return found.captured(group).toInt(); };
    const auto year = [&](int group) { return part(group) + (found.capturedLength(group) == 2 ? 2000 : 0); };
    if (matches(yearFirst)) {
        return {part(1), part(2), part(3)};
    }
    if (matches(yearLast)) {
        const bool dayFirst = order == DateOrder::DayFirst || found.captured(2) == u".";
        return {year(4), part(dayFirst ? 3 : 1), part(dayFirst ? 1 : 3)};
    }
    if (matches(dayAndName)) {
        return {year(3), monthOf(found.captured(2)), part(1)};
    }
    return matches(nameAndDay) ? QDate(year(3), monthOf(found.captured(1)), part(2)) : QDate();
}

/// Monday is 0; -1 if the word is no day.
int weekdayOf(const QString& word) {
    for (int day = 0; day < 7 && word.size() > 1; ++day) {
        for (const QLocale::Language language : {QLocale::English, QLocale::German, QLocale::Chinese}) {
            const QLocale locale(language);
            if (locale.dayName(day + 1).startsWith(word, Qt::CaseInsensitive) ||
                locale.dayName(day + 1, QLocale::ShortFormat) == word) {
                return day;
            }
        }
    }
    return -1;
}

} // namespace

QString narrowed(const QString& text) {
    // Qt sorts a letter's accents in quadratic time, and no number, date or id is this long.
    constexpr int kLongest = 200;
    return text.size() > kLongest ? text : text.normalized(QString::NormalizationForm_KC);
}

TimeUnit timeUnitOf(const QString& word) {
    const auto found =
        std::ranges::find_if(unitWords(), [&](const UnitWords& known) { return known.words.contains(word); });
    return found == unitWords().end() ? TimeUnit::Unstated : found->unit;
}

TimeUnit timeUnitOf(Unit unit) {
    constexpr std::array kUnits{TimeUnit::Abstract, TimeUnit::Second, TimeUnit::Minute, TimeUnit::Hour};
    return kUnits[static_cast<std::size_t>(unit)];
}

QString symbolOf(TimeUnit unit) {
    return unitWords()[static_cast<std::size_t>(unit)].words.front();
}

std::optional<double> parseNumberStrictly(const QString& text, DecimalMark mark) {
    static const QString form(
        R"(^[-+]?(?:(?:[1-9]\d{0,2}(?:[%2 '’]\d{3})+|\d+)(?:[%1]\d*)?|[%1]\d+)(?:[eE][-+]?\d+)?$)");
    static const std::array forms{QRegularExpression(form.arg(".", ",")), QRegularExpression(form.arg(",", "."))};
    bool readable = false;
    if (const int whole = text.toInt(&readable); readable) {
        return whole;
    }
    const auto isPlain = [](QChar sign) { return sign == u'.' || (sign >= u'0' && sign <= u'9'); };
    if (mark == DecimalMark::Point && std::ranges::all_of(text, isPlain)) {
        const double value = text.toDouble(&readable);
        return readable ? std::optional(value) : std::nullopt;
    }
    QString plain = narrowed(text);
    if (!forms[static_cast<std::size_t>(mark)].match(plain).hasMatch()) {
        return std::nullopt;
    }
    const QChar thousands = mark == DecimalMark::Point ? u',' : u'.';
    plain.removeIf([&](QChar sign) { return sign == thousands || sign == u' ' || sign == u'\'' || sign == u'’'; });
    const double value = plain.replace(',', '.').toDouble(&readable);
    return readable ? std::optional(value) : std::nullopt;
}

std::optional<double> parseNumber(const Cell& cell, DecimalMark mark) {
    if (cell.kind != Cell::Kind::Text) {
        return cell.kind == Cell::Kind::Number ? std::optional(cell.number) : std::nullopt;
    }
    const std::optional<double> value = parseNumberStrictly(cell.text, mark);
    const DecimalMark other = mark == DecimalMark::Point ? DecimalMark::Comma : DecimalMark::Point;
    return value ? value : parseNumberStrictly(cell.text, other);
}

std::optional<Duration> parseDuration(const Cell& cell, DecimalMark mark) {
    if (cell.kind == Cell::Kind::Duration) {
        return Duration{cell.number, TimeUnit::Second};
    }
    if (const std::optional<double> amount = parseNumber(cell, mark)) {
        return Duration{*amount};
    }
    const QString text = narrowed(cell.text);
    return text.contains(':') ? parseClockDuration(text) : parseWordedDuration(text, mark);
}

double convert(double amount, TimeUnit from, TimeUnit to) {
    const bool same = from == to || secondsIn(from) == 0 || secondsIn(to) == 0;
    return same ? amount : withoutNoise(amount * secondsIn(from) / secondsIn(to));
}

double withoutNoise(double amount) {
    if (amount <= 0 || !std::isfinite(amount)) {
        return amount;
    }
    // The nudge lifts 65.99999999999999 to 66 before the digits are cut.
    return QString::number(amount * (1 + 1e-14), 'e', 16).remove(13, 5).toDouble();
}

std::optional<QString> parseDate(const QString& text, DateOrder order) {
    static const QRegularExpression clock(R"(^(.*?)(?:,? |T)(\d\d?)(:\d\d(?::\d\d)?) ?(?:([AP])M|Uhr)?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    QString iso = text;
    if (!parseIsoDateTime(text.toStdString())) {
        const QRegularExpressionMatch timed = clock.match(narrowed(text));
        iso = parseDay(timed.hasMatch() ? timed.captured(1) : narrowed(text), order).toString(Qt::ISODate);
        if (timed.hasMatch()) {
            const QString half = timed.captured(4).toUpper();
            const int shown = timed.captured(2).toInt();
            const int hour = half.isEmpty() ? shown : shown % 12 + (half == u"P" ? 12 : 0);
            iso += 'T' + QString::number(hour) + timed.captured(3);
        }
    }
    const std::optional<IsoDateTime> date = parseIsoDateTime(iso.toStdString());
    if (!date) {
        return std::nullopt;
    }
    return date->offset || !iso.contains(':') ? iso : QString::fromStdString(isoText(date->local));
}

std::optional<std::array<bool, 7>> parseDays(const QString& text) {
    static const QRegularExpression dash(" ?[-–] ?");
    static const QRegularExpression gap("[,;、 ]+");
    std::array<bool, 7> days{};
    for (const QString& range : narrowed(text).replace(dash, "-").split(gap, Qt::SkipEmptyParts)) {
        const int first = weekdayOf(range.section('-', 0, 0));
        const int last = range.contains('-') ? weekdayOf(range.section('-', 1)) : first;
        if (first < 0 || last < 0) {
            return std::nullopt;
        }
        for (int step = 0; step <= (last - first + 7) % 7; ++step) {
            days[(first + step) % 7] = true;
        }
    }
    return days;
}

bool isNone(const Cell& cell) {
    static const QStringList signs{"-", "--", "–", "—", "－", "/", "-/-", "n/a", "null"};
    return cell.empty() || (!cell.text.front().isDigit() && signs.contains(cell.text, Qt::CaseInsensitive));
}

std::vector<Cell> splitAtSlash(const Cell& cell) {
    if (cell.text.count('/') != 1) {
        return {cell};
    }
    return {textCell(cell.text.section('/', 0, 0)), textCell(cell.text.section('/', 1))};
}

} // namespace gantry::tables
