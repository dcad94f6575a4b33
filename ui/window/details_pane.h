#pragma once

#include "ui/common/facts.h"

#include <QTextBrowser>

namespace gantry {

/// The selected operation and its order, as text that can be copied.
class DetailsPane : public QTextBrowser {
    Q_OBJECT

public:
    explicit DetailsPane(QWidget* parent = nullptr);

    /// kNone empties the pane.
    void showOperation(const ScheduledPlan& shown, OperationId id);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void showSheets();

    std::vector<FactSheet> sheets_;
};

} // namespace gantry
