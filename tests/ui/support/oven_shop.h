#pragma once

#include "engine/schedule/schedule.h"

#include <QByteArray>

#include <numeric>

namespace gantry::test {

enum OvenShopMachine : MachineId { Saw, Drill, Oven, Plater };
enum OvenShopWork : OperationId { HardenA, PlateA, HardenB, PlateB, HardenC, AnnealD, SawE, DrillE };

/// From Monday 08:00. A and B share the oven's first load, and are then at the plater together, B until Tuesday. C
/// would fit in with them, and D is of another family. E goes from the saw to the drill ten pieces at a time.
inline const QByteArray kOvenShop =
    R"({"format": "gantry-plan", "version": 2, "unit": "hour", "start": "2027-03-22T08:00",
  "machines": [{"id": "Saw"}, {"id": "Drill", "setup_needs_part": true},
               {"id": "Oven", "kind": "batch", "capacity": 100, "no_pause": true},
               {"id": "Plater", "kind": "unlimited"}],
  "jobs": [{"id": "<b>A&B</b>", "quantity": 50, "family": "hard", "due": 30, "operations": [
             {"id": "10", "options": [{"machine": "Oven", "time": 3}]},
             {"id": "20", "options": [{"machine": "Plater", "time": 6}]}]},
           {"id": "B", "quantity": 35, "family": "hard", "due": 10, "operations": [
             {"id": "10", "options": [{"machine": "Oven", "time": 3}]},
             {"id": "20", "options": [{"machine": "Plater", "time": 15}]}]},
           {"id": "C", "quantity": 10, "family": "hard", "operations": [
             {"id": "10", "options": [{"machine": "Oven", "time": 3}]}]},
           {"id": "D", "quantity": 10, "family": "soft", "operations": [
             {"id": "10", "options": [{"machine": "Oven", "time": 3}]}]},
           {"id": "E", "quantity": 60, "operations": [
             {"id": "10", "transfer": 10, "options": [{"machine": "Saw", "time": 6}]},
             {"id": "20", "release": 0.5, "options": [{"machine": "Drill", "time": 6}]}]}]})";

/// Its objectives are left to be measured.
inline Schedule ovenShopSchedule() {
    const auto stay = [](MachineId machine, Time from, Time until) {
        return Slot{machine, from * 3600, from * 3600, until * 3600};
    };
    Schedule schedule{{stay(Oven, 0, 3), stay(Plater, 3, 9), stay(Oven, 0, 3), stay(Plater, 3, 18), stay(Oven, 4, 7),
                       stay(Oven, 8, 11), stay(Saw, 0, 6), stay(Drill, 1, 7)}};
    schedule.order.resize(schedule.slotOf.size());
    std::iota(schedule.order.begin(), schedule.order.end(), 0);
    sortIntoRunningOrder(schedule);
    return schedule;
}

} // namespace gantry::test
