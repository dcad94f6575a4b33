#pragma once

#include "engine/model/plan.h"

#include <memory>

namespace gantry {

/// Puts `rows` in the place of `count` rows of a list, from `at` on.
template <typename Row>
struct Splice {
    std::size_t at = 0;
    std::size_t count = 0;
    std::vector<Row> rows;
};

/// The difference between two plans. It holds only the orders, machines and other rows that differ.
class PlanPatch {
public:
    PlanPatch(const Plan& from, const Plan& to);

    /// Turns `from` into `to`, and itself into the patch that leads back.
    void apply(Plan& plan);

    [[nodiscard]] std::size_t rowsHeld() const;

private:
    Plan settings_; ///< Its lists are empty.
    std::vector<Splice<PlanCalendar>> calendars_;
    std::vector<Splice<PlanMachine>> machines_;
    std::vector<Splice<PlanTransport>> transport_;
    std::vector<Splice<PlanChangeover>> changeovers_;
    std::vector<Splice<PlanJob>> jobs_;
    std::vector<Splice<PlanResource>> resources_;
};

/// A copy of the plan to which the patch has been applied.
std::shared_ptr<const Plan> patched(const Plan& plan, PlanPatch& patch);

} // namespace gantry
