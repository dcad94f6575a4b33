#pragma once

#include <QString>

#include <span>

class QWidget;

namespace gantry {

struct HelpTopic {
    const char* part; ///< A widget's class without its namespace, or its name as an object.
    const char* link; ///< Into the manual.
};

std::span<const HelpTopic> helpTopics();

/// The link for the part of the window or dialog that has the focus, or else for the page that is shown.
QString helpTopicOf(const QWidget& window);

} // namespace gantry
