#pragma once

#include <QPaintDevice>
#include <QPaintEngine>

#include <vector>

namespace gantry::test {

/// A paint device that only notes which text is drawn where.
class TextRecorder : public QPaintDevice {
public:
    struct Label {
        QString text;
        QRectF box;
        QFont font;
    };

    explicit TextRecorder(int dotsPerInch = 96) : dotsPerInch_(dotsPerInch) {}

    [[nodiscard]] const std::vector<Label>& labels() const { return engine_.labels; }
    [[nodiscard]] QPaintEngine* paintEngine() const override { return &engine_; }

protected:
    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        if (metric == PdmDevicePixelRatioScaled) {
            return static_cast<int>(devicePixelRatioFScale());
        }
        return metric == PdmDevicePixelRatio ? 1 : dotsPerInch_;
    }

private:
    struct Engine : QPaintEngine {
        Engine() : QPaintEngine(AllFeatures) {}

        bool begin(QPaintDevice* /*device*/) override { return true; }
        bool end() override { return true; }
        [[nodiscard]] Type type() const override { return User; }
        void updateState(const QPaintEngineState& /*state*/) override {}
        void drawPath(const QPainterPath& /*path*/) override {}
        void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
        using QPaintEngine::drawPolygon;
        void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}

        void drawTextItem(const QPointF& at, const QTextItem& item) override {
            const QRectF box(at.x(), at.y() - item.ascent(), item.width(), item.ascent());
            labels.push_back({item.text(), state->transform().mapRect(box), item.font()});
        }

        std::vector<Label> labels;
    };

    int dotsPerInch_;
    mutable Engine engine_;
};

} // namespace gantry::test
