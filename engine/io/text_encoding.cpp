#include "engine/io/text_encoding.h"

#include <QStringDecoder>

#include <optional>

namespace gantry {
namespace {

/// Without a mark, UTF-16 shows in the zero bytes of its ASCII characters.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& content) {
    const QByteArray sample = content.left(4096);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < sample.size(); ++i) {
        zeros[i % 2] += sample[i] == '\0' ? 1 : 0;
    }
    if (std::abs(zeros[1] - zeros[0]) <= sample.size() / 8) {
        return std::nullopt;
    }
    return zeros[1] > zeros[0] ? QStringConverter::Utf16LE : QStringConverter::Utf16BE;
}

} // namespace

QByteArray toUtf8(const QByteArray& content) {
    const auto marked = QStringConverter::encodingForData(content);
    if (const auto encoding = marked ? marked : unmarkedUtf16(content)) {
        return QString(QStringDecoder(*encoding)(content)).toUtf8();
    }
    if (content.isValidUtf8()) {
        return content;
    }
    QStringDecoder western("windows-1252");
    return (western.isValid() ? QString(western(content)) : QString::fromLatin1(content)).toUtf8();
}

} // namespace gantry
