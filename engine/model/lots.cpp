#include "engine/model/lots.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <numeric>
#include <set>

namespace gantry {
namespace {

double withDigits(double number, int digits) {
    std::array<char, 32> text{};
    const char* end =
        std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::general, digits).ptr;
    std::from_chars(text.data(), end, number);
    return number;
}

/// Otherwise the planner has merely made one lot wait for another, which has pieces of its own.
bool goesOnFrom(const PlanJob& lot, const PlanJob& stem) {
    return stem.weight == 0 || stem.operations.empty() || lot.operations.empty() ||
           stem.operations.back().id != lot.operations.back().id;
}

/// Each stem comes behind a lot that waits for it.
Lots fromEndToBeginning(const std::vector<PlanJob>& jobs, const Lots& lots) {
    Lots sorted = finishingLots(jobs, lots);
    Lots stems;
    std::ranges::set_difference(lots, sorted, std::back_inserter(stems));
    for (std::size_t next = 0; next < sorted.size(); ++next) { // NOLINT(modernize-loop-convert): the list grows.
        const std::vector<std::string>& awaited = jobs[sorted[next]].after;
        const auto reached = std::ranges::stable_partition(
            stems, [&](int stem) { return std::ranges::count(awaited, jobs[stem].id) == 0; });
        sorted.insert(sorted.end(), reached.begin(), reached.end());
        stems.erase(reached.begin(), reached.end());
    }
    return sorted;
}

std::vector<PlanOperation> wholeRouting(const std::vector<PlanJob>& jobs, const Lots& lots) {
    std::vector<PlanOperation> routing;
    std::map<std::string_view, int> holders;
    for (const int lot : fromEndToBeginning(jobs, lots)) {
        auto place = routing.begin();
        for (auto step = jobs[lot].operations.rbegin(); step != jobs[lot].operations.rend(); ++step) {
            const auto [holder, isNew] = holders.emplace(step->id, lot);
            place = isNew ? routing.insert(place, *step) : std::ranges::find(routing, step->id, &PlanOperation::id);
            if (lot < holder->second) {
                holder->second = lot;
                *place = *step;
            }
        }
    }
    return routing;
}

} // namespace

Lots finishingLots(const std::vector<PlanJob>& jobs, const Lots& lots) {
    std::map<std::string_view, int> positions;
    for (const int lot : lots) {
        positions.emplace(jobs[lot].id, lot);
    }
    std::set<int> stems;
    for (const int lot : lots) {
        for (const std::string& id : jobs[lot].after) {
            if (const auto stem = positions.find(id);
                stem != positions.end() && goesOnFrom(jobs[lot], jobs[stem->second])) {
                stems.insert(stem->second);
            }
        }
    }
    Lots finishing;
    std::ranges::set_difference(lots, stems, std::back_inserter(finishing));
    return finishing.empty() ? lots : finishing; // In a plan with faults, they may wait for each other.
}

double quantityOf(const std::vector<PlanJob>& jobs, const Lots& lots) {
    double sum = 0;
    for (const int lot : finishingLots(jobs, lots)) {
        sum += jobs[lot].quantity;
    }
    return lots.size() == 1 ? sum : tidied(sum);
}

PlanJob wholeOrder(const std::vector<PlanJob>& jobs, const Lots& lots) {
    PlanJob order = jobs[lots.front()];
    order.id = orderIdOf(order);
    order.lotOf.clear();
    if (lots.size() == 1) {
        return order;
    }
    order.operations = wholeRouting(jobs, lots);
    order.quantity = quantityOf(jobs, lots);
    order.due = jobs[finishingLots(jobs, lots).back()].due;
    order.weight = 0;
    order.after.clear();
    std::set<std::string_view> known;
    for (const int lot : lots) {
        order.weight = tidied(order.weight + jobs[lot].weight);
        known.insert(jobs[lot].id);
    }
    for (const int lot : lots) {
        std::ranges::copy_if(jobs[lot].after, std::back_inserter(order.after),
                             [&](const std::string& part) { return known.insert(part).second; });
    }
    return order;
}

int begunSteps(const PlanJob& job) {
    const auto last = std::find_if(job.operations.rbegin(), job.operations.rend(),
                                   [](const PlanOperation& step) { return step.actual.has_value(); });
    return static_cast<int>(job.operations.rend() - last);
}

std::vector<double> sharedOut(double total, std::span<const double> proportions, bool whole) {
    constexpr int kShortDigits = 4;
    const double sum = std::reduce(proportions.begin(), proportions.end());
    const auto exact = [&](std::size_t part) {
        return sum > 0 ? total * proportions[part] / sum : total / static_cast<double>(proportions.size());
    };
    std::vector<double> parts(proportions.size());
    double left = total;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        // Among many parts, what the rounding leaves over must stay small beside any one of them.
        parts[part] = whole ? std::floor(tidied(exact(part)))
                            : withDigits(exact(part), parts.size() > 10 ? 2 * kShortDigits : kShortDigits);
        left -= parts[part];
    }
    if (!whole) {
        double& largest = *std::ranges::max_element(parts);
        largest = tidied(largest + left);
        return parts;
    }
    std::vector<std::size_t> neediest(parts.size());
    std::iota(neediest.begin(), neediest.end(), 0);
    std::ranges::stable_sort(neediest, {}, [&](std::size_t part) { return parts[part] - exact(part); });
    for (std::size_t rank = 0; rank < neediest.size() && static_cast<double>(rank) < left; ++rank) {
        ++parts[neediest[rank]];
    }
    return parts;
}

bool isWhole(double number) {
    return number == std::floor(number);
}

double tidied(double number) {
    return withDigits(number, 12);
}

} // namespace gantry
