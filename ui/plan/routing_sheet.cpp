#include "engine/io/import/working_days.h"
#include "ui/plan/list_sheet.h"
#include "ui/plan/machine_formats.h"
#include "ui/plan/operation_formats.h"
#include "ui/plan/plan_sheets.h"

#include <numeric>

// While it is shown or edited, a routing is unfolded: each row is an operation with exactly one option. Rows with the
// same id are folded into one operation again, which takes its name, needs, lock and so on from the first of them.
namespace gantry {
namespace {

using Routing = std::vector<PlanOperation>;

Routing unfolded(const Routing& routing) {
    Routing rows;
    for (const PlanOperation& operation : routing) {
        for (const PlanOption& option : operation.options.empty() ? std::vector<PlanOption>(1) : operation.options) {
            rows.emplace_back(operation).options = {option};
        }
    }
    return rows;
}

int firstRowOf(const Routing& rows, const std::string& id) {
    return static_cast<int>(std::ranges::find(rows, id, &PlanOperation::id) - rows.begin());
}

std::optional<int> stepNumber(const PlanOperation& operation) {
    bool isNumber = false;
    const int number = toText(operation.id).toInt(&isNumber);
    return isNumber ? std::optional(number) : std::nullopt;
}

bool isNumbered(const Routing& routing) {
    return std::ranges::all_of(routing, [](const PlanOperation& step) { return stepNumber(step).has_value(); });
}

/// Counts on in tens, or in ones where the routing does.
std::string nextStepId(const Routing& rows) {
    long long highest = 0;
    for (const PlanOperation& row : rows) {
        highest = std::max<long long>(highest, stepNumber(row).value_or(0));
    }
    return std::to_string(highest + (highest < 10 && highest > 0 ? 1 : 10));
}

/// The rows in the order in which they will be shown. A routing that ran by its numbers stays so, when one is added.
std::vector<int> foldingOrder(const Routing& rows, const Routing& before) {
    const auto isNew = [&](const PlanOperation& row) { return firstRowOf(before, row.id) == std::ssize(before); };
    const bool byNumber =
        isNumbered(rows) && std::ranges::is_sorted(before, {}, stepNumber) && std::ranges::any_of(rows, isNew);
    std::vector<int> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int row) {
        return std::pair(byNumber ? *stepNumber(rows[row]) : 0, firstRowOf(rows, rows[row].id));
    });
    return order;
}

/// Returns where the row `followed` has gone.
int fold(Routing& rows, const Routing& before, int followed) {
    const std::vector<int> order = foldingOrder(rows, before);
    Routing routing;
    for (const int row : order) {
        if (routing.empty() || routing.back().id != rows[row].id) {
            routing.push_back(rows[row]);
        } else {
            routing.back().options.push_back(rows[row].options.front());
        }
    }
    for (PlanOperation& operation : routing) {
        if (operation.options == std::vector<PlanOption>(1)) {
            operation.options.clear();
        }
    }
    rows = std::move(routing);
    return static_cast<int>(std::ranges::find(order, followed) - order.begin());
}

/// Swaps the row's whole operation with its neighbour.
int moveOperation(Routing& rows, int row, int step) {
    const auto rowsOf = [&](int member) {
        const auto isOther = [&](const PlanOperation& other) { return other.id != rows[member].id; };
        int first = member;
        while (first > 0 && !isOther(rows[first - 1])) {
            --first;
        }
        return std::pair(first,
                         static_cast<int>(std::find_if(rows.begin() + member, rows.end(), isOther) - rows.begin()));
    };
    const auto [first, end] = rowsOf(row);
    const int neighbour = step < 0 ? first - 1 : end;
    if (neighbour < 0 || neighbour >= std::ssize(rows)) {
        return row;
    }
    const auto [otherFirst, otherEnd] = rowsOf(neighbour);
    std::rotate(rows.begin() + std::min(first, otherFirst), rows.begin() + std::max(first, otherFirst),
                rows.begin() + std::max(end, otherEnd));
    return row + step * (otherEnd - otherFirst);
}

/// A row that takes another operation's id becomes one more machine of that operation.
Refusal renumber(Routing& rows, int row, const QString& text) {
    if (text.isEmpty()) {
        return Text::tr("An operation needs a number. For one more machine, repeat the number of its operation.");
    }
    if (const int joined = firstRowOf(rows, text.toStdString()); joined < std::ssize(rows)) {
        PlanOperation merged = rows[joined];
        merged.options = rows[row].options;
        rows[row] = std::move(merged);
    }
    rows[row].id = text.toStdString();
    return {};
}

Heading placeHeading(const Plan& plan) {
    Heading heading = headingOf(descriptionOf(&PlanOption::machine));
    if (!std::ranges::all_of(plan.machines, &std::string::empty, &PlanMachine::centre)) {
        heading.title = Text::tr("Machine or centre");
        heading.help = Text::tr("A work centre stands for each of its machines that has no row of its own");
    }
    return heading;
}

bool standsFor(const PlanOption& option, const PlanMachine& machine) {
    return option.centre.empty() ? machine.id == option.machine : machine.centre == option.centre;
}

/// Tells an option's column of needs from the operation's.
constexpr const char* kOptionNeeds = "option needs";

std::string columnFieldOf(const Routing& routing, const Place& place) {
    const std::string field = wholeFieldOf(place);
    if (field == "needs" && place.option >= 0) {
        const std::vector<PlanOption>& options = routing[place.item].options;
        return place.option < std::ssize(options) && !options[place.option].needs.empty() ? kOptionNeeds : field;
    }
    return field == "options" || field == "centre" ? "machine" : field;
}

class RoutingSheet : public ListSheet<PlanOperation> {
public:
    RoutingSheet(const SharedPlan& plan, int job, const std::shared_ptr<const Routing>& rows)
        : ListSheet(rows, [job](Plan& draft) -> Routing& { return draft.jobs[job].operations; }), job_(job),
          rows_(rows) {
        addColumns(plan);
        addDays();
        // Most plans have no past, and the table is wide enough without it.
        if (plan->now || std::ranges::any_of(*rows, [](const PlanOperation& row) { return row.actual.has_value(); })) {
            addProgressColumns(plan);
        }
        addRowCommands(plan);
    }

private:
    void addColumns(const SharedPlan& plan) {
        add(headingOf(descriptionOf(&PlanOperation::id)), &PlanOperation::id, plainText()).write =
            [job = job_](Plan& draft, int row, const QString& text) {
                return renumber(draft.jobs[job].operations, row, text);
            };
        share(addFields(plan, {.first = {"name"}, .withOthers = false}));
        const auto optionOf = [](auto& row) -> auto& { return row.options.front(); };
        add(placeHeading(*plan), optionOf, optionPlaceFormat(plan));
        addFields<PlanOption>(plan, {.without = {"machine", "centre"}}, optionOf);
        if (dealsWithResources(*plan)) {
            addNeeds(plan).isSpare = false;
            share(columns.back());
            addNeeds<PlanOption>(plan, optionOf).heading.field = kOptionNeeds;
        }
        share(addFields(plan, {.first = {"wait"}, .without = {"id", "name"}}));
        columnFor("size").isSpare &= !usesBatchMachine(*plan);
        addPartColumn("lock", headingOf(descriptionOf(&PlanLock::machine)), lockedMachine(plan));
        columns.back().choices = [plan, rows = rows_](int row) { return machinesOf(*plan, *rows, row); };
        addPartColumn("lock", headingOf(descriptionOf(&PlanLock::start)), lockedStart(plan));
    }

    /// A wait goes on around the clock, and processing in its machine's working time.
    void addDays() {
        acceptDays(columnFor("wait"), [](const Plan& /*draft*/, int /*row*/) { return tables::kSecondsOfDay; });
        acceptDays(columnFor("time"), [job = job_](const Plan& draft, int row) {
            const PlanOption& option = draft.jobs[job].operations[row].options.front();
            const auto machine =
                std::ranges::find_if(draft.machines, [&](const PlanMachine& one) { return standsFor(option, one); });
            return machine != draft.machines.end() ? std::optional(tables::workingDayOf(draft, machine->calendar))
                                                   : std::nullopt;
        });
    }

    [[nodiscard]] bool usesBatchMachine(const Plan& plan) const {
        return std::ranges::any_of(plan.machines, [this](const PlanMachine& machine) {
            return machine.isBatch() && std::ranges::any_of(*rows_, [&](const PlanOperation& row) {
                       return standsFor(row.options.front(), machine);
                   });
        });
    }

    void addProgressColumns(const SharedPlan& plan) {
        addPartColumn("actual", headingOf(descriptionOf(&PlanActual::start)), actualStart(plan));
        forEachCell<PlanActual>({.first = {"end"}, .without = {"start", "resources"}},
                                [&]<typename Value>(const PlanField<PlanActual, Value>& field) {
                                    if constexpr (Editable<Value>) {
                                        addPartColumn("actual", headingOf(field.description, plan->unit),
                                                      ofActual(field.member, formatOf(field, plan)));
                                    }
                                });
        if (dealsWithResources(*plan)) {
            addPartColumn("actual", headingOf(descriptionOf(&PlanActual::resources)),
                          ofActual(&PlanActual::resources, nameList(resourceChoice(plan))));
        }
    }

    /// Even without any, a routing may name some, and that has to be seen to be mended.
    [[nodiscard]] bool dealsWithResources(const Plan& plan) const {
        return !plan.resources.empty() || std::ranges::any_of(*rows_, [](const PlanOperation& row) {
            return !row.needs.empty() || !row.options.front().needs.empty() ||
                   (row.actual && !row.actual->resources.empty());
        });
    }

    void addPartColumn(const char* part, Heading heading, const CellFormat<PlanOperation>& format) {
        heading.field = part;
        share(add(heading, std::identity(), format));
    }

    void addRowCommands(const SharedPlan& plan) {
        const int job = job_;
        sortable = false;
        prepare = [job, rows = rows_](Plan& draft) { draft.jobs[job].operations = *rows; };
        settle = [job, plan](Plan& draft, int row) {
            return fold(draft.jobs[job].operations, plan->jobs[job].operations, row);
        };
        append = [job](Plan& draft) {
            Routing& rows = draft.jobs[job].operations;
            rows.push_back({.id = nextStepId(rows), .options = {PlanOption()}});
        };
        move = [job](Plan& draft, int row, int step) { return moveOperation(draft.jobs[job].operations, row, step); };
        locate = [job, plan](const Place& place) { return spotOf(plan->jobs[job].operations, job, place); };
    }

    /// A field of the operation is shown in its first row only, and can be typed into any of them.
    void share(SheetColumn& column) const {
        column.continues = [rows = rows_](int row) { return row > 0 && (*rows)[row - 1].id == (*rows)[row].id; };
        column.text = [continues = column.continues, text = column.text](int row) {
            return continues(row) ? QString() : text(row);
        };
        column.write = [job = job_, write = column.write](Plan& draft, int row, const QString& text) {
            const Routing& rows = draft.jobs[job].operations;
            const int first = firstRowOf(rows, rows[row].id);
            return text.isEmpty() && row != first ? Refusal() : write(draft, first, text);
        };
    }

    void share(std::span<SheetColumn> shared) const {
        std::ranges::for_each(shared, [this](SheetColumn& column) { share(column); });
    }

    static QStringList machinesOf(const Plan& plan, const Routing& rows, int row) {
        QStringList machines;
        for (const PlanOperation& other : rows) {
            if (row >= 0 && other.id == rows[row].id) {
                machines += machinesOfOption(plan, other.options.front());
            }
        }
        machines.removeDuplicates();
        return machines;
    }

    static std::optional<SheetSpot> spotOf(const Routing& routing, int job, const Place& place) {
        if (place.section != Section::Jobs || place.row != job || place.item >= std::ssize(routing) ||
            (place.item < 0 && place.field != "operations")) {
            return std::nullopt;
        }
        int row = std::max(place.option, 0);
        for (int step = 0; step < place.item; ++step) {
            row += std::max(1, static_cast<int>(routing[step].options.size()));
        }
        return SheetSpot{row, columnFieldOf(routing, place)};
    }

    int job_;
    std::shared_ptr<const Routing> rows_;
};

} // namespace

Sheet routingSheet(const SharedPlan& plan, int job) {
    return RoutingSheet(plan, job, std::make_shared<const Routing>(unfolded(plan->jobs[job].operations))).finish();
}

} // namespace gantry
