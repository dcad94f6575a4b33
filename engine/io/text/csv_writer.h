#pragma once

#include <QByteArray>

#include <string>
#include <string_view>

namespace gantry {

/// Comma-separated UTF-8 with the byte order mark and line ends that Excel expects.
class CsvWriter {
public:
    /// Text that a spreadsheet would take for a formula gets an apostrophe in front.
    CsvWriter& text(std::string_view cell);
    CsvWriter& number(double cell);
    void endRow();

    [[nodiscard]] QByteArray finish() const { return QByteArray::fromStdString(content_); }

private:
    CsvWriter& add(std::string_view cell);

    std::string content_ = "\xEF\xBB\xBF";
    bool rowBegun_ = false;
};

} // namespace gantry
