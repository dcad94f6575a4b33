#include "ui/runs/run_record.h"

#include "engine/io/wording.h"
#include "engine/schedule/orders.h"
#include "engine/solver/solver.h"
#include "ui/common/text/language.h"
#include "ui/common/text/text.h"
#include "ui/common/theme/theme.h"

#include <QLocale>

namespace gantry {
namespace {

QString parametersText(const Settings& settings) {
    QStringList parts;
    for (const auto& [name, value] : settings.parameters) {
        parts.push_back(Text::tr("%1 = %2").arg(toText(name), decimalText(value)));
    }
    return parts.join(", ");
}

QString limitsText(const Settings& settings) {
    QStringList parts;
    if (settings.seconds) {
        parts.push_back(Text::tr("%1 s").arg(decimalText(*settings.seconds)));
    }
    if (settings.generations) {
        parts.push_back(
            Text::tr("%L1 generations", nullptr, pluralCount(*settings.generations)).arg(*settings.generations));
    }
    if (settings.evaluations) {
        parts.push_back(
            Text::tr("%L1 evaluations", nullptr, pluralCount(*settings.evaluations)).arg(*settings.evaluations));
    }
    return parts.join(", ");
}

} // namespace

void RunRecord::update(Result later) {
    const SharedSchedule before = shown().schedule;
    result = std::move(later);
    const auto same = std::ranges::find_if(result.schedules, [&](const SharedSchedule& schedule) {
        return chosen > 0 && schedule->objectives == before->objectives;
    });
    chosen = same == result.schedules.end() ? 0 : static_cast<int>(same - result.schedules.begin());
}

ScheduledPlan RunRecord::shown() const {
    return {input.plan, input.problem, result.schedules.empty() ? nullptr : result.schedules[chosen],
            result.settings.from.empty() ? nullptr : result.settings.from.front()};
}

QColor runColour(const RunRecord& run) {
    return lineColour(std::max(0, run.id - 1));
}

QString runOutcome(const RunRecord& run) {
    const ScheduledPlan shown = run.shown();
    if (!shown) {
        return run.isRunning() ? Text::tr("Starting…") : Text::tr("No schedule");
    }
    if (run.hasSeveralGoals()) {
        return Text::tr("Trade-offs: %L1").arg(run.result.schedules.size());
    }
    const Objective goal = run.result.settings.objectives.front();
    if (isAboutDueDates(goal)) {
        return Text::tr("%L1 late").arg(lateOrderCount(*shown.problem, *shown.schedule));
    }
    return Text::tr("%1 %2").arg(objectiveTitle(goal),
                                 durationLabel(shown.problem->timebase, shown.schedule->objectives[goal]));
}

QString runStatus(const RunRecord& run) {
    if (run.byHand) {
        return Text::tr("Made by hand");
    }
    const QString seconds = QLocale().toString(run.result.seconds, 'f', 1);
    switch (run.result.ending) {
    case Ending::Running:
        return Text::tr("Optimising, %1 s").arg(seconds);
    case Ending::Complete:
    case Ending::Limit:
        return Text::tr("Finished in %1 s").arg(seconds);
    case Ending::Target:
        return Text::tr("Target met in %1 s").arg(seconds);
    case Ending::Optimal:
        return Text::tr("Optimal in %1 s").arg(seconds);
    case Ending::Stopped:
        return Text::tr("Stopped after %1 s").arg(seconds);
    case Ending::Failed:
        break;
    }
    return Text::tr("Failed; see Problems");
}

std::vector<Fact> runRecipe(const RunRecord& run) {
    const Settings& settings = run.result.settings;
    QStringList goals;
    for (const Objective goal : settings.objectives) {
        goals.push_back(goalTitle(goal));
    }
    std::vector<Fact> facts{
        {Text::tr("Made"), QLocale().toString(run.made.toLocalTime(), Text::tr("d MMM yyyy, HH:mm"))},
        {Text::tr("Goal"), goals.join(", ")},
        {Text::tr("Started from"), run.startedFrom}};
    if (!run.byHand) {
        const Algorithm* algorithm = findAlgorithm(settings.algorithm);
        facts.push_back(
            {Text::tr("Algorithm"), algorithm != nullptr ? translated(algorithm->title) : toText(settings.algorithm)});
        facts.push_back({Text::tr("Parameters"), parametersText(settings)});
        facts.push_back({Text::tr("Limit"), limitsText(settings)});
        facts.push_back({Text::tr("Seed"), QString::number(settings.seed)});
    }
    facts.push_back({Text::tr("Status"), runStatus(run)});
    std::erase_if(facts, [](const Fact& fact) { return fact.value.isEmpty(); });
    return facts;
}

} // namespace gantry
