#include "engine/io/import/row_reader.h"

#include "engine/io/json/json_reader.h"
#include "engine/io/json/json_writer.h"
#include "engine/io/wording.h"
#include "engine/io/workbook/number_format.h"
#include "engine/model/civil_time.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace gantry::tables {
namespace {

/// A wrong column fails in every row. The first failures say it all.
constexpr std::size_t kMostDiagnostics = 100;

std::optional<std::vector<std::string>> jsonTexts(const QString& json) {
    const QJsonDocument list = QJsonDocument::fromJson(json.toUtf8());
    std::vector<std::string> texts;
    for (const QJsonValue entry : list.array()) {
        texts.push_back(entry.toString().toStdString());
    }
    return list.isArray() ? std::optional(texts) : std::nullopt;
}

} // namespace

Place cellPlace(const Workbook& book, int sheet, const SheetMapping& mapping, int row, int column) {
    const std::string name = book.sheets[sheet].name.toStdString();
    const bool alone = book.sheets.size() == 1;
    Place place{.row = row, .item = column, .option = sheet};
    if (column < 0) {
        place.words = alone ? message("row %1", row + 1) : message("sheet %1, row %2", name, row + 1);
        return place;
    }
    const QString& header = book.sheets[sheet].at(mapping.headerRow, column).text;
    const std::string heading = (columnLetters(column) + (header.isEmpty() ? "" : " “" + header + "”")).toStdString();
    place.words = alone ? message("row %1, column %2", row + 1, heading)
                        : message("sheet %1, row %2, column %3", name, row + 1, heading);
    return place;
}

Cell withDayNumberAsDate(const Cell& cell, const Column& column) {
    constexpr double kYear2020 = 43'831;
    constexpr double kYear2060 = 58'441;
    const double number = column.unit == TimeUnit::Unstated ? parseNumber(cell, DecimalMark::Point).value_or(0) : 0;
    return number >= kYear2020 && number < kYear2060 ? NumberFormat("yyyy").cellOf(number, false) : cell;
}

QStringList splitList(const QString& text) {
    static const QRegularExpression gap(" ?[,;|，；、] ?");
    const bool plain = std::ranges::all_of(text, [](QChar sign) { return sign.isLetterOrNumber() || sign == u' '; });
    return plain && !text.isEmpty() ? QStringList{text} : text.split(gap, Qt::SkipEmptyParts);
}

std::optional<bool> markIn(const Cell& cell) {
    static const QStringList yes{"yes", "y", "true", "1", "x", "ja", "j", "是", "会", "✓", "✔", "√", "●"};
    static const QStringList no{"no", "n", "false", "0", "none", "nein", "kein", "keine", "否", "无"};
    const QString word = narrowed(cell.text).toLower();
    if (yes.contains(word)) {
        return true;
    }
    return isNone(cell) || no.contains(word) ? std::optional(false) : std::nullopt;
}

void addExtra(ExtraFields& fields, const ExtraFields& more) {
    for (const auto& [name, value] : more) {
        std::string free = name;
        for (int number = 2; fields.emplace(free, value).first->second != value; ++number) {
            free = name + ' ' + std::to_string(number);
        }
    }
}

RowReader::RowReader(const Workbook& book, int sheet, const SheetMapping& mapping, const Conventions& conventions,
                     Diagnostics& diagnostics)
    : book_(book), sheet_(sheet), mapping_(mapping), conventions_(conventions), diagnostics_(diagnostics),
      row_(mapping.headerRow + (hasRowOfUnits(book.sheets[sheet], mapping.headerRow) ? 1 : 0)) {
    for (const FieldInfo& info : allFields()) {
        columns_.push_back(mapping.find(info.field));
    }
}

bool RowReader::next() {
    while (++row_ < sheet().rowCount()) {
        if (diagnostics_.size() >= kMostDiagnostics && hasErrors(diagnostics_)) {
            diagnostics_.push_back({place(), message("there are too many problems; the rest was not read")});
            return false;
        }
        if (isTotal()) {
            warn(-1, message("this is taken for a row of totals, and left out"));
        } else if (holdsData()) {
            return true;
        }
    }
    return false;
}

bool RowReader::holdsData() const {
    int filledCells = 0;
    int headers = 0;
    for (int column = 0; column < std::ssize(mapping_.columns); ++column) {
        if (const Field field = mapping_.columns[column].field;
            field != Field::Ignored && !isRemark(field) && !cell(column).empty()) {
            ++filledCells;
            headers += cell(column).text == sheet().at(mapping_.headerRow, column).text ? 1 : 0;
        }
    }
    const bool repeatsHeader = !conventions_.verbatim && headers > 1 && headers == filledCells;
    return filledCells > 0 && !repeatsHeader;
}

bool RowReader::isTotal() const {
    static const QStringList words{"total", "totals", "subtotal", "grand total", "sum",
                                   "summe", "gesamt", "合计",     "总计",        "小计"};
    const Row& cells = sheet().rows[row_];
    const auto first = std::ranges::find(cells, false, &Cell::empty);
    return !conventions_.verbatim && first != cells.end() && !filled(Field::Machine) && !filled(Field::WorkCentre) &&
           words.contains(first->text.section(':', 0, 0), Qt::CaseInsensitive);
}

std::optional<std::string> RowReader::text(Field field) {
    const Cell& given = cell(field);
    if (given.empty()) {
        return std::nullopt;
    }
    if (given.kind == Cell::Kind::Fault && (isRemark(field) || field == Field::Skills || field == Field::Tool)) {
        // Such cells are often looked up by a formula, which fails where there is nothing to find.
        warn(column(field),
             message("its formula gives no value (%1), so it counts as empty", given.text.toStdString()));
        return std::nullopt;
    }
    if (given.kind == Cell::Kind::Fault) {
        return refuseCell(column(field), "");
    }
    if (conventions_.verbatim && given.text.startsWith('"')) {
        if (const auto quoted = jsonTexts('[' + given.text + ']'); quoted && quoted->size() == 1) {
            return quoted->front();
        }
    }
    return given.text.toStdString();
}

std::optional<std::vector<std::string>> RowReader::texts(Field field) {
    if (isNone(cell(field))) {
        return std::nullopt;
    }
    if (auto listed = jsonTexts(cell(field).text)) {
        return listed;
    }
    std::vector<std::string> entries;
    for (const QString& entry : splitList(cell(field).text)) {
        entries.push_back(entry.toStdString());
    }
    return entries;
}

std::optional<double> RowReader::number(const Cell& cell, int column) {
    if (isNone(cell)) {
        return std::nullopt;
    }
    const std::optional<double> value = parseNumber(cell, conventions_.decimal);
    if (!value) {
        return refuseCell(column, QT_TRANSLATE_NOOP("Engine", "\"%1\" is not a number"));
    }
    if (*value < 0 && !conventions_.verbatim) {
        return refuseCell(column, QT_TRANSLATE_NOOP("Engine", "must be zero or more, but is %1"));
    }
    return value;
}

std::optional<double> RowReader::duration(const Cell& cell, int column) {
    if (isNone(cell)) {
        return std::nullopt;
    }
    if (cell.kind == Cell::Kind::Date) {
        return refuseCell(column, QT_TRANSLATE_NOOP("Engine", "this is the date %1, not a time; spreadsheets turn 3/2 "
                                                              "into a date unless the cell is formatted as text"));
    }
    const std::optional<Duration> time = parseDuration(cell, conventions_.decimal);
    if (!time) {
        return refuseCell(column, QT_TRANSLATE_NOOP("Engine", "\"%1\" is not a time such as 90, 1:30 or 1.5h"));
    }
    if (time->amount < 0 && !conventions_.verbatim) {
        return refuseCell(column, QT_TRANSLATE_NOOP("Engine", "must be zero or more, but is %1"));
    }
    if (time->unit != TimeUnit::Unstated && conventions_.planUnit == Unit::Abstract) {
        return refuseCell(column, QT_TRANSLATE_NOOP("Engine", "\"%1\" needs a plan with a unit"));
    }
    return convert(time->amount, time->unit == TimeUnit::Unstated ? unitOf(column) : time->unit,
                   timeUnitOf(conventions_.planUnit));
}

bool RowReader::isInDays(int column) const {
    static const QRegularExpression word(R"(\p{L}+)");
    if (isNone(cell(column))) {
        return false;
    }
    if (const std::optional<double> amount = parseNumber(cell(column), conventions_.decimal)) {
        return *amount > 0 && unitOf(column) == TimeUnit::Day;
    }
    return timeUnitOf(word.match(narrowed(cell(column).text)).captured().toLower()) == TimeUnit::Day;
}

std::optional<Moment> RowReader::moment(Field field) {
    if (isNone(cell(field))) {
        return std::nullopt;
    }
    const std::pair key(field, cell(field).text);
    if (const auto known = moments_.find(key); known != moments_.end()) {
        return known->second;
    }
    std::optional<Moment> value = readMoment(field);
    if (value) {
        moments_.emplace(key, *value);
    }
    return value;
}

std::optional<Moment> RowReader::readMoment(Field field) {
    const int at = column(field);
    if (conventions_.verbatim && (cell(at).text.startsWith('"') || parseIsoDateTime(cell(at).text.toStdString()))) {
        return *text(field);
    }
    const Cell given = withDayNumberAsDate(cell(at), mapping_.columns[at]);
    if (given.kind != cell(at).kind && !std::exchange(toldOfDayNumbers_, true)) {
        warn(at, message("%1 is taken for Excel's number of the date %2; a unit in the header would make it a time "
                         "since the start",
                         cell(at).text.toStdString(), given.text.toStdString()));
    }
    if (const std::optional<QString> date = parseDate(given.text, conventions_.dates)) {
        const std::string time = field == Field::Due && !conventions_.dueTime.empty() ? conventions_.dueTime : "00:00";
        const std::string full = date->toStdString() + 'T' + time;
        const bool endsWithItsDay = field == Field::To && mapping_.role == Role::Absences;
        return date->contains(':') || endsWithItsDay ? date->toStdString()
                                                     : isoText(parseIsoDateTime(full).value_or(IsoDateTime()).local);
    }
    if (const std::optional<double> elapsed = parseNumber(given, conventions_.decimal)) {
        return convert(*elapsed, unitOf(at), timeUnitOf(conventions_.planUnit));
    }
    const bool otherOrder = parseDate(given.text, DateOrder::DayFirst) || parseDate(given.text, DateOrder::MonthFirst);
    return refuseCell(at, otherOrder ? QT_TRANSLATE_NOOP("Engine", "\"%1\" has its day and month the other way round")
                                     : QT_TRANSLATE_NOOP("Engine", "\"%1\" is not a date such as 2027-03-22 06:00"));
}

std::optional<std::string> RowReader::date(Field field) {
    const std::optional<Moment> given = moment(field);
    if (!given) {
        return std::nullopt;
    }
    return given->index() == 0 ? numberText(std::get<double>(*given)) : std::get<std::string>(*given);
}

std::optional<bool> RowReader::flag(Field field) {
    if (!filled(field)) {
        return std::nullopt;
    }
    const std::optional<bool> answer = markIn(cell(field));
    if (!answer) {
        refuse(field, message("\"%1\" is neither yes nor no", cell(field).text.toStdString()));
    }
    return answer;
}

std::optional<std::array<bool, 7>> RowReader::days(Field field) {
    const std::optional<std::array<bool, 7>> given = parseDays(cell(field).text);
    if (!given) {
        refuse(field, message("\"%1\" are not days such as mon-fri or sat, sun", cell(field).text.toStdString()));
    }
    return given;
}

std::optional<ExtraFields> RowReader::extra(Field field) {
    ExtraFields fields;
    for (int at = column(field); at >= 0 && at < std::ssize(mapping_.columns); ++at) {
        if (mapping_.columns[at].field == field && !cell(at).empty()) {
            addExtra(fields, extraIn(at));
        }
    }
    return fields.empty() ? std::nullopt : std::optional(fields);
}

ExtraFields RowReader::extraIn(int column) {
    const QString& given = cell(column).text;
    if (const QJsonDocument fields = QJsonDocument::fromJson(given.toUtf8()); fields.isObject()) {
        JsonFindings allUnknown;
        return JsonReader(
                   fields.object(), [] { return Place(); }, allUnknown)
            .rest();
    }
    const QString& header = sheet().at(mapping_.headerRow, column).text;
    const bool isForJson = header == QLatin1String(infoOf(mapping_.columns[column].field).title);
    if (isForJson && given.startsWith(u"{\"")) {
        refuseCell(column, QT_TRANSLATE_NOOP("Engine", "\"%1\" is not a JSON object"));
        return {};
    }
    const std::string name = isForJson || header.isEmpty() ? "note" : header.toStdString();
    return {{isKeyOfPlan(name) ? name + "_note" : name, jsonString(given.toStdString())}};
}

std::optional<double> RowReader::factor(Field field) {
    constexpr double kLeastPercentage = 10; // Below it, the cell of a column headed "%" is formatted as a percentage.
    const Cell& given = cell(field);
    const bool hasSign = narrowed(given.text).endsWith('%');
    const std::optional<double> value = number(hasSign ? textCell(given.text.chopped(1)) : given, column(field));
    const bool isPercentage =
        value &&
        (hasSign || (*value >= kLeastPercentage && sheet().at(mapping_.headerRow, column(field)).text.contains('%')));
    if (value == 0 && !conventions_.verbatim) {
        refuse(field, message("must be more than zero"));
    }
    return isPercentage ? std::optional(withoutNoise(*value / 100)) : value;
}

TimeUnit RowReader::unitOf(int column) const {
    const TimeUnit own = mapping_.columns[column].unit;
    return own == TimeUnit::Unstated ? conventions_.sheetUnit : own;
}

void RowReader::refuse(int column, Message cause) {
    if (column >= 0 && !conventions_.verbatim && isRefinement(mapping_.columns[column].field)) {
        return warn(column, message("%1, so the cell is left out", translated(cause).toStdString()));
    }
    diagnostics_.push_back({place(column), std::move(cause)});
}

void RowReader::warn(int column, Message cause) {
    if (diagnostics_.size() < kMostDiagnostics) {
        diagnostics_.push_back({place(column), std::move(cause), Severity::Warning});
    }
}

std::nullopt_t RowReader::refuseCell(int column, const char* complaint) {
    const std::string shown = cell(column).text.left(60).toStdString();
    refuse(column, cell(column).kind == Cell::Kind::Fault
                       ? message("its formula gives no value (%1); correct it, or open and save the workbook", shown)
                       : message(complaint, shown));
    return std::nullopt;
}

} // namespace gantry::tables
