#include "engine/io/tables/workbook.h"
#include "engine/io/text_encoding.h"
#include "engine/model/plan_limits.h"

#include <map>

namespace gantry::tables {
namespace {

/// Takes off what keeps Excel from changing a text: ="0010", and the apostrophe of '=1+1.
std::string_view unguarded(std::string_view text) {
    if (text.size() > 2 && text.starts_with("=\"") && text.ends_with('"')) {
        return text.substr(2, text.size() - 3);
    }
    const std::size_t first = text.find_first_not_of(" '");
    const bool guarded = text.starts_with('\'') && first != std::string_view::npos &&
                         std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
    return text.substr(guarded ? 1 : 0);
}

class CsvParser {
public:
    CsvParser(std::string_view text, char separator) : rest_(text), ends_{separator, '\r', '\n'} {}

    [[nodiscard]] bool finished() const { return rest_.empty(); }
    [[nodiscard]] bool quoteLeftOpen() const { return quoteLeftOpen_; }

    Row nextRow() {
        Row row;
        do {
            const std::string field = nextField();
            const std::string_view text = unguarded(field);
            row.push_back(textCell(QString::fromUtf8(text.data(), std::ssize(text))));
        } while (accept(ends_[0]) && row.size() <= limits::kSheetCells);
        accept('\r');
        accept('\n');
        return row;
    }

private:
    bool accept(char expected) {
        const bool found = rest_.starts_with(expected);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view takeUntil(std::string_view stops) {
        const std::string_view taken = rest_.substr(0, rest_.find_first_of(stops));
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string nextField() {
        while (accept(' ')) {
        }
        std::string field;
        for (bool quoted = accept('"'); quoted;) {
            field += takeUntil("\"");
            quoteLeftOpen_ = !accept('"');
            quoted = accept('"');
            field.append(quoted ? 1 : 0, '"');
        }
        return field.append(takeUntil(ends_));
    }

    std::string_view rest_;
    std::string ends_;
    bool quoteLeftOpen_ = false;
};

/// How many of the first rows have the same number of cells, if that is more than one.
int regularRows(std::string_view text, char separator) {
    constexpr int kSampleRows = 200;
    CsvParser parser(text.substr(0, 1 << 18), separator);
    std::map<std::size_t, int> rowsOfWidth;
    int most = 0;
    for (int row = 0; row < kSampleRows && !parser.finished(); ++row) {
        if (const std::size_t width = parser.nextRow().size(); width > 1) {
            most = std::max(most, ++rowsOfWidth[width]);
        }
    }
    return most;
}

/// Commas also turn up in numbers and names, so they must split the rows far more evenly than the others do.
char findSeparator(std::string_view text) {
    if (text.size() > 4 && text.starts_with("sep=")) {
        return text[4];
    }
    return std::ranges::max({'\t', ';', '|', ','}, {}, [&](char separator) {
        return regularRows(text, separator) * (separator == '\t' || separator == ';' ? 3 : 2) -
               (separator == '|' ? 1 : 0);
    });
}

} // namespace

Loaded<Workbook> readCsv(const QByteArray& content, const std::string& codePage) {
    const DecodedText decoded = decodeText(content, codePage);
    if (decoded.utf8.trimmed().isEmpty()) {
        return {{}, fileError(message("the file is empty"))};
    }
    const std::string_view text(decoded.utf8.constData(), decoded.utf8.size());
    Workbook book{{Sheet()}, findSeparator(text), decoded.codePage};
    std::vector<Row>& rows = book.sheets.front().rows;
    std::size_t cells = 0;
    for (CsvParser parser(text, book.separator); !parser.finished();) {
        cells += rows.emplace_back(parser.nextRow()).size();
        if (parser.quoteLeftOpen()) {
            const Place place{.words = message("row %1", rows.size())};
            return {{}, {{place, message("a quotation mark opens a cell, and none closes it")}}};
        }
        if (cells > limits::kSheetCells) {
            return {{}, fileError(message("it has more than the limit of %1 cells", limits::kSheetCells))};
        }
    }
    return {std::move(book), {}};
}

} // namespace gantry::tables
