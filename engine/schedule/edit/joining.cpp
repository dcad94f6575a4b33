#include "engine/schedule/edit/joining.h"

#include "engine/model/moments.h"
#include "engine/schedule/edit/splitting.h"

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

bool describeSameWork(PlanOperation one, const PlanOperation& other) {
    one.lock = other.lock;
    return one == other;
}

class Joiner {
public:
    Joiner(const Plan& plan, Lots lots, const Timebase& timebase)
        : plan_(plan), jobs_(plan_.jobs), lots_(std::move(lots)), timebase_(timebase),
          order_(orderIdOf(jobs_[lots_.front()])) {}

    LotEdit join() {
        const int steps = openStepsInCommon();
        if (Message why = whyNot(steps); !why.empty()) {
            return LotEdit::refused(std::move(why));
        }
        PlanJob joined = merged(steps);
        const std::size_t before = jobs_.size();
        const bool keepsStems = std::ranges::any_of(lots_, [&](int lot) { return stepCount(lot) > steps; });
        int position = replaceLots(joined, steps);
        while (absorbStem(position)) {
        }
        if (!restoreOrder(jobs_[position]) && jobs_.size() == before && !keepsStems) {
            return LotEdit::refused(message("there is no other lot to join it with"));
        }
        if (fewestLotsThatFit(plan_, jobs_[position]) != 1) {
            return LotEdit::refused(message("together they are too large for a load"));
        }
        return {.plan = std::move(plan_), .sources = lots_, .lots = {position}};
    }

private:
    [[nodiscard]] int stepCount(int lot) const { return static_cast<int>(jobs_[lot].operations.size()); }

    [[nodiscard]] int openSteps(int lot) const { return stepCount(lot) - begunSteps(jobs_[lot]); }

    [[nodiscard]] int leadingLot() const {
        return std::ranges::min(lots_, {}, [this](int lot) { return openSteps(lot); });
    }

    /// A lot that is alone keeps its progress.
    [[nodiscard]] int openStepsInCommon() const {
        return lots_.size() == 1 ? stepCount(lots_.front()) : openSteps(leadingLot());
    }

    [[nodiscard]] Message whyNot(int steps) const {
        const PlanJob& first = jobs_[lots_.front()];
        if (steps == 0) {
            return message("%1 has no operation left that has not begun", jobs_[leadingLot()].id);
        }
        const auto own = std::span(first.operations).last(steps);
        for (const int lot : lots_) {
            const auto [step, other] =
                std::ranges::mismatch(own, std::span(jobs_[lot].operations).last(steps), describeSameWork);
            if (step != own.end()) {
                return message("operation %1 is not the same in %2 and %3", step->id, first.id, jobs_[lot].id);
            }
            if (jobs_[lot].family != first.family || jobs_[lot].item != first.item) {
                return message("%1 and %2 differ in their item or family", first.id, jobs_[lot].id);
            }
        }
        return {};
    }

    /// The later of two moments, of which a missing one is the earliest.
    [[nodiscard]] std::optional<Moment> later(const std::optional<Moment>& one,
                                              const std::optional<Moment>& other) const {
        const auto ticks = [this](const std::optional<Moment>& moment) {
            const double* units = moment ? std::get_if<double>(&*moment) : nullptr;
            const bool isSound = moment && (units == nullptr || std::abs(*units) <= timebase_.toUnits(kMaxTime));
            return isSound ? ticksOf(timebase_, *moment) : -kNever;
        };
        return ticks(other) > ticks(one) ? other : one;
    }

    [[nodiscard]] PlanJob merged(int steps) const {
        PlanJob joined = jobs_[lots_.front()];
        joined.operations.erase(joined.operations.begin(), joined.operations.end() - steps);
        joined.id.clear();
        joined.lotOf = order_;
        joined.after.clear();
        joined.quantity = joined.weight = 0;
        for (const int position : lots_) {
            const PlanJob& lot = jobs_[position];
            const bool becomesStem = stepCount(position) > steps;
            joined.id = joined.id.empty() && !becomesStem ? lot.id : joined.id;
            joined.quantity = tidied(joined.quantity + lot.quantity);
            joined.weight = tidied(joined.weight + lot.weight);
            joined.release = later(joined.release, lot.release);
            joined.due = later(joined.due, lot.due);
            for (const std::string& part : becomesStem ? std::vector{lot.id} : lot.after) {
                const auto isPart = [&](int other) { return jobs_[other].id == part; };
                if (std::ranges::count(joined.after, part) == 0 &&
                    (becomesStem || std::ranges::none_of(lots_, isPart))) {
                    joined.after.push_back(part);
                }
            }
        }
        joined.id = joined.id.empty() ? freeLotIds(plan_, order_, 1).front() : joined.id;
        return joined;
    }

    /// Returns the position of the joined job: that of the first lot, or else behind the last of its new stems.
    int replaceLots(const PlanJob& joined, int steps) {
        std::vector<std::string> ids;
        std::ranges::transform(lots_, std::back_inserter(ids), [this](int lot) { return jobs_[lot].id; });
        redirectWaiting(jobs_, ids, {joined.id});
        int position = lots_.front();
        int removed = 0;
        for (const int lot : lots_) {
            if (const int own = stepCount(lot - removed) - steps; own > 0) {
                cutFromStem(jobs_[lot - removed], own);
                position = lot - removed + 1;
            } else {
                jobs_.erase(jobs_.begin() + lot - removed++);
            }
        }
        jobs_.insert(jobs_.begin() + position, joined);
        return position;
    }

    /// Puts a stem's steps back in front of the job, if it is the only one that goes on from there.
    bool absorbStem(int& position) {
        PlanJob& job = jobs_[position];
        const auto stem =
            job.after.size() == 1 ? std::ranges::find(jobs_, job.after.front(), &PlanJob::id) : jobs_.end();
        if (stem == jobs_.end() || orderIdOf(*stem) != order_) {
            return false;
        }
        const auto waitsForIt = [&](const PlanJob& other) { return std::ranges::count(other.after, stem->id) > 0; };
        const bool repeatsStep = std::ranges::find_first_of(job.operations, stem->operations, {}, &PlanOperation::id,
                                                            &PlanOperation::id) != job.operations.end();
        if (repeatsStep || std::ranges::count_if(jobs_, waitsForIt) > 1) {
            return false;
        }
        job.operations.insert(job.operations.begin(), stem->operations.begin(), stem->operations.end());
        job.after = stem->after;
        job.release = stem->release;
        job.weight = tidied(job.weight + stem->weight);
        rename(job, stem->id);
        position -= stem - jobs_.begin() < position ? 1 : 0;
        jobs_.erase(stem);
        return true;
    }

    bool restoreOrder(PlanJob& job) {
        if (std::ranges::count(jobs_, order_, orderIdOf<PlanJob>) > 1) {
            return false;
        }
        if (std::ranges::count(jobs_, order_, &PlanJob::id) == 0) {
            rename(job, order_);
        }
        job.lotOf.clear();
        return true;
    }

    void rename(PlanJob& job, const std::string& id) {
        redirectWaiting(jobs_, {job.id}, {id});
        job.id = id;
    }

    Plan plan_;
    std::vector<PlanJob>& jobs_;
    Lots lots_;
    const Timebase& timebase_;
    std::string order_;
};

} // namespace

LotEdit joinLots(const Plan& plan, const Lots& lots, const Timebase& timebase) {
    const PlanJob& first = plan.jobs[lots.front()];
    for (const int lot : lots) {
        if (orderIdOf(plan.jobs[lot]) != orderIdOf(first)) {
            return LotEdit::refused(message("%1 and %2 are not lots of one order", first.id, plan.jobs[lot].id));
        }
    }
    const Lots all = lotsWith(plan.jobs, lots.front());
    Lots chosen;
    std::ranges::set_intersection(lots, finishingLots(plan.jobs, all), std::back_inserter(chosen));
    if (chosen.empty() || (all.size() == 1 && first.lotOf.empty())) {
        return LotEdit::refused(message("there is no other lot to join it with"));
    }
    return Joiner(plan, std::move(chosen), timebase).join();
}

} // namespace gantry
