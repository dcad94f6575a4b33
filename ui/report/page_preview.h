#pragma once

#include "ui/report/paged_document.h"

#include <QAbstractScrollArea>
#include <QCache>

#include <optional>

namespace gantry {

/// A document's pages under one another. Only those in view are ever painted, however many there are.
class PagePreview : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PagePreview(QWidget* parent = nullptr);

    /// Stays at the same page, as far as the new document has one.
    void setDocument(PagedDocument document);
    /// Shows these words in place of pages.
    void setHint(const QString& hint);

    /// Null while a hint is shown.
    [[nodiscard]] const PagedDocument* document() const { return document_ ? &*document_ : nullptr; }
    /// The one in the middle of the view, counted from 0.
    [[nodiscard]] int currentPage() const;

    void showPage(int page);
    void zoomBy(double factor);
    void zoomToFit();

signals:
    void currentPageChanged(int page);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] double fittingScale() const;
    /// From the top of one page to that of the next.
    [[nodiscard]] int pitch() const;
    void layOut(int page);
    const QPixmap& pictureOf(int page);

    std::optional<PagedDocument> document_;
    QString hint_;
    std::optional<double> zoom_; ///< Pixels per page unit. Without one, a whole page fits the view.
    QSize sheet_;                ///< A page, in pixels.
    int gap_ = 0;
    QCache<int, QPixmap> pictures_;
};

} // namespace gantry
