#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace gantry {

/// A strip that appears when another program has written the document's file. It does not interrupt typing.
QWidget* createDiskNotice(const Document& document, QAction* reload);

} // namespace gantry
