#pragma once

#include "engine/model/plan.h"

#include <span>

// An order that has been split is several jobs, its lots. Steps that its pieces went through together are a job of
// their own, a stem, for which the others wait.
namespace gantry {

/// Positions of jobs of one order, ascending.
using Lots = std::vector<int>;

/// For a PlanJob or a Job.
template <typename AnyJob>
const std::string& orderIdOf(const AnyJob& job) {
    return job.lotOf.empty() ? job.id : job.lotOf;
}

/// All orders, as their first jobs stand in the list. One that is not split has one job.
template <typename AnyJob>
std::vector<Lots> lotsByOrder(const std::vector<AnyJob>& jobs) {
    std::map<std::string_view, int> positions;
    for (const AnyJob& job : jobs) {
        if (!job.lotOf.empty()) {
            positions.emplace(job.lotOf, -1);
        }
    }
    std::vector<Lots> orders;
    for (int job = 0; job < std::ssize(jobs); ++job) {
        const auto split = positions.find(orderIdOf(jobs[job]));
        if (split == positions.end()) {
            orders.push_back({job});
            continue;
        }
        if (split->second < 0) {
            split->second = static_cast<int>(orders.size());
            orders.emplace_back();
        }
        orders[split->second].push_back(job);
    }
    return orders;
}

/// Those of this job's order, itself among them.
template <typename AnyJob>
Lots lotsWith(const std::vector<AnyJob>& jobs, int job) {
    Lots lots;
    for (int other = 0; other < std::ssize(jobs); ++other) {
        if (orderIdOf(jobs[other]) == orderIdOf(jobs[job])) {
            lots.push_back(other);
        }
    }
    return lots;
}

/// Without the stems: the lots whose quantities add up to the order's.
Lots finishingLots(const std::vector<PlanJob>& jobs, const Lots& lots);

double quantityOf(const std::vector<PlanJob>& jobs, const Lots& lots);

/// The order as one job, with its whole routing. A step is as the first lot that has it describes it, and the due date
/// is that of the last lot.
PlanJob wholeOrder(const std::vector<PlanJob>& jobs, const Lots& lots);

/// How many of its steps lie up to the last that has begun.
int begunSteps(const PlanJob& job);

/// Parts in these proportions that add up to `total`. They are as even as whole numbers can be if `whole`, and
/// otherwise short decimals.
std::vector<double> sharedOut(double total, std::span<const double> proportions, bool whole);

bool isWhole(double number);

/// Without the error that adding up decimals leaves in the last digits.
double tidied(double number);

} // namespace gantry
