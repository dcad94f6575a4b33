#pragma once

#include "engine/io/import/conventions.h"

namespace gantry::tables {

/// "sheet Orders, row 3, column D (Due)". The sheet is left out where there is only one, and the column if it is -1.
Place cellPlace(const Workbook& book, int sheet, const SheetMapping& mapping, int row, int column);

/// A date that has lost its format shows as Excel's day number, such as 46468. A unit in the header rules that out.
Cell withDayNumberAsDate(const Cell& cell, const Column& column);

/// The entries of "M1, M2", "M1; M2" or "M1|M2".
QStringList splitList(const QString& text);

/// Whether a cell says yes or no, as a word or as a mark in a matrix; none if it says something else.
std::optional<bool> markIn(const Cell& cell);

/// Adds other fields to a row's. One whose name is taken by another value gets a number behind it.
void addExtra(ExtraFields& fields, const ExtraFields& more);

/// Walks down a sheet's rows of data and reads their cells by field. A cell that cannot be read is reported, and then
/// counts as absent, as do an empty one and one of a field that has no column.
class RowReader {
public:
    RowReader(const Workbook& book, int sheet, const SheetMapping& mapping, const Conventions& conventions,
              Diagnostics& diagnostics);

    /// Goes to the next row, past empty ones, totals and repeats of the header.
    bool next();

    [[nodiscard]] const Sheet& sheet() const { return book_.sheets[sheet_]; }
    [[nodiscard]] const SheetMapping& mapping() const { return mapping_; }
    [[nodiscard]] int row() const { return row_; }
    [[nodiscard]] int column(Field field) const { return columns_[static_cast<std::size_t>(field)]; }
    [[nodiscard]] const Cell& cell(int column) const { return sheet().at(row_, column); }
    [[nodiscard]] const Cell& cell(Field field) const { return cell(column(field)); }
    [[nodiscard]] bool filled(Field field) const { return !cell(field).empty(); }

    std::optional<std::string> text(Field field);
    std::optional<std::vector<std::string>> texts(Field field);
    std::optional<double> number(Field field) { return number(cell(field), column(field)); }
    std::optional<double> number(const Cell& cell, int column);
    /// In the plan's unit.
    std::optional<double> duration(Field field) { return duration(cell(field), column(field)); }
    std::optional<double> duration(const Cell& cell, int column);
    /// Whether the cell gives a time in days, by its own words or by its column's unit.
    [[nodiscard]] bool isInDays(int column) const;
    std::optional<Moment> moment(Field field);
    /// A moment as a text.
    std::optional<std::string> date(Field field);
    std::optional<bool> flag(Field field);
    std::optional<std::array<bool, 7>> days(Field field);
    /// From all columns with that field. Each holds a JSON object, or any text, which is then named by its header.
    std::optional<ExtraFields> extra(Field field);
    /// Also as a percentage.
    std::optional<double> factor(Field field);

    [[nodiscard]] Place place(int column = -1) const { return cellPlace(book_, sheet_, mapping_, row_, column); }
    void refuse(int column, Message cause);
    void refuse(Field field, Message cause) { refuse(column(field), std::move(cause)); }
    void warn(int column, Message cause);

private:
    std::optional<Moment> readMoment(Field field);
    ExtraFields extraIn(int column);
    [[nodiscard]] bool holdsData() const;
    [[nodiscard]] bool isTotal() const;
    [[nodiscard]] TimeUnit unitOf(int column) const;
    /// `complaint` has a place for the cell's text.
    std::nullopt_t refuseCell(int column, const char* complaint);

    const Workbook& book_;
    int sheet_;
    const SheetMapping& mapping_;
    const Conventions& conventions_;
    Diagnostics& diagnostics_;
    std::vector<int> columns_;
    /// Every row of an order repeats its dates, and reading a date takes long.
    std::map<std::pair<Field, QString>, Moment> moments_;
    int row_;
    bool toldOfDayNumbers_ = false;
};

} // namespace gantry::tables
