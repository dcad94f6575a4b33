#include "ui/compare/chart_grid.h"

#include "ui/common/widgets/widgets.h"

#include <QChartView>
#include <QGridLayout>
#include <QTextDocumentFragment>

namespace gantry {

ChartGrid::ChartGrid(QString emptyHint, QWidget* parent)
    : QWidget(parent), emptyHint_(std::move(emptyHint)), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(4, 6, 10, 6);
}

void ChartGrid::setCharts(ChartList charts) {
    const auto count = static_cast<int>(charts.size());
    if (count != std::ssize(views_)) {
        qDeleteAll(std::exchange(views_, {}));
        for (int place = 0; place < count; ++place) {
            auto* view = views_.emplace_back(new QChartView);
            view->setRenderHint(QPainter::Antialiasing);
            view->setFocusPolicy(Qt::NoFocus);
            view->setBackgroundRole(QPalette::Base);
            view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
            grid_->addWidget(view, place / chartColumns(count), place % chartColumns(count));
        }
        update();
    }
    for (int place = 0; place < count; ++place) {
        const std::unique_ptr<QChart> replaced(views_[place]->chart());
        views_[place]->setAccessibleName(QTextDocumentFragment::fromHtml(charts[place]->title()).toPlainText());
        views_[place]->setChart(charts[place].release());
    }
}

void ChartGrid::paintEvent(QPaintEvent* /*event*/) {
    if (views_.empty()) {
        paintEmptyHint(*this, emptyHint_);
    }
}

} // namespace gantry
