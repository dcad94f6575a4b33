// Measures how soon a shop of 10,000 operations and 100 people has its first schedule: people_benchmark [OUT.gantry]
#include "engine/io/plan_formats.h"
#include "engine/io/zones.h"
#include "engine/run/random.h"
#include "engine/solver/solver.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <cstdio>
#include <sys/resource.h>

namespace gantry {
namespace {

constexpr std::array kCentres{"Saw", "Lathe", "Mill", "Grinder", "Bench"};

std::string numbered(const std::string& name, int number) {
    return name + " " + std::to_string(number + 1);
}

/// Two shifts of 15 setters and 35 operators each, who can each run three of the five work centres, two machines at
/// once.
void addStaff(Plan& plan, Random& random) {
    for (int number = 0; number < 100; ++number) {
        PlanResource person{.id = numbered("Person", number), .calendar = number % 2 == 0 ? "early" : "late"};
        person.skills = {kCentres.begin(), kCentres.end()};
        random.shuffle(person.skills);
        person.skills.resize(3);
        plan.resources.push_back(person);
        if (number < 30) {
            plan.resources.back().skills = {"set"};
        }
    }
    for (int number = 0; number < 20; ++number) {
        plan.resources.push_back({.id = numbered("Fixture", number), .kind = "tool", .count = 2});
    }
}

Plan largeShop() {
    constexpr std::array kWeek{true, true, true, true, true, false, false};
    Random random(1);
    Plan plan{.unit = Unit::Minute, .start = "2027-03-22T06:00", .zone = "Europe/Berlin", .waiveSameItem = true};
    plan.calendars = {{"early", {{kWeek, "06:00", "14:00"}}},
                      {"late", {{kWeek, "14:00", "22:00"}}},
                      {"both", {{kWeek, "06:00", "22:00"}}}};
    for (int number = 0; number < 100; ++number) {
        const std::string centre = kCentres[number % kCentres.size()];
        plan.machines.push_back({.id = numbered(centre, number),
                                 .calendar = "both",
                                 .centre = centre,
                                 .speed = 0.8 + 0.2 * random.below(3),
                                 .needs = {{"set", "setup"}, {centre, "run", 0.5}}});
    }
    addStaff(plan, random);
    for (int number = 0; number < 2'000; ++number) {
        PlanJob job{.id = numbered("Order", number),
                    .quantity = 5.0 * random.between(1, 12),
                    .due = 60.0 * random.between(50, 1'000),
                    .item = numbered("Item", random.below(500))};
        for (const char* centre : kCentres) {
            job.operations.push_back({.id = centre,
                                      .options = {{.perPiece = 0.5 * random.between(1, 12),
                                                   .setup = 5.0 * random.between(1, 12),
                                                   .centre = centre}}});
            if (random.chance(0.1)) {
                job.operations.back().needs = {{numbered("Fixture", random.below(20))}};
            }
        }
        plan.jobs.push_back(job);
    }
    return plan;
}

} // namespace
} // namespace gantry

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    const gantry::Plan plan = gantry::largeShop();
    if (argc > 1) {
        return gantry::savePlan(plan, QCoreApplication::arguments().at(1)).empty() ? 0 : 1;
    }
    QElapsedTimer clock;
    clock.start();
    const auto problem = gantry::compilePlan(plan).problem;
    const qint64 compiled = clock.elapsed();
    qint64 first = 0;
    gantry::solve(*problem, {.seconds = 10, .threads = 2}, {}, [&](const gantry::Result& progress) {
        first = first == 0 && !progress.schedules.empty() ? clock.elapsed() : first;
    });
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("Compiled after %lld ms, first checked schedule after %lld ms, done after %lld ms, at most %ld MB\n",
                compiled, first, clock.elapsed(), usage.ru_maxrss / 1024);
    return 0;
}
