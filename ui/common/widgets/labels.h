#pragma once

#include <QKeySequence>
#include <QLabel>

namespace gantry {

/// "&Open" gives "Open", "R&&D" gives "R&D", and Chinese loses the "(&O)" behind its words.
QString withoutAccessKey(QString text);

/// Names the field, also to a screen reader, and leads to it by the key after its &.
QLabel* labelFor(const QString& text, QWidget* field);

/// A label for what is wrong. It is hidden while it has nothing to say.
QLabel* alarmLabel();
void showAlarm(QLabel& label, const QString& text);

/// "Save (Ctrl+S)", for a tooltip.
QString withKeys(const QString& words, const QKeySequence& keys);

} // namespace gantry
