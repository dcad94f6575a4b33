#pragma once

#include "ui/report/paged_document.h"

#include <QPagedPaintDevice>

namespace gantry {

/// Is told how many pages are done before each is painted, and returns false to cancel.
using PageProgress = std::function<bool(int done, int total)>;

/// Paints the pages at the given positions, or all of them, as large as the device's sheets allow. Its margins should
/// be zero, since pages have their own. Returns false if the device fails or `progress` cancels.
bool printPages(const PagedDocument& document, QPagedPaintDevice& device, const PageProgress& progress = {},
                std::vector<int> pages = {});

/// Vectors and searchable text. Empty if `progress` cancels.
QByteArray writePdf(const PagedDocument& document, const PageProgress& progress = {});

} // namespace gantry
