#pragma once

#include "engine/io/workbook/workbook.h"

// Enough of a file to tell what it is.
namespace gantry::tables {

/// The first rows of a text table.
Loaded<Workbook> readCsvHead(const QByteArray& content);
/// The first sheet of a workbook.
Loaded<Workbook> readXlsxHead(const QByteArray& content);

} // namespace gantry::tables
