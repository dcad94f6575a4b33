#pragma once

#include <QStringList>

class QWidget;

// What a reader would find on the visible parts of a window.
namespace gantry::test {

/// The texts of its widgets, with their tooltips, accessible names, lists and the first rows of their tables.
QStringList textsOf(const QWidget& parent);

/// Every piece of text that painting it draws, that of charts included.
QStringList paintedTextsOf(QWidget& parent);

/// A line for each label, button, list, row of tabs or toolbar that has less room than its text needs.
QStringList clippedPartsOf(const QWidget& parent);

/// A line for each letter that two entries of a menu, or two labels or buttons of a dialog, claim for Alt.
QStringList sharedLettersOf(const QWidget& menuOrDialog);

} // namespace gantry::test
