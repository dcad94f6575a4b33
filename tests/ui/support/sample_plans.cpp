#include "tests/ui/support/sample_plans.h"

#include "engine/io/plan_formats.h"
#include "engine/io/zones.h"
#include "engine/solver/solver.h"

namespace gantry::test {

QByteArray markupPlan() {
    return R"({"format": "gantry-plan", "version": 1, "name": "<b>A&B</b>",
      "unit": "minute", "start": "2027-03-22T06:00", "zone": "Europe/Berlin",
      "calendars": [{"id": "day", "shifts": [{"days": ["mon"], "from": "07:00", "to": "12:00"},
                                             {"days": ["mon"], "from": "13:00", "to": "18:00"}]}],
      "machines": [{"id": "Saw", "name": "<b>A&B</b>", "calendar": "day"}, {"id": "Booth"}],
      "transport": [{"from": "Saw", "to": "Booth", "time": 30}],
      "jobs": [{"id": "<b>A&B</b>", "name": "<b>A&B</b>", "due": "2027-03-22T16:00", "operations": [
        {"id": "10", "name": "<b>A&B</b>", "options": [{"machine": "Saw", "setup": 60, "time": 360}]},
        {"id": "20", "name": "Paint", "options": [{"machine": "Booth", "time": 120}]}]}]})";
}

Plan largePlan(int orders) {
    constexpr int kMachines = 40;
    Plan plan;
    for (int machine = 0; machine < kMachines; ++machine) {
        plan.machines.push_back({.id = "M" + std::to_string(machine)});
    }
    for (int order = 0; order < orders; ++order) {
        PlanJob& job = plan.jobs.emplace_back(PlanJob{.id = "J" + std::to_string(order)});
        for (int step = 0; step < 5; ++step) {
            const PlanOption option{.machine = plan.machines[(order + 7 * step) % kMachines].id,
                                    .time = 1.0 + (order * 5 + step * 3) % 11,
                                    .setup = 1};
            job.operations.push_back({.id = std::to_string(step + 1), .options = {option}});
        }
    }
    return plan;
}

Plan planFrom(const QByteArray& content) {
    return readPlan(content).value.value_or(Plan());
}

Plan examplePlan(const QString& name) {
    return planFrom(contentOf(":/examples/" + name + ".gantry"));
}

ScheduledPlan dispatched(Plan plan, const char* rule) {
    const std::shared_ptr<const Problem> problem = compilePlan(plan).problem;
    if (!problem) {
        qFatal("A test's plan has errors.");
    }
    return {std::make_shared<const Plan>(std::move(plan)), problem,
            solve(*problem, {.algorithm = rule, .threads = 1}).schedules.at(0)};
}

QByteArray contentOf(const QString& path) {
    return readFile(path).value.value_or(QByteArray());
}

void createFile(const QString& path, const QByteArray& content) {
    if (!writeFile(path, content).empty()) {
        qFatal("A test's file could not be written.");
    }
}

} // namespace gantry::test
