#include "ui/plan/people_formats.h"

#include "engine/io/text/needs_notation.h"
#include "engine/model/centres.h"
#include "ui/common/text/text.h"
#include "ui/document/need_words.h"
#include "ui/document/skill_edits.h"

namespace gantry {
namespace {

QStringList resourceNames(const Plan& plan, bool tools) {
    QStringList names;
    for (const PlanResource& resource : plan.resources) {
        if (resource.isTool() == tools && !resource.id.empty()) {
            names.push_back(toText(resource.id));
        }
    }
    return names;
}

QStringList skillNames(const Plan& plan) {
    IdSet skills = skillsIn(plan);
    std::ranges::for_each(plan.resources, [&](const PlanResource& resource) { skills.erase(resource.id); });
    QStringList names;
    std::ranges::transform(skills, std::back_inserter(names), toText);
    return names;
}

/// Each typed need continues the old one that is most like it, or else one that would be lost.
void inheritOtherFields(std::vector<PlanNeed>& typed, std::vector<PlanNeed> old) {
    using Likeness = bool (*)(const PlanNeed&, const PlanNeed&);
    constexpr std::array<Likeness, 3> kLikenesses{
        [](const PlanNeed& a, const PlanNeed& b) { return a.skill == b.skill && a.during == b.during; },
        [](const PlanNeed& a, const PlanNeed& b) { return a.skill == b.skill; },
        [](const PlanNeed& /*a*/, const PlanNeed& /*b*/) { return true; }};
    std::vector<bool> matched(typed.size());
    for (const Likeness areAlike : kLikenesses) {
        for (std::size_t need = 0; need < typed.size(); ++need) {
            const auto match = std::ranges::find_if(old, [&](const auto& one) { return areAlike(one, typed[need]); });
            if (!matched[need] && match != old.end()) {
                matched[need] = true;
                typed[need].extra = std::move(match->extra);
                old.erase(match);
            }
        }
    }
}

/// The name in what centreWords() gave; empty for any other text.
QString centreIn(const QString& text) {
    const QStringList around = centreWords("\n").split('\n');
    const bool fits =
        text.startsWith(around.front(), Qt::CaseInsensitive) && text.endsWith(around.back(), Qt::CaseInsensitive);
    return fits ? text.chopped(around.back().size()).mid(around.front().size()) : QString();
}

} // namespace

TextFormat resourceKindFormat() {
    const QString person = resourceKindWord("person");
    const QString tool = resourceKindWord("tool");
    const auto read = [=](const QString& text, std::string& kind) {
        const bool isTool = QStringList{tool, "tool"}.contains(text, Qt::CaseInsensitive);
        if (!isTool && !QStringList{person, "person", ""}.contains(text, Qt::CaseInsensitive)) {
            return Text::tr("“%1” is neither %2 nor %3.").arg(text, person, tool);
        }
        kind = isTool ? "tool" : "";
        return Refusal();
    };
    return {CellKind::Text, resourceKindWord, read, [=] { return QStringList{person, tool}; }};
}

TextFormat resourceChoice(const SharedPlan& plan) {
    return choiceOf([plan] { return resourceNames(*plan, false) + resourceNames(*plan, true); });
}

TextFormat skillChoice(const SharedPlan& plan) {
    return choiceOf([plan] { return skillNames(*plan); });
}

CellFormat<std::vector<PlanNeed>> needsFormat(const SharedPlan& plan) {
    // Tools first, since the skills grid gives most needs for people.
    const TextFormat skill =
        choiceOf([plan] { return resourceNames(*plan, true) + skillNames(*plan) + resourceNames(*plan, false); });
    const auto read = [skill](const QString& text, std::vector<PlanNeed>& needs) {
        std::vector<PlanNeed> typed = parseNeeds(text);
        for (PlanNeed& need : typed) {
            skill.read(toText(need.skill), need.skill);
        }
        inheritOtherFields(typed, std::move(needs));
        needs = std::move(typed);
        return Refusal();
    };
    return {CellKind::List, needsWords, read, skill.choices};
}

TextFormat centreChoice(const SharedPlan& plan) {
    return choiceOf([plan] {
        const Centres centres(*plan);
        QStringList names;
        std::ranges::transform(centres.all(), std::back_inserter(names),
                               [](const auto& centre) { return toText(centre.first); });
        return names;
    });
}

CellFormat<PlanOption> optionPlaceFormat(const SharedPlan& plan) {
    const TextFormat machine = machineChoice(plan);
    const TextFormat centre = centreChoice(plan);
    const auto read = [=](const QString& text, PlanOption& option) {
        const QString named = centre.choices().contains(text, Qt::CaseInsensitive) ? text : centreIn(text);
        const bool isMachine = named.isEmpty() || machine.choices().contains(text, Qt::CaseInsensitive);
        (isMachine ? option.centre : option.machine).clear();
        return isMachine ? machine.read(text, option.machine) : centre.read(named, option.centre);
    };
    const auto choices = [=] {
        QStringList centres = centre.choices();
        std::ranges::transform(centres, centres.begin(), centreWords);
        return centres + machine.choices();
    };
    return {CellKind::Text, optionPlaceWords, read, choices};
}

} // namespace gantry
