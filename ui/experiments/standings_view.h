#pragma once

#include "ui/common/widgets/table.h"

namespace gantry {

struct Standings;

/// The table of an experiment, no taller than its rows. A name takes a second line where the figures leave it no room.
class StandingsView : public TableView {
    Q_OBJECT

public:
    explicit StandingsView(QWidget* parent = nullptr);

    void setStandings(const Standings& standings);

private:
    void fitHeight();
};

} // namespace gantry
