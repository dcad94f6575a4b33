#include "engine/io/import/table_checks.h"

#include "engine/io/import/row_reader.h"
#include "engine/model/plan_limits.h"

namespace gantry::tables {
namespace {

/// One for each row that names an operation; the rows of its further machines give the same one.
void addOperationHashes(const Sheet& sheet, const SheetMapping& mapping, std::vector<std::size_t>& hashes) {
    const int orderColumn = mapping.find(Field::Order);
    const int operationColumn = mapping.find(Field::Operation);
    const int machineColumn = mapping.find(mapping.has(Field::Machine) ? Field::Machine : Field::WorkCentre);
    std::size_t order = 0;
    for (int row = mapping.headerRow + 1; row < sheet.rowCount(); ++row) {
        if (const Cell& given = sheet.at(row, orderColumn); !given.empty()) {
            order = qHash(given.text.toCaseFolded());
        }
        if (const Cell& operation = sheet.at(row, operationColumn); !operation.empty()) {
            hashes.push_back(qHash(operation.text.toCaseFolded(), order));
        } else if (operationColumn < 0 && !sheet.at(row, machineColumn).empty()) {
            hashes.push_back(qHash(row, order));
        }
    }
}

} // namespace

Diagnostics checkVersion(const Workbook& book, const Mapping& mapping) {
    for (int index = 0; index < std::ssize(book.sheets); ++index) {
        const SheetMapping& sheet = mapping.sheets[index];
        const int row = sheet.headerRow + 1;
        const int column = sheet.role == Role::Plan ? sheet.find(Field::Version) : -1;
        const double version = parseNumber(book.sheets[index].at(row, column), DecimalMark::Point).value_or(0);
        if (version > kWorkbookVersion) {
            return {{cellPlace(book, index, sheet, row, column),
                     message("a workbook of version %1 needs a newer Gantry", version)}};
        }
    }
    return {};
}

Diagnostics checkOperationCount(const Workbook& book, const Mapping& mapping) {
    for (std::size_t index = 0; index < book.sheets.size(); ++index) {
        const SheetMapping& sheet = mapping.sheets[index];
        if (sheet.role == Role::Operations && sheet.has(Field::Order) &&
            book.sheets[index].rowCount() > limits::kOperations) {
            std::vector<std::size_t> hashes;
            addOperationHashes(book.sheets[index], sheet, hashes);
            std::ranges::sort(hashes);
            if (hashes.size() - std::ranges::unique(hashes).size() > limits::kOperations) {
                return fileError(tooManyOperations());
            }
        }
    }
    return {};
}

Message tooManyOperations() {
    return message("there are more than the limit of %1 operations", limits::kOperations);
}

} // namespace gantry::tables
