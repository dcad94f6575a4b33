#pragma once

#include "ui/document/document.h"

namespace gantry {

/// An open plan on its way from one window to the next.
struct Handover {
    PlanAndRuns content; ///< Has no plan if none was open.
    QString path;
    bool isModified = false;
    bool isChangedOnDisk = false;
};

/// Leaves the document closed.
Handover takeFrom(Document& document);
void giveTo(Document& document, Handover handover);

} // namespace gantry
