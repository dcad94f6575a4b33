#pragma once

#include "ui/runs/run_list.h"

#include <QWidget>

namespace gantry {

class ExperimentsPage : public QWidget {
    Q_OBJECT

public:
    ExperimentsPage(Document& document, RunList& runs, QWidget* parent = nullptr);

signals:
    /// The user wants to see the current run on the Schedule page.
    void scheduleWanted();
};

} // namespace gantry
