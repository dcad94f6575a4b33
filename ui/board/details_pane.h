#pragma once

#include "ui/common/explanation_facts.h"

#include <QTextBrowser>

namespace gantry {

/// The selected operation and its order, as text that can be copied.
class DetailsPane : public QTextBrowser {
    Q_OBJECT

public:
    explicit DetailsPane(QWidget* parent = nullptr);

    /// With kNone, it shows what holds the shop up.
    void showOperation(const ScheduledPlan& shown, OperationId id);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showSheets();

    std::vector<FactSheet> sheets_;
    SharedSchedule explained_;
    Explanation explanation_;
};

} // namespace gantry
