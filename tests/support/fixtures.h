#pragma once

#include "engine/model/plan.h"
#include "engine/schedule/result.h"

#include <QByteArray>
#include <QString>

// Shorthands for the engine's tests. Those that cannot do their job throw, which fails the test.
namespace gantry::testing {

/// A path from the top of the source tree.
QString sourcePath(const QString& path);
QByteArray contentOf(const QString& path);

/// The plan whose file has these fields after "format" and "version". Apostrophes stand for quotation marks.
Plan planOf(const QByteArray& fields);
QByteArray planFileOf(const QByteArray& fields);
/// One of resources/examples, such as "shop-40".
Plan examplePlan(const QString& name);

Problem problemOf(const Plan& plan);
inline Problem problemOf(const QByteArray& fields) {
    return problemOf(planOf(fields));
}

/// One line for each diagnostic.
QString textOf(const Diagnostics& diagnostics);
/// Empty for a feasible schedule.
QString violationsOf(const Problem& problem, const Schedule& schedule);

/// Settings for a run that gives the same schedules every time.
Settings repeatable(const std::string& algorithm, std::vector<Objective> objectives, std::int64_t evaluations,
                    std::uint64_t seed = 1);

} // namespace gantry::testing
