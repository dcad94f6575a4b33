#include "engine/io/import/mapping.h"

#include "engine/io/import/conventions.h"

#include <utility>

namespace gantry::tables {

Statements liftStatements(Mapping& mapping) {
    Statements headers;
    std::vector<Column*> processing;
    std::vector<Column*> durations;
    for (SheetMapping& sheet : mapping.sheets) {
        for (Column& column : sheet.columns) {
            const bool processes =
                sheet.role == Role::Operations && (isProcessing(column.field) || column.field == Field::MachineTime);
            if (processes) {
                processing.push_back(&column);
            }
            // A supplier's times say nothing of the unit of the shop's.
            if (infoOf(column.field).content == Content::Duration && column.field != Field::OutsideTime) {
                durations.insert(processes ? durations.begin() : durations.end(), &column);
            }
        }
    }
    if (processing.size() == 1 && processing[0]->field != Field::Time && isProcessing(processing[0]->field)) {
        headers.stated[Topic::Times] = answerFor(std::exchange(processing[0]->field, Field::Time));
    }
    const auto first =
        std::ranges::find_if(durations, [](const Column* column) { return !answerFor(column->unit).empty(); });
    if (first == durations.end()) {
        return headers;
    }
    const TimeUnit unit = (*first)->unit;
    const bool everywhere = std::ranges::count(durations, TimeUnit::Unstated, &Column::unit) == 0;
    (everywhere ? headers.stated : headers.suggested)[Topic::Unit] = answerFor(unit);
    for (Column* column : durations) {
        column->unit = everywhere && column->unit == unit ? TimeUnit::Unstated : column->unit;
    }
    return headers;
}

int SheetMapping::find(Field field) const {
    const auto found = std::ranges::find(columns, field, &Column::field);
    return found == columns.end() ? -1 : static_cast<int>(found - columns.begin());
}

void SheetMapping::assign(int column, Field field) {
    if (!isShared(field) && has(field)) {
        columns[find(field)].field = Field::Ignored;
    }
    columns[column].field = field;
}

void SheetMapping::promote(Field from, Field to) {
    if (has(from) && !has(to)) {
        columns[find(from)].field = to;
    }
}

bool Mapping::has(Role role) const {
    return std::ranges::count(sheets, role, &SheetMapping::role) > 0;
}

bool Mapping::has(Field field) const {
    return std::ranges::any_of(sheets, [&](const SheetMapping& sheet) { return sheet.has(field); });
}

bool hasRowOfUnits(const Sheet& sheet, int headerRow) {
    if (headerRow + 1 >= sheet.rowCount() || !isNone(sheet.at(headerRow + 1, 0))) {
        return false;
    }
    const Row& cells = sheet.rows[headerRow + 1];
    const auto hasDigit = [](const Cell& cell) {
        return std::ranges::any_of(cell.text, [](QChar sign) { return sign.isDigit(); });
    };
    const auto isUnit = [](const Cell& cell) {
        return timeUnitOf(plainWords(cell.text).value(0)) != TimeUnit::Unstated;
    };
    return std::ranges::none_of(cells, hasDigit) && std::ranges::any_of(cells, isUnit);
}

QString headingOf(const Sheet& sheet, const SheetMapping& mapping, int column) {
    return withoutUnit(sheet.at(mapping.headerRow, column).text);
}

Mapping guessMapping(const Workbook& book) {
    Mapping mapping;
    for (const Sheet& sheet : book.sheets) {
        mapping.sheets.push_back(guessSheet(sheet, sheet.hidden ? std::optional(Role::Ignored) : std::nullopt, {}));
    }
    return mapping;
}

} // namespace gantry::tables
