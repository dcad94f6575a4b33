#include "tests/ui/support/made_fronts.h"

#include <QRandomGenerator>

#include <cmath>

namespace gantry::test {

std::vector<SharedSchedule> schedulesClaiming(const ScheduledPlan& basis, const std::vector<UnitPoint>& values) {
    std::vector<SharedSchedule> schedules;
    for (const UnitPoint& claimed : values) {
        Schedule schedule = *basis.schedule;
        for (std::size_t goal = 0; goal < claimed.size(); ++goal) {
            schedule.objectives[kThreeGoals[goal]] = claimed[goal];
        }
        schedules.push_back(std::make_shared<const Schedule>(std::move(schedule)));
    }
    return schedules;
}

std::vector<UnitPoint> bowlOfValues(int count, std::uint32_t seed) {
    QRandomGenerator random(seed);
    std::vector<UnitPoint> values(count);
    for (UnitPoint& point : values) {
        const UnitPoint towards{random.generateDouble(), random.generateDouble(), random.generateDouble()};
        const double length = std::hypot(towards[0], towards[1], towards[2]);
        point = {std::round(500'000 - 200'000 * towards[0] / length),
                 std::round(300'000 - 90'000 * towards[1] / length), std::round(9000 - 5000 * towards[2] / length)};
    }
    return values;
}

} // namespace gantry::test
