#include "ui/document/plan_patch.h"

#include "engine/model/plan_fields.h"

#include <iterator>

namespace gantry {
namespace {

/// One pass that finds scattered changes, insertions or deletions. A shuffled list is simply held whole.
template <typename Row>
std::vector<Splice<Row>> splicesBetween(const std::vector<Row>& from, const std::vector<Row>& to) {
    const auto match = [&](std::size_t old, std::size_t fresh) {
        return old < from.size() && fresh < to.size() && from[old] == to[fresh];
    };
    std::vector<Splice<Row>> splices;
    for (std::size_t old = 0, fresh = 0; old < from.size() || fresh < to.size();) {
        if (match(old, fresh)) {
            ++old;
            ++fresh;
            continue;
        }
        const std::size_t oldLeft = from.size() - old;
        const std::size_t freshLeft = to.size() - fresh;
        const bool replaced = oldLeft == freshLeft || match(old + 1, fresh + 1);
        Splice<Row>& splice = splices.emplace_back(Splice<Row>{.at = old});
        if (replaced || oldLeft > freshLeft) {
            splice.count = 1;
            ++old;
        }
        if (replaced || oldLeft < freshLeft) {
            splice.rows.push_back(to[fresh++]);
        }
    }
    return splices;
}

template <typename Row>
void applyAndInvert(std::vector<Splice<Row>>& splices, std::vector<Row>& list) {
    if (splices.empty()) {
        return;
    }
    std::vector<Row> result;
    result.reserve(list.size() + splices.size());
    auto next = list.begin();
    for (Splice<Row>& splice : splices) {
        const auto first = list.begin() + splice.at;
        std::move(next, first, std::back_inserter(result));
        next = first + splice.count;
        Splice<Row> inverse{result.size(), splice.rows.size()};
        std::move(first, next, std::back_inserter(inverse.rows));
        std::move(splice.rows.begin(), splice.rows.end(), std::back_inserter(result));
        splice = std::move(inverse);
    }
    std::move(next, list.end(), std::back_inserter(result));
    list = std::move(result);
}

} // namespace

PlanPatch::PlanPatch(const Plan& from, const Plan& to)
    : calendars_(splicesBetween(from.calendars, to.calendars)), machines_(splicesBetween(from.machines, to.machines)),
      transport_(splicesBetween(from.transport, to.transport)),
      changeovers_(splicesBetween(from.changeovers, to.changeovers)), jobs_(splicesBetween(from.jobs, to.jobs)),
      resources_(splicesBetween(from.resources, to.resources)) {
    forEachCell<Plan>({}, [&](const auto& field) { settings_.*field.member = to.*field.member; });
}

void PlanPatch::apply(Plan& plan) {
    static_assert(std::apply(
                      [](const auto&... fields) {
                          return (RowList<typename std::remove_cvref_t<decltype(fields)>::Value> + ...);
                      },
                      kFields<Plan>) == 6,
                  "each list of a plan needs its splices");
    forEachCell<Plan>({}, [&](const auto& field) { std::swap(settings_.*field.member, plan.*field.member); });
    applyAndInvert(calendars_, plan.calendars);
    applyAndInvert(machines_, plan.machines);
    applyAndInvert(transport_, plan.transport);
    applyAndInvert(changeovers_, plan.changeovers);
    applyAndInvert(jobs_, plan.jobs);
    applyAndInvert(resources_, plan.resources);
}

std::size_t PlanPatch::rowsHeld() const {
    const auto count = [](const auto& splices) {
        std::size_t rows = 0;
        for (const auto& splice : splices) {
            rows += splice.rows.size();
        }
        return rows;
    };
    return count(calendars_) + count(machines_) + count(transport_) + count(changeovers_) + count(jobs_) +
           count(resources_);
}

std::shared_ptr<const Plan> patched(const Plan& plan, PlanPatch& patch) {
    auto copy = std::make_shared<Plan>(plan);
    patch.apply(*copy);
    return copy;
}

} // namespace gantry
