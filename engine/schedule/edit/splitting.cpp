#include "engine/schedule/edit/splitting.h"

#include "engine/model/centres.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace gantry {
namespace {

constexpr double kAnyQuantity = std::numeric_limits<double>::infinity();

/// The most pieces that one of the step's machines takes at once.
double mostPiecesAt(const Plan& plan, const Centres& centres, const PlanOperation& step) {
    std::optional<double> most;
    const auto consider = [&](const PlanMachine& machine) {
        if (!step.lock || step.lock->machine == machine.id) {
            const bool limits = machine.isBatch() && machine.capacity && step.size > 0;
            most = std::max(most.value_or(0), limits ? tidied(*machine.capacity / step.size) : kAnyQuantity);
        }
    };
    for (const PlanOption& option : step.options) {
        if (const auto own = std::ranges::find(plan.machines, option.machine, &PlanMachine::id);
            own != plan.machines.end()) {
            consider(*own);
        }
        for (const int member : centres.machinesFor(step, option)) {
            consider(plan.machines[member]);
        }
    }
    return most.value_or(kAnyQuantity);
}

Message wrongLotCount() {
    return message("the number of lots must be a whole number from 2 to %L1", limits::kLots);
}

} // namespace

Message whyNotSplit(const PlanJob& job) {
    if (job.operations.empty()) {
        return message("the order has no operations");
    }
    if (begunSteps(job) == std::ssize(job.operations)) {
        return message("its last operation has begun");
    }
    return std::isfinite(job.quantity) && job.quantity > 0 && job.quantity != 1
               ? Message()
               : message("its quantity is %L1", job.quantity);
}

std::vector<double> evenLots(double quantity, int count) {
    return sharedOut(quantity, std::vector<double>(count, 1), isWhole(quantity));
}

std::optional<int> fewestLotsThatFit(const Plan& plan, const PlanJob& job) {
    const Centres centres(plan);
    double most = kAnyQuantity;
    for (const PlanOperation& step : std::span(job.operations).subspan(begunSteps(job))) {
        most = std::min(most, mostPiecesAt(plan, centres, step));
    }
    if (job.quantity <= most) {
        return 1;
    }
    most = isWhole(job.quantity) ? std::floor(most) : most;
    if (most > 0 && job.quantity / most <= limits::kLots) {
        for (auto count = static_cast<int>(job.quantity / most); count <= limits::kLots; ++count) {
            if (std::ranges::max(evenLots(job.quantity, count)) <= most) {
                return count;
            }
        }
    }
    return std::nullopt;
}

LotEdit splitJob(const Plan& plan, int job, std::vector<double> quantities) {
    PlanJob whole = plan.jobs[job];
    if (Message why = whyNotSplit(whole); !why.empty()) {
        return LotEdit::refused(std::move(why));
    }
    if (!std::ranges::all_of(quantities, [](double quantity) { return quantity > 0; })) {
        return LotEdit::refused(message("each lot needs a quantity above zero"));
    }
    const double given = tidied(std::reduce(quantities.begin(), quantities.end()));
    if (given > tidied(whole.quantity)) {
        return LotEdit::refused(message("the lots add up to %L1, but its quantity is %L2", given, whole.quantity));
    }
    if (given < tidied(whole.quantity)) {
        quantities.push_back(tidied(whole.quantity - given));
    }
    if (quantities.size() < 2 || quantities.size() > limits::kLots) {
        return LotEdit::refused(wrongLotCount());
    }
    std::vector<PlanJob> made;
    if (const int begun = begunSteps(whole); begun > 0) {
        made.push_back(whole);
        whole = cutFromStem(made.back(), begun);
    }
    const bool keepsId = made.empty() && !whole.lotOf.empty();
    whole.lotOf = orderIdOf(whole);
    std::vector<std::string> ids = freeLotIds(plan, whole.lotOf, quantities.size());
    if (keepsId) {
        ids.insert(ids.begin(), whole.id);
    }
    const std::vector<double> weights = sharedOut(whole.weight, quantities, false);
    for (std::size_t position = 0; position < quantities.size(); ++position) {
        PlanJob& lot = made.emplace_back(position == 0 ? whole : lotFrom(whole, 0));
        lot.id = ids[position];
        lot.quantity = quantities[position];
        lot.weight = weights[position];
    }
    return withLotsFor(plan, job, std::move(made), quantities.size());
}

LotEdit splitEvenly(const Plan& plan, int job, double count) {
    const PlanJob& whole = plan.jobs[job];
    Message why = whyNotSplit(whole);
    if (why.empty() && (!isWhole(count) || count < 2 || count > limits::kLots)) {
        why = wrongLotCount();
    } else if (why.empty() && isWhole(whole.quantity) && count > whole.quantity) {
        why = message("its quantity is %L1", whole.quantity);
    }
    return why.empty() ? splitJob(plan, job, evenLots(whole.quantity, static_cast<int>(count)))
                       : LotEdit::refused(std::move(why));
}

} // namespace gantry
