#include "ui/compare/comparison.h"

#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/orders.h"
#include "ui/common/text/clock_shift.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"
#include "ui/common/theme/theme.h"

#include <map>
#include <numeric>

namespace gantry {
namespace {

QColor freeColour(const Comparison& others, const RunRecord& run) {
    QColor colour = runColour(run);
    for (int next = 0; next <= std::ssize(others) && std::ranges::count(others, colour, &ComparedRun::colour) > 0;) {
        colour = lineColour(next++);
    }
    return colour;
}

std::vector<OperationId> operationsIn(const Problem& first, const Problem& problem) {
    std::vector<OperationId> ids(problem.operations.size());
    if (&first == &problem) {
        std::iota(ids.begin(), ids.end(), 0);
        return ids;
    }
    const Directory directory(first);
    std::ranges::transform(problem.operations, ids.begin(), [&](const Operation& operation) {
        return directory.operation(problem.jobs[operation.job].id, operation.id);
    });
    return ids;
}

SharedSchedule scheduleFor(const Problem& problem, const ScheduledPlan& first) {
    return first.problem.get() == &problem
               ? first.schedule
               : std::make_shared<const Schedule>(carryOver(*first.problem, *first.schedule, problem));
}

void addLatenessChanges(std::vector<LatenessChange>& changes, const Comparison& comparison, int run) {
    const ComparedRun& first = comparison.front();
    const ComparedRun& other = comparison[run];
    const auto isLate = [](const ComparedRun& in, JobId job) {
        return job != kNone && delayOf(in.problem(), *in.shown.schedule, job) > 0;
    };
    std::map<std::string_view, std::pair<JobId, JobId>> orders;
    for (const ScheduledOrder& order : ordersOf(first.problem(), *first.shown.schedule)) {
        orders[orderIdOf(first.problem().jobs[order.deciding])] = {order.deciding, kNone};
    }
    for (const ScheduledOrder& order : ordersOf(other.problem(), *other.shown.schedule)) {
        auto& [before, after] =
            orders.try_emplace(orderIdOf(other.problem().jobs[order.deciding]), kNone, kNone).first->second;
        after = order.deciding;
    }
    for (const auto& [id, jobs] : orders) {
        if (const bool late = isLate(other, jobs.second); late != isLate(first, jobs.first)) {
            changes.push_back({run, jobs.first, jobs.second, late});
        }
    }
}

} // namespace

QString ComparedRun::label() const {
    // The end stays, since names often differ only by a number there.
    constexpr int kHead = 12;
    constexpr int kTail = 6;
    const std::u32string letters = run.name.toStdU32String();
    if (letters.size() <= kHead + kTail + 1) {
        return run.name;
    }
    return QString::fromStdU32String(letters.substr(0, kHead) + U'…' + letters.substr(letters.size() - kTail));
}

Comparison compareRuns(const std::vector<RunRecord>& runs) {
    Comparison comparison;
    const ScheduledPlan first = runs.front().shown();
    for (const RunRecord& run : runs) {
        ComparedRun compared{run, run.shown(), freeColour(comparison, run)};
        compared.shift = clockShift(compared.timebase(), first.problem->timebase);
        compared.inFirst = operationsIn(*first.problem, compared.problem());
        compared.shown.earlier =
            comparison.empty() || !compared.shift ? nullptr : scheduleFor(compared.problem(), first);
        comparison.push_back(std::move(compared));
    }
    return comparison;
}

QString clockNote(const Comparison& comparison) {
    if (!std::ranges::all_of(comparison, [](const ComparedRun& run) { return run.shift.has_value(); })) {
        return Text::tr("Some of these plans have a unit of time and others have none, so their times cannot be "
                        "compared.");
    }
    if (std::ranges::any_of(comparison, [](const ComparedRun& run) { return run.shift != 0; })) {
        return Text::tr("These plans start at different times. Each chart begins at its own plan's start; "
                        "differences are by the clock.");
    }
    return {};
}

std::vector<Time> commonEnds(const Comparison& comparison, const std::vector<Time>& ownEnds) {
    std::vector<Time> ends = ownEnds;
    for (std::size_t run = 0; run < ends.size(); ++run) {
        for (std::size_t other = 0; other < ends.size(); ++other) {
            if (comparison[run].shift.has_value() == comparison[other].shift.has_value()) {
                ends[run] = std::max(ends[run], ownEnds[other]);
            }
        }
    }
    return ends;
}

std::optional<OperationMove> moveOf(const Comparison& comparison, int run, OperationId id) {
    const ComparedRun& first = comparison.front();
    const ComparedRun& other = comparison[run];
    const OperationId before = other.inFirst[id];
    if (before == kNone) {
        return std::nullopt;
    }
    const Slot& was = first.shown.schedule->slotOf[before];
    const Slot& is = other.shown.schedule->slotOf[id];
    return OperationMove{run, before, id,
                         first.problem().machines[was.machine].id != other.problem().machines[is.machine].id,
                         other.shift ? momentDifference(first.timebase(), was.start, is.start + *other.shift) : 0};
}

std::vector<OperationMove> movedOperations(const Comparison& comparison) {
    std::vector<OperationMove> moves;
    const ComparedRun& first = comparison.front();
    for (int run = 1; run < std::ssize(comparison); ++run) {
        for (const OperationId id : comparison[run].problem().operationIds()) {
            if (const auto move = moveOf(comparison, run, id); move && (move->otherMachine || move->later != 0)) {
                moves.push_back(*move);
            }
        }
    }
    std::ranges::stable_sort(moves, {}, [&](const OperationMove& move) {
        return std::pair(move.run, first.shown.schedule->slotOf[move.before].start);
    });
    return moves;
}

std::vector<LatenessChange> latenessChanges(const Comparison& comparison) {
    std::vector<LatenessChange> changes;
    for (int run = 1; run < std::ssize(comparison); ++run) {
        addLatenessChanges(changes, comparison, run);
    }
    std::ranges::sort(changes, {}, [](const LatenessChange& change) {
        return std::tuple(change.run, !change.isLate, change.after, change.before);
    });
    return changes;
}

} // namespace gantry
