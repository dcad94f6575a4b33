#include "ui/pareto/plot/cube_projection.h"

#include <QtMath>

#include <cmath>
#include <utility>

namespace gantry {
namespace {

constexpr double kEyeDistance = 6;
constexpr double kWidestReach = 0.715; ///< How far to the side a corner gets at any angle, in edges.
constexpr double kMostStretch = 1.3;

double alongFromCentre(const UnitPoint& direction, const UnitPoint& point) {
    return direction[0] * (point[0] - 0.5) + direction[1] * (point[1] - 0.5) + direction[2] * (point[2] - 0.5);
}

/// How far above and below the centre a corner gets in a whole turn at this pitch.
std::pair<double, double> uprightReach(double pitch) {
    const auto height = [pitch](double towardsEye, double above) {
        return (above * std::cos(pitch) - towardsEye * std::sin(pitch)) * kEyeDistance /
               (kEyeDistance - towardsEye * std::cos(pitch));
    };
    return {std::max(height(-kWidestReach, 0.5), height(kWidestReach, 0.5)), -height(kWidestReach, -0.5)};
}

} // namespace

ViewAngle ViewAngle::turned(double byYaw, double byPitch) const {
    return {std::fmod(std::fmod(yaw + byYaw, 360) + 360, 360), std::clamp(pitch + byPitch, 0.0, 90.0)};
}

CubeProjection::CubeProjection(ViewAngle angle, const QRectF& area) : centre_(area.center()) {
    const double yaw = qDegreesToRadians(angle.yaw);
    const double pitch = qDegreesToRadians(angle.pitch);
    right_ = {-std::sin(yaw), std::cos(yaw), 0};
    up_ = {-std::cos(yaw) * std::sin(pitch), -std::sin(yaw) * std::sin(pitch), std::cos(pitch)};
    toEye_ = {std::cos(yaw) * std::cos(pitch), std::sin(yaw) * std::cos(pitch), std::sin(pitch)};
    const double across = std::max(1.0, area.width() / (2 * kWidestReach));
    const auto [above, below] = uprightReach(pitch);
    const double upwards = std::max(1.0, area.height() / (above + below));
    scale_ = {std::min(across, kMostStretch * upwards), std::min(upwards, kMostStretch * across)};
    centre_.ry() += scale_.height() * (above - below) / 2;
}

QPointF CubeProjection::map(const UnitPoint& point) const {
    const double growth = kEyeDistance / (kEyeDistance - alongFromCentre(toEye_, {point[0], point[1], 0.5}));
    return centre_ + growth * QPointF(scale_.width() * alongFromCentre(right_, point),
                                      -scale_.height() * alongFromCentre(up_, point));
}

double CubeProjection::nearness(const UnitPoint& point) const {
    return 0.5 + alongFromCentre(toEye_, point) / (std::abs(toEye_[0]) + std::abs(toEye_[1]) + std::abs(toEye_[2]));
}

UnitPoint CubeProjection::shiftOf(QPointF pixels) const {
    UnitPoint shift{};
    for (std::size_t axis = 0; axis < shift.size(); ++axis) {
        shift[axis] = right_[axis] * pixels.x() / scale_.width() - up_[axis] * pixels.y() / scale_.height();
    }
    return shift;
}

} // namespace gantry
