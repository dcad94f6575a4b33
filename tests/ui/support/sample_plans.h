#pragma once

#include "ui/common/scheduled_plan.h"

#include <QByteArray>
#include <QString>

namespace gantry::test {

/// A name that any widget which reads markup would garble.
inline const QString kMarkupName = "<b>A&B</b>";

/// One order on two machines, with kMarkupName wherever a name can go. It is cut on Monday 22 March 2027 from 08:00,
/// after an hour of setup, pauses from 12:00 to 13:00, and ends at 15:00; it is then carried for 30 minutes, painted
/// until 17:30, and is late by 90 minutes.
QByteArray markupPlan();

/// Orders of five operations each on 40 machines, in abstract units.
Plan largePlan(int orders);

Plan planFrom(const QByteArray& content);
Plan examplePlan(const QString& name);

/// Scheduled by a dispatching rule, which is quick and always gives the same.
ScheduledPlan dispatched(Plan plan, const char* rule = "fifo");

QByteArray contentOf(const QString& path);
void createFile(const QString& path, const QByteArray& content);

} // namespace gantry::test
