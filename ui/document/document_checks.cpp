// How a document's snapshot follows its plan.
#include "engine/io/zones.h"
#include "ui/common/text/plan_size.h"
#include "ui/document/document.h"

namespace gantry {
namespace {

PlanSnapshot snapshotOf(const SharedPlan& plan) {
    Compiled compiled = plan ? compilePlan(*plan) : Compiled();
    return {plan, std::move(compiled.problem), std::move(compiled.diagnostics)};
}

bool isQuickToCheck(const Plan& plan) {
    constexpr std::size_t kMostOperations = 1500;
    return operationsIn(plan) <= kMostOperations;
}

} // namespace

void Document::setPlan(SharedPlan plan) {
    plan_ = std::move(plan);
    readerWarnings_.clear();
    emit changed();
    if (isQuickToCheck(*plan_)) {
        check();
    } else {
        checkInBackground();
    }
}

void Document::setCompiledPlan(PlanSnapshot compiled) {
    plan_ = compiled.plan;
    readerWarnings_.clear();
    emit changed();
    if (!compiled.problem) {
        finishChecking();
        return;
    }
    // The warnings of the last plan stand in until this one's are known.
    compiled.diagnostics = hasErrors(planDiagnostics_) ? Diagnostics() : planDiagnostics_;
    publish(std::move(compiled));
    checkInBackground();
}

void Document::check() {
    publish(snapshotOf(plan_));
}

void Document::publish(PlanSnapshot compiled) {
    planDiagnostics_ = compiled.diagnostics;
    snapshot_ = std::move(compiled);
    for (const Diagnostics* more : {&readerWarnings_, &runWarnings_}) {
        snapshot_.diagnostics.insert(snapshot_.diagnostics.end(), more->begin(), more->end());
    }
    emit checked();
}

void Document::checkInBackground() {
    checker_.clear();
    checker_.start([this, plan = plan_] {
        QMetaObject::invokeMethod(this, [this, fresh = snapshotOf(plan)]() mutable {
            if (fresh.plan != plan_) {
                return;
            }
            if (snapshot_.plan != plan_) {
                publish(std::move(fresh));
            } else if (!fresh.diagnostics.empty() || !planDiagnostics_.empty()) {
                publish({plan_, snapshot_.problem, std::move(fresh.diagnostics)});
            }
        });
    });
}

} // namespace gantry
