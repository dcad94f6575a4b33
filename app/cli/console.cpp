#include "app/cli/console.h"

#include "engine/io/wording.h"

#include <cmath>
#include <iostream>

namespace gantry::cli {

bool tell(const Diagnostics& diagnostics, const std::string& path) {
    std::string text;
    for (const Diagnostic& diagnostic : diagnostics) {
        text += describe(diagnostic, QString::fromStdString(path)).toStdString() + '\n';
    }
    std::cerr << text;
    return !hasErrors(diagnostics);
}

void warn(const Message& cause, const std::string& path) {
    tell({{{}, cause, Severity::Warning}}, path);
}

void tellError(const Message& cause, const std::string& path) {
    tell(fileError(cause), path);
}

std::string tableText(const Table& rows) {
    const auto widthOf = [](const std::string& cell) { return QString::fromStdString(cell).size(); };
    std::vector<qsizetype> widths;
    for (const std::vector<std::string>& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column + 1 < row.size(); ++column) {
            widths[column] = std::max(widths[column], widthOf(row[column]));
        }
    }
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            text += row[column];
            text.append(column + 1 < row.size() ? widths[column] - widthOf(row[column]) + 2 : 0, ' ');
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

std::string amountText(const Timebase& timebase, double ticks) {
    return numberText(std::round(timebase.toUnits(ticks) * 1000) / 1000);
}

std::string percentage(double share) {
    return std::to_string(std::lround(100 * share)) + "%";
}

std::string countText(std::size_t count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

} // namespace gantry::cli
