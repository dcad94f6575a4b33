#pragma once

#include "engine/io/import/mapping.h"
#include "engine/model/plan.h"
#include "engine/model/problem.h"

namespace gantry::cli {

/// What --sheet NAME=KIND[:HEADER_ROW] says.
struct SheetChoice {
    QString name;
    tables::Role role;
    std::optional<int> headerRow;

    static std::optional<SheetChoice> parse(const QString& text);
};

/// What --column [SHEET!]COLUMN=FIELD[:UNIT] says.
struct ColumnChoice {
    QString sheet;  ///< Empty: any.
    QString column; ///< Its header, or else its letters.
    tables::Column use;

    static std::optional<ColumnChoice> parse(const QString& text);
};

/// A plan's file and, if that is a spreadsheet, how to read it.
struct PlanSource {
    std::string path;
    std::vector<std::string> with; ///< Files whose sheets are read along with it.
    std::string into;              ///< The plan that it updates, if any.
    std::optional<int> headerRow;  ///< Counted from 1.
    std::vector<SheetChoice> sheets;
    std::vector<ColumnChoice> columns;
    tables::Answers answers;

    [[nodiscard]] bool hasSpreadsheetFlags() const;
};

struct OpenPlan {
    Plan plan;
    std::shared_ptr<const Problem> problem;
};

/// Reads and validates a plan. It tells what it assumed, what an update changed, and whatever is wrong.
std::optional<OpenPlan> openPlan(const PlanSource& source);

/// Tells why a file could not be written, before a long search is lost to a mistyped folder. An empty path passes.
bool mayWrite(const std::string& path, const PlanSource& plan);

} // namespace gantry::cli
