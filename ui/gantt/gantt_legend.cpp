#include "ui/gantt/gantt_legend.h"

#include "ui/common/text/text.h"
#include "ui/gantt/gantt_marks.h"

#include <array>
#include <cmath>
#include <functional>

namespace gantry {
namespace {

constexpr QSizeF kLegendSymbol(16, 12);
constexpr double kLegendGap = 4;
constexpr double kLegendMargin = 8;

using SymbolPainter = std::function<void(QPainter&, const QRectF&, const Theme&)>;

struct LegendEntry {
    QString label;
    SymbolPainter paintSymbol; ///< Null for a mere remark.
    QPointF place = {};        ///< Its left end and its middle, from the legend's top left corner.
};

void paintPlainBar(QPainter& painter, const QRectF& box, const Theme& theme) {
    paintProcessing(painter, box, theme.monochrome ? theme.background : Theme::light().rule, theme);
}

void paintOrderColours(QPainter& painter, const QRectF& box, const Theme& theme) {
    constexpr int kColours = 4;
    if (theme.monochrome) {
        paintPlainBar(painter, box, theme);
        return;
    }
    for (int colour = 0; colour < kColours; ++colour) {
        painter.fillRect(box.adjusted(colour * box.width() / kColours, 0, 0, 0), fillColour(colour));
    }
}

void paintLoadSymbol(QPainter& painter, const QRectF& box, const Theme& theme) {
    const auto fill = [&](int position) { return theme.monochrome ? theme.mutedText : fillColour(position); };
    const std::array layers{LoadLayer{0.35, fill(0)}, LoadLayer{0.3, fill(1)}};
    paintLoad(painter, box, layers, {Theme::light().rule, Qt::white, theme.mutedText});
}

std::vector<LegendEntry> colourEntries(const GanttScene& scene) {
    if (scene.options().colouring == Colouring::Order) {
        return {{Text::tr("Processing"), paintOrderColours}};
    }
    std::vector<LegendEntry> entries;
    const std::vector<ColourKey>& keys = scene.colours().keys;
    for (const ColourKey& key : keys) {
        if (std::ssize(entries) == kFillCount && keys.size() > entries.size() + 1) {
            entries.push_back({Text::tr("and %L1 more; colours repeat").arg(keys.size() - entries.size()), nullptr});
            break;
        }
        entries.push_back({key.label, [&key](QPainter& painter, const QRectF& box, const Theme& theme) {
                               paintProcessing(painter, box, key.in(theme), theme);
                           }});
    }
    return entries;
}

SymbolPainter onPlainBar(const SymbolPainter& paintMark) {
    return [paintMark](QPainter& painter, const QRectF& box, const Theme& theme) {
        paintPlainBar(painter, box, theme);
        paintMark(painter, box, theme);
    };
}

LegendEntry badgeEntry(Badge badge) {
    const QStringList labels{
        {}, Text::tr("Machine locked"), Text::tr("Start locked"), Text::tr("Running"), Text::tr("Done")};
    return {labels[static_cast<int>(badge)], [badge](QPainter& painter, const QRectF& box, const Theme& theme) {
                paintBadge(painter, box.adjusted(4, 0, 0, 0), badge, theme.text);
            }};
}

std::vector<LegendEntry> legendEntries(const GanttScene& scene) {
    const SymbolsInUse& symbols = scene.symbols();
    std::vector<LegendEntry> entries = colourEntries(scene);
    const auto add = [&](bool applies, const QString& label, const SymbolPainter& paintSymbol) {
        if (applies) {
            entries.push_back({label, paintSymbol});
        }
    };
    add(symbols.loads, Text::tr("Load, and how full it is"), paintLoadSymbol);
    add(symbols.setup, Text::tr("Setup"), paintSetup);
    add(symbols.waiting, Text::tr("Waiting for a person or tool"), paintWaiting);
    add(!scene.problem().transport.empty() && scene.options().rows != RowKind::Resources, Text::tr("Transport"),
        [](auto& painter, auto& box, auto& theme) {
            paintTransport(painter, box.left(), box.right(), box.center().y(), theme);
        });
    add(symbols.closed, Text::tr("Closed"), [](auto& painter, auto& box, auto& theme) {
        painter.fillRect(box, theme.closed);
        paintOutline(painter, box, theme.rule, 1);
    });
    const QString down = symbols.absent ? Text::tr("Down or absent") : Text::tr("Down");
    add(symbols.down || symbols.absent, symbols.down ? down : Text::tr("Absent"), paintDownTime);
    add(symbols.closed, Text::tr("Paused"), [](auto& painter, auto& box, auto& theme) {
        paintPause(painter, box, theme.monochrome ? theme.mutedText : fillColour(0));
    });
    add(symbols.due, Text::tr("Due"), [](auto& painter, auto& box, auto& theme) {
        paintDueMark(painter, box.center() + QPointF(3, 3), false, theme);
    });
    add(symbols.due, Text::tr("Late order"), onPlainBar(paintLateMark));
    add(showsNow(scene), Text::tr("Now"), [](auto& painter, auto& box, auto& theme) {
        paintNowLine(painter, box.right() - 4, box.top(), box.bottom(), theme);
    });
    for (const Badge badge : symbols.badges) {
        entries.push_back(badgeEntry(badge));
    }
    add(scene.showsMoves(), Text::tr("Moved"), onPlainBar(paintMovedMark));
    add(scene.options().criticalPath, Text::tr("Critical path"), onPlainBar([](auto& painter, auto& box, auto& theme) {
            paintOutline(painter, box, theme.text, theme.monochrome ? 2 : 1);
        }));
    return entries;
}

double legendLineHeight(const QFontMetricsF& metrics) {
    return std::max(std::ceil(metrics.height()), kLegendSymbol.height()) + 3;
}

double labelIndent(const LegendEntry& entry) {
    return entry.paintSymbol ? kLegendSymbol.width() + kLegendGap : 0;
}

/// The entries set in lines. Only a label that is longer than a whole line, or than any sensible name, is cut.
std::vector<LegendEntry> placedEntries(const GanttScene& scene, double width, const QFontMetricsF& metrics) {
    const double longest =
        std::min(16 * metrics.height(), width - 2 * kLegendMargin - kLegendSymbol.width() - kLegendGap);
    std::vector<LegendEntry> entries = legendEntries(scene);
    QPointF place(kLegendMargin, kLegendGap + legendLineHeight(metrics) / 2);
    for (LegendEntry& entry : entries) {
        double length = metrics.horizontalAdvance(entry.label);
        if (length > longest) {
            entry.label = metrics.elidedText(entry.label, Qt::ElideMiddle, longest);
            length = longest;
        }
        length += labelIndent(entry);
        if (place.x() > kLegendMargin && place.x() + length > width - kLegendMargin) {
            place = {kLegendMargin, place.y() + legendLineHeight(metrics)};
        }
        entry.place = place;
        place.rx() += std::ceil(length) + 3 * kLegendGap;
    }
    return entries;
}

} // namespace

double legendHeight(const GanttScene& scene, double width, const QFontMetricsF& metrics) {
    const auto entries = scene.options().legend ? placedEntries(scene, width, metrics) : std::vector<LegendEntry>();
    return entries.empty() ? 0 : entries.back().place.y() + legendLineHeight(metrics) / 2 + kLegendGap - 1;
}

void paintLegend(QPainter& painter, const GanttPicture& picture) {
    if (!picture.scene.options().legend) {
        return;
    }
    const GanttFrame& frame = picture.frame;
    const QFontMetricsF metrics(painter.font(), painter.device());
    const QRectF band(QPointF(frame.bounds.left(), frame.plot.bottom()), frame.bounds.bottomRight());
    painter.fillRect(band, picture.theme.background);
    painter.fillRect(QRectF(band.topLeft(), QSizeF(band.width(), 1)), picture.theme.rule);
    for (const LegendEntry& entry : placedEntries(picture.scene, band.width(), metrics)) {
        const QPointF left = band.topLeft() + entry.place;
        if (entry.paintSymbol) {
            const QPointF corner(left.x(), std::round(left.y() - kLegendSymbol.height() / 2));
            entry.paintSymbol(painter, {corner, kLegendSymbol}, picture.theme);
        }
        painter.setPen(picture.theme.mutedText);
        painter.drawText(left + QPointF(labelIndent(entry), metrics.capHeight() / 2), entry.label);
    }
}

bool showsNow(const GanttScene& scene) {
    return scene.problem().now > 0 || scene.problem().timebase.hasDates();
}

} // namespace gantry
