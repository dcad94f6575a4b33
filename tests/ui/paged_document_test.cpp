#include "tests/ui/support/printed_text.h"
#include "ui/report/export_actions.h"
#include "ui/report/page_text.h"

#include <QPrinter>
#include <QTemporaryDir>
#include <QTest>

namespace gantry::test {

class PagedDocumentTest : public QObject {
    Q_OBJECT

private slots:
    void aTableBreaksBetweenRowsAndRepeatsItsHeader() {
        PagedDocument document({}, "Week %1");
        document.startSection("Numbers");
        document.addTable(numbers(100));
        QVERIFY(document.pageCount() > 2);
        QStringList rows;
        for (int page = 0; page < document.pageCount(); ++page) {
            const QString words = wordsOn(document, page);
            QVERIFY2(words.startsWith(QString("Numbers | Week %1 | Page ") + QString::number(page + 1) + " of " +
                                      QString::number(document.pageCount()) + " | Number | row "),
                     qPrintable(words));
            for (const PrintedText& printed : printedOn(document, page)) {
                if (printed.text.startsWith("row")) {
                    QVERIFY(document.body().contains(printed.box));
                    QCOMPARE(printed.text, "row " + QString::number(rows.size()));
                    rows.push_back(printed.text);
                }
            }
        }
        QCOMPARE(rows.size(), 100);
    }

    void textThatJustFitsItsColumnStaysOnOneLine() {
        const QFont font = pageFont(kBodyPoints, QFont::Bold);
        for (const QString text : {"16 h 27 min earlier", "half of", "Lathe f"}) {
            QCOMPARE(wrappedLines(text, font, QFontMetricsF(font).horizontalAdvance(text)), QStringList(text));
        }
    }

    void aHeadingMovesWithWhatFollows() {
        PagedDocument document({}, "Title");
        document.addBlock(document.heightLeft() - 50, [](QPainter&, const QRectF&) {});
        document.addHeading("Heading");
        QRectF given;
        document.addBlock(1e6, [&](QPainter&, const QRectF& area) { given = area; });
        QCOMPARE(document.pageCount(), 2);
        QVERIFY(!wordsOn(document, 0).contains("Heading"));
        QVERIFY(wordsOn(document, 1).contains("Heading"));
        QCOMPARE(given.bottom(), document.body().bottom());
    }

    void longTextWrapsAndNumbersStayWhole() {
        QString sentence = QString("overtime ").repeated(60).trimmed();
        PagedDocument document({}, "Title");
        document.addTable({1, {{"Change", [&](int) { return sentence; }}, {"Hours", [](int) { return "123,456.5"; }}}});
        QCOMPARE(wordsOn(document, 0).count("overtime"), 60);
        QVERIFY(wordsOn(document, 0).contains("123,456.5"));
    }

    void rowsOfFixedHeightAreNotReadUntilTheyArePainted() {
        int reads = 0;
        PagedDocument document({}, "Title");
        document.addTable({1000, {{"Number", [&](int) { return QString::number(++reads); }}}}, {.linesPerRow = 1});
        QVERIFY(document.pageCount() > 10);
        QCOMPARE(reads, 0);
    }

    void cancellingStopsAtOnceAndGivesNoFile() {
        PagedDocument document({}, "Title");
        document.addTable(numbers(300));
        int asked = 0;
        QVERIFY(writePdf(document, [&](int done, int) { return ++asked, done < 2; }).isEmpty());
        QCOMPARE(asked, 3);
    }

    void aPrinterGetsThePagesThatItWasAskedFor() {
        PagedDocument document({}, "Title");
        document.addTable(numbers(300));
        const QTemporaryDir folder;
        QPrinter printer(QPrinter::HighResolution);
        printer.setOutputFileName(folder.filePath("printed.pdf"));
        QCOMPARE(std::ssize(pagesAskedOf(printer, document.pageCount(), 4)), document.pageCount());
        printer.setPrintRange(QPrinter::CurrentPage);
        QCOMPARE(pagesAskedOf(printer, document.pageCount(), 4), std::vector({4}));
        printer.setPrintRange(QPrinter::PageRange);
        printer.setPageRanges(QPageRanges::fromString("2-3,6,900"));
        printer.setPageOrder(QPrinter::LastPageFirst);
        const std::vector<int> pages = pagesAskedOf(printer, document.pageCount(), 4);
        QCOMPARE(pages, std::vector({5, 2, 1}));
        QVERIFY(printPages(document, printer, {}, pages));
        QCOMPARE(readFile(printer.outputFileName()).value.value_or("").count("/Type /Page\n"), 3);
    }

private:
    static Table numbers(int count) {
        return {count, {{"Number", [](int row) { return "row " + QString::number(row); }}}};
    }
};

} // namespace gantry::test

QTEST_MAIN(gantry::test::PagedDocumentTest)
#include "paged_document_test.moc"
