#include "ui/pareto/exploration.h"

#include "ui/common/text/clock_shift.h"

#include <algorithm>
#include <utility>

namespace gantry {

std::vector<Objective> suggestedGoals(const Problem* problem) {
    std::vector<Objective> goals{Objective::Makespan};
    for (const auto& [goal, matters] : {std::pair(Objective::Setup, problem != nullptr && problem->hasSetups()),
                                        {Objective::Tardiness, problem != nullptr && problem->hasDueDates()},
                                        {Objective::Transport, problem != nullptr && !problem->transport.empty()},
                                        {Objective::Workload, true},
                                        {Objective::MaxWorkload, true}}) {
        if (matters && goals.size() < 3) {
            goals.push_back(goal);
        }
    }
    return goals;
}

Exploration::Exploration(const Document& document, RunList& runs, QObject* parent)
    : QObject(parent), document_(document), runs_(runs) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Exploration::refresh);
    connect(&runs, &RunList::currentChanged, this, &Exploration::noticeChange);
    connect(&runs, &RunList::progressed, this, &Exploration::noticeChange);
    connect(&runs, &RunList::dataChanged, this, &Exploration::noticeChange);
    connect(&runs, &RunList::rowsInserted, this, &Exploration::noticeChange);
    connect(&runs, &RunList::rowsRemoved, this, &Exploration::noticeChange);
    connect(&document, &Document::checked, this, &Exploration::noticeChange);
    connect(&document, &Document::replaced, this, &Exploration::forgetPlan);
}

void Exploration::setActive(bool active) {
    active_ = active;
    if (active) {
        refresh();
    }
}

bool Exploration::canShow(const RunRecord& run) const {
    return !run.result.schedules.empty() && clockShift(run.input.problem->timebase, timebase_).has_value();
}

bool Exploration::shows(RunId run) const {
    return std::ranges::find(tradeOffs().series(), run, &FrontSeries::run) != tradeOffs().series().end();
}

void Exploration::setGoals(std::vector<Objective> goals) {
    goalsAreSuggested_ = false;
    takeGoals(std::move(goals));
    refresh();
}

void Exploration::setShown(RunId run, bool shown) {
    showChoices_[run] = shown;
    refresh();
}

void Exploration::setLimit(Objective goal, std::optional<double> most) {
    if (most) {
        limits_[goal] = *most;
    } else {
        limits_.erase(goal);
    }
    refresh();
}

void Exploration::setZoom(const PlotZoom& zoom) {
    zoom_ = zoom;
    scene_.ranges = zoom_.appliedTo(axisRanges_);
    emit zoomChanged();
}

void Exploration::hover(int point) {
    if (std::exchange(scene_.hovered, point) != point) {
        emit hoverChanged();
    }
}

void Exploration::select(int point) {
    if (point == kNone) {
        return;
    }
    selectionIsUsers_ = true;
    if (!scene_.shows(point)) {
        const UnitPoint place = scene_.placeOf(point);
        setZoom(zoom_.panned({0.5 - place[0], 0.5 - place[1], 0.5 - place[2]}));
    }
    if (std::exchange(scene_.selected, point) != point) {
        emit selectionChanged();
    }
}

void Exploration::search(const PlanSnapshot& input, Settings settings) {
    const RunId current = runs_.shown() && !runs_.isOutdated(*runs_.current()) ? runs_.current()->id : 0;
    settings.objectives = goals_;
    runs_.start(input, settings);
    if (current != 0) {
        runs_.setCurrentRow(runs_.rowOf(current));
    }
    selectionIsUsers_ = false;
    zoom_ = {};
    refresh();
}

void Exploration::useSelected() {
    const RunRecord* run = scene_.selected == kNone ? nullptr : runs_.find(tradeOffs().seriesOf(scene_.selected).run);
    if (run == nullptr) {
        return;
    }
    selectionIsUsers_ = true;
    if (run->isRunning()) {
        usesWhenStopped_ = true;
        runs_.stop();
        return;
    }
    const RunId id = run->id;
    refresh(); // The run may have ended since the points were last made.
    if (scene_.selected != kNone && tradeOffs().seriesOf(scene_.selected).run == id) {
        const int position = tradeOffs().at(scene_.selected).position;
        runs_.setCurrentRow(runs_.rowOf(id));
        runs_.chooseSchedule(position);
        refresh();
    }
}

void Exploration::noticeChange() {
    // Often enough to see a front grow, and seldom enough to read it and to leave the cores to the search.
    constexpr int kLiveMilliseconds = 250;
    if (usesWhenStopped_ && !runs_.isRunning()) {
        usesWhenStopped_ = false;
        QMetaObject::invokeMethod(this, &Exploration::useSelected, Qt::QueuedConnection);
    }
    if (active_ && (!pause_.isActive() || !runs_.isRunning())) {
        pause_.start(runs_.isRunning() ? kLiveMilliseconds : 0);
    }
}

void Exploration::forgetPlan() {
    goalsAreSuggested_ = true;
    goalsFrom_ = 0;
    currentRun_ = 0;
    limits_.clear();
    emit limitsForgotten();
    showChoices_.clear();
    zoom_ = {};
    selectionIsUsers_ = false;
    usesWhenStopped_ = false;
    noticeChange();
}

void Exploration::refresh() {
    pause_.stop();
    followGoals();
    followTimebase();
    const std::shared_ptr<const TradeOffs> earlier = std::exchange(
        scene_.tradeOffs, std::make_shared<const TradeOffs>(goals_, timebase_, shownSeries(), limits_, runs_.shown()));
    fitRanges(*earlier);
    carrySelection(*earlier);
    emit pointsChanged();
    emit selectionChanged();
}

/// The goals are those of the current run if it has several, or else of the latest that has, until the user changes
/// them.
void Exploration::followGoals() {
    const RunRecord* lead = runs_.current();
    for (int row = 0; row < runs_.rowCount() && (lead == nullptr || !lead->hasSeveralGoals()); ++row) {
        lead = &runs_.at(row);
    }
    if (lead != nullptr && lead->hasSeveralGoals() && std::exchange(goalsFrom_, lead->id) != lead->id) {
        goalsAreSuggested_ = false;
        takeGoals(lead->result.settings.objectives);
    } else if (goalsAreSuggested_) {
        takeGoals(suggestedGoals(document_.snapshot().problem.get()));
    }
}

void Exploration::takeGoals(std::vector<Objective> goals) {
    if (goals != goals_) {
        goals_ = std::move(goals);
        zoom_ = {};
        // A limit that is not on the page must not hide anything.
        std::erase_if(limits_, [this](const auto& limit) { return std::ranges::count(goals_, limit.first) == 0; });
    }
}

/// The points are in the timebase of the latest run. A limit of Friday stays Friday when that starts on another day.
void Exploration::followTimebase() {
    for (int row = 0; row < runs_.rowCount(); ++row) {
        if (runs_.at(row).result.schedules.empty()) {
            continue;
        }
        const Timebase& latest = runs_.at(row).input.problem->timebase;
        const std::optional<Time> shift = clockShift(timebase_, latest);
        if (!shift || timebase_.hasDates() != latest.hasDates()) {
            limits_.clear();
            emit limitsForgotten();
        } else if (limits_.contains(Objective::Makespan)) {
            limits_[Objective::Makespan] += static_cast<double>(*shift);
        }
        timebase_ = latest;
        return;
    }
}

std::vector<FrontSeries> Exploration::shownSeries() const {
    constexpr int kUsualRuns = 5; // As many as there are colours.
    std::vector<FrontSeries> series;
    for (int row = 0; row < runs_.rowCount(); ++row) {
        const RunRecord& run = runs_.at(row);
        const auto choice = showChoices_.find(run.id);
        const bool usual = row < kUsualRuns || row == runs_.currentRow() || run.id == goalsFrom_;
        if (canShow(run) && (choice == showChoices_.end() ? usual : choice->second)) {
            series.push_back({run.id, run.name, runColour(run), markerShape(run.id - 1), runs_.isOutdated(run),
                              run.shown(), run.result.schedules});
        }
    }
    return series;
}

void Exploration::fitRanges(const TradeOffs& earlier) {
    const bool live = runs_.isRunning() && shows(runs_.latest()->id);
    const bool continues = earlier.count() > 0 && earlier.goals() == goals_;
    const auto fit = [&](ValueRange& range, ValueRange values) {
        range =
            live ? steadyRange(continues ? range : ValueRange(), values, timebase_) : fittedRange(values, timebase_);
    };
    for (int goal = 0; goal < tradeOffs().goalCount(); ++goal) {
        ValueRange values = tradeOffs().extent(goal);
        fit(wholeRanges_[goal], values);
        // What a limit rules out gets a third of the axis at most, so that far points do not squeeze the others.
        if (const auto limit = limits_.find(goals_[goal]); limit != limits_.end() && limit->second > values.low) {
            values.high = std::min(values.high, limit->second + (limit->second - values.low) / 2);
        }
        fit(axisRanges_[goal], values);
    }
    scene_.ranges = zoom_.appliedTo(axisRanges_);
}

void Exploration::carrySelection(const TradeOffs& earlier) {
    const auto carried = [&](int point) { return point == kNone ? kNone : tradeOffs().successorOf(earlier, point); };
    const int hovered = carried(scene_.hovered);
    const bool stillHovered = hovered != kNone && tradeOffs().scheduleOf(hovered) == earlier.scheduleOf(scene_.hovered);
    scene_.hovered = stillHovered ? hovered : kNone;
    scene_.selected = selectionIsUsers_ ? carried(scene_.selected) : kNone;

    // Choosing an earlier run in the Runs pane selects its schedule.
    const RunId current = runs_.current() != nullptr ? runs_.current()->id : 0;
    const bool wasShown = std::ranges::count(earlier.series(), current, &FrontSeries::run) > 0;
    if (const int point = tradeOffs().current();
        std::exchange(currentRun_, current) != current && wasShown && point != kNone && tradeOffs().at(point).allowed) {
        scene_.selected = point;
        selectionIsUsers_ = true;
    }
    if (scene_.selected == kNone) {
        scene_.selected = tradeOffs().balanced();
    }
}

} // namespace gantry
