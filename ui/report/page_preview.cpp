#include "ui/report/page_preview.h"

#include "ui/common/widgets/widgets.h"

#include <QScrollBar>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace gantry {
namespace {

constexpr int kAroundSheet = 12;
constexpr int kKeptPictures = 4;

} // namespace

PagePreview::PagePreview(QWidget* parent) : QAbstractScrollArea(parent), pictures_(kKeptPictures) {
    setAccessibleName(tr("Preview"));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(320, 240);
    // A bar that came and went would change the size that fits, and with it the need for the bar.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    verticalScrollBar()->setSingleStep(40);
    horizontalScrollBar()->setSingleStep(40);
}

void PagePreview::setDocument(PagedDocument document) {
    const int page = currentPage();
    document_ = std::move(document);
    pictures_.clear();
    layOut(page);
}

void PagePreview::setHint(const QString& hint) {
    document_.reset();
    hint_ = hint;
    layOut(0);
}

int PagePreview::currentPage() const {
    if (!document_ || sheet_.isEmpty()) {
        return 0;
    }
    return std::clamp((verticalScrollBar()->value() + viewport()->height() / 2 - gap_) / pitch(), 0,
                      document_->pageCount() - 1);
}

void PagePreview::showPage(int page) {
    verticalScrollBar()->setValue(page * pitch());
}

void PagePreview::zoomBy(double factor) {
    constexpr double kLargestSide = 3200; // In pixels, which bounds the memory for a page's picture.
    if (!document_) {
        return;
    }
    const int page = currentPage();
    const QSizeF paper = document_->setup().size();
    const double scale =
        std::min(zoom_.value_or(fittingScale()) * factor, kLargestSide / std::max(paper.width(), paper.height()));
    zoom_ = scale > 1.01 * fittingScale() ? std::optional(scale) : std::nullopt;
    const double within = (verticalScrollBar()->value() + viewport()->height() / 2.0) / pitch() - page;
    layOut(page);
    if (zoom_) {
        verticalScrollBar()->setValue(qRound((page + within) * pitch() - viewport()->height() / 2.0));
    }
}

void PagePreview::zoomToFit() {
    zoom_.reset();
    layOut(currentPage());
}

double PagePreview::fittingScale() const {
    const QSizeF paper = document_ ? document_->setup().size() : QSizeF(1, 1);
    return std::min((viewport()->width() - 2 * kAroundSheet) / paper.width(),
                    (viewport()->height() - 2 * kAroundSheet) / paper.height());
}

int PagePreview::pitch() const {
    return std::max(1, sheet_.height() + kAroundSheet);
}

void PagePreview::layOut(int page) {
    const QSize sheet = document_ ? (document_->setup().size() * zoom_.value_or(fittingScale())).toSize() : QSize();
    if (std::exchange(sheet_, sheet) != sheet) {
        pictures_.clear();
    }
    const QSize view = viewport()->size();
    const int pages = document_ ? document_->pageCount() : 0;
    gap_ = std::max(kAroundSheet, (view.height() - sheet_.height()) / 2);
    horizontalScrollBar()->setRange(0, sheet_.width() + 2 * kAroundSheet - view.width());
    horizontalScrollBar()->setPageStep(view.width());
    verticalScrollBar()->setRange(0, pages * pitch() - kAroundSheet + 2 * gap_ - view.height());
    verticalScrollBar()->setPageStep(std::min(pitch(), view.height()));
    showPage(std::min(page, pages - 1));
    viewport()->update();
    emit currentPageChanged(currentPage());
}

const QPixmap& PagePreview::pictureOf(int page) {
    if (!pictures_.contains(page) && document_) {
        auto* picture = new QPixmap(sheet_ * devicePixelRatioF());
        picture->fill(Qt::white);
        QPainter painter(picture);
        painter.setRenderHint(QPainter::Antialiasing);
        const double scale = picture->width() / document_->setup().size().width();
        painter.scale(scale, scale);
        document_->paintPage(painter, page);
        painter.end();
        picture->setDevicePixelRatio(devicePixelRatioF());
        pictures_.insert(page, picture);
    }
    return *pictures_[page];
}

void PagePreview::paintEvent(QPaintEvent* /*event*/) {
    if (!document_ || sheet_.isEmpty()) {
        paintEmptyHint(*viewport(), hint_);
        return;
    }
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), Theme::of(palette()).rule);
    const int left =
        std::max(kAroundSheet, (viewport()->width() - sheet_.width()) / 2) - horizontalScrollBar()->value();
    const int top = gap_ - verticalScrollBar()->value();
    for (int page = std::max(0, -top / pitch());
         page < document_->pageCount() && top + page * pitch() < viewport()->height(); ++page) {
        painter.drawPixmap(left, top + page * pitch(), pictureOf(page));
    }
}

void PagePreview::resizeEvent(QResizeEvent* event) {
    const int middle = verticalScrollBar()->value() + event->oldSize().height() / 2 - gap_;
    const int position = verticalScrollBar()->value();
    layOut(std::max(0, middle / pitch()));
    if (zoom_) {
        verticalScrollBar()->setValue(position);
    }
}

void PagePreview::scrollContentsBy(int /*dx*/, int /*dy*/) {
    viewport()->update();
    emit currentPageChanged(currentPage());
}

void PagePreview::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoomBy(std::pow(1.2, event->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep}));
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void PagePreview::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Home || event->key() == Qt::Key_End) {
        verticalScrollBar()->setValue(event->key() == Qt::Key_Home ? 0 : verticalScrollBar()->maximum());
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace gantry
