#include "engine/schedule/edit/lot_edit.h"

#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/edit/locking.h"

#include <algorithm>
#include <set>
#include <utility>

namespace gantry {
namespace {

/// The rules allow a locked start only behind other locked starts.
void unlockStartsBehind(std::vector<PlanJob>& jobs, const std::string& part) {
    std::multimap<std::string_view, PlanJob*> waiting;
    for (PlanJob& job : jobs) {
        for (const std::string& id : job.after) {
            waiting.emplace(id, &job);
        }
    }
    std::vector<std::string_view> parts{part};
    while (!parts.empty()) {
        const auto [first, last] = waiting.equal_range(parts.back());
        parts.pop_back();
        for (auto entry = first; entry != last; ++entry) {
            std::ranges::for_each(entry->second->operations, unlockStart);
            parts.emplace_back(entry->second->id);
        }
        waiting.erase(first, last);
    }
}

/// The operation of the old problem that this one is, or is made of; kNone if there is none.
OperationId originOf(const Problem& problem, OperationId id, const Problem& oldProblem, const Directory& old,
                     const Lots& sources) {
    const Operation& operation = problem.operations[id];
    OperationId origin = old.operation(problem.jobs[operation.job].id, operation.id);
    for (auto source = sources.begin(); origin == kNone && source != sources.end(); ++source) {
        if (orderIdOf(oldProblem.jobs[*source]) == orderIdOf(problem.jobs[operation.job])) {
            origin = old.operation(oldProblem.jobs[*source].id, operation.id);
        }
    }
    return origin;
}

} // namespace

std::vector<std::string> freeLotIds(const Plan& plan, const std::string& order, std::size_t count) {
    std::set<std::string_view> taken;
    for (const PlanJob& job : plan.jobs) {
        taken.insert({job.id, job.lotOf});
    }
    std::vector<std::string> ids;
    for (int number = 1; ids.size() < count; ++number) {
        if (std::string id = order + "." + std::to_string(number); !taken.contains(id)) {
            ids.push_back(std::move(id));
        }
    }
    return ids;
}

PlanJob lotFrom(const PlanJob& job, int first) {
    PlanJob lot = job;
    lot.operations.erase(lot.operations.begin(), lot.operations.begin() + first);
    for (PlanOperation& step : lot.operations) {
        step.actual.reset();
        unlockStart(step);
    }
    return lot;
}

PlanJob cutFromStem(PlanJob& job, int first) {
    job.lotOf = orderIdOf(job);
    PlanJob rest = job;
    rest.id.clear();
    rest.after = {job.id};
    rest.operations.erase(rest.operations.begin(), rest.operations.begin() + first);
    job.operations.resize(first);
    job.weight = 0;
    return rest;
}

void redirectWaiting(std::vector<PlanJob>& jobs, const std::vector<std::string>& old,
                     const std::vector<std::string>& fresh) {
    const auto isOld = [&](const std::string& id) { return std::ranges::count(old, id) > 0; };
    for (PlanJob& job : jobs) {
        const auto first = std::ranges::find_if(job.after, isOld) - job.after.begin();
        if (std::erase_if(job.after, isOld) > 0) {
            std::vector<std::string> missing = fresh;
            std::erase_if(missing, [&](const std::string& id) { return std::ranges::count(job.after, id) > 0; });
            job.after.insert(job.after.begin() + first, missing.begin(), missing.end());
        }
    }
}

LotEdit withLotsFor(const Plan& plan, int job, std::vector<PlanJob> made, std::size_t lotCount) {
    LotEdit edit{.sources = {job}};
    std::vector<std::string> ids;
    for (std::size_t lot = made.size() - lotCount; lot < made.size(); ++lot) {
        ids.push_back(made[lot].id);
        edit.lots.push_back(job + static_cast<int>(lot));
    }
    std::vector<PlanJob>& jobs = edit.plan.emplace(plan).jobs;
    unlockStartsBehind(jobs, plan.jobs[job].id);
    redirectWaiting(jobs, {plan.jobs[job].id}, ids);
    jobs.insert(jobs.erase(jobs.begin() + job), std::move_iterator(made.begin()), std::move_iterator(made.end()));
    return edit;
}

Schedule handedDown(const Problem& oldProblem, const Schedule& old, const LotEdit& edit, const Problem& problem) {
    const Directory directory(oldProblem);
    std::vector<Operations> heirs(oldProblem.operations.size());
    for (const OperationId id : problem.operationIds()) {
        if (const OperationId origin = originOf(problem, id, oldProblem, directory, edit.sources); origin != kNone) {
            heirs[origin].push_back(id);
        }
    }
    Schedule earlier{.slotOf = std::vector<Slot>(problem.operations.size())};
    for (const OperationId origin : old.order) {
        for (const OperationId id : heirs[origin]) {
            earlier.slotOf[id] = trimmed(problem, id, old.slotOf[origin]);
            earlier.order.push_back(id);
        }
    }
    return earlier;
}

} // namespace gantry
