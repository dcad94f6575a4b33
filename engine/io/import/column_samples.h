#pragma once

#include "engine/io/import/mapping.h"

// What the guesses about a sheet go by.
namespace gantry::tables {

constexpr int kRowsSampled = 50;

/// Whether more than a third of the first filled cells below the header pass the test.
template <typename Test>
bool holdsMostly(const Sheet& sheet, int headerRow, int column, Test test) {
    int balance = 0;
    for (int row = headerRow + 1, seen = 0; row < sheet.rowCount() && seen < kRowsSampled; ++row) {
        if (const Cell& cell = sheet.at(row, column); !cell.empty()) {
            balance += test(cell) ? 2 : -1;
            ++seen;
        }
    }
    return balance > 0;
}

/// The first column with one of these headers, spelled as in FieldInfo; -1 if there is none.
inline int columnHeaded(const Sheet& sheet, const SheetMapping& mapping, const QStringList& headers) {
    for (int column = 0; column < std::ssize(mapping.columns); ++column) {
        if (headers.contains(plainWords(sheet.at(mapping.headerRow, column).text).join(""))) {
            return column;
        }
    }
    return -1;
}

} // namespace gantry::tables
