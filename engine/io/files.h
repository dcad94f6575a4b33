#pragma once

#include "engine/model/diagnostic.h"

#include <QByteArray>
#include <QString>

#include <optional>

namespace gantry {

/// What a reader made of its input. There is no value if any diagnostic is an error.
template <typename Value>
struct Loaded {
    std::optional<Value> value;
    Diagnostics diagnostics;
};

/// An error about a file as a whole.
Diagnostics fileError(Message cause);

Loaded<QByteArray> readFile(const QString& path);

/// Replaces the file in one step, so that a failure leaves the old one whole. Returns what went wrong, if anything.
[[nodiscard]] Diagnostics writeFile(const QString& path, const QByteArray& content);

} // namespace gantry
