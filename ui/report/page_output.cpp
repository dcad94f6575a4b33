#include "ui/report/page_output.h"

#include "ui/report/pdf_text.h"

#include <QBuffer>
#include <QPdfWriter>

#include <numeric>

namespace gantry {

bool printPages(const PagedDocument& document, QPagedPaintDevice& device, const PageProgress& progress,
                std::vector<int> pages) {
    if (pages.empty()) {
        pages.resize(document.pageCount());
        std::iota(pages.begin(), pages.end(), 0);
    }
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const QSizeF sheet = device.pageLayout().fullRectPoints().size();
    const QSizeF wanted = document.setup().layout().fullRectPoints().size();
    const double fit = std::min(sheet.width() / wanted.width(), sheet.height() / wanted.height());
    painter.scale(fit * device.logicalDpiX() / kPageUnitsPerInch, fit * device.logicalDpiY() / kPageUnitsPerInch);
    const int total = static_cast<int>(pages.size());
    for (int done = 0; done < total; ++done) {
        if ((progress && !progress(done, total)) || (done > 0 && !device.newPage())) {
            return false;
        }
        document.paintPage(painter, pages[done]);
    }
    return painter.end();
}

QByteArray writePdf(const PagedDocument& document, const PageProgress& progress) {
    QBuffer file;
    file.open(QIODevice::WriteOnly);
    QPdfWriter writer(&file);
    writer.setTitle(document.title());
    writer.setCreator("Gantry " GANTRY_VERSION);
    writer.setResolution(kPageUnitsPerInch);
    writer.setPageLayout(document.setup().layout());
    return printPages(document, writer, progress) ? withSearchableText(file.data()) : QByteArray();
}

} // namespace gantry
