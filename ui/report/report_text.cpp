#include "ui/report/report_text.h"

#include "ui/common/text/text.h"

namespace gantry {

QString reportTitle(const Plan& plan) {
    return plan.name.empty() ? Text::tr("Schedule") : toText(plan.name);
}

const Theme& reportTheme(const ReportOptions& options) {
    return options.blackAndWhite ? Theme::paper() : Theme::light();
}

QString periodLabel(const Timebase& timebase, Span period) {
    using std::chrono::days;
    const auto range = [](const QString& first, const QString& last) { return Text::tr("%1 – %2").arg(first, last); };
    if (!timebase.hasDates()) {
        return range(decimalText(timebase.toUnits(period.begin)), pointLabel(timebase, period.end));
    }
    const LocalTime begin = timebase.toLocal(period.begin);
    const LocalTime end = timebase.toLocal(period.end);
    const LocalTime firstDay = std::chrono::floor<days>(begin);
    const LocalTime lastDay = std::chrono::ceil<days>(end) - days(1);
    const QString fullDate = Text::tr("ddd d MMM yyyy");
    const bool wholeDays = begin == firstDay && end == lastDay + days(1);
    const QString endTime = end == lastDay + days(1) ? Text::tr("24:00") : dateText(end, Text::tr("HH:mm"));
    const auto withTime = [&](const QString& day, const QString& time) {
        return wholeDays ? day : Text::tr("%1, %2").arg(day, time);
    };
    const QString beginTime = dateText(begin, Text::tr("HH:mm"));
    if (firstDay == lastDay) {
        return withTime(dateText(firstDay, fullDate), range(beginTime, endTime));
    }
    return range(withTime(dateText(firstDay, Text::tr("ddd d MMM")), beginTime),
                 withTime(dateText(lastDay, fullDate), endTime));
}

QString pointLabel(const Timebase& timebase, Time moment) {
    if (timebase.hasDates()) {
        return momentLabel(timebase, moment);
    }
    return (decimalText(timebase.toUnits(moment)) + ' ' + unitSymbol(timebase.unit())).trimmed();
}

Span reportPeriod(const ScheduledPlan& shown, const Excerpt& excerpt) {
    return excerpt.periodOr({0, static_cast<Time>(shown.schedule->objectives[Objective::Makespan])});
}

QString reportFootnote(const ScheduledPlan& shown, const ReportOptions& options) {
    const Problem& problem = *shown.problem;
    const Excerpt& excerpt = options.excerpt;
    QStringList remarks{options.scheduleName};
    if (excerpt.leavesMachinesOut(problem)) {
        remarks.push_back(Text::tr("%L1 of %L2 machines").arg(excerpt.machines.size()).arg(problem.machineCount()));
    }
    if (excerpt.hasPeriod()) {
        remarks.push_back(periodLabel(problem.timebase, reportPeriod(shown, excerpt)));
    }
    if (problem.timebase.hasDates()) {
        const QString now = dateText(problem.timebase.toLocal(problem.now), Text::tr("d MMM yyyy, HH:mm"));
        remarks.push_back(Text::tr("As of %1").arg(now));
        remarks.push_back(Text::tr("Times in %1").arg(shown.plan->zone.empty() ? "UTC" : toText(shown.plan->zone)));
    }
    return joinedRemarks(remarks);
}

QString factsLine(const std::vector<Fact>& facts) {
    QStringList parts;
    for (const Fact& fact : facts) {
        parts.push_back(fact.label.isEmpty() ? fact.value : Text::tr("%1: %2").arg(fact.label, fact.value));
    }
    return joinedRemarks(parts);
}

} // namespace gantry
