#pragma once

#include "engine/io/files.h"
#include "engine/schedule/result.h"

namespace gantry {

constexpr const char* kResultFormat = "gantry-result";
constexpr int kResultVersion = 1;
/// No schedule of a valid plan ends later: its work, after the latest moment that the plan names, with room to spare.
constexpr Time kLatestScheduled = 4 * kMaxTime;
/// In the order of Ending.
inline constexpr std::array kEndingNames{"running", "complete", "limit", "target", "optimal", "stopped", "failed"};

QByteArray writeResult(const Problem& problem, const Result& result);

/// Reads the schedules of a result file, which must list the problem's operations. They are not checked against the
/// rules yet; findViolations() does that.
Loaded<std::vector<Schedule>> readSchedules(const Problem& problem, const QByteArray& content);

/// Reads them as earlier schedules for a plan that may have changed since. What the plan no longer has is left out.
Loaded<std::vector<Schedule>> readEarlierSchedules(const Problem& problem, const QByteArray& content);

} // namespace gantry
