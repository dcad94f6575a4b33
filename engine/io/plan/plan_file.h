#pragma once

#include "engine/io/files.h"
#include "engine/model/plan.h"

#include <QJsonObject>

#include <string_view>

// Gantry's own format, `.gantry`.
namespace gantry {

constexpr const char* kPlanFormat = "gantry-plan";
/// The newest. A plan is saved in the earliest version that holds it.
constexpr int kPlanVersion = 2;
constexpr std::array<std::string_view, 7> kDayNames{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
/// In the order of Unit.
constexpr std::array<std::string_view, 4> kUnitNames{"", "second", "minute", "hour"};

std::vector<std::string> dayNames(const std::array<bool, 7>& days);

/// Passes over the file's runs, which saved_runs.h reads.
Loaded<Plan> readPlanFile(const QByteArray& content);
QByteArray writePlanFile(const Plan& plan);
/// With further fields after the plan's.
QByteArray writePlanFile(const Plan& plan, const ExtraFields& beside);

/// From a file's JSON without its runs.
Loaded<Plan> readPlanObject(const QJsonObject& root);

} // namespace gantry
