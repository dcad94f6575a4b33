#pragma once

#include "ui/common/widgets/table.h"
#include "ui/compare/compared_figures.h"
#include "ui/compare/plan_differences.h"

#include <map>

// A comparison as the tables that the page and its PDF share.
namespace gantry {

using SharedComparison = std::shared_ptr<const Comparison>;

struct JudgedTable {
    Table table;
    std::function<Verdict(int row, int column)> verdict = [](int, int) { return Verdict::Neither; };
    /// The run and the operation that a row is about. Unset if rows are about none.
    std::function<std::pair<int, OperationId>(int row)> subject;
    /// What the columns of times are sorted by. The others go by their text.
    std::map<int, std::function<Time(int row)>> amounts;
};

/// The same table with its rows in the order of a column.
JudgedTable sortedTable(JudgedTable judged, int column, Qt::SortOrder direction);

/// A row for each run, with how it was made.
JudgedTable recipesTable(const SharedComparison& comparison);
JudgedTable figuresTable(const SharedComparison& comparison);
JudgedTable latenessTable(const SharedComparison& comparison);
JudgedTable movesTable(const SharedComparison& comparison);
JudgedTable planDifferencesTable(const SharedComparison& comparison);

/// "Ends Thu 14:20 (2 h later)", "Late orders 3" and so on; the weightiest first.
QStringList keyFigureTexts(const std::vector<ComparedFigure>& figures, int run);
/// "WO-1 / 20: Mill 2, Thu 14:20 (2 h later)".
QString operationLine(const Comparison& comparison, int run, OperationId id);

} // namespace gantry
