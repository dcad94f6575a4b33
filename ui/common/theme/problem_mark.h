#pragma once

#include "engine/model/diagnostic.h"

#include <QModelIndex>

class QPainter;
class QStyleOptionViewItem;

// How a table shows that a cell has problems.
namespace gantry {

/// The Severity of the worst problem in a cell, as an int.
inline constexpr int kSeverityRole = Qt::UserRole;

/// What a model answers for such a cell's severity, tooltip or accessible description.
QVariant cellProblemData(const Diagnostics& problems, int role);

/// If the cell has a severity: a tint, and a flag in its corner, which tells it apart without the colour.
void paintProblemMark(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& cell);

} // namespace gantry
