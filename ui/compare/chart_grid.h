#pragma once

#include "ui/compare/comparison_charts.h"

#include <QWidget>

class QChartView;
class QGridLayout;

namespace gantry {

/// Charts of equal size in rows, or a hint where there is none.
class ChartGrid : public QWidget {
    Q_OBJECT

public:
    explicit ChartGrid(QString emptyHint, QWidget* parent = nullptr);

    void setCharts(ChartList charts);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString emptyHint_;
    QGridLayout* grid_;
    std::vector<QChartView*> views_;
};

} // namespace gantry
