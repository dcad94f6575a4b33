#pragma once

#include <QString>

// The date at the beginning of a text that is typed over. What follows it, and any other text, stays as it is.
namespace gantry {

/// In German, "22.03.2027 06:00" for "2027-03-22 06:00".
QString withLocalDate(const QString& text);
/// The other way round.
QString withIsoDate(const QString& text);

} // namespace gantry
