#include "ui/report/pdf_text.h"

#include "ui/report/page_setup.h"

#include <QGlyphRun>
#include <QRawFont>
#include <QTextLayout>

#include <map>

namespace gantry {
namespace {

constexpr char16_t kFirstRadical = 0x2E80;
constexpr char16_t kLastRadical = 0x2FDF;
constexpr char16_t kFirstIdeograph = 0x4E00;
constexpr char16_t kLastIdeograph = 0x9FFF;

QString charactersFrom(char16_t first, char16_t last) {
    QString characters;
    for (char16_t character = first; character <= last; ++character) {
        characters += QChar(character);
    }
    return characters;
}

/// For each radical, the ideograph that shares its glyph in the font which pages use for ideographs.
std::map<char16_t, char16_t> ideographsByRadical() {
    QTextLayout sample(QString(QChar(kFirstIdeograph)), pageFont(kBodyPoints));
    sample.beginLayout();
    sample.createLine();
    sample.endLayout();
    const QRawFont font = sample.glyphRuns().value(0).rawFont();
    const QList<quint32> radicals = font.glyphIndexesForString(charactersFrom(kFirstRadical, kLastRadical));
    const QList<quint32> ideographs = font.glyphIndexesForString(charactersFrom(kFirstIdeograph, kLastIdeograph));
    std::map<char16_t, char16_t> found;
    for (qsizetype radical = 0; radical < radicals.size(); ++radical) {
        if (const qsizetype twin = radicals[radical] == 0 ? -1 : ideographs.indexOf(radicals[radical]); twin >= 0) {
            found[static_cast<char16_t>(kFirstRadical + radical)] = static_cast<char16_t>(kFirstIdeograph + twin);
        }
    }
    return found;
}

char16_t intendedCharacter(char16_t named) {
    if (named < kFirstRadical || named > kLastRadical) {
        return named == u'\t' ? u' ' : named;
    }
    static const std::map<char16_t, char16_t> ideographs = ideographsByRadical();
    const auto found = ideographs.find(named);
    return found == ideographs.end() ? named : found->second;
}

} // namespace

QByteArray withSearchableText(QByteArray pdf) {
    // A font's map lists its characters as "[<0041> <0042> ]". Replacing digits moves nothing else in the file.
    constexpr qsizetype kDigits = 4;
    const QByteArray opening = "beginbfrange\n";
    for (qsizetype map = pdf.indexOf(opening); map >= 0; map = pdf.indexOf(opening, map + 1)) {
        const qsizetype end = pdf.indexOf("endbfrange", map);
        bool inList = false;
        for (qsizetype at = map; at + kDigits + 1 < end; ++at) {
            inList = pdf[at] == '[' || (inList && pdf[at] != ']');
            if (inList && pdf[at] == '<' && pdf[at + kDigits + 1] == '>') {
                const char16_t intended = intendedCharacter(pdf.mid(at + 1, kDigits).toUShort(nullptr, 16));
                pdf.replace(at + 1, kDigits, QByteArray::number(intended, 16).toUpper().rightJustified(kDigits, '0'));
            }
        }
    }
    return pdf;
}

} // namespace gantry
