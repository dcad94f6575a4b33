#pragma once

#include <QColor>

namespace gantry {

/// The colour that lies `share` of the way from one to the other.
inline QColor blend(const QColor& from, const QColor& to, double share) {
    const QRgb first = from.rgb();
    const QRgb last = to.rgb();
    const auto between = [&](int (*part)(QRgb)) { return qRound(part(first) + share * (part(last) - part(first))); };
    return qRgb(between(qRed), between(qGreen), between(qBlue));
}

} // namespace gantry
