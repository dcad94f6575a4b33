#include "ui/window/handover.h"

namespace gantry {

Handover takeFrom(Document& document) {
    Handover handover{document.content(), document.path(), document.isModified(), document.isChangedOnDisk()};
    for (SavedRun& run : handover.content.runs.runs) {
        if (run.result.ending == Ending::Running) {
            run.result.ending = Ending::Stopped;
        }
    }
    document.close();
    return handover;
}

void giveTo(Document& document, Handover handover) {
    if (!handover.content.plan) {
        return;
    }
    // Against a time long past, the file still counts as changed, and saving still asks before it overwrites.
    const QDateTime readAt = handover.isChangedOnDisk ? QDateTime::fromSecsSinceEpoch(0) : QDateTime::currentDateTime();
    document.adopt(std::move(handover.content), handover.path, readAt);
    if (!handover.isModified) {
        document.undoStack().setClean();
    }
}

} // namespace gantry
