#pragma once

#include "engine/model/plan.h"

#include <string_view>

// Qt's writer sorts fields by name and gives every value a line. These files are read and compared by people, so they
// keep their fields in order and put one row of a table on one line.
namespace gantry {

std::string jsonString(std::string_view text);

/// A list of JSON texts: on one line or, with an indent, on a line each.
std::string jsonList(const std::vector<std::string>& entries, int indent = 0);

template <typename Rows, typename Write>
std::string jsonList(const Rows& rows, int indent, Write write) {
    std::vector<std::string> entries;
    entries.reserve(std::size(rows));
    for (const auto& row : rows) {
        entries.push_back(write(row));
    }
    return jsonList(entries, indent);
}

/// One JSON object: on one line or, with an indent, with a line for each field.
class JsonWriter {
public:
    explicit JsonWriter(int indent = 0) : indent_(indent) {}

    JsonWriter& json(std::string_view name, std::string_view value);
    JsonWriter& text(std::string_view name, std::string_view value) { return json(name, jsonString(value)); }
    JsonWriter& number(std::string_view name, double value);
    JsonWriter& extra(const ExtraFields& fields);

    // These leave out a field that has its default.
    JsonWriter& optionalText(std::string_view name, std::string_view value);
    JsonWriter& optionalNumber(std::string_view name, double value, double standard = 0);
    JsonWriter& optionalList(std::string_view name, std::string_view list);
    JsonWriter& moment(std::string_view name, const std::optional<Moment>& value);

    [[nodiscard]] std::string finish() const;

private:
    int indent_;
    std::string fields_;
};

} // namespace gantry
