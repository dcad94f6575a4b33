#include "engine/schedule/standings.h"

#include <algorithm>
#include <cmath>

namespace gantry {

std::optional<Spread> spreadOf(std::vector<double> sample) {
    if (sample.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(sample);
    const auto count = static_cast<double>(sample.size());
    const auto quantile = [&](double share) {
        const double place = share * (count - 1);
        const auto below = static_cast<std::size_t>(place);
        return std::lerp(sample[below], sample[std::min(below + 1, sample.size() - 1)], place - std::floor(place));
    };
    // Summing from the least value keeps the mean of equal values exact, and so their deviation and gap at 0.
    double excess = 0;
    for (const double value : sample) {
        excess += value - sample.front();
    }
    const double mean = sample.front() + excess / count;
    double squares = 0;
    for (const double value : sample) {
        squares += (value - mean) * (value - mean);
    }
    return Spread{.least = sample.front(),
                  .lowerQuartile = quantile(0.25),
                  .median = quantile(0.5),
                  .upperQuartile = quantile(0.75),
                  .most = sample.back(),
                  .mean = mean,
                  .deviation = count > 1 ? std::sqrt(squares / (count - 1)) : 0};
}

} // namespace gantry
