#pragma once

#include "engine/timing/load.h"

// Lots that are passed on in pieces. A run is given by its start and, if it has needs, its stints.
namespace gantry {

/// The part of so much processing that the pieces which an operation sends ahead stand for.
Time transferShare(const Problem& problem, OperationId sender, Time processing);

/// When a run has done so much, which is at least a tick; kNever if its stints are too short.
Time whenProcessed(const WorkingTime& hours, Time start, std::span<const Stint> run, Time amount);

/// How long before its end an option that sends pieces ahead has the first ones done.
Time leadOf(const Problem& problem, OptionId id, Span times, std::span<const Stint> run = {});

/// The latest moment at which the last piece may come for a run.
Time lastPieceDue(const Problem& problem, OptionId id, Time start, std::span<const Stint> run = {});

/// From when on a load can start without running out of pieces, even if only closing time interrupts it.
Time unstarvedStart(const Problem& problem, const Load& load);

} // namespace gantry
