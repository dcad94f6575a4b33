#include "engine/io/text/csv_writer.h"

#include "engine/model/message.h"

namespace gantry {

CsvWriter& CsvWriter::text(std::string_view cell) {
    const std::size_t first = cell.find_first_not_of(" '");
    const bool likeFormula = first != std::string_view::npos && cell.find_first_of("=+-@\t\r", first) == first;
    if (!likeFormula && cell.find_first_of(",;\t\"\r\n") == std::string_view::npos) {
        return add(cell);
    }
    std::string quoted = likeFormula ? "\"'" : "\"";
    for (const char character : cell) {
        quoted.append(character == '"' ? 2 : 1, character);
    }
    return add(quoted + '"');
}

CsvWriter& CsvWriter::number(double cell) {
    return add(numberText(cell));
}

void CsvWriter::endRow() {
    content_ += "\r\n";
    rowBegun_ = false;
}

CsvWriter& CsvWriter::add(std::string_view cell) {
    content_.append(rowBegun_ ? "," : "").append(cell);
    rowBegun_ = true;
    return *this;
}

} // namespace gantry
