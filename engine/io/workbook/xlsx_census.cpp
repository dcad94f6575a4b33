#include "engine/io/workbook/xlsx_census.h"

#include <charconv>

namespace gantry::tables {
namespace {

/// The tag from its name on, without a prefix such as "x:", and the length of that name.
std::pair<std::string_view, std::size_t> findName(std::string_view tag) {
    std::size_t begin = 0;
    std::size_t end = 0;
    for (; end < tag.size() && tag[end] > ' ' && tag[end] != '>' && tag[end] != '/'; ++end) {
        begin = tag[end] == ':' ? end + 1 : begin;
    }
    return {tag.substr(begin), end - begin};
}

std::string_view referenceIn(std::string_view tag) {
    const std::size_t found = tag.find(" r=");
    const std::string_view value = found == std::string_view::npos ? "" : tag.substr(std::min(found + 4, tag.size()));
    return value.substr(0, value.find('"'));
}

} // namespace

unsigned wholeNumberIn(std::string_view text) {
    unsigned number = 0;
    std::from_chars(text.data(), text.data() + text.size(), number);
    return number;
}

void SheetCursor::enterRow(std::string_view number) {
    const std::int64_t given = wholeNumberIn(number);
    row = given > 0 ? given - 1 : row + 1;
    column = -1;
}

void SheetCursor::enterCell(std::string_view reference) {
    int named = 0;
    for (const char letter : reference.substr(0, 3)) {
        named = letter >= 'A' && letter <= 'Z' ? named * 26 + (letter - 'A' + 1) : named;
    }
    column = named > 0 ? named - 1 : column + 1;
}

void CellCensus::feed(std::string_view chunk) {
    constexpr std::size_t kLongestTag = 256;
    const std::string_view text = pending_.append(chunk);
    const auto tagFrom = [&](const char* from) { return std::find(from, text.data() + text.size(), '<'); };
    const char* tag = tagFrom(text.data());
    const char* end = text.data() + text.size();
    for (const char* next = nullptr; tag != end && (next = tagFrom(tag + 1)) != end; tag = next) {
        if (tag[1] != '/') {
            take({tag + 1, next});
        }
    }
    pending_ = pending_.substr(tag - text.data(), kLongestTag);
}

void CellCensus::take(std::string_view tag) {
    const auto [named, length] = findName(tag);
    const std::string_view name = named.substr(0, length);
    if (name == "c") {
        cursor_.enterCell(referenceIn(named));
    } else if (name == "row") {
        cursor_.enterRow(referenceIn(named));
        rowWidth_ = 0;
    } else if (name == "si") {
        ++cells_;
    } else if ((name == "v" || name == "t") && !named.ends_with('>') && cursor_.column >= rowWidth_) {
        cells_ += cursor_.column + 1 - rowWidth_;
        rowWidth_ = cursor_.column + 1;
        rows_ = std::max(rows_, cursor_.row + 1);
    }
}

} // namespace gantry::tables
