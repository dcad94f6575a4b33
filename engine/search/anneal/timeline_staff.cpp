#include "engine/search/anneal/timeline_staff.h"

namespace gantry {

TimelineStaff::TimelineStaff(const Problem& problem, std::size_t words)
    : problem_(problem), workforce_(problem), timings_(problem.operations.size()), firstInWord_(words) {}

void TimelineStaff::reset(std::vector<Work> aims) {
    aims_ = std::move(aims);
    workforce_.resetToLocks();
    std::ranges::fill(firstInWord_, kNever);
}

bool TimelineStaff::keep(OperationId id) {
    const auto& [window, waits] = timings_[id];
    if (window.begin >= changed_.end || window.end <= changed_.begin) {
        workforce_.acceptAgain(id);
        return true;
    }
    return !waits && workforce_.acceptAgainIfRoom(id);
}

void TimelineStaff::prepare(OperationId id) {
    if (changeCount_ == changes_.size()) {
        changes_.emplace_back();
    }
    Change& change = changes_[changeCount_++];
    change.id = id;
    change.timing = timings_[id];
    std::swap(change.assignment, workforce_.assignmentOf(id));
    if (aims_.empty()) {
        workforce_.aimFor(&change.assignment.work, Workforce::Keep::UnlessSooner);
    } else {
        workforce_.aimFor(&aims_[id], Workforce::Keep::WhereItFits);
    }
}

void TimelineStaff::accept(const Booking& booking, const Booking& soonest, int place) {
    const OperationId id = problem_.options[booking.option].operation;
    workforce_.accept(booking);
    const Workforce::Assignment& now = workforce_.assignmentOf(id);
    const Workforce::Assignment& before = changes_[changeCount_ - 1].assignment;
    const Time begin = std::min(soonest.start - soonest.setup, now.work.empty() ? kNever : now.work.front().begin);
    timings_[id] = {{begin, booking.end + 1}, booking.end > soonest.end};
    firstInWord_[place / 64] = std::min(firstInWord_[place / 64], begin);
    if (aims_.empty() && (now.work != before.work || now.option != before.option || now.start != before.start ||
                          now.next != kNone || before.next != kNone)) {
        noteChange(before);
        noteChange(now);
    }
}

void TimelineStaff::noteChange(const Workforce::Assignment& assignment) {
    Span held{kNever, 0};
    if (!assignment.work.empty()) {
        held = {assignment.work.front().begin, std::max(assignment.start, assignment.work.back().end)};
    }
    if (assignment.next != kNone) {
        held = {0,
                problem_.operations[assignment.next].lockedStart.value_or(0) + 1}; // Its setup may lie anywhere before.
    }
    changed_.begin = std::min(changed_.begin, held.begin);
    if (held.end > changed_.end) {
        changed_.end = held.end;
        const auto last = std::find_if(firstInWord_.rbegin(), firstInWord_.rend() - endOfConcern_,
                                       [&](Time first) { return first < held.end; });
        endOfConcern_ = static_cast<unsigned>(firstInWord_.rend() - last);
    }
}

void TimelineStaff::commit() {
    aims_.clear();
    changeCount_ = 0;
    changed_ = {kNever, 0};
    endOfConcern_ = 0;
}

void TimelineStaff::undo() {
    for (Change& change : std::span(changes_).first(changeCount_)) {
        timings_[change.id] = change.timing;
        std::swap(workforce_.assignmentOf(change.id), change.assignment);
    }
    commit();
}

} // namespace gantry
