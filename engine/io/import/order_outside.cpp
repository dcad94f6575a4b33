#include "engine/io/import/order_reader.h"

// Steps that are done at a supplier's.
namespace gantry::tables {
namespace {

/// "Plating", but not "Op20".
std::string nameOfStep(const PlanOperation& operation) {
    const bool isNumbered = std::ranges::any_of(operation.id, [](char sign) { return sign >= '0' && sign <= '9'; });
    return operation.name.empty() && !isNumbered ? operation.id : operation.name;
}

/// The machines and centres of a sheet that have a row with a processing time, or without a time at a supplier.
std::set<QString> namesInTheShop(const RowReader& reader, const Conventions& conventions) {
    const Sheet& sheet = reader.sheet();
    std::set<QString> names;
    for (int row = reader.mapping().headerRow + 1; row < sheet.rowCount(); ++row) {
        const auto takesTime = [&](Field field) {
            return parseDuration(sheet.at(row, reader.column(field)), conventions.decimal).value_or(Duration()).amount >
                   0;
        };
        if (!takesTime(Field::OutsideTime) ||
            std::ranges::any_of(std::array{Field::Time, Field::LotTime, Field::PieceTime, Field::Rate}, takesTime)) {
            for (const Field field : {Field::Machine, Field::WorkCentre}) {
                names.insert(keyOf(sheet.at(row, reader.column(field)).text.toStdString(), conventions));
            }
        }
    }
    return names;
}

} // namespace

int OrderReader::processingInDays(const RowReader& row) {
    for (const Field field : {Field::LotTime, Field::Time, Field::PieceTime}) {
        if (row.isInDays(row.column(field))) {
            return row.column(field);
        }
    }
    return -1;
}

bool OrderReader::readOutsideWork(RowReader& row, PlanOption option, Step& step) {
    PlanOperation& operation = step.operation;
    const std::string supplier = isNone(row.cell(Field::Supplier)) ? "" : row.text(Field::Supplier).value_or("");
    // In Gantry's own workbook, a dash is the name of a machine.
    const bool hasDash = row.filled(Field::Machine) || row.filled(Field::WorkCentre);
    if ((supplier.empty() && !operation.options.empty()) || !isNone(row.cell(Field::WorkCentre)) ||
        (hasDash && conventions_.verbatim)) {
        return false;
    }
    const bool isTimed = option.time > 0 || option.perPiece > 0;
    int column = processingInDays(row);
    if (column >= 0) {
        // Nobody quotes days by the piece.
        option.time = row.duration(row.cell(column), column).value_or(0);
        option.perPiece = 0;
    } else if (const double away = row.duration(Field::OutsideTime).value_or(0); away > 0) {
        column = row.column(Field::OutsideTime);
        option.time += away;
    } else if (!isTimed && operation.options.empty() && operation.wait > 0 &&
               (!supplier.empty() || row.isInDays(row.column(Field::Wait)))) {
        column = row.column(Field::Wait);
        option.time = std::exchange(operation.wait, 0);
    } else if (!isTimed || supplier.empty()) {
        return false;
    }
    option.machine = shop_.outsideMachine(supplier, nameOfStep(operation), row, column);
    option.time = row.isInDays(column) ? withoutNoise(option.time * shop_.shareOfDay(option)) : option.time;
    for (const auto& [field, needs] : namedNeeds_) {
        std::ranges::copy(needs, std::back_inserter(option.needs));
    }
    operation.options.push_back(std::move(option));
    return true;
}

bool OrderReader::readNamedSupplier(RowReader& row, Field where, PlanOption option, Step& step) {
    const int column = row.column(Field::OutsideTime);
    option.time = row.duration(Field::OutsideTime).value_or(0);
    if (option.time <= 0) {
        return false;
    }
    if (!namesInTheShop_.contains(&row.sheet())) {
        namesInTheShop_[&row.sheet()] = namesInTheShop(row, conventions_);
    }
    option.machine = row.text(where).value_or("");
    if (const QString key = keyOf(option.machine, conventions_); namesInTheShop_[&row.sheet()].contains(key)) {
        if (notSuppliers_.insert(key).second) {
            row.warn(column,
                     message("%1 works in the shop too, so its times at a supplier are left out", option.machine));
        }
        return false;
    }
    shop_.takeForSupplier(option.machine, row, row.column(where));
    addOptions(row, row.column(where), option, row.isInDays(column), step);
    return true;
}

} // namespace gantry::tables
