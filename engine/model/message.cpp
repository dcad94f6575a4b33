#include "engine/model/message.h"

#include <array>
#include <charconv>
#include <cmath>

namespace gantry {

std::string Message::fill(std::string_view wording) const {
    std::string result;
    for (std::size_t i = 0; i < wording.size(); ++i) {
        // "%L1" asks for the reader's locale, which only translated() knows.
        const std::size_t digit = i + (wording.substr(i).starts_with("%L") ? 2 : 1);
        const bool marked = wording[i] == '%' && digit < wording.size();
        const auto argument = marked ? static_cast<std::size_t>(wording[digit] - '1') : arguments.size();
        if (argument < arguments.size()) {
            result += arguments[argument];
            i = digit;
        } else {
            result += wording[i];
        }
    }
    return result;
}

std::string numberText(double value) {
    if (value == 0) {
        return "0";
    }
    const bool ordinary = std::abs(value) >= 1e-9 && std::abs(value) < 1e18;
    std::array<char, 64> buffer{};
    const auto written = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value,
                                       ordinary ? std::chars_format::fixed : std::chars_format::scientific);
    return {buffer.data(), written.ptr};
}

std::string listText(const std::vector<std::string>& names, std::size_t most) {
    std::string result;
    for (std::size_t i = 0; i < names.size() && i < most; ++i) {
        result += (i == 0 ? "" : ", ") + names[i];
    }
    return names.size() > most ? result + ", …" : result;
}

} // namespace gantry
