#include "engine/io/workbook/workbook.h"

#include <QFileInfo>

namespace gantry::tables {
namespace {

constexpr const char* kZipMark = "PK\x03\x04";
constexpr const char* kOldOfficeMark = "\xD0\xCF\x11\xE0";

} // namespace

Cell textCell(const QString& text) {
    constexpr QChar kZeroWidthSpace(0x200B);
    if (std::ranges::all_of(text, [](QChar sign) { return sign > u' ' && sign <= u'~'; })) {
        return {text};
    }
    return {QString(text).remove(QChar::Null).remove(kZeroWidthSpace).remove(QChar::ByteOrderMark).simplified()};
}

const Cell& Sheet::at(int row, int column) const {
    static const Cell none;
    const bool inside = row >= 0 && row < rowCount() && column >= 0 && column < std::ssize(rows[row]);
    return inside ? rows[row][column] : none;
}

int Sheet::columnCount() const {
    return rows.empty() ? 0 : static_cast<int>(std::ranges::max_element(rows, {}, &Row::size)->size());
}

QString columnLetters(int column) {
    QString letters;
    for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
        letters.prepend(QChar('A' + (rest - 1) % 26));
    }
    return letters;
}

bool isBinaryWorkbook(const QByteArray& content) {
    return content.startsWith(kZipMark) || content.startsWith(kOldOfficeMark);
}

Loaded<Workbook> readWorkbook(const QByteArray& content, const QString& name, const std::string& codePage) {
    if (content.startsWith(kOldOfficeMark)) {
        return {{},
                fileError(message("this is an old .xls workbook, or has a password; save it as .xlsx without one"))};
    }
    if (content.startsWith(kZipMark)) {
        return readXlsx(content);
    }
    Loaded<Workbook> book = readCsv(content, codePage);
    if (book.value) {
        book.value->sheets.front().name = name;
    }
    return book;
}

Loaded<Workbook> loadWorkbook(const QString& path, const std::string& codePage) {
    Loaded<QByteArray> content = readFile(path);
    if (!content.value) {
        return {{}, std::move(content.diagnostics)};
    }
    return readWorkbook(*content.value, QFileInfo(path).completeBaseName(), codePage);
}

} // namespace gantry::tables
