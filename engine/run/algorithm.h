#pragma once

#include "engine/schedule/result.h"

#include <functional>

namespace gantry {

class Run;

/// A setting of one algorithm. The command line, its help and the window's form are all made from these.
struct Parameter {
    enum class Kind { Real, Whole, Switch };

    const char* name;
    Kind kind;
    double least;
    double most;
    double standard;
    const char* help; ///< One line, translated in the context "Engine".
};

constexpr Parameter realParameter(const char* name, double least, double most, double standard, const char* help) {
    return {name, Parameter::Kind::Real, least, most, standard, help};
}

constexpr Parameter wholeParameter(const char* name, double least, double most, double standard, const char* help) {
    return {name, Parameter::Kind::Whole, least, most, standard, help};
}

/// A mechanism that is on unless it is set to 0.
constexpr Parameter switchParameter(const char* name, const char* help) {
    return {name, Parameter::Kind::Switch, 0, 1, 1, help};
}

/// An algorithm as the solver lists it. Its texts are translated in the context "Engine".
struct Algorithm {
    const char* name;  ///< As on the command line.
    const char* title; ///< A few words for a menu.
    std::function<void(Run&)> search;
    bool findsFronts = false; ///< Whether it takes more than one objective.
    std::vector<Parameter> parameters;
    std::vector<const char*> indicators; ///< The names of the values that it adds to each point of the curve.
    /// Sets the limit of a run for which none was given.
    std::function<void(const Problem&, Settings&)> setOwnLimit;
};

} // namespace gantry
