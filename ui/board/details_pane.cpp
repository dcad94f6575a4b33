#include "ui/board/details_pane.h"

#include "ui/board/details_text.h"
#include "ui/board/scene_follower.h"
#include "ui/common/widgets/widgets.h"

#include <QEvent>
#include <QScrollBar>

namespace gantry {

DetailsPane::DetailsPane(GanttView& chart, QWidget* parent) : QTextBrowser(parent), chart_(chart) {
    setFrameShape(NoFrame);
    document()->setDocumentMargin(8);
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, &chart,
            [&chart](const QUrl& link) { chart.selectOrder(linkedOrder(link)); });
    new SceneFollower(chart, this, [this] { refresh(); });
    connect(&chart, &GanttView::selectionChanged, this, [this] {
        verticalScrollBar()->setValue(0);
        refresh();
    });
}

void DetailsPane::refresh() {
    if (!isVisible()) {
        return;
    }
    const QString html = chart_.scene() != nullptr ? detailsHtml(chart_, Theme::of(palette())) : QString();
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
