#include "engine/io/text/text_encoding.h"

#include <QStringDecoder>
#include <QStringEncoder>
#include <uchardet/uchardet.h>

#include <array>
#include <bit>
#include <memory>
#include <optional>

namespace gantry {
namespace {

constexpr const char* kWestern = "windows-1252";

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

/// How many bytes beyond ASCII stand alone or inside a Latin word, as accented letters do, and how many do not.
std::pair<qsizetype, qsizetype> accentsAndOthers(const QByteArray& content) {
    const auto isHigh = [](char byte) { return static_cast<unsigned char>(byte) >= 0x80; };
    const auto isSmallLetter = [](char byte) { return byte >= 'a' && byte <= 'z'; };
    std::pair<qsizetype, qsizetype> counts;
    for (const char* run = content.begin(); (run = std::find_if(run, content.end(), isHigh)) != content.end();) {
        const char* end = std::find_if_not(run, content.end(), isHigh);
        const bool inWord = (run != content.begin() && isSmallLetter(run[-1])) || isSmallLetter(*end);
        (end - run == 1 || (end - run < 4 && inWord) ? counts.first : counts.second) += end - run;
        run = end;
    }
    return counts;
}

std::string statisticalGuess(const QByteArray& content) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), content.constData(), content.size());
    uchardet_data_end(detector.get());
    return QByteArray(uchardet_get_charset(detector.get())).toLower().toStdString();
}

/// Tables have too little prose for statistics to tell Western code pages apart, or to judge a few characters.
std::string guessCodePage(const QByteArray& content) {
    constexpr qsizetype kEnoughForStatistics = 200;
    const QByteArray sample = content.left(1 << 18);
    const auto [accents, others] = accentsAndOthers(sample);
    if (accents >= others) {
        return kWestern;
    }
    const std::string guess = others >= kEnoughForStatistics ? statisticalGuess(sample) : "";
    if (guess == "uhc" || guess == "euc-kr") {
        return "euc-kr";
    }
    return guess == "big5" || guess == "shift_jis" || guess == "windows-1251" ? guess : "gb18030";
}

/// The length of the character beyond ASCII that the bytes begin with in UTF-8; 0 if they begin with none.
qsizetype utf8Length(QByteArrayView bytes) {
    const qsizetype length = std::countl_one(static_cast<unsigned char>(bytes.front()));
    return length > 1 && length <= bytes.size() && bytes.first(length).isValidUtf8() ? length : 0;
}

/// Whether the text is UTF-8 but for some bytes, as when an old program has added rows or the end is cut off.
bool isPartlyUtf8(QByteArrayView content, bool western) {
    constexpr char kBeforeAccents = '\xC3'; // In a Western code page, no word has this letter before such a sign.
    qsizetype sound = 0;
    qsizetype stray = 0;
    while (!content.empty()) {
        const qsizetype length = utf8Length(content);
        if (western && length > 0 && content.front() == kBeforeAccents) {
            return true;
        }
        sound += length > 0 ? 1 : 0;
        stray += length == 0 && static_cast<unsigned char>(content.front()) >= 0x80 ? 1 : 0;
        content = content.sliced(std::max<qsizetype>(length, 1));
    }
    return sound > 2 * stray;
}

/// Keeps what is UTF-8, and reads each other byte in the Western code page.
QByteArray mendedUtf8(QByteArrayView content) {
    std::array<QByteArray, 256> letters;
    QStringDecoder western(kWestern);
    for (std::size_t code = 0; code < letters.size(); ++code) {
        const QByteArray byte(1, static_cast<char>(code));
        letters[code] = (western.isValid() ? QString(western(byte)) : QString::fromLatin1(byte)).toUtf8();
    }
    QByteArray utf8;
    while (!content.empty()) {
        const qsizetype length = utf8Length(content);
        utf8.append(length > 0 ? content.first(length) : letters[static_cast<unsigned char>(content.front())]);
        content = content.sliced(std::max<qsizetype>(length, 1));
    }
    return utf8;
}

/// Piece by piece, so that a large file is not held a third time.
QByteArray recoded(const QByteArray& content, QStringDecoder decoder) {
    constexpr qsizetype kPiece = 1 << 20;
    QStringEncoder encoder(QStringEncoder::Utf8);
    QByteArray utf8;
    for (qsizetype begin = 0; begin < content.size(); begin += kPiece) {
        const QString piece = decoder(QByteArrayView(content).sliced(begin, std::min(kPiece, content.size() - begin)));
        utf8 += QByteArray(encoder(piece));
    }
    return utf8;
}

} // namespace

DecodedText decodeText(const QByteArray& content, const std::string& codePage) {
    const auto marked = QStringConverter::encodingForData(content);
    if (const auto encoding = marked ? marked : unmarkedUtf16(content)) {
        return {recoded(content, QStringDecoder(*encoding)), {}};
    }
    if (content.isValidUtf8()) {
        return {content, {}};
    }
    const std::string name = codePage.empty() ? guessCodePage(content) : codePage;
    if ((codePage.empty() || codePage == kWestern) && isPartlyUtf8(content, name == kWestern)) {
        return {mendedUtf8(content), kWestern};
    }
    QStringDecoder decoder(name.c_str());
    return {recoded(content, decoder.isValid() ? std::move(decoder) : QStringDecoder(QStringDecoder::Latin1)), name};
}

QByteArray toUtf8(const QByteArray& content) {
    return decodeText(content).utf8;
}

} // namespace gantry
