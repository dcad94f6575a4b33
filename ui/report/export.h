#pragma once

#include "engine/model/diagnostic.h"
#include "engine/model/plan.h"
#include "engine/schedule/schedule.h"

#include <QByteArray>
#include <QString>

#include <span>

namespace gantry {

struct ScheduledPlan;

/// A kind of file that a schedule can be exported as. Menus, dialogs and help are made from this list.
struct ExportFormat {
    const char* suffix;      ///< Without the dot.
    const char* description; ///< In English; title() translates it.
    QByteArray (*write)(const ScheduledPlan&);

    [[nodiscard]] QString title() const;
};

std::span<const ExportFormat> exportFormats();

/// Writes the schedule in the format that the path's suffix names, and returns what went wrong, if anything.
/// `problem` is the compiled `plan`. Charts need a QGuiApplication, which may be on the offscreen platform.
[[nodiscard]] Diagnostics exportSchedule(const Plan& plan, const Problem& problem, const Schedule& schedule,
                                         const QString& path);

} // namespace gantry
