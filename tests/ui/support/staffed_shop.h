#pragma once

#include <QByteArray>

namespace gantry::test {

/// From Monday 08:00, the one setter sets Mill 1 up for A, and then Mill 2 for B, which so waits an hour and is late.
/// Ann tends both mills until 12:00, when B ends, and Ben finishes A by 14:00. A holds the fixture throughout.
inline const QByteArray kStaffedShop =
    R"({"format": "gantry-plan", "version": 2, "unit": "hour", "start": "2027-03-22T08:00",
  "calendars": [{"id": "early", "shifts": [{"days": ["mon", "tue"], "from": "08:00", "to": "12:00"}]},
                {"id": "late", "shifts": [{"days": ["mon", "tue"], "from": "12:00", "to": "20:00"}]}],
  "resources": [{"id": "FX", "kind": "tool"}, {"id": "Sam", "name": "<b>A&B</b>", "skills": ["set"]},
                {"id": "Ann", "skills": ["mill"], "calendar": "early"},
                {"id": "Ben", "skills": ["mill"], "calendar": "late"}],
  "machines": [{"id": "Mill 1", "centre": "Mills",
                "needs": [{"skill": "set", "during": "setup"}, {"skill": "mill", "during": "run", "share": 0.5}]},
               {"id": "Mill 2", "centre": "Mills",
                "needs": [{"skill": "set", "during": "setup"}, {"skill": "mill", "during": "run", "share": 0.5}]}],
  "jobs": [{"id": "A", "item": "P-1", "customer": "=Acme", "due": 20, "operations": [
             {"id": "10", "needs": [{"skill": "FX"}], "options": [{"machine": "Mill 1", "setup": 1, "time": 5}]}]},
           {"id": "B", "item": "P-2", "customer": "Borg", "due": 3, "operations": [
             {"id": "10", "options": [{"centre": "Mills", "setup": 1, "time": 2}]}]}]})";

} // namespace gantry::test
