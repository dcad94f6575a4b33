#pragma once

#include "engine/run/algorithm.h"
#include "engine/timing/link.h"

// Schedules built in one pass. Each operation goes into the first idle gap on the machine that finishes it soonest.
namespace gantry {

enum class Rule { FirstInFirstOut, ShortestProcessing, EarliestDueDate, MostWorkRemaining };

/// How urgent an operation is, given when it became ready. The least goes first.
using Priority = std::function<double(OperationId, Time ready)>;

/// What a booking would cost, given those made so far. An operation goes to a machine of the least surcharge.
using Surcharge = std::function<Time(const Booking&, std::span<const Booking> booked)>;

Priority priorityOf(const Problem& problem, Rule rule);

/// For each job, its own due date or, if that is earlier, the latest one that lets its assemblies be on time.
/// Jobs with neither get kNever.
std::vector<Time> effectiveDueDates(const Problem& problem);

/// Goes through time: a machine that falls idle takes the most urgent operation that waits for it.
Schedule dispatch(const Problem& problem, const Priority& priority, const Surcharge& surcharge = {});

/// Goes by urgency alone: an operation is booked before any less urgent one, however late it becomes ready.
Schedule bookByUrgency(const Problem& problem, const Priority& priority, const Surcharge& surcharge = {});

Algorithm dispatchingAlgorithm(Rule rule);

} // namespace gantry
