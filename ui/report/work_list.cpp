#include "ui/report/work_list.h"

#include "engine/schedule/excerpt.h"
#include "ui/report/report_text.h"

#include <algorithm>

namespace gantry {
namespace {

void paintTickBox(QPainter& painter, const QRectF& cell, bool ticked, const Theme& theme) {
    const QRectF box(cell.left(), cell.center().y() - 7, 14, 14);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.mutedText, 0.9));
    painter.drawRoundedRect(box, 2, 2);
    if (ticked) {
        painter.setPen(QPen(theme.text, 1.8, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF(
            {box.topLeft() + QPointF(3, 7.5), box.topLeft() + QPointF(6, 10.5), box.topLeft() + QPointF(11, 3.5)}));
    }
}

} // namespace

WorkList::WorkList(PagedDocument& document, const ScheduledPlan& shown, std::vector<OperationId> operations,
                   std::shared_ptr<const NumberedLoads> loads)
    : document_(document), shown_(shown), table_{static_cast<int>(operations.size()), {{}}},
      entry_([shown, ids = std::make_shared<const std::vector<OperationId>>(std::move(operations)),
              loads = std::move(loads)](int row) { return DispatchEntry(shown, (*ids)[row], loads.get()); }),
      isDone_([entry = entry_](int row) { return entry(row).isDone(); }), tones_{CellTone::Plain} {}

void WorkList::add(const QString& title, std::function<QString(int row)> text, CellTone tone) {
    table_.columns.push_back({title, std::move(text)});
    tones_.push_back(tone);
}

void WorkList::add(const QString& title, Cell cell, CellTone tone) {
    add(
        title, [cell, entry = entry_](int row) { return (entry(row).*cell)(); }, tone);
}

void WorkList::addIfUsed(const QString& title, Cell cell) {
    for (int row = 0; row < table_.rowCount; ++row) {
        if (!(entry_(row).*cell)().trimmed().isEmpty()) {
            add(title, cell);
            return;
        }
    }
}

void WorkList::addWhatIsMade(CellTone ofOrder) {
    add(Text::tr("Order"), &DispatchEntry::order, ofOrder);
    if (isWide()) {
        addIfUsed(anyJobHas(*shown_.plan, &PlanJob::item) ? Text::tr("Item") : Text::tr("Customer"),
                  &DispatchEntry::item);
    }
    add(Text::tr("Operation"), &DispatchEntry::operation);
    add(Text::tr("Qty"), &DispatchEntry::quantity);
    table_.columns.back().alignment = Qt::AlignRight;
}

void WorkList::addUrgency() {
    if (shown_.problem->hasDueDates()) {
        add(Text::tr("Order due"), &DispatchEntry::due, CellTone::Alarming);
    }
    addIfUsed(Text::tr("Status"), &DispatchEntry::status);
}

bool WorkList::isWide() const {
    constexpr double kAmpleWidth = 900;
    return document_.body().width() > kAmpleWidth;
}

void WorkList::finish(const std::function<std::vector<Fact>(int row)>& facts, std::map<int, QString> headings) && {
    const int columns = static_cast<int>(table_.columns.size());
    TableStyle style{.linesPerRow = 2, .headings = std::move(headings)};
    if (isWide()) {
        style.drawings[columns] = {document_.body().width() / 7, {}};
        add(Text::tr("Notes"), std::function<QString(int)>());
    }
    style.tone = [entry = entry_, isDone = isDone_, tones = tones_](int row, int column) {
        if (isDone(row)) {
            return CellTone::Muted;
        }
        return tones[column] == CellTone::Alarming && !entry(row).isLate() ? CellTone::Plain : tones[column];
    };
    style.drawings[0] = {14,
                         [isDone = isDone_, theme = document_.theme()](QPainter& painter, const QRectF& cell, int row) {
                             paintTickBox(painter, cell, isDone(row), theme);
                         }};
    style.footnote = [facts, withItem = !isWide(), entry = entry_](int row) {
        return joinedRemarks({entry(row).contents(withItem), factsLine(facts(row))}).simplified();
    };
    document_.addTable(std::move(table_), std::move(style));
}

} // namespace gantry
