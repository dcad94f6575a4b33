#include "ui/gantt/bar_labels.h"

#include "ui/common/text/batch_facts.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"

namespace gantry {
namespace {

constexpr double kBarLabelMargin = 4;
constexpr int kFullDetail = 2;

} // namespace

void BarLabeller::label(Bar bar, Time moment, const QRectF& box, const QColor& ink, const QColor& ground) {
    if (scene_.isSharedLoad(bar)) {
        labelLoad(bar, box, ink, ground);
        return;
    }
    const OperationId id = scene_.operationOf(bar);
    QString text = wording(id, 0);
    if (const double width = labels_.widthOf(text); width + kBarLabelMargin > box.width()) {
        if (width + kBarLabelMargin <= box.height()) {
            clear(box.center(), {narrowest_, width}, ground);
            labels_.addUpright(box.center() + QPointF(0, width / 2), text, ink);
        }
        return;
    }
    const QString company = companyOf(bar, moment);
    const bool hasSecondLine = !company.isEmpty() && box.height() >= 2 * line_ && fits(company, box);
    const bool sharesLine = !company.isEmpty() && !hasSecondLine && fits(text + " · " + company, box);
    const QString ending = sharesLine ? " · " + company : QString();
    text += ending;
    for (int detail = 1; detail <= kFullDetail; ++detail) {
        QString longer = wording(id, detail) + ending;
        if (!fits(longer, box)) {
            break;
        }
        text = std::move(longer);
    }
    const auto write = [&](const QString& line, double down) {
        const double width = labels_.widthOf(line);
        clear(box.center() + QPointF(0, down), {width, narrowest_}, ground);
        labels_.add(box.center() + QPointF(-width / 2, down), line, ink);
    };
    write(text, hasSecondLine ? 1 - line_ / 2 : 0);
    if (hasSecondLine) {
        write(company, line_ / 2 - 1);
    }
}

void BarLabeller::labelLoad(Bar bar, const QRectF& box, const QColor& ink, const QColor& ground) {
    constexpr qsizetype kMostUpright = 3;
    const double pitch = line_ - 2;
    for (const QStringList& lines : wordingsOfLoad(bar)) {
        double length = 0;
        for (const QString& line : lines) {
            length = std::max(length, labels_.widthOf(line));
        }
        const double across = static_cast<double>(lines.size() - 1) * pitch;
        const bool lies =
            length + 2 * kBarLabelMargin <= box.width() && (across == 0 || across + pitch <= box.height());
        if (!lies && (lines.size() > kMostUpright || length + kBarLabelMargin > box.height() ||
                      across + narrowest_ > box.width())) {
            continue;
        }
        const QSizeF size(length, across + narrowest_);
        clear(box.center(), lies ? size : size.transposed(), ground);
        for (double offset = -across / 2; const QString& line : lines) {
            const double half = labels_.widthOf(line) / 2;
            lies ? labels_.add(box.center() + QPointF(-half, offset), line, ink)
                 : labels_.addUpright(box.center() + QPointF(offset, half), line, ink);
            offset += pitch;
        }
        return;
    }
}

std::vector<QStringList> BarLabeller::wordingsOfLoad(Bar bar) const {
    const std::span<const OperationId> load = scene_.operationsOf(bar);
    const QString count = orderCountText(load);
    const QString brief = decimalText(static_cast<double>(load.size())) + "×";
    if (scene_.rows()[bar.row].resource != kNone) {
        const QString machine = companyOf(bar, 0);
        return {{count, machine}, {joinedRemarks({count, machine})}, {count}, {brief}};
    }
    QStringList orders;
    QStringList inFull;
    for (const OperationId id : load) {
        orders.push_back(wording(id, 0));
        inFull.push_back(wording(id, 1));
    }
    const QString summary = loadSummary(scene_.shown(), load);
    const QString fill = percentText(fillOf(scene_.shown(), load));
    const QString listed = orders.join(", ");
    const qsizetype half = (orders.size() + 1) / 2;
    const QStringList twoLines{orders.first(half).join(", "), orders.sliced(half).join(", ")};
    return {{summary, inFull.join(", ")},
            {summary, listed},
            {joinedRemarks({summary, listed})},
            QStringList(summary) + twoLines,
            {listed, fill},
            twoLines + QStringList(fill),
            orders + QStringList(fill),
            {summary},
            orders,
            twoLines,
            {count, fill},
            {joinedRemarks({brief, fill})},
            {count},
            {brief, fill},
            {brief}};
}

QString BarLabeller::wording(OperationId id, int detail) const {
    const Problem& problem = scene_.problem();
    if (scene_.options().rows != RowKind::Orders) {
        return detail == 0 ? scene_.shortLabel(scene_.jobOf(id))
                           : toText(detail == 1 ? problem.jobs[scene_.jobOf(id)].id : problem.label(id));
    }
    const QString step = toText(problem.operations[id].id);
    const QString machine = machineLabel(*scene_.shown().plan, scene_.slot(id).machine);
    return detail == 0 ? step : detail == 1 ? machine : step + " · " + machine;
}

QString BarLabeller::companyOf(Bar bar, Time moment) const {
    const Plan& plan = *scene_.shown().plan;
    const Slot& slot = scene_.slot(scene_.operationOf(bar));
    if (scene_.rows()[bar.row].resource != kNone) {
        return machineLabel(plan, slot.machine);
    }
    if (const OperationId id = scene_.operationOf(bar); scene_.isOnBatchMachine(id)) {
        return loadSummary(scene_.shown(), scene_.loadWith(id));
    }
    const auto stint = std::ranges::upper_bound(slot.work, moment, {}, &Stint::end);
    if (stint == slot.work.end() || stint->begin > moment) {
        return {};
    }
    const std::vector<ResourceId> crew = membersOf(stint->crew);
    const QString people = peopleText(plan, crew);
    return people.isEmpty() ? toolsText(plan, crew) : people;
}

bool BarLabeller::fits(const QString& text, const QRectF& box) const {
    return labels_.widthOf(text) + kBarLabelMargin <= box.width();
}

void BarLabeller::clear(QPointF middle, QSizeF size, const QColor& ground) {
    if (ground.isValid()) {
        painter_.fillRect(QRectF(middle - QPointF(size.width(), size.height()) / 2, size), ground);
    }
}

} // namespace gantry
