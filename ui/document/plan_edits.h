#pragma once

#include "engine/model/plan.h"

#include <QStringList>

#include <set>

// Edits that reach through the whole plan, because other rows refer to what they change.
namespace gantry {

using IdSet = std::set<std::string>;

/// How the rest of a plan refers to one kind of row, by its id.
struct References {
    void (*rename)(Plan& plan, const std::string& from, const std::string& to);
    /// Takes out all that refers to the ids.
    void (*drop)(Plan& plan, const IdSet& ids);
    /// What drop() would do, in sentences; none if nothing refers to the ids.
    QStringList (*describe)(const Plan& plan, const IdSet& ids);
};

extern const References kMachineReferences;
extern const References kCalendarReferences;
extern const References kOrderReferences;

/// Seconds as a number of `unit`. Durations round up to whole seconds when a plan is compiled, so a fraction that
/// does not end is cut off, never rounded up: 50 minutes must not become 0.8333333334 hours.
double secondsInUnit(double seconds, Unit unit);

/// Changes the unit and every number in it, so that all times mean what they did. Neither unit is abstract.
void convertUnit(Plan& plan, Unit unit);

/// Whether any number would mean something else in another unit.
bool hasTimesInUnit(Plan plan);

} // namespace gantry
