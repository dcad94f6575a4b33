#include "ui/board/orders_table.h"

#include "engine/schedule/excerpt.h"
#include "ui/board/scene_follower.h"
#include "ui/common/text/explanation_facts.h"
#include "ui/common/text/text.h"
#include "ui/common/widgets/row_sorting.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QToolTip>

#include <algorithm>

namespace gantry {
namespace {

enum OrderColumn {
    IdColumn,
    NameColumn,
    ItemColumn,
    CustomerColumn,
    LotsColumn,
    CompletionColumn,
    DueColumn,
    LatenessColumn,
    CauseColumn
};

std::vector<int> columnsFor(const Plan& plan) {
    std::vector<int> columns{IdColumn, NameColumn};
    if (anyJobHas(plan, &PlanJob::item)) {
        columns.push_back(ItemColumn);
    }
    if (anyJobHas(plan, &PlanJob::customer)) {
        columns.push_back(CustomerColumn);
    }
    if (anyJobHas(plan, &PlanJob::lotOf)) {
        columns.push_back(LotsColumn);
    }
    columns.insert(columns.end(), {CompletionColumn, DueColumn, LatenessColumn, CauseColumn});
    return columns;
}

/// What the cells read. It outlives the scene, which a hidden table does not follow.
struct OrderRows {
    ScheduledPlan shown;
    Explanation explanation;
    std::vector<ScheduledOrder> orders;

    [[nodiscard]] const Timebase& timebase() const { return shown.problem->timebase; }
    [[nodiscard]] std::optional<Time> due(int row) const { return shown.problem->jobs[orders[row].deciding].due; }
    /// Negative for an order that is early, and least for one without a due date.
    [[nodiscard]] Time overrun(int row) const {
        return explanation.orders[orders[row].deciding].completion - due(row).value_or(kNever);
    }

    [[nodiscard]] QString text(int row, int column) const {
        const PlanJob& job = shown.plan->jobs[orders[row].deciding];
        switch (column) {
        case IdColumn:
            return toText(orderIdOf(job));
        case NameColumn:
            return toText(job.name);
        case ItemColumn:
            return toText(job.item);
        case CustomerColumn:
            return toText(job.customer);
        case LotsColumn:
            return job.lotOf.empty() ? QString() : lotsText(orders[row].lots);
        case CompletionColumn:
            return momentLabel(timebase(), orders[row].completion);
        case DueColumn:
            return due(row) ? momentLabel(timebase(), *due(row)) : QString();
        case LatenessColumn:
            return due(row) ? latenessText(overrun(row)) : QString();
        default:
            return whyLateText(shown, explanation, orders[row].deciding);
        }
    }

    [[nodiscard]] QString lotsText(const Lots& lots) const {
        return decimalText(static_cast<double>(finishingLots(shown.plan->jobs, lots).size()));
    }

    [[nodiscard]] QString latenessText(Time over) const {
        return over == 0 ? Text::tr("On time")
                         : (over > 0 ? Text::tr("%1 late") : Text::tr("%1 early"))
                               .arg(durationLabel(timebase(), std::abs(over)));
    }

    [[nodiscard]] Time number(int row, int column) const {
        return column == CompletionColumn ? orders[row].completion
               : column == DueColumn      ? due(row).value_or(kNever)
                                          : overrun(row);
    }
};

std::vector<int> sortedRows(const OrderRows& rows, int column, Qt::SortOrder direction) {
    const auto count = static_cast<int>(rows.orders.size());
    if (column < CompletionColumn) {
        return sortedByKey(count, direction, [&](int row) { return naturalKey(rows.text(row, column)); });
    }
    if (column == CauseColumn) {
        return sortedByKey(count, direction, [&](int row) {
            const std::vector<Cause> causes = causesOfDelay(rows.explanation.orders[rows.orders[row].deciding]);
            return std::pair(causes.empty() ? kCauses.size() : static_cast<std::size_t>(causes.front()),
                             -rows.overrun(row));
        });
    }
    return sortedByKey(count, direction, [&](int row) { return rows.number(row, column); });
}

Table tableOf(const std::shared_ptr<const OrderRows>& rows, const std::vector<int>& columns) {
    const QStringList titles{Text::tr("Order"),    Text::tr("Name"),     Text::tr("Item"),
                             Text::tr("Customer"), Text::tr("Lots"),     Text::tr("Complete"),
                             Text::tr("Due"),      Text::tr("Lateness"), Text::tr("Why late")};
    Table table{static_cast<int>(rows->orders.size()), {}};
    for (const int column : columns) {
        table.columns.push_back({titles[column], [=](int row) { return rows->text(row, column); }});
    }
    TableColumn& lateness = table.columns[std::ranges::find(columns, LatenessColumn) - columns.begin()];
    lateness.alignment = Qt::AlignRight;
    lateness.alarming = [rows](int row) { return rows->overrun(row) > 0; };
    return table;
}

} // namespace

OrdersTable::OrdersTable(GanttView& chart, QWidget* parent)
    : TableView(tr("The orders of a schedule will be listed here, with why they are late."), parent), chart_(chart),
      columns_(columnsFor({})) {
    setObjectName("scheduledOrders");
    setAccessibleName(tr("Orders of the schedule"));
    setAccessibleDescription(tr("Enter zooms to the order, and Space sorts by the current column."));
    offerSorting(*this);
    horizontalHeader()->setSortIndicator(sectionOf(LatenessColumn), Qt::DescendingOrder);
    connect(horizontalHeader(), &QHeaderView::sortIndicatorChanged, this, [this] {
        refresh();
        scrollToTop();
    });
    new SceneFollower(chart, this, [this] { refresh(); });
    connect(&chart_, &GanttView::selectionChanged, this, [this] {
        if (isVisible()) {
            followChart();
            scrollTo(currentIndex());
        }
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this](const QItemSelection& chosen) {
        if (!following_ && !chosen.isEmpty()) {
            chart_.selectOrder(orders_[chosen.constFirst().top()].deciding);
        }
    });
    connect(this, &QTableView::activated, this, [this](const QModelIndex& cell) {
        chart_.selectOrder(orders_[cell.row()].deciding);
        chart_.zoomToOrder();
    });
}

bool OrdersTable::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) {
        return TableView::viewportEvent(event);
    }
    const auto* help = static_cast<QHelpEvent*>(event);
    const QModelIndex cell = indexAt(help->pos());
    const QString causes =
        cell.column() == sectionOf(CauseColumn) ? cell.data().toString().replace("; ", "\n") : QString();
    QToolTip::showText(help->globalPos(), causes.isEmpty() ? causes : asHtml(causes), viewport(), visualRect(cell));
    return true;
}

void OrdersTable::showEvent(QShowEvent* event) {
    TableView::showEvent(event);
    scrollTo(currentIndex());
}

void OrdersTable::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        chart_.select(kNone);
    } else {
        TableView::keyPressEvent(event);
    }
}

int OrdersTable::sectionOf(int column) const {
    return static_cast<int>(std::ranges::find(columns_, column) - columns_.begin());
}

int OrdersTable::chooseColumns(const Plan& plan) {
    QHeaderView& header = *horizontalHeader();
    const int section = header.sortIndicatorSection();
    int sorted = section >= 0 && section < std::ssize(columns_) ? columns_[section] : LatenessColumn;
    columns_ = columnsFor(plan);
    sorted = std::ranges::count(columns_, sorted) > 0 ? sorted : IdColumn;
    const QSignalBlocker blocker(header);
    header.setSortIndicator(sectionOf(sorted), header.sortIndicatorOrder());
    return sorted;
}

void OrdersTable::refresh() {
    const QScopedValueRollback guard(following_, true);
    const GanttScene* scene = chart_.scene();
    if (scene == nullptr) {
        orders_.clear();
        fitted_.reset();
        setTable({});
        return;
    }
    // A row that is being watched stays in view when a drop or a run reorders the list.
    const bool watched = selectionModel()->hasSelection() && viewport()->rect().intersects(visualRect(currentIndex()));
    const Plan& plan = *scene->shown().plan;
    const int sorted = chooseColumns(plan);
    const auto rows = std::make_shared<OrderRows>(
        OrderRows{scene->shown(), scene->explanation(), ordersOf(scene->problem(), *scene->shown().schedule)});
    orders_.clear();
    for (const int row : sortedRows(*rows, sorted, horizontalHeader()->sortIndicatorOrder())) {
        orders_.push_back(rows->orders[row]);
    }
    rows->orders = orders_;
    const bool samePlan = std::exchange(fitted_, scene->shown().plan).lock() == scene->shown().plan;
    horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
    setTable(tableOf(rows, columns_), samePlan ? Widths::Keep : Widths::Fit);
    // It stretches to the width that is left, and its tooltip has what does not fit.
    horizontalHeader()->setSectionResizeMode(sectionOf(CauseColumn), QHeaderView::Stretch);
    setColumnHidden(NameColumn, !anyJobHas(plan, &PlanJob::name));
    followChart();
    if (watched) {
        scrollTo(currentIndex());
    }
}

void OrdersTable::followChart() {
    const QScopedValueRollback guard(following_, true);
    const auto row = std::ranges::find_if(orders_, [job = chart_.selectedOrder()](const ScheduledOrder& order) {
        return std::ranges::binary_search(order.lots, job);
    });
    if (row == orders_.end()) {
        clearSelection();
        return;
    }
    // The list stays where the reader has scrolled it while a run reorders it.
    setAutoScroll(false);
    selectionModel()->setCurrentIndex(
        model()->index(static_cast<int>(row - orders_.begin()), std::max(0, currentIndex().column())),
        QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setAutoScroll(true);
}

} // namespace gantry
