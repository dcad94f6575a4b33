#pragma once

#include "engine/io/files.h"
#include "ui/report/page_output.h"
#include "ui/report/report_options.h"

#include <span>

namespace gantry {

/// A kind of file that a schedule can be exported as. Menus, dialogs and help are made from this list.
struct ExportFormat {
    enum class Content { Pages, Picture, Table };

    const char* suffix;      ///< Without the dot.
    const char* description; ///< In English; title() translates it.
    Content content;
    /// Gives neither a value nor an error if it is cancelled.
    Loaded<QByteArray> (*write)(const ScheduledPlan&, const ReportOptions&, const PageProgress&);

    [[nodiscard]] QString title() const;
};

/// PDF first.
std::span<const ExportFormat> exportFormats();

/// The one that the path's suffix names, or null.
const ExportFormat* exportFormatOf(const QString& path);

/// Writes the schedule in the format that the path's suffix names, and returns what went wrong, if anything. If
/// `progress` cancels, it writes nothing. Charts need a QGuiApplication, which may be on the offscreen platform.
[[nodiscard]] Diagnostics exportSchedule(const ScheduledPlan& shown, const QString& path,
                                         const ReportOptions& options = {}, const PageProgress& progress = {});

} // namespace gantry
