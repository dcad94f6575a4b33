#include "engine/search/breed/breeding.h"

#include "engine/run/workers.h"
#include "engine/search/breed/breeder.h"
#include "engine/search/breed/ledger.h"
#include "engine/search/lateness/due_dates.h"

#include <utility>

namespace gantry {
namespace {

SharedElite eliteOf(const Problem& problem, Objective objective, Schedule schedule) {
    auto elite = std::make_shared<Elite>();
    elite->cost = rankOf(schedule.objectives, objective);
    elite->value = schedule.objectives[objective];
    elite->genes.resize(schedule.order.size());
    std::vector<int> ranks(problem.machines.size());
    std::vector<OperationId> last(problem.machines.size(), kNone);
    for (const OperationId id : schedule.order) {
        const Slot& slot = schedule.slotOf[id];
        const OperationId before = std::exchange(last[slot.machine], id);
        elite->genes[id] = {optionOf(problem, id, slot), ranks[slot.machine]++,
                            problem.machines[slot.machine].familyRows > 1 ? before : Elite::kAnyNeighbour,
                            static_cast<double>(slot.start)};
    }
    for (const JobId job : isAboutDueDates(objective) ? problem.jobIds() : IdRange()) {
        if (delayOf(problem, schedule, job) > 0) {
            elite->late.push_back(job);
        }
    }
    elite->schedule = std::make_shared<const Schedule>(std::move(schedule));
    return elite;
}

/// The gains of a tabu search come late, when the population has little else to gain from.
std::vector<double> favoursOf(const std::vector<Way>& ways) {
    std::vector<double> favours(ways.size());
    std::ranges::transform(ways, favours.begin(), [](Way way) { return way == Way::Tabu ? 8 : 1; });
    return favours;
}

bool isAtBound(const Run& run, Objective objective) {
    return run.bestIn(objective)->objectives[objective] <= run.lowerBounds()[objective];
}

class Breeding {
public:
    Breeding(Run& run, Objective objective, double until)
        : run_(run), stock_(run, objective), population_(run, until, {.largestSize = 40, .spacing = 0.6}),
          ways_(favoursOf(stock_.ways)) {}

    void work(int thread, Random& random) {
        Breeder breeder(run_, stock_, random);
        if (thread == 0) {
            admit(breeder.polished(*run_.bestIn(stock_.objective)));
        }
        while (!run_.finished() && population_.progress() < 1 && !isAtBound(run_, stock_.objective) &&
               !yieldsToAnnealing()) {
            if (const auto [mother, father] = population_.parents(random); mother) {
                addChild(breeder, *mother, *father);
            } else {
                admit(breeder.founder());
            }
        }
    }

private:
    /// Where annealing is the only local search, one long cooling of the best does more than many short ones: if there
    /// is time for few members, or a large plan has only its last late jobs to free. Not with people, where booking is
    /// so much quicker than annealing.
    [[nodiscard]] bool yieldsToAnnealing() const {
        constexpr double kShareForStarts = 0.3;
        constexpr int kFewestMembers = 12;
        const Problem& problem = run_.problem();
        if (stock_.coarse || problem.hasNeeds()) {
            return false;
        }
        const bool isNearlyOnTime = stock_.objective == Objective::Tardiness &&
                                    problem.jobCount() >= DueDates::kMostLanes &&
                                    areFewLate(problem, lateJobCount(problem, *run_.bestIn(stock_.objective)));
        return isNearlyOnTime || (population_.progress() > kShareForStarts && population_.count() < kFewestMembers);
    }

    /// A run that has to repeat exactly cannot go by the clock.
    [[nodiscard]] double effort() const {
        return run_.isPacedByClock() ? run_.seconds() : static_cast<double>(run_.evaluations());
    }

    /// Returns what the population gains.
    double admit(std::optional<Schedule> schedule) {
        if (!schedule || schedule->objectives.overruns()) {
            population_.countBirth();
            return 0;
        }
        if (run_.wouldTake(schedule->objectives)) {
            run_.offer(*schedule);
        }
        return population_.add(eliteOf(run_.problem(), stock_.objective, std::move(*schedule)));
    }

    void addChild(Breeder& breeder, const Elite& mother, const Elite& father) {
        const double began = effort();
        const int way = ways_.next();
        const Recipe recipe{stock_.ways[way], static_cast<Crossing>(crossings_.next()), leeways_.next() == 1};
        const double gain = admit(breeder.offspring(recipe, mother, father, population_.worst()));
        const double age = population_.progress();
        ways_.record(way, effort() - began, gain, age);
        if (recipe.hasParents()) {
            crossings_.record(static_cast<int>(recipe.crossing), 1, gain, age);
            leeways_.record(recipe.hasLeeway ? 1 : 0, 1, gain, age);
        }
    }

    Run& run_;
    const Stock stock_;
    ElitePool population_;
    Ledger ways_;
    Ledger crossings_{std::vector(kCrossings, 1.0)};
    Ledger leeways_{std::vector(2, 1.0)};
};

} // namespace

bool suitsBreeding(const Run& run, Objective objective) {
    return (objective == Objective::Makespan || isAboutDueDates(objective)) &&
           !run.bestIn(objective)->objectives.overruns() &&
           run.problem().withBridgesLocked().locked.size() < run.problem().operations.size();
}

void breed(Run& run, Random& random, Objective objective, double until) {
    if (run.finished() || run.fractionDone() >= until || isAtBound(run, objective)) {
        return;
    }
    Breeding breeding(run, objective, until);
    onEveryThread(run, random, [&](int thread, Random& own) { breeding.work(thread, own); });
}

} // namespace gantry
