#include "engine/genetic/greedy_repair.h"

#include "engine/genetic/mutation.h"

namespace gantry {
namespace {

/// What each of the six rules wants to be small.
std::array<Time, 6> measuresOfRules(const Problem& problem, const ScheduleBuilder& partial, OptionId id) {
    const Option& option = problem.options[id];
    const std::vector<OperationId>& queue = partial.queue(option.machine);
    const auto [booking, position, rides] = partial.propose(id);
    Time load = 0;
    for (const OperationId booked : queue) {
        load += problem.options[partial.bookings()[booked].option].processing;
    }
    const Time freeSince = position == 0 ? 0 : partial.bookings()[queue[position - 1]].end;
    const Time idle = rides || option.kind == MachineKind::Unlimited
                          ? 0
                          : problem.hours(option.machine).workedWithin({freeSince, booking.start}) - booking.setup;
    const Time waiting = booking.start - arrivalAt(problem, partial.bookings(), id);
    return {option.processing, booking.start, booking.end, load, idle, waiting};
}

void repairGene(Evolution& evolution, Individual& individual, const ScheduleBuilder& partial, OperationId id) {
    std::vector<OptionId> tried{individual.genes.options[id]};
    for (const OptionId choice : choicesOfRules(evolution.problem(), partial, id)) {
        if (std::ranges::find(tried, choice) == tried.end()) {
            tried.push_back(choice);
            Chromosome repaired = individual.genes;
            repaired.options[id] = choice;
            evolution.tryGenes(individual, std::move(repaired));
        }
    }
}

} // namespace

std::array<OptionId, 6> choicesOfRules(const Problem& problem, const ScheduleBuilder& partial, OperationId id) {
    std::array<OptionId, 6> choices{};
    std::array<Time, 6> least{};
    least.fill(std::numeric_limits<Time>::max());
    for (const OptionId option : problem.operations[id].options) {
        const std::array<Time, 6> measures = measuresOfRules(problem, partial, option);
        for (std::size_t rule = 0; rule < measures.size(); ++rule) {
            if (measures[rule] < least[rule]) {
                least[rule] = measures[rule];
                choices[rule] = option;
            }
        }
    }
    return choices;
}

void destroyAndRepair(Evolution& evolution, Individual& individual, int count) {
    const Problem& problem = evolution.problem();
    const std::vector<OperationId> destroyed = randomPositions(individual.genes, count, evolution.random());
    GeneReader reader(problem);
    ScheduleBuilder partial(problem);
    for (const OperationId id : reader.read(individual.genes.sequence)) {
        if (problem.operations[id].options.count > 1 && std::ranges::binary_search(destroyed, id)) {
            repairGene(evolution, individual, partial, id);
        }
        partial.book(individual.genes.options[id]);
    }
    evolution.run().countEvaluations(1); // The partial schedule has grown into a whole decoding.
    evolution.evaluate(individual);      // Decodes nothing, but leaves if the run is finished.
}

} // namespace gantry
