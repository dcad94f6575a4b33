#pragma once

#include "engine/schedule/excerpt.h"
#include "ui/gantt/gantt_options.h"
#include "ui/report/page_setup.h"

#include <array>

namespace gantry {

struct ReportParts {
    bool summary = true;
    bool chart = true;
    bool dispatchLists = true;

    bool operator==(const ReportParts&) const = default;
};

/// Who gets a dispatch list of their own.
enum class ListsBy { Machine, Centre, Person };

/// What is printed or exported of a schedule, and how. Each format takes the choices that mean something for it.
struct ReportOptions {
    // Two values of `timePerPage`.
    static constexpr Time kAutomatic = 0;
    static constexpr Time kAllOnOnePage = kNever;

    Excerpt excerpt;
    PageSetup page;
    ReportParts parts;
    Time timePerPage = kAutomatic;
    bool blackAndWhite = false;
    GanttOptions chart;   ///< Its machines are the excerpt's, whatever it says.
    QString scheduleName; ///< Such as "Run 3". May be empty.
    ListsBy listsBy = ListsBy::Machine;

    bool operator==(const ReportOptions&) const = default;
};

/// The papers on offer. Smaller ones have no room for a dispatch list.
inline constexpr std::array kPapers{QPageSize::A4,     QPageSize::A3,    QPageSize::A2,
                                    QPageSize::Letter, QPageSize::Legal, QPageSize::Tabloid};

} // namespace gantry
