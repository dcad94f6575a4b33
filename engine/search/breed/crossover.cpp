#include "engine/search/breed/crossover.h"

#include <cmath>

namespace gantry {
namespace {

/// Gives these operations the moments that they have in the mother, in the order in which they are aimed now.
void takePlacesOf(const Elite& mother, std::vector<OperationId> operations, std::span<Aim> aims) {
    std::vector<double> places(operations.size());
    std::ranges::transform(operations, places.begin(), [&](OperationId id) { return mother.genes[id].moment; });
    std::ranges::sort(places);
    std::ranges::stable_sort(operations, {}, [&](OperationId id) { return aims[id].moment; });
    for (std::size_t turn = 0; turn < operations.size(); ++turn) {
        aims[operations[turn]].moment = places[turn];
    }
}

void shiftJob(const Problem& problem, JobId job, double shift, std::span<Aim> aims) {
    for (const OperationId id : problem.jobs[job].operations) {
        aims[id].moment += shift;
    }
    // Its parts have to come sooner too.
    for (const OperationId part : problem.operations[problem.jobs[job].operations.first].predecessors) {
        for (const OperationId id : problem.jobs[problem.operations[part].job].operations) {
            aims[id].moment += std::min(0.0, shift);
        }
    }
}

/// A late job comes sooner, or any job moves either way.
void mutate(const Problem& problem, const Elite& mother, std::span<Aim> aims, Random& random) {
    const double shift =
        (random.pick(aims).moment - random.pick(aims).moment) * (random.chance(0.5) ? random.fraction() : 1);
    const bool hurries = !mother.late.empty() && random.chance(0.3);
    shiftJob(problem, hurries ? random.pick(mother.late) : random.below(problem.jobCount()),
             hurries ? -std::abs(shift) : shift, aims);
}

} // namespace

std::vector<Aim> childOf(const Problem& problem, const Elite& mother, const Elite& father, Crossing crossing,
                         Random& random) {
    const auto endOf = [&](const Job& job) { return mother.genes[job.operations.last()].moment; };
    const auto [from, to] = std::minmax({endOf(random.pick(problem.jobs)), endOf(random.pick(problem.jobs))});
    const double share = crossing == Crossing::Half ? 0.5 : crossing == Crossing::Few ? 0.25 * random.fraction() : 0;
    std::vector<Aim> aims;
    aims.reserve(mother.genes.size());
    std::vector<OperationId> outsideStretch;
    for (const Job& job : problem.jobs) {
        const bool isOutside = crossing == Crossing::Stretch && (endOf(job) < from || endOf(job) > to);
        const Elite& parent = isOutside || random.chance(share) ? father : mother;
        for (const OperationId id : job.operations) {
            aims.push_back({parent.genes[id].option, parent.genes[id].moment});
            if (isOutside) {
                outsideStretch.push_back(id);
            }
        }
    }
    takePlacesOf(mother, std::move(outsideStretch), aims);
    if (crossing == Crossing::None || random.chance(0.5)) {
        mutate(problem, mother, aims, random);
    }
    return aims;
}

} // namespace gantry
