#include "app/cli/console.h"

#include "engine/io/result_file.h"
#include "engine/io/wording.h"
#include "engine/io/zones.h"

#include <QFileInfo>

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

std::optional<OpenPlan> openPlan(const PlanSource& source) {
    std::optional<Plan> plan = readSource(source);
    if (!plan) {
        return std::nullopt;
    }
    const Compiled compiled = compilePlan(*plan);
    if (!tell(compiled.diagnostics, source.path)) {
        return std::nullopt;
    }
    return OpenPlan{std::move(*plan), compiled.problem};
}

std::optional<std::vector<SharedSchedule>> openResult(const Problem& problem, const std::string& path,
                                                      Loaded<std::vector<Schedule>> (*read)(const Problem&,
                                                                                            const QByteArray&)) {
    const Loaded<QByteArray> content = readFile(QString::fromStdString(path));
    if (!tell(content.diagnostics, path) || !content.value) {
        return std::nullopt;
    }
    Loaded<std::vector<Schedule>> loaded = read(problem, *content.value);
    if (!tell(loaded.diagnostics, path) || !loaded.value) {
        return std::nullopt;
    }
    std::vector<SharedSchedule> schedules;
    for (Schedule& schedule : *loaded.value) {
        schedules.push_back(std::make_shared<const Schedule>(std::move(schedule)));
    }
    return schedules;
}

bool readStartingSchedules(const Problem& problem, const std::string& path, Settings& settings) {
    if (path.empty()) {
        return true;
    }
    settings.from = openResult(problem, path, readEarlierSchedules).value_or(settings.from);
    return !settings.from.empty();
}

bool mayWrite(const std::string& path, const PlanSource& plan) {
    const QFileInfo output(QString::fromStdString(path));
    const auto isFile = [&](const std::string& input) { return output == QFileInfo(QString::fromStdString(input)); };
    const auto refuse = [&](const Message& cause) { return tell(fileError(cause), path); };
    if (path.empty()) {
        return true;
    }
    if (output.isDir()) {
        return refuse(message("this is a folder, not a file"));
    }
    if (output.exists() && (isFile(plan.path) || isFile(plan.into) || std::ranges::any_of(plan.with, isFile))) {
        return refuse(message("the result would overwrite the plan"));
    }
    return (output.exists() ? output : QFileInfo(output.absolutePath())).isWritable() ||
           refuse(message("it cannot be written: it is read-only, or its folder is read-only or missing"));
}

std::string tableText(const std::vector<std::vector<std::string>>& rows) {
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

std::string countText(std::size_t count, const std::string& noun) {
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

} // namespace gantry::cli
