#include "ui/plan/plan_tables.h"

#include "engine/io/wording.h"
#include "ui/common/text.h"

#include <QStringList>

#include <cmath>

namespace gantry {
namespace {

/// A field of the plan as the text of its cell.
struct CellText {
    Timebase timebase;

    QString operator()(const std::string& text) const { return toText(text); }
    QString operator()(double number) const { return decimalText(number); }
    QString operator()(LocalTime time) const { return dateText(time, Text::tr("ddd d MMM yyyy, HH:mm")); }
    QString operator()(const std::optional<Moment>& moment) const { return moment ? (*this)(*moment) : QString(); }

    QString operator()(const Moment& moment) const {
        if (const auto* units = std::get_if<double>(&moment)) {
            const double ticks = *units * static_cast<double>(timebase.ticksPerUnit());
            return timebase.hasDates() ? (*this)(timebase.toLocal(std::llround(ticks))) : decimalText(*units);
        }
        const auto& written = std::get<std::string>(moment);
        const std::optional<IsoDateTime> date = parseIsoDateTime(written);
        return date && !date->offset ? (*this)(date->local) : toText(written);
    }

    QString operator()(const PlanPeriod& period) const {
        return Text::tr("%1 to %2").arg((*this)(period.from), (*this)(period.to));
    }

    QString operator()(const std::optional<PlanLock>& lock) const {
        const QString machine = lock ? toText(lock->machine) : QString();
        return lock && lock->start ? Text::tr("%1 at %2").arg(machine, (*this)(lock->start)) : machine;
    }

    template <typename Item>
    QString operator()(const std::vector<Item>& items) const {
        QStringList texts;
        for (const Item& item : items) {
            texts.push_back((*this)(item));
        }
        return texts.join("; ");
    }
};

/// Builds a table with a column for each field of a list's rows.
template <typename Row>
class FieldTable {
public:
    FieldTable(const PlanSnapshot& snapshot, std::shared_ptr<const std::vector<Row>> rows)
        : text_{snapshot.problem ? snapshot.problem->timebase : Timebase()}, rows_(std::move(rows)) {}

    /// A column that would be empty or zero throughout is left out.
    template <typename Field>
    FieldTable& addIfUsed(const QString& title, Field Row::*field) {
        const bool used = std::ranges::any_of(*rows_, [&](const Row& row) { return row.*field != Field{}; });
        return used ? add(title, field) : *this;
    }

    template <typename Field>
    FieldTable& add(const QString& title, Field Row::*field) {
        columns_.push_back({title, [text = text_, rows = rows_, field](int row) { return text((*rows)[row].*field); },
                            std::is_arithmetic_v<Field> ? Qt::AlignRight : Qt::AlignLeft});
        return *this;
    }

    [[nodiscard]] Table table() const { return {static_cast<int>(rows_->size()), columns_}; }

private:
    CellText text_;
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

Table ordersTable(const PlanSnapshot& snapshot) {
    return FieldTable<PlanJob>(snapshot, {snapshot.plan, &snapshot.plan->jobs})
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

Table routingTable(const PlanSnapshot& snapshot, int job) {
    const auto withUnit = [unit = unitSymbol(snapshot.plan->unit)](const QString& title) {
        return unit.isEmpty() ? title : Text::tr("%1 (%2)").arg(title, unit);
    };
    return FieldTable<RoutingRow>(
               snapshot, std::make_shared<const std::vector<RoutingRow>>(routingRows(snapshot.plan->jobs[job])))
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

Table machinesTable(const PlanSnapshot& snapshot) {
    return FieldTable<PlanMachine>(snapshot, {snapshot.plan, &snapshot.plan->machines})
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
