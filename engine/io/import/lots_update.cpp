#include "engine/io/import/lots_update.h"

#include "engine/io/import/lot_changes.h"

#include <algorithm>
#include <numeric>

namespace gantry::tables {
namespace {

using IdsByOrder = std::map<std::string, std::vector<std::string>>;

std::vector<std::string> finishingIds(const std::vector<PlanJob>& lots) {
    Lots all(lots.size());
    std::iota(all.begin(), all.end(), 0);
    std::vector<std::string> ids;
    for (const int lot : finishingLots(lots, all)) {
        ids.push_back(lots[lot].id);
    }
    return ids;
}

/// A split order stands for the lots that were named before, if these are all still there, or else for all that finish
/// it. So an assembly that the planner has set to wait for one lot goes on doing so.
std::vector<std::string> withLotsForOrders(const std::vector<std::string>& parts,
                                           const std::vector<std::string>& before,
                                           const std::map<std::string, std::string>& orderOf,
                                           const IdsByOrder& finishing) {
    std::vector<std::string> ids;
    for (const std::string& part : parts) {
        const auto split = finishing.find(part);
        if (split == finishing.end()) {
            ids.push_back(part);
            continue;
        }
        std::vector<std::string> named;
        std::ranges::copy_if(before, std::back_inserter(named),
                             [&](const std::string& id) { return orderOf.contains(id) && orderOf.at(id) == part; });
        const auto isThere = [&](const std::string& id) { return std::ranges::count(split->second, id) > 0; };
        std::ranges::copy(!named.empty() && std::ranges::all_of(named, isThere) ? named : split->second,
                          std::back_inserter(ids));
    }
    return ids;
}

/// Jobs that were there keep their order, and a new one comes before the job that follows it.
void restorePlaces(std::vector<PlanJob>& jobs, const std::map<std::string_view, const PlanJob*>& old,
                   const PlanJob* end) {
    std::map<std::string, const PlanJob*> places;
    std::for_each(jobs.rbegin(), jobs.rend(),
                  [&](const PlanJob& job) { end = places[job.id] = old.contains(job.id) ? old.at(job.id) : end; });
    std::ranges::stable_sort(jobs, {}, [&](const PlanJob& job) { return places.at(job.id); });
}

} // namespace

LotsUpdate::LotsUpdate(const std::vector<PlanJob>& jobs, const std::function<bool(const PlanJob&)>& isListedAsLot)
    : jobs_(jobs) {
    for (const Lots& lots : lotsByOrder(jobs)) {
        const PlanJob& first = jobs[lots.front()];
        if ((lots.size() > 1 || !first.lotOf.empty()) &&
            std::ranges::none_of(lots, [&](int lot) { return isListedAsLot(jobs[lot]); })) {
            lotsOf_[orderIdOf(first)] = lots;
            std::ranges::for_each(lots, [&](int lot) { orderOf_[jobs[lot].id] = orderIdOf(first); });
        }
    }
    for (int job = 0; job < std::ssize(jobs); ++job) {
        const auto split = lotsOf_.find(orderIdOf(jobs[job]));
        if (split == lotsOf_.end() || split->second.front() == job) {
            PlanJob& order = orders_.emplace_back(split == lotsOf_.end() ? jobs[job] : wholeOrder(jobs, split->second));
            order.after = asOrders(order.after);
        }
    }
}

std::size_t LotsUpdate::lotCount(const std::string& order) const {
    const auto split = lotsOf_.find(order);
    return split == lotsOf_.end() ? 0 : finishingLots(jobs_, split->second).size();
}

std::vector<std::string> LotsUpdate::asOrders(const std::vector<std::string>& ids) const {
    std::vector<std::string> orders;
    for (const std::string& id : ids) {
        if (const auto lot = orderOf_.find(id); lot == orderOf_.end()) {
            orders.push_back(id);
        } else if (std::ranges::count(orders, lot->second) == 0) {
            orders.push_back(lot->second);
        }
    }
    return orders;
}

std::vector<PlanJob> LotsUpdate::inLots(const std::vector<PlanJob>& updated, const RoutingUpdate& routing) const {
    if (lotsOf_.empty()) {
        return updated;
    }
    std::vector<PlanJob> jobs;
    IdsByOrder finishing;
    for (const PlanJob& order : updated) {
        const auto split = lotsOf_.find(order.id);
        if (split == lotsOf_.end()) {
            jobs.push_back(order);
            continue;
        }
        std::vector<PlanJob> lots;
        std::ranges::transform(split->second, std::back_inserter(lots), [this](int lot) { return jobs_[lot]; });
        lots = changedLots(std::move(lots), *std::ranges::find(orders_, order.id, &PlanJob::id), order, routing);
        finishing[order.id] = finishingIds(lots);
        std::ranges::move(lots, std::back_inserter(jobs));
    }
    std::map<std::string_view, const PlanJob*> old;
    for (const PlanJob& job : jobs_) {
        old.emplace(job.id, &job);
    }
    for (PlanJob& job : jobs) {
        // Among the lots of one order, its id is that of a stem.
        auto own = finishing.extract(orderIdOf(job));
        job.after =
            withLotsForOrders(job.after, old.contains(job.id) ? old.at(job.id)->after : job.after, orderOf_, finishing);
        finishing.insert(std::move(own));
    }
    restorePlaces(jobs, old, jobs_.data() + jobs_.size());
    return jobs;
}

} // namespace gantry::tables
