#include "engine/io/import/column_samples.h"
#include "engine/io/import/floor_guess.h"
#include "engine/io/import/staff_guess.h"

#include <QRegularExpression>

#include <set>
#include <utility>

namespace gantry::tables {
namespace {

bool looksLikeTime(const Cell& cell) {
    return parseDuration(splitAtSlash(cell).front(), DecimalMark::Point) || cell.kind == Cell::Kind::Date;
}

/// As opposed to revolutions or metres per minute.
bool looksLikeFactor(const Cell& cell) {
    constexpr double kMostFactor = 3;
    const double number = parseNumber(cell, DecimalMark::Point).value_or(0);
    return cell.text.endsWith('%') || (number > 0 && number <= kMostFactor);
}

/// Transport or Changeovers, if the text speaks of one.
std::optional<Role> linkNamedIn(const QString& text) {
    static const QRegularExpression transport("transport|travel|transfer|wegezeit|运输|搬运|转运");
    static const QRegularExpression changeover("changeover|setup|ruest|wechsel|换型|切换|换产");
    const QString plain = plainWords(text).join("");
    if (plain.contains(transport)) {
        return Role::Transport;
    }
    return plain.contains(changeover) ? std::optional(Role::Changeovers) : std::nullopt;
}

class SheetGuesser {
public:
    SheetGuesser(const Sheet& sheet, int headerRow) : sheet_(sheet), mapping_{.headerRow = headerRow} {
        for (int column = 0; headerRow < sheet.rowCount() && column < std::ssize(sheet.rows[headerRow]); ++column) {
            mapping_.columns.push_back(recogniseHeader(header(column)));
        }
    }

    /// How much the row looks like a header.
    [[nodiscard]] int score() const {
        std::set<Field> fields{Field::Ignored};
        for (const Column& column : mapping_.columns) {
            fields.insert(column.field);
        }
        return static_cast<int>(fields.size()) - 1 + (matrixCorner() >= 0 ? 2 : 0);
    }

    SheetMapping guess(std::optional<Role> role) {
        mapping_.columns.resize(sheet_.columnCount());
        for (int column = 0; column < width() && hasRowOfUnits(sheet_, mapping_.headerRow); ++column) {
            Column& use = mapping_.columns[column];
            use = infoOf(use.field).content == Content::Duration ? recogniseHeader(headerWithUnit(column)) : use;
        }
        mapping_.role = role ? *role : guessRole();
        resolveGeneralHeaders();
        resolveStaffColumns(sheet_, mapping_);
        if (mapping_.role == Role::Operations) {
            resolveOperationColumns();
            findMachineColumns();
        } else if (mapping_.role == Role::Transport || mapping_.role == Role::Changeovers) {
            findLinkColumns();
        }
        resolveFloorColumns(sheet_, mapping_);
        dropWhatDoesNotFit();
        return mapping_;
    }

private:
    [[nodiscard]] const QString& header(int column) const { return sheet_.at(mapping_.headerRow, column).text; }
    [[nodiscard]] QString headerWithUnit(int column) const {
        const QString& unit = sheet_.at(mapping_.headerRow + 1, column).text;
        return hasRowOfUnits(sheet_, mapping_.headerRow) && !unit.isEmpty() ? header(column) + " (" + unit + ")"
                                                                            : header(column);
    }
    [[nodiscard]] int width() const { return static_cast<int>(mapping_.columns.size()); }
    [[nodiscard]] bool has(Field field) const { return mapping_.has(field); }
    [[nodiscard]] bool namesMachines() const {
        return has(Field::Machine) || has(Field::WorkCentre) || has(Field::MachineName);
    }
    [[nodiscard]] bool hasProcessing() const {
        return std::ranges::any_of(mapping_.columns, isProcessing, &Column::field);
    }

    template <typename Test>
    [[nodiscard]] bool mostCells(int column, Test test) const {
        return holdsMostly(sheet_, mapping_.headerRow, column, test);
    }

    /// The column whose cells repeat the headers to its right, as in a from/to matrix; -1 if there is none.
    [[nodiscard]] int matrixCorner() const {
        for (int corner = 0; corner < std::min(width() - 2, 4); ++corner) {
            const auto headsARow = [&](int column) {
                return !header(column).isEmpty() && standsBelow(corner, header(column));
            };
            if (headsARow(corner + 1) && headsARow(corner + 2) && !standsBelow(corner + 1, header(corner + 1))) {
                return corner;
            }
        }
        return -1;
    }

    [[nodiscard]] bool standsBelow(int column, const QString& text) const {
        for (int row = mapping_.headerRow + 1; row <= mapping_.headerRow + width(); ++row) {
            if (sheet_.at(row, column).text.compare(text, Qt::CaseInsensitive) == 0) {
                return true;
            }
        }
        return false;
    }

    /// The sheet's name, and its text down to the header.
    [[nodiscard]] QStringList captions() const {
        QStringList texts{sheet_.name};
        for (int row = 0; row <= mapping_.headerRow; ++row) {
            for (int column = 0; column < width(); ++column) {
                texts.push_back(sheet_.at(row, column).text);
            }
        }
        return texts;
    }

    [[nodiscard]] Role guessRole() const {
        if (sheet_.at(mapping_.headerRow + 1, mapping_.find(Field::Format)).text == kWorkbookFormat) {
            return Role::Plan;
        }
        if (const std::optional<Role> role = matrixCorner() < 0 ? staffRoleOf(sheet_, mapping_) : std::nullopt) {
            return *role;
        }
        if (has(Field::Order) || has(Field::Item)) {
            if (has(Field::Operation) || (namesMachines() && hasProcessing())) {
                return Role::Operations;
            }
            return has(Field::Order) ? Role::Orders : Role::Ignored;
        }
        if (has(Field::From) && (has(Field::Days) || has(Field::Kind))) {
            return has(Field::Days) ? Role::Shifts : Role::Periods;
        }
        if (matrixCorner() >= 0 || (has(Field::From) && !has(Field::Calendar))) {
            const bool perMachine = has(Field::Machine) && mapping_.find(Field::Machine) != matrixCorner();
            return linkNamedIn(captions().join(' ')).value_or(perMachine ? Role::Changeovers : Role::Transport);
        }
        if (has(Field::Operation) || hasProcessing()) {
            return Role::Operations;
        }
        return namesMachines() ? Role::Machines : Role::Ignored;
    }

    void promote(Field from, Field to) { mapping_.promote(from, to); }

    /// A header such as "Name" speaks of whatever the sheet lists.
    void resolveGeneralHeaders() {
        if (!has(Field::WorkCentre)) {
            promote(Field::MachineName, Field::Machine);
        }
        if (mapping_.role == Role::Orders) {
            promote(Field::Name, Field::OrderName);
            promote(Field::Family, Field::OrderFamily);
        } else if (mapping_.role == Role::Machines) {
            promote(Field::Name, Field::MachineName);
            promote(Field::Quantity, Field::Count);
            promoteHeaders({"count", "number", "machines", "anzahl"}, Field::Count);
            findSpeedColumn();
        } else if (mapping_.role == Role::Operations) {
            promote(Field::Name, Field::OperationName);
            promoteHeaders({"count", "machines", "maschinen"}, Field::Count);
            promoteHeaders({"anzahl"}, Field::Quantity);
        } else if (mapping_.role == Role::Changeovers) {
            promote(Field::WorkCentre, Field::Machine);
        }
    }

    /// Such headers are taken only over a column of numbers, beside one that names the machines.
    void promoteHeaders(const QStringList& headers, Field to) {
        const auto isNumber = [](const Cell& cell) { return parseNumber(cell, DecimalMark::Point).has_value(); };
        for (int column = 0; column < width() && !has(to); ++column) {
            if (headers.contains(header(column), Qt::CaseInsensitive) && mostCells(column, isNumber)) {
                const Field before = std::exchange(mapping_.columns[column].field, to);
                mapping_.columns[column].field = namesMachines() ? to : before;
            }
        }
    }

    void findSpeedColumn() {
        const int column = columnHeaded(sheet_, mapping_, {"speed", "geschwindigkeit", "速度"});
        if (column >= 0 && !has(Field::Speed) && (header(column).contains('%') || mostCells(column, looksLikeFactor))) {
            mapping_.columns[column].field = Field::Speed;
        }
    }

    /// Of "Step" and "Operation", the one with numbers is the id and the other the name.
    void resolveOperationColumns() {
        const int first = mapping_.find(Field::Operation);
        for (int other = first + 1; first >= 0 && other < width(); ++other) {
            if (mapping_.columns[other].field == Field::Operation) {
                const bool numbered = mostCells(first, [](const Cell& cell) { return cell.text.back().isDigit(); });
                mapping_.columns[numbered ? other : first].field = Field::OperationName;
                return;
            }
        }
    }

    /// Without a column that names machines, each column of times is a machine.
    void findMachineColumns() {
        if (namesMachines() || hasProcessing()) {
            return;
        }
        for (int column = 0; column < width(); ++column) {
            // Plain numbers to the left of the operation are more likely a plant or a line number.
            const bool onTheLeft = column < mapping_.find(Field::Operation);
            const auto fits = [&](const Cell& cell) {
                return isNone(cell) || (looksLikeTime(cell) && (!onTheLeft || splitAtSlash(cell).size() > 1));
            };
            const Field field = mapping_.columns[column].field; // "Operator" and "Supplier" may head work too.
            if ((field == Field::Ignored || field == Field::Resource || field == Field::Supplier) &&
                !header(column).isEmpty() && mostCells(column, fits)) {
                mapping_.columns[column] = {Field::MachineTime, unitInBrackets(headerWithUnit(column))};
            }
        }
    }

    void findLinkColumns() {
        if (has(Field::From) && has(Field::To)) {
            for (int column = 0; column < width() && !has(Field::Time); ++column) {
                if (mapping_.columns[column].field == Field::Setup || linkNamedIn(header(column))) {
                    mapping_.columns[column] = {Field::Time, unitInBrackets(header(column))};
                }
            }
            return;
        }
        const int corner = has(Field::From) ? mapping_.find(Field::From) : std::max(matrixCorner(), 0);
        TimeUnit unit = TimeUnit::Unstated;
        for (const QString& caption : captions()) {
            unit = unit == TimeUnit::Unstated ? unitInBrackets(caption) : unit;
        }
        for (int column = corner; column < width(); ++column) {
            mapping_.columns[column] = column == corner           ? Column{Field::From}
                                       : header(column).isEmpty() ? Column{}
                                                                  : Column{Field::MatrixTime, unit};
        }
    }

    void dropWhatDoesNotFit() {
        const std::vector<Field>& fitting = infoOf(mapping_.role).fields;
        for (int column = 0; column < width(); ++column) {
            Field& field = mapping_.columns[column].field;
            if (std::ranges::count(fitting, field) == 0 || (!isShared(field) && mapping_.find(field) < column)) {
                field = Field::Ignored;
            }
        }
    }

    const Sheet& sheet_;
    SheetMapping mapping_;
};

int findHeaderRow(const Sheet& sheet) {
    int best = 0;
    int bestScore = -1;
    for (int row = 0; row < std::min(sheet.rowCount(), kRowsSampled); ++row) {
        // Where no header is known, the first of the fullest rows is the likeliest.
        const auto filled = static_cast<int>(std::ranges::count(sheet.rows[row], false, &Cell::empty));
        const int known = SheetGuesser(sheet, row).score();
        const int score = (known > 1 || filled > 1 ? known * 100 : known) + std::min(filled, 3);
        if (score > bestScore) {
            best = row;
            bestScore = score;
        }
    }
    return best;
}

} // namespace

SheetMapping guessSheet(const Sheet& sheet, std::optional<Role> role, std::optional<int> headerRow) {
    return SheetGuesser(sheet, headerRow ? *headerRow : findHeaderRow(sheet)).guess(role);
}

} // namespace gantry::tables
