#include "ui/board/details_text.h"

#include "engine/schedule/orders.h"
#include "ui/common/text/batch_facts.h"
#include "ui/common/text/explanation_facts.h"
#include "ui/common/text/staff_facts.h"
#include "ui/common/text/text.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>

namespace gantry {
namespace {

QString colouredHtml(const QString& text, const QColor& colour) {
    return QString("<span style='color:%1'>%2</span>").arg(colour.name(), asHtml(text));
}

/// So that no line ends within "2 h 13 min".
QString withUnitsAttached(QString text) {
    static const QRegularExpression spaceInAmount(R"((?<=\d) (?=\p{L}{1,3}(?!\p{L}))|(?<=\d \p{L}) (?=\d))");
    return text.replace(spaceInAmount, QChar(QChar::Nbsp));
}

QString rowHtml(const QString& label, const QString& value) {
    return "<tr><td style='padding-right:8px'>" + label + "</td><td>" + value + "</td></tr>";
}

/// Each has a table of its own, under its title, so that long words in one do not narrow the values of the others.
QString sectionHtml(const QString& title, const QString& rows) {
    return "<div style='margin-left:2px'><b>" + asHtml(title) +
           "</b></div><table cellspacing='0' cellpadding='2' style='margin-top:3px; margin-bottom:14px'>" + rows +
           "</table>";
}

QString sheetsHtml(const std::vector<FactSheet>& sheets, const Theme& theme) {
    QString html;
    for (const FactSheet& sheet : sheets) {
        QString rows;
        for (const Fact& fact : sheet.facts) {
            rows += rowHtml(colouredHtml(fact.label, theme.mutedText),
                            colouredHtml(withUnitsAttached(fact.value), fact.alarming ? theme.alarm : theme.text));
        }
        html += sectionHtml(sheet.title, rows);
    }
    return html;
}

QString lateOrdersHtml(const ScheduledPlan& shown, const Theme& theme) {
    constexpr std::size_t kMostLinks = 5;
    const Problem& problem = *shown.problem;
    const std::vector<JobId> late = lateOrders(shown);
    QString rows;
    for (const JobId job : std::span(late).first(std::min(kMostLinks, late.size()))) {
        const QString link =
            QString("<a href='order:%1'>%2</a>")
                .arg(QString::number(job), colouredHtml(toText(orderIdOf(problem.jobs[job])), theme.accent));
        QString value =
            colouredHtml(durationLabel(problem.timebase, delayOf(problem, *shown.schedule, job)), theme.alarm);
        if (const QString about = itemAndCustomer(shown.plan->jobs[job]); !about.isEmpty()) {
            value += "<br>" + colouredHtml(about, theme.mutedText);
        }
        rows += rowHtml(link, value);
    }
    if (late.size() > kMostLinks) {
        rows += rowHtml({}, colouredHtml(Text::tr("and %L1 more").arg(late.size() - kMostLinks), theme.mutedText));
    }
    return late.empty() ? QString() : sectionHtml(Text::tr("Late orders"), rows);
}

/// What was asked about comes first: the order and where its time went, or the operation and why it starts then.
std::vector<FactSheet> selectionFacts(const GanttScene& scene, OperationId id, bool asOrder) {
    std::vector<FactSheet> sheets = explanationFacts(scene.shown(), scene.explanation(), id);
    const std::vector<FactSheet> plain = operationAndOrderFacts(scene.shown(), id);
    sheets.insert(sheets.begin() + 1, plain.back());
    sheets.insert(sheets.begin(), plain.front());
    auto order = sheets.begin() + 2;
    for (const FactSheet& more :
         {scene.isOnBatchMachine(id) ? batchFacts(scene.shown(), scene.loads(), id) : FactSheet(),
          stintFacts(scene.shown(), id)}) {
        order = more.facts.empty() ? order : sheets.insert(order, more) + 1;
    }
    std::ranges::rotate(sheets, asOrder ? order : sheets.begin());
    return sheets;
}

std::vector<FactSheet> selectedLoadFacts(const GanttScene& scene, OperationId id) {
    std::vector sheets{wholeLoadFacts(scene.shown(), scene.loads(), id), stintFacts(scene.shown(), id)};
    std::erase_if(sheets, [](const FactSheet& sheet) { return sheet.facts.empty(); });
    return sheets;
}

QString overviewHtml(const GanttScene& scene, const Theme& theme) {
    const ScheduledPlan& shown = scene.shown();
    std::vector<FactSheet> marked;
    if (scene.showsMoves()) {
        marked.push_back(moveFacts(shown));
    }
    if (!scene.criticalPath().empty()) {
        marked.push_back(criticalPathFacts(shown, scene.criticalPath()));
    }
    return sheetsHtml(marked, theme) + lateOrdersHtml(shown, theme) +
           sheetsHtml(shopFacts(shown, scene.explanation()), theme);
}

} // namespace

QString detailsHtml(const GanttView& chart, const Theme& theme) {
    const GanttScene& scene = *chart.scene();
    if (chart.isLoadSelected()) {
        return sheetsHtml(selectedLoadFacts(scene, chart.selected()), theme);
    }
    if (chart.selected() != kNone) {
        return sheetsHtml(selectionFacts(scene, chart.selected(), chart.isOrderSelected()), theme);
    }
    if (const Asset asset = chart.selectedAsset()) {
        const Explanation& explanation = scene.explanation();
        const AssetLoad load = asset.isResource() ? AssetLoad(explanation.resources[asset.resource])
                                                  : AssetLoad(explanation.machines[asset.machine]);
        return sheetsHtml({loadFacts(scene.shown(), load)}, theme);
    }
    return overviewHtml(scene, theme);
}

JobId linkedOrder(const QUrl& link) {
    return link.path().toInt();
}

std::vector<JobId> lateOrders(const ScheduledPlan& shown) {
    std::vector<JobId> late;
    for (const ScheduledOrder& order : lateAmong(ordersOf(*shown.problem, *shown.schedule))) {
        late.push_back(order.deciding);
    }
    return late;
}

} // namespace gantry
