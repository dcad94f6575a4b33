#include "engine/io/import/lot_changes.h"

#include "engine/model/lots.h"
#include "engine/schedule/edit/lot_edit.h"

#include <algorithm>
#include <numeric>

namespace gantry::tables {
namespace {

/// kNone if the job has no such step.
int positionOfStep(const PlanJob& job, const std::string& id) {
    const auto found = std::ranges::find(job.operations, id, &PlanOperation::id);
    return found == job.operations.end() ? kNone : static_cast<int>(found - job.operations.begin());
}

class LotChanger {
public:
    LotChanger(std::vector<PlanJob> lots, const PlanJob& old, const PlanJob& fresh, const RoutingUpdate& routing)
        : lots_(std::move(lots)), old_(old), fresh_(fresh), routing_(routing) {
        for (const int lot : finishingLots(lots_, all())) {
            finishing_.insert(lots_[lot].id);
        }
    }

    std::vector<PlanJob> change() {
        passOnFields();
        if (fresh_.operations != old_.operations) {
            passOnRouting();
        }
        if (std::ranges::none_of(lots_, [this](const PlanJob& lot) { return finishes(lot); })) {
            return {fresh_};
        }
        if (fresh_.after != old_.after) {
            passOnParts();
        }
        if (fresh_.quantity != old_.quantity) {
            shareQuantity();
        }
        if (fresh_.quantity != old_.quantity || fresh_.weight != old_.weight) {
            shareAmong([this](const PlanJob& lot) { return finishes(lot); }, &PlanJob::weight, fresh_.weight, false);
        }
        return std::move(lots_);
    }

private:
    [[nodiscard]] Lots all() const {
        Lots positions(lots_.size());
        std::iota(positions.begin(), positions.end(), 0);
        return positions;
    }

    [[nodiscard]] bool finishes(const PlanJob& lot) const { return finishing_.contains(lot.id); }

    [[nodiscard]] bool isLot(const std::string& id) const { return std::ranges::count(lots_, id, &PlanJob::id) > 0; }

    void passOnFields() {
        forEachCell<PlanJob>({.without = {"id", "lot_of", "quantity", "weight", "after"}}, [this](const auto& field) {
            if (fresh_.*field.member != old_.*field.member) {
                std::ranges::for_each(lots_, [&](PlanJob& lot) { lot.*field.member = fresh_.*field.member; });
            }
        });
    }

    void passOnParts() {
        for (PlanJob& lot : lots_) {
            std::erase_if(lot.after, [this](const std::string& id) { return !isLot(id); });
            if (positionOfStep(lot, fresh_.operations.empty() ? "" : fresh_.operations.front().id) == 0) {
                std::ranges::copy(fresh_.after, std::back_inserter(lot.after));
            }
        }
    }

    /// The position in the new routing behind all that is left of the first `count` steps of the old one.
    [[nodiscard]] int behindOldSteps(int count) const {
        int behind = 0;
        for (int step = 0; step < count; ++step) {
            behind = std::max(behind, positionOfStep(fresh_, old_.operations[step].id) + 1);
        }
        return behind;
    }

    /// The part of the new routing that falls to a lot. A new step between a stem and its lots falls to those.
    [[nodiscard]] std::pair<int, int> stretchOf(const PlanJob& lot) const {
        const int all = static_cast<int>(fresh_.operations.size());
        if (lot.operations.empty()) {
            return {0, all};
        }
        return {behindOldSteps(positionOfStep(old_, lot.operations.front().id)),
                finishes(lot) ? all : behindOldSteps(positionOfStep(old_, lot.operations.back().id) + 1)};
    }

    /// Of the lots that have this step: how many there are, and how many have begun it.
    [[nodiscard]] std::pair<int, int> holdersOf(const std::string& id) const {
        std::pair counts(0, 0);
        for (const PlanJob& lot : lots_) {
            if (const int step = positionOfStep(lot, id); step != kNone) {
                ++counts.first;
                counts.second += lot.operations[step].actual ? 1 : 0;
            }
        }
        return counts;
    }

    /// How many steps become a new stem, because the file reports them done for all lots at once. None do where several
    /// lots have progress of their own, which says more.
    [[nodiscard]] int stepsDoneTogether() const {
        int count = 0;
        for (int position = 0; position < std::ssize(fresh_.operations); ++position) {
            const PlanOperation& step = fresh_.operations[position];
            const auto [holders, begun] = holdersOf(step.id);
            if (!step.actual || !step.actual->end || begun > 1) {
                break;
            }
            const int before = positionOfStep(old_, step.id);
            count = holders > 1 && old_.operations[before].actual != step.actual ? position + 1 : count;
        }
        const auto keepsTheId = [&](const PlanJob& lot) {
            return lot.id == fresh_.id && stretchOf(lot).second > count;
        };
        return std::ranges::any_of(lots_, keepsTheId) ? 0 : count;
    }

    /// Locks and progress that the file gives go to the first lot that has the step.
    [[nodiscard]] PlanOperation stepFor(const PlanJob& lot, const PlanOperation& fresh, bool isFirst) const {
        const int position = positionOfStep(lot, fresh.id);
        if (position == kNone) {
            return isFirst ? fresh : lotFrom({.operations = {fresh}}, 0).operations.front();
        }
        PlanOperation step = lot.operations[position];
        const PlanOperation& old = old_.operations[positionOfStep(old_, fresh.id)];
        // A lot's own machines and times, such as those for the rest of an operation, stay.
        forEachField<PlanOperation>([&]<typename Value>(const PlanField<PlanOperation, Value>& field) {
            if ((isFirst || !OptionalRow<Value>)&&step.*field.member == old.*field.member) {
                step.*field.member = fresh.*field.member;
            }
        });
        const std::optional<PlanActual>& own = lot.operations[position].actual;
        if (own && holdersOf(fresh.id).first > 1) {
            step.actual = own;
        }
        if (step.lock && step.options != lot.operations[position].options &&
            !routing_.canRunOn(step, step.lock->machine)) {
            step.lock.reset();
        }
        return step;
    }

    void passOnRouting() {
        const int together = stepsDoneTogether();
        std::vector<PlanJob> changed = lots_;
        std::vector<bool> isTaken(fresh_.operations.size());
        for (std::size_t lot = 0; lot < lots_.size(); ++lot) {
            const auto [first, last] = stretchOf(lots_[lot]);
            changed[lot].operations.clear();
            for (int step = std::max(first, together); step < last; ++step) {
                changed[lot].operations.push_back(stepFor(lots_[lot], fresh_.operations[step], !isTaken[step]));
                isTaken[step] = true;
            }
            if (together > 0 && first <= together) {
                changed[lot].after = {fresh_.id};
            }
        }
        lots_ = std::move(changed);
        if (together == 0) {
            dropLots([](const PlanJob& lot) { return lot.operations.empty(); });
            return;
        }
        std::erase_if(lots_, [](const PlanJob& lot) { return lot.operations.empty(); });
        finishing_.erase(fresh_.id);
        cutFromStem(*lots_.insert(lots_.begin(), fresh_), together);
    }

    /// What waited for one waits for what that waited for.
    void dropLots(const std::function<bool(const PlanJob&)>& goes) {
        for (auto lot = std::ranges::find_if(lots_, goes); lot != lots_.end();
             lot = std::ranges::find_if(lots_, goes)) {
            const PlanJob gone = std::move(*lot);
            lots_.erase(lot);
            redirectWaiting(lots_, {gone.id}, gone.after);
        }
    }

    /// In the proportions of their quantities.
    void shareAmong(const std::function<bool(const PlanJob&)>& takesPart, double PlanJob::*amount, double total,
                    bool whole) {
        std::vector<PlanJob*> takers;
        std::vector<double> quantities;
        for (PlanJob& lot : lots_) {
            if (takesPart(lot)) {
                takers.push_back(&lot);
                quantities.push_back(lot.quantity);
            }
        }
        const std::vector<double> parts = sharedOut(total, quantities, whole);
        for (std::size_t taker = 0; taker < takers.size(); ++taker) {
            takers[taker]->*amount = parts[taker];
        }
    }

    /// Lots that have begun keep theirs, as long as the others can take the difference.
    void shareQuantity() {
        const auto isOpen = [this](const PlanJob& lot) { return finishes(lot) && begunSteps(lot) == 0; };
        double left = fresh_.quantity;
        for (const PlanJob& lot : lots_) {
            left = tidied(left - (finishes(lot) && !isOpen(lot) ? lot.quantity : 0));
        }
        if (left >= 0 && std::ranges::any_of(lots_, isOpen)) {
            shareAmong(isOpen, &PlanJob::quantity, left, isWhole(left));
        } else {
            shareAmong([this](const PlanJob& lot) { return finishes(lot); }, &PlanJob::quantity, fresh_.quantity,
                       isWhole(fresh_.quantity));
        }
        if (fresh_.quantity > 0) {
            dropLots([&](const PlanJob& lot) { return isOpen(lot) && lot.quantity == 0; });
        }
    }

    std::vector<PlanJob> lots_;
    const PlanJob& old_;
    const PlanJob& fresh_;
    const RoutingUpdate& routing_;
    std::set<std::string> finishing_; ///< The ids of the lots that are no stems.
};

} // namespace

std::vector<PlanJob> changedLots(std::vector<PlanJob> lots, const PlanJob& old, const PlanJob& fresh,
                                 const RoutingUpdate& routing) {
    return LotChanger(std::move(lots), old, fresh, routing).change();
}

} // namespace gantry::tables
