#pragma once

#include "engine/io/files.h"
#include "engine/model/plan.h"
#include "engine/schedule/result.h"

#include <QDateTime>
#include <QJsonValue>

// The runs that a `.gantry` file holds beside its plan. docs/runs.md describes the format.
namespace gantry {

constexpr int kRunsVersion = 1;

using SharedPlan = std::shared_ptr<const Plan>;

struct SavedRun {
    std::string name;
    QDateTime made; ///< Tells a run from the others of its plan, whatever it is called.
    SharedPlan plan;
    std::shared_ptr<const Problem> problem;
    Result result;
    int chosen = 0;
    bool byHand = false;
    std::string startedFrom;
    ExtraFields extra;
};

/// What a file holds for a run that cannot be shown. It is saved again as it came.
struct UnfitRun {
    QJsonValue entry;
    QDateTime made;  ///< Invalid if that cannot be read either.
    SharedPlan plan; ///< Null if it was not found.
    Diagnostic warning;
    std::string field; ///< If `entry` is a whole field of the file, such as one of a later version: its name.
};

struct SavedRuns {
    std::vector<SavedRun> runs; ///< The latest first.
    int current = 0;
    std::vector<UnfitRun> unfit;
    /// Stored plans that no sound run uses. They are kept while an unfit run has not found its own.
    std::vector<QJsonValue> sparePlans;
    ExtraFields extra;
};

struct PlanAndRuns {
    SharedPlan plan;
    SavedRuns runs;
};

class PackingMemo;

/// As loadPlan(). Nothing that is wrong with the runs keeps the plan from being read; it goes into SavedRuns::unfit.
/// Every schedule of the other runs has passed findViolations() for its run's plan.
Loaded<PlanAndRuns> loadPlanAndRuns(const QString& path, PackingMemo* memo = nullptr);
Loaded<PlanAndRuns> readPlanAndRuns(const QByteArray& content, PackingMemo* memo = nullptr);

/// In Gantry's own format. Without runs, this gives what writePlanFile() does.
QByteArray writePlanAndRuns(const PlanAndRuns& content, PackingMemo* memo = nullptr);

/// As savePlan(), for a plan that came from the file `origin`. A `.gantry` file gets that file's runs too.
[[nodiscard]] Diagnostics savePlanWithRunsOf(const QString& origin, const Plan& plan, const QString& path);

} // namespace gantry
