#include "ui/report/page_setup.h"

#include <QGuiApplication>
#include <QLocale>
#include <QRect>

#include <cmath>

namespace gantry {
namespace {

constexpr double kUnitsPerPoint = kPageUnitsPerInch / 72.0;

} // namespace

PageSetup PageSetup::forLocale(QPageLayout::Orientation orientation) {
    return {QLocale().measurementSystem() == QLocale::ImperialUSSystem ? QPageSize::Letter : QPageSize::A4,
            orientation};
}

QPageLayout PageSetup::layout() const {
    return {QPageSize(paper), orientation, QMarginsF()};
}

QSizeF PageSetup::size() const {
    return QSizeF(layout().fullRectPoints().size()) * kUnitsPerPoint;
}

QFont pageFont(double points, QFont::Weight weight) {
    QFont font(QGuiApplication::font().family());
    // A size in points would be converted with the device's resolution, and hinting would round widths to its pixels.
    font.setPixelSize(static_cast<int>(std::ceil(points * kUnitsPerPoint - 1e-6)));
    font.setHintingPreference(QFont::PreferNoHinting);
    // Even this spacing turns ligatures off, which a search for "profile" would not find.
    font.setLetterSpacing(QFont::PercentageSpacing, 100);
    font.setWeight(weight);
    return font;
}

} // namespace gantry
