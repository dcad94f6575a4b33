#include "ui/board/details_pane.h"

#include "ui/board/scene_follower.h"
#include "ui/common/explanation_facts.h"
#include "ui/common/widgets.h"

#include <QEvent>
#include <QScrollBar>

namespace gantry {

DetailsPane::DetailsPane(const GanttView& chart, QWidget* parent) : QTextBrowser(parent), chart_(chart) {
    setFrameShape(NoFrame);
    document()->setDocumentMargin(8);
    new SceneFollower(chart, this, [this] { refresh(); });
    connect(&chart, &GanttView::selectionChanged, this, [this] {
        verticalScrollBar()->setValue(0);
        refresh();
    });
}

std::vector<FactSheet> DetailsPane::sheets() const {
    const GanttScene& scene = *chart_.scene();
    const ScheduledPlan& shown = scene.shown();
    if (const OperationId id = chart_.selected(); id != kNone) {
        std::vector<FactSheet> found = explanationFacts(shown, scene.explanation(), id);
        const std::vector<FactSheet> plain = operationAndOrderFacts(shown, id);
        found.insert(found.begin() + 1, plain.back());
        found.insert(found.begin(), plain.front());
        return found;
    }
    if (chart_.selectedMachine() != kNone) {
        return {machineFacts(shown, scene.explanation().machines[chart_.selectedMachine()])};
    }
    std::vector<FactSheet> found = shopFacts(shown, scene.explanation());
    if (!scene.criticalPath().empty()) {
        found.insert(found.begin(), criticalPathFacts(shown, scene.criticalPath()));
    }
    if (scene.showsMoves()) {
        found.insert(found.begin(), moveFacts(shown));
    }
    return found;
}

void DetailsPane::refresh() {
    if (!isVisible()) {
        return;
    }
    const std::vector<FactSheet> found = chart_.scene() != nullptr ? sheets() : std::vector<FactSheet>();
    const QString html = found.empty() ? QString() : factsHtml(found, Theme::of(palette()));
    // The reader keeps their place, and what they have marked, while a run goes on.
    if (std::exchange(html_, html) != html) {
        const int place = verticalScrollBar()->value();
        setHtml(html);
        verticalScrollBar()->setValue(place);
    }
}

void DetailsPane::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void DetailsPane::paintEvent(QPaintEvent* event) {
    QTextBrowser::paintEvent(event);
    if (html_.isEmpty()) {
        paintEmptyHint(*viewport(), tr("Click an operation in the chart to see its details."));
    }
}

} // namespace gantry
