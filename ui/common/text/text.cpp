#include "ui/common/text/text.h"

#include <QDateTime>
#include <QLocale>

#include <cmath>

namespace gantry {

QString asHtml(const QString& plain) {
    return "<span style='white-space:pre-wrap'>" + plain.toHtmlEscaped() + "</span>";
}

QString decimalText(double value) {
    return QLocale().toString(std::round(value * 1000) / 1000, 'f', QLocale::FloatingPointShortest);
}

QString percentText(double share) {
    return Text::tr("%L1%").arg(qRound(100 * share));
}

QString joinedRemarks(const QStringList& remarks) {
    QStringList given = remarks;
    given.removeAll(QString());
    return given.join(" · ");
}

QString dateText(LocalTime time, const QString& format) {
    // The time is local already; calling it UTC keeps the computer's own zone out of it.
    return QLocale().toString(QDateTime::fromSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC), format);
}

QString momentLabel(const Timebase& timebase, Time moment) {
    if (!timebase.hasDates()) {
        return durationLabel(timebase, moment);
    }
    return dateText(timebase.toLocal(moment),
                    timebase.unit() == Unit::Second ? Text::tr("ddd d MMM, HH:mm:ss") : Text::tr("ddd d MMM, HH:mm"));
}

QString timeOfDayLabel(const Timebase& timebase, Time moment) {
    return dateText(timebase.toLocal(moment),
                    timebase.unit() == Unit::Second ? Text::tr("HH:mm:ss") : Text::tr("HH:mm"));
}

QString weekdayAndTimeLabel(const Timebase& timebase, Time moment) {
    return dateText(timebase.toLocal(moment),
                    timebase.unit() == Unit::Second ? Text::tr("ddd HH:mm:ss") : Text::tr("ddd HH:mm"));
}

QString durationLabel(const Timebase& timebase, double ticks) {
    if (timebase.unit() == Unit::Abstract) {
        return decimalText(timebase.toUnits(ticks));
    }
    const double seconds = std::round(ticks);
    if (seconds > 0 && seconds < 60) {
        return Text::tr("%1 s").arg(decimalText(seconds));
    }
    const bool inMinutes = seconds < 3600;
    const double small = inMinutes ? seconds : std::round(seconds / 60);
    const QString large = decimalText(std::floor(small / 60));
    const double rest = std::fmod(small, 60);
    if (rest == 0) {
        return (inMinutes ? Text::tr("%1 min") : Text::tr("%1 h")).arg(large);
    }
    return (inMinutes ? Text::tr("%1 min %2 s") : Text::tr("%1 h %2 min")).arg(large, decimalText(rest));
}

QString durationLabel(const Timebase& timebase, Time ticks) {
    return durationLabel(timebase, static_cast<double>(ticks));
}

QString unitSymbol(Unit unit) {
    switch (unit) {
    case Unit::Second:
        return Text::tr("s");
    case Unit::Minute:
        return Text::tr("min");
    case Unit::Hour:
        return Text::tr("h");
    case Unit::Abstract:
        break;
    }
    return {};
}

QString goalTitle(Objective objective) {
    switch (objective) {
    case Objective::Makespan:
        return Text::tr("Finish early");
    case Objective::Setup:
        return Text::tr("Least setup");
    case Objective::Transport:
        return Text::tr("Least transport");
    case Objective::Tardiness:
        return Text::tr("Meet due dates");
    case Objective::Workload:
        return Text::tr("Least machine time");
    case Objective::MaxWorkload:
        return Text::tr("Balance the load");
    case Objective::LateJobs:
        return Text::tr("Fewest late orders");
    }
    return {};
}

QString objectiveTitle(Objective objective) {
    switch (objective) {
    case Objective::Makespan:
        return Text::tr("Makespan");
    case Objective::Setup:
        return Text::tr("Setup");
    case Objective::Transport:
        return Text::tr("Transport");
    case Objective::Tardiness:
        return Text::tr("Lateness");
    case Objective::Workload:
        return Text::tr("Machine time");
    case Objective::MaxWorkload:
        return Text::tr("Busiest machine");
    case Objective::LateJobs:
        return Text::tr("Late orders");
    }
    return {};
}

} // namespace gantry
