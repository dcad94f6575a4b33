#include "engine/io/import/fields.h"

#include <QHash>
#include <QRegularExpression>

namespace gantry::tables {
namespace {

Field lookUpHeader(const QString& spelling) {
    static const QHash<QString, Field> known = [] {
        QHash<QString, Field> fields;
        for (const FieldInfo& info : allFields()) {
            fields.insert(plainWords(info.title).join(""), info.field);
            for (const QString& header : QString(info.headers).split(' ', Qt::SkipEmptyParts)) {
                fields.insert(header, info.field);
            }
        }
        return fields;
    }();
    return known.value(spelling, Field::Ignored);
}

/// Also knows "Order no." and "Setup time" by their stems.
Field fieldSpelled(const QString& spelling) {
    static const QRegularExpression idEnding("(no|nr|num|number|nummer|id|code|编号|编码|代码|号)$");
    static const QRegularExpression timeEnding("(time|zeit|时间|工时)$");
    if (const Field field = lookUpHeader(spelling); field != Field::Ignored) {
        return field;
    }
    if (const Field field = lookUpHeader(QString(spelling).remove(timeEnding));
        infoOf(field).content == Content::Duration) {
        return field;
    }
    const Field field = lookUpHeader(QString(spelling).remove(idEnding));
    return infoOf(field).content == Content::Text ? field : Field::Ignored;
}

/// A header taken apart: "Run (min/pc)" has the stem "run", and a unit per piece.
struct HeaderParts {
    QString stem;
    TimeUnit unit = TimeUnit::Unstated;
    bool namesPieces = false;
    bool namesLot = false;
    bool piecesPerTime = false;
};

HeaderParts takeApart(const QStringList& words) {
    static const QStringList pieces{"piece", "pieces", "pc",     "pcs", "unit", "units", "part", "parts",
                                    "each",  "ea",     "stueck", "stk", "st",   "件",    "个",   "每件"};
    static const QStringList lots{"lot", "batch", "total", "los", "批", "每批"};
    static const QStringList links{"per", "pro", "je", "in"};
    HeaderParts parts;
    QString previous;
    for (const QString& word : words) {
        if (const TimeUnit unit = timeUnitOf(word); unit != TimeUnit::Unstated) {
            parts.unit = unit;
            parts.piecesPerTime = previous == u"per" && parts.namesPieces;
        } else if (pieces.contains(word)) {
            parts.namesPieces = true;
        } else if (lots.contains(word)) {
            parts.namesLot = true;
        } else if (!links.contains(word)) {
            parts.stem += word;
        }
        previous = word == u"pro" || word == u"je" ? "per" : word;
    }
    return parts;
}

Column columnFrom(const HeaderParts& parts) {
    const bool timed = parts.unit != TimeUnit::Unstated;
    if (parts.piecesPerTime) {
        return {parts.unit == TimeUnit::Hour ? Field::Rate : Field::Ignored};
    }
    Field field = fieldSpelled(parts.stem);
    if (timed && (parts.stem.isEmpty() || field == Field::Machine)) {
        field = Field::Time;
    }
    if (field == Field::Time && (parts.namesPieces || parts.namesLot)) {
        field = parts.namesPieces ? Field::PieceTime : Field::LotTime;
    }
    const Content content = infoOf(field).content;
    const bool fits = content == Content::Duration || content == Content::Moment || field == Field::From ||
                      (!timed && field == Field::Quantity);
    return {fits ? field : Field::Ignored, parts.unit};
}

QString withoutBrackets(const QString& header) {
    static const QRegularExpression brackets(R"( ?[(\[（【].*[)\]）】]$)");
    return QString(header).remove(brackets);
}

} // namespace

QStringList plainWords(const QString& text) {
    static const QRegularExpression hump(R"((?<=\p{Ll})(?=\p{Lu}\p{Ll}))");
    static const QRegularExpression gap(R"([^\p{L}\p{N}]+)");
    QString plain = narrowed(text).replace(hump, " ").toLower();
    plain.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue").replace("ß", "ss");
    return plain.split(gap, Qt::SkipEmptyParts);
}

Column recogniseHeader(const QString& header) {
    constexpr int kLongestHeader = 80;
    // Over a column, "D" is a machine rather than days.
    const bool isSingleLetter = header.size() == 1 && header.front().script() == QChar::Script_Latin;
    if (header.isEmpty() || header.size() > kLongestHeader || isSingleLetter) {
        return {};
    }
    if (const Field field = fieldSpelled(plainWords(header).join("")); field != Field::Ignored) {
        return {field};
    }
    const Column column = columnFrom(takeApart(plainWords(QString(header).replace('/', " per "))));
    if (column.field != Field::Ignored) {
        return column;
    }
    // Brackets that are not understood may change what a time means, as in "Run (min per 100)".
    const Field field = fieldSpelled(plainWords(withoutBrackets(header)).join(""));
    const bool measured = infoOf(field).content == Content::Duration || field == Field::Weight;
    return {measured ? Field::Ignored : field, column.unit};
}

TimeUnit unitInBrackets(const QString& header) {
    return timeUnitOf(plainWords(header.mid(withoutBrackets(header).size())).join(""));
}

QString withoutUnit(const QString& header) {
    return unitInBrackets(header) == TimeUnit::Unstated ? header : withoutBrackets(header);
}

} // namespace gantry::tables
