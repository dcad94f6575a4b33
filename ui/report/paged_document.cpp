#include "ui/report/paged_document.h"

#include "ui/common/text/text.h"
#include "ui/report/page_text.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace gantry {
namespace {

constexpr double kPageMargin = 38; // A centimetre, which every printer can reach.
constexpr double kPageHeaderHeight = 26;
constexpr double kPageFooterHeight = 16;
constexpr double kItemGap = 12;

void paintFigure(QPainter& painter, const QRectF& tile, const Fact& figure, const Theme& theme) {
    const QRectF room = tile.adjusted(10, 6, -6, -6);
    painter.fillRect(tile, theme.header);
    painter.fillRect(tile.adjusted(0, 0, 2 - tile.width(), 0), figure.alarming ? theme.alarm : theme.rule);
    painter.setFont(pageFont(kSmallPoints));
    painter.setPen(theme.mutedText);
    paintLine(painter, room.adjusted(0, 0, 0, -0.6 * room.height()), figure.label);
    painter.setFont(pageFont(kHeadingPoints, QFont::Bold));
    painter.setPen(figure.alarming ? theme.alarm : theme.text);
    paintLine(painter, room.adjusted(0, 0.4 * room.height(), 0, 0), figure.value);
}

/// At the right of `room`, on two smaller lines if one is too long. Returns the width that it takes.
double paintSectionName(QPainter& painter, const QRectF& room, const QString& name) {
    painter.setFont(pageFont(kHeadingPoints));
    if (const double width = QFontMetricsF(painter.font()).horizontalAdvance(name); width <= room.width()) {
        paintLine(painter, room.adjusted(0, 1, 0, 0), name, Qt::AlignRight);
        return width;
    }
    painter.setFont(pageFont(kBodyPoints));
    const QStringList lines =
        name.contains(" · ") ? name.split(" · ") : wrappedLines(name, painter.font(), room.width());
    QRectF box(room.left(), room.bottom() - 16, room.width(), 14);
    if (lines.size() > 1) {
        paintLine(painter, box, lines.mid(1).join(' '), Qt::AlignRight);
        box.translate(0, -13);
    }
    paintLine(painter, box, lines.value(0), Qt::AlignRight);
    return room.width();
}

} // namespace

PagedDocument::PagedDocument(const PageSetup& setup, QString title, const Theme& theme)
    : setup_(setup), title_(std::move(title)), theme_(theme),
      body_(QRectF(QPointF(), setup.size())
                .adjusted(kPageMargin, kPageMargin + kPageHeaderHeight + kItemGap, -kPageMargin,
                          -kPageMargin - kPageFooterHeight)),
      pages_(1), top_(body_.top()) {}

void PagedDocument::startSection(const QString& name) {
    breakPage();
    pages_.back().section = name;
}

void PagedDocument::breakPage() {
    if (!pages_.back().items.empty()) {
        pages_.push_back({pages_.back().section, {}});
        top_ = body_.top();
    }
}

void PagedDocument::addHeading(const QString& text, const QString& remark) {
    const QFont font = pageFont(kHeadingPoints, QFont::Bold);
    const QFont plain = pageFont(kBodyPoints);
    const QStringList lines = remark.isEmpty() ? QStringList() : wrappedLines(remark, plain, body_.width());
    top_ += pages_.back().items.empty() ? 0 : kItemGap / 2;
    const auto paint = [=](QPainter& painter, const QRectF& area) {
        QRectF box(area.topLeft(), QSizeF(area.width(), lineHeight(font)));
        painter.setFont(font);
        paintLine(painter, box, text);
        for (const QString& line : lines) {
            box = {box.bottomLeft(), QSizeF(box.width(), lineHeight(plain))};
            painter.setFont(plain);
            paintLine(painter, box, line);
        }
    };
    place(lineHeight(font) + static_cast<double>(lines.size()) * lineHeight(plain), paint, kItemGap / 2);
    pages_.back().items.back().isHeading = true;
}

void PagedDocument::addText(const QString& text) {
    const QFont font = pageFont(kBodyPoints);
    for (const QString& line : wrappedLines(text, font, body_.width())) {
        const auto paint = [=](QPainter& painter, const QRectF& area) {
            painter.setFont(font);
            paintLine(painter, area, line);
        };
        place(lineHeight(font), paint, 1);
    }
    top_ += kItemGap / 2;
}

void PagedDocument::addFigures(const std::vector<Fact>& figures) {
    constexpr double kTileHeight = 48;
    constexpr double kTileGap = 8;
    double widest = 0;
    for (const Fact& figure : figures) {
        widest = std::max({widest, QFontMetricsF(pageFont(kSmallPoints)).horizontalAdvance(figure.label),
                           QFontMetricsF(pageFont(kHeadingPoints, QFont::Bold)).horizontalAdvance(figure.value)});
    }
    const int count = static_cast<int>(figures.size());
    const int most = std::max(1, static_cast<int>((body_.width() + kTileGap) / (widest + 16 + kTileGap)));
    const int rows = (count + most - 1) / most;
    for (int row = 0; row < rows; ++row) {
        const int perRow = (count + rows - 1) / rows;
        const auto paint = [=, colours = theme_](QPainter& painter, const QRectF& area) {
            const double step = (area.width() + kTileGap) / perRow;
            for (int tile = 0; tile < perRow && row * perRow + tile < count; ++tile) {
                paintFigure(painter, {area.left() + tile * step, area.top(), step - kTileGap, area.height()},
                            figures[row * perRow + tile], colours);
            }
        };
        place(kTileHeight, paint, row + 1 < rows ? kTileGap : kItemGap);
    }
}

void PagedDocument::addTable(Table table, TableStyle style) {
    const std::map<int, QString> headings = std::exchange(style.headings, {});
    const auto laidOut = std::make_shared<PageTable>(std::move(table), std::move(style), body_.width(), theme_);
    const double header = laidOut->headerHeight();
    // A table does not begin with a row or two at the foot of a page.
    if (laidOut->rowCount() > 2) {
        makeRoomFor(header + laidOut->rowHeight(0) + laidOut->rowHeight(1) + laidOut->rowHeight(2));
    }
    for (int first = 0, end = 0; first < laidOut->rowCount(); first = end) {
        if (const auto heading = headings.find(first); heading != headings.end()) {
            addHeading(heading->second.section('\n', 0, 0), heading->second.section('\n', 1));
        }
        double height = header + laidOut->rowHeight(end++);
        makeRoomFor(height);
        for (; end < laidOut->rowCount() && !headings.contains(end); ++end) {
            const double taller = height + laidOut->rowHeight(end);
            if (taller > heightLeft()) {
                break;
            }
            height = taller;
        }
        addBlock(height,
                 [=](QPainter& painter, const QRectF& area) { laidOut->paint(painter, area.topLeft(), first, end); });
    }
}

void PagedDocument::addBlock(double height, Block paint) {
    place(height, std::move(paint), kItemGap);
}

void PagedDocument::makeRoomFor(double height) {
    std::vector<Item>& items = pages_.back().items;
    const auto headings = std::find_if_not(items.rbegin(), items.rend(), std::mem_fn(&Item::isHeading)).base();
    if (height <= heightLeft() + 1e-6 || headings == items.begin()) {
        return;
    }
    std::vector<Item> carried(headings, items.end());
    items.erase(headings, items.end());
    const double shift = body_.top() - (carried.empty() ? top_ : carried.front().area.top());
    for (Item& heading : carried) {
        heading.area.translate(0, shift);
    }
    top_ += shift;
    pages_.push_back({pages_.back().section, std::move(carried)});
}

void PagedDocument::place(double height, Block paint, double gapAfter) {
    makeRoomFor(height);
    const QRectF area(body_.left(), top_, body_.width(), std::min(height, heightLeft()));
    pages_.back().items.push_back({area, std::move(paint)});
    top_ = area.bottom() + gapAfter;
}

void PagedDocument::paintPage(QPainter& painter, int page) const {
    painter.save();
    paintHeaderAndFooter(painter, page);
    painter.setFont(pageFont(kSmallPoints));
    painter.setPen(theme_.text);
    for (const Item& item : pages_[page].items) {
        painter.save();
        item.paint(painter, item.area);
        painter.restore();
    }
    painter.restore();
}

void PagedDocument::paintHeaderAndFooter(QPainter& painter, int page) const {
    const QRectF header(body_.left(), kPageMargin, body_.width(), kPageHeaderHeight);
    painter.setPen(theme_.text);
    const double title = QFontMetricsF(pageFont(kTitlePoints, QFont::Bold)).horizontalAdvance(title_);
    const double room = std::max(header.width() - title - kItemGap - 1, 0.4 * header.width());
    const double section = paintSectionName(painter, header.adjusted(header.width() - room, 0, 0, 0), sectionOf(page));
    painter.setFont(pageFont(kTitlePoints, QFont::Bold));
    paintLine(painter, header.adjusted(0, 0, -section - kItemGap, -2), title_);
    painter.fillRect(QRectF(header.bottomLeft(), QSizeF(header.width(), 1)), theme_.text);

    const QRectF footer(body_.left(), body_.bottom() + kItemGap / 2, body_.width(), kPageFooterHeight - kItemGap / 2);
    const QString number = Text::tr("Page %L1 of %L2").arg(page + 1).arg(pageCount());
    painter.setPen(theme_.mutedText);
    painter.setFont(pageFont(kSmallPoints));
    paintLine(painter, footer, number, Qt::AlignRight);
    paintLine(painter, footer.adjusted(0, 0, -QFontMetricsF(painter.font()).horizontalAdvance(number) - kItemGap, 0),
              footnote_);
}

} // namespace gantry
