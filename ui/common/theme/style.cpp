#include "ui/common/theme/style.h"

#include "ui/common/theme/icons.h"
#include "ui/common/theme/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace gantry {
namespace {

/// Replaces Qt's own icons, which are small bitmaps that blur on a fine screen and ignore a dark palette.
class GantryStyle : public QProxyStyle {
public:
    GantryStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* details) const override {
        if (hint == SH_Table_GridLineColor && option != nullptr) {
            return static_cast<int>(Theme::of(option->palette).grid.rgba());
        }
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, details);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // Fusion outlines a box in a darker shade of the window, which in the dark is no outline.
        if (element == PE_IndicatorCheckBox && &Theme::of(option->palette) == &Theme::dark()) {
            painter->save();
            painter->setRenderHint(QPainter::Antialiasing);
            painter->setPen(option->state.testFlag(State_Enabled) ? Theme::dark().mutedText : Theme::dark().rule);
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5));
            painter->restore();
        }
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const override {
        switch (icon) {
        case SP_MessageBoxQuestion:
            return themedIcon("question");
        case SP_MessageBoxWarning:
            return themedIcon("warning");
        case SP_MessageBoxCritical:
            return themedIcon("error");
        case SP_LineEditClearButton:
            return themedIcon("clear");
        case SP_ArrowBack:
            return themedIcon("back");
        case SP_ArrowForward:
            return themedIcon("forward");
        default:
            return QProxyStyle::standardIcon(icon, option, widget);
        }
    }
};

} // namespace

void applyStyle() {
    QApplication::setStyle(new GantryStyle);
}

} // namespace gantry
