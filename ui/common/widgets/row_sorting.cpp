#include "ui/common/widgets/row_sorting.h"

#include <QHeaderView>
#include <QShortcut>
#include <QTableView>

namespace gantry {

void offerSorting(QTableView& table) {
    QHeaderView* header = table.horizontalHeader();
    header->setSortIndicatorShown(true);
    // A click on a title must not also select its column.
    QObject::disconnect(header, &QHeaderView::sectionPressed, &table, nullptr);
    const auto sortByCurrentColumn = [header, &table] {
        const int column = std::max(0, table.currentIndex().column());
        const bool turns =
            header->sortIndicatorSection() == column && header->sortIndicatorOrder() == Qt::AscendingOrder;
        header->setSortIndicator(column, turns ? Qt::DescendingOrder : Qt::AscendingOrder);
    };
    new QShortcut(Qt::Key_Space, &table, sortByCurrentColumn, Qt::WidgetShortcut);
}

// QCollator's numeric mode would do this, but not in the C locale.
QString naturalKey(const QString& text) {
    constexpr qsizetype kDigits = 20;
    QString key;
    qsizetype digits = 0;
    for (const QChar letter : text.toCaseFolded() + QChar::Space) {
        if (!letter.isDigit() && digits > 0) {
            key.insert(key.size() - digits, QString(std::max<qsizetype>(0, kDigits - digits), '0'));
        }
        digits = letter.isDigit() ? digits + 1 : 0;
        key.push_back(letter);
    }
    return key;
}

} // namespace gantry
