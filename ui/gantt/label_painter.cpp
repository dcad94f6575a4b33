#include "ui/gantt/label_painter.h"

#include <QGlyphRun>
#include <QPaintEngine>

#include <algorithm>
#include <cmath>

namespace gantry {

LabelPainter::LabelPainter(QPainter& painter) : painter_(painter), metrics_(painter.font(), painter.device()) {
    constexpr char16_t kEndOfLatin1 = 0x100;
    if (painter.paintEngine()->type() != QPaintEngine::Raster) {
        return;
    }
    QString characters;
    for (char16_t code = 0; code < kEndOfLatin1; ++code) {
        characters.push_back(QChar::isPrint(code) ? QChar(code) : QChar::Space);
    }
    font_ = QRawFont::fromFont(painter.font());
    glyphs_ = font_.glyphIndexesForString(characters);
    advances_ = font_.advancesForGlyphIndexes(glyphs_);
}

bool LabelPainter::hasGlyphsFor(const QString& text) const {
    return std::ranges::all_of(
        text, [this](QChar letter) { return letter.unicode() < advances_.size() && glyphs_[letter.unicode()] != 0; });
}

double LabelPainter::widthOf(const QString& text) const {
    if (!hasGlyphsFor(text)) {
        return metrics_.horizontalAdvance(text);
    }
    double width = 0;
    for (const QChar letter : text) {
        width += advances_[letter.unicode()].x();
    }
    return width;
}

void LabelPainter::add(QPointF start, const QString& text, const QColor& colour) {
    set(start, text, colour, false);
}

void LabelPainter::addUpright(QPointF start, const QString& text, const QColor& colour) {
    set({-start.y(), start.x()}, text, colour, true);
}

void LabelPainter::set(QPointF start, const QString& text, const QColor& colour, bool upright) {
    QPointF at(std::round(start.x()), std::round(start.y() + metrics_.capHeight() / 2));
    if (!hasGlyphsFor(text)) {
        beginText(colour, upright);
        painter_.drawText(at, text);
        painter_.restore();
        return;
    }
    auto batch = std::ranges::find_if(
        batches_, [&](const Batch& open) { return open.upright == upright && open.colour == colour; });
    if (batch == batches_.end()) {
        batch = batches_.insert(batch, {colour, upright});
    }
    for (const QChar letter : text) {
        batch->glyphs.push_back(glyphs_.at(letter.unicode()));
        batch->positions.push_back(at);
        at += advances_.at(letter.unicode());
    }
}

void LabelPainter::flush() {
    for (const Batch& batch : batches_) {
        QGlyphRun run;
        run.setRawFont(font_);
        run.setGlyphIndexes(batch.glyphs);
        run.setPositions(batch.positions);
        beginText(batch.colour, batch.upright);
        painter_.drawGlyphRun({}, run);
        painter_.restore();
    }
    batches_.clear();
}

void LabelPainter::beginText(const QColor& colour, bool upright) {
    painter_.save();
    painter_.setPen(colour);
    if (upright) {
        painter_.rotate(-90);
    }
}

} // namespace gantry
