#pragma once

#include "ui/runs/run_list.h"

#include <QListView>

namespace gantry {

/// The list in which the user picks the current run.
class RunsView : public QListView {
    Q_OBJECT

public:
    explicit RunsView(RunList& runs, QWidget* parent = nullptr);

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace gantry
