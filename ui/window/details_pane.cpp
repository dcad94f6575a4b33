#include "ui/window/details_pane.h"

#include "ui/common/widgets.h"

#include <QEvent>

namespace gantry {

DetailsPane::DetailsPane(QWidget* parent) : QTextBrowser(parent) {
    setFrameShape(NoFrame);
    document()->setDocumentMargin(8);
}

void DetailsPane::showOperation(const ScheduledPlan& shown, OperationId id) {
    sheets_ = shown && id != kNone ? operationAndOrderFacts(shown, id) : std::vector<FactSheet>();
    showSheets();
}

void DetailsPane::showSheets() {
    setHtml(sheets_.empty() ? QString() : factsHtml(sheets_, Theme::of(palette())));
}

void DetailsPane::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        showSheets();
    }
}

void DetailsPane::paintEvent(QPaintEvent* event) {
    QTextBrowser::paintEvent(event);
    if (sheets_.empty()) {
        paintEmptyHint(*viewport(), tr("Click an operation in the chart to see its details."));
    }
}

} // namespace gantry
