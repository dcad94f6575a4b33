#pragma once

#include <QByteArray>

#include <span>
#include <string_view>

// Each harness gives any bytes to one reader, and takes what that accepts as far as the program would. A promise that
// the engine breaks on the way throws std::logic_error.
namespace gantry::fuzz {

struct Harness {
    std::string_view name;
    /// Returns whether the input came through to the end.
    bool (*run)(const QByteArray& input);
    /// Sound inputs to start from, made of the samples in the source tree.
    QByteArrayList (*seeds)();
};

std::span<const Harness> harnesses();

} // namespace gantry::fuzz
