#pragma once

#include <QByteArray>

#include <string>

namespace gantry {

struct DecodedText {
    QByteArray utf8;      ///< Without a byte order mark.
    std::string codePage; ///< In lower case; empty if the text was in Unicode.
};

/// A text that is not in Unicode is read in `codePage` or, if that is empty, in the one that fits best.
DecodedText decodeText(const QByteArray& content, const std::string& codePage = {});

/// The text of a file as UTF-8 without a byte order mark, whichever encoding it was saved in.
QByteArray toUtf8(const QByteArray& content);

} // namespace gantry
