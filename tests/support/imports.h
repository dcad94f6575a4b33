#pragma once

#include "engine/io/import/import.h"
#include "engine/io/plan_formats.h"
#include "tests/support/fixtures.h"

// Imports of sheets that are written as CSV.
namespace gantry::testing {

/// Each with its name.
using Sheets = std::vector<std::pair<const char*, QByteArray>>;

inline tables::Workbook workbookOf(const Sheets& sheets) {
    tables::Workbook book;
    for (const auto& [name, text] : sheets) {
        tables::Workbook one = tables::readWorkbook(text, name).value.value();
        book.sheets.push_back(one.sheets.front());
        book.separator = one.separator;
    }
    return book;
}

inline tables::Import imported(const Sheets& sheets, tables::Answers answers = {}, const Plan* base = nullptr) {
    const tables::Workbook book = workbookOf(sheets);
    tables::Mapping mapping = guessMapping(book);
    mapping.answers = std::move(answers);
    return importPlan(book, mapping, base);
}

inline tables::Import imported(const QByteArray& text, tables::Answers answers = {}, const Plan* base = nullptr) {
    return imported(Sheets{{"Sheet", text}}, std::move(answers), base);
}

inline Plan planFrom(const tables::Import& result) {
    if (!result.plan) {
        throw std::runtime_error(textOf(result.diagnostics).toStdString());
    }
    return *result.plan;
}

/// One of tests/data/formats.
inline Plan formatSample(const QString& name) {
    return loadPlan(sourcePath("tests/data/formats/" + name)).value.value();
}

} // namespace gantry::testing
