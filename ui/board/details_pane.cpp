#include "ui/board/details_pane.h"

#include "ui/common/widgets.h"

#include <QEvent>

namespace gantry {

DetailsPane::DetailsPane(QWidget* parent) : QTextBrowser(parent) {
    setFrameShape(NoFrame);
    document()->setDocumentMargin(8);
}

void DetailsPane::showOperation(const ScheduledPlan& shown, OperationId id) {
    if (std::exchange(explained_, shown.schedule) != shown.schedule && shown) {
        explanation_ = explain(*shown.problem, *shown.schedule);
    }
    sheets_.clear();
    if (shown && id != kNone) {
        sheets_ = operationAndOrderFacts(shown, id);
        const std::vector<FactSheet> why = explanationFacts(shown, explanation_, id);
        sheets_.insert(sheets_.begin() + 1, why.front());
        sheets_.insert(sheets_.end(), why.begin() + 1, why.end());
    } else if (shown) {
        sheets_ = shopFacts(shown, explanation_);
    }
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
