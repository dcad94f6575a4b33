#include "ui/plan/plan_page.h"

#include "ui/common/text.h"
#include "ui/common/widgets.h"
#include "ui/plan/plan_tables.h"

#include <QBoxLayout>

namespace gantry {
namespace {

QString planSummary(const Plan& plan) {
    std::size_t operations = 0;
    for (const PlanJob& job : plan.jobs) {
        operations += job.operations.size();
    }
    QString summary = Text::tr("Orders: %L1   Operations: %L2   Machines: %L3")
                          .arg(plan.jobs.size())
                          .arg(operations)
                          .arg(plan.machines.size());
    if (const std::optional<IsoDateTime> start = parseIsoDateTime(plan.start)) {
        summary += "   " + Text::tr("Start: %1 (%2)")
                               .arg(dateText(start->local, Text::tr("ddd d MMM yyyy, HH:mm")),
                                    plan.zone.empty() ? Text::tr("UTC") : toText(plan.zone));
    }
    return summary;
}

} // namespace

PlanPage::PlanPage(const Document& document, QWidget* parent)
    : QWidget(parent), document_(document), summary_(plainLabel({}, QPalette::PlaceholderText)),
      sections_(new QTabWidget), orders_(new TableView(tr("This plan has no orders."))),
      routing_(new TableView(tr("Select an order to see its operations."))),
      machines_(new TableView(tr("This plan has no machines."))) {
    orders_->setObjectName("orders");
    routing_->setObjectName("routing");
    machines_->setObjectName("machines");
    summary_->setContentsMargins(10, 8, 10, 2);
    summary_->setWordWrap(true);
    sections_->setDocumentMode(true);
    QWidget* routingPane =
        titledPane(tr("Operations of the selected order, and the machines that can do them"), routing_);
    sections_->addTab(splitPanes(Qt::Vertical, {{orders_, 0}, {routingPane, 0}}), tr("Orders"));
    sections_->addTab(machines_, tr("Machines"));

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(summary_);
    layout->addWidget(sections_, 1);

    connect(orders_, &TableView::currentRowChanged, this, &PlanPage::showRouting);
    connect(&document_, &Document::changed, this, &PlanPage::showPlan);
    showPlan();
}

bool PlanPage::reveal(const Place& place) {
    if (place.row < 0 || (place.section != Section::Jobs && place.section != Section::Machines)) {
        return false;
    }
    const bool inOrders = place.section == Section::Jobs;
    sections_->setCurrentIndex(inOrders ? 0 : sections_->indexOf(machines_));
    (inOrders ? orders_ : machines_)->selectRow(place.row);
    return true;
}

void PlanPage::showPlan() {
    const std::shared_ptr<const Plan>& plan = document_.snapshot().plan;
    summary_->setText(plan ? planSummary(*plan) : QString());
    machines_->setTable(plan ? machinesTable(document_.snapshot()) : Table());
    orders_->setTable(plan ? ordersTable(document_.snapshot()) : Table());
    if (!orders_->currentIndex().isValid()) {
        orders_->setCurrentIndex(orders_->model()->index(0, 0));
    }
    showRouting(orders_->currentIndex().row());
}

void PlanPage::showRouting(int job) {
    const std::shared_ptr<const Plan>& plan = document_.snapshot().plan;
    routing_->setTable(plan && job >= 0 && job < std::ssize(plan->jobs) ? routingTable(document_.snapshot(), job)
                                                                        : Table());
}

} // namespace gantry
