#pragma once

#include <QList>
#include <QString>

class QBoxLayout;
class QWidget;

namespace gantry {

/// Lays out "Compare %1 with %2" with the fields in the places of the numbers. The sentence is translated whole, so a
/// language can put the fields in another order.
void addSentence(QBoxLayout& row, const QString& sentence, const QList<QWidget*>& fields);

} // namespace gantry
