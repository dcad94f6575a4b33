#include "engine/schedule/worked_spans.h"

namespace gantry {

std::vector<Span> workedSpans(const Problem& problem, const Slot& slot, Phase phase, Span within) {
    const auto cut = [&](Time begin, Time end) {
        return Span{std::max({begin, within.begin, Time{0}}), std::min(end, within.end)};
    };
    Span unstaffed = phase == Phase::Setup ? cut(slot.setupStart, slot.start) : cut(slot.start, slot.end);
    if (!slot.work.empty()) {
        unstaffed.end = std::min({unstaffed.end, problem.now, slot.work.front().begin});
    }
    std::vector<Span> spans;
    if (unstaffed.begin < unstaffed.end) {
        spans = problem.hours(slot.machine).openWithin(unstaffed);
    }
    for (const Stint& stint : stintsIn(slot.work, phase)) {
        if (const Span part = cut(stint.begin, stint.end); part.begin < part.end) {
            spans.push_back(part);
        }
    }
    return spans;
}

} // namespace gantry
