#include "tests/support/shop_kinds.h"

#include "engine/run/random.h"
#include "tests/support/fixtures.h"

#include <cmath>

namespace gantry::testing {
namespace {

std::string numbered(const char* prefix, int number) {
    return prefix + std::to_string(number + 1);
}

} // namespace

Plan jobShop(int jobs, int machines, std::uint64_t seed) {
    Random random(seed);
    Plan plan;
    for (int machine = 0; machine < machines; ++machine) {
        plan.machines.push_back({numbered("M", machine)});
    }
    std::vector<PlanMachine> route = plan.machines;
    for (int number = 0; number < jobs; ++number) {
        PlanJob& job = plan.jobs.emplace_back(PlanJob{numbered("J", number)});
        random.shuffle(route);
        for (int step = 0; step < machines; ++step) {
            job.operations.push_back({numbered("", step), {{route[step].id, 1.0 * random.between(1, 99)}}});
        }
    }
    return plan;
}

Plan withDueDates(Plan plan, double factor) {
    for (int number = 0; PlanJob & job : plan.jobs) {
        double work = 0;
        for (const PlanOperation& operation : job.operations) {
            work += operation.options.front().time;
        }
        job.due = std::floor(factor * work);
        job.weight = std::array{4, 2, 2, 2, 1}[number++ % 5];
    }
    return plan;
}

Plan paintBooth(int jobs, std::uint64_t seed) {
    Random random(seed);
    Plan plan = jobShop(jobs, 1, seed);
    for (PlanJob& job : plan.jobs) {
        job.family = job.id;
        job.due = 1.0 * random.between(20 * jobs, 45 * jobs);
        job.weight = random.between(1, 9);
        for (const PlanJob& next : plan.jobs) {
            if (&next != &job) {
                plan.changeovers.push_back({"M1", job.id, next.id, 1.0 * random.below(80)});
            }
        }
    }
    return plan;
}

Plan withOperators(Plan plan, int operators) {
    plan.resources.push_back({.id = "Operators", .count = 1.0 * operators});
    for (PlanMachine& machine : plan.machines) {
        machine.needs = {{"Operators"}};
    }
    return plan;
}

Plan withWorkers(Plan plan, int workers, std::uint64_t seed) {
    Random random(seed);
    for (int worker = 0; worker < workers; ++worker) {
        plan.resources.push_back({numbered("W", worker)});
    }
    std::vector<PlanResource> crew = plan.resources;
    for (PlanJob& job : plan.jobs) {
        for (PlanOperation& operation : job.operations) {
            random.shuffle(crew);
            operation.options.resize(3, operation.options.front());
            for (int choice = 0; PlanOption & option : operation.options) {
                option.time = std::ceil(option.time * (0.85 + 0.3 * random.fraction()));
                option.needs = {{crew[choice++].id}};
            }
        }
    }
    return plan;
}

Plan tightened(Plan plan, double share) {
    const Problem problem = problemOf(plan);
    for (const JobId job : problem.jobIds()) {
        if (const std::optional<Time> due = problem.jobs[job].due) {
            plan.jobs[job].due = std::floor(share * problem.timebase.toUnits(*due));
        }
    }
    return plan;
}

} // namespace gantry::testing
