#include "ui/gantt/box_painter.h"

#include <QPaintEngine>

#include <algorithm>

namespace gantry {
namespace {

bool paintsPlainly(const QPainter& painter) {
    const QTransform transform = painter.deviceTransform();
    return !painter.hasClipping() && painter.opacity() == 1 && !painter.testRenderHint(QPainter::Antialiasing) &&
           painter.compositionMode() == QPainter::CompositionMode_SourceOver &&
           transform.type() <= QTransform::TxScale && transform.m11() > 0 && transform.m22() > 0;
}

bool holdsPlainRgb(const QImage& image) {
    return image.format() == QImage::Format_RGB32 || image.format() == QImage::Format_ARGB32_Premultiplied;
}

} // namespace

BoxPainter BoxPainter::quick(QPainter& painter) {
    BoxPainter boxes(painter);
    const QPaintEngine& engine = *painter.paintEngine();
    auto* image = engine.type() == QPaintEngine::Raster ? dynamic_cast<QImage*>(engine.paintDevice()) : nullptr;
    // A widget is painted into its window's image, of which the system clip leaves it a part.
    const QRegion own = engine.systemClip();
    if (image != nullptr && holdsPlainRgb(*image) && paintsPlainly(painter) && own.rectCount() <= 1) {
        // bits() could detach the image from the memory that the painter writes to.
        boxes.pixels_ = reinterpret_cast<QRgb*>(const_cast<uchar*>(image->constBits()));
        boxes.stride_ = image->bytesPerLine() / static_cast<qsizetype>(sizeof(QRgb));
        boxes.clip_ = own.isEmpty() ? image->rect() : image->rect() & own.boundingRect();
        boxes.toPixels_ = painter.deviceTransform();
    }
    return boxes;
}

void BoxPainter::fill(const QRectF& box, const QColor& colour) const {
    const QRgb value = colour.rgba();
    if (!writesPixels() || qAlpha(value) != 255 || !box.isValid()) {
        painter_.fillRect(box, colour);
        return;
    }
    const auto nearest = [](double at, int first, int last) { return qRound(std::clamp<double>(at, first, last + 1)); };
    const double x = toPixels_.m11() * box.x() + toPixels_.dx();
    const double y = toPixels_.m22() * box.y() + toPixels_.dy();
    const int left = nearest(x, clip_.left(), clip_.right());
    const int right = nearest(x + toPixels_.m11() * box.width(), clip_.left(), clip_.right());
    const int top = nearest(y, clip_.top(), clip_.bottom());
    const int bottom = nearest(y + toPixels_.m22() * box.height(), clip_.top(), clip_.bottom());
    constexpr int kWidestWritten = 16; // Beyond it, QPainter's vector instructions win.
    if (right - left > kWidestWritten) {
        painter_.fillRect(box, colour);
        return;
    }
    for (int column = left; column < right; ++column) {
        for (int row = top; row < bottom; ++row) {
            pixels_[row * stride_ + column] = value;
        }
    }
}

} // namespace gantry
