#pragma once

#include "ui/common/text/facts.h"
#include "ui/report/page_setup.h"
#include "ui/report/page_table.h"

namespace gantry {

/// Pages with a repeated header and footer, into which headings, text, tables and painted blocks flow from top to
/// bottom. Adding only lays out; a page is painted when it is asked for. page_output.h prints and saves it.
///
///     PagedDocument document(PageSetup::forLocale(), planName);
///     document.startSection(tr("Comparison"));
///     document.addHeading(tr("Figures"));
///     document.addTable(figures);
///     document.addBlock(300, [scene](QPainter& painter, const QRectF& area) { ... });
///     writeFile(path, writePdf(document));
///
/// All text is plain, and all lengths are in page units (see kPageUnitsPerInch).
class PagedDocument {
public:
    /// Gets a painter with a small page font and the text colour. It must own, or outlive, what it paints from.
    using Block = std::function<void(QPainter&, const QRectF& area)>;

    PagedDocument(const PageSetup& setup, QString title, const Theme& theme = Theme::light());

    /// Stands at the foot of every page, across from "Page n of m".
    void setFootnote(const QString& text) { footnote_ = text; }

    /// Begins a new page. The name stands beside the title on this page and the following ones.
    void startSection(const QString& name);
    /// Does nothing on a page that is still empty.
    void breakPage();
    /// It stays on one page with what comes next. A remark goes under it in plain type.
    void addHeading(const QString& text, const QString& remark = {});
    void addText(const QString& text);
    /// Large values over their labels, side by side.
    void addFigures(const std::vector<Fact>& figures);
    /// It breaks between rows, and repeats its header.
    void addTable(Table table, TableStyle style = {});
    /// It goes on a new page unless it fits this one. One that is too tall for any page gets all there is.
    void addBlock(double height, Block paint);

    [[nodiscard]] const PageSetup& setup() const { return setup_; }
    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] const Theme& theme() const { return theme_; }
    /// The part of a page between header and footer.
    [[nodiscard]] QRectF body() const { return body_; }
    /// The tallest block that this page still has room for.
    [[nodiscard]] double heightLeft() const { return std::max(0.0, body_.bottom() - top_); }

    [[nodiscard]] int pageCount() const { return static_cast<int>(pages_.size()); }
    [[nodiscard]] const QString& sectionOf(int page) const { return pages_[page].section; }
    /// Paints on white paper of setup().size(), whose corner is the painter's origin.
    void paintPage(QPainter& painter, int page) const;

private:
    struct Item {
        QRectF area;
        Block paint;
        bool isHeading = false;
    };
    struct Page {
        QString section;
        std::vector<Item> items;
    };

    void makeRoomFor(double height);
    void place(double height, Block paint, double gapAfter);
    void paintHeaderAndFooter(QPainter& painter, int page) const;

    PageSetup setup_;
    QString title_;
    Theme theme_;
    QString footnote_;
    QRectF body_;
    std::vector<Page> pages_;
    double top_; ///< Where the next item goes on the last page.
};

} // namespace gantry
