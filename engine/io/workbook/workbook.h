#pragma once

#include "engine/io/files.h"

#include <QString>

#include <vector>

// Sheets of cells, and the files that hold them. Nothing here knows what the cells mean.
namespace gantry::tables {

struct Cell {
    /// Every cell of a CSV file is text. A fault is an error such as #N/A, or a formula without a result.
    enum class Kind { Text, Number, Date, Duration, Fault };

    QString text; ///< Without stray spaces. Dates are in ISO form.
    Kind kind = Kind::Text;
    double number = 0; ///< For a duration, in seconds.

    [[nodiscard]] bool empty() const { return text.isEmpty(); }
};

Cell textCell(const QString& text);

using Row = std::vector<Cell>;

struct Sheet {
    QString name;
    std::vector<Row> rows;
    bool hidden = false;
    /// For writing: the columns in which Excel is to keep what is typed, such as 0010, as text.
    std::vector<int> textColumns;
    bool filterable = false; ///< For writing: the header gets buttons to sort and filter by.

    /// An empty cell where the sheet has none.
    [[nodiscard]] const Cell& at(int row, int column) const;
    [[nodiscard]] int rowCount() const { return static_cast<int>(rows.size()); }
    [[nodiscard]] int columnCount() const;
};

struct Workbook {
    std::vector<Sheet> sheets;
    char separator = 0;   ///< Of a CSV file.
    std::string codePage; ///< Of a CSV file that is not in Unicode.
};

/// "A" for column 0, "AA" for column 26.
QString columnLetters(int column);

/// Whether the content begins as a workbook of Excel or LibreOffice does.
bool isBinaryWorkbook(const QByteArray& content);

/// Reads XLSX, or text with commas, semicolons or tabs as one sheet called `name`. An empty `codePage` is guessed.
Loaded<Workbook> readWorkbook(const QByteArray& content, const QString& name = {}, const std::string& codePage = {});
Loaded<Workbook> loadWorkbook(const QString& path, const std::string& codePage = {});

Loaded<Workbook> readCsv(const QByteArray& content, const std::string& codePage);
Loaded<Workbook> readXlsx(const QByteArray& content);

/// The first row of each sheet is its header.
Loaded<QByteArray> writeXlsx(const Workbook& book);

} // namespace gantry::tables
