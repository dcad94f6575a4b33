#include "app/cli/commands.h"
#include "engine/solver/solver.h"

#include <iostream>

namespace gantry::cli {
namespace {

std::string algorithmText(const Algorithm& algorithm) {
    Table rows;
    for (const Parameter& parameter : algorithm.parameters) {
        const char* between = parameter.kind == Parameter::Kind::Switch ? " or " : " to ";
        rows.push_back({"", parameter.name + ("=" + numberText(parameter.standard)),
                        numberText(parameter.least) + between + numberText(parameter.most), parameter.help});
    }
    return algorithm.name + std::string(": ") + algorithm.title +
           (algorithm.findsFronts ? " (one to three objectives)\n" : " (one objective)\n") + tableText(rows);
}

} // namespace

ExitStatus algorithmsCommand(const std::string& name) {
    const char* separator = "";
    for (const Algorithm& algorithm : algorithms()) {
        if (name.empty() || name == algorithm.name) {
            std::cout << std::exchange(separator, "\n") << algorithmText(algorithm);
        }
    }
    return kDone;
}

} // namespace gantry::cli
