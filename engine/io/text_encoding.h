#pragma once

#include <QByteArray>

namespace gantry {

/// The text of a file as UTF-8 without a byte order mark, whichever encoding it was saved in.
QByteArray toUtf8(const QByteArray& content);

} // namespace gantry
