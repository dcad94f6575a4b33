#include "engine/io/text/text_encoding.h"
#include "engine/io/workbook/workbook_head.h"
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
    CsvParser(std::string_view text, char separator) : rest_(text), separator_(separator) {}

    [[nodiscard]] bool finished() const { return rest_.empty(); }
    [[nodiscard]] bool quoteLeftOpen() const { return quoteLeftOpen_; }

    /// Gives each field of the next row to `take`, and returns their number.
    template <typename Take>
    std::size_t readRow(const Take& take) {
        std::size_t width = 0;
        do {
            take(nextField());
            ++width;
        } while (accept(separator_) && width <= limits::kColumns);
        accept('\r');
        accept('\n');
        return width;
    }

    std::size_t skipRow() {
        return readRow([](std::string_view) {});
    }

private:
    bool accept(char expected) {
        const bool found = rest_.starts_with(expected);
        rest_.remove_prefix(found ? 1 : 0);
        return found;
    }

    std::string_view takeFirst(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        return taken;
    }

    std::string_view takeToFieldEnd() {
        const auto ends = [this](char sign) { return sign == separator_ || sign == '\r' || sign == '\n'; };
        return takeFirst(std::ranges::find_if(rest_, ends) - rest_.begin());
    }

    /// Valid until the next call.
    std::string_view nextField() {
        while (accept(' ')) {
        }
        if (!accept('"')) {
            return takeToFieldEnd();
        }
        unquoted_.clear();
        for (bool quoted = true; quoted;) {
            unquoted_ += takeFirst(rest_.find('"'));
            quoteLeftOpen_ = !accept('"');
            quoted = accept('"');
            unquoted_.append(quoted ? 1 : 0, '"');
        }
        return unquoted_.append(takeToFieldEnd());
    }

    std::string_view rest_;
    char separator_;
    std::string unquoted_;
    bool quoteLeftOpen_ = false;
};

/// How many of the first rows have the same number of cells, if that is more than one.
int regularRows(std::string_view text, char separator) {
    constexpr int kSampleRows = 200;
    CsvParser parser(text.substr(0, 1 << 18), separator);
    std::map<std::size_t, int> rowsOfWidth;
    int most = 0;
    for (int row = 0; row < kSampleRows && !parser.finished(); ++row) {
        if (const std::size_t width = parser.skipRow(); width > 1) {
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

/// The number of cells in each row. Counting first spares the memory of a table that is refused.
Loaded<std::vector<int>> measureRows(CsvParser parser, std::size_t mostRows) {
    std::vector<int> widths;
    std::size_t cells = 0;
    const auto rowError = [&](Message cause) {
        return Diagnostics{{{.words = message("row %1", widths.size())}, std::move(cause)}};
    };
    while (!parser.finished() && widths.size() < mostRows) {
        const std::size_t width = parser.skipRow();
        widths.push_back(static_cast<int>(width));
        cells += width;
        if (parser.quoteLeftOpen()) {
            return {{}, rowError(message("a quotation mark opens a cell, and none closes it"))};
        }
        if (width > limits::kColumns) {
            return {{}, rowError(message("it has more than the limit of %L1 columns", limits::kColumns))};
        }
        if (cells > limits::kSheetCells) {
            return {{}, fileError(message("it has more than the limit of %1 cells", limits::kSheetCells))};
        }
    }
    return {std::move(widths), {}};
}

Loaded<Workbook> readRows(const DecodedText& decoded, std::size_t mostRows) {
    if (QByteArrayView(decoded.utf8).trimmed().isEmpty()) {
        return {{}, fileError(message("the file is empty"))};
    }
    const std::string_view text(decoded.utf8.constData(), decoded.utf8.size());
    Workbook book{{Sheet()}, findSeparator(text), decoded.codePage};
    CsvParser parser(text, book.separator);
    Loaded<std::vector<int>> widths = measureRows(parser, mostRows);
    if (!widths.value) {
        return {{}, std::move(widths.diagnostics)};
    }
    std::vector<Row>& rows = book.sheets.front().rows;
    rows.reserve(widths.value->size());
    for (const int width : *widths.value) {
        Row& row = rows.emplace_back();
        row.reserve(width);
        parser.readRow([&](std::string_view field) {
            const std::string_view shown = unguarded(field);
            row.push_back(textCell(QString::fromUtf8(shown.data(), std::ssize(shown))));
        });
    }
    return {std::move(book), {}};
}

} // namespace

Loaded<Workbook> readCsv(const QByteArray& content, const std::string& codePage) {
    return readRows(decodeText(content, codePage), std::numeric_limits<std::size_t>::max());
}

Loaded<Workbook> readCsvHead(const QByteArray& content) {
    constexpr std::size_t kHeadRows = 200;
    return readRows(decodeText(content), kHeadRows);
}

} // namespace gantry::tables
