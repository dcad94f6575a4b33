#pragma once

#include "ui/common/theme/theme.h"
#include "ui/common/widgets/table.h"

#include <QPainter>

#include <map>

namespace gantry {

enum class CellTone { Plain, Strong, Muted, Alarming };

/// What a table on paper has besides its text.
struct TableStyle {
    /// A column whose cells are painted, such as bars or boxes to tick. Without `paint` it is room to write in.
    struct Drawing {
        double width = 0;
        std::function<void(QPainter&, const QRectF& cell, int row)> paint;
    };

    /// With 0, text that is too long wraps. Otherwise it is cut short, a cell's further lines are remarks in smaller
    /// type, and no cell is read until one of the table's pages is painted.
    int linesPerRow = 0;
    std::function<CellTone(int row, int column)> tone;
    std::map<int, Drawing> drawings; ///< By column.
    /// By the row that each stands above. The table begins anew under it, with the same columns. A second line is a
    /// remark.
    std::map<int, QString> headings;
    /// Text under a row's cells, from the second column on, for what no column has room for. May be empty.
    std::function<QString(int row)> footnote;
};

/// A table laid out for a width. PagedDocument shares its rows out among pages.
class PageTable {
public:
    PageTable(Table table, TableStyle style, double width, const Theme& theme);

    [[nodiscard]] int rowCount() const { return table_.rowCount; }
    [[nodiscard]] double headerHeight();
    [[nodiscard]] double rowHeight(int row);
    /// The header, and under it the rows from `first` up to `end`.
    void paint(QPainter& painter, QPointF corner, int first, int end);

private:
    [[nodiscard]] CellTone toneOf(int row, int column) const;
    [[nodiscard]] QFont fontOf(CellTone tone, int line) const;
    [[nodiscard]] double naturalWidth(int column) const;
    const std::vector<double>& widths();
    QStringList titleLines(int column);
    QStringList cellLines(int row, int column);
    [[nodiscard]] QStringList footnoteLines(int row) const;
    void paintFootnote(QPainter& painter, const QRectF& band, int row);
    void paintHeader(QPainter& painter, const QRectF& band);
    void paintCell(QPainter& painter, const QRectF& cell, int row, int column);

    Table table_;
    TableStyle style_;
    double width_;
    Theme theme_;
    QFont plain_;
    QFont strong_;
    QFont remark_;
    QFont title_;
    std::vector<double> widths_; ///< Empty until they are first needed.
    double gap_ = 0;             ///< Spare room goes between the columns.
};

} // namespace gantry
