#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace gantry::tables {

/// 0 if the text is no whole number.
unsigned wholeNumberIn(std::string_view text);

/// Where in a sheet its XML has come to. Rows and cells that do not say follow the one before.
struct SheetCursor {
    std::int64_t row = -1;
    std::int64_t column = -1;

    void enterRow(std::string_view number);
    /// From a reference such as "AB12".
    void enterCell(std::string_view reference);
};

/// Counts the cells or shared strings that reading a part would make, several times as fast as parsing it and in no
/// memory. It looks at tags only, so odd XML can mislead it; the reader counts again.
class CellCensus {
public:
    /// The part's next bytes.
    void feed(std::string_view chunk);
    [[nodiscard]] std::size_t cells() const { return static_cast<std::size_t>(rows_ + cells_); }

private:
    /// From behind one "<" to the next.
    void take(std::string_view tag);

    std::string pending_;
    SheetCursor cursor_;
    std::int64_t rows_ = 0;
    std::int64_t cells_ = 0;
    std::int64_t rowWidth_ = 0;
};

} // namespace gantry::tables
