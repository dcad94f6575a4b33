#pragma once

#include "ui/common/facts.h"
#include "ui/gantt/gantt_view.h"

#include <QTextBrowser>

namespace gantry {

/// What is selected in the chart, as text that can be copied. With nothing selected, what holds the shop up.
class DetailsPane : public QTextBrowser {
    Q_OBJECT

public:
    explicit DetailsPane(const GanttView& chart, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] std::vector<FactSheet> sheets() const;
    void refresh();

    const GanttView& chart_;
    QString html_;
};

} // namespace gantry
