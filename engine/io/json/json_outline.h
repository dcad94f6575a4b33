#pragma once

#include "engine/model/limit_checks.h"

#include <QByteArray>

// Parsing JSON takes ten times the file's size in memory. One quick pass tells first whether that is worth it.
namespace gantry {

/// Of a text that is not valid JSON, this is what its brackets and commas suggest.
struct JsonOutline {
    std::string format;
    double version = 0;
    std::size_t nesting = 0; ///< The pass ends just beyond the limit.
    std::size_t values = 0;
    PlanSize plan; ///< Without its working time.
};

bool beginsAsJson(const QByteArray& utf8);
JsonOutline outlineOf(const QByteArray& utf8);

/// Whether it is one of Gantry's formats, in a version that only a later release knows.
bool isFromNewerGantry(const JsonOutline& outline);

Message newerVersionError(double version, int newest);

/// Why such a file is not to be parsed: it is too new, or beyond a limit.
Diagnostics checkOutline(const JsonOutline& outline);

} // namespace gantry
