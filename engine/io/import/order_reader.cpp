#include "engine/io/import/order_reader.h"

#include "engine/io/import/field_reading.h"
#include "engine/io/import/table_checks.h"
#include "engine/io/plan/rows_json.h"
#include "engine/model/plan_limits.h"

#include <QRegularExpression>

#include <numeric>

namespace gantry::tables {
namespace {

template <typename Target, typename Value>
void settle(Target& target, const std::optional<Value>& given, RowReader& row, Field field,
            std::map<Field, int>& firstRows) {
    if (!given) {
        return;
    }
    if (const auto [first, isFirst] = firstRows.emplace(field, row.row()); isFirst) {
        target = *given;
    } else if constexpr (std::same_as<Value, ExtraFields>) {
        addExtra(target, *given);
    } else if (target != *given && row.cell(field).text.compare(row.sheet().at(first->second, row.column(field)).text,
                                                                Qt::CaseInsensitive) != 0) {
        const Message cause =
            message("\"%1\" contradicts row %2", row.cell(field).text.toStdString(), first->second + 1);
        isRemark(field) ? row.warn(row.column(field), cause) : row.refuse(field, cause);
    }
}

template <PlanRow Part>
void settleCells(Part& part, const FieldChoice& choice, RowReader& row, std::map<Field, int>& firstRows) {
    readCells(row, part, choice, [&](auto& member, Field field, const auto& given) {
        settle(member, std::optional(given), row, field, firstRows);
    });
}

std::optional<double> priorityOf(RowReader& row, bool lowestFirst) {
    static const std::array<QStringList, 4> levels{{{"low", "niedrig", "低"},
                                                    {"normal", "medium", "mittel", "中", "普通"},
                                                    {"high", "hoch", "高"},
                                                    {"urgent", "rush", "dringend", "eilig", "紧急"}}};
    for (int level = 0; level < std::ssize(levels) && row.filled(Field::Priority); ++level) {
        if (levels[level].contains(row.cell(Field::Priority).text, Qt::CaseInsensitive)) {
            return lowestFirst ? std::ssize(levels) - level : level + 1;
        }
    }
    return row.number(Field::Priority);
}

/// The numbers of ids such as 0020, Op20, 20a or 2.10, if all ids have that form. Names have no order.
std::optional<std::vector<double>> numbersIn(const std::vector<PlanOperation>& operations) {
    static const QRegularExpression numbered(R"(^(\D*)(\d+)(?:\.(\d{1,5})|([a-z]))?$)");
    std::vector<double> numbers;
    QString prefix;
    for (const PlanOperation& operation : operations) {
        const QRegularExpressionMatch found = numbered.match(QString::fromStdString(operation.id).toLower());
        if (!found.hasMatch() || (!numbers.empty() && found.captured(1) != prefix)) {
            return std::nullopt;
        }
        prefix = found.captured(1);
        const int minor = found.capturedLength(4) > 0 ? found.captured(4).front().unicode() : found.captured(3).toInt();
        numbers.push_back(found.captured(2).toDouble() + minor / 1e5);
    }
    return numbers;
}

void readLockedWork(RowReader& row, PlanLock& lock) {
    if (!row.filled(Field::LockedWork)) {
        return;
    }
    if (auto work = parseRowsJson<PlanStint>(row.cell(Field::LockedWork).text)) {
        lock.work = std::move(*work);
    } else {
        row.refuse(row.column(Field::LockedWork),
                   message("this is not a list of stints as Gantry writes it; empty the cell"));
    }
}

} // namespace

bool wouldBeReordered(const std::vector<PlanOperation>& operations) {
    const auto numbers = numbersIn(operations);
    return numbers && !std::ranges::is_sorted(*numbers);
}

OrderReader::Draft* OrderReader::draftOf(RowReader& row, Field field, Drafts& drafts) {
    const std::optional<std::size_t> above =
        std::exchange(sheet_, &row.sheet()) == &row.sheet() ? draftAbove_ : std::nullopt;
    draftAbove_ = above;
    if (const std::optional<std::string> id = row.text(field)) {
        const QString key = keyOf(*id, conventions_);
        if (!drafts.positionOf.contains(key)) {
            if (ordersListed_ && field == Field::Order && row.mapping().role == Role::Operations) {
                row.warn(row.column(field), message("\"%1\" is not in the list of orders, and is added", *id));
            }
            drafts.positionOf[key] = drafts.list.size();
            drafts.list.push_back({.job = {*id}, .place = row.place()});
        }
        draftAbove_ = drafts.positionOf[key];
    } else if (!above || row.mapping().role == Role::Orders) {
        row.refuse(field, message("this cell must not be empty"));
        return nullptr;
    }
    if (draftAbove_ != above) {
        stepAbove_.reset();
    }
    return &drafts.list[*draftAbove_];
}

void OrderReader::readOrder(RowReader& row) {
    ordersListed_ = true;
    if (Draft* order = draftOf(row, Field::Order, orders_)) {
        readOrderFields(row, *order);
        settle(order->job.extra, row.extra(Field::Extra), row, Field::Extra, order->firstRows);
    }
}

void OrderReader::readOrderFields(RowReader& row, Draft& draft) {
    // Beside operations, the column of other fields is theirs.
    static const FieldChoice ofOrder{.without = {"id", kExtra}};
    settle(draft.itemName, row.text(Field::ItemName), row, Field::ItemName, draft.firstRows);
    settleCells(draft.job, ofOrder, row, draft.firstRows);
    settle(draft.priority, priorityOf(row, conventions_.lowPriorityFirst), row, Field::Priority, draft.firstRows);
}

void OrderReader::readOperation(RowReader& row) {
    const bool byOrder = row.column(Field::Order) >= 0;
    // Without a list of orders, each item is made once.
    Draft* draft = draftOf(row, byOrder ? Field::Order : Field::Item, byOrder || !ordersListed_ ? orders_ : items_);
    if (draft == nullptr) {
        return;
    }
    readOrderFields(row, *draft);
    const std::vector<Column>& columns = row.mapping().columns;
    bool speaksOfWork = row.filled(Field::Operation) || row.filled(Field::Machine) || row.filled(Field::WorkCentre);
    for (int column = 0; column < std::ssize(columns) && !speaksOfWork; ++column) {
        speaksOfWork = infoOf(columns[column].field).content == Content::Duration && !isNone(row.cell(column));
    }
    if (speaksOfWork) {
        Step& step = stepOf(row, *draft);
        readStepFields(row, step);
        readNamedNeeds(row, step);
        readOptions(row, step);
    } else if (stepAbove_) {
        // A row of its own for a further skill or tool.
        for (const Field field : {Field::Skills, Field::Tool}) {
            std::ranges::move(staff_.needsIn(row, field),
                              std::back_inserter(draft->steps[*stepAbove_].operation.needs));
        }
    }
}

OrderReader::Step& OrderReader::stepOf(RowReader& row, Draft& draft) {
    const std::optional<std::string> given = row.text(Field::Operation);
    if (!given && row.column(Field::Operation) >= 0) {
        if (stepAbove_) {
            return draft.steps[*stepAbove_];
        }
        row.refuse(Field::Operation, message("this cell must not be empty"));
    }
    const std::string id = given.value_or(std::to_string(draft.steps.size() + 1));
    const QString key = keyOf(id, conventions_);
    if (!draft.stepOf.contains(key)) {
        draft.stepOf[key] = draft.steps.size();
        draft.steps.push_back({.operation = {id}});
    } else if (draft.stepOf[key] + 1 < draft.steps.size() && !numbersIn({{id}})) {
        row.warn(row.column(Field::Operation),
                 message("\"%1\" came before, so this is another machine for it, not a further operation", id));
    }
    stepAbove_ = draft.stepOf[key];
    return draft.steps[*stepAbove_];
}

void OrderReader::readStepFields(RowReader& row, Step& step) {
    static const FieldChoice ofOperation{.without = {"id"}};
    PlanOperation& operation = step.operation;
    settle(step.position, row.number(Field::Position), row, Field::Position, step.firstRows);
    settleCells(operation, ofOperation, row, step.firstRows);
    if (row.filled(Field::Needs)) {
        settle(operation.needs, std::optional(staff_.needsIn(row, Field::Needs)), row, Field::Needs, step.firstRows);
    }
    if (row.filled(Field::LockedMachine) || row.filled(Field::LockedStart)) {
        settleCells(operation.lock ? *operation.lock : operation.lock.emplace(), {}, row, step.firstRows);
        readLockedWork(row, *operation.lock);
    }
    if (row.filled(Field::RanFrom) || row.filled(Field::RanUntil)) {
        PlanActual& actual = operation.actual ? *operation.actual : operation.actual.emplace();
        if (!row.filled(Field::RanFrom)) {
            row.refuse(Field::RanUntil, message("an operation that has ended needs its actual start too"));
        }
        if (!row.filled(Field::RanOn)) {
            settle(actual.machine, row.text(Field::Machine), row, Field::RanOn, step.firstRows);
        }
        settleCells(actual, {}, row, step.firstRows);
    }
}

void OrderReader::weighPriorities() {
    double lowest = limits::kWeight;
    double highest = 0;
    for (const Draft& order : orders_.list) {
        lowest = std::min(lowest, order.priority.value_or(lowest));
        highest = std::max(highest, order.priority.value_or(highest));
    }
    for (Draft& order : orders_.list) {
        if (order.priority && !order.firstRows.contains(Field::Weight)) {
            // With a weight of 0, an order's due date would count for nothing.
            order.job.weight =
                conventions_.lowPriorityFirst ? highest + 1 - *order.priority : *order.priority + (lowest == 0 ? 1 : 0);
        }
    }
}

std::vector<PlanOperation> OrderReader::inRunningOrder(std::vector<Step> steps) {
    std::vector<PlanOperation> operations;
    std::vector<double> ranks;
    for (Step& step : steps) {
        if (step.namesNeeds) {
            liftSharedNeeds(step.operation);
        }
        operations.push_back(std::move(step.operation));
        if (step.position) {
            ranks.push_back(*step.position);
        }
    }
    if (ranks.size() < operations.size()) {
        ranks = numbersIn(operations).value_or(std::vector<double>(operations.size()));
    }
    std::vector<std::size_t> order(operations.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::size_t step) { return std::pair(ranks[step], step); });
    std::vector<PlanOperation> sorted;
    sorted.reserve(order.size());
    for (const std::size_t step : order) {
        sorted.push_back(std::move(operations[step]));
    }
    return sorted;
}

/// Gives the names that a job refers to the spelling that they have elsewhere.
void OrderReader::respell(PlanJob& job) {
    job.family = shop_.family(job.family);
    for (std::string& part : job.after) {
        const auto found = orders_.positionOf.constFind(keyOf(part, conventions_));
        part = found == orders_.positionOf.constEnd() ? part : orders_.list[*found].job.id;
    }
    for (PlanOperation& operation : job.operations) {
        operation.family = shop_.family(operation.family);
    }
}

const OrderReader::Draft* OrderReader::itemOf(const Draft& order) const {
    const auto item = items_.positionOf.constFind(keyOf(order.job.item, conventions_));
    return item != items_.positionOf.constEnd() ? &items_.list[*item] : nullptr;
}

const std::vector<OrderReader::Step>& OrderReader::routingOf(const Draft& order) const {
    const Draft* item = itemOf(order);
    return order.steps.empty() && item != nullptr ? item->steps : order.steps;
}

/// The item gets one spelling, by which its lots know each other, and its description names an order without a name.
void OrderReader::describeItem(const Draft& order, PlanJob& job) {
    const Draft* item = itemOf(order);
    std::string& spelling = itemSpellings_[keyOf(job.item, conventions_)];
    job.item = spelling.empty() ? spelling = job.item : spelling;
    if (job.name.empty()) {
        job.name = order.itemName.empty() && item != nullptr ? item->itemName : order.itemName;
    }
    if (!conventions_.verbatim && isNone({QString::fromStdString(job.item)})) {
        job.item.clear();
    }
}

/// Before the routings are copied from the items to their orders.
void OrderReader::checkRoutingSizes() {
    std::size_t operations = 0;
    for (const Draft& order : orders_.list) {
        const std::vector<Step>& routing = routingOf(order);
        operations += routing.size();
        if (operations > limits::kOperations) {
            throw BeyondLimit{{order.place, tooManyOperations()}};
        }
        for (std::size_t step = 0; order.steps.empty() && step < routing.size(); ++step) {
            shop_.countRepeats(routing[step].operation.options.size(), [&] { return order.place; });
        }
    }
}

std::vector<PlanJob> OrderReader::finish(const Plan* base, Diagnostics& diagnostics) {
    std::set<QString> known;
    for (std::size_t job = 0; base != nullptr && job < base->jobs.size(); ++job) {
        known.insert({keyOf(base->jobs[job].id, conventions_), keyOf(base->jobs[job].lotOf, conventions_)});
    }
    checkRoutingSizes();
    weighPriorities();
    std::vector<PlanJob> jobs;
    for (Draft& order : orders_.list) {
        if (order.steps.empty()) {
            order.steps = routingOf(order);
        }
        if (order.steps.empty() && !conventions_.verbatim && !known.contains(keyOf(order.job.id, conventions_))) {
            diagnostics.push_back({order.place, order.job.item.empty()
                                                    ? message("the order %1 has no operations", order.job.id)
                                                    : message("there is no routing for the item %1 of order %2",
                                                              order.job.item, order.job.id)});
        }
        PlanJob& job = jobs.emplace_back(order.job);
        describeItem(order, job);
        job.operations = inRunningOrder(std::move(order.steps));
        respell(job);
    }
    return jobs;
}

} // namespace gantry::tables
