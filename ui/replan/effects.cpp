#include "ui/replan/effects.h"

#include "engine/schedule/edit/earlier_schedule.h"
#include "engine/schedule/numbered_loads.h"
#include "engine/schedule/orders.h"
#include "ui/common/text/figures.h"
#include "ui/common/text/text.h"

#include <QLocale>

#include <cmath>

namespace gantry {

std::vector<Fact> effectsOf(const ScheduledPlan& before, const ScheduledPlan& after) {
    std::vector<Fact> effects;
    const auto addChange = [&](const QString& label, Objective objective, const QString& more, const QString& less) {
        const double change =
            figureDifference(after.problem->timebase, objective, before.schedule->objectives[objective],
                             after.schedule->objectives[objective]);
        if (change != 0) {
            effects.push_back({label,
                               (change > 0 ? more : less).arg(durationLabel(after.problem->timebase, std::abs(change))),
                               change > 0});
        }
    };
    addChange(Text::tr("Ends"), Objective::Makespan, Text::tr("%1 later"), Text::tr("%1 earlier"));
    const int wereLate = lateOrderCount(*before.problem, *before.schedule);
    if (const int late = lateOrderCount(*after.problem, *after.schedule); late != wereLate) {
        effects.push_back(
            {Text::tr("Late orders"), Text::tr("%L1 instead of %L2").arg(late).arg(wereLate), late > wereLate});
    }
    for (const Objective total : {Objective::Tardiness, Objective::Setup, Objective::Transport}) {
        addChange(figureTitle(total, *after.problem), total, Text::tr("%1 more"), Text::tr("%1 less"));
    }
    if (before.problem->hasBatches() && after.problem->hasBatches()) {
        const int were = NumberedLoads(*before.problem, *before.schedule).count();
        if (const int loads = NumberedLoads(*after.problem, *after.schedule).count(); loads != were) {
            effects.push_back({Text::tr("Loads"), Text::tr("%L1 instead of %L2").arg(loads).arg(were), loads > were});
        }
    }
    const int moved =
        movedCount(before.problem == after.problem ? *before.schedule
                                                   : carryOver(*before.problem, *before.schedule, *after.problem),
                   *after.schedule);
    if (moved > 0) {
        effects.push_back({Text::tr("Operations moved"), QLocale().toString(moved)});
    }
    return effects;
}

QString outcomeHtml(const FactSheet& effects, const QStringList& remarks, bool possible, const Theme& theme) {
    const auto coloured = [](const QString& text, const QColor& colour) {
        return QString("<span style='color:%1'>%2</span>").arg(colour.name(), text.toHtmlEscaped());
    };
    QString html = effects.title.isEmpty() ? QString() : "<div><b>" + effects.title.toHtmlEscaped() + "</b></div>";
    for (const QString& remark : remarks) {
        html += "<div>" + coloured(remark, possible ? theme.text : theme.alarm) + "</div>";
    }
    QString rows;
    for (const Fact& fact : effects.facts) {
        rows += "<tr><td style='padding-right:10px'>" + coloured(fact.label, theme.mutedText) + "</td><td>" +
                coloured(fact.value, fact.alarming ? theme.alarm : theme.text) + "</td></tr>";
    }
    return rows.isEmpty() ? html : html + "<table cellspacing='0' style='margin-top:4px'>" + rows + "</table>";
}

} // namespace gantry
