#include "engine/compile/compilation.h"
#include "engine/model/places.h"

namespace gantry {
namespace {

void link(Problem& problem, OperationId before, OperationId after) {
    problem.operations[before].successors.push_back(after);
    problem.operations[after].predecessors.push_back(before);
}

void linkParts(Compilation& compilation, const Compilation::Index& jobIds, JobId job) {
    Problem& problem = compilation.problem;
    const IdRange routing = problem.jobs[job].operations;
    Compilation::Index listed;
    for (const std::string& name : compilation.plan.jobs[job].after) {
        const auto part = jobIds.find(name);
        if (part == jobIds.end()) {
            compilation.refuse(jobPlace(compilation.plan, job).at("after"), message("there is no order \"%1\"", name));
        } else if (!listed.insert(*part).second) {
            compilation.refuse(jobPlace(compilation.plan, job).at("after"), message("it lists %1 twice", name));
        } else if (const IdRange before = problem.jobs[part->second].operations;
                   before.count > 0 && routing.count > 0) {
            link(problem, before.last(), routing.first);
        }
    }
}

/// Fills the precedence order, and returns for each operation how many of its predecessors never got into it.
std::vector<int> sortByPrecedence(Problem& problem) {
    std::vector<OperationId>& order = problem.precedenceOrder;
    std::vector<int> waitingFor;
    for (const OperationId id : problem.operationIds()) {
        waitingFor.push_back(static_cast<int>(problem.operations[id].predecessors.size()));
        if (waitingFor.back() == 0) {
            order.push_back(id);
        }
    }
    for (std::size_t done = 0; done < order.size(); ++done) {
        for (const OperationId next : problem.operations[order[done]].successors) {
            if (--waitingFor[next] == 0) {
                order.push_back(next);
            }
        }
    }
    return waitingFor;
}

/// Every blocked job has a blocked part, so following parts leads into a cycle.
void reportCycles(Compilation& compilation, const std::vector<int>& waitingFor) {
    const Problem& problem = compilation.problem;
    const auto blocked = [&](OperationId id) { return waitingFor[id] > 0; };
    std::vector<bool> visited(problem.jobs.size());
    for (JobId job : problem.jobIds()) {
        if (problem.jobs[job].operations.count == 0 || !blocked(problem.jobs[job].operations.first)) {
            continue;
        }
        std::vector<JobId> trail;
        while (!visited[job]) {
            visited[job] = true;
            trail.push_back(job);
            const auto& parts = problem.operations[problem.jobs[job].operations.first].predecessors;
            job = problem.operations[*std::ranges::find_if(parts, blocked)].job;
        }
        std::vector<std::string> names;
        for (auto member = std::ranges::find(trail, job); member != trail.end(); ++member) {
            names.push_back(problem.jobs[*member].id);
        }
        if (!names.empty()) {
            compilation.refuse(jobPlace(compilation.plan, job).at("after"),
                               names.size() == 1 ? message("the order waits for itself")
                                                 : message("the orders %1 wait for each other", listText(names)));
        }
    }
}

} // namespace

void compilePrecedence(Compilation& compilation) {
    Problem& problem = compilation.problem;
    Compilation::Index jobIds;
    for (const JobId job : problem.jobIds()) {
        compilation.declare(jobIds, problem.jobs[job].id, job, [&] { return jobPlace(compilation.plan, job); });
    }
    for (const JobId job : problem.jobIds()) {
        linkParts(compilation, jobIds, job);
        const IdRange routing = problem.jobs[job].operations;
        for (OperationId id = routing.first; id < routing.last(); ++id) {
            link(problem, id, id + 1);
        }
    }
    reportCycles(compilation, sortByPrecedence(problem));
}

} // namespace gantry
