#pragma once

#include "tests/ui/support/sample_plans.h"
#include "ui/runs/run_record.h"

namespace gantry::test {

/// On Monday 22 March 2027 from 08:00, A takes an hour and then B two, so that B is late by half an hour.
inline Plan twoOrders() {
    return planFrom(R"({"format": "gantry-plan", "version": 1, "unit": "minute", "start": "2027-03-22T08:00",
        "zone": "Europe/Berlin", "machines": [{"id": "Saw"}], "jobs": [
        {"id": "A", "due": 100, "operations": [{"id": "10", "options": [{"machine": "Saw", "time": 60}]}]},
        {"id": "B", "due": 150, "operations": [{"id": "10", "options": [{"machine": "Saw", "time": 120}]}]}]})");
}

inline RunRecord recordOf(const QString& name, const Plan& plan, const char* rule = "fifo") {
    const ScheduledPlan shown = dispatched(plan, rule);
    return {.name = name,
            .input = {shown.plan, shown.problem},
            .result = {.settings = {.algorithm = rule, .objectives = {Objective::Makespan}},
                       .schedules = {shown.schedule},
                       .ending = Ending::Complete}};
}

} // namespace gantry::test
