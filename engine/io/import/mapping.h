#pragma once

#include "engine/io/import/fields.h"

#include <map>

namespace gantry::tables {

/// What the cells alone may not settle. conventions.h lists the answers.
enum class Topic {
    Unit,
    Times,
    Decimal,
    Dates,
    DueTime,
    Start,
    Zone,
    Priority,
    MachineLists,
    Missing,
    Encoding,
    SameItem,
    Setters,
    MachineSkills,
    UnknownSkills,
    OutsideDays
};

using Answers = std::map<Topic, std::string>;

struct SheetMapping {
    Role role = Role::Ignored;
    int headerRow = 0;
    std::vector<Column> columns;

    /// The first column with that field; -1 if there is none.
    [[nodiscard]] int find(Field field) const;
    [[nodiscard]] bool has(Field field) const { return find(field) >= 0; }
    /// Takes the field from the column that had it, unless several columns can share it.
    void assign(int column, Field field);
    /// Gives the first column with one field another, unless some column has that already.
    void promote(Field from, Field to);

    bool operator==(const SheetMapping&) const = default;
};

/// How to read a workbook as a plan.
struct Mapping {
    std::vector<SheetMapping> sheets; ///< One for each of the workbook's.
    Answers answers;                  ///< What the planner says, which goes before all else.

    [[nodiscard]] bool has(Role role) const;
    [[nodiscard]] bool has(Field field) const;

    bool operator==(const Mapping&) const = default;
};

/// The value of "Format" on the first sheet of the workbooks that Gantry writes.
constexpr const char* kWorkbookFormat = "gantry-workbook";
/// The newest. A workbook has the version of its plan.
constexpr int kWorkbookVersion = 2;

Mapping guessMapping(const Workbook& book);

/// What the headers say about the unit and the meaning of the times.
struct Statements {
    Answers stated;
    Answers suggested; ///< Said by some headers, and perhaps true of the other columns too.
};

/// Takes these out of the columns, so that one answer of the planner's can overrule them all.
Statements liftStatements(Mapping& mapping);

/// Guesses one sheet afresh, with the role or the header row that the planner has chosen, or both.
SheetMapping guessSheet(const Sheet& sheet, std::optional<Role> role, std::optional<int> headerRow);

/// Whether the row below the header holds nothing but units, such as "min" and "pcs".
bool hasRowOfUnits(const Sheet& sheet, int headerRow);

/// For the columns with the fields MachineTime, MatrixTime and SkillMark: what their header names.
QString headingOf(const Sheet& sheet, const SheetMapping& mapping, int column);

} // namespace gantry::tables
