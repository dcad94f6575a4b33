#include "engine/search/construct/justifier.h"

#include <utility>

namespace gantry {
namespace {

using SharedHours = std::shared_ptr<const WorkingTime>;

void mirrorHours(Problem& problem, Time horizon) {
    std::map<SharedHours, SharedHours> mirrored;
    const auto mirror = [&](SharedHours& hours) {
        SharedHours& known = mirrored[hours];
        if (!known) {
            std::vector<Span> open{{horizon - problem.now, kNever}};
            for (const Span span : hours->openWithin({problem.now, horizon})) {
                open.push_back({horizon - span.end, horizon - span.begin});
            }
            known = std::make_shared<const WorkingTime>(merged(std::move(open)));
        }
        hours = known;
    };
    for (Machine& machine : problem.machines) {
        mirror(machine.hours);
    }
    for (Resource& resource : problem.staff.resources) {
        mirror(resource.hours);
    }
}

void transpose(std::vector<Time>& square, int rows) {
    for (int row = 0; row < rows && !square.empty(); ++row) {
        for (int column = 0; column < row; ++column) {
            std::swap(square[row * rows + column], square[column * rows + row]);
        }
    }
}

Problem mirrorOf(const Problem& problem, Time horizon) {
    Problem mirror{.now = problem.now,
                   .machines = problem.machines,
                   .transport = problem.transport,
                   .features = problem.features,
                   .staff = problem.staff};
    mirrorHours(mirror, horizon);
    mirror.now = 0;
    transpose(mirror.transport, problem.machineCount());
    for (Machine& machine : mirror.machines) {
        transpose(machine.changeovers, machine.familyRows);
        machine.firstFamily = {};
        machine.locked.clear();
        machine.setupNeedsPart = false;
    }
    const auto reflected = [&](OperationId id) { return problem.operationCount() - 1 - id; };
    for (OperationId id = problem.operationCount() - 1; id >= 0; --id) {
        const Operation& original = problem.operations[id];
        Operation& operation = mirror.operations.emplace_back(Operation{.size = original.size});
        for (const OperationId before : original.predecessors) {
            operation.successors.push_back(reflected(before));
            operation.wait = std::max(operation.wait, linkFrom(problem, before).lag());
        }
        std::ranges::transform(original.successors, std::back_inserter(operation.predecessors), reflected);
    }
    for (Option option : problem.options) {
        option.operation = reflected(option.operation);
        option.waivedAfter = kNone;
        option.sendsAhead = false;
        mirror.options.push_back(option);
    }
    std::ranges::transform(problem.precedenceOrder.rbegin(), problem.precedenceOrder.rend(),
                           std::back_inserter(mirror.precedenceOrder), reflected);
    return mirror;
}

} // namespace

Justifier::Justifier(const Problem& problem, Objective objective, Time horizon)
    : problem_(problem), objective_(objective), horizon_(horizon), mirror_(mirrorOf(problem, horizon)),
      backwards_(mirror_) {}

int Justifier::justify(ScheduleBuilder& forwards) {
    int passes = 0;
    for (ObjectiveValues values = forwards.objectives();
         values[Objective::Makespan] <= static_cast<double>(horizon_);) {
        packBackwards(forwards.bookings(), static_cast<Time>(values[Objective::Makespan]));
        packForwards(forwards);
        passes += 2;
        const ObjectiveValues before = std::exchange(values, forwards.objectives());
        if (values[objective_] >= before[objective_]) {
            break;
        }
    }
    return passes;
}

/// The last first, and each after all that follow it.
void Justifier::sortByEnd(std::span<const Booking> bookings, const Problem& problem) {
    turns_.clear();
    ends_.resize(bookings.size());
    for (int turn = problem.operationCount() - 1; turn >= 0; --turn) {
        const OperationId id = problem.precedenceOrder[turn];
        ends_[id] = bookings[id].end;
        for (const OperationId next : problem.operations[id].successors) {
            ends_[id] = std::min(ends_[id], ends_[next]);
        }
        turns_.emplace_back(ends_[id], turn);
    }
    std::ranges::sort(turns_, std::greater());
}

void Justifier::packBackwards(std::span<const Booking> bookings, Time makespan) {
    for (const Job& job : problem_.jobs) {
        const OperationId last = job.operations.last();
        const Link link = linkFrom(problem_, last);
        const Time due = isAboutDueDates(objective_)
                             ? std::clamp(job.due.value_or(kNever), link.forward(bookings[last]), makespan)
                             : makespan;
        mirror_.operations[problem_.operationCount() - 1 - last].release = horizon_ - link.backward(due);
    }
    sortByEnd(bookings, problem_);
    backwards_.clear();
    for (const auto& [end, turn] : turns_) {
        backwards_.book(bookings[problem_.precedenceOrder[turn]].option);
    }
}

void Justifier::packForwards(ScheduleBuilder& forwards) {
    sortByEnd(backwards_.bookings(), mirror_);
    forwards.clear();
    for (const auto& [end, turn] : turns_) {
        forwards.book(backwards_.bookings()[mirror_.precedenceOrder[turn]].option);
    }
}

} // namespace gantry
