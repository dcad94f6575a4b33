#pragma once

#include "ui/common/text/facts.h"
#include "ui/common/theme/theme.h"

#include <QStringList>

// What a change does to a schedule, in words.
namespace gantry {

/// The figures that differ, such as "Ends: 2 h later", and how many operations have moved.
std::vector<Fact> effectsOf(const ScheduledPlan& before, const ScheduledPlan& after);

/// For a preview, with all text escaped. The remarks on what is not possible are in the colour of alarm.
QString outcomeHtml(const FactSheet& effects, const QStringList& remarks, bool possible, const Theme& theme);

} // namespace gantry
