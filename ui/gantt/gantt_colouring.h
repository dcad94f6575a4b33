#pragma once

#include "engine/model/problem.h"
#include "ui/common/theme/theme.h"

#include <QString>

#include <vector>

namespace gantry {

class GanttScene;

/// One fill, and what it stands for.
struct ColourKey {
    QString label; ///< Empty where the legend does not list it, as for orders.
    QColor colour;
    QColor grey; ///< Takes its place on black and white paper.

    bool operator==(const ColourKey&) const = default;

    [[nodiscard]] const QColor& in(const Theme& theme) const { return theme.monochrome ? grey : colour; }
};

/// The fill of every bar under the colouring that a scene's options ask for.
struct BarColours {
    std::vector<ColourKey> keys;
    std::vector<int> keyOf; ///< By operation.

    static BarColours of(const GanttScene& scene);

    [[nodiscard]] const QColor& fill(OperationId id, const Theme& theme) const { return keys[keyOf[id]].in(theme); }
};

} // namespace gantry
