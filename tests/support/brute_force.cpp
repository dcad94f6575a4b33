#include "tests/support/brute_force.h"

#include "engine/schedule/check/plain_rules.h"
#include "engine/schedule/feasibility.h"

#include <algorithm>
#include <utility>

namespace gantry::testing {
namespace {

constexpr Time kMinute = 60;

class Enumeration {
public:
    explicit Enumeration(const Problem& problem) : problem_(problem), ranLast_(problem.machines.size(), kNone) {
        partial_.slotOf.resize(problem.operations.size());
    }

    std::vector<Schedule> run() {
        extend();
        return std::move(found_);
    }

private:
    [[nodiscard]] bool isPlaced(OperationId id) const { return partial_.slotOf[id].machine != kNone; }

    void extend() {
        if (partial_.order.size() == problem_.operations.size()) {
            found_.push_back(partial_);
            found_.back().objectives = measure(problem_, partial_);
        }
        for (const OperationId id : problem_.operationIds()) {
            if (!isPlaced(id) && std::ranges::all_of(problem_.operations[id].predecessors,
                                                     [this](OperationId before) { return isPlaced(before); })) {
                for (const OptionId option : problem_.operations[id].options) {
                    tryOption(id, option);
                }
            }
        }
    }

    void tryOption(OperationId id, OptionId option) {
        const std::optional<Slot> slot = earliestSlot(id, option);
        // Every schedule can be built in its running order, so other orders only repeat it.
        const auto turn = [](const Slot& of) { return std::pair(of.start, of.end); };
        if (!slot || (!partial_.order.empty() && turn(*slot) < turn(partial_.slotOf[partial_.order.back()]))) {
            return;
        }
        const OperationId before = std::exchange(ranLast_[slot->machine], id);
        partial_.slotOf[id] = *slot;
        partial_.order.push_back(id);
        extend();
        partial_.order.pop_back();
        partial_.slotOf[id] = {};
        ranLast_[slot->machine] = before;
    }

    static bool isOpenAt(const std::vector<Span>& hours, Time moment) {
        const auto span = std::ranges::find_if(hours, [=](Span open) { return open.end > moment; });
        return span != hours.end() && span->begin <= moment;
    }

    /// The moment after so much work from `moment` on or, with a step back, before so much work up to it.
    static Time walk(const std::vector<Span>& hours, Time moment, Time work, Time step) {
        for (; work > 0; moment += step) {
            work -= isOpenAt(hours, std::min(moment, moment + step)) ? kMinute : 0;
        }
        return moment;
    }

    [[nodiscard]] std::optional<Slot> earliestSlot(OperationId id, OptionId option) const {
        const Operation& operation = problem_.operations[id];
        const MachineId machine = problem_.options[option].machine;
        const Time processing = problem_.options[option].processing;
        const std::vector<Span>& hours = *problem_.machines[machine].open;
        const OperationId before = ranLast_[machine];
        const Time free = before == kNone ? 0 : partial_.slotOf[before].end;
        const Time setup = check::setupNeeded(problem_, before, problem_.options[option]);

        Time start = walk(hours, std::max(free, operation.lockedStart ? 0 : problem_.now), setup, kMinute);
        start = std::max(start, operation.release);
        for (const OperationId part : operation.predecessors) {
            const Slot& from = partial_.slotOf[part];
            start = std::max(start, from.end + problem_.operations[part].wait + problem_.travel(from.machine, machine));
        }
        while (processing > 0 && !isOpenAt(hours, start)) {
            start += kMinute;
        }
        if (operation.lockedStart &&
            (start > *operation.lockedStart || (processing > 0 && !isOpenAt(hours, *operation.lockedStart)))) {
            return std::nullopt;
        }
        start = operation.lockedStart.value_or(start);
        return Slot{machine, walk(hours, start, setup, -kMinute), start, walk(hours, start, processing, kMinute)};
    }

    const Problem& problem_;
    std::vector<OperationId> ranLast_;
    Schedule partial_;
    std::vector<Schedule> found_;
};

} // namespace

std::vector<Schedule> everySchedule(const Problem& problem) {
    return Enumeration(problem).run();
}

std::vector<double> pointOf(const Schedule& schedule, const std::vector<Objective>& objectives) {
    std::vector<double> point;
    point.reserve(objectives.size());
    for (const Objective objective : objectives) {
        point.push_back(schedule.objectives[objective]);
    }
    return point;
}

Points nonDominated(const std::vector<Schedule>& schedules, const std::vector<Objective>& objectives) {
    Points all;
    for (const Schedule& schedule : schedules) {
        all.insert(pointOf(schedule, objectives));
    }
    Points front;
    for (const std::vector<double>& point : all) {
        if (std::ranges::none_of(
                front, [&](const auto& earlier) { return std::ranges::equal(earlier, point, std::less_equal()); })) {
            front.insert(point);
        }
    }
    return front;
}

} // namespace gantry::testing
