#include "ui/plan/plan_tables.h"

#include "engine/io/wording.h"
#include "ui/common/text.h"

#include <QStringList>

namespace gantry {
namespace {

QString cellText(const std::string& text) {
    return toText(text);
}

QString cellText(double number) {
    return decimalText(number);
}

QString cellText(const Moment& moment) {
    if (const auto* units = std::get_if<double>(&moment)) {
        return decimalText(*units);
    }
    const auto& written = std::get<std::string>(moment);
    const std::optional<IsoDateTime> date = parseIsoDateTime(written);
    return date && !date->offset ? dateText(date->local, Text::tr("ddd d MMM yyyy, HH:mm")) : toText(written);
}

QString cellText(const std::optional<Moment>& moment) {
    return moment ? cellText(*moment) : QString();
}

QString cellText(const PlanPeriod& period) {
    return Text::tr("%1 to %2").arg(cellText(period.from), cellText(period.to));
}

QString cellText(const std::optional<PlanLock>& lock) {
    if (!lock) {
        return {};
    }
    return lock->start ? Text::tr("%1 at %2").arg(toText(lock->machine), cellText(lock->start)) : toText(lock->machine);
}

template <typename Item>
QString cellText(const std::vector<Item>& items) {
    QStringList texts;
    for (const Item& item : items) {
        texts.push_back(cellText(item));
    }
    return texts.join("; ");
}

/// Builds a table with a column for each field of a list's rows.
template <typename Row>
class FieldTable {
public:
    explicit FieldTable(std::shared_ptr<const std::vector<Row>> rows) : rows_(std::move(rows)) {}

    /// A column that would be empty or zero throughout is left out.
    template <typename Field>
    FieldTable& addIfUsed(const QString& title, Field Row::*field) {
        const bool used = std::ranges::any_of(*rows_, [&](const Row& row) { return row.*field != Field{}; });
        return used ? add(title, field) : *this;
    }

    template <typename Field>
    FieldTable& add(const QString& title, Field Row::*field) {
        columns_.push_back({title, [rows = rows_, field](int row) { return cellText((*rows)[row].*field); },
                            std::is_arithmetic_v<Field> ? Qt::AlignRight : Qt::AlignLeft});
        return *this;
    }

    [[nodiscard]] Table table() const { return {static_cast<int>(rows_->size()), columns_}; }

private:
    std::shared_ptr<const std::vector<Row>> rows_;
    std::vector<TableColumn> columns_;
};

struct RoutingRow {
    std::string operation;
    std::string name;
    std::string family;
    std::string machine;
    double setup = 0;
    double time = 0;
    double perPiece = 0;
    double wait = 0;
    std::optional<PlanLock> lock;
};

std::vector<RoutingRow> routingRows(const PlanJob& job) {
    std::vector<RoutingRow> rows;
    for (const PlanOperation& step : job.operations) {
        RoutingRow row{
            .operation = step.id, .name = step.name, .family = step.family, .wait = step.wait, .lock = step.lock};
        if (step.options.empty()) {
            rows.push_back(row);
        }
        for (const PlanOption& option : step.options) {
            row.machine = option.machine;
            row.setup = option.setup;
            row.time = option.time;
            row.perPiece = option.perPiece;
            rows.push_back(row);
        }
    }
    return rows;
}

} // namespace

Table ordersTable(const std::shared_ptr<const Plan>& plan) {
    return FieldTable<PlanJob>({plan, &plan->jobs})
        .add(Text::tr("Order"), &PlanJob::id)
        .addIfUsed(Text::tr("Name"), &PlanJob::name)
        .add(Text::tr("Quantity"), &PlanJob::quantity)
        .addIfUsed(Text::tr("Family"), &PlanJob::family)
        .addIfUsed(Text::tr("Release"), &PlanJob::release)
        .addIfUsed(Text::tr("Due"), &PlanJob::due)
        .add(Text::tr("Weight"), &PlanJob::weight)
        .addIfUsed(Text::tr("After"), &PlanJob::after)
        .table();
}

Table routingTable(const std::shared_ptr<const Plan>& plan, int job) {
    const auto withUnit = [unit = unitSymbol(plan->unit)](const QString& title) {
        return unit.isEmpty() ? title : Text::tr("%1 (%2)").arg(title, unit);
    };
    return FieldTable<RoutingRow>(std::make_shared<const std::vector<RoutingRow>>(routingRows(plan->jobs[job])))
        .add(Text::tr("Operation"), &RoutingRow::operation)
        .addIfUsed(Text::tr("Name"), &RoutingRow::name)
        .add(Text::tr("Machine"), &RoutingRow::machine)
        .addIfUsed(withUnit(Text::tr("Setup")), &RoutingRow::setup)
        .addIfUsed(withUnit(Text::tr("Time")), &RoutingRow::time)
        .addIfUsed(withUnit(Text::tr("Per piece")), &RoutingRow::perPiece)
        .addIfUsed(withUnit(Text::tr("Wait after")), &RoutingRow::wait)
        .addIfUsed(Text::tr("Family"), &RoutingRow::family)
        .addIfUsed(Text::tr("Locked to"), &RoutingRow::lock)
        .table();
}

Table machinesTable(const std::shared_ptr<const Plan>& plan) {
    return FieldTable<PlanMachine>({plan, &plan->machines})
        .add(Text::tr("Machine"), &PlanMachine::id)
        .addIfUsed(Text::tr("Name"), &PlanMachine::name)
        .addIfUsed(Text::tr("Calendar"), &PlanMachine::calendar)
        .addIfUsed(Text::tr("Set up for"), &PlanMachine::family)
        .addIfUsed(Text::tr("Down"), &PlanMachine::down)
        .table();
}

Table problemsTable(const Diagnostics& diagnostics) {
    const auto found = std::make_shared<const Diagnostics>(diagnostics);
    const auto kind = [found](int row) {
        return (*found)[row].severity == Severity::Error ? Text::tr("Error") : Text::tr("Warning");
    };
    return {static_cast<int>(found->size()),
            {{Text::tr("Kind"), kind},
             {Text::tr("Where"), [found](int row) { return describe((*found)[row].place); }},
             {Text::tr("Problem"), [found](int row) { return translated((*found)[row].cause); }}}};
}

} // namespace gantry
