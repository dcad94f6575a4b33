#pragma once

#include <QColor>
#include <QPalette>

namespace gantry {

/// The colours of charts, and of text that carries a meaning.
struct Theme {
    QColor background;
    QColor header;
    QColor grid;
    QColor rule;
    QColor text;
    QColor mutedText;
    QColor accent;
    QColor alarm;
    QColor closed;
    QColor setup;
    QColor waiting;          ///< For a person or a tool.
    bool monochrome = false; ///< Charts then use greys and outlines in place of colours.

    /// Also the theme of everything that is exported.
    static const Theme& light();
    static const Theme& dark();
    /// For black and white printers.
    static const Theme& paper();
    static const Theme& of(const QPalette& palette);
};

constexpr int kFillCount = 12;

/// Fills that colour-blind people can tell apart, on either background. They repeat after kFillCount.
QColor fillColour(int position);
QColor textOnFill();

/// The same for lines, which need more contrast.
QColor lineColour(int position);

enum class Appearance { System, Light, Dark };

void applyAppearance(Appearance appearance);

} // namespace gantry
