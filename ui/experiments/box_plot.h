#pragma once

#include "engine/schedule/standings.h"

#include <QWidget>

class QCustomPlot;

namespace gantry {

/// For each algorithm a box from quartile to quartile, whiskers to its best and worst, and a dot for each trial.
class BoxPlot : public QWidget {
    Q_OBJECT

public:
    explicit BoxPlot(QWidget* parent = nullptr);

    void setStandings(Standings standings, const QString& scoreTitle);
    /// -1 for none.
    void highlight(int row);

protected:
    void changeEvent(QEvent* event) override;

private:
    void redraw();
    void addBox(int row);
    void addReference();

    QCustomPlot* plot_;
    Standings standings_;
    int highlighted_ = -1;
};

} // namespace gantry
