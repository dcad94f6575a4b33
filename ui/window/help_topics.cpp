#include "ui/window/help_topics.h"

#include <QWidget>

#include <algorithm>
#include <array>

namespace gantry {
namespace {

/// The pages come first, since a focus on the toolbar or the tabs means the first part that is visible.
constexpr auto kHelpTopics = std::to_array<HelpTopic>({
    {"WelcomePage", "guide.md"},
    {"PlanPage", "editing.md"},
    {"SchedulePage", "chart.md"},
    {"TradeOffsPage", "trade-offs.md"},
    {"ComparePage", "runs.md#compare"},
    {"ExperimentsPage", "experiments.md"},
    {"routing", "editing.md#routings"},
    {"peopleAndAbsences", "editing.md#people-and-tools"},
    {"skills", "editing.md#skills"},
    {"weekAndExceptions", "editing.md#calendars"},
    {"problems", "editing.md#what-can-be-typed"},
    {"GoalBar", "window.md#goals"},
    {"RunsPane", "runs.md#the-runs-pane"},
    {"DetailsPane", "explanations.md"},
    {"LoadPane", "chart.md#load"},
    {"ImportWizard", "spreadsheets.md#the-wizard"},
    {"AdvancedDialog", "window.md#goals"},
    {"lotsDialog", "lots.md"},
    {"ChangeDialog", "replanning.md"},
    {"PrintDialog", "printing.md"},
});

bool isAbout(const HelpTopic& topic, const QWidget& part) {
    return part.objectName() == topic.part || part.inherits(QByteArray("gantry::").append(topic.part));
}

} // namespace

std::span<const HelpTopic> helpTopics() {
    return kHelpTopics;
}

QString helpTopicOf(const QWidget& window) {
    const QWidget* focused = window.focusWidget();
    for (const QWidget* part = focused != nullptr && focused->isVisible() ? focused : &window; part != nullptr;
         part = part->isWindow() ? nullptr : part->parentWidget()) {
        const auto topic = std::ranges::find_if(kHelpTopics, [&](const HelpTopic& it) { return isAbout(it, *part); });
        if (topic != kHelpTopics.end()) {
            return topic->link;
        }
    }
    const QList<QWidget*> parts = window.findChildren<QWidget*>();
    for (const HelpTopic& topic : kHelpTopics) {
        if (std::ranges::any_of(parts,
                                [&](const QWidget* part) { return part->isVisible() && isAbout(topic, *part); })) {
            return topic.link;
        }
    }
    return "window.md";
}

} // namespace gantry
