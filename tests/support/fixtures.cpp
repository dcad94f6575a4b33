#include "tests/support/fixtures.h"

#include "engine/io/plan_formats.h"
#include "engine/io/wording.h"
#include "engine/io/zones.h"
#include "engine/schedule/feasibility.h"

#include <stdexcept>

namespace gantry::testing {
namespace {

template <typename Value>
Value valueOf(Loaded<Value> loaded) {
    if (!loaded.value) {
        qWarning("%s", qPrintable(textOf(loaded.diagnostics)));
        throw std::runtime_error("a test's input cannot be read");
    }
    return std::move(*loaded.value);
}

} // namespace

QString sourcePath(const QString& path) {
    return QStringLiteral(GANTRY_SOURCE_DIR "/") + path;
}

QByteArray contentOf(const QString& path) {
    return valueOf(readFile(path));
}

QByteArray planFileOf(const QByteArray& fields) {
    return QByteArray("{'format': 'gantry-plan', 'version': 1, " + fields + "}").replace('\'', '"');
}

Plan planOf(const QByteArray& fields) {
    return valueOf(readPlan(planFileOf(fields)));
}

Plan examplePlan(const QString& name) {
    return valueOf(loadPlan(sourcePath("resources/examples/" + name + ".gantry")));
}

Problem problemOf(const Plan& plan) {
    const Compiled compiled = compilePlan(plan);
    return valueOf<Problem>({compiled.problem ? std::optional(*compiled.problem) : std::nullopt, compiled.diagnostics});
}

QString textOf(const Diagnostics& diagnostics) {
    QStringList lines;
    for (const Diagnostic& diagnostic : diagnostics) {
        lines << describe(diagnostic, {});
    }
    return lines.join('\n');
}

QString violationsOf(const Problem& problem, const Schedule& schedule) {
    return textOf(findViolations(problem, schedule));
}

Settings repeatable(const std::string& algorithm, std::vector<Objective> objectives, std::int64_t evaluations,
                    std::uint64_t seed) {
    return {.algorithm = algorithm,
            .objectives = std::move(objectives),
            .evaluations = evaluations,
            .threads = 1,
            .seed = seed};
}

} // namespace gantry::testing
