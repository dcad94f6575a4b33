#include "engine/io/tables/number_format.h"
#include "engine/io/tables/workbook.h"
#include "engine/io/tables/xlsx_package.h"
#include "engine/model/plan_limits.h"

#include <QDir>
#include <QRegularExpression>

#include <charconv>
#include <cmath>
#include <map>

namespace gantry::tables {
namespace {

QString textIn(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

/// 0 if the text is no whole number.
unsigned wholeNumberIn(std::string_view text) {
    unsigned number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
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

/// Gathers the runs of a formatted text, without its phonetic guides.
struct RichText {
    std::string text;
    bool phonetic = false;

    void start(std::string_view name) { phonetic = phonetic || name == "rPh"; }
    void end(std::string_view name, std::string_view content) {
        text += name == "t" && !phonetic ? content : "";
        phonetic = phonetic && name != "rPh";
    }
};

/// A cell as far as it has been read.
struct StoredCell {
    std::string type;
    unsigned style = 0;
    RichText value;
    bool formula = false;
};

/// The column of a reference such as "AB12"; -1 if there is none.
int columnOf(std::string_view reference) {
    int column = 0;
    for (const char letter : reference.substr(0, 3)) {
        column = letter >= 'A' && letter <= 'Z' ? column * 26 + (letter - 'A' + 1) : column;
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
        package_.read(main, [&](const XmlTag& tag) {
            if (tag.name == "workbookPr") {
                from1904_ = from1904_ || tag["date1904"] == "1" || tag["date1904"] == "true";
            } else if (tag.name == "sheet" && worksheets_.contains(textIn(tag["id"]))) {
                const bool hidden = tag["state"] == "hidden" || tag["state"] == "veryHidden";
                book.sheets.push_back({.name = textIn(tag["name"]), .hidden = hidden});
                parts.push_back(worksheets_[textIn(tag["id"])]);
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
            package_.read("_rels/.rels", [&](const XmlTag& tag) {
                if (tag["Type"].ends_with("/officeDocument")) {
                    main = QDir::cleanPath("/" + textIn(tag["Target"])).section('/', 0, -1, QString::SectionSkipEmpty);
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
        package_.read(folder + "_rels/" + main.mid(folder.size()) + ".rels", [&](const XmlTag& tag) {
            const QString target = textIn(tag["Target"]);
            const QString part = target.startsWith('/') ? target.mid(1) : QDir::cleanPath(folder + target);
            if (tag["Type"].ends_with("/worksheet")) {
                worksheets_[textIn(tag["Id"])] = part;
            } else if (tag["Type"].ends_with("/sharedStrings") && package_.has(part)) {
                readStrings(part);
            } else if (tag["Type"].ends_with("/styles")) {
                readStyles(part);
            }
        });
    }

    void readStrings(const QString& part) {
        RichText entry;
        const auto end = [&](std::string_view name, std::string_view text) {
            entry.end(name, text);
            if (name == "si") {
                count(1);
                strings_.push_back(textCell(unescaped(textIn(entry.text))));
                entry = {};
            }
        };
        package_.read(
            part, [&](const XmlTag& tag) { entry.start(tag.name); }, end);
    }

    void readStyles(const QString& part) {
        std::map<unsigned, NumberFormat> custom;
        bool ofCells = false;
        const auto start = [&](const XmlTag& tag) {
            const unsigned id = wholeNumberIn(tag["numFmtId"]);
            ofCells = ofCells || tag.name == "cellXfs";
            if (tag.name == "numFmt") {
                custom.emplace(id, textIn(tag["formatCode"]));
            } else if (tag.name == "xf" && ofCells) {
                count(1);
                formats_.push_back(custom.contains(id) ? custom[id] : NumberFormat::builtIn(static_cast<int>(id)));
            }
        };
        package_.read(part, start,
                      [&](std::string_view name, std::string_view) { ofCells = ofCells && name != "cellXfs"; });
    }

    void readSheet(const QString& part, Sheet& sheet) {
        qint64 row = -1;
        qint64 column = -1;
        StoredCell stored;
        const auto start = [&](const XmlTag& tag) {
            stored.value.start(tag.name);
            if (tag.name == "c") {
                const int named = columnOf(tag["r"]);
                column = named >= 0 ? named : column + 1;
                stored = {std::string(tag["t"]), wholeNumberIn(tag["s"])};
            } else if (tag.name == "row") {
                const qint64 number = wholeNumberIn(tag["r"]);
                row = number > 0 ? number - 1 : row + 1;
                column = -1;
            }
        };
        package_.read(part, start, [&](std::string_view name, std::string_view text) {
            stored.value.end(name == "v" ? "t" : name, text);
            stored.formula = stored.formula || name == "f";
            if (Cell cell = name == "c" && row >= 0 && column >= 0 ? cellOf(stored) : Cell(); !cell.empty()) {
                reach(reach(sheet.rows, row), column) = std::move(cell);
            }
        });
    }

    [[nodiscard]] Cell cellOf(const StoredCell& stored) const {
        const std::string& value = stored.value.text;
        if (value.empty()) {
            return stored.formula && stored.type != "str" ? Cell{"=?", Cell::Kind::Fault} : Cell();
        }
        if (stored.type == "s") {
            const unsigned entry = wholeNumberIn(value);
            return entry < strings_.size() ? strings_[entry] : Cell{"#REF!", Cell::Kind::Fault};
        }
        if (stored.type == "e") {
            return {textIn(value), Cell::Kind::Fault};
        }
        if (stored.type == "b") {
            return {value == "1" ? "TRUE" : "FALSE"};
        }
        bool numeric = stored.type.empty() || stored.type == "n";
        const double number = numeric ? QByteArrayView(value).toDouble(&numeric) : 0;
        if (!numeric || !std::isfinite(number)) {
            return textCell(unescaped(textIn(value)));
        }
        return (stored.style < formats_.size() ? formats_[stored.style] : NumberFormat()).cellOf(number, from1904_);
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
