#include "ui/board/order_search.h"

#include "engine/schedule/orders.h"
#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QToolTip>

namespace gantry {

OrderSearch::OrderSearch(GanttView& chart, QWidget* parent)
    : QLineEdit(parent), chart_(chart), entries_(new QStringListModel(this)) {
    setAccessibleName(tr("Find an order"));
    setPlaceholderText(tr("Find an order"));
    setClearButtonEnabled(true);
    auto* completion = new QCompleter(entries_, this);
    completion->setCaseSensitivity(Qt::CaseInsensitive);
    completion->setFilterMode(Qt::MatchContains);
    completion->setMaxVisibleItems(12);
    setCompleter(completion);
    connect(completion, qOverload<const QString&>(&QCompleter::activated), this, &OrderSearch::showOrder);
    connect(this, &QLineEdit::returnPressed, this, [this] { showOrder(text().trimmed()); });
    connect(&chart_, &GanttView::sceneChanged, this, [this] {
        if (hasFocus()) {
            listOrders();
        }
    });
}

void OrderSearch::focusInEvent(QFocusEvent* event) {
    listOrders();
    QLineEdit::focusInEvent(event);
}

void OrderSearch::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && !completer()->popup()->isVisible()) {
        clear();
        chart_.setFocus();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void OrderSearch::listOrders() {
    if (chart_.scene() == nullptr || listed_.lock() == chart_.scene()->shown().plan) {
        return;
    }
    listed_ = chart_.scene()->shown().plan;
    QStringList entries;
    const std::vector<PlanJob>& jobs = chart_.scene()->shown().plan->jobs;
    for (const Lots& lots : lotsByOrder(jobs)) {
        entries.push_back(orderEntry(lots.size() == 1 ? jobs[lots.front()] : wholeOrder(jobs, lots)));
    }
    entries_->setStringList(entries);
}

JobId OrderSearch::orderFor(const QString& words) const {
    const GanttScene& scene = *chart_.scene();
    const QStringList entries = entries_->stringList();
    const auto is = [&](const QString& name) { return name.compare(words, Qt::CaseInsensitive) == 0; };
    const auto isNamed = [&](JobId job) {
        return is(toText(scene.problem().jobs[job].id)) || is(scene.shortLabel(job));
    };
    JobId best = kNone;
    int bestFit = 0;
    auto entry = entries.begin();
    for (const ScheduledOrder& order : ordersOf(scene.problem(), *scene.shown().schedule)) {
        const bool meansOrder = *entry == words || is(toText(orderIdOf(scene.problem().jobs[order.deciding])));
        const auto lot = meansOrder ? order.lots.end() : std::ranges::find_if(order.lots, isNamed);
        const int fit = *entry == words                               ? 3
                        : meansOrder || lot != order.lots.end()       ? 2
                        : entry->contains(words, Qt::CaseInsensitive) ? 1
                                                                      : 0;
        if (fit > bestFit) {
            best = lot == order.lots.end() ? order.deciding : *lot;
            bestFit = fit;
        }
        ++entry;
    }
    return best;
}

void OrderSearch::showOrder(const QString& words) {
    if (words.isEmpty() || chart_.scene() == nullptr) {
        return;
    }
    listOrders();
    const JobId job = orderFor(words);
    if (job == kNone) {
        QToolTip::showText(mapToGlobal(rect().bottomLeft()), asHtml(tr("No order matches \"%1\".").arg(words)), this);
        return;
    }
    completer()->popup()->hide();
    chart_.selectOrder(job);
    chart_.zoomToOrder();
    chart_.setFocus();
}

} // namespace gantry
