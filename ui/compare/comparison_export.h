#pragma once

#include "ui/compare/comparison_tables.h"

namespace gantry {

/// Asks where to, writes the PDF with progress, and tells the user how that went.
void exportComparison(QWidget* parent, const SharedComparison& shown, const Document& document, bool movesMarked);

} // namespace gantry
