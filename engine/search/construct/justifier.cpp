#include "engine/search/construct/justifier.h"

#include "engine/search/construct/guided_booking.h"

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

Justifier::Justifier(Run& run, Objective objective, Time horizon)
    : run_(run), problem_(run.problem()), objective_(objective), horizon_(horizon),
      mirror_(mirrorOf(problem_, horizon)), backwards_(mirror_) {}

bool Justifier::justify(ScheduleBuilder& forwards) {
    for (ObjectiveValues values = forwards.objectives();
         values[Objective::Makespan] <= static_cast<double>(horizon_);) {
        setDeadlines(forwards.bookings(), static_cast<Time>(values[Objective::Makespan]));
        if (!pack(forwards, problem_, backwards_) || !pack(backwards_, mirror_, forwards)) {
            return false;
        }
        const ObjectiveValues before = std::exchange(values, forwards.objectives());
        if (values[objective_] >= before[objective_]) {
            break;
        }
    }
    return true;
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

void Justifier::setDeadlines(std::span<const Booking> bookings, Time makespan) {
    for (const Job& job : problem_.jobs) {
        const OperationId last = job.operations.last();
        const Link link = linkFrom(problem_, last);
        const Time due = isAboutDueDates(objective_)
                             ? std::clamp(job.due.value_or(kNever), link.forward(bookings[last]), makespan)
                             : makespan;
        mirror_.operations[problem_.operationCount() - 1 - last].release = horizon_ - link.backward(due);
    }
}

/// An option has the same id on both sides of the mirror.
bool Justifier::pack(const ScheduleBuilder& from, const Problem& fromProblem, ScheduleBuilder& into) {
    sortByEnd(from.bookings(), fromProblem);
    into.clear();
    for (const auto& [end, turn] : turns_) {
        if (run_.finished()) {
            return false;
        }
        into.book(from.bookings()[fromProblem.precedenceOrder[turn]].option);
    }
    countBooking(run_);
    return true;
}

} // namespace gantry
