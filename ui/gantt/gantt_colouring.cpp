#include "ui/gantt/gantt_colouring.h"

#include "engine/model/lots.h"
#include "ui/common/text/facts.h"
#include "ui/common/text/text.h"
#include "ui/gantt/gantt_scene.h"

#include <algorithm>
#include <array>
#include <map>

namespace gantry {
namespace {

constexpr QRgb kNeutralFill = 0xc3c9d1;
/// From calm to urgent. They differ in lightness too, so their order shows without the hues.
constexpr std::array<QRgb, 4> kUrgencyFills{0x77aadd, 0xc4e6f5, 0xf5cf6b, 0xee7755};
constexpr std::array<QRgb, 4> kGreyFills{0xffffff, 0xdcdcdc, 0xbcbcbc, 0x9c9c9c};

ColourKey urgencyKey(const QString& label, int urgency) {
    return {label, kUrgencyFills[urgency], kGreyFills[urgency]};
}

/// The longest round duration of which so many fit into the schedule, so that classes suit hours as well as months.
Time roundShareOf(const GanttScene& scene, Time parts) {
    const Time most = scene.extent().end / parts;
    Time found = 1;
    if (scene.problem().timebase.unit() == Unit::Abstract) {
        while (10 * found <= most) {
            found *= 10;
        }
        return 5 * found <= most ? 5 * found : found;
    }
    for (const Time step : {10, 60, 5 * 60, 15 * 60, 3600, 4 * 3600, 8 * 3600, 24 * 3600, 72 * 3600}) {
        found = step <= most ? step : found;
    }
    return found;
}

template <typename KeyOf>
BarColours coloursBy(const Problem& problem, std::vector<ColourKey> keys, const KeyOf& keyOf) {
    BarColours colours{std::move(keys), std::vector<int>(problem.operations.size())};
    for (const OperationId id : problem.operationIds()) {
        colours.keyOf[id] = keyOf(id);
    }
    return colours;
}

BarColours coloursByOrder(const Problem& problem) {
    std::vector<ColourKey> keys(kFillCount);
    for (int position = 0; position < kFillCount; ++position) {
        keys[position] = {{}, fillColour(position), kGreyFills.front()};
    }
    std::vector<int> keyOfJob(problem.jobs.size());
    int position = 0;
    for (const Lots& lots : lotsByOrder(problem.jobs)) {
        std::ranges::for_each(lots, [&](JobId lot) { keyOfJob[lot] = position % kFillCount; });
        ++position;
    }
    return coloursBy(problem, keys, [&](OperationId id) { return keyOfJob[problem.operations[id].job]; });
}

BarColours coloursByFamily(const Plan& plan, const Problem& problem) {
    std::map<std::string_view, int> positions;
    for (const OperationId id : problem.operationIds()) {
        positions.try_emplace(familyOf(plan, problem, id));
    }
    std::vector<ColourKey> keys;
    for (auto& [family, position] : positions) {
        position = static_cast<int>(keys.size());
        keys.push_back({family.empty() ? Text::tr("No family") : toText(std::string(family)),
                        family.empty() ? kNeutralFill : fillColour(position - (positions.contains("") ? 1 : 0)),
                        kGreyFills[position % kGreyFills.size()]});
    }
    return coloursBy(problem, keys, [&](OperationId id) { return positions.at(familyOf(plan, problem, id)); });
}

BarColours coloursByLateness(const GanttScene& scene) {
    const Problem& problem = scene.problem();
    const Time step = roundShareOf(scene, 12);
    const QString length = durationLabel(problem.timebase, step);
    std::vector keys{urgencyKey(Text::tr("On time"), 0), urgencyKey(Text::tr("Under %1 to spare").arg(length), 1),
                     urgencyKey(Text::tr("Up to %1 late").arg(length), 2),
                     urgencyKey(Text::tr("Over %1 late").arg(length), 3)};
    if (std::ranges::any_of(problem.jobs, [](const Job& job) { return !job.due; })) {
        keys.push_back({Text::tr("No due date"), kNeutralFill, kGreyFills.front()});
    }
    return coloursBy(problem, keys, [&](OperationId id) {
        const JobId job = problem.operations[id].job;
        if (!problem.jobs[job].due) {
            return 4;
        }
        const Time over = completionOf(problem, *scene.shown().schedule, job) - *problem.jobs[job].due;
        return over > step ? 3 : over > 0 ? 2 : over > -step ? 1 : 0;
    });
}

BarColours coloursBySlack(const GanttScene& scene) {
    const Timebase& timebase = scene.problem().timebase;
    const Time little = roundShareOf(scene, 100);
    const Time ample = std::max(2 * little, roundShareOf(scene, 15));
    const auto under = [&](Time slack) { return Text::tr("Under %1").arg(durationLabel(timebase, slack)); };
    const std::vector keys{urgencyKey(Text::tr("No slack"), 3), urgencyKey(under(little), 2),
                           urgencyKey(under(ample), 1), urgencyKey(Text::tr("More slack"), 0)};
    return coloursBy(scene.problem(), keys, [&](OperationId id) {
        const Time slack = scene.explanation().operations[id].slack;
        return slack <= 0 ? 0 : slack < little ? 1 : slack < ample ? 2 : 3;
    });
}

} // namespace

BarColours BarColours::of(const GanttScene& scene) {
    switch (scene.options().colouring) {
    case Colouring::Family:
        return coloursByFamily(*scene.shown().plan, scene.problem());
    case Colouring::Lateness:
        return coloursByLateness(scene);
    case Colouring::Slack:
        return coloursBySlack(scene);
    case Colouring::Order:
        break;
    }
    return coloursByOrder(scene.problem());
}

} // namespace gantry
