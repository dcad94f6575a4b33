#pragma once

#include "ui/report/paged_document.h"

namespace gantry::test {

/// A piece of text as it stands on paper.
struct PrintedText {
    QString text;
    QRectF box; ///< From the baseline up to the height of capitals, in page units.
    double points = 0;
};

/// What painting one page draws, in that order. `dotsPerInch` is the resolution that the device claims.
std::vector<PrintedText> printedOn(const PagedDocument& document, int page, int dotsPerInch = kPageUnitsPerInch);

/// The same as one string, with " | " between the pieces.
QString wordsOn(const PagedDocument& document, int page);

} // namespace gantry::test
