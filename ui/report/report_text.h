#pragma once

#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/common/theme/theme.h"
#include "ui/report/report_options.h"

// What the parts of a report, and its pictures, have in common.
namespace gantry {

/// The plan's name, or "Schedule" for one without.
QString reportTitle(const Plan& plan);

const Theme& reportTheme(const ReportOptions& options);

/// "Mon 22 Mar – Wed 24 Mar 2027", with times of day unless it is whole days; "0 – 500 min" in a plan without dates.
QString periodLabel(const Timebase& timebase, Span period);

/// A moment as the chart's axis has it: a date and time or, in a plan without dates, a number of its unit.
QString pointLabel(const Timebase& timebase, Time moment);

/// The excerpt's period, which ends with the last order unless it says otherwise.
Span reportPeriod(const ScheduledPlan& shown, const Excerpt& excerpt);

/// What a page that is found on its own needs to say: which schedule, as of when, in which zone, and what is left out.
QString reportFootnote(const ScheduledPlan& shown, const ReportOptions& options);

/// "Ends: 14:00 · Setup: 2 h". A fact without a label is only its value.
QString factsLine(const std::vector<Fact>& facts);

} // namespace gantry
