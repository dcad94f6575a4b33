#include "ui/common/text/text.h"
#include "ui/plan/cell_formats.h"
#include "ui/plan/plan_sheets.h"

#include <cmath>
#include <unordered_map>

namespace gantry {
namespace {

/// Marks a leg until the draft is settled, so that the positions of the others hold during a paste.
constexpr double kClearedLeg = std::numeric_limits<double>::quiet_NaN();

/// Finds the plan's legs by cell. A machine that only a leg names gets a row too, so that the leg can be cleared.
class TransportMatrix {
public:
    explicit TransportMatrix(SharedPlan plan) : plan_(std::move(plan)), format_(durationFormat(plan_->unit)) {
        for (const PlanMachine& machine : plan_->machines) {
            enter(machine.id);
        }
        for (const PlanTransport& leg : plan_->transport) {
            cells_.push_back({enter(leg.from), enter(leg.to)});
        }
        legsFrom_.resize(names_.size());
        for (int leg = 0; leg < std::ssize(cells_); ++leg) {
            legsFrom_[cells_[leg].from].push_back(leg);
        }
    }

    [[nodiscard]] int size() const { return static_cast<int>(names_.size()); }
    [[nodiscard]] QString name(int machine) const { return toText(names_[machine]); }

    [[nodiscard]] QString text(int from, int to) const {
        const auto leg = std::ranges::find(legsFrom_[from], to, [this](int other) { return cells_[other].to; });
        return leg == legsFrom_[from].end() ? QString() : exactText(plan_->transport[*leg].time);
    }

    Refusal write(Plan& draft, int from, int to, const QString& typed) const {
        double time = 0;
        if (Refusal refusal = format_.read(typed, time); !refusal.isEmpty()) {
            return refusal;
        }
        bool placed = typed.isEmpty();
        for (const int leg : legsFrom_[from]) {
            if (cells_[leg].to == to) {
                draft.transport[leg].time = std::exchange(placed, true) ? kClearedLeg : time;
            }
        }
        if (!placed) {
            draft.transport.push_back({names_[from], names_[to], time});
        }
        return {};
    }

    [[nodiscard]] std::optional<SheetSpot> locate(const Place& place) const {
        if (place.section != Section::Transport || place.row < 0 || place.row >= std::ssize(cells_)) {
            return std::nullopt;
        }
        return SheetSpot{cells_[place.row].from, names_[cells_[place.row].to]};
    }

private:
    struct LegCell {
        int from;
        int to;
    };

    int enter(const std::string& id) {
        const auto [entry, isNew] = positions_.try_emplace(id, size());
        if (isNew) {
            names_.push_back(id);
        }
        return entry->second;
    }

    SharedPlan plan_;
    CellFormat<double> format_;
    std::vector<std::string> names_;
    std::unordered_map<std::string, int> positions_;
    std::vector<LegCell> cells_;
    std::vector<std::vector<int>> legsFrom_;
};

} // namespace

Sheet transportSheet(const SharedPlan& plan) {
    const auto matrix = std::make_shared<const TransportMatrix>(plan);
    Sheet sheet{.rowCount = matrix->size(), .sortable = false, .hasDiagonal = true};
    for (int to = 0; to < matrix->size(); ++to) {
        sheet.columns.push_back(
            {.heading = {matrix->name(to), matrix->name(to).toStdString()},
             .kind = CellKind::Number,
             .text = [matrix, to](int from) { return matrix->text(from, to); },
             .write = [matrix, to](Plan& draft, int from,
                                   const QString& text) { return matrix->write(draft, from, to, text); }});
    }
    sheet.rowTitle = [matrix](int from) { return matrix->name(from); };
    sheet.locate = [matrix](const Place& place) { return matrix->locate(place); };
    sheet.settle = [](Plan& draft, int row) {
        std::erase_if(draft.transport, [](const PlanTransport& leg) { return std::isnan(leg.time); });
        return row;
    };
    return sheet;
}

} // namespace gantry
