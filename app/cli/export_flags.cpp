#include "app/cli/export_flags.h"

#include "engine/model/decimal.h"
#include "ui/report/time_stretches.h"

#include <QRegularExpression>

#include <cmath>
#include <set>

namespace gantry::cli {
namespace {

template <typename Value>
using Names = std::vector<std::pair<std::string, Value>>;

template <typename Value>
Message choose(const std::string& given, const Names<Value>& names, Value& chosen) {
    std::vector<std::string> known;
    for (const auto& [name, value] : names) {
        if (QString::fromStdString(given).trimmed().compare(name.c_str(), Qt::CaseInsensitive) == 0) {
            chosen = value;
            return {};
        }
        known.push_back(name);
    }
    return message("there is no \"%1\"; choose among %2", given, listText(known));
}

Message readPaper(const std::string& given, const ScheduledPlan& /*shown*/, ReportOptions& options) {
    Names<QPageSize::PageSizeId> names;
    for (const QPageSize::PageSizeId paper : kPapers) {
        names.emplace_back(QPageSize::key(paper).toLower().toStdString(), paper);
    }
    return choose(given, names, options.page.paper);
}

Message readOrientation(const std::string& given, const ScheduledPlan& /*shown*/, ReportOptions& options) {
    return choose(given, {{"landscape", QPageLayout::Landscape}, {"portrait", QPageLayout::Portrait}},
                  options.page.orientation);
}

Message readRows(const std::string& given, const ScheduledPlan& shown, ReportOptions& options) {
    RowKind& rows = options.chart.rows;
    Message refusal = choose(given,
                             {{"machines", RowKind::Machines},
                              {"orders", RowKind::Orders},
                              {"people", RowKind::Resources},
                              {"machines-and-people", RowKind::MachinesAndResources}},
                             rows);
    if (rows == RowKind::Resources && shown.plan->resources.empty()) {
        return message("the plan has no people or tools");
    }
    return refusal;
}

Message readListsBy(const std::string& given, const ScheduledPlan& shown, ReportOptions& options) {
    Message refusal =
        choose(given, {{"machine", ListsBy::Machine}, {"centre", ListsBy::Centre}, {"person", ListsBy::Person}},
               options.listsBy);
    if (options.listsBy == ListsBy::Person && std::ranges::all_of(shown.plan->resources, &PlanResource::isTool)) {
        return message("the plan has no people");
    }
    return refusal;
}

Message readColouring(const std::string& given, const ScheduledPlan& /*shown*/, ReportOptions& options) {
    return choose(given,
                  {{"order", Colouring::Order},
                   {"family", Colouring::Family},
                   {"lateness", Colouring::Lateness},
                   {"slack", Colouring::Slack}},
                  options.chart.colouring);
}

Message readBlackAndWhite(const std::string& /*given*/, const ScheduledPlan& /*shown*/, ReportOptions& options) {
    options.blackAndWhite = true;
    return {};
}

Message readCriticalPath(const std::string& /*given*/, const ScheduledPlan& /*shown*/, ReportOptions& options) {
    options.chart.criticalPath = true;
    return {};
}

Message readParts(const std::string& given, const ScheduledPlan& /*shown*/, ReportOptions& options) {
    ReportParts& parts = options.parts = {false, false, false};
    for (const QString& name : QString::fromStdString(given).split(',')) {
        bool* part = nullptr;
        Message refusal = choose<bool*>(
            name.toStdString(),
            {{"summary", &parts.summary}, {"chart", &parts.chart}, {"dispatch", &parts.dispatchLists}}, part);
        if (part == nullptr) {
            return refusal;
        }
        *part = true;
    }
    return {};
}

MachineId machineCalled(const Plan& plan, const std::string& name) {
    auto found = std::ranges::find(plan.machines, name, &PlanMachine::id);
    if (found == plan.machines.end() && !name.empty()) {
        found = std::ranges::find(plan.machines, name, &PlanMachine::name);
    }
    return found == plan.machines.end() ? kNone : static_cast<MachineId>(found - plan.machines.begin());
}

Message readMachines(const std::string& given, const ScheduledPlan& shown, ReportOptions& options) {
    const Plan& plan = *shown.plan;
    const QStringList pieces = QString::fromStdString(given).split(',');
    std::set<MachineId> machines;
    for (qsizetype first = 0, count = 0; first < pieces.size(); first += count) {
        // A name may have commas of its own, so the longest that fits is taken.
        const auto named = [&] {
            return machineCalled(plan, pieces.mid(first, count).join(',').trimmed().toStdString());
        };
        for (count = pieces.size() - first; count > 1 && named() == kNone;) {
            --count;
        }
        if (named() == kNone) {
            std::vector<std::string> ids;
            std::ranges::transform(plan.machines, std::back_inserter(ids), &PlanMachine::id);
            return message("the plan has no machine \"%1\"; it has %2", pieces[first].toStdString(), listText(ids));
        }
        machines.insert(named());
    }
    options.excerpt.machines.assign(machines.begin(), machines.end());
    return {};
}

/// A date without a time is the beginning of that day or, with `isEnd`, its end.
Message readMoment(const std::string& given, const Problem& problem, bool isEnd, std::optional<Time>& moment) {
    constexpr double kFarthest = 1e10; // In ticks: three centuries.
    const Timebase& timebase = problem.timebase;
    const QString text = QString::fromStdString(given).trimmed();
    bool isNumber = false;
    const double units = text.toDouble(&isNumber);
    std::optional<IsoDateTime> date = parseIsoDateTime(QString(text).replace(' ', 'T').toStdString());
    if (text == "now") {
        moment = problem.now;
    } else if (isNumber && units >= 0 &&
               units <= timebase.toUnits(timebase.hasDates() ? kFarthest : static_cast<double>(kMaxTime))) {
        moment = nearestTicks(units, timebase.ticksPerUnit());
    } else if (!timebase.hasDates()) {
        return message("\"%1\" is not a number from 0 up, or now; the plan has no start, and so no dates", given);
    } else if (date) {
        date->local += std::chrono::days(isEnd && !text.contains(':') ? 1 : 0);
        moment = timebase.toMoment(*date);
    } else {
        return message(
            "\"%1\" is not a date such as 2027-03-22 or 2027-03-22T06:00, a number of the plan's unit, or now", given);
    }
    return {};
}

Message readFrom(const std::string& given, const ScheduledPlan& shown, ReportOptions& options) {
    return readMoment(given, *shown.problem, false, options.excerpt.from);
}

Message readTo(const std::string& given, const ScheduledPlan& shown, ReportOptions& options) {
    Message refusal = readMoment(given, *shown.problem, true, options.excerpt.to);
    const Time begin = options.excerpt.from.value_or(0);
    if (options.excerpt.to.value_or(kNever) <= begin) {
        return message("the period must end after it begins, which is at %1",
                       shown.problem->timebase.momentText(begin));
    }
    return refusal;
}

Message readTimePerPage(const std::string& given, const ScheduledPlan& shown, ReportOptions& options) {
    static const QRegularExpression form(R"(^(\d{1,9}(?:\.\d+)?) ?(s|min|h|d|w|)$)");
    const Timebase& timebase = shown.problem->timebase;
    const bool hasUnit = timebase.unit() != Unit::Abstract;
    const Names<Time> words{{"auto", ReportOptions::kAutomatic}, {"all", ReportOptions::kAllOnOnePage}};
    if (choose(given, words, options.timePerPage).empty()) {
        return {};
    }
    const QRegularExpressionMatch match = form.match(QString::fromStdString(given).toLower());
    Time scale = timebase.ticksPerUnit();
    choose(match.captured(2).toStdString(),
           {{"s", 1}, {"min", 60}, {"h", 3600}, {"d", kDayTicks}, {"w", 7 * kDayTicks}}, scale);
    options.timePerPage = std::llround(match.captured(1).toDouble() * static_cast<double>(scale));
    if (options.timePerPage > 0 && (hasUnit || match.captured(2).isEmpty())) {
        return {};
    }
    return hasUnit ? message("\"%1\" is not auto, all, or a length of time such as 90min, 8h, 1d or 2w", given)
                   : message("\"%1\" is not auto, all, or a number above 0; the plan has no unit of time", given);
}

using Kind = ExportFormat::Content;

constexpr std::array kExportFlags{
    ExportFlag{"--from", "MOMENT", "Begin at this date, date and time, number of the plan's unit, or now", Kind::Table,
               readFrom},
    ExportFlag{"--to", "MOMENT", "End there; a date without a time includes that day", Kind::Table, readTo},
    ExportFlag{"--machines", "A,B", "Only these machines, by id or name", Kind::Table, readMachines},
    ExportFlag{"--rows", "KIND", "The chart's rows: machines (the default), orders, people or machines-and-people",
               Kind::Picture, readRows},
    ExportFlag{"--colour-by", "WHAT", "order (the default), family, lateness or slack", Kind::Picture, readColouring},
    ExportFlag{"--critical-path", nullptr, "Mark the critical path", Kind::Picture, readCriticalPath},
    ExportFlag{"--black-and-white", nullptr, "Use greys and outlines in place of colours", Kind::Picture,
               readBlackAndWhite},
    ExportFlag{"--paper", "SIZE", "a4 (the default), a3, a2, letter, legal or tabloid", Kind::Pages, readPaper},
    ExportFlag{"--orientation", "WAY", "landscape (the default) or portrait", Kind::Pages, readOrientation},
    ExportFlag{"--parts", "A,B", "Among summary, chart and dispatch (all three)", Kind::Pages, readParts},
    ExportFlag{"--by", "WHOM", "A dispatch list for each machine (the default), centre or person", Kind::Pages,
               readListsBy},
    ExportFlag{"--time-per-page", "LENGTH",
               "auto (the default), all, or such as 8h, 1d, 2w or a number of the plan's unit", Kind::Pages,
               readTimePerPage},
};

} // namespace

std::span<const ExportFlag> exportFlags() {
    return kExportFlags;
}

Loaded<ReportOptions> readExportChoices(const ExportChoices& choices, const ExportFormat& format,
                                        const ScheduledPlan& shown) {
    ReportOptions options;
    Diagnostics refusals;
    for (const ExportFlag& flag : kExportFlags) {
        const auto given = choices.find(flag.name);
        if (given == choices.end()) {
            continue;
        }
        const Message refusal = format.content <= flag.upTo ? flag.read(given->second, shown, options)
                                                            : message("it does not apply to a .%1 file", format.suffix);
        if (!refusal.empty()) {
            refusals.push_back({{.words = message("%1", flag.name)}, refusal});
        }
    }
    return {refusals.empty() ? std::optional(options) : std::nullopt, refusals};
}

} // namespace gantry::cli
