#include "ui/plan/sheet_header.h"

#include <QPainter>

namespace gantry {
namespace {

constexpr int kTitleMargin = 6;

} // namespace

SheetHeader::SheetHeader(const SheetModel& model, QWidget* parent)
    : QHeaderView(Qt::Horizontal, parent), model_(model) {
    setSectionsClickable(true);
}

bool SheetHeader::isTurned(int column) const {
    // Only a grid has so many ticks that their titles do not fit side by side.
    constexpr int kMostLevelColumns = 9;
    const std::vector<SheetColumn>& columns = model_.sheet().columns;
    return model_.sheet().rowTitle && std::ssize(columns) > kMostLevelColumns && column < std::ssize(columns) &&
           columns[column].kind == CellKind::Tick;
}

QString SheetHeader::turnedTitle(int column) const {
    // People's names often differ only at their end.
    return fontMetrics().elidedText(model_.sheet().columns[column].heading.title, Qt::ElideMiddle,
                                    8 * fontMetrics().height());
}

QSize SheetHeader::sectionSizeFromContents(int column) const {
    if (!isTurned(column)) {
        return QHeaderView::sectionSizeFromContents(column);
    }
    return {fontMetrics().height() + 8, fontMetrics().horizontalAdvance(turnedTitle(column)) + 2 * kTitleMargin};
}

void SheetHeader::initStyleOptionForIndex(QStyleOptionHeader* option, int column) const {
    QHeaderView::initStyleOptionForIndex(option, column);
    if (isTurned(column)) {
        option->text.clear();
    } else if (isTurned(count() - 1)) {
        option->textAlignment = (option->textAlignment & Qt::AlignHorizontal_Mask) | Qt::AlignBottom;
    }
}

void SheetHeader::paintSection(QPainter* painter, const QRect& rect, int column) const {
    painter->save();
    QHeaderView::paintSection(painter, rect, column);
    painter->restore();
    if (isTurned(column)) {
        painter->save();
        painter->translate(rect.bottomLeft());
        painter->rotate(-90);
        painter->setPen(palette().color(QPalette::ButtonText));
        painter->drawText(QRect(kTitleMargin, 0, rect.height(), rect.width()), Qt::AlignVCenter | Qt::TextSingleLine,
                          turnedTitle(column));
        painter->restore();
    }
}

} // namespace gantry
