#include "engine/schedule/front.h"

#include "engine/schedule/edit/earlier_schedule.h"

#include <cmath>

namespace gantry {
namespace {

using Point = std::array<double, 3>;

/// The area of the unit square that the points, sorted by their first coordinate, cover.
double coveredArea(const std::vector<Point>& points) {
    double area = 0;
    double ceiling = 1;
    for (const Point& point : points) {
        if (point[1] < ceiling) {
            area += (1 - point[0]) * (ceiling - point[1]);
            ceiling = point[1];
        }
    }
    return area;
}

std::vector<Point> normalised(std::span<const ObjectiveValues> points, std::span<const Objective> objectives,
                              const ObjectiveValues& least, const ObjectiveValues& most) {
    std::vector<Point> result(points.size());
    for (std::size_t axis = 0; axis < objectives.size(); ++axis) {
        const Objective objective = objectives[axis];
        const double range = std::max(1e-9, most[objective] - least[objective]);
        for (std::size_t i = 0; i < points.size(); ++i) {
            result[i][axis] = std::clamp((points[i][objective] - least[objective]) / range, 0.0, 1.0);
        }
    }
    return result;
}

/// The squared distances to the nearest and the second nearest neighbour.
std::pair<double, double> elbowRoom(const std::vector<Point>& points, std::size_t own) {
    std::pair room(4.0, 4.0);
    for (std::size_t other = 0; other < points.size(); ++other) {
        double distance = 0;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            distance += (points[own][axis] - points[other][axis]) * (points[own][axis] - points[other][axis]);
        }
        if (other != own && distance < room.second) {
            room = {std::min(distance, room.first), std::max(distance, room.first)};
        }
    }
    return room;
}

} // namespace

double hypervolume(std::span<const ObjectiveValues> points, std::span<const Objective> objectives,
                   const ObjectiveValues& ideal, const ObjectiveValues& reference) {
    std::vector<Point> layers = normalised(points, objectives, ideal, reference);
    std::ranges::sort(layers, {}, [](const Point& point) { return point[2]; });
    std::vector<Point> below;
    double volume = 0;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        below.insert(std::ranges::upper_bound(below, layers[i]), layers[i]);
        const double top = i + 1 < layers.size() ? layers[i + 1][2] : 1;
        volume += top > layers[i][2] ? coveredArea(below) * (top - layers[i][2]) : 0;
    }
    return volume;
}

std::vector<ObjectiveValues> openCorners(std::span<const ObjectiveValues> points,
                                         std::span<const Objective> objectives) {
    std::vector<ObjectiveValues> corners(1);
    corners.front().values.fill(std::numeric_limits<double>::infinity());
    for (const ObjectiveValues& point : points) {
        const auto hit = std::ranges::partition(corners, [&](const ObjectiveValues& corner) {
            return std::ranges::any_of(objectives, [&](Objective in) { return point[in] >= corner[in]; });
        });
        std::vector<ObjectiveValues> pieces;
        for (const ObjectiveValues& corner : hit) {
            for (const Objective objective : objectives) {
                pieces.push_back(corner);
                pieces.back()[objective] = point[objective];
            }
        }
        corners.erase(hit.begin(), hit.end());
        for (const ObjectiveValues& piece : pieces) {
            const auto holdsIt = [&](const ObjectiveValues& other) { return covers(piece, other, objectives); };
            const auto exceedsIt = [&](const ObjectiveValues& other) { return holdsIt(other) && other != piece; };
            if (std::ranges::none_of(corners, holdsIt) && std::ranges::none_of(pieces, exceedsIt)) {
                corners.push_back(piece);
            }
        }
    }
    return corners;
}

Front::Front(std::vector<Objective> objectives, std::size_t capacity, SharedSchedule earlier)
    : objectives_(std::move(objectives)), capacity_(std::max(capacity, objectives_.size())),
      earlier_(std::move(earlier)) {}

bool Front::wouldTake(const ObjectiveValues& values) const {
    return std::ranges::none_of(points_,
                                [&](const ObjectiveValues& point) { return displaces(point, values, objectives_); });
}

bool Front::movesLessThanItsEqual(const Schedule& schedule) const {
    return earlier_ && std::ranges::any_of(schedules_, [&](const SharedSchedule& member) {
               return displaces(schedule.objectives, member->objectives, objectives_) &&
                      movedCount(*earlier_, schedule) < movedCount(*earlier_, *member);
           });
}

bool Front::add(SharedSchedule schedule) {
    const ObjectiveValues values = schedule->objectives;
    if (!wouldTake(values) && !movesLessThanItsEqual(*schedule)) {
        return false;
    }
    for (std::size_t position = points_.size(); position-- > 0;) {
        if (displaces(values, points_[position], objectives_)) {
            erase(position);
        }
    }
    const auto next = std::ranges::upper_bound(points_, values, [this](const auto& a, const auto& b) {
        const auto differing = std::ranges::find_if(objectives_, [&](Objective in) { return a[in] != b[in]; });
        return differing != objectives_.end() && a[*differing] < b[*differing];
    });
    schedules_.insert(schedules_.begin() + (next - points_.begin()), std::move(schedule));
    points_.insert(next, values);
    if (points_.size() > capacity_) {
        erase(mostCrowded());
    }
    return true;
}

std::size_t Front::mostCrowded() const {
    ObjectiveValues least;
    ObjectiveValues most;
    std::vector<bool> isEnd(points_.size());
    for (const Objective objective : objectives_) {
        const auto [low, high] = std::ranges::minmax_element(
            points_, {}, [=](const ObjectiveValues& point) { return rankOf(point, objective); });
        least[objective] = (*low)[objective];
        most[objective] = (*high)[objective];
        isEnd[low - points_.begin()] = true;
    }
    const std::vector<Point> points = normalised(points_, objectives_, least, most);
    std::size_t crowded = 0;
    std::pair leastRoom(5.0, 5.0);
    for (std::size_t position = 0; position < points.size(); ++position) {
        if (const auto room = elbowRoom(points, position); !isEnd[position] && room < leastRoom) {
            leastRoom = room;
            crowded = position;
        }
    }
    return crowded;
}

void Front::erase(std::size_t position) {
    points_.erase(points_.begin() + static_cast<std::ptrdiff_t>(position));
    schedules_.erase(schedules_.begin() + static_cast<std::ptrdiff_t>(position));
}

} // namespace gantry
