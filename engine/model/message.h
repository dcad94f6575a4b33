#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

namespace gantry {

/// A sentence for the user. The pattern is kept apart from its arguments (%1 to %9) so that it can be translated.
struct Message {
    const char* pattern = "";
    std::vector<std::string> arguments;

    [[nodiscard]] bool empty() const { return *pattern == '\0'; }
    [[nodiscard]] std::string text() const { return fill(pattern); }
    /// Puts the arguments into another wording of the pattern. Placeholders inside arguments stay as they are.
    [[nodiscard]] std::string fill(std::string_view wording) const;
};

/// The shortest decimal that reads back as the same value, whatever the locale.
std::string numberText(double value);

/// "a, b, c", cut short after `most` names.
std::string listText(const std::vector<std::string>& names, std::size_t most = 12);

template <typename... Arguments>
Message message(const char* pattern, const Arguments&... arguments) {
    [[maybe_unused]] const auto asText = []<typename T>(const T& argument) {
        if constexpr (std::integral<T> || std::floating_point<T>) {
            return numberText(static_cast<double>(argument));
        } else {
            return std::string(argument);
        }
    };
    return {pattern, {asText(arguments)...}};
}

} // namespace gantry
