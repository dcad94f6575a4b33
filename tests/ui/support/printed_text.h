#pragma once

#include "tests/ui/support/text_recorder.h"
#include "ui/report/paged_document.h"

namespace gantry::test {

using PrintedText = TextRecorder::Label;

/// What painting one page draws, in that order. `dotsPerInch` is the resolution that the device claims.
std::vector<PrintedText> printedOn(const PagedDocument& document, int page, int dotsPerInch = kPageUnitsPerInch);

/// The same as one string, with " | " between the pieces.
QString wordsOn(const PagedDocument& document, int page);

} // namespace gantry::test
