#include "engine/io/import/misspelt_machines.h"

#include "engine/io/import/row_reader.h"
#include "engine/io/workbook/cell_address.h"

#include <algorithm>

namespace gantry::tables {
namespace {

/// Every pair of names is compared.
constexpr std::size_t kMostComparedNames = 1000;

struct NameUse {
    QString spelling;
    CellAddress first;
    int cells = 0;
};

/// By the name in small letters.
using NameUses = std::map<QString, NameUse>;

void countNames(const Sheet& sheet, CellAddress cell, NameUses& uses) {
    for (; cell.row < sheet.rowCount() && uses.size() < kMostComparedNames; ++cell.row) {
        for (const QString& name : splitList(sheet.at(cell.row, cell.column).text)) {
            if (uses.size() < kMostComparedNames) {
                ++uses.try_emplace(narrowed(name).toLower(), NameUse{name, cell}).first->second.cells;
            }
        }
    }
}

/// A letter is missing, added, wrong or swapped with the next, in a word. "Mill 2" and "Mill B" are other machines.
bool isOneSlipApart(QStringView one, QStringView other) {
    constexpr qsizetype kShortestWord = 4;
    if (one.size() < other.size()) {
        std::swap(one, other);
    }
    const auto [left, right] = std::ranges::mismatch(one, other);
    const qsizetype at = left - one.begin();
    if (at == one.size() || (right != other.end() && one.size() == other.size() && !right->isLetter())) {
        return false;
    }
    const auto isLetter = [](QChar sign) { return sign.isLetter(); };
    const auto before = std::find_if_not(std::make_reverse_iterator(left), one.rend(), isLetter).base();
    if (!left->isLetter() || std::find_if_not(left, one.end(), isLetter) - before < kShortestWord) {
        return false;
    }
    if (one.size() != other.size()) {
        return one.mid(at + 1) == other.mid(at);
    }
    const bool swapped = at + 1 < one.size() && one[at] == other[at + 1] && one[at + 1] == other[at];
    return one.mid(at + (swapped ? 2 : 1)) == other.mid(at + (swapped ? 2 : 1));
}

} // namespace

void mentionMisspeltMachines(const Workbook& book, const Mapping& mapping, Diagnostics& diagnostics) {
    NameUses uses;
    for (int index = 0; index < std::ssize(book.sheets); ++index) {
        const SheetMapping& sheet = mapping.sheets[index];
        const int column = sheet.find(sheet.has(Field::Machine) ? Field::Machine : Field::WorkCentre);
        if (sheet.role == Role::Operations && column >= 0) {
            countNames(book.sheets[index], {index, sheet.headerRow + 1, column}, uses);
        }
    }
    for (const auto& rare : uses) {
        const auto meant = std::ranges::find_if(uses, [&](const auto& common) {
            return rare.second.cells == 1 && common.second.cells > 1 && isOneSlipApart(rare.first, common.first);
        });
        if (meant != uses.end()) {
            const auto [sheet, row, column] = rare.second.first;
            diagnostics.push_back({cellPlace(book, sheet, mapping.sheets[sheet], row, column),
                                   message("\"%1\" becomes a machine of its own; is \"%2\" meant?",
                                           rare.second.spelling.toStdString(), meant->second.spelling.toStdString()),
                                   Severity::Warning});
        }
    }
}

} // namespace gantry::tables
