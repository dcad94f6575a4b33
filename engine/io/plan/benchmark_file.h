#pragma once

#include "engine/io/files.h"
#include "engine/model/plan.h"

// The layouts of the public benchmarks: Brandimarte's `.fjs` and OR-Library's `.jsp`.
namespace gantry {

/// Whether the text has the line "jobs machines" that both layouts begin with.
bool looksLikeBenchmark(const QByteArray& text);

/// Reads either layout. The file's suffix only decides between them where the content cannot.
Loaded<Plan> readBenchmark(const QByteArray& text, const QString& suffix);

/// Brandimarte's layout holds machines and processing times alone; a warning says if the plan has more.
Loaded<QByteArray> writeFjs(const Plan& plan);

} // namespace gantry
