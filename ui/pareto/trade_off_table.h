#pragma once

#include "ui/pareto/exploration.h"
#include "ui/pareto/trade_off_model.h"

#include <QTableView>

namespace gantry {

/// The points as a table that can be sorted, with the plots' selection and hover.
class TradeOffTable : public QTableView {
    Q_OBJECT

public:
    explicit TradeOffTable(Exploration& exploration, QWidget* parent = nullptr);

    [[nodiscard]] const std::vector<int>& pointsInOrder() const { return model_->pointsInOrder(); }
    /// -1 if there is none.
    [[nodiscard]] int hoveredRow() const { return model_->rowOf(exploration_.scene().hovered); }

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    void showPoints();
    void fitColumns(bool afresh);
    /// Long names give way, so that the notes stay in view.
    void fitRunColumn();
    void showSelection();

    Exploration& exploration_;
    TradeOffModel* model_;
    QString titles_;
    bool following_ = false; ///< The cursor is moving by itself, which is not the user's choice.
};

} // namespace gantry
