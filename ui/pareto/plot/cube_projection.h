#pragma once

#include <QRectF>

#include <algorithm>
#include <array>

namespace gantry {

/// A place in the plotted box, from 0 to 1 along each goal. The third goal points up.
using UnitPoint = std::array<double, 3>;

/// Where the eye stands, in degrees. At first it looks into the corner where every goal is at its best.
struct ViewAngle {
    double yaw = 38;   ///< Around the upright axis, from 0 up to 360.
    double pitch = 22; ///< Above the floor, from 0 to 90.

    bool operator==(const ViewAngle&) const = default;

    [[nodiscard]] ViewAngle turned(double byYaw, double byPitch) const;
};

/// Maps the box into a rectangle, in a mild perspective that keeps upright lines upright. The scale is the same all
/// the way round, so the box does not swell and shrink as it turns.
class CubeProjection {
public:
    CubeProjection(ViewAngle angle, const QRectF& area);

    [[nodiscard]] QPointF map(const UnitPoint& point) const;
    /// From 0 at the box's farthest corner to 1 at its nearest.
    [[nodiscard]] double nearness(const UnitPoint& point) const;
    /// Of the two walls across an axis, the one that lies behind the points: at 0 or at 1.
    [[nodiscard]] double backWall(int axis) const { return toEye_[axis] >= 0 ? 0 : 1; }
    /// The move from the box's centre, parallel to the screen, that looks like this one.
    [[nodiscard]] UnitPoint shiftOf(QPointF pixels) const;
    /// About how long an edge is when it is seen from the side.
    [[nodiscard]] double edgeLength() const { return std::min(scale_.width(), scale_.height()); }

private:
    UnitPoint right_;
    UnitPoint up_;
    UnitPoint toEye_;
    QPointF centre_;
    QSizeF scale_;
};

} // namespace gantry
