#pragma once

#include "engine/model/diagnostic.h"

#include <QString>

// The engine's messages in the user's language, as plain text.
namespace gantry {

/// A fixed text of the engine, such as an algorithm's title.
QString translated(const char* text);
QString translated(const Message& text);

/// Whether values marked %L1 follow QLocale(), and fields have the planner's words. At first, all are as in files.
void localiseMessageValues(bool localised);

/// "order WO-1, operation 10, due"; empty for a file as a whole.
QString describe(const Place& place);
/// The same in English, for a file.
std::string placeText(const Place& place);

/// "week.gantry: order WO-1, due: the cause", with "warning: " before the place where it is one.
QString describe(const Diagnostic& diagnostic, const QString& fileName);

} // namespace gantry
