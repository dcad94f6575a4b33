#include "ui/report/page_table.h"

#include "ui/report/page_setup.h"
#include "ui/report/page_text.h"

#include <algorithm>
#include <numeric>

namespace gantry {
namespace {

constexpr double kCellPadding = 5;
constexpr double kRowPadding = 3;

/// Where room is short, the widest columns give way, so that numbers stay whole.
std::vector<double> fittedWidths(std::vector<double> widths, double room) {
    std::vector<double> ascending = widths;
    std::ranges::sort(ascending);
    double limit = room;
    for (auto next = ascending.begin(); next != ascending.end(); room -= *next++) {
        limit = room / static_cast<double>(ascending.end() - next);
        if (*next > limit) {
            break;
        }
    }
    for (double& width : widths) {
        width = std::min(width, limit);
    }
    return widths;
}

QStringList withRestInLast(QStringList lines, qsizetype most) {
    if (lines.size() > most) {
        lines[most - 1] = lines.mid(most - 1).join(' ');
        lines.resize(most);
    }
    return lines;
}

} // namespace

PageTable::PageTable(Table table, TableStyle style, double width, const Theme& theme)
    : table_(std::move(table)), style_(std::move(style)), width_(width), theme_(theme), plain_(pageFont(kBodyPoints)),
      strong_(pageFont(kBodyPoints, QFont::Bold)), remark_(pageFont(kSmallPoints)),
      title_(pageFont(kSmallPoints, QFont::Bold)) {}

double PageTable::headerHeight() {
    qsizetype lines = 1;
    for (int column = 0; style_.linesPerRow == 0 && column < std::ssize(table_.columns); ++column) {
        lines = std::max(lines, titleLines(column).size());
    }
    return static_cast<double>(lines) * lineHeight(title_) + 2 * kRowPadding + 2;
}

double PageTable::rowHeight(int row) {
    qsizetype lines = std::max(1, style_.linesPerRow);
    for (int column = 0; style_.linesPerRow == 0 && column < std::ssize(table_.columns); ++column) {
        lines = std::max(lines, cellLines(row, column).size());
    }
    return static_cast<double>(lines + footnoteLines(row).size()) * lineHeight(plain_) + 2 * kRowPadding;
}

void PageTable::paint(QPainter& painter, QPointF corner, int first, int end) {
    QRectF band(corner, QSizeF(width_, headerHeight()));
    paintHeader(painter, band);
    for (int row = first; row < end; ++row) {
        band = QRectF(band.bottomLeft(), QSizeF(width_, rowHeight(row)));
        double left = band.left();
        for (int column = 0; column < std::ssize(table_.columns); left += widths()[column++] + gap_) {
            const QRectF cell(left, band.top(), widths()[column], band.height());
            paintCell(painter, cell.adjusted(kCellPadding, kRowPadding, -kCellPadding, -kRowPadding), row, column);
        }
        paintFootnote(painter, band, row);
        painter.fillRect(band.adjusted(0, band.height() - 0.5, 0, 0), theme_.rule);
    }
}

CellTone PageTable::toneOf(int row, int column) const {
    return style_.tone ? style_.tone(row, column) : CellTone::Plain;
}

QFont PageTable::fontOf(CellTone tone, int line) const {
    if (line > 0 && style_.linesPerRow > 0) {
        return remark_;
    }
    return tone == CellTone::Strong || tone == CellTone::Alarming ? strong_ : plain_;
}

double PageTable::naturalWidth(int column) const {
    const TableColumn& content = table_.columns[column];
    const auto drawing = style_.drawings.find(column);
    double widest = std::max(QFontMetricsF(title_).horizontalAdvance(content.title),
                             drawing == style_.drawings.end() ? 0 : drawing->second.width);
    for (int row = 0; content.text && row < table_.rowCount; ++row) {
        const QStringList lines = content.text(row).split('\n');
        for (int line = 0; line < lines.size(); ++line) {
            widest = std::max(widest, QFontMetricsF(fontOf(toneOf(row, column), line)).horizontalAdvance(lines[line]));
        }
    }
    return widest + 2 * kCellPadding;
}

const std::vector<double>& PageTable::widths() {
    if (widths_.empty()) {
        for (int column = 0; column < std::ssize(table_.columns); ++column) {
            widths_.push_back(naturalWidth(column));
        }
        widths_ = fittedWidths(widths_, width_);
        const double spare = width_ - std::accumulate(widths_.begin(), widths_.end(), 0.0);
        const bool endsRight = !table_.columns.empty() && table_.columns.back().alignment.testFlag(Qt::AlignRight);
        gap_ = spare / std::max(1.0, static_cast<double>(widths_.size()) - (endsRight ? 1 : 0));
    }
    return widths_;
}

QStringList PageTable::titleLines(int column) {
    const QString& title = table_.columns[column].title;
    return style_.linesPerRow > 0 ? QStringList(title)
                                  : wrappedLines(title, title_, widths()[column] - 2 * kCellPadding);
}

QStringList PageTable::cellLines(int row, int column) {
    constexpr int kMostLines = 12; // So that a row always fits a page.
    const QString text = table_.columns[column].text ? table_.columns[column].text(row) : QString();
    QStringList lines = style_.linesPerRow > 0
                            ? text.split('\n')
                            : wrappedLines(text, fontOf(toneOf(row, column), 0), widths()[column] - 2 * kCellPadding);
    return withRestInLast(std::move(lines), style_.linesPerRow > 0 ? style_.linesPerRow : kMostLines);
}

QStringList PageTable::footnoteLines(int row) const {
    constexpr qsizetype kMostLines = 6;
    const QString text = style_.footnote ? style_.footnote(row) : QString();
    if (text.isEmpty()) {
        return {};
    }
    const double room = 0.85 * width_; // The indent is not known until the cells have been read.
    QStringList lines =
        QFontMetricsF(plain_).horizontalAdvance(text) <= room ? QStringList(text) : wrappedLines(text, plain_, room);
    return withRestInLast(std::move(lines), kMostLines);
}

void PageTable::paintFootnote(QPainter& painter, const QRectF& band, int row) {
    const QStringList lines = footnoteLines(row);
    const double line = lineHeight(plain_);
    const double indent = widths().front() + gap_ + kCellPadding;
    QRectF box(band.left() + indent, band.bottom() - kRowPadding - static_cast<double>(lines.size()) * line,
               width_ - indent, line);
    for (const QString& text : lines) {
        painter.setFont(plain_);
        painter.setPen(toneOf(row, 0) == CellTone::Muted ? theme_.mutedText : theme_.text);
        paintLine(painter, box, text);
        box.translate(0, line);
    }
}

void PageTable::paintHeader(QPainter& painter, const QRectF& band) {
    painter.fillRect(band, theme_.header);
    painter.fillRect(band.adjusted(0, band.height() - 0.75, 0, 0), theme_.mutedText);
    painter.setFont(title_);
    painter.setPen(theme_.text);
    double left = band.left();
    for (int column = 0; column < std::ssize(table_.columns); left += widths()[column++] + gap_) {
        QRectF box(left + kCellPadding, band.top() + kRowPadding + 1, widths()[column] - 2 * kCellPadding,
                   lineHeight(title_));
        for (const QString& line : titleLines(column)) {
            paintLine(painter, box, line, table_.columns[column].alignment);
            box.translate(0, box.height());
        }
    }
}

void PageTable::paintCell(QPainter& painter, const QRectF& cell, int row, int column) {
    if (const auto drawing = style_.drawings.find(column); drawing != style_.drawings.end() && drawing->second.paint) {
        painter.save();
        drawing->second.paint(painter, cell, row);
        painter.restore();
    }
    const CellTone tone = toneOf(row, column);
    const QStringList lines = cellLines(row, column);
    for (int line = 0; line < lines.size(); ++line) {
        const bool muted = tone == CellTone::Muted || (line > 0 && style_.linesPerRow > 0);
        const QColor& usual = muted ? theme_.mutedText : theme_.text;
        painter.setPen(tone == CellTone::Alarming ? theme_.alarm : usual);
        painter.setFont(fontOf(tone, line));
        paintLine(painter, {cell.left(), cell.top() + line * lineHeight(plain_), cell.width(), lineHeight(plain_)},
                  lines[line], table_.columns[column].alignment);
    }
}

} // namespace gantry
