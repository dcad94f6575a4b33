#include "engine/io/json/json_writer.h"

#include "engine/model/message.h"

#include <cmath>

namespace gantry {
namespace {

std::string lineBreak(int indent) {
    return "\n" + std::string(indent, ' ');
}

void beginEntry(std::string& entries, int indent) {
    if (!entries.empty()) {
        entries += indent > 0 ? "," : ", ";
    }
    if (indent > 0) {
        entries += lineBreak(indent);
    }
}

std::string enclosed(char open, const std::string& entries, char close, int indent) {
    return open + entries + (indent > 0 && !entries.empty() ? lineBreak(indent - 1) : "") + close;
}

} // namespace

std::string jsonString(std::string_view text) {
    constexpr std::string_view kHexDigits = "0123456789abcdef";
    std::string result = "\"";
    for (const char character : text) {
        if (const auto code = static_cast<unsigned char>(character); code < ' ') {
            result += {'\\', 'u', '0', '0', kHexDigits[code / 16], kHexDigits[code % 16]};
        } else if (character == '"' || character == '\\') {
            result += {'\\', character};
        } else {
            result += character;
        }
    }
    return result + '"';
}

std::string jsonList(const std::vector<std::string>& entries, int indent) {
    std::string text;
    for (const std::string& entry : entries) {
        beginEntry(text, indent);
        text += entry;
    }
    return enclosed('[', text, ']', indent);
}

JsonWriter& JsonWriter::json(std::string_view name, std::string_view value) {
    beginEntry(fields_, indent_);
    fields_.append(jsonString(name)).append(": ").append(value);
    return *this;
}

JsonWriter& JsonWriter::number(std::string_view name, double value) {
    return json(name, std::isfinite(value) ? numberText(value) : "null");
}

JsonWriter& JsonWriter::extra(const ExtraFields& fields) {
    for (const auto& [name, value] : fields) {
        json(name, value);
    }
    return *this;
}

JsonWriter& JsonWriter::optionalText(std::string_view name, std::string_view value) {
    return value.empty() ? *this : text(name, value);
}

JsonWriter& JsonWriter::optionalNumber(std::string_view name, double value, double standard) {
    return value == standard ? *this : number(name, value);
}

JsonWriter& JsonWriter::optionalList(std::string_view name, std::string_view list) {
    return list == "[]" ? *this : json(name, list);
}

JsonWriter& JsonWriter::moment(std::string_view name, const std::optional<Moment>& value) {
    if (!value) {
        return *this;
    }
    const auto* date = std::get_if<std::string>(&*value);
    return date != nullptr ? text(name, *date) : number(name, std::get<double>(*value));
}

std::string JsonWriter::finish() const {
    return enclosed('{', fields_, '}', indent_);
}

} // namespace gantry
