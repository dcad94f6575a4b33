#pragma once

#include "engine/io/plan/plan_file.h"
#include "engine/io/zones.h"
#include "engine/solver/solver.h"
#include "tests/support/fixtures.h"

// Small plans of version 2 in minutes, written as for planOf().
namespace gantry::testing {

constexpr Time kFloorMinute = 60;

inline QByteArray floorFileOf(const QByteArray& fields) {
    return QByteArray("{'format': 'gantry-plan', 'version': 2, 'unit': 'minute', " + fields + "}").replace('\'', '"');
}

/// Whether reading or compiling refuses it.
inline QString refusalOf(const QByteArray& fields) {
    const Loaded<Plan> loaded = readPlanFile(floorFileOf(fields));
    const Diagnostics found = loaded.value ? compilePlan(*loaded.value).diagnostics : loaded.diagnostics;
    return hasErrors(found) ? textOf(found) : QString();
}

inline Plan floorPlanOf(const QByteArray& fields) {
    return readPlanFile(floorFileOf(fields)).value.value_or(Plan());
}

inline Problem floorOf(const QByteArray& fields) {
    return problemOf(floorPlanOf(fields));
}

/// One of tests/data/cases.
inline Problem caseOf(const QString& name) {
    return problemOf(
        readPlanFile(contentOf(sourcePath("tests/data/cases/" + name + ".gantry"))).value.value_or(Plan()));
}

inline Schedule shortest(const Problem& problem) {
    return *solve(problem, repeatable("auto", {Objective::Makespan}, 5'000)).schedules.at(0);
}

} // namespace gantry::testing
