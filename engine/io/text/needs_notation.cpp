#include "engine/io/text/needs_notation.h"

#include "engine/model/message.h"

#include <QRegularExpression>
#include <QStringList>

namespace gantry {
namespace {

std::optional<double> parseShare(QString text) {
    static const QRegularExpression kShare(R"(^(\d*\.?\d+)\s*(?:(%)|/\s*([1-9]\d*))?$)");
    const QRegularExpressionMatch match = kShare.match(text.replace(',', '.'));
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    // As a decimal, since 33.3 / 100 is not the double that 0.333 is.
    const double number = (match.captured(1) + (match.hasCaptured(2) ? "e-2" : "")).toDouble();
    return match.hasCaptured(3) ? number / match.captured(3).toDouble() : number;
}

/// False if the text is not a phase, a share, or both.
bool readDetails(const QString& text, PlanNeed& need) {
    static const QRegularExpression kSeparator(R"(\s*(?:,(?!\d)|(?<!\d),|，)\s*)");
    static const std::map<QString, std::string> kPhaseWords{
        {"setup", "setup"}, {"set", "setup"}, {"rüsten", "setup"},   {"准备", "setup"}, {"run", "run"},
        {"lauf", "run"},    {"加工", "run"},  {"bearbeiten", "run"}, {"both", "both"},  {"beides", "both"}};
    for (const QString& detail : text.trimmed().toLower().split(kSeparator)) {
        const std::optional<double> share = parseShare(detail);
        if (const auto phase = kPhaseWords.find(detail); phase != kPhaseWords.end()) {
            need.during = phase->second;
        } else if (share && (*share <= 1 || detail.contains('%'))) {
            need.share = *share;
        } else {
            return false;
        }
    }
    return true;
}

PlanNeed parseNeed(const QString& text) {
    static const QRegularExpression kDetails(R"(^(.*\S)\s*[(（]([^()（）]*)[)）]$)",
                                             QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch match = kDetails.match(text);
    PlanNeed need;
    const bool hasDetails = match.hasMatch() && readDetails(match.captured(2), need);
    QString skill = hasDetails ? match.captured(1) : text;
    if (skill.size() > 1 && skill.startsWith('"') && skill.endsWith('"')) {
        skill = skill.sliced(1, skill.size() - 2).replace(R"("")", R"(")");
    }
    return {skill.toStdString(), hasDetails ? need.during : "", hasDetails ? need.share : 1};
}

QString shareText(double share) {
    const QString percent = QString::number(100 * share, 'g', 6) + '%';
    const QString fraction = "1/" + QString::number(1 / share, 'f', 0);
    return parseShare(percent) == share    ? percent
           : parseShare(fraction) == share ? fraction
                                           : QString::fromStdString(numberText(share));
}

} // namespace

QString needsText(const std::vector<PlanNeed>& needs) {
    QStringList entries;
    for (const PlanNeed& need : needs) {
        QString skill = QString::fromStdString(need.skill);
        if (skill.contains('"') || parseNeeds(skill) != std::vector{PlanNeed{need.skill}}) {
            skill = '"' + skill.replace(R"(")", R"("")") + '"';
        }
        QStringList details{QString::fromStdString(need.during), need.share == 1 ? QString() : shareText(need.share)};
        details.removeAll(QString());
        entries.push_back(details.empty() ? skill : skill + " (" + details.join(", ") + ')');
    }
    return entries.join("; ");
}

std::vector<PlanNeed> parseNeeds(const QString& text) {
    static const QRegularExpression kEntry(R"(\s*(?:"[^"]*")*[^;；\n]*)");
    std::vector<PlanNeed> needs;
    for (const QRegularExpressionMatch& match : kEntry.globalMatch(text)) {
        if (const QString entry = match.captured().trimmed(); !entry.isEmpty()) {
            needs.push_back(parseNeed(entry));
        }
    }
    return needs;
}

} // namespace gantry
