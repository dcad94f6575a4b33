#include "tests/ui/support/printed_text.h"

#include <QPaintEngine>

#include <cmath>

namespace gantry::test {
namespace {

/// Unlike TextRecorder it has a resolution of its own, and notes how large the type comes out.
class Paper : public QPaintDevice, public QPaintEngine {
public:
    explicit Paper(int dotsPerInch) : QPaintEngine(AllFeatures), dotsPerInch_(dotsPerInch) {}

    std::vector<PrintedText> texts;

private:
    [[nodiscard]] QPaintEngine* paintEngine() const override { return engine_; }
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        const bool isResolution = metric >= PdmDpiX && metric <= PdmPhysicalDpiY;
        return isResolution ? dotsPerInch_ : metric == PdmDevicePixelRatioScaled ? qRound(devicePixelRatioFScale()) : 1;
    }

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    [[nodiscard]] Type type() const override { return User; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}

    void drawTextItem(const QPointF& at, const QTextItem& item) override {
        const QFont font = item.font();
        const double size = font.pixelSize() > 0 ? font.pixelSize() : font.pointSizeF() * dotsPerInch_ / 72;
        const QRectF box(at.x(), at.y() - 0.7 * size, item.width(), 0.7 * size);
        texts.push_back({item.text(), state->transform().mapRect(box),
                         size * std::sqrt(std::abs(state->transform().determinant())) * 72 / kPageUnitsPerInch});
    }

    int dotsPerInch_;
    QPaintEngine* engine_ = this;
};

} // namespace

std::vector<PrintedText> printedOn(const PagedDocument& document, int page, int dotsPerInch) {
    Paper paper(dotsPerInch);
    QPainter painter(&paper);
    document.paintPage(painter, page);
    painter.end();
    return paper.texts;
}

QString wordsOn(const PagedDocument& document, int page) {
    QStringList words;
    for (const PrintedText& printed : printedOn(document, page)) {
        words.push_back(printed.text);
    }
    return words.join(" | ");
}

} // namespace gantry::test
