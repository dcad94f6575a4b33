#include "ui/report/summary_section.h"

#include "engine/io/wording.h"
#include "engine/schedule/explain/explanation_text.h"
#include "engine/schedule/orders.h"
#include "ui/common/text/explanation_facts.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"
#include "ui/report/report_text.h"

#include <algorithm>
#include <array>
#include <span>

namespace gantry {
namespace {

/// Processing and setup as shares of the machine's working time.
void paintLoadBar(QPainter& painter, const QRectF& cell, const MachineLoad& load, const Theme& theme) {
    const QRectF bar = cell.adjusted(0, 2, 0, -2);
    const auto open = static_cast<double>(std::max<Time>(1, load.processing + load.setup + load.idle));
    const double processing = bar.width() * static_cast<double>(load.processing) / open;
    painter.fillRect(bar, theme.closed);
    painter.fillRect(QRectF(bar.topLeft(), QSizeF(bar.width() * load.use(), bar.height())), theme.setup);
    painter.fillRect(QRectF(bar.topLeft(), QSizeF(processing, bar.height())),
                     theme.monochrome ? theme.rule.lighter(115) : fillColour(0));
}

/// They are all machines, or all people and tools.
void addLoadTable(PagedDocument& document, const ScheduledPlan& shown, std::vector<AssetLoad> all) {
    const Problem& problem = *shown.problem;
    const auto loads = std::make_shared<const std::vector<AssetLoad>>(std::move(all));
    const bool ofMachines = !loads->front().asset().isResource();
    Table table{static_cast<int>(loads->size()),
                {{ofMachines ? Text::tr("Machine") : Text::tr("Person or tool"),
                  [=](int row) { return assetLabel(*shown.plan, (*loads)[row].asset()); }},
                 {Text::tr("Use"), [=](int row) { return percentText((*loads)[row].use()); }, Qt::AlignRight},
                 {problem.hasSetups() ? Text::tr("Processing, then setup") : QString(), {}}}};
    const auto addDuration = [&](bool applies, const QString& title, Time MachineLoad::*part) {
        if (applies) {
            table.columns.push_back(
                {title, [=](int row) { return durationLabel(shown.problem->timebase, (*loads)[row].*part); },
                 Qt::AlignRight});
        }
    };
    addDuration(true, Text::tr("Processing"), &MachineLoad::processing);
    addDuration(problem.hasSetups(), Text::tr("Setup"), &MachineLoad::setup);
    addDuration(true, Text::tr("Idle"), &MachineLoad::idle);
    addDuration(!ofMachines || problem.hasClosedTime(), ofMachines ? Text::tr("Closed") : Text::tr("Away"),
                &MachineLoad::closed);
    TableStyle style{.linesPerRow = 1};
    style.drawings[2] = {document.body().width() / 4,
                         [loads, theme = document.theme()](QPainter& painter, const QRectF& cell, int row) {
                             paintLoadBar(painter, cell, (*loads)[row], theme);
                         }};
    document.addHeading(ofMachines ? Text::tr("Machine load") : Text::tr("Load of people and tools"));
    document.addTable(std::move(table), std::move(style));
}

void addLoads(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt) {
    if (auto loads = limitedLoads(*shown.problem, loadsIn(*shown.problem, *shown.schedule, excerpt)); !loads.empty()) {
        addLoadTable(document, shown, std::move(loads));
    }
    if (const auto loads = resourceLoadsIn(*shown.problem, *shown.schedule, excerpt); !loads.empty()) {
        addLoadTable(document, shown, assetLoads(loads));
    }
}

QString longestHoldUp(const ScheduledPlan& shown, JobId job, const OrderExplanation& order) {
    if (order.earliestCompletion > shown.problem->jobs[job].due.value_or(kNever)) {
        return Text::tr("late even in an empty shop");
    }
    const std::vector<Cause> causes = causesOfDelay(order);
    if (causes.empty()) {
        return {};
    }
    const QString words = translated(causeText(causes.front()));
    const QString awaited = mostAwaited(shown, order, causes.front());
    return awaited.isEmpty() ? words : Text::tr("%1 (%2)").arg(words, awaited);
}

using SharedOrders = std::shared_ptr<const std::vector<OrderExplanation>>;

void addLateOrders(PagedDocument& document, const ScheduledPlan& shown, std::span<const ScheduledOrder> late,
                   const SharedOrders& orders) {
    const auto listed = std::make_shared<const std::vector<ScheduledOrder>>(late.begin(), late.end());
    const auto written = [=](int row) -> const PlanJob& { return shown.plan->jobs[(*listed)[row].deciding]; };
    const auto order = [=](int row) -> const OrderExplanation& { return (*orders)[(*listed)[row].deciding]; };
    const auto moment = [=](Time at) { return pointLabel(shown.problem->timebase, at); };
    Table table{
        static_cast<int>(late.size()),
        {{Text::tr("Order"), [=](int row) { return toText(orderIdOf(written(row))); }},
         {Text::tr("Late by"), [=](int row) { return durationLabel(shown.problem->timebase, order(row).delay); },
          Qt::AlignRight},
         {Text::tr("Quantity"), [=](int row) { return decimalText(quantityOf(shown.plan->jobs, (*listed)[row].lots)); },
          Qt::AlignRight},
         {Text::tr("Due"), [=](int row) { return moment(order(row).completion - order(row).delay); }},
         {Text::tr("Complete"), [=](int row) { return moment((*listed)[row].completion); }},
         {Text::tr("Longest hold-up"),
          [=](int row) { return longestHoldUp(shown, (*listed)[row].deciding, order(row)); }}}};
    auto place = table.columns.begin() + 2;
    const auto addIfGiven = [&](const QString& title, std::string PlanJob::*text) {
        if (std::ranges::any_of(late, [&](const auto& it) { return !(shown.plan->jobs[it.deciding].*text).empty(); })) {
            place = table.columns.insert(place, {title, [=](int row) { return toText(written(row).*text); }}) + 1;
        }
    };
    addIfGiven(Text::tr("Name"), &PlanJob::name);
    addIfGiven(Text::tr("Item"), &PlanJob::item);
    addIfGiven(Text::tr("Customer"), &PlanJob::customer);
    const auto tone = [](int /*row*/, int column) {
        return column < 2 ? std::array{CellTone::Strong, CellTone::Alarming}[column] : CellTone::Plain;
    };
    document.addTable(std::move(table), {.linesPerRow = 1, .tone = tone});
}

QString latenessHeading(bool ofAllOrders, std::size_t listed, std::size_t late) {
    if (listed == late) {
        return ofAllOrders ? Text::tr("Late orders") : Text::tr("Late orders with work on these pages");
    }
    return (ofAllOrders ? Text::tr("Late orders: the worst %L1 of %L2")
                        : Text::tr("Late orders with work on these pages: the worst %L1 of %L2"))
        .arg(listed)
        .arg(late);
}

/// The latest orders come before the load and the others after it, so that neither list buries the other.
void addLatenessAndLoad(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt) {
    constexpr std::size_t kLeading = 10;
    const std::vector<ScheduledOrder> printed =
        ordersWith(*shown.problem, *shown.schedule, jobsIn(*shown.problem, *shown.schedule, excerpt));
    const bool ofAll = std::ssize(printed) == orderCount(*shown.problem);
    const std::vector<ScheduledOrder> late = lateAmong(printed);
    const std::size_t leading = std::min(kLeading, late.size());
    const SharedOrders orders =
        late.empty()
            ? nullptr
            : std::make_shared<const std::vector<OrderExplanation>>(explain(*shown.problem, *shown.schedule).orders);

    document.addHeading(latenessHeading(ofAll, leading, late.size()));
    if (late.empty()) {
        document.addText(ofAll ? Text::tr("Every order is on time.") : Text::tr("All of them are on time."));
    }
    addLateOrders(document, shown, std::span(late).first(leading), orders);
    addLoads(document, shown, excerpt);
    if (leading < late.size()) {
        document.addHeading(Text::tr("The other late orders"));
        addLateOrders(document, shown, std::span(late).subspan(leading), orders);
    }
}

} // namespace

void addSummary(PagedDocument& document, const ScheduledPlan& shown, const Excerpt& excerpt) {
    const Problem& problem = *shown.problem;
    document.startSection(Text::tr("Summary"));
    document.addText(joinedRemarks(
        {Text::tr("Whole schedule: %1").arg(periodLabel(problem.timebase, reportPeriod(shown, {}))),
         Text::tr("Orders: %L1").arg(orderCount(problem)), Text::tr("Operations: %L1").arg(problem.operationCount()),
         Text::tr("Machines: %L1").arg(problem.machineCount())}));
    document.addFigures(keyFigures(shown));
    if (problem.hasDueDates()) {
        addLatenessAndLoad(document, shown, excerpt);
    } else {
        addLoads(document, shown, excerpt);
    }
}

} // namespace gantry
