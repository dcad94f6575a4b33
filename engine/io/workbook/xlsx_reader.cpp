#include "engine/io/workbook/number_format.h"
#include "engine/io/workbook/workbook_head.h"
#include "engine/io/workbook/xlsx_census.h"
#include "engine/io/workbook/xlsx_package.h"
#include "engine/model/plan_limits.h"

#include <QDir>
#include <QRegularExpression>

#include <cmath>
#include <map>

namespace gantry::tables {
namespace {

QString textIn(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

/// Control characters are stored as _x000D_.
QString unescaped(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x")) {
        return text;
    }
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& found : escape.globalMatch(text)) {
        plain += QStringView(text).sliced(done, found.capturedStart() - done);
        plain += QChar(found.capturedView(1).toUShort(nullptr, 16));
        done = found.capturedEnd();
    }
    return plain + text.sliced(done);
}

void checkCellCount(std::size_t cells) {
    if (cells > limits::kSheetCells) {
        throw Unreadable{message("it has more than the limit of %1 cells", limits::kSheetCells)};
    }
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

class XlsxReader {
public:
    explicit XlsxReader(const QByteArray& content) : package_(content) {}

    Workbook read(qsizetype mostSheets) {
        const QString main = mainPart();
        readRelations(main);
        Workbook book = readSheetList(main);
        sheetParts_.resize(std::min(sheetParts_.size(), mostSheets));
        book.sheets.resize(sheetParts_.size());
        checkLimits();
        for (const QString& part : stringParts_) {
            readStrings(part);
        }
        for (const QString& part : styleParts_) {
            readStyles(part);
        }
        for (qsizetype i = 0; i < sheetParts_.size(); ++i) {
            readSheet(sheetParts_[i], book.sheets[i]);
        }
        return book;
    }

private:
    /// For the small parts that say where the others are.
    void readIndex(const QString& part, const XlsxPackage::OnStart& start) {
        package_.admit(part);
        package_.read(part, start);
    }

    QString mainPart() {
        QString main;
        if (package_.has("_rels/.rels")) {
            readIndex("_rels/.rels", [&](const XmlTag& tag) {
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
        readIndex(folder + "_rels/" + main.mid(folder.size()) + ".rels", [&](const XmlTag& tag) {
            const QString target = textIn(tag["Target"]);
            const QString part = target.startsWith('/') ? target.mid(1) : QDir::cleanPath(folder + target);
            if (tag["Type"].ends_with("/worksheet")) {
                worksheets_[textIn(tag["Id"])] = part;
            } else if (tag["Type"].ends_with("/sharedStrings") && package_.has(part)) {
                stringParts_ = {part};
            } else if (tag["Type"].ends_with("/styles")) {
                styleParts_ = {part};
            }
        });
    }

    Workbook readSheetList(const QString& main) {
        Workbook book;
        readIndex(main, [&](const XmlTag& tag) {
            if (tag.name == "workbookPr") {
                from1904_ = from1904_ || tag["date1904"] == "1" || tag["date1904"] == "true";
            } else if (tag.name == "sheet" && worksheets_.contains(textIn(tag["id"]))) {
                const bool hidden = tag["state"] == "hidden" || tag["state"] == "veryHidden";
                book.sheets.push_back({.name = textIn(tag["name"]), .hidden = hidden});
                sheetParts_.push_back(worksheets_[textIn(tag["id"])]);
            }
            if (sheetParts_.size() > limits::kSheets) {
                throw Unreadable{message("it has more than the limit of %L1 sheets", limits::kSheets)};
            }
        });
        if (sheetParts_.empty()) {
            throw Unreadable{message("this is not a workbook with sheets")};
        }
        return book;
    }

    /// Before any cell is made, so that a workbook which is too large takes neither long nor much memory.
    void checkLimits() {
        for (const QString& part : styleParts_ + stringParts_ + sheetParts_) {
            package_.admit(part);
        }
        std::size_t cells = 0;
        for (const QString& part : stringParts_ + sheetParts_) {
            CellCensus census;
            package_.unpack(part, [&](std::string_view chunk) {
                census.feed(chunk);
                checkCellCount(cells + census.cells());
            });
            cells += census.cells();
        }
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
        SheetCursor at;
        StoredCell stored;
        const auto start = [&](const XmlTag& tag) {
            stored.value.start(tag.name);
            if (tag.name == "c") {
                at.enterCell(tag["r"]);
                stored = {std::string(tag["t"]), wholeNumberIn(tag["s"])};
            } else if (tag.name == "row") {
                at.enterRow(tag["r"]);
            }
        };
        package_.read(part, start, [&](std::string_view name, std::string_view text) {
            stored.value.end(name == "v" ? "t" : name, text);
            stored.formula = stored.formula || name == "f";
            if (Cell cell = name == "c" && at.row >= 0 && at.column >= 0 ? cellOf(stored) : Cell(); !cell.empty()) {
                countText(cell);
                reach(reach(sheet.rows, at.row), at.column) = std::move(cell);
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
        checkCellCount(cells_);
    }

    /// A shared string is stored once, but a plan holds it as often as cells use it.
    void countText(const Cell& cell) {
        letters_ += cell.text.size();
        if (letters_ > limits::bytesIn(limits::kUnpackedMegabytes)) {
            throw Unreadable{message("unpacked, it is larger than the limit of %1 MB", limits::kUnpackedMegabytes)};
        }
    }

    XlsxPackage package_;
    std::map<QString, QString> worksheets_;
    QStringList sheetParts_;
    QStringList stringParts_; ///< One or none, as are the styles.
    QStringList styleParts_;
    std::vector<Cell> strings_;
    std::vector<NumberFormat> formats_;
    bool from1904_ = false;
    std::size_t cells_ = 0;
    qint64 letters_ = 0;
};

Loaded<Workbook> readSheets(const QByteArray& content, qsizetype mostSheets) {
    try {
        return {XlsxReader(content).read(mostSheets), {}};
    } catch (const Unreadable& failure) {
        return {{}, fileError(failure.cause)};
    }
}

} // namespace

Loaded<Workbook> readXlsx(const QByteArray& content) {
    return readSheets(content, limits::kSheets);
}

Loaded<Workbook> readXlsxHead(const QByteArray& content) {
    return readSheets(content, 1);
}

} // namespace gantry::tables
