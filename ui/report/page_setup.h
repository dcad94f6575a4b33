#pragma once

#include <QFont>
#include <QPageLayout>

namespace gantry {

/// Pages are laid out in units of 1/96 inch, whatever the screen's or the printer's resolution. That is a pixel of an
/// unscaled screen, so a painter that was written for the window draws at a good size on paper.
constexpr int kPageUnitsPerInch = 96;

struct PageSetup {
    QPageSize::PageSizeId paper = QPageSize::A4;
    QPageLayout::Orientation orientation = QPageLayout::Landscape;

    bool operator==(const PageSetup&) const = default;

    /// Letter where the locale measures in inches, and A4 elsewhere.
    static PageSetup forLocale(QPageLayout::Orientation orientation = QPageLayout::Landscape);

    /// The whole sheet, without margins.
    [[nodiscard]] QPageLayout layout() const;
    [[nodiscard]] QSizeF size() const;
};

// Sizes of text, in points.
constexpr double kSmallPoints = 7.5;
constexpr double kBodyPoints = 8.25;
constexpr double kHeadingPoints = 10.5;
constexpr double kTitlePoints = 13.5;

/// A font of at least so many points on paper, with the same metrics on every device.
QFont pageFont(double points, QFont::Weight weight = QFont::Normal);

} // namespace gantry
