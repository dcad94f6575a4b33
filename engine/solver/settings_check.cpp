#include "engine/solver/solver.h"

#include <cmath>
#include <set>

namespace gantry {
namespace {

constexpr int kMostThreads = 256;

template <typename Named, typename Wanted>
std::string namesOf(std::span<const Named> all, Wanted wanted) {
    std::vector<std::string> names;
    for (const Named& named : all) {
        if (wanted(named)) {
            names.emplace_back(named.name);
        }
    }
    return listText(names, names.size());
}

void checkLimits(const Settings& settings, std::vector<Message>& refusals) {
    if (settings.seconds && (*settings.seconds <= 0 || !std::isfinite(*settings.seconds))) {
        refusals.push_back(message("the time must be above 0 seconds"));
    }
    if (settings.generations.value_or(1) < 1 || settings.evaluations.value_or(1) < 1) {
        refusals.push_back(message("a limit on generations or evaluations must be at least 1"));
    }
    if (!std::isfinite(settings.target.value_or(0))) {
        refusals.push_back(message("the target must be a number"));
    }
    if (settings.threads < 0 || settings.threads > kMostThreads) {
        refusals.push_back(message("the threads must be from 1 to %1, or 0 for one on each core", kMostThreads));
    }
    if (settings.frontSize < 3) {
        refusals.push_back(message("a front must have room for at least 3 schedules"));
    }
}

void checkObjectives(const Algorithm& algorithm, const std::vector<Objective>& objectives,
                     std::vector<Message>& refusals) {
    if (objectives.size() > 3 || std::set(objectives.begin(), objectives.end()).size() < objectives.size()) {
        refusals.push_back(message("choose one to three objectives, each once"));
    } else if (objectives.size() > 1 && !algorithm.findsFronts) {
        refusals.push_back(message("%1 works on one objective; for several, use one of %2", algorithm.name,
                                   namesOf(algorithms(), std::mem_fn(&Algorithm::findsFronts))));
    }
}

Message refusalOf(const Algorithm& algorithm, const std::string& name, double value) {
    const auto parameter = std::ranges::find(algorithm.parameters, name, &Parameter::name);
    if (algorithm.parameters.empty()) {
        return message("%1 has no parameters, so %2 cannot be set", algorithm.name, name);
    }
    if (parameter == algorithm.parameters.end()) {
        return message("%1 has no parameter %2; it has %3", algorithm.name, name,
                       namesOf(std::span(algorithm.parameters), [](const Parameter&) { return true; }));
    }
    const bool inRange = value >= parameter->least && value <= parameter->most;
    if (parameter->kind == Parameter::Kind::Real) {
        return inRange ? Message() : message("%1 must be from %L2 to %L3", name, parameter->least, parameter->most);
    }
    return inRange && value == std::floor(value)
               ? Message()
               : message("%1 must be a whole number from %2 to %3", name, parameter->least, parameter->most);
}

} // namespace

std::vector<Message> checkSettings(const Settings& settings) {
    std::vector<Message> refusals;
    checkLimits(settings, refusals);
    const Algorithm* algorithm = findAlgorithm(settings.algorithm);
    if (algorithm == nullptr) {
        refusals.push_back(message("there is no algorithm %1; choose one of %2", settings.algorithm,
                                   namesOf(algorithms(), [](const Algorithm&) { return true; })));
        return refusals;
    }
    checkObjectives(*algorithm, settings.objectives, refusals);
    for (const auto& [name, value] : settings.parameters) {
        if (Message refusal = refusalOf(*algorithm, name, value); !refusal.empty()) {
            refusals.push_back(std::move(refusal));
        }
    }
    return refusals;
}

} // namespace gantry
