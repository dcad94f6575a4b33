#pragma once

#include <QPainter>
#include <QRawFont>

#include <vector>

namespace gantry {

/// Measures and paints many short labels in the painter's font.
///
/// Shaping each of a thousand labels would take longer than a frame may. So on screens and images, Latin text is set
/// straight from a table of glyphs and painted in a few batches. Other scripts, PDF and SVG get ordinary text.
class LabelPainter {
public:
    explicit LabelPainter(QPainter& painter);

    [[nodiscard]] const QFontMetricsF& metrics() const { return metrics_; }
    [[nodiscard]] double widthOf(const QString& text) const;

    /// `start` is the left end of the label, halfway up its capitals.
    void add(QPointF start, const QString& text, const QColor& colour);
    /// The same, reading upwards from `start`.
    void addUpright(QPointF start, const QString& text, const QColor& colour);
    /// Labels may be held back until this is called.
    void flush();

private:
    struct Batch {
        QColor colour;
        bool upright = false;
        QList<quint32> glyphs = {};
        QList<QPointF> positions = {};
    };

    [[nodiscard]] bool hasGlyphsFor(const QString& text) const;
    void set(QPointF start, const QString& text, const QColor& colour, bool upright);
    void beginText(const QColor& colour, bool upright);

    QPainter& painter_;
    QFontMetricsF metrics_;
    QRawFont font_;
    QList<quint32> glyphs_; ///< By character; 0 where there is none.
    QList<QPointF> advances_;
    std::vector<Batch> batches_;
};

} // namespace gantry
