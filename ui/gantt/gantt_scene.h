#pragma once

#include "engine/schedule/explain/explanation.h"
#include "engine/schedule/numbered_loads.h"
#include "ui/common/scheduled_plan.h"
#include "ui/gantt/gantt_colouring.h"
#include "ui/gantt/gantt_options.h"
#include "ui/gantt/row_levels.h"

#include <QString>

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace gantry {

/// With more, explaining a schedule takes too long to do for every one that a run finds.
constexpr int kManyOperations = 2000;

/// What a bar says about how fixed its operation is.
enum class Badge { None, MachineLock, StartLock, Running, Done };

/// Which symbols the plan can bring into a chart. They do not depend on the schedule, so the legend holds still.
struct SymbolsInUse {
    bool setup = false;
    bool closed = false;
    bool down = false;
    bool due = false;
    std::vector<Badge> badges;
    bool absent = false;
    bool waiting = false; ///< For a person or a tool.
    bool loads = false;
};

/// Those of some spans, which are sorted and apart, that overlap the range.
std::span<const Span> spansWithin(std::span<const Span> spans, Span range);

/// A schedule arranged in rows, so that what lies in a stretch of time is found by binary search. It knows no pixels.
class GanttScene {
public:
    /// Finding the holds takes an explanation. A scene that may soon be replaced can put that off if the plan is large.
    enum class Holds { AtOnce, LaterIfSlow };

    explicit GanttScene(ScheduledPlan shown, GanttOptions options = {}, Holds holds = Holds::AtOnce);

    [[nodiscard]] bool lacksHolds() const { return lacksHolds_; }
    void findHolds();
    /// Puts each machine, order, person and tool where a scene of the same plan has it, however many tiers it has here.
    void lineUpWith(const GanttScene& other);

    [[nodiscard]] const ScheduledPlan& shown() const { return shown_; }
    [[nodiscard]] const GanttOptions& options() const { return options_; }
    [[nodiscard]] const Problem& problem() const { return *shown_.problem; }
    [[nodiscard]] const Slot& slot(OperationId id) const { return shown_.schedule->slotOf[id]; }
    [[nodiscard]] JobId jobOf(OperationId id) const { return problem().operations[id].job; }
    /// Worked out when it is first asked for.
    [[nodiscard]] const Explanation& explanation() const;

    [[nodiscard]] bool isOnBatchMachine(OperationId id) const { return problem().machines[slot(id).machine].isBatch(); }
    /// Only in a plan with batch machines.
    [[nodiscard]] const NumberedLoads& loads() const { return *loads_; }
    /// Those that run together with it, their carrier first. `id` must outlast the result.
    [[nodiscard]] std::span<const OperationId> loadWith(const OperationId& id) const {
        return loads_ ? loads_->with(id) : std::span(&id, 1);
    }

    [[nodiscard]] const std::vector<GanttRow>& rows() const { return rows_; }
    [[nodiscard]] int rowCount() const { return static_cast<int>(rows_.size()); }
    [[nodiscard]] const RowLevels& levels() const { return levels_; }
    /// Of all rows together, in ordinary rows.
    [[nodiscard]] double height() const { return levels_.topOf(rowCount()); }
    /// That of its machine or order; kNone if the options leave that out.
    [[nodiscard]] int rowOf(OperationId id) const {
        return options_.rows == RowKind::Resources ? kNone : barOf_[id].row;
    }
    /// Its first; kNone if it has none, as in rows by order.
    [[nodiscard]] int rowOfAsset(Asset asset) const;
    /// The one in rowOf() or else its first duty, if it has either.
    [[nodiscard]] Bar barOf(OperationId id) const { return barOf_[id]; }
    /// kNone for no bar.
    [[nodiscard]] OperationId operationOf(Bar bar) const {
        return bar ? rows_[bar.row].operations[bar.position] : kNone;
    }
    /// All that it stands for: its operation, the whole of a load, or none for no bar.
    [[nodiscard]] std::span<const OperationId> operationsOf(Bar bar) const;
    [[nodiscard]] bool isSharedLoad(Bar bar) const { return operationsOf(bar).size() > 1; }
    [[nodiscard]] bool standsFor(Bar bar, OperationId id) const {
        return std::ranges::count(operationsOf(bar), id) > 0;
    }
    [[nodiscard]] Span spanOf(Bar bar) const;
    /// Without the setup, except for a duty.
    [[nodiscard]] Span bodyOf(Bar bar) const {
        return rows_[bar.row].resource != kNone ? spanOf(bar) : runOf(operationOf(bar));
    }
    /// From its setup to its end. In an order's row, setup that overlaps the operation before is left out.
    [[nodiscard]] Span spanOf(OperationId id) const;
    /// Without its setup, which may be long before.
    [[nodiscard]] Span runOf(OperationId id) const { return {slot(id).start, slot(id).end}; }
    /// From its first setup to its completion.
    [[nodiscard]] Span spanOfOrder(JobId job) const;
    /// From time zero to a little after the last order is complete.
    [[nodiscard]] Span extent() const { return extent_; }

    /// The positions of those that touch the range, its ends included.
    [[nodiscard]] IdRange barsWithin(int row, Span range) const;
    [[nodiscard]] std::span<const OperationId> operationsWithin(int row, Span range) const;
    [[nodiscard]] std::span<const Span> arrivalsWithin(int row, Span range) const;
    [[nodiscard]] std::span<const Hold> holdsWithin(int row, Span range) const;
    /// When the row's machine, person or tool does not work or, in an order's row, no machine does.
    [[nodiscard]] std::vector<Span> closedWithin(int row, Span range) const;
    /// None if the row has none within `reach` of the moment.
    [[nodiscard]] Bar barNear(int row, Time moment, Time reach) const;

    [[nodiscard]] const BarColours& colours() const { return colours_; }
    [[nodiscard]] const SymbolsInUse& symbols() const { return symbols_; }
    /// For a legend that serves another chart too.
    void addSymbols(const SymbolsInUse& more);
    [[nodiscard]] Badge badgeOf(OperationId id) const;
    [[nodiscard]] bool isLate(JobId job) const { return late_[job]; }
    [[nodiscard]] bool anyIsLate(std::span<const OperationId> operations) const {
        return std::ranges::any_of(operations, [this](OperationId id) { return isLate(jobOf(id)); });
    }
    /// In running order; empty unless the options ask for it.
    [[nodiscard]] const std::vector<OperationId>& criticalPath() const { return criticalPath_; }
    [[nodiscard]] bool isCritical(OperationId id) const { return critical_[id]; }
    [[nodiscard]] bool showsMoves() const { return options_.moves && shown_.earlier; }
    [[nodiscard]] bool isMarkedAsMoved(OperationId id) const;
    /// The order's id without the prefix that all orders share: "1007" for "WO-1007".
    [[nodiscard]] QString shortLabel(JobId job) const;

private:
    void addRow(GanttRow row);
    void addLanes(GanttRow row);
    void addRows();
    void addMachineRows();
    void addOrderRows();
    void findSymbols();
    [[nodiscard]] std::vector<bool> wantedMachines() const;
    [[nodiscard]] std::vector<Hold> holdsFor(const std::vector<OperationId>& operations) const;
    [[nodiscard]] std::vector<Span> arrivalsIn(int row) const;

    ScheduledPlan shown_;
    GanttOptions options_;
    mutable std::optional<Explanation> explanation_;
    std::optional<NumberedLoads> loads_;
    std::vector<GanttRow> rows_;
    RowLevels levels_;
    std::vector<Bar> barOf_;
    std::vector<Span> shopClosed_;
    std::vector<bool> late_;
    std::vector<OperationId> criticalPath_;
    std::vector<bool> critical_;
    BarColours colours_;
    SymbolsInUse symbols_;
    Span extent_;
    qsizetype sharedPrefix_ = 0;
    bool lacksHolds_ = false;
};

} // namespace gantry
