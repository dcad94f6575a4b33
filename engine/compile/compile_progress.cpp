#include "engine/compile/compilation.h"
#include "engine/model/places.h"
#include "engine/timing/booking.h"

// What has really happened counts for more than what the plan expected: it moves `now`, and opens closed machines.
namespace gantry {
namespace {

std::optional<Actual> readActual(Compilation& compilation, const PlanActual& given, const Place& place) {
    const auto ownPlace = [&] { return place; };
    const int errorsBefore = compilation.errorCount;
    Actual actual{.machine = compilation.findMachine(given.machine, ownPlace, "actual")};
    const std::optional<Time> start = compilation.moment(given.start, place);
    if (given.end) {
        actual.end = compilation.moment(*given.end, place);
    }
    if (given.time) {
        actual.processing = compilation.duration(*given.time, ownPlace, "actual");
    }
    actual.crew = compilation.crewOf(given.resources);
    if (start && *start < 0) {
        compilation.refuse(place, message("it started at %L1, before the plan's start",
                                          compilation.problem.timebase.momentText(*start)));
    } else if (start && actual.end && *actual.end < *start) {
        compilation.refuse(place, message("it ended before it started"));
    }
    actual.start = start.value_or(0);
    return start && compilation.errorCount == errorsBefore ? std::optional(actual) : std::nullopt;
}

void readActuals(Compilation& compilation) {
    const Plan& plan = compilation.plan;
    for (JobId job = 0; job < std::ssize(plan.jobs); ++job) {
        for (int step = 0; step < std::ssize(plan.jobs[job].operations); ++step) {
            const std::optional<PlanActual>& given = plan.jobs[job].operations[step].actual;
            if (const auto actual = given
                                        ? readActual(compilation, *given, operationPlace(plan, job, step).at("actual"))
                                        : std::nullopt) {
                compilation.actuals.emplace(std::pair(job, step), *actual);
            }
        }
    }
}

void moveNowBehindActuals(Compilation& compilation) {
    const auto lastMoment = [](const auto& entry) { return entry.second.end.value_or(entry.second.start); };
    const auto latest = std::ranges::max_element(compilation.actuals, {}, lastMoment);
    Problem& problem = compilation.problem;
    if (lastMoment(*latest) > problem.now) {
        problem.now = lastMoment(*latest);
        compilation.warn(operationPlace(compilation.plan, latest->first.first, latest->first.second).at("actual"),
                         message("this lies after the plan's now, so now is taken to be %L1",
                                 problem.timebase.momentText(problem.now)));
    }
}

/// Work that started or ended in closed time went on from there to the machine's usual hours. What is still running
/// gets only the tick in which it started, or it would be taken to work through a breakdown as now moves on.
void addOvertime(const WorkingTime& hours, const Actual& actual, std::vector<Span>& overtime) {
    const Span ran{actual.start, actual.end.value_or(actual.start + 1)};
    if (ran.begin < ran.end && !hours.isOpenAt(ran.begin)) {
        overtime.push_back(hours.closedWithin(ran).front());
    }
    if (ran.begin < ran.end && !hours.isOpenAt(ran.end - 1)) {
        overtime.push_back(hours.closedWithin(ran).back());
    }
}

} // namespace

void compileProgress(Compilation& compilation) {
    readActuals(compilation);
    if (compilation.actuals.empty()) {
        return;
    }
    moveNowBehindActuals(compilation);
    Problem& problem = compilation.problem;
    std::vector<std::vector<Span>> overtime(problem.machines.size());
    for (const auto& [operation, actual] : compilation.actuals) {
        addOvertime(problem.hours(actual.machine), actual, overtime[actual.machine]);
    }
    for (const MachineId id : problem.machineIds()) {
        Machine& machine = problem.machines[id];
        if (std::vector<Span>& open = overtime[id]; !open.empty()) {
            std::ranges::copy(*machine.open, std::back_inserter(open));
            machine.setOpen(std::move(open));
        }
        machine.workedAtNow = machine.hours->worked(problem.now);
    }
}

void reportPauses(Compilation& compilation) {
    const Problem& problem = compilation.problem;
    for (const OperationId id : compilation.meantUnbroken) {
        if (const Booking run = bookLocked(problem, kNone, id);
            run.end - run.start > problem.options[run.option].processing) {
            compilation.warn(
                compilation.placeOfLock(id),
                message("it should run without a pause, but is interrupted on %1 and ends only at %L2; check the part",
                        problem.machines[run.machine].id, problem.timebase.momentText(run.end)));
        }
    }
}

} // namespace gantry
