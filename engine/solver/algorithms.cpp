#include "engine/genetic/published.h"
#include "engine/search/auto_search.h"
#include "engine/search/construct/dispatching.h"
#include "engine/solver/solver.h"

namespace gantry {

std::span<const Algorithm> algorithms() {
    static const std::vector<Algorithm> all{
        autoAlgorithm(),
        jiang2023Algorithm(),
        li2022Algorithm(),
        zhang2020Algorithm(),
        hu2023Algorithm(),
        textbookAlgorithm(),
        dispatchingAlgorithm(Rule::FirstInFirstOut),
        dispatchingAlgorithm(Rule::ShortestProcessing),
        dispatchingAlgorithm(Rule::EarliestDueDate),
        dispatchingAlgorithm(Rule::MostWorkRemaining),
    };
    return all;
}

const Algorithm* findAlgorithm(std::string_view name) {
    const auto found = std::ranges::find(algorithms(), name, &Algorithm::name);
    return found == algorithms().end() ? nullptr : &*found;
}

} // namespace gantry
