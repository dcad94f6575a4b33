#pragma once

#include "ui/runs/run_list.h"

#include <QWidget>

namespace gantry {

class TradeOffsPage : public QWidget {
    Q_OBJECT

public:
    TradeOffsPage(Document& document, RunList& runs, QWidget* parent = nullptr);

signals:
    /// The user wants to see the current run on the Schedule page.
    void scheduleWanted();
};

} // namespace gantry
