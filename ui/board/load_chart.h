#pragma once

#include "ui/gantt/gantt_view.h"

#include <QBarCategoryAxis>
#include <QChartView>
#include <QStackedBarSeries>
#include <QValueAxis>

namespace gantry {

/// Stacked bars of how some machines, people and tools of a scene spend their time. It only shows; LoadPane says what.
class LoadChart : public QChartView {
    Q_OBJECT

public:
    explicit LoadChart(QWidget* parent = nullptr);

    void showLoads(const ScheduledPlan& shown, std::vector<AssetLoad> loads);
    /// Frames its bar, if it has one.
    void setMarked(Asset asset);

    /// How many bars fit, with the plan's names under them.
    [[nodiscard]] int capacityFor(const Plan& plan) const;
    /// The place of a bar and its name, in the viewport.
    [[nodiscard]] QRectF columnAt(int position) const;
    [[nodiscard]] const std::vector<AssetLoad>& loads() const { return loads_; }
    /// From the bottom of a bar to its top.
    [[nodiscard]] QList<QBarSet*> parts() const { return series_->barSets(); }

signals:
    void assetClicked(gantry::Asset asset);

protected:
    bool viewportEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void applyTheme();
    void showNames();
    [[nodiscard]] int roomForBars() const;
    /// Null if there is none.
    [[nodiscard]] const AssetLoad* loadAt(QPointF point) const;

    QStackedBarSeries* series_;
    QBarCategoryAxis* names_;
    QValueAxis* shares_;
    ScheduledPlan shown_;
    std::vector<AssetLoad> loads_;
    Asset marked_;
};

} // namespace gantry
