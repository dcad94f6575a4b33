#pragma once

#include <QStringList>

#include <vector>

// The pages under docs/, which are built into the program. A link is "runs.md" or "runs.md#saving".
namespace gantry {

struct ManualPage {
    QString name; ///< Of its file.
    QString markdown;
    bool lacksTranslation = false; ///< It is in English, though the window is not.

    [[nodiscard]] QString title() const;
};

using Manual = std::vector<ManualPage>;

/// The planner's pages come first, in the order of a day's work. Those that docs/CODE has for the current language
/// stand in for the English ones.
Manual builtInManual();

/// As GitHub makes it: "Keeping your work" gives "keeping-your-work".
QString anchorOf(const QString& heading);

/// A heading, and the text up to the next.
struct ManualSection {
    QString link;
    QString pageTitle;
    QString heading;
    QString text;
};

std::vector<ManualSection> sectionsOf(const ManualPage& page);

/// The sections that have all the words. Those with the words in their heading, or more often, come first.
std::vector<ManualSection> searchManual(const Manual& manual, const QStringList& words);

} // namespace gantry
