#include "engine/io/import/order_reader.h"

#include "engine/io/import/field_reading.h"

// An operation's machines and their times, from a row for each machine or from a column for each.
namespace gantry::tables {
namespace {

/// All but its machine, its needs and its processing, for which there are several ways to write them.
PlanOption plainFieldsOfOption(RowReader& row) {
    static const FieldChoice plain{.without = {"machine", "centre", "time", "per_piece"}};
    return withCells(row, PlanOption(), plain);
}

} // namespace

void OrderReader::readNamedNeeds(RowReader& row, Step& step) {
    // A row that leaves its operation to the row above leaves these to it too.
    const bool continues = row.column(Field::Operation) >= 0 && !row.filled(Field::Operation);
    for (const Field field : {Field::Skills, Field::Tool}) {
        if (row.filled(field) || !continues) {
            namedNeeds_[field] = staff_.needsIn(row, field);
        }
        step.namesNeeds = step.namesNeeds || !namedNeeds_[field].empty();
    }
}

void OrderReader::readOptions(RowReader& row, Step& step) {
    if (row.column(Field::MachineTime) < 0) {
        readMachineRow(row, step);
        return;
    }
    const std::vector<Column>& columns = row.mapping().columns;
    for (int column = 0; column < std::ssize(columns); ++column) {
        if (columns[column].field == Field::MachineTime && !isNone(row.cell(column))) {
            readMachineColumn(row, column, step);
        }
    }
    if (step.operation.options.empty()) {
        readOutsideWork(row, PlanOption(), step);
    }
}

void OrderReader::readMachineRow(RowReader& row, Step& step) {
    PlanOption option = plainFieldsOfOption(row);
    bool timed = false;
    int timeColumn = -1;
    for (const Field field : {Field::Rate, Field::PieceTime, Field::LotTime, Field::Time}) {
        readProcessing(row, row.cell(field), row.column(field), field == Field::Time ? conventions_.times : field,
                       option);
        timed = timed || !isNone(row.cell(field));
        timeColumn = row.column(field) >= 0 ? row.column(field) : timeColumn;
    }
    const Field where =
        row.filled(Field::Machine) || row.column(Field::WorkCentre) < 0 ? Field::Machine : Field::WorkCentre;
    if (isNone(row.cell(where)) ? readOutsideWork(row, option, step) : readNamedSupplier(row, where, option, step)) {
        return;
    }
    if (!row.filled(where)) {
        if (timed || option.setup > 0 || !conventions_.verbatim) {
            row.refuse(where, message("a machine is needed"));
        }
    } else if (!timed) {
        row.refuse(timeColumn, message("a time is needed; write 0 if there is none"));
    } else if (const std::optional<std::string> name = row.text(where)) {
        option.machine = *name;
        addOptions(row, row.column(where), option, processingInDays(row) >= 0, step);
    }
}

void OrderReader::readMachineColumn(RowReader& row, int column, Step& step) {
    const std::vector<Cell> parts = splitAtSlash(row.cell(column));
    PlanOption option = plainFieldsOfOption(row);
    option.machine = headingOf(row.sheet(), row.mapping(), column).toStdString();
    readProcessing(row, parts.front(), column, conventions_.times, option);
    option.setup = parts.size() > 1 ? row.duration(parts.back(), column).value_or(0) : option.setup;
    addOptions(row, column, option, row.isInDays(column), step);
}

void OrderReader::readProcessing(RowReader& row, const Cell& cell, int column, Field meaning,
                                 PlanOption& option) const {
    if (meaning == Field::LotTime) {
        option.time += row.duration(cell, column).value_or(0);
    } else if (meaning == Field::PieceTime && !isNone(cell)) {
        const double time = row.duration(cell, column).value_or(0);
        const double pieces = row.number(Field::BaseQuantity).value_or(1);
        if (pieces == 0) {
            row.refuse(Field::BaseQuantity, message("must be more than zero"));
        }
        option.perPiece += pieces == 1 || pieces == 0 ? time : withoutNoise(time / pieces);
    } else if (const std::optional<double> rate = row.number(cell, column)) {
        if (*rate <= 0) {
            row.refuse(column, message("pieces per hour must be more than zero"));
        } else if (conventions_.planUnit == Unit::Abstract) {
            row.refuse(column, message("pieces per hour need a plan with a unit"));
        } else {
            option.perPiece += withoutNoise(convert(1, TimeUnit::Hour, timeUnitOf(conventions_.planUnit)) / *rate);
        }
    }
}

void OrderReader::addOptions(RowReader& row, int column, const PlanOption& option, bool inDays, Step& step) {
    std::vector<PlanOption>& options = step.operation.options;
    const NeedList own = staff_.needsIn(row, Field::OptionNeeds);
    const std::size_t earlier = options.size();
    std::map<std::pair<std::string, std::string>, std::size_t> added;
    const auto refuseIf = [&](bool givenTwice, const PlanOption& twice) {
        if (givenTwice && !conventions_.verbatim) {
            row.refuse(column,
                       message("%1 is given twice for operation %2", twice.machine + twice.centre, step.operation.id));
        }
    };
    for (const PlanOption& place : shop_.optionsFor(option.machine, row, column)) {
        refuseIf(!added.emplace(std::pair(place.machine, place.centre), options.size()).second, place);
        PlanOption& fresh = options.emplace_back(option);
        std::tie(fresh.machine, fresh.centre, fresh.needs) = std::tie(place.machine, place.centre, own);
        fresh.time = inDays ? withoutNoise(fresh.time * shop_.shareOfDay(place)) : fresh.time;
        for (const auto& [field, needs] : namedNeeds_) {
            // The skill of a machine, named again beside an operation, is not a second person.
            std::ranges::copy_if(needs, std::back_inserter(fresh.needs),
                                 [&](const PlanNeed& need) { return !shop_.needsAnyway(place, need.skill); });
        }
    }
    for (const PlanOption& other : std::span(options).first(earlier)) {
        const auto same = added.find({other.machine, other.centre});
        refuseIf(same != added.end() && options[same->second].needs == other.needs, other);
    }
}

void OrderReader::liftSharedNeeds(PlanOperation& operation) {
    std::vector<PlanOption>& options = operation.options;
    for (const PlanNeed& need : options.empty() ? NeedList() : NeedList(options.front().needs)) {
        if (std::ranges::all_of(options,
                                [&](const PlanOption& option) { return std::ranges::count(option.needs, need) > 0; })) {
            operation.needs.push_back(need);
            for (PlanOption& option : options) {
                option.needs.erase(std::ranges::find(option.needs, need));
            }
        }
    }
}

} // namespace gantry::tables
