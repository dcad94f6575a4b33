#include "ui/help/manual.h"

#include "ui/common/text/language.h"
#include "ui/common/text/text.h"

#include <QDir>
#include <QRegularExpression>

#include <algorithm>

namespace gantry {
namespace {

/// 0 unless the section has every word.
qsizetype relevanceOf(const ManualSection& section, const QStringList& words) {
    constexpr qsizetype kWorthOfHeading = 20;
    qsizetype total = 0;
    for (const QString& word : words) {
        const qsizetype own = kWorthOfHeading * section.heading.count(word, Qt::CaseInsensitive) +
                              section.text.count(word, Qt::CaseInsensitive);
        if (own == 0) {
            return 0;
        }
        total += own;
    }
    return total;
}

/// Links to other files of the source tree would lead nowhere, so only their words stay.
QString withLinksThatWork(QString markdown) {
    static const QRegularExpression outward(
        R"(\[([^\]]*)\]\((?!https:|#|images/|[\w-]+\.md|\.\./resources/examples/)[^) ]*\))");
    return markdown.replace(outward, R"(\1)");
}

} // namespace

QString ManualPage::title() const {
    return markdown.section('\n', 0, 0).section(' ', 1).remove('`');
}

Manual builtInManual() {
    QStringList names{"guide.md", "window.md",       "spreadsheets.md", "editing.md",
                      "chart.md", "explanations.md", "replanning.md",   "lots.md",
                      "runs.md",  "trade-offs.md",   "printing.md",     "experiments.md"};
    const QDir folder(":/docs");
    names += folder.entryList({"*.md"}, QDir::Files, QDir::Name);
    names.removeDuplicates();
    Manual manual;
    for (const QString& name : names) {
        const QString translation = QString(currentLanguage().code) + '/' + name;
        const bool isTranslated = folder.exists(translation);
        if (QFile file(folder.filePath(isTranslated ? translation : name));
            file.open(QIODevice::ReadOnly | QIODevice::Text)) {
            QString markdown = QString::fromUtf8(file.readAll());
            const bool lacksTranslation = !isTranslated && &currentLanguage() != languages().data();
            if (lacksTranslation) {
                markdown.insert(markdown.indexOf('\n'), "\n\n*" + Text::tr("This page is in English.") + '*');
            }
            // Its links then lead on from docs/, as those of the other pages do.
            manual.push_back(
                {name, withLinksThatWork(isTranslated ? markdown.replace("](../", "](") : markdown), lacksTranslation});
        }
    }
    return manual;
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

std::vector<ManualSection> sectionsOf(const ManualPage& page) {
    static const QRegularExpression linkTarget(R"(\]\([^)]*\))");
    std::vector<ManualSection> sections;
    bool inCode = false;
    for (QString& line : page.markdown.split('\n')) {
        inCode = inCode != line.startsWith("```");
        if (line.startsWith('#') && !inCode) {
            const QString heading = line.section(' ', 1).remove('`');
            sections.push_back({page.name + '#' + anchorOf(heading), page.title(), heading});
        } else if (!sections.empty()) {
            sections.back().text += line.remove(linkTarget) + ' ';
        }
    }
    return sections;
}

std::vector<ManualSection> searchManual(const Manual& manual, const QStringList& words) {
    std::vector<ManualSection> found;
    for (const ManualPage& page : manual) {
        std::ranges::copy_if(sectionsOf(page), std::back_inserter(found),
                             [&](const ManualSection& section) { return relevanceOf(section, words) > 0; });
    }
    std::ranges::stable_sort(found, std::greater(),
                             [&](const ManualSection& section) { return relevanceOf(section, words); });
    return found;
}

} // namespace gantry
