#pragma once

#include "engine/model/diagnostic.h"
#include "ui/plan/notation.h"

#include <functional>

namespace gantry {

/// Decides how a cell is shown, and what helps to fill it.
enum class CellKind { Text, Number, Date, DateUntil, Tick, List };

struct Heading {
    QString title;
    std::string field; ///< As problems name it.
    QString help;
    QString whenEmpty; ///< What an empty cell means, where that is easy to miss.
};

struct SheetColumn {
    Heading heading;
    CellKind kind = CellKind::Text;
    /// What is edited and copied. Writing it back gives the same value.
    std::function<QString(int row)> text;
    /// Null in a column that only informs.
    std::function<Refusal(Plan& draft, int row, const QString& text)> write;
    /// What a drop-down offers, with row -1 for a new one; null for none.
    std::function<QStringList(int row)> choices;
    /// For something that the plan does not use. It is left out until the planner asks for more columns.
    bool isSpare = false;
    /// Whether the row's value stands in a row above, so that it has no tick box of its own. May be null.
    std::function<bool(int row)> continues;
};

/// The cells of a row whose heading has this field, or else its first.
struct SheetSpot {
    int row = 0;
    std::string field;
};

/// The field of a problem, without the number of an entry: "needs" for "needs #2".
inline std::string wholeFieldOf(const Place& place) {
    return place.field.substr(0, place.field.find(" #"));
}

/// Positions in a sheet, ascending.
using Rows = std::vector<int>;

/// One table of one state of a plan: what it shows, and how to change a copy of that plan, the draft.
/// Whatever a sheet cannot do is null.
struct Sheet {
    int rowCount = 0;
    std::vector<SheetColumn> columns;
    std::function<QString(int row)> rowTitle;
    /// False where the order of the rows has a meaning.
    bool sortable = true;
    /// Whether its rows and its columns are the same things.
    bool hasDiagonal = false;
    std::function<std::optional<SheetSpot>(const Place&)> locate;

    std::function<void(Plan& draft)> append;
    /// The copies are appended.
    std::function<void(Plan& draft, const Rows&)> duplicate;
    std::function<void(Plan& draft, const Rows&)> remove;
    /// What else removing the rows would change, in sentences.
    std::function<QStringList(const Rows&)> consequences;
    /// One step up (-1) or down (1). Returns where the row has gone.
    std::function<int(Plan& draft, int row, int step)> move;

    /// For a sheet whose rows are not simply one of the plan's lists: these come before and after every change of a
    /// draft. settle() returns where `row` has gone.
    std::function<void(Plan& draft)> prepare;
    std::function<int(Plan& draft, int row)> settle;
};

} // namespace gantry
