#pragma once

#include <QRegularExpression>
#include <QStringList>

// Picking examples and flags out of the documentation.
namespace gantry::testing {

/// The first group of each match, in which ^ and $ are the ends of a line.
inline QStringList capturesOf(const QString& pattern, const QString& text) {
    QStringList captures;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
        captures.push_back(match.captured(1));
    }
    return captures;
}

/// A Markdown page's fenced blocks whose language matches the pattern.
inline QStringList codeBlocks(const QString& page, const QString& language) {
    return capturesOf("^```" + language + "\n((?s:.*?))^```$", page);
}

} // namespace gantry::testing
