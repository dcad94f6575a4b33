#pragma once

#include <QByteArray>

namespace gantry {

/// Mends the text that readers search and copy in a PDF written by Qt. Where characters share a glyph, Qt names the
/// lowest: a tab for the space, and a radical for common ideographs such as 工 and 车.
QByteArray withSearchableText(QByteArray pdf);

} // namespace gantry
