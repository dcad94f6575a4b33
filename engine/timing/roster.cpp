#include "engine/timing/roster.h"

namespace gantry {

Roster::Roster(const Staff& staff) {
    for (ResourceId id = 0; id < std::ssize(staff.resources); ++id) {
        profiles_.push_back({staff.capacity(id)});
    }
    clear();
}

void Roster::clear() {
    for (Profile& profile : profiles_) {
        profile.steps.assign({{0, 0}, {kNever, 0}});
    }
}

void Roster::change(ResourceId id, Span time, Share by) {
    if (time.begin >= time.end) {
        return;
    }
    std::vector<Step>& steps = profiles_[id].steps;
    auto first = steps.begin() + (profiles_[id].stepAt(time.begin) - steps.data());
    if (first->from < time.begin) {
        first = steps.insert(first + 1, {time.begin, first->load});
    }
    const auto position = first - steps.begin();
    auto next = first;
    for (; next->from < time.end; ++next) {
        next->load += by;
    }
    if (const Share last = std::prev(next)->load; next->from > time.end) {
        steps.insert(next, {time.end, last - by});
    } else if (next->load == last && next->from < kNever) {
        steps.erase(next);
    }
    if (position > 0 && steps[position].load == steps[position - 1].load) {
        steps.erase(steps.begin() + position);
    }
}

} // namespace gantry
