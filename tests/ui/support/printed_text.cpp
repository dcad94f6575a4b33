#include "tests/ui/support/printed_text.h"

namespace gantry::test {

std::vector<PrintedText> printedOn(const PagedDocument& document, int page, int dotsPerInch) {
    TextRecorder paper(dotsPerInch);
    QPainter painter(&paper);
    document.paintPage(painter, page);
    painter.end();
    return paper.labels();
}

QString wordsOn(const PagedDocument& document, int page) {
    QStringList words;
    for (const PrintedText& printed : printedOn(document, page)) {
        words.push_back(printed.text);
    }
    return words.join(" | ");
}

} // namespace gantry::test
