#include "engine/io/tables/number_format.h"
#include "engine/io/tables/workbook.h"
#include "engine/io/tables/xlsx_package.h"
#include "engine/model/plan_limits.h"

#include <QDir>
#include <QRegularExpression>

#include <cmath>
#include <map>

namespace gantry::tables {
namespace {

/// Whatever its namespace, which differs between strict and transitional workbooks.
QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& given : xml.attributes()) {
        if (given.name() == name) {
            return given.value().toString();
        }
    }
    return {};
}

/// Control characters are stored as _x000D_.
QString unescaped(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    for (qsizetype from = text.indexOf(u"_x"); from >= 0;) {
        const QRegularExpressionMatch found = escape.match(text, from);
        if (!found.hasMatch()) {
            break;
        }
        text.replace(found.capturedStart(), found.capturedLength(), QChar(found.captured(1).toUShort(nullptr, 16)));
        from = found.capturedStart() + 1;
    }
    return text;
}

/// Joins the runs of a formatted text, without its phonetic guides.
QString readRichText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement()) {
            --depth;
        } else if (xml.name() == u"r") {
            ++depth;
        } else if (xml.name() == u"t") {
            text += xml.readElementText();
        } else {
            xml.skipCurrentElement();
        }
    }
    return unescaped(text);
}

/// The column of a reference such as "AB12".
int columnOf(QStringView reference) {
    int column = 0;
    for (const QChar letter : reference.left(3)) {
        column = letter.isLetter() ? column * 26 + (letter.toUpper().unicode() - 'A' + 1) : column;
    }
    return column - 1;
}

class XlsxReader {
public:
    explicit XlsxReader(const QByteArray& content) : package_(content) {}

    Workbook read() {
        const QString main = mainPart();
        readRelations(main);
        Workbook book;
        QStringList parts;
        package_.forEachElement(main, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr") {
                from1904_ = from1904_ || QStringList{"1", "true"}.contains(attribute(xml, u"date1904"));
            } else if (xml.name() == u"sheet" && worksheets_.contains(attribute(xml, u"id"))) {
                const bool hidden = attribute(xml, u"state").endsWith("idden");
                book.sheets.push_back({.name = attribute(xml, u"name"), .hidden = hidden});
                parts.push_back(worksheets_[attribute(xml, u"id")]);
            }
        });
        if (parts.empty()) {
            throw Unreadable{message("this is not a workbook with sheets")};
        }
        for (qsizetype i = 0; i < parts.size(); ++i) {
            readSheet(parts[i], book.sheets[i]);
        }
        return book;
    }

private:
    QString mainPart() {
        QString main;
        if (package_.has("_rels/.rels")) {
            package_.forEachElement("_rels/.rels", [&](QXmlStreamReader& xml) {
                if (attribute(xml, u"Type").endsWith("/officeDocument")) {
                    main = QDir::cleanPath("/" + attribute(xml, u"Target")).mid(1);
                }
            });
        }
        if (!main.endsWith(".xml")) {
            throw Unreadable{message("this is not an .xlsx workbook; save it as one")};
        }
        return main;
    }

    void readRelations(const QString& main) {
        const QString folder = main.left(main.lastIndexOf('/') + 1);
        package_.forEachElement(folder + "_rels/" + main.mid(folder.size()) + ".rels", [&](QXmlStreamReader& xml) {
            const QString type = attribute(xml, u"Type");
            const QString target = attribute(xml, u"Target");
            const QString part = target.startsWith('/') ? target.mid(1) : QDir::cleanPath(folder + target);
            if (type.endsWith("/worksheet")) {
                worksheets_[attribute(xml, u"Id")] = part;
            } else if (type.endsWith("/sharedStrings") && package_.has(part)) {
                readStrings(part);
            } else if (type.endsWith("/styles")) {
                readStyles(part);
            }
        });
    }

    void readStrings(const QString& part) {
        package_.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si") {
                count(1);
                strings_.push_back(textCell(readRichText(xml)));
            }
        });
    }

    void readStyles(const QString& part) {
        std::map<int, NumberFormat> custom;
        package_.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"numFmt") {
                custom.emplace(attribute(xml, u"numFmtId").toInt(), attribute(xml, u"formatCode"));
            } else if (xml.name() == u"cellXfs") {
                for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                    const int id = attribute(xml, u"numFmtId").toInt();
                    formats_.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(id));
                }
            }
        });
    }

    void readSheet(const QString& part, Sheet& sheet) {
        qint64 row = -1;
        qint64 column = -1;
        package_.forEachElement(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                const int number = attribute(xml, u"r").toInt();
                row = number > 0 ? number - 1 : row + 1;
                column = -1;
            } else if (xml.name() == u"c" && row >= 0) {
                const QXmlStreamAttributes attributes = xml.attributes();
                const int named = columnOf(attributes.value(QLatin1String("r")));
                column = named >= 0 ? named : column + 1;
                if (Cell cell = readCell(xml, attributes); !cell.empty()) {
                    reach(reach(sheet.rows, row), column) = std::move(cell);
                }
            }
        });
    }

    Cell readCell(QXmlStreamReader& xml, const QXmlStreamAttributes& attributes) const {
        QString value;
        bool formula = false;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"v" || xml.name() == u"is") {
                value = xml.name() == u"v" ? xml.readElementText() : readRichText(xml);
            } else {
                formula = formula || xml.name() == u"f";
                xml.skipCurrentElement();
            }
        }
        const QStringView type = attributes.value(QLatin1String("t"));
        if (value.isEmpty()) {
            return formula && type != u"str" ? Cell{"=?", Cell::Kind::Fault} : Cell();
        }
        return cellOf(value, type, attributes.value(QLatin1String("s")).toUInt());
    }

    [[nodiscard]] Cell cellOf(const QString& value, QStringView type, std::size_t style) const {
        if (type == u"s") {
            return value.toUInt() < strings_.size() ? strings_[value.toUInt()] : Cell{"#REF!", Cell::Kind::Fault};
        }
        if (type == u"e") {
            return {value, Cell::Kind::Fault};
        }
        if (type == u"b") {
            return {value == u"1" ? "TRUE" : "FALSE"};
        }
        bool numeric = type.isEmpty() || type == u"n";
        const double number = numeric ? value.toDouble(&numeric) : 0;
        if (!numeric || !std::isfinite(number)) {
            return textCell(unescaped(value));
        }
        return (style < formats_.size() ? formats_[style] : NumberFormat()).cellOf(number, from1904_);
    }

    /// The gaps before a far-off cell take memory too, so they count towards the limit.
    template <typename Entry>
    Entry& reach(std::vector<Entry>& entries, qint64 position) {
        if (position >= std::ssize(entries)) {
            count(position + 1 - entries.size());
            entries.resize(position + 1);
        }
        return entries[position];
    }

    void count(std::size_t cells) {
        cells_ += cells;
        if (cells_ > limits::kSheetCells) {
            throw Unreadable{message("it has more than the limit of %1 cells", limits::kSheetCells)};
        }
    }

    XlsxPackage package_;
    std::map<QString, QString> worksheets_;
    std::vector<Cell> strings_;
    std::vector<NumberFormat> formats_;
    bool from1904_ = false;
    std::size_t cells_ = 0;
};

} // namespace

Loaded<Workbook> readXlsx(const QByteArray& content) {
    try {
        return {XlsxReader(content).read(), {}};
    } catch (const Unreadable& failure) {
        return {{}, fileError(failure.cause)};
    }
}

} // namespace gantry::tables
