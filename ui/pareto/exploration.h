#pragma once

#include "ui/pareto/plot/plot_scene.h"
#include "ui/runs/run_list.h"

#include <QTimer>

namespace gantry {

/// What the views of the Trade-offs page share: the goals, runs, limits and zoom, and which point is selected or
/// hovered. It follows the runs, but only while it is active.
class Exploration : public QObject {
    Q_OBJECT

public:
    Exploration(const Document& document, RunList& runs, QObject* parent = nullptr);

    void setActive(bool active);

    [[nodiscard]] const PlotScene& scene() const { return scene_; }
    [[nodiscard]] const TradeOffs& tradeOffs() const { return *scene_.tradeOffs; }
    /// Of all points, whatever the zoom and the limits.
    [[nodiscard]] const GoalRanges& wholeRanges() const { return wholeRanges_; }
    [[nodiscard]] const PlotZoom& zoom() const { return zoom_; }
    /// Whether it has schedules, in units that can share the axes.
    [[nodiscard]] bool canShow(const RunRecord& run) const;
    [[nodiscard]] bool shows(RunId run) const;

    void setGoals(std::vector<Objective> goals);
    void setShown(RunId run, bool shown);
    /// In ticks of the points' timebase.
    void setLimit(Objective goal, std::optional<double> most);
    void setZoom(const PlotZoom& zoom);
    void hover(int point);
    void select(int point);

    /// Starts a run with these settings and the goals. The current schedule stays the current one, to compare with.
    void search(const PlanSnapshot& input, Settings settings);
    /// Makes the selected schedule the current one. A run that is going on could still drop it, so that is stopped
    /// first, and if it has found one that is no worse in the meantime, that one is taken.
    void useSelected();

signals:
    /// There is a new TradeOffs. selectionChanged() follows.
    void pointsChanged();
    void selectionChanged();
    void hoverChanged();
    void zoomChanged();
    /// Their values mean nothing any more, as in another plan.
    void limitsForgotten();

private:
    void noticeChange();
    void forgetPlan();
    void refresh();
    void followGoals();
    void takeGoals(std::vector<Objective> goals);
    void followTimebase();
    [[nodiscard]] std::vector<FrontSeries> shownSeries() const;
    void fitRanges(const TradeOffs& earlier);
    void carrySelection(const TradeOffs& earlier);

    const Document& document_;
    RunList& runs_;
    QTimer pause_;
    bool active_ = false;

    std::vector<Objective> goals_;
    bool goalsAreSuggested_ = true;
    RunId goalsFrom_ = 0;
    RunId currentRun_ = 0;
    Timebase timebase_;
    GoalLimits limits_;
    std::map<RunId, bool> showChoices_;
    GoalRanges wholeRanges_;
    GoalRanges axisRanges_; ///< Before the zoom.
    PlotZoom zoom_;
    PlotScene scene_;
    bool selectionIsUsers_ = false; ///< Until then it follows the balanced point.
    bool usesWhenStopped_ = false;
};

/// Three that matter in this plan: there is no transport to trade in a shop without any.
std::vector<Objective> suggestedGoals(const Problem* problem);

} // namespace gantry
