#include "ui/common/theme/theme.h"

#include <QApplication>
#include <QToolTip>

#include <array>

namespace gantry {
namespace {

QPalette paletteOf(const Theme& theme) {
    QPalette palette(theme.header, theme.header);
    palette.setColor(QPalette::Base, theme.background);
    palette.setColor(QPalette::AlternateBase, theme.header);
    palette.setColor(QPalette::ToolTipBase, theme.background);
    palette.setColor(QPalette::Mid, theme.rule);
    palette.setColor(QPalette::PlaceholderText, theme.mutedText);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::Highlight, Theme::light().accent);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    QColor disabled = theme.mutedText;
    disabled.setAlpha(140);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, disabled);
    }
    return palette;
}

} // namespace

const Theme& Theme::light() {
    static const Theme theme{.background = 0xffffff,
                             .header = 0xf3f5f8,
                             .grid = 0xe2e6eb,
                             .rule = 0xc2c9d2,
                             .text = 0x1c2430,
                             .mutedText = 0x5c6675,
                             .accent = 0x1f66c1,
                             .alarm = 0xc22f12,
                             .closed = 0xe9ecf0,
                             .setup = 0x657184,
                             .waiting = 0xb06a00};
    return theme;
}

const Theme& Theme::dark() {
    static const Theme theme{.background = 0x242931,
                             .header = 0x2f353f,
                             .grid = 0x363d48,
                             .rule = 0x505a68,
                             .text = 0xe8ebf0,
                             .mutedText = 0xa3adbb,
                             .accent = 0x6fb0ff,
                             .alarm = 0xff8266,
                             .closed = 0x171a20,
                             .setup = 0x7d899c,
                             .waiting = 0xf0b440};
    return theme;
}

const Theme& Theme::paper() {
    static const Theme theme{.background = 0xffffff,
                             .header = 0xf6f6f6,
                             .grid = 0xdddddd,
                             .rule = 0xa0a0a0,
                             .text = QColor(Qt::black),
                             .mutedText = 0x404040,
                             .accent = QColor(Qt::black),
                             .alarm = QColor(Qt::black),
                             .closed = 0xececec,
                             .setup = 0x707070,
                             .waiting = 0x404040,
                             .monochrome = true};
    return theme;
}

const Theme& Theme::of(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128 ? dark() : light();
}

QColor fillColour(int position) {
    // Seven from Paul Tol's "light" scheme, and five that lie as far from those as they can with and without red or
    // green.
    constexpr std::array<QRgb, kFillCount> kFills{0x77aadd, 0xee8866, 0xeedd88, 0x44bb99, 0xffaabb, 0x99ddff,
                                                  0xbbcc33, 0x9988ff, 0xbb8811, 0xdd66bb, 0xaaeeaa, 0xff6688};
    return kFills[static_cast<std::size_t>(position) % kFills.size()];
}

QColor textOnFill() {
    return Theme::light().text;
}

QColor lineColour(int position) {
    // From Okabe and Ito's palette.
    constexpr std::array<QRgb, 5> kLines{0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00};
    return kLines[static_cast<std::size_t>(position) % kLines.size()];
}

void applyAppearance(Appearance appearance) {
    static const QPalette system = QApplication::palette();
    const Theme& chosen = appearance == Appearance::Dark ? Theme::dark() : Theme::light();
    const QPalette palette = paletteOf(appearance == Appearance::System ? Theme::of(system) : chosen);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace gantry
