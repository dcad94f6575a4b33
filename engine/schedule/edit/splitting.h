#pragma once

#include "engine/schedule/edit/lot_edit.h"

// Splitting a job by quantity. The plan need not compile, since an order may be too large for its oven.
namespace gantry {

/// Empty if the job can be split.
Message whyNotSplit(const PlanJob& job);

/// Of whole pieces, if the quantity is a whole number. The larger lots come first.
std::vector<double> evenLots(double quantity, int count);

/// The fewest even lots of which each fits into a machine of every step that has not begun. None if no number does.
std::optional<int> fewestLotsThatFit(const Plan& plan, const PlanJob& job);

/// What the quantities leave over is a further lot. Steps that have begun stay with the job, as the lots' stem. Only
/// the first lot keeps locked starts.
LotEdit splitJob(const Plan& plan, int job, std::vector<double> quantities);
LotEdit splitEvenly(const Plan& plan, int job, double count);

} // namespace gantry
